import { round } from '../../../common/numbers.ts';
import type { Value } from '../../../messages/values.ts';
import { moment as momentWords, percent, say } from '../../../messages/values.ts';
import type { Chart, Table } from '../../../study/results/result.ts';
import type { Track } from '../../../study/schema/track.ts';
import { isoTime } from '../../../study/text/times.ts';
import { type Clock, flightClock } from '../../../study/track/clock.ts';
import { Route } from '../../../study/track/route.ts';
import { isSilent } from '../../../study/track/silence.ts';
import { type Assessed, marginOf } from '../../coupling/assess.ts';
import { levelOf, PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import type { Interference } from '../../coupling/victim-tasks.ts';
import { named, type Platform } from '../../scene/platform.ts';

const clocks = new WeakMap<Track, Clock>();

function clockOf(track: Track): Clock {
  const clock = clocks.get(track) ?? flightClock(track, new Route(track).flownKm);
  clocks.set(track, clock);
  return clock;
}

function isSilentBetween({ kind, entry }: Platform, from: Interference, to: Interference): boolean {
  return kind === 'track' && isSilent(entry, ((from.position?.alongKm ?? 0) + (to.position?.alongKm ?? 0)) / 2);
}

/** The share of a flight's time for which the margin is negative, taking it to run straight between the moments. */
export function shareOver({ platform, series, worst }: Assessed): number {
  const timesS = series.map(({ timeS = 0 }) => timeS);
  const marginsDb = series.map((each) => Math.max(marginOf(each), marginOf(worst)));
  // The series leaves out a silence at the end.
  const durationS = Math.max(
    timesS[timesS.length - 1],
    platform.kind === 'track' ? (clockOf(platform.entry).timeS.at(-1) ?? 0) : 0,
  );
  if (durationS === 0) return marginOf(worst) < 0 ? 1 : 0;
  let overS = 0;
  for (let i = 1; i < timesS.length; i++) {
    if (isSilentBetween(platform, series[i - 1], series[i])) continue;
    const lowDb = Math.min(marginsDb[i - 1], marginsDb[i]);
    const highDb = Math.max(marginsDb[i - 1], marginsDb[i]);
    // Where an interferer starts or stops between two moments, the whole step counts.
    const share = highDb < 0 || highDb === Infinity ? 1 : lowDb / (lowDb - highDb);
    if (lowDb < 0) overS += share * (timesS[i] - timesS[i - 1]);
  }
  return overS / durationS;
}

/** For a track that moves: its I/N at each moment, under the criterion that binds at the worst. */
function levelsOf({ platform, worst, series }: Assessed): { moment: Interference; inrDb: number | null }[] {
  if (platform.kind !== 'track' || series.length < 2 || worst.interferers === 0) return [];
  const worstDb = worst.sums[worst.binding].inrDb;
  return series.map((moment) => ({ moment, inrDb: levelOf(Math.min(moment.sums[worst.binding].inrDb, worstDb)) }));
}

export function chartsOf(assessed: Assessed): Chart<Value>[] {
  const { platform, worst, series } = assessed;
  // A null breaks the line where the radios are off.
  const levels = levelsOf(assessed).flatMap((level, i) =>
    i > 0 && isSilentBetween(platform, series[i - 1], series[i]) ? [{ ...level, inrDb: null }, level] : [level],
  );
  if (levels.length === 0) return [];
  const { criterionDb, timePercent } = worst.sums[worst.binding];
  return [
    {
      id: `inr-${platform.id}`,
      title: say('assessment.inr-at', { victim: named(platform) }),
      xLabel: say('assessment.flight-time'),
      xUnit: 'min',
      yLabel: say('assessment.summed-inr'),
      yUnit: 'dB',
      x: levels.map(({ moment: { timeS = 0 } }) => round(timeS / 60, 4)),
      series: [
        { title: say('assessment.series', { time: percent(timePercent) }), y: levels.map(({ inrDb }) => inrDb) },
      ],
      threshold: { title: say('fact.criterion'), y: round(criterionDb, 3) },
      places: levels.map(({ moment }) => placeCells(moment)).map(({ lat, lon }) => [lon, lat]),
    },
  ];
}

/** The points of all the charts, for the exports. */
export function flightTables(ranked: Assessed[]): Table<Value>[] {
  const rows = ranked.flatMap((assessed) => {
    const { platform, worst } = assessed;
    if (platform.kind !== 'track') return [];
    const { startMs } = clockOf(platform.entry);
    const criterionDb = round(worst.sums[worst.binding].criterionDb, 3);
    return levelsOf(assessed).map(({ moment: { timeS = 0, ...moment }, inrDb }) => ({
      victim: platform.id,
      timeS: round(timeS, 3),
      time: startMs === undefined ? null : isoTime(startMs + 1000 * timeS),
      ...placeCells(moment),
      altitudeM: round(moment.antennaM, 1),
      inrDb,
      criterionDb,
      marginDb: inrDb === null ? null : round(criterionDb - inrDb, 3),
    }));
  });
  const terms = Object.fromEntries(rows.flatMap(({ time }) => (time === null ? [] : [[time, momentWords(time)]])));
  const columns: Table<Value>['columns'] = [
    { key: 'victim', title: say('fact.victim'), names: 'entry' },
    { key: 'timeS', title: say('fact.into-flight'), unit: 's' },
    ...(rows.some(({ time }) => time !== null) ? [{ key: 'time', title: say('assessment.time-utc'), terms }] : []),
    ...PLACE_COLUMNS,
    { key: 'altitudeM', title: say('fact.altitude'), unit: 'altitude' },
    { key: 'inrDb', title: say('assessment.summed-inr'), unit: 'dB' },
    { key: 'criterionDb', title: say('fact.criterion'), unit: 'dB' },
    { key: 'marginDb', title: say('fact.margin'), unit: 'dB' },
  ];
  return rows.length > 0 ? [{ id: 'flight-inr', title: say('assessment.flight-inr'), columns, rows }] : [];
}
