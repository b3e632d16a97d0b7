import { CLEAR_NU } from '../knife-edge.ts';
import { DB_PER_LN, exp, ln } from './math.ts';

// The delta-Bullington method (Rec. ITU-R P.452-18 §4.2). An edge is described by ν √λ, which holds at every frequency.

/** ν √λ of a point that stands `aboveRayM` above the direct ray. */
export function pointEdge(aboveRayM: number, atKm: number, lengthKm: number): number {
  return aboveRayM * Math.sqrt((0.002 * lengthKm) / (atKm * (lengthKm - atKm)));
}

/**
 * ν √λ of the edge at which the two horizon rays cross, from how far each rises above the direct ray in m/km.
 * If both lie below the ray, no point has a ν √λ above the negative of this.
 */
export function crossingEdge(txRise: number, rxRise: number, lengthKm: number): number {
  return Math.sqrt(Math.abs(0.002 * lengthKm * txRise * rxRise));
}

/** L_bull (§4.2.1). The knife-edge loss is that of `knifeEdgeLossDb`, with the faster logarithm. */
export function bullingtonDb(nu: number, lengthKm: number): number {
  if (nu <= CLEAR_NU) return 0;
  const shifted = nu - 0.1;
  const edgeDb = 6.9 + 2 * DB_PER_LN * ln(Math.sqrt(shifted * shifted + 1) + shifted);
  return edgeDb + (1 - exp(edgeDb * (-1 / 6))) * (10 + 0.02 * lengthKm);
}

/** L_d, from the Bullington losses of the real and the smooth profile and the loss of the smooth sphere (§4.2.3). */
export function deltaBullingtonDb(realDb: number, smoothDb: number, sphereDb: number): number {
  return realDb + Math.max(0, sphereDb - smoothDb);
}
