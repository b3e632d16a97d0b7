import type { Feature, FeatureCollection, Geometry, Position } from 'geojson';
import { iso31661Alpha2ToAlpha3 } from 'iso-3166/1-a2-to-1-a3.js';
import type { LatLon } from '../common/geo.ts';
import { builtInBorders } from './borders.ts';
import { packedBlock, unpackOutlines } from './embedded.ts';

export interface Place extends LatLon {
  name: string;
  country: string;
  countryCode?: string;
  /** ISO 3166 alpha-2, by which `Intl` knows the country. */
  region: string;
  population: number;
}

/** `light` is for low zoom (1:50 million), `detailed` for the rest (1:10 million). */
export type Detail = 'light' | 'detailed';

const BLOCK = { land: { light: 0, detailed: 1 }, borders: { light: 2, detailed: 3 }, places: 4, otherNames: 5 };
const LEAST_LABELLED = { light: 100_000, detailed: 15_000 };

let places: Place[] | undefined;

/** Largest first. */
export function allPlaces(): Place[] {
  if (!places) {
    const regions = new Intl.DisplayNames('en', { type: 'region' });
    const countries: Record<string, string> = {};
    const lines = packedBlock('basemap.bin', BLOCK.places).toString().split('\n');
    places = lines.map((line) => {
      const [name, code, population, lon, lat] = line.split('\t');
      countries[code] ??= regions.of(code) ?? code;
      return {
        name,
        country: countries[code],
        countryCode: iso31661Alpha2ToAlpha3[code],
        region: code,
        population: Number(population),
        lat: Number(lat),
        lon: Number(lon),
      };
    });
  }
  return places;
}

interface OtherNames {
  /** Local, foreign and former names. */
  names: string[];
  /** How many at the head of them are the usual ones, in our languages and in that of the country. */
  usual: number;
}

/** For each of `allPlaces`. They are read anew on each call. */
export function otherPlaceNames(): OtherNames[] {
  const lines = packedBlock('basemap.bin', BLOCK.otherNames).toString().split('\n');
  return lines.map((line) => {
    const [usual, ...names] = line.split('\t');
    return { names, usual: Number(usual) };
  });
}

const featureOf = (geometry: Geometry, properties = {}): Feature => ({ type: 'Feature', geometry, properties });
const pointAt = (coordinates: Position, properties: object): Feature =>
  featureOf({ type: 'Point', coordinates }, properties);
const outlines = (block: number): Position[][][] => unpackOutlines(packedBlock('basemap.bin', block));

const LAYERS = {
  land: (detail: Detail) =>
    outlines(BLOCK.land[detail]).map((coordinates) => featureOf({ type: 'Polygon', coordinates })),
  borders: (detail: Detail) =>
    outlines(BLOCK.borders[detail])[0].map((coordinates) => featureOf({ type: 'LineString', coordinates })),
  countries: () => builtInBorders().map(({ label, id, name, areaKm2 }) => pointAt(label, { id, name, areaKm2 })),
  places: (detail: Detail) =>
    allPlaces()
      .filter(({ population }) => population >= LEAST_LABELLED[detail])
      .map(({ lon, lat, name, population }) => pointAt([lon, lat], { name, population })),
};

/** What the page draws under everything else. It is built anew on each call. */
export function basemapLayer(layer: keyof typeof LAYERS, detail: Detail = 'detailed'): FeatureCollection {
  return { type: 'FeatureCollection', features: LAYERS[layer](detail) };
}
