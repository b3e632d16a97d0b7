import { ratioOf } from '../../../common/decibels.ts';
import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { db, say } from '../../../messages/values.ts';
import { type Cell, type Fact, type ResultFeature, type Table, withLazyRows } from '../../../study/results/result.ts';
import { type Assessed, marginOf } from '../../coupling/assess.ts';
import { figure, levelOf, PLACE_COLUMNS, placeCells, VERDICT_TERMS } from '../../coupling/facts.ts';
import { pointFeature } from '../../field/region.ts';
import { named, nameOf } from '../../scene/platform.ts';
import { shareOver } from './flights.ts';

export function fails({ worst }: Assessed): boolean {
  return marginOf(worst) < 0;
}

function verdictOf(assessed: Assessed): string {
  const { sums, binding, boundedInrDb, interferers } = assessed.worst;
  if (interferers === 0) return 'no interferer';
  if (!fails(assessed)) return 'passes';
  const { inrDb, criterionDb } = sums[binding];
  return ratioOf(inrDb) - ratioOf(boundedInrDb) > ratioOf(criterionDb) ? 'fails' : 'may fail';
}

function isFlight({ platform }: Assessed): boolean {
  return platform.kind === 'track';
}

function figuresOf(assessed: Assessed): Record<string, Cell<Value>> {
  const { platform, worst } = assessed;
  const { inrDb, criterionDb, timePercent } = worst.sums[worst.binding];
  return {
    id: platform.id,
    name: nameOf(platform),
    type: platform.entry.type ?? null,
    inrDb: levelOf(inrDb),
    criterionDb: round(criterionDb, 3),
    timePercent,
    marginDb: levelOf(marginOf(worst)),
    verdict: verdictOf(assessed),
    interferers: worst.interferers,
    boundedInrDb: levelOf(worst.boundedInrDb),
    ...(isFlight(assessed) && { timeS: round(worst.timeS ?? 0, 1), shareOver: round(shareOver(assessed), 4) }),
    ...(platform.kind === 'area' && { altitudeM: round(worst.antennaM, 1) }),
  };
}

export function victimFeature(assessed: Assessed): ResultFeature {
  const { worst } = assessed;
  const contributions = worst.contributions.map(({ id, inrDb, timeS, place }) => ({
    id,
    inrDb: round(inrDb, 3),
    ...(timeS !== undefined && { timeS: round(timeS, 1) }),
    ...(place && placeCells(place)),
  }));
  // A crowd's tables read the rounded list, so that memory holds only one.
  if (assessed.inCrowd) worst.contributions = contributions;
  return pointFeature(worst, {
    layer: 'victim',
    ...figuresOf(assessed),
    contributions,
    restInrDb: levelOf(worst.restInrDb),
  });
}

/** `ranked` has the least margin first. */
export function tablesOf(ranked: Assessed[]): Table<Value>[] {
  const flying = ranked.some(isFlight);
  const victims = withLazyRows<Value>(
    {
      id: 'victims',
      title: say('assessment.victims'),
      columns: [
        { key: 'id', title: say('assessment.id'), hidden: true },
        { key: 'name', title: say('fact.victim') },
        { key: 'verdict', title: say('fact.verdict'), terms: VERDICT_TERMS },
        { key: 'marginDb', title: say('fact.margin'), unit: 'dB' },
        { key: 'inrDb', title: say('assessment.summed-inr'), unit: 'dB' },
        { key: 'criterionDb', title: say('fact.criterion'), unit: 'dB' },
        { key: 'timePercent', title: say('fact.time'), unit: '%' },
        ...(flying ? [{ key: 'percentOver', title: say('assessment.flight-over'), unit: '%' }] : []),
        { key: 'strongest', title: say('assessment.strongest'), names: 'entry' },
        { key: 'interferers', title: say('assessment.interferers') },
        { key: 'boundedInrDb', title: say('assessment.bounded'), unit: 'dB' },
        { key: 'type', title: say('assessment.type'), names: 'type' },
        ...PLACE_COLUMNS,
      ],
    },
    () =>
      ranked.map((assessed) => ({
        ...figuresOf(assessed),
        ...(flying && { percentOver: isFlight(assessed) ? round(100 * shareOver(assessed), 2) : null }),
        strongest: assessed.worst.unranked ? null : (assessed.worst.contributions[0]?.id ?? null),
        ...placeCells(assessed.worst),
      })),
  );
  const contributions = withLazyRows<Value>(
    {
      id: 'contributions',
      title: say('assessment.contributions'),
      columns: [
        { key: 'victim', title: say('fact.victim'), names: 'entry' },
        { key: 'rank', title: say('assessment.rank') },
        { key: 'interferer', title: say('assessment.interferer'), names: 'entry' },
        { key: 'inrDb', title: say('fact.inr'), unit: 'dB' },
        { key: 'percentOfSum', title: say('assessment.share-of-sum'), unit: '%' },
        ...PLACE_COLUMNS,
      ],
    },
    () =>
      ranked.flatMap((assessed) => {
        const { contributions: listed, sums, binding } = assessed.worst;
        return listed.map(({ id, inrDb }, i) => ({
          victim: assessed.platform.id,
          rank: i + 1,
          interferer: id,
          inrDb: round(inrDb, 3),
          percentOfSum: round(100 * ratioOf(inrDb - sums[binding].inrDb), 2),
          ...placeCells(assessed.worst),
        }));
      }),
  );
  return ranked.some(({ worst }) => worst.contributions.length > 0) ? [victims, contributions] : [victims];
}

/** `ranked` has the least margin first. */
export function conclusionOf(ranked: Assessed[]): { verdict: Phrase; passes: boolean } {
  const [{ platform, worst }] = ranked;
  const [victims, failing] = [ranked.length, ranked.filter(fails).length];
  if (worst.interferers === 0) return { verdict: say('assessment.verdict-alone', { victims }), passes: true };
  const figures = { victims, worst: named(platform), amount: db(Math.abs(marginOf(worst)), 1) };
  if (failing === 0) return { verdict: say('assessment.verdict-passes', figures), passes: true };
  return { verdict: say('assessment.verdict-fails', { ...figures, failing }), passes: false };
}

const FLIGHTS_IN_SUMMARY = 5;

export function summaryOf(ranked: Assessed[]): Fact<Value>[] {
  const [least] = ranked;
  const flights = ranked.filter(isFlight).slice(0, FLIGHTS_IN_SUMMARY);
  return [
    { label: say('assessment.victims'), value: ranked.length },
    { label: say('assessment.failures'), value: ranked.filter(fails).length },
    ...(least.worst.interferers > 0
      ? [figure(say('fact.least-margin'), marginOf(least.worst), 1, 'dB', named(least.platform))]
      : []),
    ...flights.map((assessed) =>
      figure(say('assessment.flight-over-of', { flight: named(assessed.platform) }), 100 * shareOver(assessed), 1, '%'),
    ),
  ];
}
