/** The files of flights: logs, missions and plans. */
export const flightFiles = {
  'option.timeUnit': 'Unit of times that are plain numbers',
  'option-value.timeUnit':
    '{value, select, s {seconds} ms {milliseconds} us {microseconds} ns {nanoseconds} days {days of a spreadsheet} other {times of day (HHMMSS)}}',
  'source.waypoints': 'the waypoints',
  'flight.millimetres': 'millimetres',
  'flight.which-home': 'The heights are above the take-off point. How far above sea level is it, in metres?',
  'flight.home-added': 'The height of the take-off point, {height} m, was added, to put the altitudes above sea level.',
  'flight.home-unused':
    '{option} was not added to the altitudes from {source}, as they are not above the take-off point.',
  'flight.geoid': 'Heights above the ellipsoid were brought to sea level with the EGM96 geoid.',
  'flight.mixed-heights':
    'The plan has {marked, plural, one {# waypoint} other {# waypoints}} above the ground and {others, number} above the take-off point. A track has one reference for all, so some heights are off by as much as the ground rises or falls from the take-off point. Choose the reference with {option}.',
  'flight.mean-speed': 'The legs of a route differ in speed. It was given the one speed at which it takes as long.',
  'flight.no-utc': '{column} holds no time, so the times are from {other}.',
  'flight.which-date-order': 'In which order are the year, the month and the day in {date}?',
  'flight.doubtful-time-unit':
    'Taken as {unit} since 1970, the times run from {from} to {to}. Do they count milliseconds or microseconds since the logger started? If so, give their unit with {option}, or choose another column for the time.',
  'flight.lasts-months': 'Track "{track}" lasts {days, number} days, from {from} to {to}. {cause}',
  'flight.long-pause':
    'Its longest pause, of {hours, number} h, ends at {time}. If the clock was wrong on one side of it, remove those fixes. If the file holds several flights, they are joined into one: split it, or choose the column of a table that names the flight.',
  'flight.or-option': 'If the times were misread, change {option}. {otherwise}',
  'flight.much-underground': 'Track "{track}" is underground for {share} of its length. {cause}',
  'flight.above-take-off':
    'Its altitudes look like heights above the take-off point or the ground. If they are, say which with {above}, and give the height of a take-off point with {home}.',
  'flight.above-ellipsoid':
    'Its altitudes may be above the ellipsoid, which here lies {height} above sea level. If they are, say so with {above}.',
  'flight.check-altitudes':
    'Check the unit of its altitudes ({unit}), what they are above ({above}) and the height of any take-off point ({home}).',
  'flight.wpml-no-waypoints':
    'This DJI mission has no waypoints. For its route, export it again from the program that planned it, with its waylines.wpml.',
  'flight.wpml-which-mode': 'The height mode of a route, {mode}, is not known. What are its heights above?',
  'flight.wpml-height': 'the height of the waypoint, {text}, is not a number.',
  'flight.fpl-no-route': 'the flight plan has no route, so the order of its waypoints is not known.',
  'flight.fpl-waypoint':
    'the table of waypoints has {found, select, several {several places} other {no place}} named {name}.',
} as const;
