import { RAD_PER_DEG } from '../../common/numbers.ts';
import { lastTrue, leastAt } from '../search.ts';
import { look, type Vantage } from './frames.ts';
import type { Orbit } from './orbit.ts';

/** A pass that is shorter than this may be missed. */
const SHORTEST_STEP_MS = 1000;
/** A long pass may have two summits. */
const STEPS_PER_ORBIT = 50;

/** One that is under way at an end of the period is cut off there. */
export interface Pass {
  riseMs: number;
  highestMs: number;
  setMs: number;
  maxElevationDeg: number;
}

/** The times in a period for which a satellite is above a geometric elevation. */
export function passesOf(
  orbit: Orbit,
  member: number,
  from: Vantage,
  minElevationDeg: number,
  [startMs, endMs]: [number, number],
): Pass[] {
  const elevationDeg = (timeMs: number): number => look(from, orbit.at(timeMs, member).positionKm).elevationDeg;
  const isUp = (timeMs: number): boolean => elevationDeg(timeMs) >= minElevationDeg;
  const longestStepMs = (1000 * orbit.periodS) / STEPS_PER_ORBIT;
  const passes: Pass[] = [];
  let open: Pass | undefined;
  for (let [lastMs, timeMs] = [startMs, startMs]; ; ) {
    const seen = look(from, orbit.at(timeMs, member).positionKm);
    const aboveDeg = seen.elevationDeg - minElevationDeg;
    if (aboveDeg >= 0) {
      const highest = { highestMs: timeMs, maxElevationDeg: seen.elevationDeg };
      if (!open) {
        open = { riseMs: lastTrue(isUp, timeMs, lastMs, 1), setMs: endMs, ...highest };
        passes.push(open);
      } else if (seen.elevationDeg > open.maxElevationDeg) Object.assign(open, highest);
    } else if (open) {
      open.setMs = lastTrue(isUp, lastMs, timeMs, 1);
      open = undefined;
    }
    if (timeMs >= endMs) break;
    // It must go at least this far to reach the cone of that elevation.
    const clearKm = seen.rangeKm * Math.sin(Math.min(Math.abs(aboveDeg), 90) * RAD_PER_DEG);
    const clearMs = orbit.speedKmS > 0 ? (1000 * clearKm) / orbit.speedKmS : Infinity;
    const stepMs = Math.max(open ? Math.min(clearMs, longestStepMs) : clearMs, SHORTEST_STEP_MS);
    [lastMs, timeMs] = [timeMs, Math.min(timeMs + stepMs, endMs)];
  }
  return passes.map((pass) => {
    const lowMs = Math.max(pass.highestMs - longestStepMs, pass.riseMs);
    const highMs = Math.min(pass.highestMs + longestStepMs, pass.setMs);
    const highestMs = leastAt((timeMs) => -elevationDeg(timeMs), lowMs, highMs);
    const maxElevationDeg = elevationDeg(highestMs);
    return maxElevationDeg > pass.maxElevationDeg ? { ...pass, highestMs, maxElevationDeg } : pass;
  });
}
