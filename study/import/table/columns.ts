import { ownName } from '../own-fields.ts';
import type { Field } from './fields.ts';
import { type Heading, readHeading, wordsOf } from './headings.ts';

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

/** The study's fields that registers have too. Its others are read by their exact names alone. */
const IN_REGISTERS =
  /^(id|name|type|height|altitude|(tx|rx)?frequency|bandwidth|power|gain|diameter|beamwidth|polarization|noise|feeder|pointing\.)/i;

export function hasPlace(columns: Columns, end = ''): boolean {
  const both = (a: string, b: string): boolean => columns.has(a + end) && columns.has(b + end);
  return both('lat', 'lon') || both('x', 'y') || columns.has(`position${end}`);
}

/** The columns that the headings name. */
export function recogniseColumns(headers: readonly string[], fields: Record<string, Field>): Columns {
  const found: Found[] = headers.flatMap((header, index) => {
    const own = ownName(header, 'station');
    if ((own && !IN_REGISTERS.test(own)) || /(max|min).*elev|elev.*(max|min)/i.test(header.slice(0, 100))) return [];
    const heading =
      own === 'altitudeM' ? { field: 'altitude', rank: 2, unit: 'm' } : readHeading(own ?? header, fields);
    return heading ? [{ ...heading, index }] : looseCoordinate(header, index);
  });
  // Next to an azimuth, a bare "elevation" is an angle.
  const azimuth = found.find(({ field }) => field === 'azimuth');
  const beside = found.find(
    ({ index }) =>
      azimuth &&
      Math.abs(index - azimuth.index) === 1 &&
      /^(ant(enna)?)?elev(ation)?$/.test(wordsOf(headers[index]).join('')),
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

export function fieldOf(name: string, fields: Record<string, Field>): Field {
  return fields[name.replace(/2$/, '')];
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
