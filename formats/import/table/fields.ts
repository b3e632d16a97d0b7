import type { PlainCode } from '../../../messages/codes.ts';
import type { VerticalDatum } from '../altitudes.ts';
import type { Quantity } from '../units.ts';
import { whole } from './headings.ts';

export interface Field {
  label: PlainCode;
  /** Patterns for its heading in lower case without spaces or accents, the most trusted first. */
  names: RegExp[];
  quantity?: Quantity;
  /** The far end of a link has its own, named with a `2`. */
  perEnd?: boolean;
  /** Anything in brackets after its name is a mere remark. */
  remarks?: boolean;
  /** The name that accounts for most of a heading counts, however little it is trusted. */
  longest?: boolean;
}

const names = (...patterns: string[]): RegExp[] => patterns.map(whole);

const ALT = '(alt|altitude|height|hgt|elevation|elev)';
const SEA = '(a?msl|asl|masl|above(mean)?sea(level)?|npm)';
const GROUND = '(agl|magl|aboveground(level)?|npt)';
const SATELLITE = '(gps|gnss|geo|geom|geometric)';
const GEOID = '(orthometric|ortho|(above)?egm(96|2008|08)|above(the)?geoid)';
const ELLIPSOID = '(above(the)?)?(wgs(84)?|(wgs(84)?)?(ellipsoid(al)?|ellips?|ell|hae))';
const TAKE_OFF = '(rel|relative|ato|(above|over|from|rel|relative(to)?)(takeoff|launch|home|start)(point)?)';
const SECONDS = '([mun]?(s|secs?)|(milli|micro|nano)?seconds)';
const SHORT_DATE = '(yymmdd|ddmmyy|mmddyy)';
const FREQUENCY = '(freq|frequency|frequencies|frequence|frequenz|frecuencia|frequenza|czestotliwosc|f)';
const HEIGHT = '(height|hgt|ht|hauteur|hohe|antennenhohe|altura|altezza|wysokosc(anteny)?)';

/** A track's altitude, and what each name says that it is above. */
export const ALTITUDES: [name: string, above?: VerticalDatum][] = [
  [
    `${SATELLITE}?${SEA}(${SATELLITE}|wgs(84)?)?${ALT}|${SATELLITE}?${ALT}${SEA}|${GEOID}${ALT}|${ALT}${GEOID}|ggalt|hmsl`,
    'sea',
  ],
  [`${SATELLITE}${ALT}|${ALT}${SATELLITE}`, 'sea'],
  ['alt|altitude|altitud|altb|altind'],
  ['ele|elev|elevation|height|z|hohe|wysokosc'],
  [`${SATELLITE}?(${ELLIPSOID}${ALT}|(${ALT}|h)${ELLIPSOID}|hae|ellh)`, 'ellipsoid'],
  [`(baro|barometric|press|pressure|p)${ALT}|${ALT}(baro|barometric|press|pressure|p)|flightlevel|fl`, 'flight-level'],
  [`${ALT}?${GROUND}|(agl|radar|radio)${ALT}`, 'ground'],
  [`${TAKE_OFF}${ALT}|${ALT}${TAKE_OFF}|osdheight`, 'take-off'],
];

const PLACE = {
  lat: {
    label: 'table.field-lat',
    names: names('lat|latitude|latitud|latitudine|breite(ngrad)?|szerokosc|szer|gglat'),
    perEnd: true,
    remarks: true,
  },
  lon: {
    label: 'table.field-lon',
    names: names('lon|long|lng|longitude|longitud|longitudine|lange(ngrad)?|dlugosc|dlug|gglon'),
    perEnd: true,
    remarks: true,
  },
  position: {
    label: 'table.field-position',
    names: names(
      'mgrs(ref|reference|grid)?|usng|lat(itude)?(lon|long|lng|longitude)|(lon|long|lng|longitude)lat(itude)?',
      'position|pos|coordinates?|coords?|gridref(erence)?|grid',
    ),
    perEnd: true,
    remarks: true,
  },
  x: { label: 'table.field-easting', names: names('x|easting|(point|utm|coord)x|xcoord|utme(asting)?'), remarks: true },
  y: {
    label: 'table.field-northing',
    names: names('y|northing|(point|utm|coord)y|ycoord|utmn(orthing)?'),
    remarks: true,
  },
  zone: { label: 'table.field-zone', names: names('(utm)?zone') },
  datum: { label: 'table.field-datum', names: names('datum|nad|geodeticdatum') },
} satisfies Record<string, Field>;

export const TRACK_FIELDS: Record<string, Field> = {
  ...PLACE,
  datum: { label: 'table.field-datum', names: names('geodeticdatum|nad') },
  altitude: {
    label: 'table.field-altitude',
    names: ALTITUDES.map(([name]) => whole(name)),
    quantity: 'altitudeUnit',
    longest: true,
  },
  time: {
    label: 'table.field-time',
    names: names(
      // Beside this, a bare timestamp counts from the autopilot's start.
      'timeutcusec',
      `(timestamp|datetime|dateandtime|isotime|unixtime|epoch|when)(utc|gmt|${SECONDS})?`,
      `(lcl|local)?(time|zeit|uhrzeit|heure|hora|czas|godzina)(${SECONDS}|hhmmss)?`,
      `utc(date)?(time)?|time(utc|gmt)|gmt|zulu|ts|t|elapsed(time)?|seconds|(utc)?hhmmss|time(since)?boot${SECONDS}?`,
    ),
    remarks: true,
  },
  date: {
    label: 'table.field-date',
    names: names(`(lcl|local|utc)?(date|datum|fecha|data|day)(utc)?${SHORT_DATE}?|${SHORT_DATE}`),
    remarks: true,
  },
  utcOffset: { label: 'table.field-utc-offset', names: names('utc(ofst|offset)|timezone|tz'), remarks: true },
  flight: {
    label: 'table.field-flight',
    names: names('(flight|track)(id|fid)', 'icao24|icao|hex', 'callsign|flight(number)?|registration'),
  },
};

export const STATION_FIELDS: Record<string, Field> = {
  id: {
    label: 'table.field-id',
    names: names('id|identifier', 'call(sign)?|(link|licen[cs]e)(id|no|number|ref)?|ref(erence)?'),
    perEnd: true,
  },
  name: {
    label: 'table.field-name',
    names: names('(link)?name|nom|nombre|nome|nazwa|standort', 'site|station|title|label', 'location|city|town|place'),
    perEnd: true,
  },
  type: { label: 'table.field-type', names: names('type'), perEnd: true },
  ...PLACE,
  altitude: {
    label: 'table.field-antenna-altitude',
    names: names(`${HEIGHT}${SEA}|ant(enna)?(altitude|alt)${SEA}?`),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  height: {
    label: 'table.field-height',
    names: names(
      `${HEIGHT}${GROUND}?|${GROUND}${HEIGHT}?|centerline|centreline|h`,
      `(mast|tower|structure)${HEIGHT}${GROUND}?`,
    ),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  ground: {
    label: 'table.field-ground',
    names: names(
      `(ground|terrain)(${ALT}|level)?${SEA}?|site${ALT}${SEA}?`,
      `(alt|altitude|elevation|elev|ele)${SEA}?|${SEA}`,
    ),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  txFrequency: {
    label: 'table.field-tx-frequency',
    names: names(`(tx|transmit|go)${FREQUENCY}|${FREQUENCY}tx`),
    quantity: 'frequencyUnit',
    perEnd: true,
  },
  rxFrequency: {
    label: 'table.field-rx-frequency',
    names: names(`(rx|receive|return)${FREQUENCY}|${FREQUENCY}rx`),
    quantity: 'frequencyUnit',
    perEnd: true,
  },
  lowFrequency: {
    label: 'table.field-low-frequency',
    names: names(`(low|lower|min|start)${FREQUENCY}|${FREQUENCY}(low|lower|min|start)`),
    quantity: 'frequencyUnit',
  },
  highFrequency: {
    label: 'table.field-high-frequency',
    names: names(`(high|upper|max|stop)${FREQUENCY}|${FREQUENCY}(high|upper|max|stop)`),
    quantity: 'frequencyUnit',
  },
  frequency: { label: 'table.field-frequency', names: names(FREQUENCY), quantity: 'frequencyUnit', perEnd: true },
  bandwidth: {
    label: 'table.field-bandwidth',
    names: names('(channel|occupied|necessary)?(bandwidth|bw)|channel(width|spacing)|bandbreite|largeurdebande'),
    quantity: 'bandwidthUnit',
    perEnd: true,
  },
  emission: {
    label: 'table.field-emission',
    names: names('emission(designator|class|code)?|designationofemission'),
    perEnd: true,
  },
  eirp: { label: 'table.field-eirp', names: names('eirp|pire'), quantity: 'powerUnit', perEnd: true },
  erp: { label: 'table.field-erp', names: names('erp'), quantity: 'powerUnit', perEnd: true },
  power: {
    label: 'table.field-power',
    names: names('(tx|transmit(ter)?)?(output)?(power|pwr)|puissance|leistung|potencia|potenza|moc|ptx|p'),
    quantity: 'powerUnit',
    perEnd: true,
  },
  gain: {
    label: 'table.field-gain',
    names: names('gain|gewinn|ganancia|guadagno|zysk'),
    quantity: 'gainUnit',
    perEnd: true,
  },
  diameter: {
    label: 'table.field-diameter',
    names: names('(dish)?(diameter|diam)'),
    quantity: 'altitudeUnit',
    perEnd: true,
  },
  beamwidth: {
    label: 'table.field-beamwidth',
    names: names('(3db|halfpower)?beamwidth|hpbw'),
    perEnd: true,
    remarks: true,
  },
  azimuth: {
    label: 'table.field-azimuth',
    names: names('(pointing)?(azimuth|azimut|azymut|acimut|azim|az|bearing)(angle)?'),
    perEnd: true,
    remarks: true,
  },
  elevation: {
    label: 'table.field-elevation',
    names: names('(pointing)?(elevation|elev|el)(angle|deg|degrees)|el|uptilt'),
    perEnd: true,
  },
  downtilt: { label: 'table.field-downtilt', names: names('downtilt'), perEnd: true },
  polarization: { label: 'table.field-polarization', names: names('polari[sz]ation|polaryzacja|pol'), perEnd: true },
  noiseFigure: { label: 'table.field-noise-figure', names: names('noisefigure|nf'), perEnd: true },
  feederLoss: { label: 'table.field-feeder-loss', names: names('(feeder|line|cable|feed)loss(es)?'), perEnd: true },
};

export const PATTERN_FIELDS: Record<string, Field> = {
  angle: {
    label: 'table.field-angle',
    names: names('(offaxis)?angle|offaxis|theta|phi|azimuth|az|winkel|kat|deg|degrees'),
    remarks: true,
  },
  level: {
    label: 'table.field-level',
    names: names('(rel|relative|copol(ar)?)?(level|gain|amplitude|attenuation|loss|field|power)(db[imd])?|db[imd]?'),
    remarks: true,
  },
};
