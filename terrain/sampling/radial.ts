import { course, type LatLon } from '../../common/geo.ts';
import { wrap180 } from '../../common/numbers.ts';
import { type Cell, COAST, coastClass, type Lakes, lakeZoneOf, RANK, zoneOf } from '../cell.ts';
import { bilinear, type Grid } from '../grid.ts';
import type { LazyRadial, Radial } from '../types.ts';
import { GeodesicTrace } from './geodesic.ts';
import { EDGE_DEG, lonAt, type Surface } from './surface.ts';

/** Room for a radial of some points, in `reuse` if that has it. */
export function radialOf(count: number, reuse: Radial | undefined): Radial {
  if (!(count >= 1 && count <= 1e7)) throw new RangeError(`A radial cannot have ${count} points.`);
  if (reuse && reuse.heightM.length >= count) {
    reuse.count = count;
    return reuse;
  }
  const radial = {
    count,
    distanceKm: new Float64Array(count),
    heightM: new Float64Array(count),
    zone: new Uint8Array(count),
    lat: new Float64Array(count),
    lon: new Float64Array(count),
  };
  return reuse ? Object.assign(reuse, radial) : radial;
}

/** The hot loop: fills in heights from `first` for as long as one grid decides alone. Returns where it stopped. */
function sampleRun(radial: Radial, first: number, end: number, cell: Cell, grid: Grid, turnDeg: number): number {
  const { lat, lon, heightM } = radial;
  const { heights, columns, north, rowsPerDeg, columnsPerDeg } = grid;
  const west = grid.west + turnDeg;
  const rim = grid === cell.tile && cell.rank !== RANK.coarse ? 1 : 0;
  const top = Math.max(rim, (north - cell.south - 1 + EDGE_DEG) * rowsPerDeg);
  const bottom = Math.min(grid.rows - 1 - rim, (north - cell.south - EDGE_DEG) * rowsPerDeg);
  const left = Math.max(rim, (cell.west - grid.west + EDGE_DEG) * columnsPerDeg);
  const right = Math.min(columns - 1 - rim, (cell.west + 1 - grid.west - EDGE_DEG) * columnsPerDeg);
  let i = first;
  for (; i < end; i++) {
    const y = (north - lat[i]) * rowsPerDeg;
    const x = (lon[i] - west) * columnsPerDeg;
    if (!(y > top && y < bottom && x > left && x < right)) break;
    const height = bilinear(heights, columns, y, x);
    if (Number.isNaN(height)) break;
    heightM[i] = height;
  }
  return i;
}

/** How far ahead to look for a patch: the path may leave the cell long before. */
const LOOK_AHEAD = 128;

/** Where the path from `first` comes within the rectangle of one of the cell's patches. */
function clearUntil({ lat, lon }: Radial, first: number, count: number, cell: Cell, turnDeg: number): number {
  let end = Math.min(count, first + LOOK_AHEAD);
  for (const { north, west, rowsPerDeg, columnsPerDeg, rows, columns } of cell.patches) {
    for (let i = first; i < end; i++) {
      const y = (north - lat[i]) * rowsPerDeg;
      const x = (lon[i] - turnDeg - west) * columnsPerDeg;
      if (y > -1 && y < rows && x > -1 && x < columns) end = i;
    }
  }
  return end;
}

function markZones(radial: Radial, first: number, end: number, cell: Cell, turnDeg: number): void {
  const { lat, lon, heightM, zone } = radial;
  const { coast } = cell;
  if (coast.classes === COAST.inland) {
    zone.fill(2, first, end);
    return;
  }
  const north = cell.south + 1;
  const west = cell.west + turnDeg;
  for (let i = first; i < end; i++) {
    zone[i] = zoneOf(coastClass(coast, north - lat[i], lon[i] - west), heightM[i], coast.seaLevelM);
  }
}

/** Where the sea and a lake give different zones, the one with more ducts counts. */
function markLakes(radial: Radial, first: number, end: number, cell: Cell, lakes: Lakes, turnDeg: number): void {
  const { lat, lon, heightM, zone } = radial;
  const north = cell.south + 1;
  const west = cell.west + turnDeg;
  for (let i = first; i < end; i++) {
    const code = lakeZoneOf(coastClass(lakes, north - lat[i], lon[i] - west), heightM[i], lakes.levelsM);
    if (code !== 2 && zone[i] !== 3) zone[i] = code;
  }
}

/** Fills in the heights and zones of the points from `start` on, of the first `count`. */
function sampleGround(surface: Surface, radial: Radial, start: number, count: number): void {
  const { lat, lon, heightM } = radial;
  for (let first = start; first < count; ) {
    const cell = surface.cellAt(lat[first], lon[first]);
    const turnDeg = Math.round(lon[first] - lonAt(cell, lon[first]));
    let end = sampleRun(radial, first, count, cell, cell.patches.at(0) ?? cell.tile, turnDeg);
    if (end === first && cell.patches.length > 0) {
      end = sampleRun(radial, first, clearUntil(radial, first, count, cell, turnDeg), cell, cell.tile, turnDeg);
    }
    if (end === first) heightM[end++] = surface.heightIn(cell, lat[first], lon[first]);
    markZones(radial, first, end, cell, turnDeg);
    if (cell.coast.lakes) markLakes(radial, first, end, cell, cell.coast.lakes, turnDeg);
    first = end;
  }
}

export function lazyRadial(
  surface: Surface,
  from: LatLon,
  azimuthDeg: number,
  lengthKm: number,
  stepM: number,
  reuse?: Radial,
): LazyRadial {
  const radial = radialOf(Math.ceil((lengthKm * 1000) / stepM - 1e-9) + 1, reuse);
  const trace = new GeodesicTrace(from, azimuthDeg, stepM);
  return {
    radial,
    fill(first, end) {
      trace.fill(radial, first, end);
      sampleGround(surface, radial, first, end);
    },
  };
}

export function sampleRadial(
  surface: Surface,
  from: LatLon,
  azimuthDeg: number,
  lengthKm: number,
  stepM: number,
  reuse?: Radial,
): Radial {
  const { radial, fill } = lazyRadial(surface, from, azimuthDeg, lengthKm, stepM, reuse);
  fill(0, radial.count);
  return radial;
}

export function sparseRadial(
  surface: Surface,
  from: LatLon,
  azimuthDeg: number,
  points: number[],
  stepM: number,
  reuse?: Radial,
): Radial {
  const radial = radialOf(points.length, reuse);
  new GeodesicTrace(from, azimuthDeg, stepM).fillSome(radial, points);
  sampleGround(surface, radial, 0, radial.count);
  return radial;
}

export function sampleProfile(surface: Surface, from: LatLon, to: LatLon, stepM: number, reuse?: Radial): Radial {
  const { distanceKm, azimuthDeg } = course(from, to);
  const steps = Math.ceil((distanceKm * 1000) / stepM - 0.5);
  const radial = radialOf(Math.max(steps, 3) + 1, reuse);
  // A step of 0 would give the knots no spacing.
  const evenStepM = steps >= 3 ? stepM : Math.max((distanceKm * 1000) / 3, 1e-9);
  new GeodesicTrace(from, azimuthDeg, evenStepM).fill(radial, 0, radial.count);
  const last = radial.count - 1;
  const lonBefore = radial.lon[last - 1];
  radial.distanceKm[last] = distanceKm;
  radial.lat[last] = to.lat;
  radial.lon[last] = to.lon + 360 * Math.round((lonBefore + wrap180(to.lon - lonBefore) - to.lon) / 360);
  if (distanceKm === 0) radial.distanceKm.fill(0, 0, last);
  sampleGround(surface, radial, 0, radial.count);
  return radial;
}
