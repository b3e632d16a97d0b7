import { distanceKm, heightM } from './columns';
import { Hull } from './hull';

// The point of greatest ν under a clear ray. Along the hull ν has a single peak, and the ground lies under the hull, so
// only the points under the two sides that meet at the best vertex can do better than it.

const BLOCK = 8;

/** Set by `findNearest`. */
export let nearestPoint: i32 = 0;
/** h² / (d₁ d₂), which is in proportion to ν² and to the number of Fresnel zones that the ray clears. */
let leastZones: f64 = 0;

/** The greatest ν √λ under an aimed hull's ray, or `floor` if that is more. Only above it is `nearestPoint` right. */
export function findNearest(hull: Hull, floor: f64): f64 {
  const from = min(hull.extremeVertex, hull.size - 1);
  let vertex = from;
  let least = zonesClear(hull, from);
  for (let way = 1; way >= -1 && vertex === from; way -= 2) {
    for (let next = from + way; next >= 0 && next < hull.size; next += way) {
      const zones = zonesClear(hull, next);
      if (zones > least) break;
      least = zones;
      vertex = next;
    }
  }
  hull.extremeVertex = vertex;
  nearestPoint = hull.point[vertex];
  const edgePerZone = 0.002 * hull.lengthKm;
  const mostZones = (floor * floor) / edgePerZone;
  leastZones = min(least, mostZones);
  if (vertex > 0) searchUnder(hull, vertex, -1);
  if (vertex + 1 < hull.size) searchUnder(hull, vertex, 1);
  return leastZones < mostZones ? -sqrt(edgePerZone * leastZones) : floor;
}

function zonesClear(hull: Hull, vertex: i32): f64 {
  const aboveRayM = hull.aboveRayM(vertex);
  return (aboveRayM * aboveRayM) / (hull.atKm[vertex] * (hull.lengthKm - hull.atKm[vertex]));
}

/** Tries the points from a vertex towards its neighbour, as far as the hull's side would beat the best so far. */
function searchUnder(hull: Hull, vertex: i32, way: i32): void {
  const lengthKm = hull.lengthKm;
  const fromKm = hull.atKm[vertex];
  const fromM = hull.aboveRayM(vertex);
  const sideSlope = (hull.aboveRayM(vertex + way) - fromM) / (hull.atKm[vertex + way] - fromKm);
  const startM = fromM - sideSlope * fromKm;
  const endM = startM + sideSlope * lengthKm;
  // The side beats its best vertex only if its own ν peaks between its ends.
  const peakKm = (lengthKm * startM) / (startM + endM);
  if (startM >= 0 || endM >= 0 || (peakKm - fromKm) * way <= 0) return;
  const end = hull.point[vertex + way];
  for (let point = hull.point[vertex] + way; (end - point) * way > 0; point += BLOCK * way) {
    const x = distanceKm[point];
    const sideM = startM + sideSlope * x;
    if (sideM * sideM > leastZones * x * (lengthKm - x) && (x - peakKm) * way > 0) return;
    const first = way > 0 ? point : max(point - BLOCK + 1, end + 1);
    const last = way > 0 ? min(point + BLOCK, end) - 1 : point;
    if (mayBeat(hull, first)) tryPoints(hull, first, last);
  }
}

/** Whether any of the `BLOCK` points from `first` on is as near as the best, two at a time. */
function mayBeat(hull: Hull, first: i32): bool {
  const curve = f64x2.splat(hull.curve);
  const raySlope = f64x2.splat(hull.raySlope);
  const txM = f64x2.splat(hull.txM);
  const lengthKm = f64x2.splat(hull.lengthKm);
  const zones = f64x2.splat(leastZones);
  let found = i64x2.splat(0);
  for (let at = (first as usize) << 3, end = at + 8 * BLOCK; at < end; at += 16) {
    const x = v128.load(changetype<usize>(distanceKm) + at);
    const rayM = f64x2.add(txM, f64x2.mul(x, f64x2.add(f64x2.mul(curve, x), raySlope)));
    const gapM = f64x2.sub(v128.load(changetype<usize>(heightM) + at), rayM);
    found = v128.or(found, f64x2.le(f64x2.mul(gapM, gapM), f64x2.mul(f64x2.mul(zones, x), f64x2.sub(lengthKm, x))));
  }
  return v128.any_true(found);
}

function tryPoints(hull: Hull, first: i32, last: i32): void {
  for (let point = first; point <= last; point++) {
    const x = distanceKm[point];
    const gapM = heightM[point] - hull.txM - x * (hull.curve * x + hull.raySlope);
    const spread = x * (hull.lengthKm - x);
    if (gapM * gapM > leastZones * spread) continue;
    leastZones = (gapM * gapM) / spread;
    nearestPoint = point;
  }
}
