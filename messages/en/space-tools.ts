/** The orbit command, the import of element sets, and a link's check of the data relay positions. */
export const spaceTools = {
  'orbit.no-satellite': 'there is no satellite {id}. The study has {known}.',
  'orbit.out-of-reach':
    'its element set of {epoch} cannot be followed as far as {time}. Use a set from nearer that time, or a circular orbit.',
  'orbit.far-from-epoch':
    'An element set is used {days, number} days from its epoch. A satellite strays from its set by some kilometres a day, so this is not where it really is. Import a set from nearer that time.',
  'orbit.too-many-positions':
    'That makes {count, number} positions, and the limit is {limit, number}. Ask for fewer times at once.',
  'orbit.time-number': 'time {number}',
  'orbit.give-times': 'Give times such as 2027-05-04T09:00Z, or "now", as arguments or on standard input.',
  'orbit.not-an-observer': '{text} is not a place with an altitude. Write LAT,LON,ALTITUDE_M, such as -33.9,18.4,50.',
  'orbit.not-an-elevation': '{text} is not an elevation from −90° to 90°.',
  'orbit.bad-period': 'give a start and a later end, at most {days} days apart, or a start alone.',
  'orbit.look': 'azimuth {azimuth}  elevation {elevation}  range {range}  range rate {rate}  off nadir {offNadir}',
  'orbit.pass': '{rise} to {set}  highest {elevation} at {highest}',
  'orbit.no-pass': 'There is no pass above {elevation} in that period.',
  'omm.not-sgp4':
    'it is {found}, and rlos takes only elements for SGP4, which have {wanted} here. Other elements would give a wrong orbit.',
  'option.only': 'Only the satellites with these names or numbers',
  'option.without': 'Leave out those with these names or numbers',
  'reason.whole-file': 'with commas between them; left empty, the whole file is taken',
  'elements.no-match': 'it has no satellite with the name or the number {term}. Check {option}.',
  'elements.none-dropped': 'The file has no satellite {term} to leave out.',
  'option.constellation': 'Join the satellites into a constellation named',
  'reason.each-alone': 'without a name, each is an entry of its own',
  'import.satellites': '{count, plural, one {# satellite} other {# satellites}}',
  'import.constellation': 'a constellation of {count, number} satellites',
  'import.deployments': '{count, plural, one {# deployment} other {# deployments}}',
  'export.deployment': 'Deployment',
  'unreadable.other-ccsds': 'a CCSDS message without mean elements',
  'unreadable.to-omm': 'Use an OMM or a two-line element set.',
  'elements.stray-line': '{text} is neither a line of an element set nor the name of one.',
  'elements.line-missing': 'this element set lacks its line {line}. Copy both lines again.',
  'elements.missing': 'it is missing, and SGP4 needs it.',
  'elements.bad-epoch':
    '{text} is not a date with a time to the second, such as 2027-05-04T09:00:00.250. If a spreadsheet saved the file, use the original.',
  'elements.other-unit': 'its unit is {found}, and the standard allows only {wanted}.',
  'elements.no-drag':
    'Found no BSTAR in {count, plural, one {# element set} other {# element sets}}, and took the drag as zero.',
  'elements.newest-kept':
    'The file has several element sets of {names}. Kept the newest of each satellite, and left out {count, plural, one {# other} other {# others}}.',
  'elements.falling':
    '{count, plural, one {The orbit of {names} comes} other {The orbits of {names} come}} within {height} of the ground, or under it. Such a satellite is coming down, or its element set is wrong. A run that goes past its fall is refused.',
  'elements.too-many':
    'it has {count, number} satellites, and the limit is {limit, number}. Take a file of only those that matter.',
  'elements.study-full':
    'the study would have {count, number} satellites, and the limit is {limit, number}. Join them into a constellation.',
  'elements.only-satellites': 'it holds element sets, and cannot be read as anything else. Leave out {option}.',
  'elements.no-type':
    'The file gives no type. A satellite that has none radiates at the flux limit of RR Table 21-4, and receives nothing. Choose one with {option}.',
  'elements.merged':
    'Entries of satellites: {added, number} new, {updated, number} updated, {unchanged, number} unchanged.',
  'elements.would-merge':
    'A satellite that is in the study takes the newer element set, and keeps its other fields. {summary}',
  'elements.retyped': 'The type changes to "{type}".',
  'elements.study-newer':
    'The study has newer elements than the file, and keeps them. To use the older ones, delete the entry first.',
  'elements.members-dropped':
    'The constellation loses {count, plural, one {# satellite} other {# satellites}} that the file does not have.',
  'elements.twice': 'A satellite here is also in a new entry, so an analysis of both counts it twice.',
  'method.protected-positions':
    'Rec. ITU-R SA.1276 (positions of data relay satellites) and F.1249 (level towards them), as guidance',
  'protected.title': 'Data relay positions',
  'protected.greatest': 'Greatest e.i.r.p. to a data relay',
  'protected.none-in-view': 'none in view',
  'protected.position': '{angle} {side, select, west {W} other {E}}',
  'protected.towards':
    'at {position}, {separation} off the beam; {count, plural, one {# position} other {# positions}} in view',
  'protected.within':
    'The beams keep within {level} towards the positions of data relay satellites. That is guidance only, and meeting it does not protect a relay satellite: an analysis of the kind "statistics" shows whether one is protected.',
  'protected.over':
    'A beam exceeds {level} towards {positions}, for up to {duration} at one position. That is guidance only, and no part of the verdict. Meeting it would not protect a data relay satellite: an analysis of the kind "statistics" shows whether one is protected.',
  'protected.unconfirmed': 'For the check of the data relay positions, these defaults are to be confirmed: {defaults}.',
  'protected.default-list': 'the {count} positions of Rec. ITU-R SA.1276',
  'protected.default-level': 'the {level} of Rec. ITU-R F.1249',
  'protected.longitude': 'Position, east',
  'protected.separation': 'Least separation',
  'protected.eirp': 'Greatest e.i.r.p.',
  'protected.time-over': 'Time over the level',
  'form.protectedLongitudesDeg': 'Protected longitudes',
  'form.protectedLongitudesDeg.help':
    'The geostationary positions of data relay satellites, by default those of Rec. ITU-R SA.1276. West is negative.',
  'form.protectedEirpDbwPerMHz': 'E.i.r.p. towards them',
  'form.protectedEirpDbwPerMHz.help':
    'Rec. ITU-R F.1249 sets this level for fixed links. For an aircraft it is guidance, and does not change the verdict.',
} as const;
