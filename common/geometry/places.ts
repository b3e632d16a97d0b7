import { KM_PER_DEG, LEAST_KM_PER_DEG } from '../earth.ts';
import { type Bounds, course, type LatLon } from '../geo.ts';
import { groupBy } from '../lists.ts';
import { RAD_PER_DEG } from '../numbers.ts';

export function centreOf({ south, north, west, east }: Bounds): LatLon {
  return { lat: (south + north) / 2, lon: (west + east) / 2 };
}

/** A box that holds all within a distance of a place. */
export function boxAround({ lat, lon }: LatLon, radiusKm: number): Bounds {
  const latDeg = radiusKm / LEAST_KM_PER_DEG;
  const lonDeg = Math.min(180, latDeg / Math.cos(Math.min(Math.abs(lat) + latDeg, 90) * RAD_PER_DEG));
  return { south: lat - latDeg, north: lat + latDeg, west: lon - lonDeg, east: lon + lonDeg };
}

/** Numbers the squares of about `spacingKm`, as wide as that at the first place. */
function squaresFor(places: readonly LatLon[], spacingKm: number): (place: LatLon) => number {
  const stepDeg = spacingKm / KM_PER_DEG;
  const lonStepDeg = stepDeg / Math.max(0.01, Math.cos((places[0]?.lat ?? 0) * RAD_PER_DEG));
  return ({ lat, lon }) => Math.floor(lat / stepDeg) * 2 ** 26 + Math.floor(lon / lonStepDeg);
}

/** The places in each square of about `spacingKm`. */
export function bySquare<Place extends LatLon>(places: readonly Place[], spacingKm: number): Place[][] {
  return [...groupBy(places, squaresFor(places, spacingKm)).values()];
}

/** The first of the places in each such square. */
export function onePerSquare<Place extends LatLon>(places: readonly Place[], spacingKm: number): Place[] {
  const squares = new Map<number, Place>();
  const squareOf = squaresFor(places, spacingKm);
  for (const place of places) {
    const square = squareOf(place);
    if (!squares.has(square)) squares.set(square, place);
  }
  return [...squares.values()];
}

const LATTICE_KM = 5;
/** Places all over a box. */
export function placesOver({ south, north, west, east }: Bounds): LatLon[] {
  const steps = (spanDeg: number): number[] => {
    const count = Math.ceil((spanDeg * KM_PER_DEG) / LATTICE_KM) || 1;
    return Array.from({ length: count + 1 }, (_, i) => (spanDeg * i) / count);
  };
  return steps(north - south).flatMap((up) =>
    steps(east - west).map((across) => ({ lat: south + up, lon: west + across })),
  );
}

/** True if any of a box is within a distance of a place, and perhaps if it is a little farther. */
export function comesWithin(box: Bounds, place: LatLon, distanceKm: number): boolean {
  // The nearest of the box may lie to the side of the lattice's nearest place.
  return placesOver(box).some((each) => course(place, each).distanceKm < Math.hypot(distanceKm, LATTICE_KM));
}
