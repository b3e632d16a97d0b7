/** The reasons for a no-go, numbered on the map as they are in the panel. */
import { point } from '@turf/turf';
import type { Feature } from 'geojson';
import type { MapLibreMap, Point } from 'maplibre-gl';
import { groupBy } from '../../common/lists.ts';
import { toPosition } from '../map/extent.ts';
import type { Paint } from '../map/overlay.ts';
import { panelOpen, sealedShown } from '../state/view.ts';
import { checked, chosenReason, placeOf } from './plan.ts';

const COLOUR = '#b3261e';
const [RADIUS_PX, CHOSEN_RADIUS_PX] = [10, 15];

/** Those at one place share a mark, which has the chosen one's number, or else the first's. */
export function reasonMarks(): Feature[] {
  const reasons = (sealedShown.value && checked.value?.reasons) || [];
  const places = groupBy(reasons, (reason) => JSON.stringify(placeOf(reason)));
  return [...places.values()].flatMap((here) => {
    const chosen = here.find((reason) => reason === chosenReason.value);
    const place = placeOf(here[0]);
    const badge = `${reasons.indexOf(chosen ?? here[0]) + 1}${!chosen && here.length > 1 ? '+' : ''}`;
    const paint: Paint = { colour: COLOUR, badge, radius: chosen ? CHOSEN_RADIUS_PX : RADIUS_PX };
    return place ? point(toPosition(place), paint) : [];
  });
}

/** Each click on a shared mark takes the next of its reasons. */
export function pickReason(map: MapLibreMap, pixel: Point): void {
  const near = (checked.peek()?.reasons ?? []).filter((reason) => {
    const place = placeOf(reason);
    return place && map.project(toPosition(place)).dist(pixel) <= CHOSEN_RADIUS_PX;
  });
  const last = chosenReason.peek();
  chosenReason.value = near[last ? (near.indexOf(last) + 1) % near.length : 0];
  if (near.length > 0) panelOpen.value = true;
}
