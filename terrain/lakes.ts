import type { Lakes } from './cell.ts';
import { packedBlock, unpackMask } from './embedded.ts';

/** The first block of lakes.bin, as JSON. A mask for each of the cells follows it. */
export interface LakeIndex {
  levelsM: number[];
  cellKeys: number[];
}

let index: LakeIndex | undefined;

/** The large lakes in a cell or within 50 km of it, if any. */
export function lakesOf(cellKey: number): Lakes | undefined {
  index ??= JSON.parse(packedBlock('lakes.bin', 0).toString()) as LakeIndex;
  const at = index.cellKeys.indexOf(cellKey);
  return at < 0 ? undefined : { classes: unpackMask(packedBlock('lakes.bin', at + 1)), levelsM: index.levelsM };
}
