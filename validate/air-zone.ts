// Zones of aircraft against `explain`, at random places and at summits, on real terrain.
import { densify } from '../common/geo.ts';
import { valueAt } from '../radio/search.ts';
import { polygonOf, zoneFigures } from '../test/support/accuracy.ts';
import { layer, studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const GDT = { id: 'gdt', type: 'm2114-s1-ground', lat: 49.6, lon: 19.9 };
const FLIGHTS = [
  {
    name: 'low flight, 300 m above the ground, worst pointing',
    route: [
      { lat: 50, lon: 19.2 },
      { lat: 50.2, lon: 20.2 },
    ],
    altitudesM: [300, 300],
    centre: { lat: 50.1, lon: 19.7 },
    track: { above: 'ground' },
    radiusKm: 260,
    // Enough places to tell its area within 2 %.
    count: 2500,
    mostRatio: 1.25,
  },
  {
    name: 'high flight, climbing to 6 km, served by a GDT',
    route: [
      { lat: 49.6, lon: 19.9 },
      { lat: 50.3, lon: 21.4 },
    ],
    altitudesM: [1500, 6000],
    centre: { lat: 50, lon: 20.5 },
    track: { servedBy: ['gdt'] },
    radiusKm: 450,
  },
];

const VOLUME = { south: 50, north: 50.25, west: 19.5, east: 19.9 };
const OTHERS = [
  {
    name: 'flight at 1,300 m above the ground, whose radials begin far out',
    parts: {
      tracks: [
        { id: 'adt', type: 'm2114-s1-air', above: 'ground', points: [19.5, 20].map((lon) => [lon, 50.1, 1300]) },
      ],
    },
    centre: { lat: 50.1, lon: 19.75 },
    radiusKm: 330,
    count: 1000,
    mostRatio: 1.25,
  },
  {
    name: 'flight at 1,300 m above the ground, read at the lax end of its span',
    parts: {
      tracks: [
        { id: 'adt', type: 'm2114-s1-air', above: 'ground', points: [19.5, 20].map((lon) => [lon, 49.8, 1300]) },
      ],
    },
    request: { against: { type: 'imt-base' }, criterionDb: 5, timePercent: 20 },
    centre: { lat: 49.8, lon: 19.75 },
    radiusKm: 110,
    count: 1000,
    // Among mountains the true zone is full of narrow shadows, which the map fills.
    mostRatio: 1.75,
  },
  {
    name: 'flying volume, up to 1,500 m',
    parts: { areas: [{ id: 'adt', type: 'm2114-s1-air', ceilingM: 1500, geometry: polygonOf(VOLUME) }] },
    centre: { lat: 50.1, lon: 19.7 },
    radiusKm: 330,
  },
  {
    name: 'air to air, from 1,200 m to an aircraft at 1,000 m',
    parts: { tracks: [{ id: 'adt', type: 'm2114-s1-air', points: [19.2, 19.8].map((lon) => [lon, 50.1, 1200]) }] },
    request: { against: { type: 'isotropic', altitudeM: 1000 }, criterionDb: -6, timePercent: 20 },
    centre: { lat: 50.1, lon: 19.5 },
    radiusKm: 330,
  },
];

const zoneOf = (parts, request = {}) =>
  studyOf({ stations: [GDT], ...parts, analyses: [{ id: 'zone', kind: 'zone', source: 'adt', ...request }] });

async function check(engine, study, { name, centre, radiusKm, count = 300, mostRatio = 1.5 }) {
  const found = await zoneFigures(engine, study, 'zone', { centre, radiusKm, count, summitCount: 300 });
  const { result, over, outsideOutline, randomInZone, summitsInZone, areaRatio } = found;
  console.log(`${name}: ${Math.round(result.details.areaKm2)} km², cells of ${result.parameters.resolutionM} m`);
  report(`of ${over} places over by 1 dB, outside the outline`, outsideOutline, 'none', outsideOutline === 0);
  report('random places in the zone', percent(randomInZone), 'at least 99 %', randomInZone >= 0.99);
  report('summits in the zone', percent(summitsInZone), 'at least 99 %', summitsInZone >= 0.99);
  report('zone over the true area', areaRatio.toFixed(2), `at most ${mostRatio}`, areaRatio <= mostRatio);
  return result;
}

await onRealTerrain(async (engine) => {
  for (const flight of FLIGHTS) {
    const { route, altitudesM, track } = flight;
    const flown = (places) => {
      const points = places.map(({ lat, lon }, i) => [lon, lat, valueAt(altitudesM, i / (places.length - 1))]);
      return zoneOf({ tracks: [{ id: 'adt', type: 'm2114-s1-air', points, ...track }] });
    };
    const result = await check(engine, flown(route), flight);
    const outlineKm2 = (zone) => layer(zone, 'outline')[0].properties.areaKm2;
    const change = Math.abs(outlineKm2(await engine.run(flown(densify(route, 1.7)), 'zone')) / outlineKm2(result) - 1);
    report('change of the outline with a point every 1.7 km', percent(change), 'under 2 %', change < 0.02);
  }
  for (const other of OTHERS) await check(engine, zoneOf(other.parts, other.request), other);
});
