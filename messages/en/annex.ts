/** The annex of an agreement, and the notification sheet. */
export const annex = {
  'annex.title': 'Technical annex to a coordination agreement',
  'annex.parties': 'Parties',
  'annex.conditions-are': 'The zones, the levels and the margins in this annex hold only under these conditions.',
  'annex.for-all': 'For all terminals',
  'annex.system': 'The system',
  'annex.emissions-are':
    'The service is aeronautical mobile: class FA on the ground and MA in the air. Bandwidths are at 3 dB. The class of emission, G7D, is to be confirmed. No power control is assumed.',
  'annex.places': 'Stations, vertices of areas and waypoints, on WGS 84',
  'annex.thinned': 'Only some of the points of {entries} are listed. The study file has them all.',
  'annex.zones-are':
    'A zone is the ground on which an unknown station of a service could be disturbed by a terminal, or could disturb it, with the terminal anywhere that the conditions allow. It calls for a closer study, and is not an exclusion zone. Each terminal is taken by itself. The depth is the greatest distance from the border of the requesting administration. Each row gives the place of that depth, the criterion that binds there, and the position of the terminal that is worst for it.',
  'annex.services-are':
    'Each is tried everywhere, on the channel of its own band that is nearest to the terminal’s, and pointed as nearly at the terminal as it can be.',
  'annex.no-zone': 'no zone',
  'annex.at-sea': 'at sea',
  'annex.outlines': 'Outlines',
  'annex.outlines-are':
    'An administration’s outline holds all the zones on its territory, and concerns only that territory. The whole outline holds them all. Vertices are on WGS 84, and edges are straight in latitude and longitude.',
  'annex.whole-outline': 'Whole outline',
  'annex.triggers-are':
    'A trigger is a power flux density, in a reference bandwidth, on a line, at a height above the ground, for a share of the time, by a model. A flight is taken on its route.',
  'annex.no-triggers': 'No trigger was checked.',
  'annex.stations': 'Known stations',
  'annex.stations-are':
    'Each receiver of the study gets the sum of all its transmitters, with real pointing and real channels. A flight is taken on its route. A margin below zero exceeds the criterion.',
  'annex.no-stations': 'The study has no station of another service.',
  'annex.article-21-is':
    'Rec. ITU-R M.2114 applies two limits in 25.25–27.5 GHz. No. 21.5 allows 40 dBm into the antenna. No. 21.2 allows an e.i.r.p. of 24 dBW in any 1 MHz within 1.5° of the geostationary orbit.',
  'annex.other-analyses': 'Other analyses',
  'annex.maps': 'Maps',
  'annex.map-outlines': 'The outlines',
  'annex.map-terminals': 'The terminals, the known stations and the trigger lines',
  'annex.zone-key': '{way, select, transmit {Into: {service}} other {From: {service}}}',
  'annex.smaller-zones': 'Smaller zones',
  'annex.signatures': 'Signatures',
  'annex.verify-this':
    'With the sealed file and rlos {version}, this command computes the annex again and says what differs. The digests are SHA-256.',
  'sheet.title': 'Notification of a mission',
  'sheet.from': 'From',
  'sheet.to': 'To',
  'sheet.agreement': 'Under the agreement',
  'sheet.provisos': 'The operator answers for these conditions, which rlos could not check:',
  'sheet.mission': 'The mission',
  'sheet.under': 'Agreed as',
  'annex.beside-statistics':
    'This is the worst case among the stations that are listed. It has no satellite and no deployment, and a dish that follows a satellite has its worst pointing. The statistics below have those, and tell how often a level is reached.',
} as const;
