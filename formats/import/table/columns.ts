import { ownName } from '../own-fields.ts';
import type { Field } from './fields.ts';
import { type Heading, partNamed, readHeading, wordsOf } from './headings.ts';

/** Where a field is in a table. */
export interface Column {
  /** From 0. Several for degrees, minutes, seconds and letter. */
  indices: number[];
  unit?: string;
  /** The column that gives each row its own unit. */
  unitIndex?: number;
  /** Of the name that its heading matched. */
  rank?: number;
}

/** By field. Those of the far end of a link end in `2`. */
export type Columns = Map<string, Column>;

type Found = Heading & { index: number };

/** The study's fields that registers have too. Its others are read by their exact names alone. */
const IN_REGISTERS =
  /^(id|name|type|height|altitude|(tx|rx)?frequency|bandwidth|power|gain|diameter|beamwidth|polarization|noise|feeder|pointing\.)/i;

/** A drone's log puts the name of a group before each heading. */
const IN_DRONE_LOGS = /^(osd|custom|gps)\.(?:update)?(.*)/i;
const NOT_THE_PLACE = /^(sat|satellite|orbit|orbital|err|error|sd|acc|accuracy|home)$/;

export function hasPlace(columns: Columns, end = ''): boolean {
  const both = (a: string, b: string): boolean => columns.has(a + end) && columns.has(b + end);
  return both('lat', 'lon') || both('x', 'y') || columns.has(`position${end}`);
}

export function indicesIn(columns: Columns): number[] {
  return [...columns.values()].flatMap(({ indices, unitIndex }) => indices.concat(unitIndex ?? []));
}

/** The columns that the headings name. */
export function recogniseColumns(headers: readonly string[], fields: Record<string, Field>): Columns {
  const found = headers.flatMap((header, index) => headingOf(header, fields).map((heading) => ({ ...heading, index })));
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

function headingOf(header: string, fields: Record<string, Field>): Heading[] {
  const own = ownName(header, 'station');
  if ((own && !IN_REGISTERS.test(own)) || /(max|min).*elev|elev.*(max|min)/i.test(header.slice(0, 100))) return [];
  if (own === 'altitudeM') return [{ field: 'altitude', rank: 2, unit: 'm' }];
  const heading = readHeading(own ?? header, fields) ?? readHeading(IN_DRONE_LOGS.exec(header)?.[2] ?? '', fields);
  if (!heading) return looseCoordinate(header);
  if (!('ground' in fields) || !['height', 'altitude'].includes(heading.field)) return [heading];

  // A site's height is that of its ground, and a height said to be the antenna's comes before any other.
  const name = wordsOf(header).join('');
  if (/ant(en|$)|^ant/.test(name)) return [{ ...heading, rank: heading.rank - 0.5 }];
  const ofSite = heading.field === 'altitude' ? /^site/ : /^siteh(?!.*(agl|ground))/;
  return [ofSite.test(name) ? { ...heading, field: 'ground', rank: 0 } : heading];
}

/** Such as "LATITUDE_YANG" or "SID_LAT_MIN", which count only where no heading is plainer. */
function looseCoordinate(header: string): Heading[] {
  const words = wordsOf(header);
  if (words.length > 4 || words.some((word) => NOT_THE_PLACE.test(word))) return [];
  const [lat, lon] = [/^lat(itude)?$/, /^(lon|long|longitude)$/].map((axis) =>
    words.findIndex((word) => axis.test(word)),
  );
  if (lat < 0 === lon < 0) return [];
  const at = Math.max(lat, lon);
  const part = partNamed(words.slice(at + 1).join(''));
  if (part === undefined && (words.length > 3 || words[at] === 'long')) return [];
  return [{ field: lat < 0 ? 'lon' : 'lat', rank: 9, part }];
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
