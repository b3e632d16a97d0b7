import type { Feature, FeatureCollection, Geometry, Position } from 'geojson';
import { iso31661Alpha2ToAlpha3 } from 'iso-3166/1-a2-to-1-a3.js';
import type { LatLon } from '../common/geo.ts';
import { builtInBorders } from './borders.ts';
import { packedBlock, unpackOutlines } from './embedded.ts';

export interface Place extends LatLon {
  name: string;
  country: string;
  countryCode?: string;
  population: number;
}

/** `light` is for low zoom (1:50 million), `detailed` for the rest (1:10 million). */
export type Detail = 'light' | 'detailed';

const BLOCK = { land: { light: 0, detailed: 1 }, borders: { light: 2, detailed: 3 }, places: 4 };
const LEAST_LABELLED = { light: 100_000, detailed: 15_000 };

let places: Place[] | undefined;
let searchNames: string[] | undefined;

/** Largest first. */
function allPlaces(): Place[] {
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
        population: Number(population),
        lat: Number(lat),
        lon: Number(lon),
      };
    });
  }
  return places;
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

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ħ: 'h',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
};

function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}'’‘ʻ`.]/gu, '')
    .replace(/[łøđðıħßæœþ]/g, (letter) => PLAIN[letter])
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Places whose name is, begins with or holds `text`, in that order and then by size. "Name, country" narrows it. */
export function searchPlaces(text: string, limit = 10): Place[] {
  const [name, country = ''] = text.split(',').map(folded);
  if (name === '') return [];
  const all = allPlaces();
  searchNames ??= all.map((place) => folded(place.name));
  const ranks: Place[][] = [[], [], []];
  searchNames.forEach((candidate, i) => {
    const at = candidate.indexOf(name);
    if (at < 0 || (country !== '' && !folded(all[i].country).startsWith(country))) return;
    ranks[at > 0 ? 2 : candidate === name ? 0 : 1].push(all[i]);
  });
  return ranks.flat().slice(0, limit);
}
