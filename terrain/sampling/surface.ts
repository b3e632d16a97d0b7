import { wrap180 } from '../../common/numbers.ts';
import { type Cell, cellKey, RANK } from '../cell.ts';
import { type Grid, gridHeightM, latOfRow, lonOfColumn } from '../grid.ts';

/** A place nearer than this to a whole degree (0.1 mm) is on the edge of its cell. */
export const EDGE_DEG = 1e-9;

/** The bilinear weight that the last node of a file has at the outer corner of its pixel. */
const FRINGE_WEIGHT = 0.25;

/** The height in the outer half pixel of the patches, from those of the nodes around it that have data; else NaN. */
function fringeHeightM(patches: readonly Grid[], lat: number, lon: number): number {
  let weights = 0;
  let sum = 0;
  for (const { north, west, rowsPerDeg, columnsPerDeg, rows, columns, heights } of patches) {
    const y = (north - lat) * rowsPerDeg;
    const x = (lon - west) * columnsPerDeg;
    for (let row = Math.max(0, Math.floor(y)); row < y + 1 && row < rows; row++) {
      for (let column = Math.max(0, Math.floor(x)); column < x + 1 && column < columns; column++) {
        const heightM = heights[row * columns + column];
        if (Number.isNaN(heightM)) continue;
        const weight = (1 - Math.abs(y - row)) * (1 - Math.abs(x - column));
        weights += weight;
        sum += weight * heightM;
      }
    }
  }
  return weights >= FRINGE_WEIGHT ? sum / weights : Number.NaN;
}

/** The height from the first patch that has one, or NaN where the tile shows. */
export function patchHeightM(cell: Cell, lat: number, lon: number): number {
  for (const patch of cell.patches) {
    const heightM = gridHeightM(patch, lat, lon);
    if (!Number.isNaN(heightM)) return heightM;
  }
  // The coarse relief must not show through the crack between two files that meet.
  return cell.rank === RANK.coarse ? fringeHeightM(cell.patches, lat, lon) : Number.NaN;
}

/** The patch that `patchHeightM` takes a place from, or −1. */
export function patchAt(cell: Cell, lat: number, lon: number): number {
  if (Number.isNaN(patchHeightM(cell, lat, lon))) return -1;
  const whole = cell.patches.findIndex((patch) => !Number.isNaN(gridHeightM(patch, lat, lon)));
  if (whole >= 0) return whole;
  return Math.max(
    0,
    cell.patches.findIndex((patch) => !Number.isNaN(fringeHeightM([patch], lat, lon))),
  );
}

/** A longitude moved by whole turns to lie at the cell. */
export function lonAt(cell: Cell, lon: number): number {
  return lon - 360 * Math.round((lon - cell.west) / 360);
}

/** Inside the cell, and on none of its edges. */
function isWithin({ south, west }: Cell, lat: number, lon: number): boolean {
  const clearDeg = 0.5 - 2 * EDGE_DEG;
  return Math.abs(lat - south - 0.5) < clearDeg && Math.abs(lon - west - 0.5) < clearDeg;
}

function tileHeightM(cell: Cell, lat: number, lon: number): number {
  const { south, west } = cell;
  const inside = Math.min(Math.max(lonAt(cell, lon), west), west + 1);
  return gridHeightM(cell.tile, Math.min(Math.max(lat, south), south + 1), inside);
}

/**
 * The ground over a set of cells, with no seam. Neighbouring tiles may differ on their common edge, in its heights or
 * in its number of nodes, so each edge has one owner, and the other tile's last interval leads up to it.
 */
export class Surface {
  readonly #cells = new Map<number, Cell>();
  /** The last owner found: the next place usually lies in it too. */
  #recent: Cell | undefined;

  constructor(cells: readonly Cell[]) {
    for (const cell of cells) this.#cells.set(cellKey(cell.south, cell.west), cell);
  }

  cell(south: number, west: number): Cell | undefined {
    return this.#cells.get(cellKey(south, west));
  }

  /** The cell that holds a place. On an edge it is the best of those that meet there, and then the south-eastern. */
  owner(lat: number, lon: number): Cell | undefined {
    if (this.#recent && isWithin(this.#recent, lat, lon)) return this.#recent;
    let best: Cell | undefined;
    for (let south = Math.floor(lat - EDGE_DEG); south <= lat + EDGE_DEG; south++) {
      for (let west = Math.floor(lon + EDGE_DEG); west + 1 > lon - EDGE_DEG; west--) {
        const cell = this.cell(south, west);
        if (cell && (!best || cell.rank < best.rank)) best = cell;
      }
    }
    this.#recent = best;
    return best;
  }

  cellAt(lat: number, lon: number): Cell {
    const cell = Math.abs(lat) <= 90 && Math.abs(lon) < 1e6 ? this.owner(lat, lon) : undefined;
    if (!cell) throw new RangeError(`No terrain is loaded at ${lat.toFixed(4)}, ${wrap180(lon).toFixed(4)}.`);
    return cell;
  }

  heightIn(cell: Cell, lat: number, anyLon: number): number {
    const lon = lonAt(cell, anyLon);
    if (cell.patches.length > 0) {
      const heightM = patchHeightM(cell, lat, lon);
      if (!Number.isNaN(heightM)) return heightM;
    }
    const { tile } = cell;
    const y = (tile.north - lat) * tile.rowsPerDeg;
    const x = (lon - tile.west) * tile.columnsPerDeg;
    const interior = y >= 1 && y < tile.rows - 2 && x >= 1 && x < tile.columns - 2;
    if (interior || cell.rank === RANK.coarse) return tileHeightM(cell, lat, lon);

    const row = Math.max(0, Math.min(Math.floor(y), tile.rows - 2));
    const upperM = this.#alongRow(cell, latOfRow(tile, row), lon);
    return upperM + (y - row) * (this.#alongRow(cell, latOfRow(tile, row + 1), lon) - upperM);
  }

  /** Linear between the nodes of whichever tile owns the row, each taken from whichever tile owns the node. */
  #alongRow(cell: Cell, lat: number, lon: number): number {
    const { tile } = this.owner(lat, cell.west + 0.5) ?? cell;
    const x = (lon - tile.west) * tile.columnsPerDeg;
    const column = Math.max(0, Math.min(Math.floor(x), tile.columns - 2));
    const westM = this.#node(lat, lonOfColumn(tile, column));
    return westM + (x - column) * (this.#node(lat, lonOfColumn(tile, column + 1)) - westM);
  }

  #node(lat: number, lon: number): number {
    // Rounding to the precision of the nodes removes the error of finding one by its latitude and longitude.
    return Math.fround(Math.round(tileHeightM(this.cellAt(lat, lon), lat, lon) * 2 ** 20) / 2 ** 20);
  }
}
