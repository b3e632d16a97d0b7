import { COAST, COAST_SIZE, type Coast, type Corner, cellKey, coastClass } from './cell.ts';
import { packedBlock } from './embedded.ts';
import { type Grid, latOfRow, lonOfColumn } from './grid.ts';

/** The one sea of the coastline whose surface is not at 0 m. */
const CASPIAN = { south: 36, north: 48, west: 46, east: 55, levelM: -28 };

export function coastOf({ south, west }: Corner): Coast {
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

/**
 * Raises the sea bed to the sea's surface. Low land keeps its height, even on the shore, unless the grid is seen to
 * hold depths: there the coastline's error could leave a strip of sea bed.
 */
export function flood(grid: Grid, corner: Corner, coast: Coast): void {
  const { classes, seaLevelM } = coast;
  if (classes === COAST.inland || classes === COAST.coastal) return;
  const { rows, columns, heights } = grid;
  const lowShore: number[] = [];
  let [level, deep] = [0, 0];
  for (let row = 0, at = 0; row < rows; row++) {
    const southDeg = corner.south + 1 - latOfRow(grid, row);
    for (let column = 0; column < columns; column++, at++) {
      if (heights[at] === seaLevelM) level++;
      if (!(heights[at] < seaLevelM)) continue;
      const kind = coastClass(coast, southDeg, lonOfColumn(grid, column) - corner.west);
      if (kind === COAST.shore) lowShore.push(at);
      if (kind !== COAST.sea) continue;
      heights[at] = seaLevelM;
      deep++;
    }
  }
  if (deep > level) for (const at of lowShore) heights[at] = seaLevelM;
}
