import type { Vector } from '../../common/ellipsoid.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import { cross, plus, scaled, unit } from './frames.ts';
import type { OrbitState } from './orbit.ts';

/** How a passive sensor moves its beam. */
export interface Scan {
  kind: 'nadir' | 'conical' | 'cross-track';
  /** Of the cone, or of each end of a cross-track scan. */
  offNadirDeg: number;
  /** To each side of the way ahead, on a cone. By default it is the whole circle. */
  halfArcDeg?: number;
}

/** A satellite's own axes (our convention). */
export interface Attitude {
  ahead: Vector;
  right: Vector;
  down: Vector;
}

export function attitudeOf({ positionKm, velocityKmS }: OrbitState): Attitude {
  const down = scaled(unit(positionKm), -1);
  const right = unit(cross(down, velocityKmS));
  return { ahead: cross(right, down), right, down };
}

/** `azimuthDeg` runs clockwise from the way ahead, as seen from above. */
export function beamAt({ ahead, right, down }: Attitude, offNadirDeg: number, azimuthDeg: number): Vector {
  const level = plus(scaled(ahead, Math.cos(azimuthDeg * RAD_PER_DEG)), right, Math.sin(azimuthDeg * RAD_PER_DEG));
  return plus(scaled(down, Math.cos(offNadirDeg * RAD_PER_DEG)), level, Math.sin(offNadirDeg * RAD_PER_DEG));
}

/** The beam at a share of its way from the left end of the scan to the right one. */
export function scanBeam(attitude: Attitude, { kind, offNadirDeg, halfArcDeg = 180 }: Scan, share: number): Vector {
  if (kind === 'nadir') return attitude.down;
  const side = 2 * share - 1;
  return kind === 'conical'
    ? beamAt(attitude, offNadirDeg, side * halfArcDeg)
    : beamAt(attitude, side * offNadirDeg, 90);
}

/** The angle through which the beam moves in one scan. */
export function scanLengthDeg({ kind, offNadirDeg, halfArcDeg = 180 }: Scan): number {
  if (kind === 'nadir') return 0;
  return kind === 'conical' ? 2 * halfArcDeg * Math.sin(offNadirDeg * RAD_PER_DEG) : 2 * offNadirDeg;
}
