/** An edge whose diffraction parameter ν is at or below this causes no loss. */
export const CLEAR_NU = -0.78;

/** Loss over a single knife edge (Rec. ITU-R P.526 §4.1). */
export function knifeEdgeLossDb(nu: number): number {
  if (nu <= CLEAR_NU) return 0;
  const shifted = nu - 0.1;
  return 6.9 + 20 * Math.log10(Math.sqrt(shifted * shifted + 1) + shifted);
}
