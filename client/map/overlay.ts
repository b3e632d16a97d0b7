import type { Feature } from 'geojson';
import type { ExpressionSpecification, GeoJSONSource, MapLibreMap } from 'maplibre-gl';
import { FONT, INK, labelPaint } from './style.ts';

/** How a feature is drawn, given as its properties. */
export interface Paint {
  colour: string;
  fillOpacity?: number;
  /** Of a line, or of a polygon's edge. */
  width?: number;
  dashed?: boolean;
  /** A white edge, which lifts a line off whatever is beneath. */
  cased?: boolean;
  radius?: number;
  label?: string;
  /** A number written inside a point. */
  badge?: string;
}

export interface Overlay {
  layerIds: string[];
  set(features: Feature[]): void;
  /** Takes out some features by their ids, and puts in others. All must have ids. */
  swap(remove: number[], add: Feature[]): void;
  /** `fillShare` thins the fills further. */
  fade(opacity: number, fillShare?: number): void;
  remove(): void;
}

/** Overlays are stacked by these empty layers, from the bottom. */
export const LEVELS = ['gaps', 'rasters', 'fills', 'study', 'marks', 'top'] as const;
export type Level = (typeof LEVELS)[number];

export function addLevels(map: MapLibreMap): void {
  const firstLabel = map.getStyle().layers.find(({ id, type }) => id === 'borders' || type === 'symbol')?.id;
  for (const [index, id] of LEVELS.entries()) {
    const underLabels = index <= LEVELS.indexOf('fills');
    map.addLayer({ id, type: 'background', layout: { visibility: 'none' } }, underLabels ? firstLabel : undefined);
  }
}

const property = (name: keyof Paint, fallback: number): ExpressionSpecification => [
  'coalesce',
  ['get', name],
  fallback,
];
const is = (type: string): ExpressionSpecification => ['==', ['geometry-type'], type];
const flag = (name: keyof Paint): ExpressionSpecification => ['to-boolean', ['get', name]];

/** One source with the layers that draw any features whose properties are a `Paint`. */
export function addOverlay(map: MapLibreMap, source: string, level: Level): Overlay {
  const colour: ExpressionSpecification = ['get', 'colour'];
  const width = property('width', 0);
  const stroked: ExpressionSpecification = ['all', ['!', is('Point')], ['>', width, 0]];
  const round = { 'line-join': 'round', 'line-cap': 'round' } as const;
  const layerIds = ['fill', 'case', 'line', 'dash', 'point', 'badge', 'label'].map((part) => `${source}/${part}`);
  const [fill, casing, line, dash, circle, badge, label] = layerIds;

  map.addSource(source, { type: 'geojson', data: { type: 'FeatureCollection', features: [] }, maxzoom: 15 });
  map.addLayer(
    { id: fill, source, type: 'fill', filter: is('Polygon'), paint: { 'fill-color': colour, 'fill-antialias': false } },
    level,
  );
  map.addLayer(
    {
      id: casing,
      source,
      type: 'line',
      filter: ['all', stroked, flag('cased')],
      layout: round,
      paint: { 'line-color': '#fff', 'line-width': ['+', width, 2.5] },
    },
    level,
  );
  for (const id of [line, dash]) {
    map.addLayer(
      {
        id,
        source,
        type: 'line',
        filter: ['all', stroked, id === dash ? flag('dashed') : ['!', flag('dashed')]],
        layout: id === dash ? {} : round,
        paint: { 'line-color': colour, 'line-width': width, ...(id === dash && { 'line-dasharray': [3, 2] }) },
      },
      level,
    );
  }
  map.addLayer(
    {
      id: circle,
      source,
      type: 'circle',
      filter: is('Point'),
      paint: {
        'circle-color': colour,
        'circle-radius': property('radius', 5),
        'circle-stroke-color': '#fff',
        'circle-stroke-width': ['min', 1.5, ['/', property('radius', 5), 4]],
      },
    },
    level,
  );
  map.addLayer(
    {
      id: badge,
      source,
      type: 'symbol',
      filter: ['all', is('Point'), ['has', 'badge']],
      layout: { 'text-field': ['get', 'badge'], 'text-font': FONT, 'text-size': 11, 'text-padding': 0 },
      paint: { 'text-color': '#fff' },
    },
    level,
  );
  map.addLayer(
    {
      id: label,
      source,
      type: 'symbol',
      filter: ['all', is('Point'), ['has', 'label']],
      layout: {
        'text-field': ['get', 'label'],
        'text-font': FONT,
        'text-size': 12,
        'text-variable-anchor': ['left', 'right', 'top'],
        'text-radial-offset': 1.2,
      },
      paint: labelPaint(INK),
    },
    'top',
  );

  function fade(opacity: number, fillShare = 1): void {
    map.setPaintProperty(fill, 'fill-opacity', ['*', opacity * fillShare, property('fillOpacity', 0)]);
    for (const id of [casing, line, dash]) map.setPaintProperty(id, 'line-opacity', opacity);
    map.setPaintProperty(circle, 'circle-opacity', opacity);
    map.setPaintProperty(circle, 'circle-stroke-opacity', opacity);
  }
  fade(1);

  return {
    layerIds,
    fade,
    set: (features) => void map.getSource<GeoJSONSource>(source)?.setData({ type: 'FeatureCollection', features }),
    swap: (remove, add) => void map.getSource<GeoJSONSource>(source)?.updateData({ remove, add }),
    remove() {
      for (const id of layerIds) map.removeLayer(id);
      map.removeSource(source);
    },
  };
}
