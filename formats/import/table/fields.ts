import type { Above } from '../tracks.ts';
import type { Quantity } from '../units.ts';
import { whole } from './headings.ts';

export interface Field {
  label: string;
  /** Patterns for its heading in lower case without spaces or accents, the most trusted first. */
  names: RegExp[];
  quantity?: Quantity;
  /** The far end of a link has its own, named with a `2`. */
  perEnd?: boolean;
  /** Anything in brackets after its name is a mere remark. */
  remarks?: boolean;
}

const names = (...patterns: string[]): RegExp[] => patterns.map(whole);

const ALT = '(alt|altitude|height|hgt|elevation|elev)';
const SEA = '(a?msl|asl|masl|above(mean)?sea(level)?|npm)';
const GROUND = '(agl|magl|aboveground(level)?|npt)';
const SATELLITE = '(gps|gnss|geo|geom|geometric|wgs(84)?|ellipsoid(al)?)';
const FREQUENCY = '(freq|frequency|frequencies|frequence|frequenz|frecuencia|frequenza|czestotliwosc|f)';
const HEIGHT = '(height|hgt|ht|hauteur|hohe|antennenhohe|altura|altezza|wysokosc(anteny)?)';

/** A track's altitude, and what each name says that it is above. */
export const ALTITUDES: [name: string, above?: Above][] = [
  [`${SATELLITE}?${SEA}${SATELLITE}?${ALT}|${SATELLITE}?${ALT}${SEA}|ggalt`, 'sea'],
  [`${SATELLITE}${ALT}|${ALT}${SATELLITE}`, 'sea'],
  ['alt|altitude|altitud|altb|altind'],
  ['ele|elev|elevation|height|z|hohe|wysokosc'],
  [`(baro|barometric|press|pressure|p)${ALT}|${ALT}(baro|barometric|press|pressure|p)|flightlevel|fl`, 'flight-level'],
  [`${ALT}?${GROUND}|(agl|radar|radio)${ALT}`, 'ground'],
];

const PLACE = {
  lat: {
    label: 'Latitude',
    names: names('lat|latitude|latitud|latitudine|breite(ngrad)?|szerokosc|szer|gglat'),
    perEnd: true,
    remarks: true,
  },
  lon: {
    label: 'Longitude',
    names: names('lon|long|lng|longitude|longitud|longitudine|lange(ngrad)?|dlugosc|dlug|gglon'),
    perEnd: true,
    remarks: true,
  },
  position: {
    label: 'Latitude and longitude in one cell, or MGRS',
    names: names(
      'mgrs(ref|reference|grid)?|usng|lat(itude)?(lon|long|lng|longitude)|(lon|long|lng|longitude)lat(itude)?',
      'position|pos|coordinates?|coords?|gridref(erence)?|grid',
    ),
    perEnd: true,
    remarks: true,
  },
  x: { label: 'Easting', names: names('x|easting|(point|utm|coord)x|xcoord|utme(asting)?'), remarks: true },
  y: { label: 'Northing', names: names('y|northing|(point|utm|coord)y|ycoord|utmn(orthing)?'), remarks: true },
  zone: { label: 'UTM zone', names: names('(utm)?zone') },
  datum: { label: 'Datum', names: names('datum|nad|geodeticdatum') },
} satisfies Record<string, Field>;

export const TRACK_FIELDS: Record<string, Field> = {
  ...PLACE,
  datum: { label: 'Datum', names: names('geodeticdatum|nad') },
  altitude: { label: 'Altitude', names: ALTITUDES.map(([name]) => whole(name)), quantity: 'altitudeUnit' },
  time: {
    label: 'Time',
    names: names(
      '(timestamp|datetime|dateandtime|isotime|unixtime|epoch|when)(utc|gmt|m?s)?',
      '(lcl|local)?(time|zeit|uhrzeit|heure|hora|czas|godzina)(m?s|secs?|seconds)?',
      'utc(date)?(time)?|time(utc|gmt)|gmt|zulu|ts|t|elapsed(time)?|seconds',
    ),
    remarks: true,
  },
  date: {
    label: 'Date, where it has its own column',
    names: names('(lcl|local|utc)?(date|datum|fecha|data|day)(utc)?'),
    remarks: true,
  },
  utcOffset: { label: 'Offset from UTC', names: names('utc(ofst|offset)|timezone|tz'), remarks: true },
  flight: {
    label: 'Flight, where there are several',
    names: names('(flight|track)(id|fid)', 'icao24|icao|hex', 'callsign|flight(number)?|registration'),
  },
};

export const STATION_FIELDS: Record<string, Field> = {
  id: {
    label: 'Id',
    names: names('id|identifier', 'call(sign)?|(link|licen[cs]e)(id|no|number|ref)?|ref(erence)?'),
    perEnd: true,
  },
  name: {
    label: 'Name',
    names: names('(link)?name|nom|nombre|nome|nazwa|standort', 'site|station|title|label', 'location|city|town|place'),
    perEnd: true,
  },
  type: { label: 'Type in rlos', names: names('type'), perEnd: true },
  ...PLACE,
  altitude: {
    label: 'Antenna above sea level',
    names: names(`${HEIGHT}${SEA}|ant(enna)?(altitude|alt)${SEA}?`),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  height: {
    label: 'Antenna above ground',
    names: names(
      `${HEIGHT}${GROUND}?|${GROUND}${HEIGHT}?|centerline|centreline|h`,
      `(mast|tower|structure)${HEIGHT}${GROUND}?`,
    ),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  ground: {
    label: 'Ground above sea level',
    names: names(
      `(ground|terrain)(${ALT}|level)?${SEA}?|site${ALT}${SEA}?`,
      `(alt|altitude|elevation|elev|ele)${SEA}?|${SEA}`,
    ),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  txFrequency: {
    label: 'Transmit frequency',
    names: names(`(tx|transmit|go)${FREQUENCY}|${FREQUENCY}tx`),
    quantity: 'frequencyUnit',
    perEnd: true,
  },
  rxFrequency: {
    label: 'Receive frequency',
    names: names(`(rx|receive|return)${FREQUENCY}|${FREQUENCY}rx`),
    quantity: 'frequencyUnit',
    perEnd: true,
  },
  lowFrequency: {
    label: 'Lower edge of the band',
    names: names(`(low|lower|min|start)${FREQUENCY}|${FREQUENCY}(low|lower|min|start)`),
    quantity: 'frequencyUnit',
  },
  highFrequency: {
    label: 'Upper edge of the band',
    names: names(`(high|upper|max|stop)${FREQUENCY}|${FREQUENCY}(high|upper|max|stop)`),
    quantity: 'frequencyUnit',
  },
  frequency: { label: 'Frequency', names: names(FREQUENCY), quantity: 'frequencyUnit', perEnd: true },
  bandwidth: {
    label: 'Bandwidth',
    names: names('(channel|occupied|necessary)?(bandwidth|bw)|channel(width|spacing)|bandbreite|largeurdebande'),
    quantity: 'bandwidthUnit',
    perEnd: true,
  },
  emission: {
    label: 'Emission designator',
    names: names('emission(designator|class|code)?|designationofemission'),
    perEnd: true,
  },
  eirp: { label: 'E.i.r.p.', names: names('eirp|pire'), quantity: 'powerUnit', perEnd: true },
  erp: { label: 'E.r.p.', names: names('erp'), quantity: 'powerUnit', perEnd: true },
  power: {
    label: 'Transmitter power',
    names: names('(tx|transmit(ter)?)?(output)?(power|pwr)|puissance|leistung|potencia|potenza|moc|ptx|p'),
    quantity: 'powerUnit',
    perEnd: true,
  },
  gain: {
    label: 'Antenna gain',
    names: names('gain|gewinn|ganancia|guadagno|zysk'),
    quantity: 'gainUnit',
    perEnd: true,
  },
  diameter: {
    label: 'Diameter of the dish',
    names: names('(dish)?(diameter|diam)'),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  beamwidth: { label: 'Beamwidth', names: names('(3db|halfpower)?beamwidth|hpbw'), perEnd: true, remarks: true },
  azimuth: {
    label: 'Azimuth',
    names: names('(pointing)?(azimuth|azimut|azymut|acimut|azim|az|bearing)(angle)?'),
    perEnd: true,
    remarks: true,
  },
  elevation: {
    label: 'Elevation angle',
    names: names('(pointing)?(elevation|elev|el)(angle|deg|degrees)|el|uptilt'),
    perEnd: true,
  },
  downtilt: { label: 'Downward tilt', names: names('downtilt'), perEnd: true },
  polarization: { label: 'Polarisation', names: names('polari[sz]ation|polaryzacja|pol'), perEnd: true },
  noiseFigure: { label: 'Noise figure', names: names('noisefigure|nf'), perEnd: true },
  feederLoss: { label: 'Feeder loss', names: names('(feeder|line|cable|feed)loss(es)?'), perEnd: true },
};

export const PATTERN_FIELDS: Record<string, Field> = {
  angle: {
    label: 'Angle',
    names: names('(offaxis)?angle|offaxis|theta|phi|azimuth|az|winkel|kat|deg|degrees'),
    remarks: true,
  },
  level: {
    label: 'Level',
    names: names('(rel|relative|copol(ar)?)?(level|gain|amplitude|attenuation|loss|field|power)(db[imd])?|db[imd]?'),
    remarks: true,
  },
};
