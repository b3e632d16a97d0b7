import type { Station } from '../schema/study.ts';

export interface SitingDetails<Text = string> {
  kind: 'siting';
  /** Best first. Each `station` is ready to add to the study. */
  proposals: { station: Station; coveredShare: number }[];
  /** A few sites that cover the mission together, with the share that each adds. */
  set: { station: Station; addedShare: number }[];
  /** Where no site qualifies: the one that comes nearest, and what it lacks. */
  nearestMiss?: { station: Station; reason: Text };
}
