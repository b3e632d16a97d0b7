import { joinInto } from '../../common/lists.ts';
import { sumOf } from '../../common/numbers.ts';

type Replacer = (key: string, value: unknown) => unknown;

const ITEMS_A_PIECE = 2000;

function* piecesOf(members: object, replacer: Replacer | undefined): Generator<string> {
  let comma = '';
  yield '{';
  for (const [key, value] of Object.entries(members)) {
    if (value === undefined) continue;
    yield `${comma}${JSON.stringify(key)}:`;
    comma = ',';
    if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) {
      yield JSON.stringify(value, replacer);
      continue;
    }
    const items: unknown[] = [];
    yield '[';
    for (const item of value as Iterable<unknown>) {
      if (items.length === ITEMS_A_PIECE) yield `${JSON.stringify(items.splice(0), replacer).slice(1, -1)},`;
      items.push(item);
    }
    yield JSON.stringify(items, replacer).slice(1);
  }
  yield '}';
}

/**
 * The JSON of an object and then `end`, in UTF-8. Its lists may be any iterables, and are written a piece at a time: as
 * one string, a large register would take twice the memory, and might pass the greatest length that a string can have.
 */
export function jsonBytes(members: object, { replacer, end = '' }: { replacer?: Replacer; end?: string }): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = [...Array.from(piecesOf(members, replacer), (text) => encoder.encode(text)), encoder.encode(end)];
  return joinInto(new Uint8Array(sumOf(pieces, ({ length }) => length)), pieces);
}
