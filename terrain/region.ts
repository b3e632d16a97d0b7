import { EARTH_RADIUS_KM, LEAST_RADIUS_KM } from '../common/earth.ts';
import { earthCentredKm, type Vector } from '../common/ellipsoid.ts';
import { InputError } from '../common/errors.ts';
import type { Bounds, LatLon } from '../common/geo.ts';
import { clamp, DEG_PER_RAD, RAD_PER_DEG, wrap180 } from '../common/numbers.ts';
import { km, say } from '../messages/values.ts';
import { type Corner, cellKey } from './cell.ts';
import type { TerrainRegion } from './types.ts';

/** Loaded beyond the region, for a radial's last step and for the ground between the points of a line. */
const MARGIN_KM = 2;

const LONGEST_RADIUS_KM = 3000;

/** The part of a region that lies in one cell. */
export interface RegionCell extends Corner {
  /** From the nearest of the region's points. */
  distanceKm: number;
  /** The places in it that are nearest to the region's points, which a sampling lattice may miss. */
  nearest: LatLon[];
  /** Holds that part. */
  box: Bounds;
  contains(lat: number, lon: number): boolean;
}

/** A cell while the circles that touch it are gathered. `whole` is set once one of them holds all of it. */
type DraftCell = RegionCell & { centres: Vector[]; whole: boolean };

const squaredChord = (a: Vector, b: Vector): number => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;

/** Within 10 m of the geodesic at 1000 km. */
const arcKm = (a: Vector, b: Vector): number =>
  2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(squaredChord(a, b)) / (2 * EARTH_RADIUS_KM)));

function circleBounds({ lat, lon }: LatLon, radiusKm: number): Bounds {
  const angle = radiusKm / LEAST_RADIUS_KM;
  const [south, north] = [lat - angle * DEG_PER_RAD, lat + angle * DEG_PER_RAD];
  if (south <= -90 || north >= 90)
    return { south: Math.max(south, -90), north: Math.min(north, 90), west: -180, east: 180 };
  const halfDeg = Math.asin(Math.sin(angle) / Math.cos(lat * RAD_PER_DEG)) * DEG_PER_RAD;
  return { south, north, west: lon - halfDeg, east: lon + halfDeg };
}

function nearestIn({ south, west }: Corner, { lat, lon }: LatLon): LatLon {
  const eastDeg = wrap180(lon - west - 0.5) + 0.5;
  const apart = (eastDeg - clamp(eastDeg, 0, 1)) * RAD_PER_DEG;
  // The foot of the perpendicular on a meridian lies nearer the pole than the place itself.
  const footLat = Math.atan2(Math.sin(lat * RAD_PER_DEG), Math.cos(lat * RAD_PER_DEG) * Math.cos(apart)) * DEG_PER_RAD;
  return { lat: clamp(footLat, south, south + 1), lon: west + clamp(eastDeg, 0, 1) };
}

/** The cells that a box touches, each with its longitudes as the box has them and as they are within ±180. */
export function* cellsOf(box: Bounds): Generator<Corner & { turnDeg: number }> {
  const first = Math.floor(box.west);
  const end = Math.min(Math.max(Math.ceil(box.east), first + 1), first + 360);
  const lowest = clamp(Math.floor(box.south), -90, 89);
  for (let south = lowest; south < clamp(Math.ceil(box.north), lowest + 1, 90); south++) {
    for (let west = first; west < end; west++) yield { south, west: wrap180(west), turnDeg: west - wrap180(west) };
  }
}

/** Points less than about 500 m apart count as one. */
function distinct(points: LatLon[]): LatLon[] {
  const byPlace = new Map<number, LatLon>();
  for (const point of points) {
    if (!(Math.abs(point.lat) <= 90 && Number.isFinite(point.lon))) {
      throw new InputError(say('terrain.nowhere', { lat: point.lat, lon: point.lon }));
    }
    const key = Math.round(point.lat * 300) * 2e5 + Math.round(wrap180(point.lon) * 300);
    if (!byPlace.has(key)) byPlace.set(key, point);
  }
  return [...byPlace.values()];
}

/** The cells to load for a region, nearest first. */
export function regionCells({ points, radiusKm }: TerrainRegion): RegionCell[] {
  if (!(radiusKm >= 0 && radiusKm <= LONGEST_RADIUS_KM)) {
    throw new InputError(say('terrain.too-far', { distance: km(Math.round(radiusKm)), limit: km(LONGEST_RADIUS_KM) }));
  }
  // A region of bare points still has to rest on some ground.
  const insideKm = Math.max(radiusKm, 0.01);
  const squaredInside = (2 * EARTH_RADIUS_KM * Math.sin(insideKm / (2 * EARTH_RADIUS_KM))) ** 2;
  const cells = new Map<number, DraftCell>();

  for (const point of distinct(points)) {
    const centre = earthCentredKm(point.lat, point.lon);
    const circle = circleBounds(point, insideKm);
    for (const { south, west, turnDeg } of cellsOf(circleBounds(point, radiusKm + MARGIN_KM))) {
      const known = cells.get(cellKey(south, west));
      const nearest = nearestIn({ south, west }, point);
      const distanceKm = arcKm(centre, earthCentredKm(nearest.lat, nearest.lon));
      if (distanceKm > radiusKm + MARGIN_KM) continue;
      const cell = known ?? emptyCell({ south, west }, squaredInside);
      cells.set(cellKey(south, west), cell);
      cell.distanceKm = Math.min(cell.distanceKm, distanceKm);
      if (cell.whole || distanceKm > insideKm) continue;
      cell.centres.push(centre);
      if (distanceKm < 0.001 || cell.nearest.length === 0) cell.nearest.push(nearest);
      cell.whole = [0, 1, 2, 3].every(
        (k) => arcKm(centre, earthCentredKm(south + (k >> 1), west + (k & 1))) < insideKm,
      );
      const allRound = circle.east - circle.west >= 360;
      cell.box = {
        south: Math.max(south, Math.min(cell.box.south, circle.south)),
        north: Math.min(south + 1, Math.max(cell.box.north, circle.north)),
        west: allRound ? west : Math.max(west, Math.min(cell.box.west, circle.west - turnDeg)),
        east: allRound ? west + 1 : Math.min(west + 1, Math.max(cell.box.east, circle.east - turnDeg)),
      };
    }
  }
  return [...cells.values()].sort((a, b) => a.distanceKm - b.distanceKm || a.south - b.south || a.west - b.west);
}

function emptyCell({ south, west }: Corner, squaredInside: number): DraftCell {
  let lastHit = 0;
  return {
    south,
    west,
    distanceKm: Number.POSITIVE_INFINITY,
    nearest: [],
    box: { south: south + 1, north: south, west: west + 1, east: west },
    centres: [],
    whole: false,
    contains(lat, lon) {
      if (this.whole) return true;
      const place = earthCentredKm(lat, lon);
      for (let i = 0; i < this.centres.length; i++) {
        const at = (lastHit + i) % this.centres.length;
        if (squaredChord(place, this.centres[at]) > squaredInside) continue;
        lastHit = at;
        return true;
      }
      return false;
    },
  };
}

/** The part of `box` that `other` covers, in the longitudes of `box`. */
export function overlap(box: Bounds, other: Bounds): Bounds | undefined {
  const turnDeg = 360 * Math.round((box.west + box.east - other.west - other.east) / 720);
  const part = {
    south: Math.max(box.south, other.south),
    north: Math.min(box.north, other.north),
    west: Math.max(box.west, other.west + turnDeg),
    east: Math.min(box.east, other.east + turnDeg),
  };
  return part.south < part.north && part.west < part.east ? part : undefined;
}

export const WORLD: Bounds = { south: -90, north: 90, west: -180, east: 180 };

/** By a tenth of a millimetre, so that even a point can `overlap` a box. */
export function widened({ south, north, west, east }: Bounds): Bounds {
  return { south: south - 1e-9, north: north + 1e-9, west: west - 1e-9, east: east + 1e-9 };
}

export function pointBox({ lat, lon }: LatLon): Bounds {
  return widened({ south: lat, north: lat, west: lon, east: lon });
}
