import type { Corner } from '../cell.ts';
import type { Piece } from '../sources/source.ts';
import type { Stored } from './stored.ts';

interface DemFile {
  name: string;
  /** Known to include trees and roofs. */
  surfaceModel: boolean;
}

/** A file that holds exactly one cell, on nodes that lie on its edges. */
export interface TileFile extends DemFile {
  corner: Corner;
  measure(): Promise<{ rows: number; bytes: number }>;
  read(): Promise<Piece>;
}

/** A rectangle of pixels; the ends are not part of it. Only every `stride`th row and column is wanted. */
export interface Window {
  left: number;
  top: number;
  right: number;
  bottom: number;
  stride: number;
}

/** Between WGS 84 and the coordinates of a file. */
export interface Projection {
  /** Equal for files in the same system. */
  id: string;
  /** `[lon, lat]` to `[x, y]`. */
  forward(place: number[]): number[];
  inverse(point: number[]): number[];
}

/** Any other file: pixels that are read by window. */
export interface RasterFile extends DemFile {
  width: number;
  height: number;
  /** None if x and y are longitude and latitude on WGS 84. */
  projection?: Projection;
  /** The centre of the pixel in column i and row j is at x = a + b i + c j, y = d + e i + f j. */
  transform: [a: number, b: number, c: number, d: number, e: number, f: number];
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
