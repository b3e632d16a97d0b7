import { moment, option, say } from '../../../messages/values.ts';
import { parseDecimal } from '../../../study/text/numbers.ts';
import { DAY_MS, isoTime, LAST_TIME_MS, SPREADSHEET_EPOCH_DAYS } from '../../../study/text/times.ts';
import type { OptionValue } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from './table.ts';

type TimeUnit = OptionValue<'timeUnit'>;

/** A column of times, some or all of which are bare numbers. */
export interface TimeNumbers {
  times: readonly Cell[];
  heading: string;
  /** The unit that the format fixes. */
  unit?: TimeUnit;
  /** How the dates are written, where they have their own column. */
  dates?: 'six-digits' | 'other';
}

export interface NumberReader {
  unit: TimeUnit;
  /** Milliseconds since 1970 or, beside a date, since midnight. NaN if the number is no time. */
  toMs(value: number): number;
  /** A zero stands for a time that the logger did not yet know. */
  unix: boolean;
}

/** The start of 2100, in days as spreadsheets count them. */
export const LAST_SPREADSHEET_DAY = 73_051;
/** Satellite receivers came later, so a Unix time before this is likely to be a count from something else. */
const EARLIEST_LOG_MS = Date.UTC(1990, 0);
const LATEST_LOG_MS = Date.UTC(2100, 0);
/** A slow tracker reports about once an hour. */
const SLOWEST_STEP_MS = 3_900_000;
const ROWS_SAMPLED = 1000;

const HEADINGS: [RegExp, TimeUnit][] = [
  [/hhmmss/i, 'hhmmss'],
  [/(\b|_|time|stamp)(ms|msecs?)\b|milli/i, 'ms'],
  [/(\b|_|time|stamp)(us(?![ /][a-z])|usecs?)\b|[µμ]s|micro/i, 'us'],
  [/(\b|_|time|stamp)(ns|nsecs?)\b|nano/i, 'ns'],
  [/unix seconds/i, 's'],
];

const TO_MS: Record<TimeUnit, (value: number) => number> = {
  s: (value) => value * 1000,
  ms: (value) => value,
  us: (value) => value / 1e3,
  ns: (value) => value / 1e6,
  days: (value) => Math.round((value < 1 ? value : value - SPREADSHEET_EPOCH_DAYS) * DAY_MS),
  hhmmss(value) {
    const [hours, minutes, seconds] = [Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100];
    const valid = value >= 0 && hours <= 24 && minutes < 60 && seconds < 61;
    return valid ? Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000) : Number.NaN;
  },
};

/** Numbers are Unix times in some unit, a spreadsheet's days, times of day, or time since the start. */
export function numberReader(column: TimeNumbers, reading: Reading): NumberReader {
  const stride = Math.ceil(column.times.length / ROWS_SAMPLED);
  const texts = column.times.filter((_, row) => row % stride === 0 || row === column.times.length - 1).map(String);
  const values = texts.map(parseDecimal).filter((value) => value > 0);
  const middle = values[values.length >> 1] ?? 0;
  const named = HEADINGS.find(([sign]) => sign.test(column.heading))?.[1] ?? column.unit;
  // A heading may outlive a change of its cells.
  const stated = named && !(TO_MS[named](middle) < LATEST_LOG_MS) ? undefined : named;
  const reason = stated === undefined ? 'reason.size' : stated === column.unit ? 'reason.file' : 'reason.heading';
  const unit = reading.choose('timeUnit', stated ?? likelyUnit(texts, values, column), reason);
  const toMs = TO_MS[unit];
  const unix = toMs(middle) >= 1e11;
  const ofDay = unit === 'hhmmss' || (column.dates !== undefined && !unix);
  const unitName = say('option-value.timeUnit', { value: unit });
  if (!unix && !ofDay) reading.note('info', 'table.plain-times', { unit: unitName });

  const timesMs = values.map(toMs).sort((a, b) => a - b);
  if (!stated && !ofDay && reading.options.timeUnit === undefined && isDoubtful(timesMs, stride)) {
    const [from, to] = [timesMs[0], timesMs[timesMs.length - 1]].map((ms) =>
      moment(isoTime(Math.min(ms, LAST_TIME_MS))),
    );
    reading.note('caution', 'flight.doubtful-time-unit', { unit: unitName, from, to, option: option('timeUnit') });
  }
  return { unit, toMs, unix };
}

function likelyUnit(texts: string[], values: number[], { dates }: TimeNumbers): TimeUnit {
  const [first, last] = [values[0], values[values.length - 1]];
  // A spreadsheet drops the zero in front of 081500.
  const clockLike = dates === 'six-digits' || texts.some((text) => (dates ? /^\d{6}\b/ : /^0\d{5}\b/).test(text));
  const clocks = values.filter((value) => !Number.isNaN(TO_MS.hhmmss(value))).length;
  if (clockLike && clocks >= 0.9 * values.length) return 'hhmmss';
  const inDays = first > SPREADSHEET_EPOCH_DAYS && first < LAST_SPREADSHEET_DAY && Math.abs(last - first) < 3;
  if (!dates && inDays && !Number.isInteger(last - first)) return 'days';
  const middle = values[values.length >> 1] ?? 0;
  return middle < 1e11 ? 's' : middle < 1e14 ? 'ms' : middle < 1e17 ? 'us' : 'ns';
}

/** A count of milliseconds or microseconds from the start, taken for seconds, gives an odd year or a crawl of days. */
function isDoubtful(timesMs: number[], stride: number): boolean {
  const [first, middle, last] = [0, timesMs.length >> 1, timesMs.length - 1].map((i) => timesMs[i]);
  const stepsMs = timesMs.slice(1).map((timeMs, i) => (timeMs - timesMs[i]) / stride);
  const crawls = (leastMs: number): boolean => stepsMs.filter((ms) => ms >= leastMs).length > 0.9 * stepsMs.length;
  const lastsDays = last - first > 3 * DAY_MS;
  if (middle >= EARLIEST_LOG_MS) return middle > LATEST_LOG_MS || (lastsDays && crawls(SLOWEST_STEP_MS));
  // Seconds of the day, and of the week as receivers count them, are no cause for doubt.
  return lastsDays || last > 8 * DAY_MS || (last > 2 * DAY_MS && crawls(90_000));
}
