import { expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { envelopeShares, excessDb, explainAll, placesInDisc, polygonOf } from '../support/accuracy.ts';
import { containedIn, engineOn, layer, studyOf } from '../support/analysis.ts';

const engine = engineOn();
const BOX = { south: 36.58, north: 36.61, west: -84.27, east: -84.23 };
const EQUIPMENT = { heightM: 5, powerDbm: 0 };
const REQUEST = { radiusKm: 10, criterionDb: -10, timePercent: 20, resolutionM: 150 };

const areaStudy = (area, request = REQUEST) =>
  studyOf({
    areas: [{ id: 'area', type: 'm2114-s2-ground', ...EQUIPMENT, ...area }],
    analyses: [{ id: 'zone', kind: 'zone', source: 'area', ...request }],
  });

const fixedZone = (place) =>
  engine.run(
    studyOf({
      stations: [{ id: 'gdt', type: 'm2114-s2-ground', ...EQUIPMENT, ...place }],
      analyses: [{ id: 'zone', kind: 'zone', source: 'gdt', ...REQUEST }],
    }),
    'zone',
  );

test('the zone of each site lies inside the outline of its area, as does all that explain finds', async () => {
  const { study, result, shares } = await envelopeShares(engine, {
    box: BOX,
    equipment: EQUIPMENT,
    request: REQUEST,
    sites: 9,
  });
  for (const share of shares) expect(share.outline).toBeGreaterThanOrEqual(0.99);

  const places = placesInDisc({ lat: 36.595, lon: -84.25 }, 8, 120, 1);
  const excess = await explainAll(engine, study, 'zone', places, excessDb);
  const over = places.filter((_, i) => excess[i] > 1);
  expect(over.length).toBeGreaterThan(30);
  expect(over.every(containedIn(layer(result, 'outline')))).toBe(true);
});

test('a tiny area gives the zone of a fixed site', async () => {
  const site = { lat: 36.6025, lon: -84.2483 };
  const tiny = polygonOf({ south: site.lat, north: site.lat + 1e-5, west: site.lon, east: site.lon + 1e-5 });
  const { details } = await engine.run(areaStudy({ geometry: tiny }), 'zone');
  expect(details.areaKm2 / (await fixedZone(site)).details.areaKm2).toBeCloseTo(1, 1);
});

test('over open sea, the zone of a road is the road widened by the reach of one site', async () => {
  const start = { lat: 30, lon: -40 };
  const end = destination(start, 0, 20);
  const geometry = { type: 'LineString', coordinates: [start, end].map(({ lat, lon }) => [lon, lat]) };
  const request = { against: { type: 'isotropic', heightM: 50 }, criterionDb: 0, timePercent: 50, resolutionM: 200 };
  const zoneOf = async (shape, powerDbm = -3) =>
    (await engine.run(areaStudy({ geometry: shape, heightM: 50, powerDbm }, request), 'zone')).details;
  // An envelope is painted 1 dB stronger and 0.7 of a cell wider than a single site.
  const oneSite = await zoneOf({ type: 'Point', coordinates: [start.lon, start.lat] }, -3 + 1);
  const widthKm = Math.sqrt(oneSite.areaKm2 / Math.PI) + 0.7 * 0.2;
  const stadiumKm2 = Math.PI * widthKm ** 2 + 2 * widthKm * 20;
  expect(Math.abs((await zoneOf(geometry)).areaKm2 / stadiumKm2 - 1)).toBeLessThan(0.02);
});

test('explain names the worst site of a list, and keeps to a limit on height', async () => {
  const [summit, hollow] = [
    { lat: 36.5858, lon: -84.2667 },
    { lat: 36.62, lon: -84.29 },
  ];
  const geometry = { type: 'MultiPoint', coordinates: [hollow, summit].map(({ lat, lon }) => [lon, lat]) };
  const worstWith = async (limits) =>
    (await engine.explain(areaStudy({ geometry, ...limits }), 'zone', [{ lat: 36.59, lon: -84.15 }]))[0].record.site;
  expect(course(await worstWith({}), summit).distanceKm).toBeLessThan(0.001);
  expect(course(await worstWith({ maxGroundM: 700 }), hollow).distanceKm).toBeLessThan(0.001);
  await expect(worstWith({ maxGroundM: 100 })).rejects.toThrow(/No ground in area "area" is within its limits/);
});

test('a polygon that crosses itself is repaired, with a note of where', async () => {
  const bowTie = [
    [-40, 30],
    [-39.98, 30.02],
    [-39.98, 30],
    [-40, 30.02],
    [-40, 30],
  ];
  const study = areaStudy({ geometry: { type: 'Polygon', coordinates: [bowTie] } }, { ...REQUEST, radiusKm: 2 });
  expect((await engine.run(study, 'zone')).warnings.join()).toMatch(/crosses itself at 30\.01000, -39\.99000/);
});
