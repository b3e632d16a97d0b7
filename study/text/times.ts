export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export const DAY_MS = 86_400_000;
/** 1970-01-01, in days as spreadsheets count them. */
export const SPREADSHEET_EPOCH_DAYS = 25_569;
/** The greatest time that a date can hold with a year of four digits. */
export const LAST_TIME_MS = Date.UTC(9999, 11, 31);

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** Only abbreviations with one meaning. */
const ZONE_HOURS = new Map(
  Object.entries({ wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, edt: -4, mst: -7, mdt: -6, pdt: -7, jst: 9 }),
);
const ISO = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;
const CLOCK = /(?:^|[\st_,]+)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\b\.?)?\s*(.*)$/;
const COMPACT = /^(\d{4})-?(\d\d)-?(\d\d)[t _]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)(.*)$/;
const SHORT_COMPACT = /^(\d{6})[t _-]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)(?!\d)/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\b/;

/** Whether the text is ISO 8601 with a zone, the form that a study holds. */
export function isIsoTime(text: string): boolean {
  return ISO.test(text);
}

export function isoTime(timeMs: number): string {
  return new Date(Math.round(timeMs)).toISOString().replace('.000Z', 'Z');
}

/**
 * Milliseconds since 1970 of a date with or without a time, in any usual spelling, or NaN. It is UTC unless it names a
 * zone. A date such as 01/02/2024 or 260514 is NaN without `order`.
 */
export function parseTime(text: string, order?: DateOrder): number {
  // Date.parse lets 30 February through, so the last days of a month take the long way.
  if (ISO.test(text) && text.slice(8, 10) < '29') return Date.parse(text);
  if (text.length > 80) return Number.NaN;
  const spelt = text.trim().toLowerCase().replace(COMPACT, '$1-$2-$3 $4:$5:$6$7').replace(SHORT_COMPACT, '$1 $2:$3:$4');
  const clock = CLOCK.exec(spelt);
  if (!clock) return dateMs(spelt, order);
  // C's asctime puts the year last: "Tue Jan 2 19:53:00 2018".
  const year = /(?:^| )(\d{4})$/.exec(clock[5]);
  const date = `${spelt.slice(0, clock.index)}${year ? ` ${year[1]}` : ''}`;
  return dateMs(date, order) + clockMs(clock) - parseZoneMs(year ? clock[5].slice(0, year.index) : clock[5]);
}

/** Milliseconds after midnight UTC of a time with no date, or NaN. */
export function parseClockMs(text: string): number {
  const clock = text.length > 80 ? null : CLOCK.exec(text.trim().toLowerCase());
  return clock?.index === 0 ? clockMs(clock) - parseZoneMs(clock[5]) : Number.NaN;
}

/** How far a zone such as `+02:00`, `UTC-5` or `CET` is ahead of UTC, or NaN. */
export function parseZoneMs(text: string): number {
  const zone = text.toLowerCase().replace(/\(.*\)|\[.*\]|utc|gmt|^z$|\s/g, '');
  if (zone === '') return 0;
  const offset = /^([+-]?)(\d{1,2}):?(\d\d)?(?::00)?$/.exec(zone);
  if (!offset) return (ZONE_HOURS.get(zone) ?? Number.NaN) * 3_600_000;
  const minutes = Number(offset[2]) * 60 + Number(offset[3] ?? 0);
  return minutes > 14 * 60 ? Number.NaN : (offset[1] === '-' ? -minutes : minutes) * 60_000;
}

export function namesZone(text: string): boolean {
  return /:\d\d.*([+-]\d\d?(:?\d\d)?|z|[a-z]{3}\)?)$/i.test(text.slice(-40));
}

/** The order that one of the dates proves; `unknown` if they need one and none does. */
export function dateOrderOf(dates: readonly string[]): DateOrder | 'unknown' | undefined {
  let order: 'unknown' | undefined;
  for (const date of dates) {
    const parts = YEAR_LAST.exec(date);
    if (!parts) continue;
    const shown = orderShownBy(parts);
    if (shown) return shown;
    if (Number(parts[1]) !== Number(parts[3])) order = 'unknown';
  }
  return order;
}

function orderShownBy([, first, separator, second]: RegExpExecArray): DateOrder | undefined {
  if (Number(second) > 12) return 'mdy';
  return Number(first) > 12 || separator === '.' ? 'dmy' : undefined;
}

function clockMs([, hours, minutes, seconds = '0', half]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const second = Number(seconds.replace(',', '.'));
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || second >= 61) return Number.NaN;
  return Math.round(((hour * 60 + Number(minutes)) * 60 + second) * 1000);
}

function dateMs(text: string, order?: DateOrder): number {
  const date = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +| at?$/g, '');
  const yearFirst = /^(\d{4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,2})\.?$/.exec(date) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(date);
  if (yearFirst) return calendarMs(yearFirst[1], yearFirst[2], yearFirst[3]);

  const pairs = /^(\d\d)([-/.]?)(\d\d)\2(\d\d)$/.exec(date);
  if (pairs && order) {
    const [year, month, day] = [...'ymd'].map((part) => [pairs[1], pairs[3], pairs[4]][order.indexOf(part)]);
    return calendarMs(year, month, day);
  }

  const yearLast = YEAR_LAST.exec(date);
  if (yearLast?.[0] === date) {
    const [, first, , second, year] = yearLast;
    const used =
      (order === 'ymd' ? undefined : order) ??
      orderShownBy(yearLast) ??
      (Number(first) === Number(second) ? 'dmy' : undefined);
    if (used === undefined) return Number.NaN;
    return used === 'dmy' ? calendarMs(year, second, first) : calendarMs(year, first, second);
  }

  const words = date.replace(/(\d)(st|nd|rd|th)\b/, '$1').match(/[a-z]+/g) ?? [];
  const numbers = date.match(/\d+/g) ?? [];
  if (words.length !== 1 || numbers.length !== 2) return Number.NaN;
  const month = String(MONTHS.indexOf(words[0].slice(0, 3)) + 1);
  const [first, second] = numbers;
  return first.length === 4 ? calendarMs(first, month, second) : calendarMs(second, month, first);
}

function calendarMs(year: string, month: string, day: string): number {
  const century = year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day) ? date.getTime() : Number.NaN;
}
