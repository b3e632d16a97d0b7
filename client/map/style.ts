import { iso31661Alpha3ToAlpha2 } from 'iso-3166/1-a3-to-1-a2.js';
import type {
  ExpressionSpecification,
  GeoJSONSource,
  MapLibreMap,
  StyleSpecification,
  SymbolLayerSpecification,
} from 'maplibre-gl';
import { country } from '../../messages/values.ts';
import { API_ROOT, type BasemapLayer, RELIEF_MAX_ZOOM, RELIEF_TILES } from '../../study/api.ts';
import { spoken, t } from '../words.ts';

const DETAIL_ZOOM = 5;

export const INK = '#1d2733';
export const ACCENT = '#0b62a4';
export const BEAM = '#7b3294';
export const FONT = ['Inter Variable', 'sans-serif'];

export function labelPaint(colour: string): SymbolLayerSpecification['paint'] {
  return { 'text-color': colour, 'text-halo-color': 'rgba(255,255,255,0.9)', 'text-halo-width': 1.4 };
}

/** Pale, so that results stand out, and clear at 0 m, so that the coastline and not the coarse relief bounds the sea. */
// biome-ignore format: a stop a line
const TINTS: ExpressionSpecification = [
  'interpolate', ['linear'], ['elevation'],
  0, 'rgba(232,238,226,0)',
  200, 'rgba(232,238,226,1)',
  600, 'rgba(240,238,222,1)',
  1200, 'rgba(234,224,206,1)',
  2500, 'rgba(222,212,204,1)',
  4500, 'rgba(250,250,250,1)',
];

/** A place is named from the zoom at which it has this many people. */
// biome-ignore format: a stop a line
const LEAST_POPULATION: ExpressionSpecification = [
  'step', ['zoom'], 5e6,
  4, 1e6,
  5, 3e5,
  6, 1e5,
  7, 3e4,
  8, 0,
];

const basemapUrl = (layer: BasemapLayer): string => `${location.origin}${API_ROOT}/basemap/${layer}`;

/** The base map has the English names. */
function countryName(): ExpressionSpecification {
  const wording = spoken.peek();
  const codes = wording.language === 'en' ? [] : Object.keys(iso31661Alpha3ToAlpha2);
  const names = Object.fromEntries(codes.map((code) => [code, wording.text(country(code))]));
  return ['coalesce', ['get', ['get', 'id'], ['literal', names]], ['get', 'name']];
}

/** The base map that needs no network. It has no `glyphs`, so labels are drawn from the page's own font. */
export function reliefStyle(): StyleSpecification {
  const data = (layer: BasemapLayer): string => `${basemapUrl(layer)}?detail=light`;
  return {
    version: 8,
    transition: { duration: 0 },
    sources: {
      relief: {
        type: 'raster-dem',
        tiles: [location.origin + RELIEF_TILES],
        encoding: 'terrarium',
        tileSize: 256,
        maxzoom: RELIEF_MAX_ZOOM,
      },
      land: { type: 'geojson', data: data('land'), maxzoom: 9 },
      borders: { type: 'geojson', data: data('borders'), maxzoom: 9 },
      countries: { type: 'geojson', data: data('countries'), maxzoom: 6 },
      places: {
        type: 'geojson',
        data: data('places'),
        maxzoom: 10,
        attribution: `Natural Earth · GeoNames (CC BY 4.0) · ${t('map.no-authority')}`,
      },
    },
    layers: [
      { id: 'sea', type: 'background', paint: { 'background-color': '#d3e1ea' } },
      { id: 'land', type: 'fill', source: 'land', paint: { 'fill-color': '#e6eee4', 'fill-antialias': false } },
      { id: 'tints', type: 'color-relief', source: 'relief', paint: { 'color-relief-color': TINTS } },
      {
        id: 'hillshade',
        type: 'hillshade',
        source: 'relief',
        paint: {
          'hillshade-exaggeration': 0.55,
          'hillshade-shadow-color': '#66707a',
          'hillshade-accent-color': '#99a',
        },
      },
      { id: 'coasts', type: 'line', source: 'land', paint: { 'line-color': '#9db4c4', 'line-width': 0.8 } },
      {
        id: 'borders',
        type: 'line',
        source: 'borders',
        paint: { 'line-color': '#6f6680', 'line-width': 1.2, 'line-dasharray': [5, 1.5, 1, 1.5] },
      },
      {
        id: 'places',
        type: 'symbol',
        source: 'places',
        minzoom: 3,
        filter: ['>=', ['get', 'population'], LEAST_POPULATION],
        layout: {
          'text-field': ['get', 'name'],
          'text-font': FONT,
          'text-size': ['step', ['get', 'population'], 11, 1e5, 12.5],
          'text-padding': 16,
          'symbol-sort-key': ['-', 0, ['get', 'population']],
        },
        paint: labelPaint('#4d5865'),
      },
      {
        id: 'countries',
        type: 'symbol',
        source: 'countries',
        maxzoom: 6.5,
        layout: {
          'text-field': countryName(),
          'text-font': FONT,
          'text-size': 11,
          'text-transform': 'uppercase',
          'text-letter-spacing': 0.08,
          'text-padding': 8,
        },
        paint: labelPaint('#6f6680'),
      },
    ],
  };
}

/** The detailed lines and names are some megabytes, so they wait until the map is drawn and zoomed in. */
export function addDetailWhenIdle(map: MapLibreMap): void {
  const waiting = map.on('idle', () => {
    if (map.getZoom() < DETAIL_ZOOM) return;
    waiting.unsubscribe();
    for (const layer of ['places', 'borders', 'land'] as const) {
      void map.getSource<GeoJSONSource>(layer)?.setData(basemapUrl(layer));
    }
  });
}
