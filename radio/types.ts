import type { Note } from '../messages/notes.ts';
import type { Phrase } from '../messages/values.ts';
import type { PatternSpec } from './antennas/pattern.ts';
import type { Mask } from './masks.ts';

export type Polarization = 'horizontal' | 'vertical' | 'circular';

export interface Pointing {
  azimuthDeg: number;
  elevationDeg: number;
}

/** The azimuths clockwise from `fromDeg` to `toDeg`. Equal ends are one azimuth; 0 to 360 is the whole circle. */
export interface Sector {
  fromDeg: number;
  toDeg: number;
}

/** A condition that holds while the beam points into a sector. */
export interface SectorLimit extends Sector {
  maxPowerDbm?: number;
  minElevationDeg?: number;
}

/** Where a beam can point. With `pointing` it is fixed; otherwise it may be anywhere within the other bounds. */
export interface Steering {
  pointing?: Pointing;
  sector?: Sector;
  minElevationDeg: number;
  maxElevationDeg: number;
  /** The beam follows aircraft, so it never points below the terrain horizon. */
  aboveHorizon: boolean;
  limits: SectorLimit[];
}

export interface Transmitter {
  frequencyGHz: number;
  /** The range of centre frequencies. */
  tuningGHz: [number, number];
  bandwidthMHz: number;
  powerDbm: number;
  mask: Mask;
  /** Of an aeronautical emission: the share of its power that lies outside the bands of Rec. ITU-R M.2114. */
  outOfBandShare?: number;
  /** Of a satellite with no data: its power and its antenna give way to the flux limit of RR Table 21-4. */
  atFluxLimit?: boolean;
}

/** An I/N that may be exceeded for a share of the time. A level in a reference bandwidth is converted to this form. */
export interface Criterion {
  inrDb: number;
  timePercent: number;
  /** The receiver that the criterion was stated for, where that is a reference bandwidth and not the channel. */
  reference?: { bandwidthMHz: number; levelDbw: number };
}

export interface Receiver {
  frequencyGHz: number;
  tuningGHz: [number, number];
  bandwidthMHz: number;
  noiseFigureDb: number;
  noiseDbm: number;
  sensitivityDbm?: number;
  processingGainDb: number;
  mask: Mask;
  criteria: Criterion[];
}

/** The models need an antenna above the ground, so one at 0 m is raised to this. */
export const LOWEST_MAST_M = 0.1;

/** A station type with every override and default applied. Plain data, so it can be sent to a worker. */
export interface Terminal {
  typeId: string;
  typeName: Phrase;
  airborne: boolean;
  /** It is a terminal of the aeronautical mobile service, in the air or on the ground. */
  aeronautical: boolean;
  /** Above the ground, and never 0. A track or an `altitudeM` takes its place. */
  heightM: number;
  /** The pattern for interference, caused or received. */
  pattern: PatternSpec;
  /** The pattern for the terminal's own link, which errs towards too little gain. */
  linkPattern: PatternSpec;
  polarization: Polarization;
  /** Feeder and radome together. */
  fixedLossDb: number;
  /** The part of it that lies before the antenna. */
  feederLossDb: number;
  /** P.2108 clutter at this end, not exceeded at this share of locations; absent when clutter is off. */
  clutterPercent?: number;
  /** The height of that clutter. An antenna above it has no clutter loss. */
  clutterHeightM?: number;
  steering: Steering;
  tx?: Transmitter;
  rx?: Receiver;
  /** What every result that uses this terminal must say. `notesOfEntry` and `notesOfTrial` tie them to a field. */
  notes: Note[];
}
