import type { Station } from '../schema/study.ts';

/** Its name is in the reader's language, so it is a `Station` once it is in words. */
export type NewStation<Text = string> = { [Key in keyof Station as Exclude<Key, 'name'>]: Station[Key] } & {
  name: Text;
};

export interface SitingDetails<Text = string> {
  kind: 'siting';
  /** Best first. Each `station` is ready to add to the study. */
  proposals: { station: NewStation<Text>; coveredShare: number }[];
  /** A few sites that cover the mission together, with the share that each adds. */
  set: { station: NewStation<Text>; addedShare: number }[];
  /** Where no site qualifies: the one that comes nearest, and what it lacks. */
  nearestMiss?: { station: NewStation<Text>; reason: Text };
}
