/** The dates and the daily hours of an agreement. A study holds them as text, which binds a check only if it is plain. */
import { InputError } from '../../common/errors.ts';
import { about, joined, moment, say, type Value } from '../../messages/values.ts';
import { DAY_MS, isoTime, parseTime, parseZoneMs } from '../text/times.ts';

/** Milliseconds since 1970, or for daily hours since midnight UTC. Those may run past the next midnight. */
export type Interval = [fromMs: number, toMs: number];

export interface Schedule {
  period?: Interval;
  hours?: Interval[];
}

const FROM = /^(from|du|del?|desde)\s+/i;
const UNTIL = /\s+(?:to|until|au|al?|hasta|-)\s+|\s*(?:[–—]|\.\.+|--)\s*|(?<=\d{4}-\d\d-\d\d\S*)\s*\/\s*/i;
const HOURS = /^(\d{1,2})[:.h]?(\d\d)\s*z?\s*(?:[-–—/]|to|à|a)\s*(\d{1,2})[:.h]?(\d\d)(?!\d)(.*)$/i;
const ALL_DAY = /^(h ?24|24 ?h(ours)?|24\/7)$/i;
const MINUTE_MS = 60_000;

/** One day, or a first and a last, both in full. Undefined for any other text. */
export function parsePeriod(text = ''): Interval | undefined {
  const ends = text.trim().replace(FROM, '').split(UNTIL);
  // A year is needed, and with it no other word may pass for a month.
  if (ends.length > 2 || !ends.every((end) => /\d{4}/.test(end))) return undefined;
  const last = ends[ends.length - 1];
  const period: Interval = [parseTime(ends[0]), parseTime(last) + (/\d:\d\d/.test(last) ? 0 : DAY_MS)];
  return period[0] < period[1] ? period : undefined;
}

/** Such as `08:00-12:00, 13:00-17:00 +01:00`. Without a zone they are UTC. Undefined for any other text. */
export function parseHours(text = ''): Interval[] | undefined {
  if (ALL_DAY.test(text.trim())) return [[0, DAY_MS]];
  const spans = text.split(/[,;]/).map((span) => HOURS.exec(span.trim().replace(FROM, '')));
  const lastZone = spans.at(-1)?.[5] ?? '';
  const hours = spans.map((span): Interval => {
    if (!span) return [Number.NaN, Number.NaN];
    const [from, to] = [1, 3].map((at) => {
      const minutes = 60 * Number(span[at]) + Number(span[at + 1]);
      return minutes > 24 * 60 || Number(span[at + 1]) > 59 ? Number.NaN : minutes * MINUTE_MS;
    });
    const zone = span[5].trim() || lastZone.trim();
    // Brackets may hold anything, such as "local time", and the reader of zones would pass over them.
    const fromMs = (from - parseZoneMs(zone.replace(/[()[\]]/g, '')) + DAY_MS) % DAY_MS;
    return [fromMs, fromMs + (to > from ? to - from : to < from ? to - from + DAY_MS : Number.NaN)];
  });
  return hours.flat().some(Number.isNaN) ? undefined : hours;
}

export function scheduleOf({ period, hours }: { period?: string; hours?: string } = {}): Schedule {
  return { period: parsePeriod(period), hours: parseHours(hours) };
}

/** When a plan's undated flights start, in ISO 8601. `where` is what the user gave it as. */
export function parseStartTime(text: string | undefined, where: string): string | undefined {
  if (text === undefined) return undefined;
  const startMs = /\d:\d\d/.test(text) ? parseTime(text) : Number.NaN;
  if (Number.isNaN(startMs)) throw new InputError(about(where, say('check.bad-start', { text })));
  return isoTime(startMs);
}

/** The daily hours of the days round an interval, joined where they touch. */
export function openHours(hours: Interval[], [fromMs, toMs]: Interval): Interval[] {
  const open: Interval[] = [];
  const sorted = hours.toSorted((a, b) => a[0] - b[0]);
  for (let dayMs = (Math.floor(fromMs / DAY_MS) - 2) * DAY_MS; dayMs <= toMs + DAY_MS; dayMs += DAY_MS) {
    for (const [startMs, endMs] of sorted) {
      const last = open.at(-1);
      if (last && dayMs + startMs <= last[1]) last[1] = Math.max(last[1], dayMs + endMs);
      else open.push([dayMs + startMs, dayMs + endMs]);
    }
  }
  return open;
}

export function periodWords([fromMs, toMs]: Interval): Value {
  const wholeDays = fromMs % DAY_MS === 0 && toMs % DAY_MS === 0;
  const [from, to] = wholeDays
    ? [fromMs, toMs - DAY_MS].map((ms) => moment(isoTime(ms).slice(0, 10)))
    : [fromMs, toMs].map((ms) => moment(isoTime(ms)));
  return say(wholeDays ? 'terms.days' : 'terms.moments', { from, to });
}

export function hoursWords(hours: Interval[]): Value {
  const clock = (ms: number): string => (ms === DAY_MS ? '24:00' : isoTime(ms).slice(11, 16));
  const spans = hours.map(([fromMs, toMs]) => `${clock(fromMs)}–${clock(toMs)}`);
  return joined([joined(spans, ', '), 'UTC'], ' ');
}
