import { say } from '../../../messages/values.ts';
import { quote } from '../../../study/text/spelling.ts';
import { DAY_MS, type DateOrder, dateOrderOf, parseTime } from '../../../study/text/times.ts';
import type { Reading } from '../reading.ts';

/** A date of three pairs of digits, any of which could be the year: 260514 or 26-05-14. A time may follow. */
const THREE_PAIRS = /^(\d{6}(?=$|[t _-]\d|\d{6}$)|\d\d-\d\d-\d\d(?!\d))/i;
const ORDERS: DateOrder[] = ['ymd', 'dmy', 'mdy'];
const HEADINGS: Record<DateOrder, RegExp> = {
  ymd: /y\Wm+\Wd|yymmdd/i,
  dmy: /d\Wm+\Wy|ddmmyy/i,
  mdy: /m\Wd+\Wy|mmddyy/i,
};
const DATES_TRIED = 1000;

/** The order of day, month and year: as the format fixes it, as the heading or the dates show, or else as answered. */
export function settleDateOrder(
  dates: readonly string[],
  heading: string,
  fixed: DateOrder | undefined,
  reading: Reading,
): DateOrder | undefined {
  const stated = ORDERS.find((order) => HEADINGS[order].test(heading));
  const short = new Set<string>();
  for (const date of dates) {
    const pairs = THREE_PAIRS.exec(date)?.[0];
    if (pairs && short.add(pairs).size >= DATES_TRIED) break;
  }
  if (short.size > 0) {
    if (stated ?? fixed)
      return reading.choose('dateOrder', stated ?? fixed ?? 'ymd', stated ? 'reason.heading' : 'reason.file');
    const orders = possibleOrders([...short]);
    if (orders.length < 2) return reading.choose('dateOrder', orders[0] ?? 'ymd', 'reason.dates');
    return reading.ask('dateOrder', say('flight.which-date-order', { date: quote([...short][0]) }), orders[0], orders);
  }

  const shown = dateOrderOf(dates);
  if (shown === undefined) return undefined;
  if (stated === 'ymd') return reading.choose('dateOrder', stated, 'reason.heading');
  if (shown !== 'unknown') return reading.choose('dateOrder', shown, 'reason.dates');
  if (stated) return reading.choose('dateOrder', stated, 'reason.heading');
  const question = say('table.which-date-order', { date: quote(dates.find(Boolean)) });
  return reading.ask('dateOrder', question, 'dmy', ['dmy', 'mdy']);
}

/** The orders that make sense of the most dates, and that differ in what they make of them. */
function possibleOrders(dates: string[]): DateOrder[] {
  const readings = ORDERS.map((order) => ({
    order,
    daysMs: dates.map((date) => parseTime(date, order)).filter(Number.isFinite),
  }));
  const most = Math.max(1, ...readings.map(({ daysMs }) => daysMs.length));
  const valid = readings.filter(({ daysMs }) => daysMs.length === most);
  // A log that passes midnight shows which pair is the day.
  const daily = valid.filter(({ daysMs }) => Math.max(...daysMs) - Math.min(...daysMs) < most * DAY_MS);
  return (daily.length > 0 ? daily : valid)
    .filter(({ daysMs }, i, all) => all.findIndex((other) => String(other.daysMs) === String(daysMs)) === i)
    .map(({ order }) => order);
}
