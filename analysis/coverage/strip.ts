import { ALTITUDES, type Grid } from '../field/grid.ts';

/** Above this the lowest visible altitude is of no use to an aircraft, and is left out. */
export const CEILING_M = 30_000;
const TOP_M = ALTITUDES.zero;
const CODES_PER_M = -1 / ALTITUDES.step;
/** The spokes of a strip: enough for runs of nodes along a row, and few enough to stay in the processor's cache. */
export const STRIP_SPOKES = 16;

/**
 * Altitudes along the radials of some neighbouring spokes, on all four sides, on their way into a grid. Filling the
 * grid one radial at a time would touch a new line of the cache at nearly every node.
 */
export class Strip {
  private readonly altitudesM: Float64Array;
  private readonly rows: Float64Array[];
  private readonly points: number;
  private readonly grid: Grid;
  private readonly half: number;
  private readonly radiusCells: number;
  private readonly stepsPerCell: number;

  /** The grid's frame is centred on the site. */
  constructor(grid: Grid, radiusKm: number, stepKm: number, points: number) {
    this.grid = grid;
    this.points = points;
    this.radiusCells = radiusKm / grid.frame.cellKm;
    this.half = Math.ceil(this.radiusCells) | 0;
    this.stepsPerCell = grid.frame.cellKm / stepKm;
    this.altitudesM = new Float64Array(4 * STRIP_SPOKES * points);
    this.rows = Array.from({ length: 4 * STRIP_SPOKES }, (_, i) =>
      this.altitudesM.subarray(i * points, (i + 1) * points),
    );
  }

  /** The altitudes along one radial, for the caller to fill in. `spoke` counts from the strip's first. */
  row(spoke: number, side: number): Float64Array {
    return this.rows[4 * spoke + side];
  }

  /** Gives each node of spokes `first` up to `end` the value on its radial. `Spoke` says which nodes those are. */
  fill(first: number, end: number): void {
    const { half, radiusCells } = this;
    const { codes, frame } = this.grid;
    const centre = (frame.origin[1] * frame.columns + frame.origin[0]) | 0;
    if (first === 0) codes[centre] = codeAt(this.altitudesM, 0, 0);
    for (let out = 1; out <= radiusCells; out++) {
      const widest = Math.floor(Math.sqrt(radiusCells * radiusCells - out * out));
      const from = Math.max(-widest, Math.ceil(((first - half + 0.5) * out) / half));
      const to = Math.min(widest + 1, Math.ceil(((end - half + 0.5) * out) / half));
      this.fillAcross(centre, first, out, from | 0, to | 0);
    }
  }

  private fillAcross(centre: number, first: number, out: number, from: number, to: number): void {
    const { altitudesM, half, points, stepsPerCell } = this;
    const { codes } = this.grid;
    const columns = this.grid.frame.columns | 0;
    const spokesPerCell = half / out;
    // The last term settles a node half-way between two spokes as whole numbers would.
    const spokeAhead = half - 0.5 - first + 1e-7;
    for (let aside = from; aside < to; aside++) {
      const position = Math.sqrt(out * out + aside * aside) * stepsPerCell;
      const share = position - (position | 0);
      const at = (Math.imul((aside * spokesPerCell + spokeAhead) | 0, 4 * points) + (position | 0)) | 0;
      const north = (Math.imul(out, columns) + aside) | 0;
      const east = (out - Math.imul(aside, columns)) | 0;
      codes[centre + north] = codeAt(altitudesM, at, share);
      codes[centre + east] = codeAt(altitudesM, at + points, share);
      codes[centre - north] = codeAt(altitudesM, at + 2 * points, share);
      codes[centre - east] = codeAt(altitudesM, at + 3 * points, share);
    }
  }
}

/** `encode(ALTITUDES, …)` of a value between two points, without its division. */
function codeAt(altitudesM: Float64Array, at: number, share: number): number {
  const altitudeM = altitudesM[at] + share * (altitudesM[at + 1] - altitudesM[at]);
  if (altitudeM > CEILING_M) return 0;
  const code = Math.ceil((TOP_M - altitudeM) * CODES_PER_M) | 0;
  return code > 0xffff ? 0xffff : code;
}
