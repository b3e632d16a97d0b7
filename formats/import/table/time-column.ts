import { InputError } from '../../../common/errors.ts';
import { say } from '../../../messages/values.ts';
import { isBlank, parseDecimal, parseNumber } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import {
  DAY_MS,
  type DateOrder,
  namesZone,
  parseClockMs,
  parseTime,
  parseZoneMs,
  SPREADSHEET_EPOCH_DAYS,
} from '../../../study/text/times.ts';
import type { Reading } from '../reading.ts';
import { settleDateOrder } from './date-order.ts';
import type { FlightLog } from './flight-logs.ts';
import type { Cell } from './table.ts';
import { LAST_SPREADSHEET_DAY, type NumberReader, numberReader } from './time-numbers.ts';

export interface TimeColumns {
  times: readonly Cell[];
  /** Where the date, and the offset from UTC, have their own columns. */
  dates?: readonly Cell[];
  offsets?: readonly Cell[];
  heading?: string;
  log?: FlightLog;
}

/** Gives the time of each row in milliseconds since 1970, or NaN if it has none. Call it for the rows in their order. */
export function timeReader(columns: TimeColumns, reading: Reading): (row: number) => number {
  const { times, offsets = [], heading = '', log } = columns;
  const dates = (columns.dates ?? []).map((date) => plainDate(String(date), log));
  const firstDate = dates.find(Boolean);
  const stamps = !firstDate && reading.options.timeUnit === undefined && areShortStamps(times);
  const dated = firstDate ? dates : times.map(String).filter((text) => stamps || !/^\d+$/.test(text));
  const order = settleDateOrder(dated, heading, log?.dateOrder, reading);
  const dateForm = !firstDate ? undefined : dates.some((date) => /^\d{6}$/.test(date)) ? 'six-digits' : 'other';
  let numbers: NumberReader | undefined;
  let lastMidnightMs = firstDate ? dayMs(firstDate, order) : 0;
  let lastClockMs = 0;
  const headingZoneMs = zoneOfHeading(heading);
  let zoneSeen =
    log?.utc === true || offsets.length > 0 || headingZoneMs !== undefined || /utc|gmt|zulu/i.test(heading);

  /** A row with no date goes on from the row before. */
  const fromClock = (clockMs: number, date: string): number => {
    const midnightMs = date ? dayMs(date, order) : lastMidnightMs + (clockMs < lastClockMs - DAY_MS / 2 ? DAY_MS : 0);
    if (Number.isNaN(midnightMs + clockMs)) return Number.NaN;
    if (!firstDate && lastClockMs === 0) reading.note('caution', 'table.no-date');
    [lastMidnightMs, lastClockMs] = [midnightMs, clockMs];
    return midnightMs + clockMs;
  };
  const offsetMs = (text: string, row: number): number => {
    if (!zoneSeen && !namesZone(text)) reading.note('info', 'table.no-zone');
    zoneSeen = true;
    const zoneMs = offsets.length > 0 ? parseZoneMs(String(offsets[row])) : (headingZoneMs ?? 0);
    if (zoneMs === 0 || namesZone(text)) return 0;
    if (Number.isNaN(zoneMs)) throw new InputError(say('table.not-an-offset', { text: quote(offsets[row]) }));
    return zoneMs;
  };
  const fromText = (text: string, date: string, row: number): number => {
    const whole = parseTime(text, order);
    return (Number.isNaN(whole) ? fromClock(parseClockMs(text), date) : whole) - offsetMs(text, row);
  };
  const fromNumber = (value: number, date: string, row: number): number => {
    numbers ??= numberReader({ times, heading, unit: log?.timeUnit, dates: dateForm }, reading);
    const { unit, unix, toMs } = numbers;
    if (unit === 'hhmmss' || (firstDate && !unix)) return fromClock(toMs(value), date) - offsetMs('', row);
    // A Unix time is in UTC, whatever stands beside it.
    return toMs(value) - (unit === 'days' ? offsetMs('', row) : 0);
  };
  return (row) => {
    const text = String(times[row] ?? '');
    if (isBlank(text)) return Number.NaN;
    const date = dates[row] ?? '';
    const value = stamps || /^\d{14}$/.test(text) ? Number.NaN : parseDecimal(text);
    const timeMs = Number.isNaN(value) ? fromText(text, date, row) : fromNumber(value, date, row);
    if (value === 0 && numbers?.unix) return Number.NaN;
    if (Number.isNaN(timeMs)) throw new InputError(say('table.not-a-time', { text: quote(`${date} ${text}`.trim()) }));
    return timeMs;
  };
}

/** Whether the times are like 260514081500. As Unix milliseconds, twelve digits would lie before 2002. */
function areShortStamps(times: readonly Cell[]): boolean {
  const isStamp = (text: string): boolean =>
    /^\d{12}$/.test(text) && (['ymd', 'dmy', 'mdy'] as const).some((order) => parseTime(text, order) >= 0);
  const first = times.slice(0, 1000).map(String).filter(Boolean);
  return first.filter(isStamp).length > 0.9 * first.length;
}

/** Undoes what a spreadsheet does to a date that it takes for a number: 090514 becomes 90514, or 90,514.0. */
function plainDate(cell: string, log: FlightLog | undefined): string {
  if (isBlank(cell)) return '';
  const value = /^\d+$|[-/:]/.test(cell) ? Number.NaN : parseNumber(cell, 'point');
  const date = Number.isInteger(value) ? String(value) : cell;
  // A spreadsheet's own count of days has five digits too, but is smaller.
  return /^\d{5}$/.test(date) && (log?.dateOrder || Number(date) > LAST_SPREADSHEET_DAY) ? `0${date}` : date;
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
