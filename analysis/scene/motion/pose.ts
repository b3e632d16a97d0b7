import type { Random } from '../../../common/random.ts';
import { type Vantage, vantageAt } from '../../../radio/space/frames.ts';
import type { Attitude, Scan } from '../../../radio/space/scan.ts';
import type { Pointing } from '../../../radio/types.ts';
import type { ParticipantRadio } from '../participants.ts';
import type { Aim, Position } from '../position.ts';

/** One instant, by the two clocks. Flights repeat, and orbits do not. */
export interface Moment {
  flightS: number;
  timeMs: number;
  /** In a snapshot: where its draws come from, and those of a victim's place, which several snapshots may share. */
  random?: Random;
  placeRandom?: Random;
}

/** A radio at a moment at which it is on. */
export interface Pose {
  /** With the aims of this radio alone. Without any it takes its worst pointing. */
  position: Position;
  vantage: Vantage;
  /** Bounds on its speed over the Earth, and on the rate at which its beam turns. */
  speedKmS: number;
  turnDegS: number;
  /** For this long it can be taken to stay on, and on the same target. */
  holdS: number;
  /** It changes when the beam jumps to another target. */
  target?: number;
  /** Where time is stepped through, a sensor's beam is everywhere on its scan at once. */
  scanning?: Scanning;
}

export interface Scanning {
  scan: Scan;
  attitude: Attitude;
  /** Those whose samples the criterion is for, as shares of the scan. */
  stretches: [from: number, to: number][];
}

/** One radio as time goes by. Each member of a constellation has its own. */
export interface Mover {
  radio: ParticipantRadio;
  member: number;
  /** What changes: nothing, only its beam, or its place as well. */
  motion: 'none' | 'beam' | 'place';
  /** Its place or its pointing is drawn at random, which takes snapshots. */
  drawn?: boolean;
  /** What a percentage of its time is a share of. */
  counted: 'time' | 'flight' | 'contact' | 'samples';
  /** While it is off: the seconds for which it is sure to stay so, or after which to ask again. */
  at(moment: Moment): Pose | number;
}

/** For a radio that never changes, and may never be on. */
export function always(pose: Pose | undefined): Mover['at'] {
  return () => pose ?? Infinity;
}

export function aimOf({ azimuthDeg, elevationDeg }: Pointing, radio: number): Aim {
  return { azimuthDeg, elevationDeg, radio, spreadDeg: 0, slackDeg: 0 };
}

export function stillPose(position: Position): Pose {
  const vantage = vantageAt(position, position.antennaM / 1000);
  return { position, vantage, speedKmS: 0, turnDegS: 0, holdS: Infinity };
}

/** The same place with the beam on a direction. */
export function turnedTo(pose: Pose, axis: Pointing, radio: number): Pose {
  return { ...pose, position: { ...pose.position, aims: [aimOf(axis, radio)] } };
}
