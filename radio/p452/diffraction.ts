// For the bounds, an edge of §4.2.1 is described by ν √λ, which holds at every frequency.

/** ν √λ of the edge at which the two horizon rays cross, from how far each rises above the direct ray in m/km. */
export function crossingEdge(txRise: number, rxRise: number, lengthKm: number): number {
  return Math.sqrt(Math.abs(0.002 * lengthKm * txRise * rxRise));
}
