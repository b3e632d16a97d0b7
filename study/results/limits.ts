import type { Station } from '../schema/study.ts';

export interface LimitsDetails<Text = string> {
  kind: 'limits';
  /** Each choice clears every victim and trigger once its `change` is merged into the station. */
  choices: { title: Text; conditions: Text[]; coverageLostShare: number; change: Partial<Station> }[];
}
