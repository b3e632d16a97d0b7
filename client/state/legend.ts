/** What is drawn of each result, shared by the map, the legend and the picture that is exported. */
import { computed } from '@preact/signals';
import type { RasterInfo, ResultDataReply } from '../../study/api.ts';
import { LAYERS, type LayerStyle, styleOf } from '../../study/layers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import { analysisTitle, kindOf } from '../kinds/index.ts';
import { type Range, rangeOf } from '../map/raster.ts';
import { formatQuantity } from '../units.ts';
import { rasterValues } from './rasters.ts';
import { results } from './runs.ts';
import { study } from './study.ts';
import { looks, shownAnalyses } from './view.ts';

/** Detail that would crowd the first look at a result. */
const OFF_AT_FIRST = ['auxiliary', 'contour', 'link'];
const STACKING = Object.keys(LAYERS);

/** The features that look alike. */
export interface Swatch {
  key: string;
  style: LayerStyle;
  features: ResultFeature[];
}

export interface FieldEntry {
  key: string;
  raster: RasterInfo;
  on: boolean;
  /** Once it is on and its values are here. */
  picture?: { values: Float32Array; range: Range };
}

export interface LegendSection {
  id: string;
  title: string;
  result: ResultDataReply;
  opacity: number;
  swatches: (Swatch & { title: string; on: boolean })[];
  fields: FieldEntry[];
}

const swatchCache = new WeakMap<ResultDataReply, Swatch[]>();
const rangeCache = new WeakMap<Float32Array, Range>();

function cached<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  const value = cache.get(key) ?? make(key);
  cache.set(key, value);
  return value;
}

const layerOf = ({ features }: Swatch): string => features[0].properties.layer;

/** From the bottom of the map to the top. */
function swatchesOf({ features }: ResultDataReply): Swatch[] {
  const byTitle = new Map<string, Swatch>();
  for (const feature of features) {
    const style = styleOf(feature, features);
    const swatch = byTitle.get(style.title) ?? { key: style.title, style, features: [] };
    byTitle.set(style.title, swatch);
    swatch.features.push(feature);
  }
  const height = (swatch: Swatch): number => STACKING.indexOf(layerOf(swatch)) + 1 || STACKING.length + 1;
  // A few receivers that fail must not lie under thousands that pass.
  const crowd = ({ features: alike }: Swatch): number => (alike[0].geometry.type === 'Point' ? alike.length : 0);
  return [...byTitle.values()].sort((a, b) => height(a) - height(b) || crowd(b) - crowd(a));
}

function inPreferredUnits(title: string): string {
  return title
    .replace(/(-?[\d.]+) m$/, (_all, metres) => formatQuantity(Number(metres), 'altitude'))
    .replace(/ -(?=\d)/, ' −');
}

function fieldEntry(result: ResultDataReply, raster: RasterInfo, key: string, on: boolean): FieldEntry {
  const values = on ? rasterValues(result, raster) : undefined;
  return { key, raster, on, picture: values && { values, range: cached(rangeCache, values, rangeOf) } };
}

export const legend = computed<LegendSection[]>(() =>
  shownAnalyses.value.flatMap((analysis) => {
    const result = results.value[analysis.id];
    if (!result) return [];
    const { layers = {}, opacity = 1 } = looks.value[analysis.id] ?? {};
    const { leadsWithRaster = false, layerTitles } = kindOf(analysis);
    const swatches = cached(swatchCache, result, swatchesOf).map((swatch) => ({
      ...swatch,
      title: layerTitles?.[layerOf(swatch)] ?? inPreferredUnits(swatch.style.title),
      on: layers[swatch.key] ?? !OFF_AT_FIRST.includes(layerOf(swatch)),
    }));
    const fields = result.rasters.map((raster, i) => {
      const key = `field ${raster.id}`;
      return fieldEntry(result, raster, key, layers[key] ?? (leadsWithRaster && i === 0));
    });
    return [{ id: analysis.id, title: analysisTitle(analysis, study.value), result, opacity, swatches, fields }];
  }),
);

export const COARSE_TERRAIN = {
  title: 'Coarse terrain',
  colour: '#5b6470',
  fillOpacity: 0.13,
  lineWidth: 0,
} satisfies LayerStyle;
