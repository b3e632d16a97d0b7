import type { Value } from '../../messages/values.ts';
import type { Mask } from '../masks.ts';
import type { Polarization } from '../types.ts';

/** A criterion as its source states it: an I/N, or a level in a reference bandwidth. */
export interface StatedCriterion {
  timePercent: number;
  inrDb?: number;
  levelDbw?: number;
  referenceBandwidthMHz?: number;
}

/** The defaults that a type can mark as "to be confirmed", by their names in a study. */
export type Confirmable =
  'heightM' | 'bandwidthMHz' | 'powerDbm' | 'gainDbi' | 'diameterM' | 'noiseFigureDb' | 'minElevationDeg' | 'criteria';

export interface Channel {
  /** The range of centre frequencies. */
  tuningGHz: [number, number];
  /** The default is the middle of that range. */
  frequencyGHz?: number;
  mask: Mask;
}

/** An entry of the catalogue. */
export interface StationType {
  id: string;
  service: 'aeronautical' | 'fixed' | 'mobile' | 'space' | 'astronomy' | 'reference';
  /** Where its figures come from. */
  source: Value;
  /** The defaults that were not checked against the text in force. */
  unconfirmed: Confirmable[];
  airborne?: boolean;
  /** The type at the other end of its link. */
  partner?: string;
  heightM: number;
  antenna: {
    pattern: string;
    gainDbi?: number;
    /** Where the gain is a range: its bottom, for the terminal's own link. `gainDbi` is then its top. */
    lowestGainDbi?: number;
    beamwidthDeg?: number;
    diameterM?: number;
    firstSideLobeDbi?: number;
  };
  polarization: Polarization;
  feederLossDb?: number;
  radomeLossDb?: number;
  steering: { minElevationDeg: number; maxElevationDeg: number; aboveHorizon: boolean };
  tx?: Channel & {
    powerDbm: number;
    /** Where the power is a range: its bottom. `powerDbm` is then its top. */
    lowestPowerDbm?: number;
    harmonicAttenuationDb?: number;
    spuriousAttenuationDb?: number;
  };
  rx?: Channel & {
    noiseFigureDb: number;
    sensitivityDbm?: number;
    imageRejectionDb?: number;
    criteria: StatedCriterion[];
  };
}

export const ANY_POINTING = { minElevationDeg: -90, maxElevationDeg: 90, aboveHorizon: false };

/** I/N = −6 dB with no percentage stated. Ours is 1 %, the smallest that both P.452 and P.528 cover. */
export const SIX_DB_BELOW_NOISE: StatedCriterion[] = [{ inrDb: -6, timePercent: 1 }];
