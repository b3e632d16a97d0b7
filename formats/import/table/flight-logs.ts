import type { VerticalDatum } from '../altitudes.ts';
import type { OptionValue } from '../options.ts';
import { whole, wordsOf } from './headings.ts';

/** What a program's table means, beyond what its headings say. Headings are in lower case, with no punctuation. */
export interface FlightLog {
  name: string;
  /** The patterns by which it is known. Each must match a heading. */
  headings: string[];
  /** The altitude columns that have `unit` and are above `above`, where their headings do not say. */
  altitude: RegExp;
  unit?: OptionValue<'altitudeUnit'>;
  above?: VerticalDatum;
  /** Places may be in ten-millionths of a degree, and altitudes are then in millimetres. */
  integers?: boolean;
  timeUnit?: OptionValue<'timeUnit'>;
  dateOrder?: OptionValue<'dateOrder'>;
  /** Its times of day are in UTC. */
  utc?: boolean;
  /** The time since the start, which serves where the receiver never learnt the time of day. */
  bootTime?: string;
  /** The milliseconds since the start, where many fixes share each whole second of the time of day. */
  elapsedMs?: string;
  /** A row with one of these values in this column has no position. */
  noFix?: { heading: string; values: number[] };
  /** A row with 1 in this column is above the ground. */
  groundMark?: string;
  /** The speed, in m/s, at which a plan leaves each waypoint. */
  speed?: string;
}

const NO_GPS_FIX = { heading: 'fixtype', values: [0, 1] };
const PX4 = { name: 'PX4', altitude: /^alt/, unit: 'm', above: 'sea', integers: true, timeUnit: 'us' } as const;
const FOREFLIGHT = { name: 'ForeFlight', altitude: /^altitude$/, unit: 'ft', above: 'sea', timeUnit: 's' } as const;
const TRAFFIC = { name: 'OpenSky, traffic', headings: ['icao24', 'groundspeed'], unit: 'ft' as const };
const READSB = { name: 'readsb', headings: ['hex', 'altbaro|altgeom'], unit: 'ft' as const };

const FLIGHT_LOGS: FlightLog[] = [
  {
    name: 'Flightradar24',
    headings: ['utc', 'callsign', 'position', 'direction'],
    altitude: /^altitude$/,
    unit: 'ft',
    above: 'flight-level',
  },
  { name: 'OpenSky', headings: ['icao24', 'velocity|lastposupdate'], altitude: /^(baro|geo)altitude$/, unit: 'm' },
  { ...TRAFFIC, altitude: /^altitude$/, above: 'flight-level' },
  { ...TRAFFIC, altitude: /^geoaltitude$/ },
  { ...READSB, altitude: /^altbaro$/ },
  { ...READSB, altitude: /^altgeom$/, above: 'ellipsoid' },
  { name: 'Garmin', headings: ['lcldate', 'lcltime'], altitude: /^alt/, unit: 'ft' },
  { ...PX4, headings: ['timeutcusec'], noFix: NO_GPS_FIX, bootTime: 'timestamp' },
  {
    ...PX4,
    headings: [
      'timestamp',
      'eph|terrainalt',
      'altellipsoid|altitudeellipsoidm|timestampsample|deadreckoning|terrainalt',
    ],
    noFix: { heading: 'latlonvalid', values: [0] },
  },
  {
    name: 'MAVLink',
    headings: ['timebootms|timeusec', 'lat', 'relativealt|fixtype'],
    altitude: /^(relative)?alt(ellipsoid)?$/,
    above: 'sea',
    integers: true,
    noFix: NO_GPS_FIX,
  },
  { ...FOREFLIGHT, headings: ['timestamp', 'course', 'bank'] },
  { ...FOREFLIGHT, headings: ['timestamp', 'course', 'horizontalerror', 'verticalerror'] },
  { name: 'Airdata', headings: ['timemillisecond', 'datetimeutc'], altitude: /^$/, elapsedMs: 'timemillisecond' },
  {
    name: 'Litchi',
    headings: ['curvesize.*|rotationdir|poialtitudemode', 'gimbalmode|altitudemode'],
    altitude: /^altitude/,
    above: 'take-off',
    groundMark: 'altitudemode',
    speed: 'speedms',
  },
  {
    name: 'Columbus',
    headings: ['tag', 'date', 'time', 'latitudens'],
    altitude: /^(height|altitude)$/,
    unit: 'm',
    above: 'sea',
    timeUnit: 'hhmmss',
    dateOrder: 'ymd',
    utc: true,
  },
];

export function keyOf(heading: string): string {
  return wordsOf(heading).join('');
}

/** The program that wrote these headings. Of its entries, that for the heading `altitude` comes first. */
export function flightLogOf(headers: readonly string[], altitude = ''): FlightLog | undefined {
  const keys = headers.map(keyOf);
  const logs = FLIGHT_LOGS.filter(({ headings }) =>
    headings.map(whole).every((heading) => keys.some((key) => heading.test(key))),
  );
  return logs.find((log) => log.altitude.test(keyOf(altitude))) ?? logs[0];
}
