/** What follows a command of OpenAir. */
import { InputError } from '../../../../common/errors.ts';
import type { LatLon } from '../../../../common/geo.ts';
import { FOOT_M } from '../../../../common/numbers.ts';
import { say } from '../../../../messages/values.ts';
import { parseCoordinates } from '../../../../study/text/coordinates.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import type { Level } from '../../airspace.ts';

const NAUTICAL_MILE_KM = 1.852;
const LONGEST_VALUE = 200;
const HEIGHT =
  /^(-?\d+(?:\.\d{1,2}|\.\d{4,})?) ?(F|FT|FEET|'|M|METERS|METRES)? ?(A?MSL|ASL|ALT|QNH|STD|AGL|A?GND|A?SFC)?$/;

/** Both letters are needed, so that a line that was cut short is not taken for another place. */
export function placeOf(text: string): LatLon {
  const place = /[NS]/i.test(text) && /[EW]/i.test(text) ? parseCoordinates(text) : undefined;
  if (!place) throw new InputError(say('openair.not-a-place', { text: quote(text) }));
  return place;
}

/** The two ends of an arc. */
export function placesOf(text: string): LatLon[] {
  const short = text.slice(0, LONGEST_VALUE);
  const halves = /^(\d.*?[EW])[\s,;]*(.+)$/i.exec(short)?.slice(1) ?? short.split(',');
  if (halves.length !== 2) throw new InputError(say('openair.not-two-places', { text: quote(text) }));
  return halves.map((half) => placeOf(half.trim()));
}

export function radiusKmOf(text: string): number {
  const miles = parseDecimal(text.slice(0, LONGEST_VALUE).replace(/ ?NM$/i, ''));
  if (!(miles > 0)) throw new InputError(say('openair.not-a-radius', { text: quote(text) }));
  return miles * NAUTICAL_MILE_KM;
}

export function bearingArcOf(text: string): { radiusKm: number; fromDeg: number; toDeg: number } {
  const [radius, ...rest] = text.slice(0, LONGEST_VALUE).split(/[\s,;]+/);
  const bearingsDeg = rest.map(parseDecimal);
  if (bearingsDeg.length !== 2 || !bearingsDeg.every((bearingDeg) => Math.abs(bearingDeg) <= 360)) {
    throw new InputError(say('openair.not-an-arc', { text: quote(text) }));
  }
  return { radiusKm: radiusKmOf(radius), fromDeg: bearingsDeg[0], toDeg: bearingsDeg[1] };
}

/** A number is in feet and above sea level unless it says otherwise. Words such as "by NOTAM" give no level. */
export function levelOf(written: string): Level | undefined {
  const text = written
    .slice(0, LONGEST_VALUE)
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/^(\d{1,2})[, ](?=\d{3}(?!\d))/, '$1');
  if (/^(GND|SFC|GROUND|SURFACE)$/.test(text)) return { heightM: 0, above: 'ground' };
  if (/^UNL(IM|IMITED|TD)?$/.test(text)) return { heightM: Infinity, above: 'sea' };
  const hundreds = /^FL ?(\d{1,3})(?: ?STD)?$/.exec(text)?.[1];
  if (hundreds) return { heightM: 100 * Number(hundreds) * FOOT_M, above: 'flight-level' };
  const [, number, unit = 'FT', reference = 'MSL'] = HEIGHT.exec(text) ?? [];
  if (number === undefined) return undefined;
  const above = /AGL|GND|SFC/.test(reference) ? 'ground' : reference === 'STD' ? 'flight-level' : 'sea';
  return { heightM: Number(number) * (unit.startsWith('M') ? 1 : FOOT_M), above };
}
