/** What is drawn of each result, shared by the map, the legend and the picture that is exported. */

import { computed } from '@preact/signals';
import { analysisEntry, say, type Value } from '../../messages/values.ts';
import type { RasterInfo, ResultDataReply } from '../../study/api.ts';
import { LAYERS, type LayerStyle, styleOf, ZONE_COLOURS } from '../../study/layers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import type { Analysis } from '../../study/schema/study.ts';
import { kindOf } from '../kinds/index.ts';
import { type Range, rangeOf } from '../map/raster.ts';
import { sealedSections } from '../sealed/legend.ts';
import { formatMoment } from '../times.ts';
import { t, text } from '../words.ts';
import { asEarlier, EARLIER_ID, EARLIER_PLACE, earlierPlaces } from './comparison.ts';
import { earlier, earlierRun } from './history.ts';
import { rasterValues } from './rasters.ts';
import { results } from './runs.ts';
import { study } from './study.ts';
import { activeAnalysis, looks, sealedShown, shownAnalyses } from './view.ts';

/** Detail that would crowd the first look at a result. */
const OFF_AT_FIRST = ['auxiliary', 'contour', 'link'];
const STACKING = Object.keys(LAYERS);
const ZONED_KINDS = ['zone', 'exposure'];

/** The features that look alike. */
export interface Swatch {
  key: string;
  style: LayerStyle;
  features: ResultFeature[];
}

export interface FieldEntry {
  key: string;
  raster: RasterInfo<Value>;
  on: boolean;
  /** Once it is on and its values are here. */
  picture?: { values: Float32Array; range: Range };
}

export interface LegendSection {
  id: string;
  title: string;
  /** A sealed file has none. */
  result?: ResultDataReply;
  opacity: number;
  /** How much of its fill is drawn, so that it does not drown the active result. */
  fillShare: number;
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
    const key = JSON.stringify(style.title);
    const swatch = byTitle.get(key) ?? { key, style, features: [] };
    byTitle.set(key, swatch);
    swatch.features.push(feature);
  }
  const height = (swatch: Swatch): number => STACKING.indexOf(layerOf(swatch)) + 1 || STACKING.length + 1;
  // A few receivers that fail must not lie under thousands that pass.
  const crowd = ({ features: alike }: Swatch): number => (alike[0].geometry.type === 'Point' ? alike.length : 0);
  return [...byTitle.values()].sort((a, b) => height(a) - height(b) || crowd(b) - crowd(a));
}

/** Each zone has a colour of its own, by its place in the study, and so keeps it when another is hidden. */
function styleIn(analysis: Analysis, swatch: Swatch): LayerStyle {
  const { style } = swatch;
  const place = study.value.analyses.filter(({ kind }) => ZONED_KINDS.includes(kind)).indexOf(analysis);
  if (place < 0) return style;
  const [zone, outline] = ZONE_COLOURS[place % ZONE_COLOURS.length];
  const dashed = Math.floor(place / ZONE_COLOURS.length) % 2 === 1;
  if (layerOf(swatch) === 'zone') return { ...style, colour: zone, dashed };
  return layerOf(swatch) === 'outline' ? { ...style, colour: outline, dashed } : style;
}

/** Only the active zone is filled. Blue on red makes grey, so a coverage keeps a trace while another kind is active. */
function fillShareOf({ id, kind }: Analysis): number {
  const active = activeAnalysis.value;
  if (ZONED_KINDS.includes(kind) || kind === 'agreement') return Number(id === active?.id);
  return kind === 'coverage' && active?.kind !== 'coverage' ? 0.25 : 1;
}

function fieldEntry(result: ResultDataReply, raster: RasterInfo<Value>, key: string, on: boolean): FieldEntry {
  const values = on ? rasterValues(result, raster) : undefined;
  return { key, raster, on, picture: values && { values, range: cached(rangeCache, values, rangeOf) } };
}

const ownSections = computed<LegendSection[]>(() =>
  shownAnalyses.value.flatMap((analysis) => {
    const result = results.value[analysis.id];
    if (!result) return [];
    const { layers = {}, opacity = 1 } = looks.value[analysis.id] ?? {};
    const { leadsWithRaster = false, layerTitles, offAtFirst = [] } = kindOf(analysis);
    const swatches = cached(swatchCache, result, swatchesOf).map((swatch) => ({
      ...swatch,
      style: styleIn(analysis, swatch),
      title: text(layerTitles?.[layerOf(swatch)] ?? swatch.style.title),
      on: layers[swatch.key] ?? ![...OFF_AT_FIRST, ...offAtFirst].includes(layerOf(swatch)),
    }));
    const fields = result.rasters.map((raster, i) => {
      const key = `field ${raster.id}`;
      return fieldEntry(result, raster, key, layers[key] ?? (leadsWithRaster && i === 0));
    });
    return [
      {
        id: analysis.id,
        title: text(analysisEntry(analysis.id)),
        result,
        opacity,
        fillShare: fillShareOf(analysis),
        swatches,
        fields,
      },
    ];
  }),
);

/** Of the earlier version's result, the areas and a link's gaps are drawn at first. The rest would hide today's. */
const earlierSections = computed<LegendSection[]>(() => {
  const [version, result] = [earlier.value?.version, earlierRun.value?.result];
  if (!version || !result) return [];
  const { layers = {}, opacity = 1 } = looks.value[EARLIER_ID] ?? {};
  const swatches = cached(swatchCache, result, swatchesOf).map((swatch) => {
    const [{ geometry, properties }] = swatch.features;
    const isArea = geometry.type.endsWith('Polygon') && !OFF_AT_FIRST.includes(layerOf(swatch));
    const isGap = layerOf(swatch) === 'flight' && properties.state !== 'linked' && properties.state !== 'relayed';
    return { ...swatch, style: asEarlier(swatch.style), on: isArea || isGap };
  });
  if (earlierPlaces.value.length > 0)
    swatches.push({ key: 'places', style: EARLIER_PLACE, features: earlierPlaces.value, on: true });
  return [
    {
      id: EARLIER_ID,
      title: t('history.legend', {
        version: version.name ?? formatMoment(version.time),
        analysis: analysisEntry(result.id),
      }),
      result,
      opacity,
      fillShare: 1,
      swatches: swatches.map((one) => ({ ...one, title: text(one.style.title), on: layers[one.key] ?? one.on })),
      fields: [],
    },
  ];
});

/** Two results that are being compared have the map to themselves. */
export const legend = computed(() => {
  if (sealedShown.value) return sealedSections.value;
  const compared = earlierSections.value.at(0)?.result?.id;
  return [...ownSections.value.filter(({ id }) => id === (compared ?? id)), ...earlierSections.value];
});

export const COARSE_TERRAIN = {
  title: say('layer.coarse'),
  colour: '#5b6470',
  fillOpacity: 0.13,
  lineWidth: 0,
} satisfies LayerStyle;
