import type { Proposal } from './proposal.ts';

export interface ChannelsDetails<Text = string> {
  kind: 'channels';
  /** `clear`: nothing need change. `not settled`: the search found neither a plan nor a clash. */
  outcome: 'clear' | 'plan' | 'clash' | 'not settled';
  /** The plan, if one is needed and there is one. */
  choices: Proposal<Text>[];
}
