/** Silent stretches, the limits of flights and areas, and applying a choice. */
export const limits = {
  'form.silent': 'Radios off',
  'form.silent.help': 'Stretches of the route on which the aircraft neither sends nor receives.',
  'form.fromKm': 'From',
  'form.fromKm.help': 'Along the route, from its start',
  'form.toKm': 'To',
  'form.toKm.help': 'Farther along the route',
  'group.silence': 'Silent stretches',
  'fault.stretch-backwards': 'The stretch ends at {to}, which is not beyond its start at {from}.',
  'track.always-silent':
    'The track "{track}" is silent for all of its {length}. Shorten its silent stretches, or delete the track.',
  'layer.silent': 'Radios off',
  'layer.avoid': 'Stretches to avoid',
  'layer.left-out': 'Part to leave out',
  'link.state-silent': 'radios off',
  'link.verdict-here-silent': 'No link: {aircraft} is on a silent stretch, with its radios off.',
  'siting.silent':
    'The radios are off for {share} of the flight’s time, so no site gives a link then. The shares served are of the rest.',
  'assessment.flight-inr': 'I/N along each flight',
  'assessment.time-utc': 'Time (UTC)',
  'limits.relay-power-at-most': 'The power of its second terminal is at most {power}.',
  'limits.fly-lower': 'Fly lower',
  'limits.no-higher':
    'The aircraft flies no higher than {altitude}{above, select, ground { above the ground} pressure {, as a pressure altitude} other { above sea level}}.',
  'limits.avoid': 'Keep silent on part of the route',
  'limits.silent-between': 'The radios are off from {from} to {to} along the route.',
  'limits.leave-out': 'Leave out part of the area',
  'limits.keeps-out-of':
    'The terminal keeps out of {area}, {count, plural, one {in one part, at} other {in # parts, the largest at}} {place}.',
  'limits.not-at': 'The site at {place} is not used.',
  'limits.not-between': 'The {length} of road from {from} to {to} are not used.',
  'limits.cost': 'Cost',
  'limits.cost-link': '{flight} loses its link for {share} of its time: it has one for {after}, in place of {before}.',
  'limits.cost-no-link': 'Nothing serves the flight, so no cost to its link could be found.',
  'limits.cost-lower': 'It flies up to {height} lower.',
  'limits.cost-silent': 'It is silent on {share} of the route.',
  'limits.cost-air': 'The ceiling is {height} lower, which costs {share} of the volume.',
  'limits.cost-part': 'Costs {share} of the {form, select, road {road} sites {sites} other {area}}.',
  'limits.cost-from-highest': 'Costs {share} of the coverage at {altitude}, from the area’s highest site.',
  'limits.cost-range': 'With {cut} less, what it sends loses {share} of its range in free space.',
  'limits.no-power': 'No lower power was found to clear every victim and trigger.',
  'limits.no-ceiling':
    'Flying lower is not offered: no ceiling that was tried, down to {clearance} above the ground, clears every victim and trigger.',
  'limits.no-part':
    'Leaving a part out is not offered: no part of the {kind, select, track {route} other {area}} was found to be clear at this power.',
  'limits.choice-fails':
    '“{choice}” is not offered: the assessment with it applied leaves {protects} exceeded by {excess}.',
  'limits.verdict-no-choice':
    'As it stands, {station} is {excess} too strong for {protects}. No one choice of limits clears that.',
  'limits.verdict-at': 'Here it is {excess} too strong for {protects}: the power is at most {power}.',
  'limits.verdict-at-clear': 'Here it needs no limit.',
  'limits.excess-here': 'Excess from here',
  'limits.position': 'Where it is',
  'apply.out-needs-number': '--out needs the number of a choice. Leave both out to list the choices.',
  'apply.needs-file': 'A choice is written into a file, and - is none. Name one with --out.',
  'apply.no-choices-of-kind':
    '"{analysis}" is of a kind that offers no choices. Name one that does, such as an analysis of limits.',
  'apply.no-choices': '"{analysis}" has no choice to apply. {verdict}',
  'apply.changed': '{file} changed while the choices were worked out, so nothing was applied. Run the command again.',
  'apply.written': 'Applied choice {number}, and wrote {file}.',
  'limits.cost-none': '{flight} keeps its link for as long as before: {after} of its time.',
} as const;
