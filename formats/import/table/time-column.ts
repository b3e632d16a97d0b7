import { InputError } from '../../../common/errors.ts';
import { say } from '../../../messages/values.ts';
import { isBlank, parseDecimal } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import {
  DAY_MS,
  type DateOrder,
  dateOrderOf,
  namesZone,
  parseClockMs,
  parseTime,
  parseZoneMs,
  SPREADSHEET_EPOCH_DAYS,
} from '../../../study/text/times.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from './table.ts';

export interface TimeColumns {
  times: readonly Cell[];
  /** Where the date, and the offset from UTC, have their own columns. */
  dates?: readonly Cell[];
  offsets?: readonly Cell[];
  heading?: string;
}

/** The start of 2100, in days as spreadsheets count them. */
const LAST_SPREADSHEET_DAY = 73_051;

/** Gives the time of each row in milliseconds since 1970, or NaN if it has none. Call it for the rows in their order. */
export function timeReader(
  { times, dates = [], offsets = [], heading = '' }: TimeColumns,
  reading: Reading,
): (row: number) => number {
  const order = orderOf(dates.length > 0 ? dates : times, heading, reading);
  const fromNumber = numberReader(times, heading, reading);
  let daysPassed = 0;
  let lastClockMs = 0;
  const headingZoneMs = zoneOfHeading(heading);
  let zoneSeen = offsets.length > 0 || headingZoneMs !== undefined || /utc|gmt|zulu/i.test(heading);

  const read = (text: string, date: string): number => {
    const number = /^\d{14}$/.test(text) ? Number.NaN : parseDecimal(text);
    if (!Number.isNaN(number) && !(date && number < 1e8)) return fromNumber(number);
    if (!zoneSeen && !namesZone(text)) reading.note('info', 'table.no-zone');
    zoneSeen = true;
    const whole = parseTime(text, order);
    if (!Number.isNaN(whole)) return whole;
    const compact = /^(\d\d)([0-5]\d)([0-5]\d(\.\d+)?)$/;
    const clockMs =
      Number.isNaN(number) || compact.test(text) ? parseClockMs(text.replace(compact, '$1:$2:$3')) : number * 1000;
    if (date) return dayMs(date, order) + clockMs;
    if (Number.isNaN(clockMs)) return clockMs;
    if (lastClockMs === 0) reading.note('caution', 'table.no-date');
    if (clockMs < lastClockMs - DAY_MS / 2) daysPassed++;
    lastClockMs = clockMs;
    return daysPassed * DAY_MS + clockMs;
  };
  return (row) => {
    const text = String(times[row] ?? '');
    if (isBlank(text)) return Number.NaN;
    const date = String(dates[row] ?? '');
    const zoneMs = offsets.length > 0 ? parseZoneMs(String(offsets[row])) : (headingZoneMs ?? 0);
    // A Unix time is in UTC, whatever stands beside it.
    const offsetMs = zoneMs === 0 || namesZone(text) || /^\d{9,13}(\.\d*)?$/.test(text) ? 0 : zoneMs;
    if (Number.isNaN(offsetMs)) throw new InputError(say('table.not-an-offset', { text: quote(offsets[row]) }));
    const timeMs = read(text, date);
    if (Number.isNaN(timeMs)) throw new InputError(say('table.not-a-time', { text: quote(`${date} ${text}`.trim()) }));
    return timeMs - offsetMs;
  };
}

/** Such as "Time (UTC+2)" or "Time [CEST]". */
function zoneOfHeading(heading: string): number | undefined {
  const zone = /(?:utc|gmt)\s*[+-]\s*\d[\d:]*/i.exec(heading)?.[0] ?? /[([]([a-z]{3,4})[)\]]/i.exec(heading)?.[1];
  const zoneMs = zone === undefined ? Number.NaN : parseZoneMs(zone);
  return Number.isNaN(zoneMs) ? undefined : zoneMs;
}

function dayMs(date: string, order?: DateOrder): number {
  return /^\d{5}$/.test(date) ? (Number(date) - SPREADSHEET_EPOCH_DAYS) * DAY_MS : parseTime(date, order);
}

function orderOf(cells: readonly Cell[], heading: string, reading: Reading): DateOrder | undefined {
  const dates = cells.map(String);
  const shown = dateOrderOf(dates);
  if (shown === undefined) return undefined;
  if (shown !== 'unknown') return reading.choose('dateOrder', shown, 'reason.dates');
  const stated = /d\Wm+\Wy/i.test(heading) ? 'dmy' : /m\Wd+\Wy/i.test(heading) ? 'mdy' : undefined;
  if (stated) return reading.choose('dateOrder', stated, 'reason.heading');
  return reading.ask('dateOrder', say('table.which-date-order', { date: quote(dates.find(Boolean)) }), 'dmy');
}

/** Numbers are Unix times in some unit, a spreadsheet's days, or time since the start. */
function numberReader(times: readonly Cell[], heading: string, reading: Reading): (value: number) => number {
  const [first, last] = [times.find(Boolean), times.findLast(Boolean)].map((cell) => parseDecimal(String(cell)));
  const serial =
    first > SPREADSHEET_EPOCH_DAYS &&
    first < LAST_SPREADSHEET_DAY &&
    Math.abs(last - first) < 3 &&
    !Number.isInteger(last - first);
  const elapsedMs = /(\b|_)ms\b|milli|timems/i.test(heading) ? 1 : 1000;
  const unix = first >= (elapsedMs === 1 ? 1e11 : 1e8);
  let noted = false;
  return (value) => {
    if (serial) return Math.round((value - SPREADSHEET_EPOCH_DAYS) * DAY_MS);
    if (!unix) {
      if (!noted) reading.note('info', 'table.plain-times', { unit: elapsedMs === 1 ? 'ms' : 's' });
      noted = true;
      return value * elapsedMs;
    }
    return value * (value < 1e11 ? 1000 : value < 1e14 ? 1 : value < 1e17 ? 1e-3 : 1e-6);
  };
}
