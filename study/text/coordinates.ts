import * as mgrsModule from 'mgrs';
import { InputError } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import { say, sentences } from '../../messages/values.ts';
import { parseDecimal } from './numbers.ts';
import { quote } from './spelling.ts';

export type Axis = 'lat' | 'lon';

// Node sees this package as CommonJS and bundlers as a module.
const mgrs: typeof mgrsModule = Reflect.get(mgrsModule, 'default') ?? mgrsModule;

const MGRS = /^(\d{1,2})([C-HJ-NP-X][A-HJ-NP-Z][A-HJ-NP-V])((?:\d\d){1,5})$/;
const HEMISPHERES = { NORTH: 'N', SOUTH: 'S', EAST: 'E', WEST: 'W' };

interface Angle {
  degrees: number;
  /** Known from a hemisphere letter. */
  axis?: Axis;
}

/**
 * A place in decimal degrees, in degrees, minutes and seconds, or as MGRS. The `leading` axis comes first unless letters
 * say otherwise. Gives `undefined` for text that is no such thing, and throws for a place that cannot be.
 */
export function parseCoordinates(text: string, leading: Axis = 'lat'): LatLon | undefined {
  if (text.length > 100) return undefined;
  const grid = parseMgrs(text);
  if (grid) return grid;

  const pair = normalise(text.replace(/^\s*geo:|[()[\]]|\b(lat(itude)?|lo?ng?(itude)?)\b\s*[:=]?/gi, ' '));
  for (const halves of waysToHalve(pair)) {
    const [first, second] = halves.map(readAngle);
    if (!first || !second || (first.axis && first.axis === second.axis)) continue;
    const lettered = first.axis ?? (second.axis && (second.axis === 'lat' ? 'lon' : 'lat'));
    const lonFirst = (lettered ?? leading) === 'lon' || /^\W*lo?ng?/i.test(text);
    const [lat, lon] = lonFirst ? [second, first] : [first, second];
    return { lat: inRange(lat.degrees, 'lat'), lon: inRange(lon.degrees, 'lon') };
  }
  return undefined;
}

/** One latitude or longitude in any usual spelling. Throws with the cause. */
export function parseAngle(text: string, axis: Axis): number {
  const decimal = parseDecimal(text);
  if (!Number.isNaN(decimal)) return inRange(decimal, axis, text);
  const angle = text.length > 60 ? undefined : readAngle(normalise(text));
  if (!angle && axis === 'lon' && /^O\s*\d|\d\W*O$/i.test(text)) {
    throw new InputError(say('angle.ambiguous-o', { text: quote(text) }));
  }
  if (!angle) throw new InputError(text ? say('angle.unreadable', { text: quote(text), axis }) : say('angle.empty'));
  if (angle.axis && angle.axis !== axis) {
    throw new InputError(
      sentences(say('angle.other-axis', { text: quote(text), axis: angle.axis }), say('angle.swapped')),
    );
  }
  return inRange(angle.degrees, axis, text);
}

/** Checks a coordinate, and brings a longitude that runs to 360° into ±180°. An error quotes it as `written`. */
export function inRange(degrees: number, axis: Axis, written?: string): number {
  if (Math.abs(degrees) <= (axis === 'lat' ? 90 : 180)) return degrees;
  if (axis === 'lon' && Math.abs(degrees) <= 360) return round(degrees - 360 * Math.sign(degrees), 10);
  if (Number.isNaN(degrees)) throw new InputError(say('angle.not-a-number', { axis }));
  const advice = say(Math.abs(degrees) <= 360 ? 'angle.swapped' : 'angle.in-degrees');
  throw new InputError(
    sentences(
      say('angle.outside', { value: written?.trim() ?? String(degrees), limit: axis === 'lat' ? 90 : 180 }),
      advice,
    ),
  );
}

/** The middle of the square that the reference names. */
function parseMgrs(text: string): LatLon | undefined {
  const reference = text.replace(/\s/g, '').toUpperCase();
  if (!MGRS.test(reference)) return undefined;
  try {
    const [lon, lat] = mgrs.toPoint(reference);
    // The library takes any letters, so a square that is not in its zone shows only on the way back.
    const band = 'CDEFGHJKLMNPQRSTUVWX'.indexOf(reference.replace(/^\d+/, '')[0]);
    const southDeg = -80 + 8 * band;
    if (lat >= southDeg - 1 && lat <= southDeg + (band === 19 ? 13 : 9)) return { lat, lon: inRange(lon, 'lon') };
  } catch {
    // Refused below.
  }
  throw new InputError(say('angle.no-mgrs-square', { text: quote(text) }));
}

function normalise(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(\d\s*)d(\s*[\d.]+\s*)m(?:(\s*[\d.]+\s*)s)?/gi, '$1°$2′$3 ')
    .toUpperCase()
    .replace(/NORTH|SOUTH|EAST|WEST/g, (word) => HEMISPHERES[word as keyof typeof HEMISPHERES])
    .replace(/[−–]/g, '-')
    .replace(/DEG(REES)?|MIN(UTES)?|SEC(ONDS)?|Â?[°º˚]|[D*'′’‘´`"″”“:_]/g, ' ')
    .replace(/(\d)-(?=\d)/g, '$1 ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The ways to part two angles, the least doubtful first. */
function waysToHalve(pair: string): string[][] {
  const words = pair.split(' ');
  const middle = words.length / 2;
  const lettered =
    /^([NSEW][^NSEW]+?)[\s,;/]*([NSEW][^NSEW]+)$/.exec(pair) ?? /^([^NSEW]+[NSEW])[\s,;/]*(.+)$/.exec(pair);
  const ways = [
    pair.split(/[;/|]/),
    lettered?.slice(1) ?? [],
    pair.split(/, | ,/),
    // "49,6 19,9" has decimal commas, and "49 36,19 54" has none.
    Number.isInteger(middle) ? [words.slice(0, middle).join(' '), words.slice(middle).join(' ')] : [],
    pair.split(','),
  ];
  return ways.filter((halves) => halves.length === 2);
}

function readAngle(text: string): Angle | undefined {
  // The ITU writes the letter after the degrees: 49N3612, 019E5400.
  const spelt = text.trim().replace(/^(\d{1,3}) ?([NSEW]) ?(\d\d) ?(\d\d(?:[.,]\d+)?)?$/, '$1 $3 $4$2');
  const match = /^([NSEW]?) ?([+-]?) ?(\d[\d., ]*?) ?([NSEW]?)$/.exec(spelt);
  if (!match || (match[1] && match[4])) return undefined;
  const letter = match[1] || match[4];
  const negative = match[2] === '-';
  if (negative && (letter === 'N' || letter === 'E')) return undefined;

  const parts = (letter ? unpack(match[3]) : match[3]).trim().split(/ +/).map(parseDecimal);
  const [degrees, minutes = 0, seconds = 0] = parts;
  const wholeBeforeLast = parts.slice(0, -1).every(Number.isInteger);
  if (parts.length > 3 || !wholeBeforeLast || !(degrees >= 0 && minutes < 60 && seconds <= 60)) return undefined;
  const size = degrees + minutes / 60 + seconds / 3600;
  const axis = letter === '' ? undefined : letter === 'N' || letter === 'S' ? 'lat' : 'lon';
  return { degrees: negative || letter === 'S' || letter === 'W' ? 0 - size : size, axis };
}

/** Aviation and NMEA run the parts together: 493612, 0195400, 4936.20. */
function unpack(digits: string): string {
  return digits
    .replace(/^(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)$/, '$1 $2 $3')
    .replace(/^(\d{2,3})(\d\d(?:[.,]\d+)?)$/, '$1 $2');
}
