import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { joined, say } from '../../../messages/values.ts';
import { type Axis, inRange, parseAngle, parseCoordinates } from '../../../study/text/coordinates.ts';
import { isBlank, parseDecimal, parseNumber } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import { askForProjection, UNPROJECTED, type Unproject } from '../projection.ts';
import { CellError, type Reading } from '../reading.ts';
import { type Notation, notationOf } from './angles.ts';
import type { Cells } from './cells.ts';
import { wordsOf } from './headings.ts';
import type { Cell } from './table.ts';

/** Nothing for a row's own place, `2` for the far end of a link. */
export type End = '' | '2';

export type PlaceReader = (row: number, end?: End) => LatLon;

const OLD_DATUM = /^(nad\W*)?(19)?27$|ed\W*50|osgb|pulkovo|tokyo/i;
/** A heading such as "Longitude (°W)" counts west as positive. */
const BACKWARDS = { lat: /^(?!.*\b(n|north|m|min)\b).* (s|south)$/, lon: /^(?!.*\b(e|east)\b).* (w|west)$/ };

/**
 * Gives the place of a row. There is no reader while the system of eastings and northings is an open question.
 * `fixed` is the notation of a format whose headings name none.
 */
export async function placeReader(cells: Cells, reading: Reading, fixed?: Notation): Promise<PlaceReader | undefined> {
  const old = cells.all('datum').filter((cell) => OLD_DATUM.test(String(cell))).length;
  if (old > 0) reading.note('caution', 'table.old-datum', { count: old });
  const ends = { '': endReader(cells, '', reading, fixed), 2: endReader(cells, '2', reading) };
  const near = ends[''] ?? (await gridReader(cells, reading));
  return near && ((row, end) => (end && ends[end] ? ends[end](row) : near(row)));
}

/** Whether any cell of the row's place is filled. */
export function hasPlaceAt(cells: Cells, row: number, end: End = ''): boolean {
  const fields = end ? ['lat2', 'lon2', 'position2'] : ['lat', 'lon', 'position', 'x', 'y'];
  return fields.some((field) => !isBlank(cells.text(field, row) ?? ''));
}

function endReader(cells: Cells, end: End, reading: Reading, fixed?: Notation): ((row: number) => LatLon) | undefined {
  const [lat, lon] = (['lat', 'lon'] as const).map((axis) => angleReader(cells, axis, axis + end, reading, fixed));
  const field = `position${end}`;
  if (!cells.columns.has(field)) return lat && lon && ((row) => ({ lat: lat(row), lon: lon(row) }));
  const lonFirst = /(^| )(lon|long|lng|longitude) ?lat|(^| )x y/.test(wordsOf(cells.headingOf(field)).join(' '));
  return (row) => {
    const text = cells.text(field, row);
    if (lat && lon && (text === undefined || cells.text(`lat${end}`, row))) return { lat: lat(row), lon: lon(row) };
    const place = cells.within(field, () => parseCoordinates(text ?? '', lonFirst ? 'lon' : 'lat'));
    if (!place)
      throw new CellError(
        cells.nameOf(field),
        text ? say('import.not-a-position', { text: quote(text) }) : say('angle.empty'),
      );
    return place;
  };
}

function angleReader(
  cells: Cells,
  axis: Axis,
  field: string,
  reading: Reading,
  fixed?: Notation,
): ((row: number) => number) | undefined {
  const indices = cells.columns.get(field)?.indices;
  if (!indices) return undefined;
  const backwards = indices.length === 1 && BACKWARDS[axis].test(wordsOf(cells.table.headers[indices[0]]).join(' '));
  if (backwards) reading.note('info', 'table.counts-backwards', { column: cells.nameOf(field), axis });
  const notation = indices.length === 1 ? (notationOf(cells.headingOf(field)) ?? fixed) : undefined;
  if (notation) reading.note('info', 'table.notation', { column: cells.nameOf(field), notation: notation.name });
  return (row) => {
    const parts = indices.map((index) => cells.at(index, row));
    const cell = parts.length === 1 ? parts[0] : parts.map(plainly).join(' ').trim();
    const degrees = cells.within(field, () => degreesOf(cell, axis, notation));
    return backwards && degrees > 0 && !/[NE]/i.test(String(cell)) ? -degrees : degrees;
  };
}

function degreesOf(cell: Cell, axis: Axis, notation: Notation | undefined): number {
  const [, before, digits, after] =
    (notation && /^([NSEW]?)\s*(-?[\d.,]+(?:\s\d{3})*(?:e[+-]?\d+)?)\s*([NSEW]?)$/i.exec(String(cell))) || [];
  if (!notation || !digits) return typeof cell === 'number' ? inRange(cell, axis) : parseAngle(cell, axis);
  const degrees = notation.toDegrees(parseDecimal(digits));
  if (Number.isNaN(degrees))
    throw new InputError(say('table.not-an-angle', { text: quote(cell), notation: notation.name }));
  return parseAngle(`${before}${degrees.toFixed(10).replace(/\.?0+$/, '')}${after}`, axis);
}

/** A part of an angle without its exponent, which would pass for the letter of the east. */
function plainly(part: Cell): Cell {
  const value = /\de/i.test(String(part)) ? parseDecimal(String(part)) : Number.NaN;
  if (Number.isNaN(value)) return part;
  return Object.is(value, -0) ? '-0' : value;
}

/** X and Y are degrees if they can be, and otherwise need a coordinate system. */
async function gridReader(cells: Cells, reading: Reading): Promise<((row: number) => LatLon) | undefined> {
  const beyond = cells.all('x').filter((cell) => Math.abs(parseNumber(String(cell), 'point')) > 360).length;
  const projected = beyond > cells.places.length / 2 || reading.options.crs !== undefined;
  const zones = new Set(
    projected ? cells.all('zone').flatMap((cell) => /\d+/.exec(String(cell))?.map(Number) ?? []) : [],
  );
  if (zones.size > 1) {
    throw reading.refusal(
      say('table.several-zones', { zones: joined([...zones].slice(0, 5), ', '), column: cells.nameOf('zone') }),
    );
  }
  const unproject: Unproject | undefined = projected ? await askForProjection(reading) : UNPROJECTED;
  if (!unproject) return undefined;
  return (row) => {
    const [x, y] = ['x', 'y'].map((axis) => {
      const value = projected ? cells.measure(axis, row)?.value : parseDecimal(cells.text(axis, row) ?? '');
      if (value === undefined || Number.isNaN(value)) throw new CellError(cells.nameOf(axis), say('table.no-number'));
      return value;
    });
    const [lon, lat] = unproject(x, y);
    return { lat: cells.within('y', () => inRange(lat, 'lat')), lon: cells.within('x', () => inRange(lon, 'lon')) };
  };
}
