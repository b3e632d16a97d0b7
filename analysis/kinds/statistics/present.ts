/** The features, the summary and the verdict. */

import { unwrap } from '../../../common/geometry/antimeridian.ts';
import { regionOf } from '../../../common/geometry/region.ts';
import { round } from '../../../common/numbers.ts';
import { db, joined, type Phrase, percent, quantity, say, type Value } from '../../../messages/values.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { Fact, ResultFeature } from '../../../study/results/result.ts';
import { isoTime } from '../../../study/text/times.ts';
import { networkOf } from '../../coupling/deployment/by-stations.ts';
import { figure, levelOf, placeCells } from '../../coupling/facts.ts';
import { pointFeature, regionFeatures } from '../../field/region.ts';
import type { Population } from '../../scene/deployment/population.ts';
import { named, nameOf } from '../../scene/platform.ts';
import type { Assessed } from './assessed.ts';
import type { Exceeded } from './distribution.ts';
import type { Judged, Outcome } from './outcome.ts';

const MOST_SHOWN = 3000;
const CONTRIBUTORS_SHOWN = 10;

/** What the percentages of an outcome are a share of. */
export type Basis =
  'time' | 'flight' | 'contact' | 'contact-in-flight' | 'samples' | 'samples-in-flight' | 'stations' | 'networks';

export function basisOf({ reception, schedule }: Outcome): Basis {
  const { counted } = reception.victims[0];
  if (reception.radio.platform.kind === 'deployment') return 'stations';
  if (counted === 'contact' || counted === 'samples') return schedule.whileFlying ? `${counted}-in-flight` : counted;
  if (schedule.whileFlying) return 'flight';
  return reception.isRandom && !reception.moves && reception.weather.nodes.length === 1 ? 'networks' : 'time';
}

export const basisWords = (basis: Basis): Phrase => say(`statistics.of-${basis}`);

const outOf = (outcome: Outcome): Phrase => say('statistics.out-of', { basis: basisWords(basisOf(outcome)) });

export function levelCells({ inrDb, lowDb, highDb }: Exceeded): Record<'inrDb' | 'lowDb' | 'highDb', number | null> {
  return { inrDb: levelOf(inrDb), lowDb: levelOf(lowDb), highDb: levelOf(highDb) };
}

export function criterionCells(judged: Judged): Record<string, number | string | null> {
  const { criterion, inrDb, verdict, shareOver, events, trialsNeeded } = judged;
  return {
    verdict,
    ...levelCells(judged),
    criterionDb: round(criterion.inrDb, 3),
    timePercent: criterion.timePercent,
    marginDb: levelOf(criterion.inrDb - inrDb),
    percentOver: Number((100 * shareOver).toPrecision(4)),
    events: events?.count ?? null,
    longestEventS: events ? round(events.longestS, 3) : null,
    trialsNeeded: trialsNeeded !== undefined && Number.isFinite(trialsNeeded) ? trialsNeeded : null,
  };
}

export function victimCells({
  participant,
  worst,
  powerCutDb,
  separationKm,
}: Assessed): Record<string, number | string | null> {
  return {
    id: participant.id,
    name: nameOf(participant),
    type: worst.reception.radio.terminal.typeId,
    ...criterionCells(worst.binding),
    meanInrDb: levelOf(worst.meanDb),
    shareOf: basisOf(worst),
    sampling: worst.reception.sampling,
    trials: worst.schedule.exact ? null : worst.schedule.trials,
    powerCutDb: Number.isFinite(powerCutDb) ? Math.ceil(100 * powerCutDb - 1e-6) / 100 + 0 : null,
    ...(separationKm !== undefined && { separationKm }),
  };
}

export function contributorsOf({
  shares,
  meanDb,
}: Outcome): { id: string; meanInrDb: number | null; percentOfMean: number }[] {
  return shares.slice(0, CONTRIBUTORS_SHOWN).map(({ id, share }) => ({
    id,
    meanInrDb: levelOf(meanDb + 10 * Math.log10(share)),
    percentOfMean: round(100 * share, 2),
  }));
}

export function victimFeature(assessed: Assessed): ResultFeature {
  const { reception, schedule, distribution, worst, countedShare } = assessed.worst;
  const percents = reception.plan.request.percents ?? DEFAULTS.statistics.percents;
  return pointFeature(assessed.place, {
    layer: 'victim',
    ...victimCells(assessed),
    exceeded: percents.map((each) => ({ percent: each, ...levelCells(distribution.exceeded(each)) })),
    criteria: assessed.outcomes.flatMap(({ judged }) => judged.map(criterionCells)),
    contributions: contributorsOf(assessed.worst),
    countedPercent: Number((100 * countedShare).toPrecision(4)),
    ...(schedule.flyingShare !== undefined && { flyingPercent: round(100 * schedule.flyingShare, 3) }),
    ...(schedule.dated && { days: round(schedule.timeline.days, 3) }),
    ...(worst && { worstInrDb: levelOf(worst.inrDb) }),
    ...(worst && schedule.dated && { worstTime: isoTime(worst.timeMs) }),
    ...(worst && reception.clock && { timeS: round(worst.flightS, 1) }),
  });
}

/** One network of a deployment, to look at. */
export function drawFeatures(population: Population): ResultFeature[] {
  const { count, stations } = networkOf(population, MOST_SHOWN);
  const coordinates = stations.map(({ site }) => placeCells(site)).map(({ lat, lon }) => [lon, lat]);
  const properties = {
    layer: 'draw',
    id: population.participant.id,
    name: nameOf(population.participant),
    stations: count,
    shown: stations.length,
  };
  return count > 0 ? [{ type: 'Feature', properties, geometry: { type: 'MultiPoint', coordinates } }] : [];
}

export function areaFeatures({ participant, worst }: Assessed): ResultFeature[] {
  const ring = worst.reception.area && unwrap(worst.reception.area.outline());
  // One that goes round a pole has no outline on the map.
  if (!ring || Math.abs(ring[0][0] - ring[ring.length - 1][0]) > 180) return [];
  return regionFeatures(regionOf([[ring]]), {
    layer: 'measurement-area',
    id: participant.id,
    name: nameOf(participant),
  });
}

/** `ranked` has the worst victim first. */
export function conclusionOf(ranked: Assessed[]): { verdict: Phrase; passes: boolean | undefined } {
  const [{ participant, worst }] = ranked;
  const { verdict, criterion, inrDb } = worst.binding;
  const victims = ranked.length;
  const alike = ranked.filter((each) => each.worst.binding.verdict === verdict).length;
  const figures = {
    victims,
    worst: named(participant),
    time: joined([percent(criterion.timePercent), outOf(worst)], ' '),
  };
  const amount = db(Math.abs(criterion.inrDb - inrDb), 1);
  if (verdict === 'fails')
    return { verdict: say('statistics.verdict-fails', { ...figures, alike, amount }), passes: false };
  if (verdict === 'may fail')
    return { verdict: say('statistics.verdict-open', { ...figures, alike }), passes: undefined };
  if (inrDb === -Infinity) return { verdict: say('statistics.verdict-clear', { victims }), passes: true };
  return { verdict: say('statistics.verdict-passes', { ...figures, amount }), passes: true };
}

function samplingWords({ reception, schedule: { timeline }, doneShare }: Outcome): Phrase {
  if (reception.sampling === 'snapshots') return say('statistics.snapshots');
  const { dates, cycleDays } = timeline.terms;
  return timeline.cycles > dates + 0.5
    ? say('statistics.stepped-flights', { flights: Math.round(timeline.cycles * doneShare), days: dates * cycleDays })
    : say('statistics.stepped-days', { days: round(timeline.days * doneShare, 1) });
}

export function summaryOf(ranked: Assessed[]): Fact<Value>[] {
  const [{ participant, worst, powerCutDb, separationKm }] = ranked;
  const { criterion, inrDb, lowDb, highDb, shareOver, events, verdict } = worst.binding;
  const { reception, schedule } = worst;
  const time = percent(criterion.timePercent);
  const interval =
    Number.isFinite(lowDb + highDb) && highDb > lowDb
      ? say('statistics.interval', { low: db(lowDb, 1), high: db(highDb, 1) })
      : undefined;
  const { reference } = criterion;
  const stated =
    reference &&
    say('default.level', {
      level: quantity(reference.levelDbw, 'dBW', 1),
      bandwidth: quantity(reference.bandwidthMHz, 'MHz'),
      time,
    });
  const bound = interval && say('statistics.by-upper-end');
  const facts: (Fact<Value> | false | undefined)[] = [
    figure(say('fact.least-margin'), criterion.inrDb - inrDb, 1, 'dB', named(participant)),
    figure(say('statistics.level-for', { time }), inrDb, 1, 'dB', interval),
    figure(say('fact.criterion'), criterion.inrDb, 1, 'dB', stated),
    figure(say('statistics.mean'), worst.meanDb, 1, 'dB'),
    {
      label: say('statistics.over'),
      value: Number((100 * shareOver).toPrecision(3)),
      unit: '%',
      note: outOf(worst),
    },
    events &&
      events.count > 0 &&
      figure(
        say('statistics.longest-event'),
        events.longestS,
        events.longestS < 10 ? 2 : 0,
        's',
        say('statistics.of-events', { count: events.count }),
      ),
    verdict !== 'passes' && figure(say('statistics.power-cut'), Math.ceil(10 * powerCutDb) / 10, 1, 'dB', bound),
    typeof separationKm === 'number' && {
      label: say('statistics.separation'),
      value: separationKm,
      unit: 'km',
      ...(bound && { note: bound }),
    },
    !schedule.exact &&
      !reception.isAlone && {
        label: say('statistics.trials'),
        value: Math.round(schedule.trials * worst.doneShare),
        note: samplingWords(worst),
      },
  ];
  return facts.flatMap((fact) => (fact && Number.isFinite(fact.value) ? fact : []));
}
