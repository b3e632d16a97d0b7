/** How an earlier version is drawn over the study: as edges, in one colour of its own. */
import { computed } from '@preact/signals';
import { point } from '@turf/turf';
import { isSamePlace } from '../../common/geo.ts';
import { clamp } from '../../common/numbers.ts';
import { say } from '../../messages/values.ts';
import { align } from '../../study/edits/align.ts';
import type { LayerStyle } from '../../study/layers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import { earlier } from './history.ts';
import { study } from './study.ts';

/** Magenta, which no layer and no zone is. */
const COLOUR = '#c800d2';
const MOST_MARKED = 2000;

export const EARLIER_ID = 'earlier version';

export const EARLIER_PLACE: LayerStyle = {
  title: say('history.stood'),
  colour: COLOUR,
  fillOpacity: 1,
  lineWidth: 0,
};

export function asEarlier(style: LayerStyle): LayerStyle {
  return style.fillOpacity === 1
    ? style
    : { ...style, colour: COLOUR, fillOpacity: 0, lineWidth: clamp(style.lineWidth, 1, 2) };
}

const stations = computed(() => study.value.stations);

/** Where the stations stood that have since been moved or deleted. */
export const earlierPlaces = computed<ResultFeature[]>(() => {
  const before = earlier.value?.study.stations;
  if (!before) return [];
  const now = stations.value;
  const { changed, removed } = align(before, now);
  const moved = changed.filter(([i, j]) => !isSamePlace(before[i], now[j]));
  const indexes = [...moved.map(([i]) => i), ...removed].slice(0, MOST_MARKED);
  return indexes.map((i) => point([before[i].lon, before[i].lat], { layer: 'earlier' }));
});
