import { clamp, maxOf } from '../../../common/numbers.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Task } from '../../context.ts';
import { type Terms, termsOf, thresholdDb } from '../../coupling/budget.ts';
import type { SumPlan } from '../../coupling/scope.ts';
import { Victim } from '../../coupling/sum.ts';
import { Summation } from '../../coupling/summation.ts';
import { worstFor } from '../../coupling/victim-positions.ts';
import { type EndsAt, worstPath } from '../../coupling/worst.ts';
import { interferes, type Radio } from '../../scene/radio.ts';

/** A pair counts by its bound if that is this far under the criterion on tune. A narrower channel takes some of it. */
const NEGLIGIBLE_ON_TUNE_DB = 40;

/** A radio, by the numbers of its platform and of itself. */
export type RadioKey = [platform: number, radio: number];

/** A receiver, and the platforms whose transmitters are wanted. */
export interface CouplingItem {
  receiver: RadioKey;
  from: 'mission' | 'all';
}

export interface WorstCoupling {
  transmitter: RadioKey;
  /** For each criterion. −Infinity if the two are never there together. */
  couplingsDb: number[];
}

/** The two as near in frequency as their tuning ranges allow. */
function nearestTuned(from: Terminal, to: Terminal): [Terminal, Terminal] {
  const [{ tx }, { rx }] = [from, to];
  if (!tx || !rx) return [from, to];
  const txGHz = clamp(rx.frequencyGHz, ...tx.tuningGHz);
  return [
    { ...from, tx: { ...tx, frequencyGHz: txGHz } },
    { ...to, rx: { ...rx, frequencyGHz: clamp(txGHz, ...rx.tuningGHz) } },
  ];
}

function worstCouplingDb(summation: Summation, victim: Victim, receiver: Radio, radio: Radio, terms: Terms): number {
  const { locator, paths } = summation;
  const where = locator.whereabouts(receiver.platform);
  const effort = { negligibleDb: thresholdDb(terms) - NEGLIGIBLE_ON_TUNE_DB };
  const first = victim.encounter(radio, where.first[0]);
  const endsAt: EndsAt = (own) => {
    const encounter = victim.encounter(radio, own);
    return 'ends' in encounter ? encounter.ends : undefined;
  };
  const positions = (): typeof where.first =>
    where.positions.length === 1 ? where.first : worstFor(summation, victim, where, { radio, terms: [terms] });
  const encounters =
    'ends' in first
      ? [{ where, other: first.ends?.[0].position, endsAt }]
      : positions().map((position) => victim.encounter(radio, position) as typeof first);
  return maxOf(encounters, (each) => worstPath(paths, each, terms.timePercent, effort)?.couplingDb ?? -Infinity);
}

/** The greatest coupling from each transmitter to a receiver, wherever the two may be. */
export const worstCouplings: Task<{ plan: SumPlan; mission: number[] }, CouplingItem[], WorstCoupling[][]> = {
  name: 'channels/worstCouplings',
  prepare({ plan, mission }, terrain) {
    const summation = new Summation(plan, terrain);
    const { scene } = summation;
    const radiosOf = (index: number): Radio[] => scene.radiosOf(scene.platforms[index]);
    const couplingsInto = ({ receiver: [platform, index], from }: CouplingItem): WorstCoupling[] => {
      const receiver = radiosOf(platform)[index];
      const victim = new Victim(summation, receiver);
      return (from === 'all' ? plan.interferers : mission)
        .flatMap(radiosOf)
        .filter((radio) => radio.terminal.tx && interferes(radio, receiver))
        .map((radio) => ({
          transmitter: [radio.platform.index, radio.index],
          couplingsDb: victim.criteria.map((criterion) => {
            const terms = termsOf(...nearestTuned(radio.terminal, receiver.terminal), criterion);
            return worstCouplingDb(summation, victim, receiver, radio, terms);
          }),
        }));
    };
    return (items) => items.map(couplingsInto);
  },
};
