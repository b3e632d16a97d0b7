import { crossingEdge, pointEdge } from './diffraction.ts';
import type { Path } from './path.ts';
import { leastClearanceKm, smoothClearanceM } from './sphere.ts';

// The Bullington edge of the smooth profile without a pass over it. Each maximum has a single peak at a known place.
// The Recommendation takes it at the profile's own points, so the two on either side of that place are tried.

/** A share of ν that moves the Bullington loss by at most 0.002 dB. */
const NEGLIGIBLE_SHARE = 1e-4;

/** ν √λ of the edge of the unbroken surface, if the points lie too close for it to differ from theirs. Otherwise 0. */
export function roundEdge({ lengthKm, txSmoothM, rxSmoothM }: Path, curve: number, stepKm: number): number {
  const txDip = 2 * Math.sqrt(curve * txSmoothM);
  const rxDip = 2 * Math.sqrt(curve * rxSmoothM);
  const climb = (rxSmoothM - txSmoothM) / lengthKm;
  const txRise = curve * lengthKm - climb - txDip;
  const rxRise = curve * lengthKm + climb - rxDip;
  // A horizon lies at dip / (2 curve). If that is over a step from both ends, a point lies within half a step of it,
  // and is seen lower by less than (curve · step)² / dip.
  const turn = curve * stepKm;
  const leastProduct = turn * turn * (1 / NEGLIGIBLE_SHARE);
  const close = txRise * txDip > leastProduct && rxRise * rxDip > leastProduct && txDip > 2 * turn && rxDip > 2 * turn;
  return close ? crossingEdge(txRise, rxRise, lengthKm) : 0;
}

/** ν √λ of the edge of the profile's own points, for the path that ends at point `end`. */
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
function pointBefore(atKm: number, distanceKm: Float64Array, end: number): number {
  const guess = (atKm * end) / distanceKm[end];
  let point = guess < 1 ? 1 : guess > end - 2 ? end - 2 : guess | 0;
  while (point > 1 && distanceKm[point] > atKm) point--;
  while (point < end - 2 && distanceKm[point + 1] < atKm) point++;
  return point;
}
