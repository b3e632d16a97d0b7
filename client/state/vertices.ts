/** Edits to the points of a track or an area. */
import type { Position } from 'geojson';
import { course, destination, type LatLon } from '../../common/geo.ts';
import { getIn, type Path, setIn } from '../../study/paths.ts';
import type { Area } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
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

export function trackChain(at: Path, { points }: Track): Chain {
  return { path: [...at, 'points'], positions: points, shape: 'track' };
}

export function areaChains(at: Path, { geometry }: Area): Chain[] {
  const path = [...at, 'geometry', 'coordinates'];
  const rings = (polygon: Position[][], from: Path): Chain[] =>
    polygon.map((ring, i) => ({ path: [...from, i], positions: ring.slice(0, -1), shape: 'ring' }));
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
    const lonePoint = typeof getIn(study, [...path, 0]) === 'number';
    const stored = lonePoint ? positions[0] : shape === 'ring' ? [...positions, positions[0]] : positions;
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
 * The middle of the leg that starts at a vertex, at the mean altitude on a track. It goes into the study, so it is found
 * on the ellipsoid: a sphere's would bend the leg.
 */
export function midpoint({ positions, shape }: Chain, index: number): Position {
  const [from, to] = [positions[index], positions[(index + 1) % positions.length]];
  const { azimuthDeg, distanceKm } = course(toPlace(from), toPlace(to));
  const { lat, lon } = destination(toPlace(from), azimuthDeg, distanceKm / 2);
  return [...toPosition(tidyPlace(lon, lat)), ...(shape === 'track' ? [(from[2] + to[2]) / 2] : [])];
}

export function splitLeg(chain: Chain, index: number): void {
  rewrite(chain, chain.positions.toSpliced(index + 1, 0, midpoint(chain, index)), (times) => {
    const middleMs = (Date.parse(times[index]) + Date.parse(times[index + 1])) / 2;
    return times.toSpliced(index + 1, 0, Number.isNaN(middleMs) ? times[index] : new Date(middleMs).toISOString());
  });
}
