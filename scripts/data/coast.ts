import type { Position } from 'geojson';
import { COAST } from '../../terrain/cell.ts';
import { COASTAL_KM, packBand, paint, SHORE_KM, spansByRow, WIDTH } from './mask.ts';
import { writePack } from './pack.ts';

/** For each row of the world's mask, the stretches of sea as pairs of a first and an end column. */
function seaByRow(land: Position[][][]): number[][] {
  return spansByRow(land).map((row) => {
    const sea = [];
    let reached = 0;
    for (const [first, end] of [...row.sort((a, b) => a[0] - b[0]), [WIDTH, WIDTH]]) {
      if (first > reached) sea.push(reached, first);
      reached = Math.max(reached, end);
    }
    return sea;
  });
}

/** `land` is cut at the antimeridian. */
export function makeCoast(land: Position[][][]): void {
  const sea = seaByRow(land);
  const paintRow = (line: Uint8Array, row: number): void => {
    paint(line, row, sea, COASTAL_KM, COAST.coastal);
    paint(line, row, sea, SHORE_KM, COAST.shore);
    paint(line, row, sea, 0, COAST.sea);
  };
  const blocks = [];
  for (let south = -90; south < 90; south++) blocks.push(...packBand(south, paintRow));
  writePack('coast.bin', blocks);
}
