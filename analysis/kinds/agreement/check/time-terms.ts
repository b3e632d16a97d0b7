/** Whether a plan keeps to the agreed dates and daily hours. */
import { leastBy } from '../../../../common/numbers.ts';
import { moment, say, type Value } from '../../../../messages/values.ts';
import {
  hoursWords,
  type Interval,
  openHours,
  periodWords,
  type Schedule,
} from '../../../../study/agreement/schedule.ts';
import type { Reason } from '../../../../study/results/agreement.ts';
import { DAY_MS, isoTime, parseTime } from '../../../../study/text/times.ts';
import { named } from '../../../scene/platform.ts';
import { momentAt, type Planned, whereAndWhen } from './terminals.ts';

const ALWAYS: Interval = [-Infinity, Infinity];

/** The first moment of an interval that lies in none of some others. */
function firstOutsideMs([fromMs, toMs]: Interval, open: Interval[]): number | undefined {
  const around = open.find(([startMs, endMs]) => startMs <= fromMs && fromMs <= endMs);
  return !around ? fromMs : toMs > around[1] ? around[1] : undefined;
}

/** The start nearest to a flight's own at which all of it is within the schedule. */
function nearestStartMs([fromMs, toMs]: Interval, { period = ALWAYS, hours }: Schedule): number | undefined {
  const durationMs = toMs - fromMs;
  const nearMs = Math.max(period[0], Math.min(fromMs, period[1] - durationMs));
  const open = hours ? openHours(hours, [nearMs - DAY_MS, nearMs + durationMs + DAY_MS]) : [ALWAYS];
  const starts = open.flatMap(([openMs, closeMs]) => {
    // To the minute, as a flight is planned.
    const earliestMs = Math.max(openMs, period[0]);
    const latestMs = 60_000 * Math.floor((Math.min(closeMs, period[1]) - durationMs) / 60_000);
    return earliestMs <= latestMs ? [Math.max(earliestMs, Math.min(fromMs, latestMs))] : [];
  });
  return starts.length > 0 ? leastBy(starts, (startMs) => Math.abs(startMs - fromMs)) : undefined;
}

/** The fields that move a dated flight to another start. */
export function startingAt({ platform, span = [0, 0] }: Planned, startMs: number): Reason['change'] {
  const times = platform.kind === 'track' ? platform.entry.times : undefined;
  return times?.length
    ? { times: times.map((time) => isoTime(parseTime(time) + startMs - span[0])) }
    : { startTime: isoTime(startMs) };
}

export function timeReasons(planned: Planned, schedule: Schedule): Reason[] {
  const { span, platform, fixes } = planned;
  const { period, hours } = schedule;
  if (!span || platform.kind !== 'track') return [];
  const faults = [
    period && { code: 'outside-dates' as const, atMs: firstOutsideMs(span, [period]), agreed: periodWords(period) },
    hours && {
      code: 'outside-hours' as const,
      atMs: firstOutsideMs(span, openHours(hours, span)),
      agreed: hoursWords(hours),
    },
  ];
  const startMs = nearestStartMs(span, schedule);
  const change = startMs !== undefined && startingAt(planned, startMs);
  return faults.flatMap((fault): Reason[] => {
    if (fault?.atMs === undefined) return [];
    const timeS = (fault.atMs - span[0]) / 1000;
    const fix = leastBy(fixes, (one) => Math.abs((one.timeS ?? 0) - timeS));
    const { fields, words: where } = whereAndWhen(planned, { ...fix, timeS });
    const [from, to] = span.map(momentAt);
    const text = say(`check.${fault.code}`, { terminal: named(platform), from, to, agreed: fault.agreed, where });
    const remedy =
      startMs === undefined ? say('check.shorten') : say('check.start-at', { time: moment(isoTime(startMs)) });
    return [{ code: fault.code, id: platform.id, ...fields, text, remedy, ...(change && { change }) }];
  });
}

/** The dates and the hours that a plan states for itself, which are all that its stations have. */
export function statedReasons(id: string, own: Schedule, agreed: Schedule): Reason[] {
  const reason = (code: 'outside-dates' | 'outside-hours', stated: Value, allowed: Value): Reason => ({
    ...{ code, id, text: say('check.stated-outside', { stated, agreed: allowed }) },
    remedy: say('check.keep-to', { agreed: allowed }),
  });
  const open = agreed.hours && openHours(agreed.hours, [0, 2 * DAY_MS]);
  return [
    ...(own.period && agreed.period && firstOutsideMs(own.period, [agreed.period]) !== undefined
      ? [reason('outside-dates', periodWords(own.period), periodWords(agreed.period))]
      : []),
    ...(own.hours && agreed.hours && own.hours.some((span) => firstOutsideMs(span, open ?? []) !== undefined)
      ? [reason('outside-hours', hoursWords(own.hours), hoursWords(agreed.hours))]
      : []),
  ];
}
