import { clamp, round } from '../../common/numbers.ts';
import type { Phrase } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import { fullWidthMHz, rectangle, rejectionDb, shareBeyond } from '../masks.ts';
import { lastTrue } from '../search.ts';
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

export const PROTECTED_BANDS: { bandGHz: BandGHz; use: Phrase }[] = [
  { bandGHz: [22.01, 22.21], use: say('band.astronomy') },
  { bandGHz: [22.21, 22.5], use: say('band.astronomy-and-sensors') },
  { bandGHz: [22.81, 22.86], use: say('band.astronomy') },
  { bandGHz: [23.07, 23.12], use: say('band.astronomy') },
  { bandGHz: [23.6, 24], use: say('band.no-emission') },
];

/** The power of an emission that falls in a band, in dB below its total. */
export function belowTotalDb({ mask, frequencyGHz }: Transmitter, [lowGHz, highGHz]: BandGHz): number {
  return rejectionDb(mask, rectangle((highGHz - lowGHz) * 1000), ((lowGHz + highGHz) / 2 - frequencyGHz) * 1000);
}

/** The two bands of Rec. ITU-R M.2114. */
const AERONAUTICAL_BANDS_GHZ: BandGHz[] = [[22.5, 23.6], UPPER_BAND_GHZ];
/** No. 1.153 of the Radio Regulations: this share of the power lies beyond each edge of the occupied bandwidth. */
const BEYOND_OCCUPIED_SHARE = 0.005;

/** How an emission lies in the nearer of the two bands. It fits if its occupied bandwidth is within the band. */
export interface BandFit {
  bandGHz: BandGHz;
  outsideShare: number;
  fits: boolean;
  /** The nearest centre that fits, in whole megahertz within the tuning range; undefined if there is none. */
  nearestGHz: number | undefined;
}

export function bandFit({ mask, frequencyGHz, tuningGHz }: Transmitter): BandFit {
  const fromMiddleGHz = ([lowGHz, highGHz]: BandGHz): number => Math.max(lowGHz - frequencyGHz, frequencyGHz - highGHz);
  const bandGHz = AERONAUTICAL_BANDS_GHZ.reduce((a, b) => (fromMiddleGHz(b) < fromMiddleGHz(a) ? b : a));
  const [lowMHz, highMHz, centreMHz] = [...bandGHz, frequencyGHz].map((ghz) => round(1000 * ghz, 6));
  const halfMHz = lastTrue((mhz) => shareBeyond(mask, mhz) <= BEYOND_OCCUPIED_SHARE, fullWidthMHz(mask) / 2, 0, 1e-4);
  const lowestMHz = Math.ceil(Math.max(lowMHz + halfMHz, round(1000 * tuningGHz[0], 6)));
  const highestMHz = Math.floor(Math.min(highMHz - halfMHz, round(1000 * tuningGHz[1], 6)));
  return {
    bandGHz,
    outsideShare: shareBeyond(mask, centreMHz - lowMHz) + shareBeyond(mask, highMHz - centreMHz),
    fits: centreMHz >= lowMHz + halfMHz && centreMHz <= highMHz - halfMHz,
    nearestGHz: lowestMHz <= highestMHz ? clamp(Math.round(centreMHz), lowestMHz, highestMHz) / 1000 : undefined,
  };
}

/** The radio astronomy and passive bands that lie within an emission's 60 dB width. */
export function protectedBandsReached(tx: Transmitter): { bandGHz: BandGHz; use: Phrase }[] {
  const reachGHz = fullWidthMHz(tx.mask) / 2000 - 1e-9;
  return PROTECTED_BANDS.filter(
    ({ bandGHz }) => tx.frequencyGHz + reachGHz > bandGHz[0] && tx.frequencyGHz - reachGHz < bandGHz[1],
  );
}
