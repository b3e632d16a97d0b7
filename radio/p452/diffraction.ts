import { knifeEdgeLossDb } from '../knife-edge.ts';

// The delta-Bullington method (Rec. ITU-R P.452-18 §4.2). An edge is described by ν √λ, which holds at every frequency.

/** ν √λ of a point that stands `aboveRayM` above the direct ray. */
export function pointEdge(aboveRayM: number, atKm: number, lengthKm: number): number {
  return aboveRayM * Math.sqrt((0.002 * lengthKm) / (atKm * (lengthKm - atKm)));
}

/** ν √λ of the edge at which the two horizon rays cross, from how far each rises above the direct ray in m/km. */
export function crossingEdge(txRise: number, rxRise: number, lengthKm: number): number {
  return Math.sqrt(Math.abs(0.002 * lengthKm * txRise * rxRise));
}

/** L_bull (§4.2.1). */
export function bullingtonDb(nu: number, lengthKm: number): number {
  const edgeDb = knifeEdgeLossDb(nu);
  return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * lengthKm);
}

/** L_d, from the Bullington losses of the real and the smooth profile and the loss of the smooth sphere (§4.2.3). */
export function deltaBullingtonDb(realDb: number, smoothDb: number, sphereDb: number): number {
  return realDb + Math.max(0, sphereDb - smoothDb);
}
