import type { LatLon } from '../../common/geo.ts';
import { greatestBy, round } from '../../common/numbers.ts';
import type { Value } from '../../messages/values.ts';
import { db, percent, quantity, say } from '../../messages/values.ts';
import type { ExplanationData } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import { named } from '../scene/platform.ts';
import { type Budget, budgetOf } from './budget.ts';
import type { Contribution } from './contribution.ts';
import { decibels, forTime, overOrUnder, positionFacts } from './facts.ts';
import type { Direction } from './pairing.ts';
import type { Paths, PlainCoupling } from './paths.ts';
import { excessOfSum, type Sum, totalDb } from './sum.ts';

const CONTRIBUTIONS_SHOWN = 12;

/** The strongest signal of a contribution by the plain form of its model, and what the platform's other beams add to it. */
export function settle(
  paths: Paths,
  { inrDb, strongest }: Contribution,
): { budget: Budget; path: PlainCoupling; otherBeamsDb: number } {
  const path = paths.plain(strongest.ends, strongest.terms.timePercent);
  return { budget: budgetOf(strongest.terms, path), path, otherBeamsDb: inrDb - strongest.inrDb };
}

export function unlessZero(label: Value, valueDb: number, note?: Value): Fact<Value>[] {
  return round(valueDb, 2) === 0 ? [] : [decibels(label, valueDb, 'dB', note)];
}

/** Every term of a contribution. `direction` is that of the analysis's source. */
export function explainBudget(
  paths: Paths,
  contribution: Contribution,
  direction: Direction,
  { lat, lon }: LatLon,
): ExplanationData {
  const { budget, path, otherBeamsDb } = settle(paths, contribution);
  const { frequencyGHz: _frequency, offsetDb: _offset, ...figures } = budget;
  const { timePercent, criterionDb, powerDbm, txGainDbi, rxGainDbi, lossDb, fdrDb, noiseDbm } = budget;
  const inrDb = budget.inrDb + otherBeamsDb;
  const [from, to] = contribution.strongest.ends;
  const pointed = from.aims.length > 0 || from.terminal.steering.pointing;
  const terms = [
    decibels(say('fact.transmitter-power'), powerDbm, 'dBm', from.terminal.typeName),
    decibels(
      say('fact.transmitting-gain'),
      txGainDbi,
      'dBi',
      pointed ? say('remark.as-pointed') : say('remark.worst-pointing'),
    ),
    decibels(say('fact.path-loss'), -lossDb, 'dB', path.model === 'p452' ? 'P.452-18' : say('remark.with-shielding')),
    ...unlessZero(say('fact.clutter'), -budget.clutterLossDb, 'P.2108-1'),
    decibels(say('fact.receiving-gain'), rxGainDbi, 'dBi', to.terminal.typeName),
    ...unlessZero(say('fact.feeders-and-radomes'), -budget.fixedLossDb),
    decibels(say('fact.rejection'), -fdrDb, 'dB', 'SM.337'),
    ...unlessZero(say('fact.other-beams'), otherBeamsDb, say('remark.added-in-power')),
    decibels(say('fact.interference'), inrDb + noiseDbm, 'dBm'),
    decibels(say('fact.noise'), noiseDbm, 'dBm'),
    decibels(say('fact.inr'), inrDb),
    decibels(say('fact.criterion'), criterionDb, 'dB', forTime(timePercent)),
  ];
  return {
    record: { lat, lon, ...figures, inrDb, direction, otherBeamsDb, model: path.model, input: path.input },
    verdict: say('budget.verdict', {
      inr: db(inrDb, 1),
      time: percent(timePercent),
      ...overOrUnder(inrDb - criterionDb),
      criterion: db(round(criterionDb, 2)),
    }),
    sections: [
      { title: say('section.budget'), facts: terms },
      { title: say('fact.path'), facts: path.facts },
    ],
    path: path.view?.(),
    notes: [],
  };
}

/** The sum at one receiver: its ranked contributions, and each term of the strongest. `subject` starts a sentence. */
export function explainSum(paths: Paths, sums: Sum[], { lat, lon }: LatLon, subject: Value): ExplanationData {
  const sum = greatestBy(sums, excessOfSum);
  const { inrDb: criterionDb, timePercent } = sum.criterion;
  const worked = sum.contributions.filter(({ strongest }) => !strongest.bounded);
  const contributions = worked.map(({ platform, inrDb }) => ({ id: platform.id, inrDb }));
  if (sum.contributions.length === 0) {
    const record = { lat, lon, inrDb: null, criterionDb, timePercent, contributions };
    return { record, verdict: say('sum.verdict-alone', { subject }), sections: [], notes: [] };
  }
  const [first] = worked;
  const from = first?.strongest.ends[0].position;
  const strongest = first && explainBudget(paths, first, 'transmit', from);
  if (first && first.platform.kind !== 'station')
    strongest.sections.splice(1, 0, { title: say('section.worst-position'), facts: positionFacts(from) });
  const several = sums.some(({ radio }) => radio !== sum.radio);
  const sumFacts = sums.map(({ radio, inrDb, criterion }) =>
    decibels(
      several
        ? say('fact.inr-at-receiver', { receiver: radio + 1, time: percent(criterion.timePercent) })
        : say('fact.inr-for-time', { time: percent(criterion.timePercent) }),
      inrDb,
      'dB',
      say('remark.criterion', { criterion: db(round(criterion.inrDb, 2)) }),
    ),
  );
  return {
    record: {
      ...{ lat, lon, inrDb: sum.inrDb, criterionDb, timePercent, marginDb: -excessOfSum(sum), contributions },
      boundedInrDb: worked.length < sum.contributions.length ? totalDb(sum.contributions.slice(worked.length)) : null,
      strongest: first && { id: first.platform.id, ...strongest.record },
    },
    verdict: say('sum.verdict', {
      subject,
      inr: db(sum.inrDb, 1),
      time: percent(timePercent),
      ...overOrUnder(excessOfSum(sum)),
      criterion: db(round(criterionDb, 2)),
    }),
    sections: [
      { title: say('section.sum'), facts: sumFacts.filter(({ value }) => Number.isFinite(value)) },
      { title: say('section.contributions'), facts: contributionFacts(sum) },
      ...(strongest?.sections ?? []).map(({ title, facts }) => ({
        title: say('section.from', { title, interferer: named(first.platform) }),
        facts,
      })),
    ],
    path: strongest?.path,
    notes: [],
  };
}

function contributionFacts({ contributions }: Sum): Fact<Value>[] {
  const rest = contributions.slice(CONTRIBUTIONS_SHOWN);
  const bounded = rest.filter(({ strongest }) => strongest.bounded).length;
  return [
    ...contributions.slice(0, CONTRIBUTIONS_SHOWN).map(({ platform, inrDb, strongest }) => {
      const { timeS } = strongest.ends[0].position;
      const when = timeS ? say('remark.into-flight', { time: quantity(round(timeS / 60, 1), 'min') }) : undefined;
      return decibels(named(platform), inrDb, 'dB', strongest.bounded ? say('remark.bound') : when);
    }),
    ...(rest.length > 0
      ? [
          decibels(
            say('fact.others', { count: rest.length }),
            totalDb(rest),
            'dB',
            say('remark.by-bounds', { count: bounded }),
          ),
        ]
      : []),
  ];
}
