/** An edge whose diffraction parameter ν is at or below this causes no loss. */
export const CLEAR_NU = -0.78;

/** Loss over a single knife edge (Rec. ITU-R P.526 §4.1). */
export function knifeEdgeLossDb(nu: number): number {
  return nu <= CLEAR_NU ? 0 : edgeCurveDb(nu);
}

/** The same curve without its cut-off, so that it is smooth enough to tabulate. */
export function edgeCurveDb(nu: number): number {
  const shifted = nu - 0.1;
  return 6.9 + 20 * Math.log10(Math.sqrt(shifted * shifted + 1) + shifted);
}
