/** Platforms, links and flights. */
export const scene = {
  'climate.default':
    'The climate is a default (ΔN = {deltaN}, N₀ = {n0}). Enter the local values from Rec. ITU-R P.452.',
  'borders.no-authority':
    'The built-in borders are coarse (Natural Earth, 1:10 million) and carry no authority. Load official borders into the study before signing.',
  'tuning.displaced':
    '"{aircraft}" cannot tune to the {stated} that "{server}" states, so their {way, select, uplink {uplink} other {downlink}} is on {used}. Interference is worked out on both. State a channel that both can use.',
  'shape.crosses-itself':
    'The boundary crosses itself at {place}. It was repaired by keeping every loop. Check its points.',
  'shape.empty': 'The polygon of "{subject}" encloses no ground. For a road, use a line.',
  'track.times-miscounted':
    'Track "{track}" has {points, plural, one {# point} other {# points}} but {times, plural, one {# time} other {# times}}. Give one time a point, or none.',
  'track.times-backwards':
    'The times go backwards at point {point} ({time}), so they were not used. The points were flown in the order given, at {speed}. Check the times.',
  'track.times-stand-still':
    'The times never advance, so they were not used. The points were flown in the order given, at {speed}. Check the times.',
  'track.times-slip': 'The times go backwards, first at point {point}. The clock was held there.',
  'track.bad-time': 'Track "{track}", time {point}: "{text}" is not an ISO 8601 time like 2024-05-17T09:30:00Z.',
  'track.bad-start-time': 'Track "{track}", start time: "{text}" is not an ISO 8601 time like 2024-05-17T09:30:00Z.',
  'track.point': 'point {point}',
  'track.after': 'after {distance}',
  'track.too-long':
    'Track "{track}" is {length} long; the limit is {limit}. Are its points out of order, or from several flights?',
  'track.too-high':
    'Track "{track}", {where}: an altitude of {altitude} is above the {limit} that the models cover. Is it in feet?',
  'track.flight-levels':
    'Flight levels were taken as altitudes above sea level, as in the standard atmosphere. The true altitude differs with the weather.',
  'track.through-terrain':
    'The track passes through the terrain from {from} to {to} along it, by up to {depth} at {place}{others, plural, =0 {} one {, and in # more place} other {, and in # more places}}. It was lifted to the ground there. Check its altitudes, their unit and what they are above.',
  'track.below-ground':
    'The track lies below the ground from {from} to {to} along it, by up to {depth} at {place}{others, plural, =0 {} one {, and in # more place} other {, and in # more places}}. It was lifted to the ground there.',
  'area.ceiling-underground':
    'the ceiling of "{area}", {ceiling}, is below all of its ground. It is an altitude above sea level.',
  'area.no-ground': 'No ground in area "{area}" is within its limits on height and slope.',
  'area.needs-type': 'area "{area}" needs a type: the terminal that may stand in it.',
  'area.needs-ceiling':
    'area "{area}" has an airborne type, so it needs a ceiling: the greatest altitude above sea level at which its aircraft may fly.',
  'area.no-ceiling': 'The area has no ceiling, so its aircraft may be anywhere up to {limit}. Give it one.',
  'station.underground':
    'the altitude of "{station}", {altitude}, is underground, as the ground there is {ground} above sea level. If it is a height above the ground, enter it as the antenna’s height.',
  'scene.no-such-entry': 'The study has no {kinds} "{id}".',
  'scene.a-station': 'station',
  'scene.a-area': 'area',
  'scene.a-track': 'track',
  'scene.not-an-interferer': '"{entry}" does not transmit, so it cannot be an interferer.',
  'scene.not-a-victim': '"{entry}" does not receive, so it cannot be a victim.',
  'scene.more-notes':
    '{count, plural, one {# more note on stations is} other {# more notes on stations are}} not listed.',
  'tuning.clash':
    '"{server}" and "{aircraft}" state different channels for their {way, select, uplink {uplink} other {downlink}}: {first} and {second}. State it on one of them, or the same on both.',
  'tuning.serves-itself': '"{entry}" cannot serve itself. Remove it from those that serve it.',
  'tuning.impossible':
    '"{server}" cannot serve "{client}": they cannot tune to each other\'s channels. "{server}" {serverTuning}, and "{client}" {clientTuning}.',
  'tuning.of-radio': '{way, select, transmit {sends} other {receives}} on {frequency} (range {range})',
  'tuning.kept-apart': '{fault} Each keeps its own.',
} as const;
