/** A column that the user names for one end of a hop tells which is meant for the other. */
import { wordsOf } from './headings.ts';

const MARKS = [
  ['a', 'z'],
  ['1', '2'],
  ['a', 'b'],
  ['tx', 'rx'],
  ['near', 'far'],
  ['from', 'to'],
  ['start', 'end'],
  ['local', 'remote'],
  ['transmit', 'receive'],
  ['transmitter', 'receiver'],
  ['origin', 'destination'],
  ['origen', 'destino'],
  ['source', 'target'],
];

/** The two ends cannot have one value of these. */
const OF_ONE_END = /^(id|name|lat|lon|position|.*[fF]requency|azimuth|elevation|downtilt|altitude|ground)$/;

/** The column whose heading differs only in its mark, as "Mast B" does from "Mast A". */
function twinOf(column: number, keys: string[]): number {
  const key = keys[column];
  const twins = MARKS.flatMap(([near, far]) =>
    [...key.matchAll(new RegExp(near, 'g'))].map(
      ({ index }) => key.slice(0, index) + far + key.slice(index + near.length),
    ),
  );
  // An unmarked heading may be the near end's, as "Mast" is beside "Mast 2".
  const marked = key ? MARKS.flatMap(([, far]) => [key + far, far + key]) : [];
  return [...twins, ...marked].map((twin) => keys.indexOf(twin)).find((index) => index >= 0) ?? -1;
}

/**
 * The far end's columns for a field that was given `indices`, or undefined to leave them as they were recognised.
 * `onlyFar` says that the far end had a column and the near end none, so that the user has just made up the pair.
 */
export function farColumns(
  field: string,
  indices: number[],
  headers: string[],
  onlyFar: boolean,
): number[] | undefined {
  if (indices.length === 0) return /^(lat|lon|position|.*[fF]requency)$/.test(field) ? undefined : [];
  const words = headers.map(wordsOf);
  const keys = words.map((one) => one.join(''));
  const twins = indices.map((column) => twinOf(column, keys));
  if (twins.every((twin) => twin >= 0)) return twins;
  const isMarked = words[indices[0]].some((word) => MARKS.some(([near]) => word === near));
  return OF_ONE_END.test(field) || isMarked || onlyFar ? undefined : indices;
}
