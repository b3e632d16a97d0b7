/** A sensor's beam is too quick to step through in time, so at each step of its orbit the whole scan is swept. */
import { ratioOf } from '../../../common/decibels.ts';
import type { Vector } from '../../../common/ellipsoid.ts';
import { DEG_PER_RAD, minOf } from '../../../common/numbers.ts';
import { type PatternSpec, patternGain } from '../../../radio/antennas/pattern.ts';
import { angleDeg, footprintKm, offAxisRad, vantageOf } from '../../../radio/space/frames.ts';
import { scanBeam, scanLengthDeg } from '../../../radio/space/scan.ts';
import { beamStepDeg } from '../../coupling/meeting.ts';
import type { Pose, Scanning } from '../../scene/motion/pose.ts';
import type { Signal } from './signals.ts';

/** Is given each stretch of the scan that counts: its share, its beam, and the gain as a ratio towards each signal. */
type Visit = (share: number, beam: Vector, gains: number[]) => void;

export function scanSweep(
  pattern: PatternSpec,
  finer: number,
  separationKm: number | undefined,
): (pose: Pose, scanning: Scanning, signals: Signal[], visit: Visit) => void {
  const gainDbi = patternGain(pattern);
  return ({ vantage }, { scan, attitude, stretches }, signals, visit) => {
    const lengthDeg = scanLengthDeg(scan);
    const ways = signals.map(({ way }) => way ?? attitude.down);
    const gains = ways.map(() => 0);
    for (const [start, end] of stretches) {
      // No signal is nearer than this to the beam at the start of a step.
      let nearestDeg = minOf(ways, (way) => angleDeg(way, scanBeam(attitude, scan, start)), Infinity);
      for (let from = start; from < end - 1e-12; ) {
        const stepDeg = beamStepDeg(pattern.beamwidthDeg, nearestDeg, Infinity) / finer;
        const share = Math.min(stepDeg / lengthDeg, end - from);
        const beam = scanBeam(attitude, scan, from + share / 2);
        const footprint = separationKm ? footprintKm(vantage.positionKm, beam) : undefined;
        const clearing = footprint && { centre: vantageOf(footprint), radiusKm: separationKm ?? 0 };
        nearestDeg = Infinity;
        for (let i = 0; i < ways.length; i++) {
          const offDeg = offAxisRad(beam, ways[i]) * DEG_PER_RAD;
          nearestDeg = Math.min(nearestDeg, offDeg - stepDeg / 2);
          gains[i] = clearing && signals[i].isWithin(clearing) ? 0 : ratioOf(gainDbi(offDeg));
        }
        visit(share, beam, gains);
        from += share;
      }
    }
  };
}
