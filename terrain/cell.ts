import type { Bounds } from '../common/geo.ts';
import { wrap180 } from '../common/numbers.ts';
import type { Grid } from './grid.ts';
import type { ZoneCode } from './types.ts';

/** The south-west corner of a one-degree square, with −180 ≤ west < 180. */
export interface Corner {
  south: number;
  west: number;
}

/** A grid with room for its height pyramid and its summits, which the first thread to need them fills in. */
export interface IndexedGrid extends Grid {
  index: SharedArrayBuffer;
}

/** Whose edge counts where two tiles meet: the lower rank's. */
export const RANK = { fullTile: 0, tileWithoutSouthAndEast: 1, coarse: 2 } as const;

/** What the coastline says of a place. `coastal` is within 50 km of the sea, `shore` within the coastline's error. */
export const COAST = { inland: 0, coastal: 1, shore: 2, sea: 3 } as const;

/** The side of a cell's coast mask, in pixels. */
export const COAST_SIZE = 240;

export interface Mask {
  /** A class for each pixel, north row first, or one class for the whole cell. */
  classes: Uint8Array | number;
}

/** Each class holds the number of a lake above its lowest `LAKE_SHIFT` bits, and in them a `COAST` class for that lake. */
export interface Lakes extends Mask {
  /** Of each lake's surface, by its number. */
  levelsM: number[];
}

export const LAKE_SHIFT = 2;

/** Its classes are those of `COAST`. Lakes are land in them, since a lake needs terrain and is not at the sea's level. */
export interface Coast extends Mask {
  seaLevelM: number;
  /** Only in a cell within 50 km of a large lake. */
  lakes?: Lakes;
}

/** All that is known of the ground in a one-degree square. */
export interface Cell extends Corner {
  /** Covers the whole cell, with nodes on its edges and no voids. */
  tile: IndexedGrid;
  rank: (typeof RANK)[keyof typeof RANK];
  /** Grids that lie over the tile wherever they have data, best first. */
  patches: IndexedGrid[];
  coast: Coast;
}

export function cellKey(south: number, west: number): number {
  return (south + 90) * 360 + wrap180(west) + 180;
}

export function cornerOf(lat: number, lon: number): Corner {
  return { south: Math.min(Math.floor(lat), 89), west: wrap180(Math.floor(lon)) };
}

export function cellBounds({ south, west }: Corner): Bounds {
  return { south, north: south + 1, west, east: west + 1 };
}

/** The name that SRTM gives a cell, such as N49E020. */
export function cellName({ south, west }: Corner): string {
  const lat = String(Math.abs(south)).padStart(2, '0');
  const lon = String(Math.abs(west)).padStart(3, '0');
  return `${south < 0 ? 'S' : 'N'}${lat}${west < 0 ? 'W' : 'E'}${lon}`;
}

/** The cell in a name such as N49E020.hgt, n49_e020_3arc.hgt or Copernicus_DSM_COG_30_N49_00_E020_00_DEM. */
export function cornerInName(name: string): Corner | undefined {
  const match = /([NS])(\d\d)(?:_00)?[_-]?([EW])(\d\d\d)(?!\d)/i.exec(name);
  if (!match) return undefined;
  const south = /s/i.test(match[1]) ? 0 - Number(match[2]) : Number(match[2]);
  const west = /w/i.test(match[3]) ? 0 - Number(match[4]) : Number(match[4]);
  return south >= -90 && south < 90 && west >= -180 && west < 180 ? { south, west } : undefined;
}

/** The class at a place given in degrees south and east of the cell's north-west corner. */
export function coastClass({ classes }: Mask, southDeg: number, eastDeg: number): number {
  if (typeof classes === 'number') return classes;
  const row = Math.max(0, Math.min((southDeg * COAST_SIZE) | 0, COAST_SIZE - 1));
  const column = Math.max(0, Math.min((eastDeg * COAST_SIZE) | 0, COAST_SIZE - 1));
  return classes[row * COAST_SIZE + column];
}

/** P.452 §3.2.1: coastal land lies within 50 km of zone B, and less than this above its water. */
const COASTAL_BELOW_M = 100;

/** The coastline is coarse, so heights have the last word: ground off the sea's level is land, and a level shore is sea. */
export function zoneOf(coastClass: number, heightM: number, seaLevelM: number): ZoneCode {
  if (coastClass === COAST.inland || heightM >= COASTAL_BELOW_M) return 2;
  if (coastClass === COAST.sea) return heightM <= 0 && heightM >= seaLevelM ? 3 : 1;
  return coastClass === COAST.shore && heightM === seaLevelM ? 3 : 1;
}

/** A lake's level changes with the years, and elevation models differ on it by a few metres. */
const LAKE_LEVEL_ERROR_M = 5;

/** All within a lake's outline is water, as is the ground just outside it that does not rise above the lake. */
export function lakeZoneOf(lakeClass: number, heightM: number, levelsM: number[]): ZoneCode {
  const kind = lakeClass & ((1 << LAKE_SHIFT) - 1);
  if (kind === COAST.inland) return 2;
  if (kind === COAST.sea) return 3;
  const aboveLakeM = heightM - levelsM[lakeClass >> LAKE_SHIFT];
  if (kind === COAST.shore && aboveLakeM <= LAKE_LEVEL_ERROR_M) return 3;
  return aboveLakeM < COASTAL_BELOW_M ? 1 : 2;
}
