import { course } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import { moment, option, say, type Value } from '../../messages/values.ts';
import type { Track } from '../../study/schema/track.ts';
import { DAY_MS } from '../../study/text/times.ts';
import type { Reading } from './reading.ts';

/** Just under the shortest month, which a flight over midnight lasts when its day and month are swapped. */
const LONGEST_FLIGHT_DAYS = 27;

/** Whether a plan's speed is one that a study can hold. Planners write 0 for "as before". */
export function isSpeed(speedMs: number): boolean {
  return speedMs > 0.3 && speedMs < 1000;
}

/** The one speed that takes as long over a route as its legs' own speeds do. There is none unless each leg has one. */
export function meanSpeedKmh(points: Track['points'], speedsMs: number[], reading: Reading): number | undefined {
  const legs = points.slice(1).map((_, i) => speedsMs[i]);
  if (legs.length === 0 || !legs.every(isSpeed)) return undefined;
  let [lengthKm, hours] = [0, 0];
  for (const [i, speedMs] of legs.entries()) {
    const [from, to] = [points[i], points[i + 1]].map(([lon, lat]) => ({ lon, lat }));
    const { distanceKm } = course(from, to);
    lengthKm += distanceKm;
    hours += distanceKm / (speedMs * 3.6);
  }
  if (legs.some((speedMs) => speedMs !== legs[0])) reading.note('info', 'flight.mean-speed');
  return round(hours > 0 ? lengthKm / hours : legs[0] * 3.6, 3);
}

/** Questions a track that lasts a month or more. It may yet be right, as a log of many flights is. */
export function questionDuration(name: string, times: readonly string[], reading: Reading): void {
  const [from, to] = [times[0], times[times.length - 1]];
  const days = (Date.parse(to) - Date.parse(from)) / DAY_MS;
  const explained = reading.result.notes.some(({ code }) => code === 'flight.doubtful-time-unit');
  if (explained || !(days > LONGEST_FLIGHT_DAYS)) return;
  const values = { track: name, days: Math.round(days), from: moment(from), to: moment(to) };
  reading.note('caution', 'flight.lasts-months', { ...values, cause: likelyCause(times, reading) });
}

function likelyCause(times: readonly string[], { result }: Reading): Value {
  let [pauseMs, at] = [0, 0];
  let before = Date.parse(times[0]);
  for (let i = 1; i < times.length; i++) {
    const timeMs = Date.parse(times[i]);
    if (timeMs - before > pauseMs) [pauseMs, at] = [timeMs - before, i];
    before = timeMs;
  }
  const pause = say('flight.long-pause', { hours: Math.round(pauseMs / 3_600_000), time: moment(times[at]) });
  const chosen = result.choices.find((choice) => choice.option === 'dateOrder' || choice.option === 'timeUnit');
  return chosen ? say('flight.or-option', { option: option(chosen.option), otherwise: pause }) : pause;
}
