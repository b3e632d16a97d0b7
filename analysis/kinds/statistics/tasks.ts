import type { Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { Meetings } from '../../coupling/meeting.ts';
import { SharingScene } from '../../scene/motion/sharing-scene.ts';
import { Scene } from '../../scene/scene.ts';
import type { Piece, Plan } from './plan.ts';
import { Reception } from './reception.ts';
import { scheduleOf } from './schedule.ts';
import { snapshotsOf } from './snapshots.ts';
import { stepThrough } from './steps.ts';
import type { Tally } from './tally.ts';

type Work = (piece: Piece) => Tally;

/** A run comes in several batches, and its paths are kept for so long after the last piece of one. */
const KEPT_MS = 5000;
let kept: { key: string; work: Work; timer: NodeJS.Timeout } | undefined;

function workOn(plan: Plan, terrain: Terrain): Work {
  const meetings = new Meetings(new SharingScene(new Scene(plan.inventory), terrain, plan.options));
  let last: { receiver: number; work: Work } | undefined;
  return (piece) => {
    if (last?.receiver !== piece.receiver) {
      const reception = new Reception(plan, plan.receivers[piece.receiver], meetings);
      const schedule = scheduleOf(reception);
      const work: Work =
        reception.sampling === 'steps'
          ? (each) => stepThrough(reception, schedule, each)
          : snapshotsOf(reception, schedule);
      last = { receiver: piece.receiver, work };
    }
    return last.work(piece);
  };
}

export const tallies: Task<Plan, Piece, Tally> = {
  name: 'statistics/tallies',
  prepare(plan, terrain) {
    if (kept?.key !== plan.key) {
      clearTimeout(kept?.timer);
      const forget = (): void => {
        kept = undefined;
      };
      kept = { key: plan.key, work: workOn(plan, terrain), timer: setTimeout(forget, KEPT_MS).unref() };
    }
    const { work, timer } = kept;
    return (piece) => {
      const tally = work(piece);
      if (kept?.timer === timer) timer.refresh();
      return tally;
    };
  },
};
