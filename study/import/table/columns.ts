import { parseDecimal } from '../../text/numbers.ts';
import { didYouMean, quote } from '../../text/spelling.ts';
import { ownName } from '../own-fields.ts';
import type { Reading } from '../reading.ts';
import type { Field } from './fields.ts';
import { type Heading, readHeading, unitIn, wordsOf } from './headings.ts';
import { firstRows, type Table } from './table.ts';

/** Where a field is in a table. */
export interface Column {
  /** From 0. Several for degrees, minutes, seconds and letter. */
  indices: number[];
  unit?: string;
  /** Of the name that its heading matched. */
  rank?: number;
}

/** By field. Those of the far end of a link end in `2`. */
export type Columns = Map<string, Column>;

type Found = Heading & { index: number };

/** What users may call a field in `--column`, besides the names of its headings. */
const ALIASES: Record<string, string> = {
  altitudem: 'altitude',
  track: 'flight',
  elevation: 'elevation',
  tilt: 'elevation',
};

export function hasPlace(columns: Columns, end = ''): boolean {
  const both = (a: string, b: string): boolean => columns.has(a + end) && columns.has(b + end);
  return both('lat', 'lon') || both('x', 'y') || columns.has(`position${end}`);
}

/** The columns that the headings name. */
export function recogniseColumns(headers: readonly string[], fields: Record<string, Field>): Columns {
  const found: Found[] = headers.flatMap((header, index) => {
    const own = ownName(header, 'station');
    const heading =
      own === 'altitudeM' ? { field: 'altitude', rank: 2, unit: 'm' } : readHeading(own ?? header, fields);
    return heading ? [{ ...heading, index }] : looseCoordinate(header, index);
  });
  // Next to an azimuth, a bare "elevation" is an angle.
  const azimuth = found.find(({ field }) => field === 'azimuth');
  const beside = found.find(
    ({ index }) => azimuth && Math.abs(index - azimuth.index) === 1 && /^elev(ation)?$/i.test(headers[index]),
  );
  if (beside) beside.field = 'elevation';

  const placed = (end?: number): boolean =>
    found.some((one) => one.end === end && ['lat', 'position'].includes(one.field));
  const twoEnds = placed(2) && (placed(1) || placed(undefined)) && 'height' in fields;
  const columns: Columns = new Map();
  for (const [name, field] of Object.entries(fields)) {
    const of = (...ends: (number | undefined)[]): Found[] =>
      ends.map((end) => found.filter((one) => one.field === name && one.end === end)).find((list) => list.length > 0) ??
      [];
    const near = twoEnds
      ? of(1, undefined)
      : of(undefined, 1, name === 'noiseFigure' || !(placed(1) || placed(undefined)) ? 2 : 1);
    // Where both ends are marked, a column that names neither is of both.
    const shared = placed(1) && !/^(id|name|lat|lon|position|.*[fF]requency|elevation|downtilt)$/.test(name);
    const far = twoEnds && field.perEnd ? of(2, shared ? undefined : 2) : [];
    if (near.length > 0) columns.set(name, bestOf(near));
    if (far.length > 0) columns.set(`${name}2`, bestOf(far));
  }
  return columns;
}

/** The columns to read: those recognised, then those that the format settles, then those that the user names. */
export function chooseColumns(table: Table, fields: Record<string, Field>, reading: Reading): Columns {
  const columns = recogniseColumns(table.headers, fields);
  for (const [name, index] of Object.entries(table.fixed ?? {})) {
    const heading = name in fields ? readHeading(table.headers[index], { [name]: fields[name] }) : undefined;
    if (name in fields) columns.set(name, { indices: [index], rank: heading?.rank });
  }

  const given = Object.entries(reading.options.columns ?? {}).map(([key, spec]) => [
    fieldNamed(key, fields, reading),
    spec,
  ]);
  for (const [name, spec] of given) {
    if (name === '') continue;
    if (/^(none)?$/i.test(spec.trim())) {
      columns.delete(name);
      continue;
    }
    const indices = indicesOf(spec, table, reading);
    const heading = readHeading(table.headers[indices[0]], { [name]: fieldOf(name, fields) });
    // A column serves one purpose, and a place is given in one way.
    const rivals = /^position/.test(name)
      ? ['lat', 'lon'].map((axis) => name.replace('position', axis))
      : /^[xy]$/.test(name)
        ? ['lat', 'lon', 'position']
        : [];
    for (const [other, column] of columns) {
      const taken = column.indices[0] === indices[0] || rivals.includes(other);
      if (taken && !given.some(([one]) => one === other)) columns.delete(other);
    }
    columns.set(name, { indices, unit: heading?.unit, rank: heading?.rank });
  }

  for (const [name, column] of columns) {
    const { quantity } = fieldOf(name, fields);
    const [index] = column.indices;
    if (quantity)
      column.unit ??= unitIn(table.units?.[index] ?? '', quantity) ?? unitIn(table.headers[index], quantity);
    if (/^(lat|lon)2?$/.test(name) && column.indices.length === 1) column.indices = withFollowingParts(index, table);
  }
  return columns;
}

export function fieldOf(name: string, fields: Record<string, Field>): Field {
  return fields[name.replace(/2$/, '')];
}

/** The field that a key of `options.columns` means. Nothing for a field of the other kind of table. */
export function fieldNamed(key: string, fields: Record<string, Field>, reading?: Reading): string {
  const names = Object.entries(fields).flatMap(([name, { perEnd }]) => (perEnd ? [name, `${name}2`] : [name]));
  const lower = key.trim().toLowerCase();
  const exact = names.find(
    (name) => name.toLowerCase() === lower || (Object.hasOwn(ALIASES, lower) && name === ALIASES[lower]),
  );
  const heading = exact ? undefined : readHeading(key, fields);
  const name = exact ?? (heading && `${heading.field}${heading.end === 2 ? '2' : ''}`);
  if (name !== undefined || !reading) return name ?? '';
  reading.note(`The field ${quote(key)} is not one of this kind of table, and was not used.${didYouMean(key, names)}`);
  return '';
}

/** Such as "LATITUDE_YANG" or "OSD.latitude", which count only where no heading is plainer. */
function looseCoordinate(header: string, index: number): Found[] {
  const words = wordsOf(header);
  if (
    words.length > 3 ||
    words.some((word) => /^(sat|satellite|orbit|orbital|err|error|sd|acc|accuracy|home)$/.test(word))
  )
    return [];
  const axes = [/^lat(itude)?$/, /^(lon|longitude)$/].map((axis) => words.some((word) => axis.test(word)));
  return axes[0] === axes[1] ? [] : [{ field: axes[0] ? 'lat' : 'lon', rank: 9, index }];
}

function bestOf(found: Found[]): Column {
  const parts = [0, 1, 2, 3].flatMap((part) => found.find((one) => one.part === part) ?? []);
  const whole = found.filter(({ part }) => part === undefined).toSorted((a, b) => a.rank - b.rank)[0];
  const inParts = parts[0]?.part === 0 && parts[1]?.part === 1;
  if (inParts && !(whole?.rank < 9)) return { indices: parts.map(({ index }) => index) };
  const { index, unit, rank } = whole ?? found[0];
  const letter = inParts ? undefined : parts.find((one) => one.part === 3 && one.index !== index);
  return { indices: letter ? [index, letter.index] : [index], unit, rank };
}

function indicesOf(spec: string, { headers }: Table, reading: Reading): number[] {
  const byName = (name: string): number =>
    headers.findIndex((header) => header.toLowerCase() === name.trim().toLowerCase());
  if (!/^\d+$/.test(spec) && byName(spec) >= 0) return [byName(spec)];
  const range = /^(\d+)\s*(?:-|\.\.|:)\s*(\d+)$/.exec(spec.trim());
  const length = range ? Math.min(Math.max(Number(range[2]) - Number(range[1]) + 1, 1), 5) : 0;
  const pieces = range ? Array.from({ length }, (_, i) => String(Number(range[1]) + i)) : spec.split(/[,+]/);
  return pieces.map((piece) => {
    const index = /^\s*\d+\s*$/.test(piece) ? Number(piece) - 1 : byName(piece);
    if (index >= 0 && index < headers.length) return index;
    const advice = didYouMean(piece, headers) || ` Give a heading, or a number from 1 to ${headers.length}.`;
    throw reading.refusal(`there is no column ${quote(piece)}.${advice}`);
  });
}

/** Degrees may be followed by minutes, seconds and a letter, or by the letter alone, under any headings or none. */
function withFollowingParts(index: number, table: Table): number[] {
  const rows = firstRows(table.rows(), 20).filter(({ cells }) => !Number.isNaN(parseDecimal(String(cells[index]))));
  for (let last = index + 1; last <= index + 3 && rows.length > 0; last++) {
    const fits = rows.filter(({ cells }) => {
      const numbers = cells.slice(index, last).map((cell) => parseDecimal(String(cell)));
      return (
        /^[NSEW]$/i.test(String(cells[last])) &&
        numbers.slice(0, -1).every(Number.isInteger) &&
        numbers.slice(1).every((part) => part <= 60)
      );
    });
    const unheaded = /^(|d|m|s|deg|min|sec|[nsew]{2}|hemi?|hemisphere|dir)(utes|onds|\d)?$/.test(
      wordsOf(table.headers[last] ?? '').join(''),
    );
    if (unheaded && fits.length > rows.length / 2) return Array.from({ length: last - index + 1 }, (_, i) => index + i);
  }
  return [index];
}
