import { type Quantity, unitNamed } from '../units.ts';
import type { Field } from './fields.ts';

/** What a heading says of its column. */
export interface Heading {
  field: string;
  /** The index of the name that matched: the lower, the more trusted. */
  rank: number;
  end?: 1 | 2;
  unit?: string;
  /** Of a coordinate in several columns: 0 to 3 for degrees, minutes, seconds and letter. */
  part?: number;
}

/** A way to read a heading: the name of a field, and what stands round it. */
interface Cut {
  name: string;
  end?: 1 | 2;
  /** A unit, or a part of a coordinate. */
  tail?: string;
}

const FILLER =
  '(?:antenna|ant|site|station|stn|gps|geo|geogr|geographic|wgs84|wgs|nad83|etrs89|decimal|dec|dd|dms|' +
  'center|centre|central|assigned|carrier|peak|maximum|max|true|of|in|the|aircraft|position)*?';
const NEAR = '(?:a|near)(?:end)?|end[a1]|1|tx|transmit(?:ter)?|from|start|local';
const FAR = '(?:b|far)(?:end)?|end[b2]?|2|rx|receiver?|to|remote';
const END = `(${NEAR}|${FAR})??`;
const PARTS = [
  'degrees?|degs?|d|grad',
  'minutes?|mins?|m',
  'seconds?|secs?|s',
  'direction|dir|hemisphere|hemi?|ns|ew|ref|[hnew]',
];
const UNITS = 'met(?:er|re)s?|ft|feet|km|[gmk]?hz|db[mwid]?|[mk]?w|watts?';

const BEFORE = new RegExp(`^${FILLER}${END}${FILLER}$`);
const AFTER = new RegExp(`^${FILLER}${END}${FILLER}(${UNITS}|${PARTS.join('|')})??${FILLER}${END}$`);
const IS_NEAR = whole(NEAR);
const IS_PART = PARTS.map(whole);
const IMPLIED_UNITS: [RegExp, string][] = [
  [/m(asl|agl)$/, 'm'],
  [/^(flightlevel|fl)$/, 'fl'],
];

export function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}

export function wordsOf(heading: string): string[] {
  const plain = heading
    .slice(0, 100)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return (
    plain
      .replaceAll('ł', 'l')
      .replace(/[°º]/g, ' deg ')
      .match(/[a-z0-9]+/g) ?? []
  );
}

/** The first of `fields` that a heading names. Letter case, spaces and punctuation make no difference. */
export function readHeading(heading: string, fields: Record<string, Field>): Heading | undefined {
  const words = wordsOf(heading);
  if (words.length === 0 || words.length > 8) return undefined;
  const bare = wordsOf(heading.slice(0, 100).replace(/\(.*\)|\[.*\]/, ''));
  const known = new Map<string, Cut[]>();
  const cuts = (key: string): Cut[] => known.get(key) ?? (known.set(key, cutsOf(key)).get(key) as Cut[]);

  // A plain match of any field comes before one that needs an end: "Tx frequency" is no frequency of the Tx end.
  let best: Heading | undefined;
  for (const [name, field] of Object.entries(fields)) {
    const found = match(words, name, field, cuts) ?? (field.remarks ? match(bare, name, field, cuts) : undefined);
    if (found && found.end === undefined) return found;
    best ??= found;
  }
  return best;
}

/** The part of a coordinate that a word names: 0 to 3 for degrees, minutes, seconds and letter. */
export function partNamed(word: string): number | undefined {
  const part = IS_PART.findIndex((one) => one.test(word));
  return part < 0 ? undefined : part;
}

/** The one unit of a quantity among the words of a heading. */
export function unitIn(heading: string, quantity: Quantity): string | undefined {
  const units = new Set(wordsOf(heading).flatMap((word) => unitNamed(word, quantity) ?? []));
  return units.size === 1 ? [...units][0] : undefined;
}

function match(words: string[], name: string, field: Field, cuts: (key: string) => Cut[]): Heading | undefined {
  const { quantity } = field;
  // The unit may stand anywhere, as in "Height (m above ground)".
  const unitAt = quantity && words.length > 1 ? words.findIndex((word) => unitNamed(word, quantity)) : -1;
  const key = words.filter((_, i) => i !== unitAt).join('');
  const headingOf = (rank: number, { end, tail }: Cut): Heading | undefined => {
    const found: Heading = { field: name, rank, end };
    if (name === 'lat' || name === 'lon') {
      const part = partNamed(tail ?? '');
      return tail === undefined || part !== undefined ? { ...found, part } : undefined;
    }
    if (!quantity) return tail === undefined || /^(deg|db)/.test(tail) ? found : undefined;
    const word = words[unitAt] ?? tail ?? IMPLIED_UNITS.find(([implies]) => implies.test(key))?.[1];
    const unit = word && unitNamed(word, quantity);
    const fits = tail === undefined || (unitAt < 0 && (unit || (tail === 'db' && quantity === 'gainUnit')));
    return fits ? { ...found, unit } : undefined;
  };
  let best: Heading | undefined;
  let length = 0;
  for (const [rank, pattern] of field.names.entries()) {
    for (const cut of cuts(key)) {
      if (cut.name.length <= length || !pattern.test(cut.name) || (cut.end && !field.perEnd)) continue;
      const found = headingOf(rank, cut);
      if (found && !field.longest) return found;
      if (found) [best, length] = [found, cut.name.length];
    }
  }
  return best;
}

/** The longest names first. */
function cutsOf(key: string): Cut[] {
  const cuts: Cut[] = [];
  const afters = Array.from({ length: key.length + 1 }, (_, to) => AFTER.exec(key.slice(to)));
  for (let from = 0; from < key.length; from++) {
    const before = BEFORE.exec(key.slice(0, from));
    for (let to = key.length; before && to > from; to--) {
      const after = afters[to];
      if (!after) continue;
      const mark = before[1] ?? after[1] ?? after[3];
      cuts.push({ name: key.slice(from, to), end: mark ? (IS_NEAR.test(mark) ? 1 : 2) : undefined, tail: after[2] });
    }
  }
  return cuts.sort((a, b) => b.name.length - a.name.length);
}
