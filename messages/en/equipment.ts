/** Terminals and their defaults. */
export const equipment = {
  'pattern.isotropic': 'The same gain all round',
  'pattern.m1851':
    'M.1851 {aperture, select, line {line source} other {circular aperture}}, {envelope, select, peak {peak mask} average {average mask} other {theoretical}}',
  'pattern.matched': 'Matched beam: M.1851, no wider than the gain allows',
  'pattern.f699': 'F.699 fixed link, peak envelope',
  'pattern.f1245': 'F.1245 fixed link, average side lobes',
  'pattern.s465': 'S.465 earth station',
  'pattern.s580': 'S.580 earth station',
  'pattern.sa509': 'SA.509 space research station, single interferer',
  'pattern.sa509-multiple': 'SA.509 space research station, many interferers',
  'pattern.ra1631': 'RA.1631 radio telescope',
  'pattern.m2101': 'M.2101 base station, 8 × 8',
  'pattern.m2101-user': 'M.2101 user terminal, 4 × 4',
  'pattern.m2101-envelope': 'M.2101 array, the greatest gain over its steering range',
  'pattern.measured': 'Measured pattern "{pattern}"',
  'pattern.own': '{name} (measured)',
  'pattern.unknown': '"{id}" is not a known pattern. The patterns are: {known}.',
  'pattern.round': '"{pattern}" is a round beam. Use an M.1851 pattern.',
  'pattern.angles-fall': 'the angles of "{pattern}" must rise, and point {point} does not.',
  'pattern.dish-too-small':
    '{name} is for dishes of {least} wavelengths or more, and this one has {wavelengths}. Use the S.465 pattern.',
  'pattern.gain-below-side-lobe':
    'a gain of {gain} is not above the first side lobe of a dish of that size, {sideLobe}. Check the gain against the beamwidth or the diameter.',
  'pattern.has-nulls':
    'The theoretical pattern has nulls that a real antenna fills, so interference may be understated. Choose a mask for coordination.',
  'pattern.ends-early': 'The pattern "{pattern}" ends at {angle}, and its last value, {level}, is held beyond.',
  'pattern.too-few-samples':
    'The pattern "{pattern}" has fewer than three samples across its beam, too few to describe it. Add points near the axis.',
  'pattern.peak-not-zero':
    'The pattern "{pattern}" peaks at {peak}, not 0. Its levels are taken relative to that. Check the gain.',
  'band.astronomy': 'radio astronomy, RR 5.149',
  'band.astronomy-and-sensors': 'radio astronomy and passive sensors, RR 5.149',
  'band.no-emission': 'no emission allowed, RR 5.340',
  'band.reached': '{band} ({use}) at {below} below its power',
  'type-source.own': 'This study, based on "{base}": {source}',
  'type-source.m2114': 'Rec. ITU-R M.2114-0, Table 1. The height and the 1 % of the time are our own choices.',
  'type-source.downlink':
    'Rec. ITU-R {recommendation} (criteria) and SA.509 (pattern). The height and the channel are our own choices.',
  'type-source.uplink': 'Rec. ITU-R {recommendation} (pattern). The rest are typical figures of our own choice.',
  'type-source.telescope': 'Rec. ITU-R RA.769 (levels), RA.1513 (time) and RA.1631 (pattern).',
  'type-source.borrowed-level':
    'RA.769 has no row for this band: taking its level for lines at {frequency} is our convention.',
  'type-source.fixed-link':
    'Rec. ITU-R F.758 (gain, long-term criterion) and F.699. The short-term criterion is our own default, to be confirmed. The rest are our own cautious choices.',
  'type-source.imt-base':
    'Rec. ITU-R M.2101, with the 26 GHz parameters of Task Group 5/1. The 1 % of the time is our own choice.',
  'type-source.imt-user':
    'Rec. ITU-R M.2101, with the 26 GHz parameters of Task Group 5/1. The radome loss stands for the body loss. The 1 % of the time is our own choice.',
  'type-source.isotropic': 'Our own reference, for plain path-loss maps.',
  'default.of-type':
    '{field, select, heightM {height} bandwidthMHz {bandwidth} powerDbm {power} gainDbi {gain} diameterM {diameter} noiseFigureDb {noise figure} minElevationDeg {least elevation} orbit {orbit} partner {user’s orbit} scan {angle off the nadir} measurementAreaKm2 {measurement area} other {criteria}} {value}',
  'default.inr': 'I/N {level} for {time} of the time',
  'default.level': '{level} in {bandwidth} for {time} of the time',
  'terminal.unconfirmed':
    'These defaults of the type "{type}" are to be confirmed against the texts in force: {defaults}.',
  'terminal.field-of': '{field} ("{entry}")',
  'terminal.type-needed': 'a type is needed. The types are: {known}.',
  'terminal.type-unknown': '"{id}" is not a known type. The types are: {known}.',
  'terminal.base-unknown': '"{id}", the base of "{type}", is not a known type. The types are: {known}.',
  'terminal.type-circular': 'the type "{type}" is based on itself. Give it a built-in base.',
  'terminal.elevations-crossed': '{least} is above the greatest elevation, {greatest}.',
  'terminal.criterion-ambiguous': 'each criterion needs either an I/N ("inrDb") or a level ("levelDbw"), and not both.',
  'terminal.role-impossible':
    'the type "{type}" cannot {role, select, transmit {transmit} other {receive}}. Remove the role.',
  'terminal.telescope-unpointed':
    'With no pointing, a telescope has 0 dBi, as RA.769 assumes. That does not cover an aircraft in its main beam: give it a pointing to check that.',
  'terminal.gain-over-aperture':
    'A gain of {gain} is {excess} more than a beamwidth of {beamwidth} allows, so the interference is an upper bound. Enter the real gain, or choose the matched beam or a measured pattern.',
  'terminal.over-legal-power':
    '{power} into the antenna is {excess} over the 10 W of RR 21.5, which applies in {band}. It is computed as asked. Lower the power.',
  'terminal.power-excess': '{power} into the antenna is {excess} over the 10 W of RR 21.5',
  'terminal.eirp-excess': 'an e.i.r.p. of {eirp} is {excess} over the 55 dBW of RR 21.3',
  'terminal.may-exceed-article-21':
    'If Table 21-2 of the Radio Regulations covers {band} (to be confirmed), {excesses}.',
  'terminal.in-protected-band':
    'The emission on {frequency} reaches {bands}. Check for stations that use them, or move or narrow the channel.',
  'terminal.near-protected-band': 'The skirt of the emission on {frequency} reaches {bands}.',
  'terminal.outside-band':
    '{share} of the emission on {frequency} lies outside the band {band}. The nearest centre that fits is {nearest}.',
  'terminal.wider-than-band':
    '{share} of the emission on {frequency} lies outside the band {band}. No centre fits: the emission must be narrower.',
  'terminal.over-type-power': '{power} is more than the {most} that the type can deliver. Check the power.',
  'terminal.outside-tuning':
    'It is set to {way, select, transmit {transmit} other {receive}} on {frequency}, outside its tuning range of {range}. Check the frequency.',
  'terminal.mast-raised': 'An antenna at {height} is taken to stand at {least}.',
  'terminal.above-clutter':
    'The antenna is above its clutter of {clutter}, so it has no clutter loss. If the buildings there are taller, set the height of the clutter.',
  'terminal.second': 'The relay carries a second terminal, of the type "{type}", which its notes also cover.',
} as const;
