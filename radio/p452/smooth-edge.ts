import { crossingEdge, pointEdge } from './diffraction.ts';
import type { Path } from './path.ts';
import { leastClearanceKm, smoothClearanceM } from './sphere.ts';

// The Bullington edge of the smooth profile without a pass over it. Each maximum has a single peak at a known place.
// The Recommendation takes it at the profile's own points, so the two on either side of that place are tried.

/** ν √λ of that edge, for the path that ends at point `end`. */
export function smoothEdge(path: Path, radiusKm: number, distanceKm: Float64Array, end: number): number {
  const { lengthKm, txSmoothM, rxSmoothM } = path;
  const curve = 500 / radiusKm;
  const climb = (rxSmoothM - txSmoothM) / lengthKm;

  const txPoint = pointBefore(Math.sqrt(txSmoothM / curve), distanceKm, end);
  const txDip = Math.min(dip(txSmoothM, curve, distanceKm[txPoint]), dip(txSmoothM, curve, distanceKm[txPoint + 1]));
  const txRise = curve * lengthKm - climb - txDip;
  if (txRise < 0) return clearSmoothEdge(path, radiusKm, distanceKm, end);

  const rxPoint = pointBefore(lengthKm - Math.sqrt(rxSmoothM / curve), distanceKm, end);
  const rxDip = Math.min(
    dip(rxSmoothM, curve, lengthKm - distanceKm[rxPoint]),
    dip(rxSmoothM, curve, lengthKm - distanceKm[rxPoint + 1]),
  );
  return crossingEdge(txRise, curve * lengthKm + climb - rxDip, lengthKm);
}

function clearSmoothEdge(path: Path, radiusKm: number, distanceKm: Float64Array, end: number): number {
  const point = pointBefore(leastClearanceKm(path, radiusKm), distanceKm, end);
  const nearKm = distanceKm[point];
  const farKm = distanceKm[point + 1];
  return Math.max(
    pointEdge(-smoothClearanceM(path, radiusKm, nearKm), nearKm, path.lengthKm),
    pointEdge(-smoothClearanceM(path, radiusKm, farKm), farKm, path.lengthKm),
  );
}

/** How far below level the smooth surface is seen at a range, in m/km. */
function dip(antennaM: number, curve: number, rangeKm: number): number {
  return antennaM / rangeKm + curve * rangeKm;
}

/** The first of the two points around a place, both kept between the ends. Even spacing makes the first guess right. */
export function pointBefore(atKm: number, distanceKm: Float64Array, end: number): number {
  const guess = (atKm * end) / distanceKm[end];
  let point = guess < 1 ? 1 : guess > end - 2 ? end - 2 : guess | 0;
  while (point > 1 && distanceKm[point] > atKm) point--;
  while (point < end - 2 && distanceKm[point + 1] < atKm) point++;
  return point;
}
