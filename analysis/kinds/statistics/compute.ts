/** Runs the pieces of every receiver on the workers. */
import type { PlainCode } from '../../../messages/codes.ts';
import type { Context } from '../../context.ts';
import { type Outcome, outcomeOf } from './outcome.ts';
import type { Piece } from './plan.ts';
import { piecesOf } from './schedule.ts';
import type { Setup } from './setup.ts';
import { everCounts } from './snapshots.ts';
import { Totals } from './tally.ts';
import { tallies } from './tasks.ts';

/** Where someone is watching, the curve is shown at these shares of the run. */
const SHOWN_AT = [0.04, 0.12, 0.25, 0.45, 0.7];
const BATCH = 400;
/** The search for a separation: its range, and the ratio to within which it is found. */
const SEPARATION = { leastKm: 0.05, mostKm: 5000, within: 1.02 };

function piecesFor({ runs }: Setup, receiver: number, separationKm: number | undefined): Piece[] {
  const { reception, schedule } = runs[receiver];
  if (reception.isAlone || (reception.sampling === 'snapshots' && !everCounts(reception, schedule))) return [];
  return piecesOf(reception, schedule).map((piece) => ({ ...piece, receiver, separationKm }));
}

/** Runs the pieces that the totals lack, a batch at a time, so that memory does not grow with the run. */
async function tally(
  totals: Totals,
  pieces: Piece[],
  { plan, ground, runs }: Setup,
  context: Context,
  { stage, before = 0, total = pieces.length }: { stage: PlainCode; before?: number; total?: number },
): Promise<Totals> {
  for (let from = totals.tallies.length; from < pieces.length; from += BATCH) {
    const [items, progress] = [pieces.slice(from, from + BATCH), { before: before + from, total }];
    const outputs = await context.run(tallies, { stage, ground, shared: plan, items, progress });
    const done = outputs.map((output, i) => ({ block: items[i].block, tally: output }));
    totals.add(done, runs[items[0].receiver].reception.sampling === 'steps');
  }
  return totals;
}

/** `show` is given the outcomes so far, of the receivers that have begun. */
export async function compute(
  setup: Setup,
  context: Context,
  show?: (outcomes: Outcome[]) => void,
): Promise<Outcome[]> {
  const all = setup.runs.map((_, receiver) => piecesFor(setup, receiver, setup.plan.request.separationKm));
  const total = all.flat().length;
  const outcomes: Outcome[] = [];
  let before = 0;
  for (const [receiver, pieces] of all.entries()) {
    const done = new Totals();
    const shares = show && pieces.length >= total / 20 && !setup.runs[receiver].schedule.exact ? SHOWN_AT : [];
    for (const end of new Set([...shares.map((share) => Math.ceil(share * pieces.length)), pieces.length])) {
      await tally(done, pieces.slice(0, end), setup, context, { stage: 'stage.trials', before, total });
      if (end < pieces.length) show?.([...outcomes, outcomeOf(setup.runs[receiver], done, end / pieces.length)]);
    }
    before += pieces.length;
    outcomes.push(outcomeOf(setup.runs[receiver], done));
  }
  return outcomes;
}

/** The least separation at which a receiver passes, by halving a range. Each try has the same seed. */
export async function leastSeparationKm(setup: Setup, receiver: number, context: Context): Promise<number | null> {
  const passesAt = async (separationKm: number): Promise<boolean> => {
    const pieces = piecesFor(setup, receiver, separationKm);
    const done = await tally(new Totals(), pieces, setup, context, { stage: 'stage.separation' });
    return outcomeOf(setup.runs[receiver], done).binding.verdict === 'passes';
  };
  let [failsKm, passesKm] = [setup.plan.request.separationKm || SEPARATION.leastKm, SEPARATION.mostKm];
  if (failsKm >= passesKm || !(await passesAt(passesKm))) return null;
  while (passesKm / failsKm > SEPARATION.within) {
    const middleKm = Number(Math.sqrt(failsKm * passesKm).toPrecision(3));
    if (await passesAt(middleKm)) passesKm = middleKm;
    else failsKm = middleKm;
  }
  return passesKm;
}
