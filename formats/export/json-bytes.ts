import { joinInto } from '../../common/lists.ts';

type Replacer = (key: string, value: unknown) => unknown;

const ITEMS_A_PIECE = 2000;
/** A longer text is written twice, the first time only for its length, so that it is never held twice. */
const MOST_HELD_BYTES = 2 ** 26;

interface JsonOptions {
  replacer?: Replacer;
  end?: string;
  mostHeldBytes?: number;
}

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
 * The JSON of an object and then `end`, in UTF-8. Its lists may be any iterables that can be gone through twice. They are
 * written a piece at a time, since a large register might pass the greatest length that a string can have.
 */
export function jsonBytes(
  members: object,
  { replacer, end = '', mostHeldBytes = MOST_HELD_BYTES }: JsonOptions,
): Uint8Array {
  const encoder = new TextEncoder();
  function* encoded(): Generator<Uint8Array> {
    for (const text of piecesOf(members, replacer)) yield encoder.encode(text);
    yield encoder.encode(end);
  }
  let held: Uint8Array[] | undefined = [];
  let length = 0;
  for (const piece of encoded()) {
    length += piece.length;
    if (length > mostHeldBytes) held = undefined;
    held?.push(piece);
  }
  return joinInto(new Uint8Array(length), held ?? encoded());
}
