/** Edits to the points of a track or an area. */
import type { Position } from 'geojson';
import { course, destination, type LatLon } from '../../common/geo.ts';
import { getIn, type Path, setIn } from '../../study/paths.ts';
import type { Area } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { parseTime } from '../../study/text/times.ts';
import { tidyPlace, toPlace, toPosition } from '../map/extent.ts';
import { edit } from './study.ts';

/** A list of positions in the study. */
export interface Chain {
  path: Path;
  /** A ring is given without its closing point. */
  positions: Position[];
  shape: 'points' | 'line' | 'ring' | 'track';
}

const FEWEST = { points: 1, track: 1, line: 2, ring: 3 };

function isClosed(ring: Position[]): boolean {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return first[0] === last[0] && first[1] === last[1];
}

/** A closing point may have a height of its own, so it stays for as long as the first point does. */
function closed(positions: Position[], before: Position[]): Position[] {
  return [...positions, positions[0] === before[0] && isClosed(before) ? before[before.length - 1] : positions[0]];
}

export function trackChain(at: Path, { points }: Track): Chain {
  return { path: [...at, 'points'], positions: points, shape: 'track' };
}

export function areaChains(at: Path, { geometry }: Pick<Area, 'geometry'>): Chain[] {
  const path = [...at, 'geometry', 'coordinates'];
  const rings = (polygon: Position[][], from: Path): Chain[] =>
    polygon.map((ring, i) => ({
      path: [...from, i],
      positions: isClosed(ring) ? ring.slice(0, -1) : ring,
      shape: 'ring',
    }));
  switch (geometry.type) {
    case 'Point':
      return [{ path, positions: [geometry.coordinates], shape: 'points' }];
    case 'MultiPoint':
      return [{ path, positions: geometry.coordinates, shape: 'points' }];
    case 'LineString':
      return [{ path, positions: geometry.coordinates, shape: 'line' }];
    case 'MultiLineString':
      return geometry.coordinates.map((positions, i) => ({ path: [...path, i], positions, shape: 'line' }));
    case 'Polygon':
      return rings(geometry.coordinates, path);
    case 'MultiPolygon':
      return geometry.coordinates.flatMap((polygon, i) => rings(polygon, [...path, i]));
  }
}

/** `retime` keeps a track's times in step with its points. */
function rewrite({ path, shape }: Chain, positions: Position[], retime?: (times: string[]) => string[]): void {
  edit((study) => {
    const before = getIn(study, path) as Position[];
    const lonePoint = typeof before[0] === 'number';
    const stored = lonePoint ? positions[0] : shape === 'ring' ? closed(positions, before) : positions;
    const changed = setIn(study, path, stored);
    const timesPath = [...path.slice(0, -1), 'times'];
    const times = shape === 'track' && (getIn(study, timesPath) as string[] | undefined);
    return times && retime ? setIn(changed, timesPath, retime(times)) : changed;
  });
}

export function moveVertex(chain: Chain, index: number, place: LatLon): void {
  rewrite(chain, chain.positions.with(index, [...toPosition(place), ...chain.positions[index].slice(2)]));
}

export function removeVertex(chain: Chain, index: number): void {
  if (chain.positions.length <= FEWEST[chain.shape]) return;
  rewrite(chain, chain.positions.toSpliced(index, 1), (times) => times.toSpliced(index, 1));
}

/**
 * The middle of the leg that starts at a vertex, at the mean of any altitudes. It goes into the study, so it is found
 * on the ellipsoid: a sphere's would bend the leg.
 */
export function midpoint({ positions }: Chain, index: number): Position {
  const [from, to] = [positions[index], positions[(index + 1) % positions.length]];
  const { azimuthDeg, distanceKm } = course(toPlace(from), toPlace(to));
  const { lat, lon } = destination(toPlace(from), azimuthDeg, distanceKm / 2);
  return [...toPosition(tidyPlace(lon, lat)), ...(from.length > 2 && to.length > 2 ? [(from[2] + to[2]) / 2] : [])];
}

export function splitLeg(chain: Chain, index: number): void {
  rewrite(chain, chain.positions.toSpliced(index + 1, 0, midpoint(chain, index)), (times) => {
    const middleMs = (parseTime(times[index]) + parseTime(times[index + 1])) / 2;
    return times.toSpliced(index + 1, 0, Number.isNaN(middleMs) ? times[index] : new Date(middleMs).toISOString());
  });
}
