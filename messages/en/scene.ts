/** Platforms, links and flights. */
export const scene = {
  'climate.default':
    'The climate is a default (ΔN = {deltaN}, N₀ = {n0}). Enter the local values from Rec. ITU-R P.452.',
  'borders.no-authority':
    'The built-in borders are coarse (Natural Earth, 1:10 million) and carry no authority. Load official borders into the study before signing.',
  'tuning.displaced':
    '"{aircraft}" cannot tune to the {stated} that "{server}" states, so their {way, select, uplink {uplink} other {downlink}} is on {used}. Interference is worked out on both. State a channel that both can use.',
} as const;
