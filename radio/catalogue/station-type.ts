import type { Value } from '../../messages/values.ts';
import type { Mask } from '../masks.ts';
import type { CircularElements } from '../space/orbit.ts';
import type { Scan } from '../space/scan.ts';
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
  | 'heightM'
  | 'bandwidthMHz'
  | 'powerDbm'
  | 'gainDbi'
  | 'diameterM'
  | 'noiseFigureDb'
  | 'minElevationDeg'
  | 'criteria'
  | 'orbit'
  | 'scan'
  | 'partner'
  | 'measurementAreaKm2';

export interface Channel {
  /** The range of centre frequencies. */
  tuningGHz: [number, number];
  /** The default is the middle of that range. */
  frequencyGHz?: number;
  mask: Mask;
}

type UsualOrbit = Pick<CircularElements, 'altitudeKm' | 'inclinationDeg'> & Partial<CircularElements>;

/** What only a satellite's type has. */
export interface InOrbit {
  orbit?: UsualOrbit;
  scan?: Scan;
  measurementAreaKm2?: number;
  /** Of the user that a relay follows, unless the study names its partner. */
  userOrbit?: UsualOrbit;
  /** It has a beam to each of its neighbours in the constellation. */
  crossLinks?: boolean;
}

/** An entry of the catalogue. */
export interface StationType {
  id: string;
  service: 'aeronautical' | 'fixed' | 'mobile' | 'space' | 'astronomy' | 'satellite' | 'reference';
  /** Where its figures come from. */
  source: Value;
  /** The defaults that were not checked against the text in force. */
  unconfirmed: Confirmable[];
  airborne?: boolean;
  inOrbit?: InOrbit;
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
    /** No power is known, and `powerDbm` only sets the scale. */
    atFluxLimit?: boolean;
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
