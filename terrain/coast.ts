import { LRUCache } from 'lru-cache';
import { clamp, RAD_PER_DEG } from '../common/numbers.ts';
import { COAST, COAST_SIZE, type Coast, type Corner, cellKey, coastClass, cornerOf } from './cell.ts';
import { packedBlock, unpackMask } from './embedded.ts';
import { type Grid, latOfRow, lonOfColumn, VOID } from './grid.ts';
import { lakesOf } from './lakes.ts';

/** The one sea of the coastline whose surface is not at 0 m. */
const CASPIAN = { south: 36, north: 48, west: 46, east: 55, levelM: -28 };

function unpackCoast({ south, west }: Corner): Coast {
  const inCaspian = south >= CASPIAN.south && south < CASPIAN.north && west >= CASPIAN.west && west < CASPIAN.east;
  const seaLevelM = inCaspian ? CASPIAN.levelM : 0;
  const key = cellKey(south, west);
  return { classes: unpackMask(packedBlock('coast.bin', key)), seaLevelM, lakes: lakesOf(key) };
}

/** The share of a cell that the coastline has as land. */
export function landShare({ classes }: Coast): number {
  if (typeof classes === 'number') return classes === COAST.sea ? 0 : 1;
  let land = 0;
  for (let at = 0; at < classes.length; at++) if (classes[at] !== COAST.sea) land++;
  return land / classes.length;
}

const recent = new LRUCache<number, Coast>({ max: 256 });

export function coastOf(corner: Corner): Coast {
  const key = cellKey(corner.south, corner.west);
  const coast = recent.get(key) ?? unpackCoast(corner);
  recent.set(key, coast);
  return coast;
}

/** The `COAST` class anywhere on Earth. */
export function coastAt(lat: number, lon: number): number {
  const corner = cornerOf(clamp(lat, -90, 90), lon);
  return coastClass(coastOf(corner), corner.south + 1 - lat, lon - Math.floor(lon));
}

/** No dry land lies this low: the shore of the Dead Sea is at about −440 m. */
export const LOWEST_LAND_M = -500;

/** The coastline's error, in degrees of latitude. */
const SHORE_DEG = 0.0125;

/**
 * Raises the sea bed to the sea's surface. Near the coastline, which may be wrong, low ground is sea bed if the grid is
 * seen to hold depths, and land if the grid has a level sea.
 */
export function flood(grid: Grid, corner: Corner, coast: Coast): void {
  const { columns, heights } = grid;
  const { seaLevelM } = coast;
  const dry = coast.classes === COAST.inland || coast.classes === COAST.coastal;
  if (dry && grid.rowsPerDeg >= COAST_SIZE / 2) return;
  const classAt = (at: number, offLat = 0, offLon = 0): number => {
    const lat = latOfRow(grid, Math.floor(at / columns)) + offLat;
    const lon = lonOfColumn(grid, at % columns) + offLon;
    const [southDeg, eastDeg] = [corner.south + 1 - lat, lon - corner.west];
    const inCell = southDeg >= 0 && southDeg <= 1 && eastDeg >= 0 && eastDeg <= 1;
    return inCell ? coastClass(coast, southDeg, eastDeg) : coastAt(lat, lon);
  };
  const lonDeg = SHORE_DEG / Math.max(0.1, Math.cos(corner.south * RAD_PER_DEG));
  const standsOut = (at: number): boolean => heights[at] > seaLevelM;
  const isOffshore = (at: number): boolean =>
    ![at - columns, at, at + columns].some((other) => [other - 1, other, other + 1].some(standsOut)) &&
    [-1, 1].every((side) => classAt(at, side * SHORE_DEG) === COAST.sea && classAt(at, 0, side * lonDeg) === COAST.sea);

  let [level, deep] = [0, 0];
  const isLow = (at: number): boolean => heights[at] < seaLevelM && heights[at] > VOID;
  for (let at = 0; at < heights.length; at++) {
    if (heights[at] === seaLevelM) level++;
    else if (isLow(at) && classAt(at) === COAST.sea) deep++;
  }
  const holdsDepths = deep > level;
  for (let at = 0; at < heights.length; at++) {
    if (!isLow(at)) continue;
    const kind = classAt(at);
    const isSeaBed = holdsDepths ? kind >= COAST.shore : kind === COAST.sea && isOffshore(at);
    if (isSeaBed || heights[at] < LOWEST_LAND_M) heights[at] = seaLevelM;
  }
}
