import type { Station } from '../schema/study.ts';

export interface LimitsDetails {
  kind: 'limits';
  /** Each choice clears every victim and trigger once its `change` is merged into the station. */
  choices: { title: string; conditions: string[]; coverageLostShare: number; change: Partial<Station> }[];
}
