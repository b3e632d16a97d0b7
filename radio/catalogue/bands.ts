import { fullWidthMHz, rectangle, rejectionDb } from '../masks.ts';
import type { Transmitter } from '../types.ts';

export type BandGHz = readonly [number, number];

/** Where M.2114 applies No. 21.5 of the Radio Regulations. */
export const UPPER_BAND_GHZ: BandGHz = [25.25, 27.5];
/** Where Table 21-2 may apply Nos. 21.3 and 21.5 too (to be confirmed). */
export const LOWER_BAND_GHZ: BandGHz = [22.55, 23.55];

/** No. 21.5: 10 W into the antenna. */
export const LEGAL_POWER_DBM = 40;
/** No. 21.3 (to be confirmed). */
export const LEGAL_EIRP_DBW = 55;

export function inBand([lowGHz, highGHz]: BandGHz, frequencyGHz: number): boolean {
  return frequencyGHz >= lowGHz && frequencyGHz <= highGHz;
}

const PROTECTED_BANDS: { bandGHz: BandGHz; use: string }[] = [
  { bandGHz: [22.21, 22.5], use: 'radio astronomy and passive sensors, RR 5.149' },
  { bandGHz: [22.81, 22.86], use: 'radio astronomy, RR 5.149' },
  { bandGHz: [23.07, 23.12], use: 'radio astronomy, RR 5.149' },
  { bandGHz: [23.6, 24], use: 'no emission allowed, RR 5.340' },
];

/** The power of an emission that falls in a band, in dB below its total. */
export function belowTotalDb({ mask, frequencyGHz }: Transmitter, [lowGHz, highGHz]: BandGHz): number {
  return rejectionDb(mask, rectangle((highGHz - lowGHz) * 1000), ((lowGHz + highGHz) / 2 - frequencyGHz) * 1000);
}

/** The radio astronomy and passive bands that lie within an emission's 60 dB width. */
export function protectedBandsReached(tx: Transmitter): { bandGHz: BandGHz; use: string }[] {
  const reachGHz = fullWidthMHz(tx.mask) / 2000 - 1e-9;
  return PROTECTED_BANDS.filter(
    ({ bandGHz }) => tx.frequencyGHz + reachGHz > bandGHz[0] && tx.frequencyGHz - reachGHz < bandGHz[1],
  );
}
