/** The kind `statistics`. */
export const statistics = {
  'stage.trials': 'Trials',
  'stage.separation': 'Seeking the separation',
  'method.earth-space':
    'Rec. ITU-R P.619-5 (gases and bending by P.676 and P.835, and beam spreading), without rain, cloud or scintillation',
  'method.sgp4': 'SGP4, with the WGS 72 constants',
  'method.circular-orbit': 'Circular orbits with the drift of J2',
  'caveat.area-drawn': 'The worst site of an area was not sought.',
  'caveat.outside-area': 'Some interferers lie outside a measurement area.',
  'caveat.needs-statistics': 'Satellites and deployments were left out.',
  'sum.needs-statistics':
    'It radiates on the channel of a victim, but a satellite or a deployment has no one place, so it is left out of this sum. An analysis of the kind "statistics" takes it in. To leave it out on purpose, name the interferers.',
  'deployment.too-many':
    'the deployment has {count, number} stations, and the limit is {limit, number}. Check the density and the area.',
  'deployment.channels':
    'the band holds {count, number} channels of {width}, and it must hold from 1 to {limit, number}. Check the band and the bandwidth.',
  'deployment.network':
    '{network, select, fixed {The places, the pointing and the clutter are drawn once, so the percentages are for one network, and another seed gives another.} other {Everything is drawn afresh for each trial, so the percentages are over all the networks that could be built.}}',
  'deployment.unconfirmed': 'These defaults for a deployment of the type "{type}" are to be confirmed: {defaults}.',
  'deployment.default':
    '{field, select, activePercent {{value} of the stations active} downlinkPercent {downlink for {value} of the frame} altitudeM {aircraft at {value}} linkKm {links of {value}} other {the unwanted emissions of Task Group 5/1 and Resolution 750}}',
  'deployment.beyond-terrain':
    'Part of the deployment is too far from the victims, or the whole too wide, for its terrain to be loaded. Nothing shields the stations there, which can only overstate the interference.',
  'statistics.needs-victim':
    'Statistics need a victim: a station, a track or a satellite that receives. A deployment is a victim only where it is named as one.',
  'statistics.too-many-victims':
    'There are {count, number} victims, and statistics take at most {limit, number}. Name the victims; an assessment tells which matter.',
  'statistics.too-long':
    'The run for "{victim}" is too long: its hours times its pairs of an interferer and a receiver make {size, number}, and the limit is {limit, number}. Shorten it, name fewer interferers, or take snapshots.',
  'statistics.too-many-draws':
    'The run for "{victim}" is too long: its trials times the stations that are worked out one by one make {size, number}, and the limit is {limit, number}. Use fewer trials. A deployment is far quicker when it is drawn afresh and has no pointing, sector or ceiling.',
  'statistics.network-too-large':
    '"{deployment}" has {count, number} stations, and a fixed network takes at most {limit, number}. Let it be drawn afresh, or make it smaller.',
  'statistics.under-way': 'The run is still going on, and these figures will change.',
  'statistics.too-short':
    'The run is too short to tell whether "{victim}" meets its criterion for {time}. About {trials, number} trials{sampling, select, steps {, or {days, number} days,} other {}} should settle it.',
  'statistics.beyond-settling':
    'No run within the limits can tell whether "{victim}" meets its criterion for {time}: the level is too near to it. Agree on a margin, or on the cut in power.',
  'statistics.never-counts':
    '{counted, select, samples {No sample of "{victim}" falls in its measurement area} contact {"{victim}" is never in contact with what it points at} other {"{victim}" is never on}} in the time that was covered, so nothing is known of it. Check the orbit, the pointing and the times of the flights, or lengthen the run.',
  'statistics.few-events':
    'At "{victim}" the criterion was exceeded in {count, plural, one {# event} other {# events}}. With fewer than {enough}, the share of the time and the longest event are rough.',
  'statistics.no-separation':
    'No separation was found at which "{victim}" passes: {cause, select, satellites {satellites interfere at any distance} other {the run is too short to pass at any}}.',
  'statistics.while-flying':
    'Only the time in which a flight is in the air is counted, as if one always were. That is {share} of all the time.',
  'statistics.any-hour': 'No flight says when it starts, so each day’s flight leaves at another hour.',
  'statistics.far-from-epoch':
    'The run reaches {days, number} days from the date of an element set. Its figures hold as statistics, and its times are no predictions.',
  'statistics.flux-limit':
    'No power is given, so the satellite is taken to radiate everywhere at the flux limit of RR Table 21-4 (to be confirmed). A real one is usually far weaker.',
  'statistics.worst-pointing':
    'Nothing tells where the antenna points, so it has its greatest possible gain towards every other station at once. Give it a pointing, a partner or a flight to follow.',
  'statistics.area-drawn':
    'The place of its terminal is drawn at random among the area’s sites. An assessment finds the worst of them.',
  'statistics.outside-area':
    'The measurement area of "{sensor}" does not hold all of {interferers}, so some samples over them are not counted. Study them apart.',
  'caveat.diluted': 'One flight on its own may exceed a criterion.',
  'caveat.drifts': 'A satellite drifts beyond the period covered.',
  'caveat.flux-in-orbit': 'The power between two satellites was guessed.',
  'caveat.never-on': 'An interferer was never on.',
  'caveat.pooled': 'A victim’s stations or satellites were counted together, so the worst of them may fare worse.',
  'caveat.partner-left-out': 'The other end of an interferer’s link was left out.',
  'caveat.unlinked': 'Satellites out of formation were left out.',
  'statistics.partner-left-out':
    'It is linked to an interferer and sends in a victim’s channel, but is not among the interferers. Add it to them.',
  'statistics.links-found':
    'Element sets do not say which satellites link to each other. Each is taken to link to the nearest ahead, behind and in each neighbouring plane.',
  'statistics.unlinked':
    'Of its {members, number} satellites, {count, plural, one {# has} other {# have}} no neighbour in formation, and so no cross-link that counts. Import it again without the spare and the dead ones.',
  'statistics.members-lost':
    '{count, number} satellites of "{constellation}" have decayed by {time}, or cannot be followed that far: {names}. Import it again without them, or shorten the run.',
  'deployment.short-way':
    'Its edge from longitude {from} to {to} goes the short way, across the antimeridian. If you meant the long way, add a vertex between them.',
  'caveat.several-partners': 'Not every link of an antenna was tried.',
  'caveat.usual-channel': 'An interferer was tried on one channel only.',
  'statistics.diluted':
    '"{victim}" passes over the time of all the flights together, but it might not over that of the shortest alone. Study each flight by itself too.',
  'statistics.drifts':
    'A ground track drifts by {drift} a day, and the run covers only part of its way round the Earth. Cover {days, number} days, or give a geostationary satellite by its longitude.',
  'statistics.flux-in-orbit':
    'The flux limit does not bind a beam that misses the Earth. Towards other satellites, it is taken to send the most that it may send to the ground. Give its power.',
  'statistics.never-on':
    'It never transmits while a victim listens: it cannot see what it points at, or it flies at another time. Check its partner and its times.',
  'statistics.pooled':
    'Its stations or its satellites are counted together, so one of them may fare far worse than the figures say. Enter those that matter one by one.',
  'statistics.several-partners':
    'Several others name it as their partner, and its one beam follows the first that it can. Name its own partner, and study each link in turn.',
  'statistics.usual-channel':
    'No channel is given, so it is on {frequency}, clear of a victim whose channel it could also take. Give its frequency or its band.',
  'statistics.if-apart': 'Interferers within {distance} are taken to be silent.',
  'statistics.of-stations': 'its stations and the time',
  'statistics.kept-off': 'No station of a deployment is taken to be within {distance} of a victim on the ground.',
  'statistics.verdict-fails':
    '{victims, plural, one {"{worst}" is} other {{alike} of # victims {alike, plural, one {fails} other {fail}}. The worst, "{worst}", is}} {amount} over its criterion for {time}.',
  'statistics.verdict-open':
    '{victims, plural, one {"{worst}" may fail} other {{alike} of # victims may fail. The nearest is "{worst}"}}: this run cannot settle its criterion for {time}.',
  'statistics.verdict-passes':
    '{victims, plural, one {"{worst}" passes. It is} =2 {Both victims pass. The nearest, "{worst}", is} other {All # victims pass. The nearest, "{worst}", is}} {amount} under its criterion for {time}.',
  'statistics.verdict-clear':
    '{victims, plural, one {The victim passes} other {All # victims pass}}: interference arrives too seldom to count, or not at all.',
  'statistics.of-time': 'all the time',
  'statistics.of-flight': 'the time in flight',
  'statistics.of-contact': 'the time in contact',
  'statistics.of-contact-in-flight': 'the time in contact during a flight',
  'statistics.of-samples': 'the samples in the measurement area',
  'statistics.of-samples-in-flight': 'the samples in the measurement area during a flight',
  'statistics.of-networks': 'the random draws',
  'statistics.share-of': 'As a share of',
  'statistics.exceeded-for': 'Exceeded for',
  'statistics.exceeded-for-of': 'Share of {basis}',
  'statistics.level': 'I/N exceeded',
  'statistics.level-for': 'I/N exceeded for {time}',
  'statistics.low': 'At least',
  'statistics.high': 'At most',
  'statistics.band': '95 % confidence',
  'statistics.interval': '{low} to {high}, with 95 % confidence',
  'statistics.mean': 'Mean I/N',
  'statistics.over': 'Over the criterion',
  'statistics.out-of': 'of {basis}',
  'statistics.events': 'Events',
  'statistics.longest-event': 'Longest event',
  'statistics.of-events': '{count, plural, one {the only one} other {among # events}}',
  'statistics.power-cut': 'Cut in power to pass',
  'statistics.separation': 'Separation to pass',
  'statistics.trials': 'Trials',
  'statistics.trials-needed': 'Trials needed',
  'statistics.snapshots': 'independent snapshots',
  'statistics.stepped-days': 'stepped through {days} days',
  'statistics.criteria': 'Criteria',
  'statistics.beam': 'Beam',
  'statistics.receiver': 'receiver {number}',
  'statistics.cross-link':
    '{link, select, fore {forward link} aft {rearward link} east {link to the next plane} other {link to the previous plane}}',
  'statistics.contributors': 'Main contributors',
  'statistics.share-of-mean': 'Share of the mean',
  'statistics.curve': 'The curve',
  'statistics.worst-moment': 'The worst moment of the run',
  'statistics.eirp-at-limit': 'E.i.r.p. at the flux limit',
  'statistics.spreading': 'Beam spreading',
  'statistics.polarization': 'Polarisation',
  'statistics.one-station': 'One station of {deployment}',
  'statistics.stations': 'Stations in all',
  'statistics.active': 'Active',
  'statistics.mean-eirp': 'Mean e.i.r.p. into the receiver’s channel',
  'statistics.mean-eirp-note': 'over its pointings and users, less clutter, feeders and rejection',
  'deployment.imt-power':
    'The power of IMT is that of its base stations within their channels. Its users and its unwanted emissions do not follow it, and a cut must hold for those too. To try one, give the deployment a "powerCutDb".',
  'sum.follows-satellite':
    'It follows a satellite, so in this sum it has its worst pointing. An analysis of the kind "statistics" tells how often that happens.',
  'statistics.too-rare':
    'The criterion of "{victim}" for {time} is too rare to bound within the limits: that would take about {trials, number} trials{sampling, select, steps {, or {days, number} days} other {}}. An assessment gives the worst case.',
  'statistics.no-cut':
    'The run shows that "{victim}" fails, but is too short to tell by how much at most. More trials would give the cut in power.',
  'statistics.nothing-arrives':
    'Nothing reached "{victim}" in the whole run: its interferers were out of sight, or silent.',
  'statistics.same-hour':
    'It is flown at the same hour each day, and a satellite comes by at some hours only, so the result holds for this hour alone. Take its date away to have it flown at all hours.',
  'statistics.no-date':
    'Nothing gives a date, so the run starts at {start}. Its dates only tell where the satellites were.',
  'statistics.very-high': 'Its orbit is {altitude} high. Check that the altitude was not given in metres.',
  'statistics.all': 'all',
  'statistics.by-upper-end': 'by the upper end of the interval',
  'statistics.stepped-flights': 'stepped through {flights, number} flights within {days, number} days',
  'inputs.title': 'Inputs',
  'inputs.where': 'Where',
  'inputs.station': '{place}, {height} above the ground',
  'inputs.flight': 'A flight from {place}, at {altitude}',
  'inputs.geostationary': 'Geostationary, at a longitude of {longitude}',
  'inputs.circular': '{count, plural, one {A circular orbit} other {# satellites in circular orbits}} {orbit}',
  'inputs.elements': '{count, plural, one {The element set {name}, of} other {# element sets, the newest of}} {epoch}',
  'inputs.deployed': '{count, plural, one {# station} other {# stations}} over {area}, {active} active',
  'inputs.cut': 'cut by {cut}',
} as const;
