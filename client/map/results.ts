import { computed, effect } from '@preact/signals';
import { feature } from '@turf/turf';
import type { Feature } from 'geojson';
import type { ImageSource, MapLibreMap } from 'maplibre-gl';
import { RED } from '../../study/layers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import { COARSE_TERRAIN, type FieldEntry, type LegendSection, legend, type Swatch } from '../state/legend.ts';
import { shownResults } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { gdtsOf, nameOf } from '../state/terminals.ts';
import { drawnStudy, sealedShown, selection } from '../state/view.ts';
import { t } from '../words.ts';
import { addOverlay, type Overlay, type Paint } from './overlay.ts';
import { warp } from './raster.ts';
import { verdictRings } from './rings.ts';
import { box } from './shapes.ts';

const RASTER_OPACITY = 0.65;
/** The many small edges of a zone in hills would otherwise hide the active result. */
const UNFILLED_OPACITY = 0.65;

/** A satellite that moves has its verdict drawn away from its own mark, so that point needs a name. */
function worstMomentTag({ id, worstTime }: ResultFeature['properties']): string | undefined {
  const satellite = worstTime ? study.peek().satellites?.find((one) => one.id === id) : undefined;
  if (!satellite || satellite.orbit?.longitudeDeg !== undefined) return undefined;
  return t('orbits.at-worst', { name: nameOf(satellite) });
}

function painted({ style, features }: Swatch): Feature[] {
  const { colour, fillOpacity, lineWidth, dashed, pointScale = 1 } = style;
  const paint: Paint = { colour, fillOpacity, width: lineWidth, dashed, cased: lineWidth >= 2.5 };
  return features.map(({ geometry, properties }) => {
    const { number, tag = worstMomentTag(properties) } = properties;
    return feature(geometry, {
      ...paint,
      radius: pointScale * (features.length > 500 ? 3.5 : 6),
      ...(typeof tag === 'string' && { label: tag }),
      ...(typeof number === 'number' && { badge: `${number}`, radius: 9 }),
    });
  });
}

/** Marks and coloured tracks go over the study's own stations and tracks; areas go under. */
const isMark = ({ style, features }: Swatch): boolean =>
  style.lineWidth >= 2.5 || features[0].geometry.type === 'Point';

function showFeatures(map: MapLibreMap): () => void {
  const drawn = new Map<string, { overlay: Overlay; features: unknown[] }>();

  function draw(
    name: string,
    level: 'fills' | 'marks',
    { opacity, fillShare }: LegendSection,
    swatches: Swatch[],
  ): string {
    const last = drawn.get(name) ?? { overlay: addOverlay(map, name, level), features: [] };
    const features = swatches.flatMap(({ features, style }) => [features, style.colour, style.dashed]);
    const same = features.length === last.features.length && features.every((list, i) => list === last.features[i]);
    // The few that fail must not lie under the many that pass.
    const alarm = ({ style }: Swatch): number => Number(level === 'marks' && style.colour === RED);
    if (!same) last.overlay.set(swatches.toSorted((a, b) => alarm(a) - alarm(b)).flatMap(painted));
    last.overlay.fade(fillShare === 0 ? UNFILLED_OPACITY * opacity : opacity, fillShare);
    drawn.set(name, { overlay: last.overlay, features });
    return name;
  }

  return effect(() => {
    const wanted = legend.value.flatMap((section) =>
      (['fills', 'marks'] as const).flatMap((level) => {
        const swatches = section.swatches.filter((swatch) => swatch.on && isMark(swatch) === (level === 'marks'));
        return swatches.length > 0 ? draw(`${level} of ${section.id}`, level, section, swatches) : [];
      }),
    );
    for (const [name, { overlay }] of drawn) {
      if (wanted.includes(name)) continue;
      overlay.remove();
      drawn.delete(name);
    }
  });
}

function showRasters(map: MapLibreMap): () => void {
  const drawn = new Map<string, Float32Array | undefined>();

  function draw(id: string, { raster, picture }: FieldEntry, opacity: number): string {
    if (picture && drawn.get(id) !== picture.values) {
      const { width, height, rgba, bounds } = warp(raster, picture.values, picture.range);
      const { north, south, west, east } = bounds;
      const coordinates: ImageSource['coordinates'] = [
        [west, north],
        [east, north],
        [east, south],
        [west, south],
      ];
      if (!drawn.has(id)) {
        map.addSource(id, { type: 'image', coordinates });
        map.addLayer({ id, source: id, type: 'raster', paint: { 'raster-fade-duration': 0 } }, 'rasters');
      }
      map.getSource<ImageSource>(id)?.updateImage({ image: new ImageData(rgba, width, height), coordinates });
      drawn.set(id, picture.values);
    }
    if (drawn.has(id)) map.setPaintProperty(id, 'raster-opacity', RASTER_OPACITY * opacity);
    return id;
  }

  return effect(() => {
    const wanted = legend.value.flatMap(({ id, fields, opacity }) =>
      fields.filter(({ on }) => on).map((field) => draw(`${field.key} of ${id}`, field, opacity)),
    );
    for (const id of drawn.keys()) {
      if (wanted.includes(id)) continue;
      map.removeLayer(id);
      map.removeSource(id);
      drawn.delete(id);
    }
  });
}

function showGaps(map: MapLibreMap): () => void {
  const overlay = addOverlay(map, 'gaps', 'gaps');
  // As text, so that the same box is shaded once and a result with the same gaps draws nothing anew.
  const boxes = computed(() => {
    const all = (sealedShown.value ? [] : shownResults.value).flatMap(({ terrain }) =>
      terrain.gaps.map((gap) => JSON.stringify(gap)),
    );
    return `[${[...new Set(all)]}]`;
  });
  return effect(() =>
    overlay.set(
      JSON.parse(boxes.value)
        .map(box)
        .map((shape: Feature['geometry']) =>
          feature(shape, { colour: COARSE_TERRAIN.colour, fillOpacity: COARSE_TERRAIN.fillOpacity }),
        ),
    ),
  );
}

function showRings(map: MapLibreMap): () => void {
  const overlay = addOverlay(map, 'rings', 'marks');
  let wasEmpty = true;
  return effect(() => {
    const selected = selection.value?.list === 'stations' ? [selection.value.id] : [];
    const rings = verdictRings(legend.value, new Set([...gdtsOf(drawnStudy.value).map(({ id }) => id), ...selected]));
    if (!wasEmpty || rings.length > 0) overlay.set(rings);
    wasEmpty = rings.length === 0;
  });
}

export function showResults(map: MapLibreMap): (() => void)[] {
  return [showGaps(map), showRasters(map), showRings(map), showFeatures(map)];
}
