import { destination, type LatLon } from '../common/geo.ts';
import { LIMITS } from '../study/limits.ts';
import { SITE } from './peers.ts';

export const LONG_TERM = { criterionDb: -10, timePercent: 20 };
const HILLS = { lat: 49.72, lon: 20.1 };
/** Of the tiles. */
export const CENTRE = { lat: 52, lon: 19.5 };

function gdt(place: LatLon, changes: object = {}): object {
  return { id: 'gdt', type: 'm2114-s1-ground', lat: place.lat, lon: place.lon, heightM: 10, ...changes };
}

function square(centre: LatLon, sideKm: number): object {
  const corners = [45, 315, 225, 135, 45].map((azimuthDeg) => destination(centre, azimuthDeg, sideKm / Math.SQRT2));
  return { type: 'Polygon', coordinates: [corners.map(({ lat, lon }) => [lon, lat])] };
}

/** A flight east and west over Poland in legs of 250 km, each a little north of the last. */
function flight(lengthKm: number, altitudeM: number, start: LatLon): object {
  const legs = lengthKm / 250;
  const turns = [start];
  const northDeg = Math.min(20, 60 / legs);
  for (let leg = 0; leg < legs; leg++)
    turns.push(destination(turns[leg], leg % 2 ? 270 + northDeg : 90 - northDeg, 250));
  return { id: 'flight', type: 'm2114-s1-air', points: turns.map(({ lat, lon }) => [lon, lat, altitudeM]) };
}

/** Places that fill a disc evenly, in the pattern of a sunflower. */
export function sunflower(centre: LatLon, radiusKm: number, count: number): LatLon[] {
  return Array.from({ length: count }, (_, i) =>
    destination(centre, 137.508 * i, radiusKm * Math.sqrt((i + 0.5) / count)),
  );
}

export function zone(place = SITE, radiusKm = 100, changes: object = {}, request: object = {}): object {
  const job = { id: 'job', kind: 'zone', source: 'gdt', radiusKm, resolutionM: 90, ...LONG_TERM, ...request };
  return { stations: [gdt(place, changes)], analyses: [job] };
}

export function coverage(place = SITE, radiusKm = 100, altitudesM = [1000]): object {
  const job = {
    id: 'job',
    kind: 'coverage',
    source: 'gdt',
    radiusKm,
    resolutionM: 90,
    altitudesM,
    kFactor: 4 / 3,
  };
  return { stations: [gdt(place)], analyses: [job] };
}

/** 75,000 base stations, all those that an aircraft at 12 km sees, into the receiver of an air-to-air link. */
export function baseStations(size: number): object {
  const rim = Array.from({ length: 73 }, (_, i) => destination(CENTRE, -5 * i, 446)).map(({ lat, lon }) => [lon, lat]);
  const geometry = { type: 'Polygon', coordinates: [[...rim.slice(0, -1), rim[0]]] };
  const channels = { txFrequencyGHz: 23.1, rxFrequencyGHz: 26.45 };
  return {
    stations: [gdt(CENTRE, { txFrequencyGHz: 26.45, rxFrequencyGHz: 23.1 })],
    tracks: [{ ...flight(250, 12_000, { lat: 51.4, lon: 17.7 }), ...channels, servedBy: ['gdt'] }],
    deployments: [{ id: 'imt', type: 'imt-base', geometry, count: 75_000 * size }],
    analyses: [{ id: 'job', kind: 'statistics', victims: ['flight'], interferers: ['imt'], trials: 10_000 }],
  };
}

/** 66 satellites and a flight of 1,000 km each day, each into the other. The aircraft is one end of an air-to-air link. */
export function constellation(size: number, orbit?: object): object {
  const channels = { txFrequencyGHz: 23.28, rxFrequencyGHz: 23.28 };
  return {
    stations: [gdt(CENTRE)],
    tracks: [
      { ...flight(1000, 6000, { lat: 51, lon: 17.7 }), ...channels, partner: 'gdt', startTime: '2027-05-04T09:00:00Z' },
    ],
    satellites: [{ id: 'links', type: 'cross-link', orbit }],
    analyses: [
      {
        id: 'job',
        kind: 'statistics',
        victims: ['flight', 'links'],
        interferers: ['flight', 'links'],
        days: 30 * size,
      },
    ],
  };
}

/** The same month with 660 satellites, which have 10.6 times the cross-links. */
export function largerConstellation(size: number): object {
  const orbit = { altitudeKm: 780, inclinationDeg: 86.4, planes: 20, perPlane: 33, phasing: 3, planeSpacingDeg: 9 };
  return constellation(1, size > 1 ? orbit : undefined);
}

export function transportable(size: number, changes: object = {}, request: object = {}): object {
  return {
    areas: [
      { id: 'area', type: 'm2114-s2-ground', heightM: 5, geometry: square(HILLS, 50 * Math.sqrt(size)), ...changes },
    ],
    analyses: [{ id: 'job', kind: 'zone', source: 'area', radiusKm: 100, ...LONG_TERM, ...request }],
  };
}

export function flightZone(size: number, changes: object = {}, request: object = {}): object {
  return {
    tracks: [{ ...flight(1000 * size, 6000, { lat: 51, lon: 17.7 }), ...changes }],
    analyses: [{ id: 'job', kind: 'zone', source: 'flight', ...LONG_TERM, ...request }],
  };
}

/** A fixed GDT, a transportable one in 10 × 10 km, and a flight of about 75 km for each. */
export function wholeSystem(): Record<'stations' | 'areas' | 'tracks', { id: string; [field: string]: unknown }[]> {
  return {
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', lat: 51.9, lon: 19.4, heightM: 10 }],
    areas: [{ id: 'area', type: 'm2114-s2-ground', geometry: square({ lat: 51.85, lon: 19.675 }, 10) }],
    tracks: [
      {
        id: 'north',
        type: 'm2114-s1-air',
        servedBy: ['gdt'],
        points: [
          [19.3, 52, 1500],
          [19, 52.2, 3000],
          [19.6, 52.3, 3000],
        ],
      },
      {
        id: 'east',
        type: 'm2114-s2-air',
        servedBy: ['area'],
        points: [
          [19.8, 51.7, 1500],
          [20.2, 51.6, 2000],
          [20.1, 52, 2000],
        ],
      },
    ],
  };
}

/** Links on 30 channels in both bands, which point every way. */
export function links(centre: LatLon, radiusKm: number, count: number): object[] {
  return sunflower(centre, radiusKm, count).map(({ lat, lon }, i) => ({
    ...{ id: `link-${i}`, type: 'fixed-link', lat, lon, heightM: 30, gainDbi: 40, bandwidthMHz: 28 },
    frequencyGHz: (i % 2 ? 22.9 : 26.2) + 0.028 * (i % 15),
    pointing: { azimuthDeg: (i * 83) % 360, elevationDeg: 0 },
  }));
}

export function assessment(size: number, request: object = {}): object {
  return {
    stations: [gdt(SITE), ...links(SITE, 150, Math.min(10_000 * size, LIMITS.stations - 1))],
    analyses: [{ id: 'job', kind: 'assessment', timePercent: 20, ...request }],
  };
}

/** Links all over Poland, every one of them in the band of the receiver. */
export function exposure(count: number, receiver: object = {}): object {
  return {
    stations: links(CENTRE, 300, count).map((link, i) => ({ ...link, frequencyGHz: 26.2 + 0.028 * (i % 15) })),
    analyses: [{ id: 'job', kind: 'exposure', receiver: { type: 'm2114-s1-ground', ...receiver } }],
  };
}

/** A border of 250 km that meanders at every scale, as a river does, 30 km south of the GDT. */
export function trigger(vertices: number): object {
  const border = Array.from({ length: vertices }, (_, i) => {
    const along = i / (vertices - 1);
    const bends = [7, 29, 113, 457, 1831].map((waves) => Math.sin(2 * Math.PI * waves * along) / waves ** 0.8);
    return [17.8 + 3.5 * along, 50.18 + 0.2 * bends.reduce((sum, bend) => sum + bend)];
  });
  const [west, east] = [border[0][0], border[vertices - 1][0]];
  const side = (id: string, lat: number): object => ({
    id,
    geometry: { type: 'Polygon', coordinates: [[...border, [east, lat], [west, lat], border[0]]] },
  });
  return {
    borders: [side('POL', 52), side('SVK', 49)],
    stations: [gdt(SITE)],
    analyses: [{ id: 'job', kind: 'trigger', source: 'gdt', administrations: ['SVK'], insideKm: 15 }],
  };
}

/** A transportable GDT in 100 × 100 km, with nothing stated but its type. */
export const WIDE_AREA = {
  areas: [{ id: 'area', type: 'm2114-s2-ground', geometry: square(CENTRE, 100) }],
  analyses: [{ id: 'job', kind: 'zone', source: 'area' }],
};

export const DEEP_COVERAGE = coverage(
  CENTRE,
  360,
  Array.from({ length: 20 }, (_, i) => 500 * (i + 1)),
);

export function siting(size: number): object {
  return {
    areas: [{ id: 'area', type: 'm2114-s1-ground', geometry: square(HILLS, 50 * Math.sqrt(size)) }],
    tracks: [flight(500, 2000, { lat: 49.9, lon: 18.4 })],
    analyses: [{ id: 'job', kind: 'siting', source: 'area', mission: ['flight'] }],
  };
}

export const FREE_POLAND = {
  analyses: [{ id: 'job', kind: 'free-area', terminal: { type: 'm2114-s2-ground' }, ...LONG_TERM }],
};
