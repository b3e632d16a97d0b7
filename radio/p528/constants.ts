// The fixed values of Rec. ITU-R P.528-5 Annex 2. Within the model lengths are km, angles radians and frequencies MHz.

/** a_e, N_s and ε_r. */
export const EFFECTIVE_RADIUS_KM = 9257;
export const SURFACE_REFRACTIVITY = 341;
export const GROUND_PERMITTIVITY = 15;

export const P528_RANGE = {
  frequencyGHz: [0.1, 30],
  timePercent: [1, 99],
  heightM: [1.5, 20_000],
} as const;

/** χ, the imaginary part of the permittivity of ground that conducts 0.005 S/m (§9). */
export function groundLossFactor(frequencyMHz: number): number {
  return 90 / frequencyMHz;
}

/** λ (§6). */
export function wavelengthKm(frequencyMHz: number): number {
  return 0.2997925 / frequencyMHz;
}

/** L_fs (§3 and §6). */
export function freeSpaceDb(frequencyMHz: number, lengthKm: number): number {
  return 32.45 + 20 * Math.log10(frequencyMHz * lengthKm);
}
