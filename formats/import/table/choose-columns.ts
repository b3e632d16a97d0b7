import { joined, say } from '../../../messages/values.ts';
import type { Axis } from '../../../study/text/coordinates.ts';
import { parseDecimal } from '../../../study/text/numbers.ts';
import { quote, suggestion } from '../../../study/text/spelling.ts';
import type { Reading } from '../reading.ts';
import { type Columns, fieldOf, hasPlace, recogniseColumns } from './columns.ts';
import { farColumns } from './far-end.ts';
import { type Field, PATTERN_FIELDS, STATION_FIELDS, TRACK_FIELDS } from './fields.ts';
import { readHeading, unitIn, wordsOf } from './headings.ts';
import { columnName, firstRows, type Table } from './table.ts';

/** A place is given in one way, so naming one of these fields puts the others aside. */
const RIVALS: Record<string, string[]> = {
  position: ['lat', 'lon'],
  position2: ['lat2', 'lon2'],
  x: ['lat', 'lon', 'position'],
  y: ['lat', 'lon', 'position'],
};
const LETTERS = { lat: /^(n|s|north|south)$/i, lon: /^(e|w|east|west)$/i };
const MINUTES_OR_SECONDS = /^(m|s|mm|ss|['"′″])?$|(^|[\W_])(mins?|secs?|minutes?|seconds?)\W*$/i;

/** The columns to read: those recognised, then those that the format settles, then those that the user names. */
export function chooseColumns(table: Table, fields: Record<string, Field>, reading: Reading): Columns {
  const columns: Columns = table.layout ? structuredClone(table.layout) : recogniseColumns(table.headers, fields);
  const take = (name: string, indices: number[]): void => {
    const heading = readHeading(table.headers[indices[0]], { [name]: fieldOf(name, fields) });
    columns.set(name, { indices, unit: heading?.unit, rank: heading?.rank });
  };
  for (const [name, index] of Object.entries(table.fixed ?? {})) if (name in fields) take(name, [index]);

  const given = givenColumns(fields, reading);
  const named = new Map(
    [...given].map(([name, spec]) => [name, /^(none)?$/i.test(spec.trim()) ? [] : indicesOf(spec, table, reading)]),
  );
  for (const [name, indices] of withFarEnds(named, columns, table, fields, reading)) {
    for (const [other, column] of columns) {
      const displaced = column.indices[0] === indices[0] || (indices.length > 0 && RIVALS[name]?.includes(other));
      if (other === name || (displaced && !given.has(other) && !given.has(other.replace(/2$/, ''))))
        columns.delete(other);
    }
    if (indices.length > 0) take(name, indices);
  }

  for (const [name, column] of columns) {
    const { quantity } = fieldOf(name, fields);
    const [index] = column.indices;
    if (table.layout?.get(name)?.indices[0] === index) continue;
    if (quantity) {
      column.unit ??= unitIn(table.units?.[index] ?? '', quantity) ?? unitIn(table.headers[index], quantity);
      column.unitIndex = unitColumnOf(index, table);
    }
    if (/^(lat|lon)2?$/.test(name)) column.indices = withOtherParts(column.indices, name.slice(0, 3) as Axis, table);
  }
  return columns;
}

/** The user's columns, and for a hop those that follow for its far end, unless the user has named these too. */
function withFarEnds(
  named: Map<string, number[]>,
  recognised: Columns,
  table: Table,
  fields: Record<string, Field>,
  reading: Reading,
): Map<string, number[]> {
  if (!('height' in fields)) return named;
  const all = new Map(named);
  const isHop = hasPlace(recognised, '2') || named.has('lat2') || named.has('position2');
  for (const [name, indices] of isHop ? named : []) {
    const far = `${name}2`;
    if (!fields[name]?.perEnd || named.has(far)) continue;
    const columns = farColumns(name, indices, table.headers, recognised.has(far) && !recognised.has(name));
    const isTaken = [...named].some(
      ([other, [first]]) => other !== name && first !== undefined && first === columns?.[0],
    );
    if (columns && !isTaken) all.set(far, columns);
    // With no twin of the heading, the user may have meant either of two columns for the far end.
    const [[near], [found] = []] = [indices, recognised.get(far)?.indices];
    const [taken] = all.get(far) ?? [found];
    const isChange = recognised.has(name) && near !== recognised.get(name)?.indices[0];
    if (isChange && near !== undefined && found !== undefined && (taken === near || !all.has(far)))
      reading.note('caution', 'register.far-column', { column: columnName(table, taken), field: quote(far) });
  }
  return all;
}

/** The field that a key of `options.columns` means: its own name, or any heading of it. */
export function fieldNamed(key: string, fields: Record<string, Field>): string | undefined {
  const exact = namesOf(fields).find((name) => name.toLowerCase() === key.trim().toLowerCase());
  const [recognised] = recogniseColumns([key], fields).keys();
  return exact ?? (recognised && readHeading(key, fields)?.end === 2 ? `${recognised}2` : recognised);
}

/** Such as "POWER_UNIT" for "POWER", or a bare "Unit" right after it. */
function unitColumnOf(index: number, { headers }: Table): number | undefined {
  const name = wordsOf(headers[index]).join('');
  const found = headers.findIndex((header, other) => {
    const of = /^(.*?)(units?|uom)$/.exec(wordsOf(header).join(''))?.[1];
    return of === '' ? other === index + 1 : of === name;
  });
  return found < 0 ? undefined : found;
}

function namesOf(fields: Record<string, Field>): string[] {
  return Object.entries(fields).flatMap(([name, { perEnd }]) => (perEnd ? [name, `${name}2`] : [name]));
}

function givenColumns(fields: Record<string, Field>, reading: Reading): Map<string, string> {
  const given = new Map<string, string>();
  for (const [key, spec] of Object.entries(reading.options.columns ?? {})) {
    const name = fieldNamed(key, fields);
    if (name) given.set(name, spec);
    else if ([STATION_FIELDS, TRACK_FIELDS, PATTERN_FIELDS].some((others) => fieldNamed(key, others))) {
      reading.note('caution', 'table.unused-field', { field: quote(key) });
    } else {
      const advice =
        suggestion(key, namesOf(fields)) || say('table.known-fields', { fields: joined(Object.keys(fields), ', ') });
      throw reading.refusal(say('table.unknown-field', { field: quote(key), advice }));
    }
  }
  return given;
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
    const advice = suggestion(piece, headers) || say('table.give-heading', { count: headers.length });
    throw reading.refusal(say('table.unknown-column', { column: quote(piece), advice }));
  });
}

/** Minutes, seconds and a hemisphere may stand beside the degrees under any headings. To miss one would move the place. */
function withOtherParts(indices: number[], axis: Axis, table: Table): number[] {
  const [first] = indices;
  const rows = firstRows(table.rows(), 20)
    .map(({ cells }) => cells.map(String))
    .filter((cells) => !Number.isNaN(parseDecimal(cells[first] ?? '')));
  const mostly = (column: number, fits: (cell: string) => boolean): boolean =>
    rows.filter((cells) => fits(cells[column] ?? '')).length > rows.length / 2;
  const isLetter = (column: number): boolean => mostly(column, (cell) => LETTERS[axis].test(cell));
  if (indices.some(isLetter)) return indices;

  const numbers = [...indices];
  for (let next = Math.max(...indices) + 1; numbers.length < 3 && next < table.headers.length; next++) {
    const follows =
      mostly(next - 1, (cell) => /^-?\d+$/.test(cell)) && mostly(next, (cell) => parseDecimal(cell) <= 60);
    if (!follows || !MINUTES_OR_SECONDS.test(table.headers[next])) break;
    numbers.push(next);
  }
  const letter = [Math.max(...numbers) + 1, first - 1].find(isLetter);
  if (letter !== undefined) return [...numbers, letter];
  // With no header and no letter, whole degrees may just be followed by another small number.
  return table.headers[first] ? numbers : indices;
}
