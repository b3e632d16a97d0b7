import type { LatLon } from '../../common/geo.ts';
import { greatestBy, round } from '../../common/numbers.ts';
import { ENGLISH } from '../../messages/languages.ts';
import type { ExplanationData } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import { nameOf } from '../scene/platform.ts';
import { type Budget, budgetOf } from './budget.ts';
import type { Contribution } from './contribution.ts';
import { decibels, overOrUnder, positionFacts } from './facts.ts';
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

export function unlessZero(label: string, valueDb: number, note?: string): Fact[] {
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
    decibels('Transmitter power', powerDbm, 'dBm', ENGLISH.text(from.terminal.typeName)),
    decibels('Transmitting gain', txGainDbi, 'dBi', pointed ? 'as it is pointed' : 'at its worst pointing'),
    decibels('Path loss', -lossDb, 'dB', path.model === 'p452' ? 'P.452-18' : 'P.528-5 with terrain shielding'),
    ...unlessZero('Clutter', -budget.clutterLossDb, 'P.2108-1'),
    decibels('Receiving gain', rxGainDbi, 'dBi', ENGLISH.text(to.terminal.typeName)),
    ...unlessZero('Feeders and radomes', -budget.fixedLossDb),
    decibels('Frequency-dependent rejection', -fdrDb, 'dB', 'SM.337'),
    ...unlessZero('Its other beams', otherBeamsDb, 'added in power'),
    decibels('Interference', inrDb + noiseDbm, 'dBm'),
    decibels('Receiver noise', noiseDbm, 'dBm'),
    decibels('I/N', inrDb),
    decibels('Criterion', criterionDb, 'dB', `for ${timePercent} % of the time`),
  ];
  return {
    record: { lat, lon, ...figures, inrDb, direction, otherBeamsDb, model: path.model, input: path.input },
    verdict:
      `I/N here is ${inrDb.toFixed(1)} dB for ${timePercent} % of the time: ` +
      `${overOrUnder(inrDb - criterionDb)} the criterion of ${round(criterionDb, 2)} dB.`,
    sections: [
      { title: 'Budget', facts: terms },
      { title: 'Path', facts: path.facts },
    ],
    path: path.view?.(),
    warnings: [],
  };
}

/** The sum at one receiver: its ranked contributions, and each term of the strongest. `subject` starts a sentence. */
export function explainSum(paths: Paths, sums: Sum[], { lat, lon }: LatLon, subject: string): ExplanationData {
  const sum = greatestBy(sums, excessOfSum);
  const { inrDb: criterionDb, timePercent } = sum.criterion;
  const worked = sum.contributions.filter(({ strongest }) => !strongest.bounded);
  const contributions = worked.map(({ platform, inrDb }) => ({ id: platform.id, inrDb }));
  if (sum.contributions.length === 0) {
    const record = { lat, lon, inrDb: null, criterionDb, timePercent, contributions };
    return { record, verdict: `${subject} shares its channel with no interferer.`, sections: [], warnings: [] };
  }
  const [first] = worked;
  const from = first?.strongest.ends[0].position;
  const strongest = first && explainBudget(paths, first, 'transmit', from);
  if (first && first.platform.kind !== 'station')
    strongest.sections.splice(1, 0, { title: 'Worst position', facts: positionFacts(from) });
  const several = sums.some(({ radio }) => radio !== sum.radio);
  const sumFacts = sums.map(({ radio, inrDb, criterion }) =>
    decibels(
      `I/N${several ? ` at receiver ${radio + 1},` : ''} for ${criterion.timePercent} % of the time`,
      inrDb,
      'dB',
      `criterion ${round(criterion.inrDb, 2)} dB`,
    ),
  );
  return {
    record: {
      ...{ lat, lon, inrDb: sum.inrDb, criterionDb, timePercent, marginDb: -excessOfSum(sum), contributions },
      boundedInrDb: worked.length < sum.contributions.length ? totalDb(sum.contributions.slice(worked.length)) : null,
      strongest: first && { id: first.platform.id, ...strongest.record },
    },
    verdict:
      `${subject} has a summed I/N of ${sum.inrDb.toFixed(1)} dB for ${timePercent} % of the time: ` +
      `${overOrUnder(excessOfSum(sum))} the criterion of ${round(criterionDb, 2)} dB.`,
    sections: [
      { title: 'Sum', facts: sumFacts.filter(({ value }) => Number.isFinite(value)) },
      { title: 'Contributions', facts: contributionFacts(sum) },
      ...(strongest?.sections ?? []).map(({ title, facts }) => ({
        title: `${title} from ${first.platform.id}`,
        facts,
      })),
    ],
    path: strongest?.path,
    warnings: [],
  };
}

function contributionFacts({ contributions }: Sum): Fact[] {
  const rest = contributions.slice(CONTRIBUTIONS_SHOWN);
  const bounded = rest.filter(({ strongest }) => strongest.bounded).length;
  return [
    ...contributions.slice(0, CONTRIBUTIONS_SHOWN).map(({ platform, inrDb, strongest }) => {
      const { timeS } = strongest.ends[0].position;
      const when = timeS ? `${round(timeS / 60, 1)} min into its flight` : undefined;
      return decibels(nameOf(platform), inrDb, 'dB', strongest.bounded ? 'a bound' : when);
    }),
    ...(rest.length > 0
      ? [decibels(`${rest.length} others`, totalDb(rest), 'dB', `${bounded} of them by bounds`)]
      : []),
  ];
}
