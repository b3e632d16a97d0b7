import { round } from '../../../common/numbers.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import type { End } from '../../coupling/end.ts';
import { decibels } from '../../coupling/ground-path.ts';
import { bindingSum, excessDb, type Listener, type Share, type Sum, totalDb } from '../../coupling/sum.ts';
import { explainBudget } from '../zone/budget.ts';
import { casesOf } from '../zone/setup.ts';
import type { Scene } from './scene.ts';

const CONTRIBUTIONS_SHOWN = 12;

/** The budget of one interferer, by the plain form of its model. */
function explainShare(scene: Scene, sums: Sum[], sum: Sum, { end }: Share, victim: End): Explanation {
  const cases = casesOf('transmit', end.terminal, victim.terminal, scene.plan);
  const zoneCase = cases[sums.indexOf(sum)];
  const path = scene.paths.plain(end, victim, zoneCase.timePercent);
  const pairing = { own: end.terminal, other: victim.terminal, cases, climate: scene.plan.climate };
  const explained = explainBudget(pairing, victim, [{ ...path, zoneCase }], { path: path.view() });
  const gain = explained.sections[0].facts.find((fact) => fact.label === 'Transmitting gain');
  if (gain && end.axes.length > 0) gain.note = 'as it is pointed';
  return explained;
}

function contributionFacts({ shares }: Sum): Fact[] {
  const shown = shares.slice(0, CONTRIBUTIONS_SHOWN);
  const rest = shares.slice(shown.length);
  const bounded = rest.filter((share) => share.bounded).length;
  return [
    ...shown.map(({ party, end, inrDb, bounded: isBound }) => {
      const when = end.timeS ? `${round(end.timeS / 60, 1)} min into its flight` : undefined;
      return decibels(party.entry.name ?? party.id, inrDb, 'dB', isBound ? 'a bound' : when);
    }),
    ...(rest.length > 0
      ? [decibels(`${rest.length} others`, totalDb(rest), 'dB', `${bounded} of them by bounds`)]
      : []),
  ];
}

/** The sum at one receiver: its ranked contributions, and each term of the strongest. `subject` starts a sentence. */
export function explainSum(scene: Scene, listener: Listener, victim: End, subject: string): Explanation {
  const sums = listener.sumsAt(victim, true);
  const sum = bindingSum(sums);
  const { inrDb: criterionDb, timePercent } = sum.criterion;
  const worked = sum.shares.filter((share) => !share.bounded);
  const contributions = worked.map(({ party, inrDb }) => ({ id: party.id, inrDb }));
  if (sum.shares.length === 0) {
    const record = { ...victim.place, inrDb: null, criterionDb, timePercent, contributions };
    return { record, verdict: `${subject} shares its channel with no interferer.`, sections: [], warnings: [] };
  }

  const strongest = worked.length > 0 ? explainShare(scene, sums, sum, worked[0], victim) : undefined;
  const overDb = excessDb(sum);
  const sumFacts = sums.map(({ inrDb, criterion }) =>
    decibels(
      `I/N for ${criterion.timePercent} % of the time`,
      inrDb,
      'dB',
      `criterion ${round(criterion.inrDb, 2)} dB`,
    ),
  );
  return {
    record: {
      ...{ ...victim.place, inrDb: sum.inrDb, criterionDb, timePercent, marginDb: -overDb, contributions },
      boundedInrDb: worked.length < sum.shares.length ? totalDb(sum.shares.slice(worked.length)) : null,
      strongest: strongest && { id: worked[0].party.id, ...strongest.record, ...worked[0].end.place },
    },
    verdict:
      `${subject} has a summed I/N of ${sum.inrDb.toFixed(1)} dB for ${timePercent} % of the time: ` +
      `${Math.abs(overDb).toFixed(1)} dB ${overDb > 0 ? 'over' : 'under'} the criterion of ${round(criterionDb, 2)} dB.`,
    sections: [
      { title: 'Sum', facts: sumFacts },
      { title: 'Contributions', facts: contributionFacts(sum) },
      ...(strongest?.sections ?? []).map(({ title, facts }) => ({
        title: `${title} from ${worked[0].party.id}`,
        facts,
      })),
    ],
    path: strongest?.path,
    warnings: [],
  };
}
