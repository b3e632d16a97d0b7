import { course } from '../../common/geo.ts';
import { DEG_PER_RAD, round } from '../../common/numbers.ts';
import { note } from '../../messages/notes.ts';
import { type Phrase, say } from '../../messages/values.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Station } from '../../study/schema/study.ts';
import { OWN } from './own-fields.ts';
import { CellError, checked, type Reading } from './reading.ts';

/** A station as a file gives it. Its id is only a wish, and any other field may be undefined. */
export interface Site {
  fields: Partial<Station> & Pick<Station, 'id' | 'lat' | 'lon'>;
  /** The ground above sea level, which serves to tilt a link. */
  groundM?: number;
  /** What the file calls it from one edition to the next, if that is not its id. */
  key?: string;
}

const DEFAULT_STATION_TYPE = 'fixed-link';
/** Four thirds of the Earth's radius. */
const EFFECTIVE_RADIUS_KM = 8495;

/** What matters to interference, and the fields of which any one gives it. */
const WANTED = [
  ['height', 'heightM', 'altitudeM'],
  ['frequency', 'frequencyGHz', 'txFrequencyGHz', 'rxFrequencyGHz'],
  ['bandwidth', 'bandwidthMHz'],
  ['power', 'powerDbm'],
  ['gain', 'gainDbi'],
  ['noise-figure', 'noiseFigureDb'],
  ['pointing', 'pointing'],
] as const;

const NOT_NEEDED: Record<string, Station['role']> = { power: 'receive', 'noise-figure': 'transmit' };

/** Adds one station, or the two ends of a link pointing at each other. If one is at fault, neither is added. */
export function addSites(reading: Reading, sites: Site[], advice?: Phrase): Station[] {
  const stations = sites.map((site, i) => {
    const entry: Record<string, unknown> = { id: '', type: reading.options.type ?? DEFAULT_STATION_TYPE };
    const pointing = sites.length === 2 ? pointingAt(site, sites[1 - i]) : site.fields.pointing;
    for (const name in site.fields) if (site.fields[name] !== undefined) entry[name] = site.fields[name];
    if (pointing) entry.pointing = pointing;
    entry.id = site.fields.id.slice(0, 200);
    return checked(OWN.station, entry);
  });
  for (const [i, station] of stations.entries()) {
    if (sites[i].fields.type === undefined) reading.defaultType('station', station.type);
    const { key = station.id } = sites[i];
    station.id = reading.newId(station.id);
    reading.result.keys ??= {};
    if (key !== station.id) reading.result.keys[station.id] = key;
    reading.limit(reading.result.stations.push(station), LIMITS.stations, 'stations', advice);
  }
  if (stations.length === 2) for (const [i, station] of stations.entries()) station.partner = stations[1 - i].id;
  return stations;
}

/** Says which values the stations will take from their type. */
export function listDefaults({ result }: Reading): void {
  for (const [name, ...fields] of WANTED) {
    const lacks = (station: Station): boolean =>
      fields.every((field) => station[field] === undefined) &&
      (station.role === undefined || station.role !== NOT_NEEDED[name]);
    const count = result.stations.filter(lacks).length;
    if (count === 0) continue;
    const message = note('info', `import.default-${name}`, { count });
    result.defaulted.push({ field: fields[0], count, message });
  }
}

function pointingAt(from: Site, to: Site): Station['pointing'] {
  const { azimuthDeg, distanceKm } = course(from.fields, to.fields);
  if (distanceKm === 0) throw new CellError('', say('import.same-ends'));
  const riseKm = (antennaM(to) - antennaM(from)) / 1000;
  const tiltRad = Math.atan2(riseKm, distanceKm) - distanceKm / (2 * EFFECTIVE_RADIUS_KM);
  const elevationDeg = Number.isNaN(tiltRad) ? from.fields.pointing?.elevationDeg : round(tiltRad * DEG_PER_RAD, 3);
  return { azimuthDeg: round(azimuthDeg, 3), ...(elevationDeg !== undefined && { elevationDeg }) };
}

/** Above sea level, or NaN. */
function antennaM({ fields, groundM = Number.NaN }: Site): number {
  return fields.altitudeM ?? groundM + (fields.heightM ?? Number.NaN);
}

/** A register's word or letter for a polarisation. One that is dual or unknown is left to the type. */
export function polarizationNamed(text = ''): Station['polarization'] {
  if (/^(h|hor|horiz|horizontal)$/i.test(text)) return 'horizontal';
  if (/^(v|ver|vert|vertical)$/i.test(text)) return 'vertical';
  return /^(c|circular|[lr]hcp?|c[lr])$/i.test(text) ? 'circular' : undefined;
}
