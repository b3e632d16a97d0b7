import { M_PER_DEG } from '../../common/earth.ts';
import type { Bounds } from '../../common/geo.ts';
import { RAD_PER_DEG, wrap180 } from '../../common/numbers.ts';
import { type RasterFile, type Transform, type Window, windowSize } from '../formats/format.ts';

/** A file, and the column and row of the mosaic at which it begins. */
interface Member {
  file: RasterFile;
  left: number;
  top: number;
}

/** Files whose pixels lie on one lattice, read as a single picture so that nothing shows where they meet. */
export class Mosaic {
  readonly members: Member[] = [];
  readonly transform: Transform;
  readonly projection: RasterFile['projection'];
  /** The ground that each file covers. */
  readonly extents: Bounds[] = [];
  /** The length of a column's step, near the first file's middle. */
  readonly spacingM: number;

  constructor(first: RasterFile) {
    this.transform = first.transform;
    this.projection = first.projection;
    const [a, b] = [0, 1].map((down) => this.placeOf((first.width - 1) / 2, (first.height - 1) / 2 + down - 0.5));
    this.spacingM = M_PER_DEG * Math.hypot(b[1] - a[1], wrap180(b[0] - a[0]) * Math.cos(a[1] * RAD_PER_DEG));
    this.add(first);
  }

  /** Its pixels are nodes of latitude and longitude, north row first. */
  get isGeographic(): boolean {
    const [, b, c, , e, f] = this.transform;
    return !this.projection && c === 0 && e === 0 && b > 0 && f < 0;
  }

  /** `[lon, lat]` of a column and row. */
  placeOf(column: number, row: number): number[] {
    const [a, b, c, d, e, f] = this.transform;
    const point = [a + b * column + c * row, d + e * column + f * row];
    return this.projection ? this.projection.inverse(point) : point;
  }

  /** The fractional `[column, row]` of a place. */
  pixelOf(lat: number, lon: number): number[] {
    if (this.projection) return this.#pixelOfPoint(this.projection.forward([wrap180(lon), lat]));
    const { west, east } = this.extents[0];
    return this.#pixelOfPoint([lon - 360 * Math.round((lon - (west + east) / 2) / 360), lat]);
  }

  #pixelOfPoint([x, y]: number[]): number[] {
    const [a, b, c, d, e, f] = this.transform;
    const determinant = b * f - c * e;
    return [((x - a) * f - (y - d) * c) / determinant, ((y - d) * b - (x - a) * e) / determinant];
  }

  /** Takes the file in, if its corners fall on this lattice. */
  add(file: RasterFile): boolean {
    if (file.projection?.id !== this.projection?.id) return false;
    const [a, b, c, d, e, f] = file.transform;
    const [left, top] = this.#pixelOfPoint([a, d]).map(Math.round);
    const onLattice = (column: number, row: number): boolean => {
      const [x, y] = this.#pixelOfPoint([a + b * column + c * row, d + e * column + f * row]);
      return Math.abs(x - left - column) + Math.abs(y - top - row) < 0.02;
    };
    if (!(onLattice(0, 0) && onLattice(file.width, 0) && onLattice(0, file.height))) return false;
    this.extents.push(this.#extentOf({ file, left, top }));
    // A geographic lattice repeats with each turn of the Earth, if a whole number of its columns make one.
    const turn = 360 / b;
    const shifts = this.isGeographic && Math.abs(turn - Math.round(turn)) < 0.02 ? [0, -turn, turn] : [0];
    for (const shift of shifts) this.members.push({ file, left: left + Math.round(shift), top });
    return true;
  }

  #extentOf({ file: { width, height }, left, top }: Member): Bounds {
    const [middleLon] = this.placeOf(left + width / 2, top + height / 2);
    const pieces = this.projection ? 6 : 1;
    const box = { south: 90, north: -90, west: Number.POSITIVE_INFINITY, east: Number.NEGATIVE_INFINITY };
    for (let i = 0; i <= pieces; i++) {
      for (let j = 0; j <= pieces; j++) {
        const [anyLon, lat] = this.placeOf(left - 0.5 + (width * i) / pieces, top - 0.5 + (height * j) / pieces);
        if (!Number.isFinite(anyLon + lat)) continue;
        const lon = this.projection ? middleLon + wrap180(anyLon - middleLon) : anyLon;
        box.south = Math.max(-90, Math.min(box.south, lat));
        box.north = Math.min(90, Math.max(box.north, lat));
        box.west = Math.min(box.west, lon);
        box.east = Math.max(box.east, lon);
      }
    }
    if (!this.projection) return box;
    const holds = (lat: number): boolean => {
      const [column, row] = this.pixelOf(lat, middleLon);
      return column > left && column < left + width && row > top && row < top + height;
    };
    if (holds(90)) return { ...box, north: 90, west: -180, east: 180 };
    if (holds(-90)) return { ...box, south: -90, west: -180, east: 180 };
    // An edge is curved, and may bulge between the points tried.
    const bulge = Math.min(0.5, 0.0003 * (box.east - box.west) ** 2);
    return { ...box, south: Math.max(-90, box.south - bulge), north: Math.min(90, box.north + bulge) };
  }

  /** The files that have pixels in the window, each with its part of the window in the mosaic's columns and rows. */
  within(window: Window): { member: Member; part: Window }[] {
    const { left, top, stride } = window;
    const firstWanted = (origin: number, from: number): number =>
      origin + stride * Math.max(0, Math.ceil((from - origin) / stride));
    return this.members.flatMap((member) => {
      const part = {
        left: firstWanted(left, member.left),
        top: firstWanted(top, member.top),
        right: Math.min(window.right, member.left + member.file.width),
        bottom: Math.min(window.bottom, member.top + member.file.height),
        stride,
      };
      return part.left < part.right && part.top < part.bottom ? [{ member, part }] : [];
    });
  }

  /** Fills `heights` with the window, NaN where no file has data. Where files overlap the first wins. */
  async read(window: Window, heights: Float32Array): Promise<Float32Array> {
    const { stride } = window;
    const { columns } = windowSize(window);
    heights.fill(Number.NaN);
    for (const { member, part } of this.within(window)) {
      const values = await member.file.readWindow({
        left: part.left - member.left,
        right: part.right - member.left,
        top: part.top - member.top,
        bottom: part.bottom - member.top,
        stride,
      });
      const size = windowSize(part);
      for (let row = 0, from = 0; row < size.rows; row++) {
        let at = ((part.top - window.top) / stride + row) * columns + (part.left - window.left) / stride;
        for (const end = at + size.columns; at < end; at++, from++) {
          if (Number.isNaN(heights[at])) heights[at] = values[from];
        }
      }
    }
    return heights;
  }
}

export function mosaicsOf(files: RasterFile[]): Mosaic[] {
  const mosaics: Mosaic[] = [];
  for (const file of files) if (!mosaics.some((mosaic) => mosaic.add(file))) mosaics.push(new Mosaic(file));
  return mosaics;
}
