import type { Random } from '../../../common/random.ts';
import type { Beam } from '../../../radio/beam.ts';
import type { Vantage } from '../../../radio/space/frames.ts';
import type { Population } from '../../scene/deployment/population.ts';
import type { Mover, Pose } from '../../scene/motion/pose.ts';
import type { Stratum } from '../weather.ts';
import type { Channels } from './channels.ts';
import type { Phase } from './emissions.ts';
import type { SitePaths } from './site-paths.ts';

/** A deployment against one victim. */
export interface Setting {
  population: Population;
  channels: Channels;
  paths: SitePaths;
  victim: Mover;
  /** The victim's place stays the same for many trials, so the paths to it are worth keeping. */
  lingers: boolean;
  overTerrain: boolean;
}

/** Stations are silent within this. */
export interface Clearing {
  centre: Vantage;
  radiusKm: number;
}

/** All that is common to the stations in one snapshot. */
export interface Snapshot {
  pose: Pose;
  beam: Beam;
  weather: Stratum;
  phase: Phase;
  clearing: Clearing | undefined;
}

/** Draws the I/N, as a ratio, that a whole deployment brings. */
export type Source = (snapshot: Snapshot, random: Random) => number;
