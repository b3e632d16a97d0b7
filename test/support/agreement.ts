import { destination } from '../../common/geo.ts';
import { readSealed } from '../../formats/seal/file.ts';
import { checkPlan } from '../../server/agreement/check.ts';
import { sealAgreement } from '../../server/agreement/seal.ts';
import { polygonOf } from './accuracy.ts';
import { containedIn, layer, studyOf } from './analysis.ts';

const GDT = { type: 'm2114-s2-ground', powerDbm: -5, gainDbi: 33, minElevationDeg: 15 };
const ADT = { type: 'm2114-s2-air', powerDbm: 0, speedKmh: 120 };
export const BORDER_LON = -84.245;
export const MEADOW = { south: 36.568, north: 36.574, west: -84.226, east: -84.218 };
export const FIXED_LINK = { type: 'fixed-link', heightM: 20, gainDbi: 28, powerDbm: -10 };
export const ZONE_TERMS = { radiusKm: 6, resolutionM: 200, criterionDb: -10, timePercent: 20 };

/** Two GDTs and two flights on the built-in ground, by an invented border. */
export const SYSTEM = {
  format: 'rlos-study',
  version: 1,
  name: 'Survey',
  administration: 'XEA',
  agreement: { reference: 'A-1', contact: 'Desk', period: '2027-03-01 to 2027-10-31', hours: '08:00-18:00 UTC' },
  borders: [
    {
      id: 'XEA',
      name: 'Eastland',
      geometry: polygonOf({ south: 36.45, north: 36.73, west: BORDER_LON, east: -84.08 }),
    },
    {
      id: 'XWE',
      name: 'Westland',
      geometry: polygonOf({ south: 36.45, north: 36.73, west: -84.41, east: BORDER_LON }),
    },
  ],
  stations: [{ id: 'valley', name: 'Valley GDT', ...GDT, lat: 36.595, lon: -84.22, heightM: 10 }],
  areas: [{ id: 'meadow', ...GDT, heightM: 4, geometry: polygonOf(MEADOW) }],
  tracks: [
    {
      ...{ id: 'north', ...ADT, servedBy: ['valley'], txFrequencyGHz: 25.9, rxFrequencyGHz: 23.35 },
      points: [
        [-84.205, 36.61, 2200],
        [-84.24, 36.61, 2200],
      ],
    },
    {
      ...{ id: 'south', ...ADT, servedBy: ['meadow'], txFrequencyGHz: 26.9, rxFrequencyGHz: 22.7 },
      points: [
        [-84.205, 36.56, 2200],
        [-84.24, 36.56, 2600],
      ],
    },
  ],
  analyses: [{ id: 'annex', kind: 'agreement', protect: [FIXED_LINK], ...ZONE_TERMS }],
};

export async function sealed(engine, study) {
  return readSealed((await sealAgreement(engine, study, 'annex')).file.bytes, 'sealed.zip');
}

export function verticesOf(features) {
  return features
    .flatMap(({ geometry }) => geometry.coordinates.flat(geometry.type === 'Polygon' ? 1 : 2))
    .map(([lon, lat]) => ({ lat, lon }));
}

/** One of the agreed flights and its GDT, each moved and changed a little: often within the terms, and often not. */
export function randomPlan({ stations, areas, tracks, climate }, { corridorKm = 1 }, random) {
  const between = (low, high) => low + (high - low) * random();
  const flight = tracks[Math.floor(random() * tracks.length)];
  const server = [...stations, ...areas].find(({ id }) => id === flight.servedBy[0]);
  const { geometry, maxSlopeDeg: _slope, ...equipment } = server;
  const [[west, south], , [east, north]] = geometry?.coordinates[0] ?? [[], [], []];
  const place = geometry
    ? { lat: between(south, north), lon: between(west, east) }
    : destination(server, between(0, 360), between(0, 0.055));
  const lowerM = random() < 0.3 ? between(0, 900) : 0;
  const points = flight.points.map(([lon, lat, altitudeM]) => {
    const moved = destination({ lat, lon }, between(0, 360), between(0, 0.55 * corridorKm));
    return [moved.lon, moved.lat, altitudeM + between(-60, 55) - lowerM];
  });
  const weaker = ({ powerDbm }) => ({ powerDbm: random() < 0.6 ? powerDbm : powerDbm - between(-0.5, 6) });
  return studyOf({
    climate,
    stations: [
      {
        ...equipment,
        ...place,
        ...weaker(server),
        id: 'gdt',
        heightM: server.heightM * Math.min(1, between(0.5, 1.5)),
      },
    ],
    tracks: [{ ...flight, ...weaker(flight), id: 'flight', servedBy: ['gdt'], points }],
  });
}

/** Checks a plan. For a go, counts the vertices of its zones, each run alone, that lie outside the sealed outline. */
export async function tryPromise(engine, file, plan) {
  const check = await checkPlan(engine, file, { study: plan }, { mend: false });
  if (!check.go) return { codes: check.reasons.map(({ code }) => code), vertices: 0, outside: 0 };
  const { protect, radiusKm, resolutionM, criterionDb, timePercent } = file.study.analyses.find(
    ({ id }) => id === 'annex',
  );
  const inOutline = containedIn(layer(file, 'outline'));
  const vertices = [];
  for (const { id: source } of [...plan.stations, ...plan.tracks]) {
    for (const against of protect) {
      const zone = {
        id: 'zone',
        kind: 'zone',
        source,
        against,
        direction: 'both',
        radiusKm,
        resolutionM,
        criterionDb,
        timePercent,
        contoursDb: [],
      };
      for (const vertex of verticesOf(layer(await engine.run({ ...plan, analyses: [zone] }, 'zone'), 'zone')))
        vertices.push(vertex);
    }
  }
  return { codes: [], vertices: vertices.length, outside: vertices.filter((vertex) => !inOutline(vertex)).length };
}
