import type { Path } from './path.ts';

/** A row holds a length and its four terms, then d_tm and d_lm and their two. */
const ROW = 9;

/** Keeps the terms of a `Path` that depend only on distances, by point. Radials from one site mostly share them. */
export class LengthTerms {
  private rows = new Float64Array(0);

  reserve(count: number): void {
    if (this.rows.length < ROW * count) this.rows = new Float64Array(2 * ROW * count).fill(NaN);
  }

  /** Does as `path.setLength`. */
  setLength(path: Path, point: number, lengthKm: number): void {
    const { rows } = this;
    const row = ROW * point;
    if (rows[row] !== lengthKm) this.keepLength(path, row, lengthKm);
    path.lengthKm = lengthKm;
    path.lnLength = rows[row + 1];
    path.ductLength = rows[row + 2];
    path.steepening = rows[row + 3];
    path.shortness = rows[row + 4];
  }

  /** Does as `path.setLand`. */
  setLand(path: Path, point: number, landKm: number, inlandKm: number): void {
    // Over the sea neither stretch grows.
    if (landKm === path.landKm && inlandKm === path.inlandKm) return;
    const { rows } = this;
    const row = ROW * point;
    if (rows[row + 5] !== landKm || rows[row + 6] !== inlandKm) this.keepLand(path, row, landKm, inlandKm);
    path.landKm = landKm;
    path.inlandKm = inlandKm;
    path.inlandness = rows[row + 7];
    path.lnLandFactor = rows[row + 8];
  }

  private keepLength(path: Path, row: number, lengthKm: number): void {
    const { rows } = this;
    path.setLength(lengthKm);
    rows[row] = lengthKm;
    rows[row + 1] = path.lnLength;
    rows[row + 2] = path.ductLength;
    rows[row + 3] = path.steepening;
    rows[row + 4] = path.shortness;
  }

  private keepLand(path: Path, row: number, landKm: number, inlandKm: number): void {
    const { rows } = this;
    path.setLand(landKm, inlandKm);
    rows[row + 5] = landKm;
    rows[row + 6] = inlandKm;
    rows[row + 7] = path.inlandness;
    rows[row + 8] = path.lnLandFactor;
  }
}
