import type { Path } from './path.ts';

/** How the interior of a surface stands against the straight ray between two ends. */
export interface Obstruction {
  /** The greatest height above the ray. */
  eMax: number;
  /**
   * How far the horizon rises above the ray in m/km, seen from the transmitter and from the receiver. They have the
   * same sign. In the Recommendation's slopes, U = S_tim − S_tr and V = S_rim + S_tr.
   */
  U: number;
  V: number;
  /** The greatest diffraction parameter, and the last point that has it. */
  nuMax: number;
  iNuMax: number;
}

/** The surface z against the ray from height A to height B, on an Earth of radius a (§4.2.1). */
export function obstruction({ n, x, D, lambda }: Path, z: number[], A: number, B: number, a: number): Obstruction {
  let eMax = -Infinity;
  let U = -Infinity;
  let V = -Infinity;
  let edgeMax = -Infinity;
  let iNuMax = 1;
  for (let i = 1; i < n; i++) {
    const e = z[i] + (500 * x[i] * (D - x[i])) / a - (A * (D - x[i]) + B * x[i]) / D;
    const edge = pointEdge(e, x[i], D);
    eMax = Math.max(eMax, e);
    U = Math.max(U, e / x[i]);
    V = Math.max(V, e / (D - x[i]));
    if (edge >= edgeMax) {
      edgeMax = edge;
      iNuMax = i;
    }
  }
  return { eMax, U, V, nuMax: edgeMax / Math.sqrt(lambda), iNuMax };
}

/** ν √λ of a point e above the ray (§4.2.1). Without λ, the frequency cannot decide a tie between two points. */
export function pointEdge(e: number, x: number, D: number): number {
  return e * Math.sqrt((0.002 * D) / (x * (D - x)));
}
