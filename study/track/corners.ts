import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { chordKm, earthCentredKm, type Vector } from '../../common/ellipsoid.ts';
import { valueAt } from '../../radio/search.ts';
import type { Route } from './route.ts';

/** How far a fix may stray from the straight, steady flight between its neighbours and still be left out. */
export interface Tolerance {
  sidewaysKm: number;
  altitudeM: number;
  timeS: number;
}

/** The fixes between two marks at which the flight turns, levels off, stops or starts (Douglas-Peucker), in order. */
export function corners(route: Route, timeS: Float64Array, from: number, to: number, tolerance: Tolerance): number[] {
  const found: number[] = [];
  const spans = [[from, to]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const fix = farthestFix(route, timeS, span[0], span[1], tolerance);
    if (fix === undefined) continue;
    found.push(fix);
    spans.push([span[0], fix], [fix, span[1]]);
  }
  return found.sort((a, b) => a - b);
}

function farthestFix(
  route: Route,
  timeS: Float64Array,
  from: number,
  to: number,
  tolerance: Tolerance,
): number | undefined {
  const first = Math.floor(from) + 1;
  if (first >= to) return undefined;
  const vectorAt = (mark: number): Vector => {
    const { lat, lon } = route.placeAt(mark);
    return earthCentredKm(lat, lon);
  };
  const [start, end] = [vectorAt(from), vectorAt(to)];
  const startKm = valueAt(route.flownKm, from);
  const spanKm = valueAt(route.flownKm, to) - startKm;
  if (spanKm === 0) return undefined;
  const bulgeKm = chordKm(start, end) ** 2 / (8 * EARTH_RADIUS_KM);

  let farthest: number | undefined;
  let worst = 1;
  for (let fix = first; fix < to; fix++) {
    const share = (route.flownKm[fix] - startKm) / spanKm;
    const between = (a: number, b: number): number => a + share * (b - a);
    const strays = (series: Float64Array): number =>
      Math.abs(series[fix] - between(valueAt(series, from), valueAt(series, to)));
    const steady: Vector = [between(start[0], end[0]), between(start[1], end[1]), between(start[2], end[2])];
    const error = Math.max(
      chordKm(vectorAt(fix), steady) / (tolerance.sidewaysKm + bulgeKm),
      strays(route.altitudeM) / tolerance.altitudeM,
      strays(timeS) / tolerance.timeS,
    );
    if (error > worst) [farthest, worst] = [fix, error];
  }
  return farthest;
}
