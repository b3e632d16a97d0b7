import { encode, type Grid } from '../../sweep/grid.ts';
import { encodeStrip } from './kernel.ts';
import type { Scanner } from './scanner.ts';

/** The spokes of a strip: enough for runs of nodes along a row, and few enough to stay in the processor's cache. */
export const STRIP_SPOKES = 16;

/**
 * Altitudes along the radials of some neighbouring spokes, on all four sides, on their way into a grid. Filling the
 * grid one radial at a time would touch a new line of the cache at nearly every node.
 */
export class Strip {
  private readonly rows: Float32Array[];
  private readonly runs: Int32Array;
  private readonly codes: Uint16Array;
  private readonly grid: Grid;
  private readonly radiusCells: number;
  private readonly stepsPerCell: number;

  /** The grid's frame is centred on the site. */
  constructor(grid: Grid, radiusKm: number, { scratch, stepKm, radial }: Scanner) {
    this.grid = grid;
    this.radiusCells = radiusKm / grid.frame.cellKm;
    this.stepsPerCell = grid.frame.cellKm / stepKm;
    this.rows = Array.from({ length: 4 * STRIP_SPOKES }, () => scratch.take(Float32Array, radial.count + 1));
    const outs = Math.ceil(this.radiusCells) + 1;
    this.runs = scratch.take(Int32Array, 2 * outs);
    this.codes = scratch.take(Uint16Array, 4 * outs * (STRIP_SPOKES + 1));
  }

  /** The altitudes along one radial, for the caller to fill in. `spoke` counts from the strip's first. */
  row(spoke: number, side: number): Float32Array {
    return this.rows[4 * spoke + side];
  }

  /** Gives each node of spokes `first` up to `end` the value on its radial. `Spoke` says which nodes those are. */
  fill(first: number, end: number): void {
    const { rows, runs, codes, grid } = this;
    const { origin, columns } = grid.frame;
    const centre = origin[1] * columns + origin[0];
    if (first === 0) grid.codes[centre] = encode(grid, rows[0][0]);
    const [at, stride] = [rows[0].byteOffset, (rows[1].byteOffset - rows[0].byteOffset) / 4];
    const outs = encodeStrip(
      at,
      stride,
      runs.byteOffset,
      codes.byteOffset,
      first,
      end,
      this.radiusCells,
      this.stepsPerCell,
    );
    copyRuns(codes, runs, outs, grid.codes, centre | 0, columns | 0);
  }
}

function copyRuns(
  codes: Uint16Array,
  runs: Int32Array,
  outs: number,
  nodes: Uint16Array,
  centre: number,
  columns: number,
): void {
  for (let out = 1, at = 0; out <= outs; out++) {
    const from = runs[2 * out];
    const end = (Math.imul(out, columns) + runs[2 * out + 1]) | 0;
    let east = (out - Math.imul(from, columns)) | 0;
    for (let north = (Math.imul(out, columns) + from) | 0; north < end; north++, east -= columns, at += 4) {
      nodes[centre + north] = codes[at];
      nodes[centre + east] = codes[at + 1];
      nodes[centre - north] = codes[at + 2];
      nodes[centre - east] = codes[at + 3];
    }
  }
}
