import { lastTrue } from '../../../radio/search.ts';
import type { Moment, Mover, Pose } from './pose.ts';

/** A link is looked at this often, to see whether it has come up, gone down or changed its target. */
const CONTACT_STEP_S = 8;
/** The moment of such a change is then found to within this. */
const EDGE_S = 1 / 64;

/** Gives a radio that follows a moving target the time until its next change. `poseAt` is undefined out of contact. */
export function withContactTimes(poseAt: (timeMs: number) => Pose | undefined): Mover['at'] {
  const stateAt = (timeMs: number): number => {
    const pose = poseAt(timeMs);
    return pose ? (pose.target ?? 0) : -1;
  };
  let window = { startMs: Number.NaN, edgeS: 0, endState: 0 };
  return ({ flightS, timeMs, random }: Moment) => {
    const pose = poseAt(timeMs);
    if (random) return pose ?? 0;
    const intoS = flightS - CONTACT_STEP_S * Math.floor(flightS / CONTACT_STEP_S);
    const startMs = timeMs - 1000 * intoS;
    if (!(Math.abs(startMs - window.startMs) < 1)) {
      const follows = Math.abs(startMs - window.startMs - 1000 * CONTACT_STEP_S) < 1;
      const [state, endState] = [
        follows ? window.endState : stateAt(startMs),
        stateAt(startMs + 1000 * CONTACT_STEP_S),
      ];
      const isSame = (sinceS: number): boolean => stateAt(startMs + 1000 * sinceS) === state;
      window = {
        startMs,
        endState,
        edgeS: state === endState ? 0 : lastTrue(isSame, 0, CONTACT_STEP_S, EDGE_S) + EDGE_S,
      };
    }
    const holdS = (intoS < window.edgeS ? window.edgeS : CONTACT_STEP_S) - intoS;
    if (pose) pose.holdS = holdS;
    return pose ?? holdS;
  };
}
