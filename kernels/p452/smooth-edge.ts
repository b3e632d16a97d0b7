// The Bullington edge of the smooth profile without a pass over it. Each maximum has a single peak at a known place.
// The Recommendation takes it at the profile's own points, so the two on either side of that place are tried.
import { distanceKm } from './columns';

/** ν √λ, on the path that ends at point `end`. `nearestKm` is d_se1. */
export function smoothEdge(curve: f64, end: i32, txM: f64, rxM: f64, nearestKm: f64): f64 {
  const lengthKm = distanceKm[end];
  const climb = (rxM - txM) / lengthKm;
  const txPoint = pointBefore(sqrt(txM / curve), end);
  const txDip = min(dip(txM, curve, distanceKm[txPoint]), dip(txM, curve, distanceKm[txPoint + 1]));
  const txRise = curve * lengthKm - climb - txDip;
  if (txRise < 0) {
    const point = pointBefore(nearestKm, end);
    return max(pointEdge(curve, lengthKm, txM, climb, point), pointEdge(curve, lengthKm, txM, climb, point + 1));
  }
  const rxPoint = pointBefore(lengthKm - sqrt(rxM / curve), end);
  const rxDip = min(
    dip(rxM, curve, lengthKm - distanceKm[rxPoint]),
    dip(rxM, curve, lengthKm - distanceKm[rxPoint + 1]),
  );
  return sqrt(abs(0.002 * lengthKm * txRise * (curve * lengthKm + climb - rxDip)));
}

function pointEdge(curve: f64, lengthKm: f64, txM: f64, climb: f64, point: i32): f64 {
  const atKm = distanceKm[point];
  const spread = atKm * (lengthKm - atKm);
  return (curve * spread - txM - climb * atKm) * sqrt((0.002 * lengthKm) / spread);
}

/** How far below level the smooth surface is seen at a range, in m/km. */
function dip(antennaM: f64, curve: f64, rangeKm: f64): f64 {
  return antennaM / rangeKm + curve * rangeKm;
}

/** The first of the two points around a place, both kept between the ends. Even spacing makes the first guess right. */
function pointBefore(atKm: f64, end: i32): i32 {
  let point = max(1, min(end - 2, ((atKm * end) / distanceKm[end]) as i32));
  if (distanceKm[point] <= atKm && distanceKm[point + 1] >= atKm) return point;
  point = 1;
  for (let left = end - 2; left > 1; left -= left >> 1) {
    const next = point + (left >> 1);
    point = select(next, point, distanceKm[next] <= atKm);
  }
  return point;
}
