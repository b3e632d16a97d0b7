/** Satellites and deployments: their types, and the faults in how they are written. */
export const space = {
  'kind.statistics': 'Statistics',
  'type.relay-satellite': 'Data relay satellite',
  'type.relay-user': 'User of a data relay',
  'type.cross-link': 'Cross-links of a constellation',
  'type.research-spacecraft': 'Space research spacecraft',
  'type.earth-exploration-satellite': 'Earth exploration satellite, downlink',
  'type.fss-satellite': 'Fixed-satellite spot beam',
  'type.passive-sensor': 'Passive sensor, conical, 23.6–24 GHz',
  'type.passive-sensor-amsr2': 'Passive sensor like AMSR2, 23.6–24 GHz',
  'type.passive-sensor-cross-track': 'Passive sensor, cross-track, 23.6–24 GHz',
  'type.passive-sensor-nadir': 'Passive sensor, nadir, 23.6–24 GHz',
  'type.passive-sensor-22.2': 'Passive sensor, conical, 22.21–22.5 GHz',
  'type.flux-limit': 'Satellite at the flux limit',
  'type-source.satellite': 'Rec. ITU-R {criterion} (criterion) and {pattern} (pattern).',
  'type-source.cross-link': 'A constellation like Iridium. Taking the pattern of Rec. ITU-R S.1528 is our own choice.',
  'type-source.spot-beam': 'Typical figures of sharing studies, with the pattern of Rec. ITU-R S.672.',
  'type-source.sensor': 'Rec. ITU-R RS.2017 (criterion), RS.1861 (sensor) and RS.1813 (pattern).',
  'type-source.flux-limit': 'Table 21-4 of the Radio Regulations, to be confirmed.',
  'pattern.satellite': '{name} satellite, side lobes at {level} dB',
  'pattern.s1528-low': 'S.1528 satellite in a low orbit',
  'pattern.rs1813': 'RS.1813 passive sensor, {envelope, select, peak {peak} other {average}} side lobes',
  'pattern.sensor-too-small': 'RS.1813 is for dishes of more than 2 wavelengths. Give a greater gain or diameter.',
  'default.orbit': 'at {altitude}, inclined by {inclination}',
  'fault.needs-statistics':
    '{id} is a {target, select, satellite {satellite} other {deployment}}, which only an analysis of the kind "statistics" can take.',
  'orbit.no-form':
    'an orbit is needed: "longitudeDeg" if it is geostationary, "altitudeKm" and "inclinationDeg" if it is circular, or an element set in "tle" or "omm".',
  'orbit.two-forms': '{fields} belong to different forms of an orbit. Keep one form.',
  'orbit.needs-inclination': 'a circular orbit needs its inclination.',
  'orbit.too-many': 'a constellation of {count, number} satellites is past the limit of {limit, number}.',
  'orbit.of-member': 'satellite {member}: {cause}',
  'orbit.decayed':
    'by its element set of {epoch}, the orbit has decayed by {time}. Use a newer set, a time nearer to that date, or a circular orbit.',
  'orbit.breaks-down':
    'its element set of {epoch} gives no orbit at {time}. Check the mean motion and the eccentricity.',
  'tle.wrong-line': 'line {line} of a two-line element set is needed here. It starts with "{line} ".',
  'tle.wrong-length':
    'this line has {length} characters, and that of an element set has {expected}. Copy it again, with all its spaces.',
  'tle.checksum':
    'the checksum at the end of this line is {found}, but its digits give {expected}. The line was changed: copy it again.',
  'tle.bad-field': 'columns {from} to {to} hold {text}, which is no value of that field. Copy the line again.',
  'tle.other-theory': 'this set is for SGP4-XP, and rlos has SGP4. Use an ordinary set.',
  'tle.two-satellites':
    'the first line is of satellite {first}, and the second of {second}. Give two lines of one set.',
  'satellite.scan-incomplete': 'a scan needs its "kind" and, unless that is "nadir", its "offNadirDeg".',
  'satellite.two-aims': 'a satellite takes only one of "partner", "aimAt", "pointing" and "scan".',
  'satellite.type-on-earth': '"{type}" is the type of a satellite. Put the entry in the list "satellites".',
  'deployment.count-or-density': 'a deployment needs either a "count" or a "densityPerKm2", and not both.',
  'deployment.ceiling-low': 'a ceiling needs an "altitudeM" that is no higher.',
  'deployment.band-backwards': 'the lower edge of the band must come first.',
  'deployment.how-many': 'a deployment needs a "count" or a "densityPerKm2".',
} as const;
