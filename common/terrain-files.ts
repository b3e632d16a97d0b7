import type { Note } from '../messages/notes.ts';
import { degrees, joined, metres, place, say, type Value } from '../messages/values.ts';
import type { Bounds } from './geo.ts';
import { maxOf, minOf } from './numbers.ts';

/** Two layers that stand in the order beside the added files: all of `--dem`, and the downloaded and built-in terrain. */
export const GIVEN = 'dem';
export const STANDARD = 'standard';

export interface AddedTerrainFile {
  id: string;
  name: string;
  /** Between its heights, from north to south. Of its finest part, if it has several. */
  spacingM?: number;
  bounds: Bounds[];
  /** The EPSG code that was given for it. */
  crs?: string;
  /** What had to be assumed about it. */
  notes: Note[];
  /** Why it cannot be read. It is then left out of the terrain. */
  problem?: Value;
}

/** The elevation files of a data folder. */
export interface TerrainFiles {
  /** Changes when the terrain that they make does. */
  stamp: string;
  /** Best first: the ids of the files, `STANDARD`, and `GIVEN` if any paths were. */
  order: string[];
  /** The user chose the order. Otherwise the finer source wins. */
  ownOrder: boolean;
  files: AddedTerrainFile[];
  withdrawn: { id: string; name: string }[];
}

export function spacingWords(spacingM: number): Value {
  return metres(spacingM < 10 ? Number(spacingM.toPrecision(2)) : Math.round(spacingM));
}

export function boundsAround(boxes: Bounds[]): Bounds {
  return {
    south: minOf(boxes, ({ south }) => south),
    north: maxOf(boxes, ({ north }) => north),
    west: minOf(boxes, ({ west }) => west),
    east: maxOf(boxes, ({ east }) => east),
  };
}

/** A file's resolution and extent, or why it has none. */
export function fileWords({ spacingM = 0, bounds, crs, problem }: AddedTerrainFile): Value {
  if (problem) return say('terrain.left-out', { reason: problem });
  const { south, north, west, east } = boundsAround(bounds);
  const decimals = north - south < 0.1 ? 3 : 2;
  const [from, to] = [place({ lat: south, lon: west }, decimals), place({ lat: north, lon: east }, decimals)];
  const spacing = spacingWords(spacingM);
  const cover =
    east - west < 360
      ? say('terrain.file-cover', { spacing, from, to })
      : say('terrain.file-band', { spacing, south: degrees(south, decimals), north: degrees(north, decimals) });
  return joined([cover, crs ?? ''], ' · ');
}
