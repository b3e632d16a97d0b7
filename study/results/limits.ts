import type { EntryEdit, Proposal } from './proposal.ts';

/** It clears every victim and trigger once its `change`, which is its one edit, is merged into the source. */
export interface LimitChoice<Text = string> extends Proposal<Text> {
  change: EntryEdit['change'];
  /** The figure of its `cost`, from 0 to 1. */
  coverageLostShare: number;
}

export interface LimitsDetails<Text = string> {
  kind: 'limits';
  choices: LimitChoice<Text>[];
}
