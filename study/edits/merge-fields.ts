/** Merging two edits of one value, field by field. */
import type { Path } from '../paths.ts';
import { isObject, type JsonObject } from '../text/json.ts';
import { keysOf, same } from './align.ts';
import { isTable, mergeRows } from './rows.ts';

/** Is told of a field that both sides changed in different ways, and gives the value that stands. */
export type Settle = <Held>(path: Path, mine: Held, theirs: Held) => Held;

/** Lists of ids, to which both sides can add. */
const SETS = [
  'servedBy',
  'sources',
  'leaveOut',
  'victims',
  'interferers',
  'mission',
  'exclude',
  'triggers',
  'administrations',
  'confirmed',
];
/** Fields that stand in place of each other, or must stay in step. */
const TOGETHER = [
  ['heightM', 'altitudeM'],
  ['points', 'times'],
  ['zone', 'rateMmH'],
  ['inrDb', 'levelDbw'],
];

export function mergeValue(base: unknown, mine: unknown, theirs: unknown, path: Path, settle: Settle): unknown {
  if (same(base, mine) || same(mine, theirs)) return theirs;
  if (same(base, theirs)) return mine;
  const sides = [base, mine, theirs];
  if (sides.every((side) => side === undefined || isObject(side))) {
    const [old, own, other] = sides.map((side) => (side ?? {}) as JsonObject);
    const merged = mergeFields(old, own, other, path, settle);
    return Object.keys(merged).length > 0 ? merged : undefined;
  }
  if (SETS.includes(String(path.at(-1))) && sides.every((side) => side === undefined || Array.isArray(side))) {
    const [old, own, other] = sides.map((side) => new Set(side as unknown[] | undefined));
    const ids = [...new Set([...other, ...own])].filter((id) => !old.has(id) || (own.has(id) && other.has(id)));
    // To name none is to name all, except among the confirmed defaults.
    if (path.length === 1) return ids.length > 0 ? ids : undefined;
    if (ids.length > 0 && mine && theirs) return ids;
  }
  // No limit or preferential channel is there by default, so each side's first one is a new row.
  const tables = sides.map(
    (side) => side ?? (['limits', 'preferential'].includes(String(path.at(-1))) ? [] : undefined),
  );
  if (tables.every(isTable)) return mergeTable(tables, path, settle) ?? settle(path, mine, theirs);
  const isPosition = typeof path.at(-1) === 'number' && Array.isArray(base);
  if (isPosition && Array.isArray(mine) && Array.isArray(theirs) && mine.length === theirs.length)
    return mine.map((own, i) => mergeValue(base[i], own, theirs[i], [...path, i], settle));
  return settle(path, mine, theirs);
}

/** Undefined if the sides cannot be matched, or leave nothing. */
function mergeTable(sides: object[][], path: Path, settle: Settle): unknown[] | undefined {
  const isRing = path.includes('coordinates') && sides.every((rows) => rows.length > 3 && same(rows[0], rows.at(-1)));
  const open = isRing ? sides.map((rows) => rows.slice(0, -1)) : sides;
  const rows = mergeRows(open, (i, mine, theirs) => {
    const base = open[0][i];
    const bothKept = mine !== undefined && theirs !== undefined;
    if (bothKept) return mergeValue(base, mine, theirs, [...path, i], settle);
    return same(base, mine ?? theirs ?? base) ? undefined : settle([...path, i], mine, theirs);
  });
  if (!rows?.length) return undefined;
  return isRing ? [...rows, rows[0]] : rows;
}

export function mergeFields(
  base: JsonObject,
  mine: JsonObject,
  theirs: JsonObject,
  path: Path,
  settle: Settle,
): JsonObject {
  const chosen = new Map<string, unknown>();
  for (const group of TOGETHER) {
    const [own, other] = [mine, theirs].map((side) => group.filter((key) => !same(base[key], side[key])));
    const crossed = own.length > 0 && other.length > 0 && new Set([...own, ...other]).size > 1;
    if (!crossed || group.every((key) => same(mine[key], theirs[key]))) continue;
    const side = settle([...path, own[0]], mine, theirs);
    for (const key of group) chosen.set(key, side[key]);
  }
  const fields = keysOf(theirs, mine).map((key) => [
    key,
    chosen.has(key) ? chosen.get(key) : mergeValue(base[key], mine[key], theirs[key], [...path, key], settle),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
