import { LRUCache } from 'lru-cache';
import { clamp, RAD_PER_DEG } from '../common/numbers.ts';
import { COAST, COAST_SIZE, type Coast, type Corner, cellKey, coastClass, cornerOf } from './cell.ts';
import { packedBlock } from './embedded.ts';
import { type Grid, latOfRow, lonOfColumn, VOID } from './grid.ts';

/** The one sea of the coastline whose surface is not at 0 m. */
const CASPIAN = { south: 36, north: 48, west: 46, east: 55, levelM: -28 };

function unpackCoast({ south, west }: Corner): Coast {
  const inCaspian = south >= CASPIAN.south && south < CASPIAN.north && west >= CASPIAN.west && west < CASPIAN.east;
  const seaLevelM = inCaspian ? CASPIAN.levelM : 0;
  const bytes = packedBlock('coast.bin', cellKey(south, west));
  if (bytes.length === 1) return { classes: bytes[0], seaLevelM };
  // The mask is kept as runs: pairs of a class and a length, each row after the first as its change from the row above.
  const classes = new Uint8Array(new SharedArrayBuffer(COAST_SIZE ** 2));
  for (let i = 0, at = 0; i < bytes.length; at += bytes[i + 1], i += 2) {
    if (bytes[i] !== 0) classes.fill(bytes[i], at, at + bytes[i + 1]);
  }
  for (let at = COAST_SIZE; at < classes.length; at++) classes[at] ^= classes[at - COAST_SIZE];
  return { classes, seaLevelM };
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
