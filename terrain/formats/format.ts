import type { System } from '../../common/crs/index.ts';
import { InputError } from '../../common/errors.ts';
import { about, type Phrase, say } from '../../messages/values.ts';
import type { Corner } from '../cell.ts';
import { HIGHEST_M, isHeight } from '../grid.ts';
import type { Piece } from '../sources/source.ts';
import type { Stored } from './stored.ts';

interface DemFile {
  name: string;
  /** Known to include trees and roofs. */
  surfaceModel: boolean;
  /** What had to be assumed about it. */
  notes?: Phrase[];
  /** The EPSG code that the user gave, if it was needed. */
  givenCrs?: string;
}

/** A file that holds exactly one cell, on nodes that lie on its edges. */
export interface TileFile extends DemFile {
  corner: Corner;
  measure(): Promise<{ rows: number; bytes: number }>;
  /** `passing` says that the heights will not be kept. */
  read(use: { passing: boolean }): Promise<Piece>;
}

/** A rectangle of pixels; the ends are not part of it. Only every `stride`th row and column is wanted. */
export interface Window {
  left: number;
  top: number;
  right: number;
  bottom: number;
  stride: number;
}

export type Projection = Pick<System, 'id' | 'forward' | 'inverse'>;

/** The centre of the pixel in column i and row j is at x = a + b i + c j, y = d + e i + f j. */
export type Transform = [a: number, b: number, c: number, d: number, e: number, f: number];

/** Any other file: pixels that are read by window. */
export interface RasterFile extends DemFile {
  width: number;
  height: number;
  /** None if x and y are longitude and latitude on WGS 84. */
  projection?: Projection;
  transform: Transform;
  /** Its heights fit in 16 bits. */
  wholeMetres?: boolean;
  /** Metres, NaN for no data, row by row. The window lies within the file. */
  readWindow(window: Window): Promise<Float32Array>;
}

export interface Format {
  recognises(head: Buffer, file: Stored): boolean;
  open(file: Stored): Promise<TileFile | RasterFile>;
}

export function windowSize({ left, top, right, bottom, stride }: Window): { columns: number; rows: number } {
  return { columns: Math.ceil((right - left) / stride), rows: Math.ceil((bottom - top) / stride) };
}

/** How a file's values become metres. */
export interface Coding {
  noData: number | undefined;
  scale: number;
  offset: number;
}

const HIGH_MARKS = new Set([9999, 32767, 65535, 99999, 999999]);

/** Turns values into metres in place, and into NaN those that mark a void, whether the file declares them or not. */
export function toMetres(values: Float32Array, { noData, scale, offset }: Coding, name: string): Float32Array {
  const declared = Math.fround(noData ?? Number.NaN);
  let tooHigh = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const heightM = value * scale + offset;
    const isMark = value === declared || value === -999 || value === -9999 || value === -32767 || value === -32768;
    if (!isMark && isHeight(heightM)) values[at] = heightM;
    else {
      values[at] = Number.NaN;
      if (!isMark && heightM > HIGHEST_M && value < 1e6 && !HIGH_MARKS.has(value)) tooHigh++;
    }
  }
  if (tooHigh > values.length / 100) {
    throw new InputError(about(name, say('dem.too-high', { most: HIGHEST_M })));
  }
  return values;
}

/** A file does not say whether it includes trees and roofs, but its name often does. */
export const SURFACE_MODEL = /srtm|nasadem|copernicus|cop-?dem|glo[-_]?[39]0|dsm|ast(er|gtm)|aw3d|eu[-_]?dem/i;
