import { expect, test } from 'vitest';
import { course } from '../../common/geo.ts';
import { signedAreaKm2 } from '../../common/geometry/region.ts';
import { insideTest } from '../../common/geometry/shape.ts';
import { look, vantageAt } from '../../radio/space/frames.ts';
import { groundInView } from '../../study/space/footprint.ts';
import { pictureOf } from '../../study/space/picture.ts';
import { studyOf } from '../support/analysis.ts';

const [A, RAD] = [6378.137, Math.PI / 180];
const NOON = Date.UTC(2000, 0, 1, 12);
const pictured = (satellite, timeMs = NOON, parts = {}) => {
  const entry = { id: 'one', ...satellite };
  return pictureOf(studyOf({ ...parts, satellites: [entry] }), entry, timeMs);
};
const places = (lines) => lines.flat().map(([lon, lat]) => ({ lat, lon }));
const span = (values) => [Math.min(...values), Math.max(...values)];
const near = (...values) => values.map((value) => expect.closeTo(value, 1));

test('a geostationary satellite is in view to 81.3° each way, across the antimeridian', () => {
  const { inView } = pictured({ orbit: { longitudeDeg: 170 } });
  const holds = insideTest(inView);
  expect([88.8, 88.6, -108.8, -108.6].map((lon) => holds({ lat: 0, lon }))).toEqual([true, false, true, false]);
  expect(span(places(inView.edge).map(({ lat }) => lat))).toEqual(near(-81.3, 81.3));
  for (const line of inView.edge)
    for (let i = 1; i < line.length; i++) expect(Math.abs(line[i][0] - line[i - 1][0])).toBeLessThan(10);
});

test.each([
  [80, 700],
  [-80, 700],
  [60, 39_000],
  [-60, 39_000],
  [90, 700],
])('from %i° and %i km the ground in view is a cap that holds the near pole', (lat, altitudeKm) => {
  const { positionKm } = vantageAt({ lat, lon: 175 }, altitudeKm);
  const { polygons, edge } = groundInView(positionKm);
  for (const place of places(edge))
    expect(Math.abs(look(vantageAt(place, 0), positionKm).elevationDeg)).toBeLessThan(0.01);
  const holds = insideTest({ polygons });
  expect([89, -89].map((pole) => holds({ lat: pole * Math.sign(lat), lon: 10 }))).toEqual([true, false]);
  const capKm2 = (2 * Math.PI * 6371 ** 2 * altitudeKm) / (6371 + altitudeKm);
  const areaKm2 = polygons.flat().reduce((sum, ring) => sum + signedAreaKm2(ring), 0);
  expect(areaKm2 / capKm2).toBeCloseTo(1, 1);
});

test('a ground track reaches the latitude of its inclination, and is cut at the antimeridian', () => {
  const { track } = pictured({ orbit: { altitudeKm: 700, inclinationDeg: 98.2 } });
  expect(span(places(track).map(({ lat }) => lat)).map((lat) => Math.abs(Math.abs(lat) - 81.8) < 0.1)).toEqual([
    true,
    true,
  ]);
  expect(track.length).toBeGreaterThan(1);
  expect(span(places(track).map(({ lon }) => lon))).toEqual([-180, 180]);
});

test('a spot beam at the nadir ends where the law of sines puts it', () => {
  const spot = { type: 'fss-satellite', beamwidthDeg: 4, orbit: { longitudeDeg: 10 }, aimAt: { lat: 0, lon: 10 } };
  const reachDeg = Math.asin((42_164.17 / A) * Math.sin(2 * RAD)) / RAD - 2;
  expect(span(places(pictured(spot).beam.edge).map(({ lon }) => lon))).toEqual(near(10 - reachDeg, 10 + reachDeg));
  expect(pictured({ ...spot, aimAt: { lat: 0, lon: 100 } }).beam).toBeUndefined();
});

test('a beam over the limb stops at the horizon', () => {
  const spot = { type: 'fss-satellite', beamwidthDeg: 4, orbit: { longitudeDeg: 0 }, aimAt: { lat: 0, lon: 75 } };
  expect(span(places(pictured(spot).beam.edge).map(({ lon }) => lon))[1]).toBeCloseTo(81.3, 1);
});

test('a conical scan of 46.6° from 828 km meets the ground at an incidence of 55.2°', () => {
  const { place, scan } = pictured({ type: 'passive-sensor' });
  const radiusKm = A * RAD * (Math.asin((1 + 828 / A) * Math.sin(46.6 * RAD)) / RAD - 46.6);
  for (const point of places(scan)) expect(Math.abs(course(place, point).distanceKm - radiusKm)).toBeLessThan(2);
});

test('a relay has its beam on the ground only while its user is before the Earth', () => {
  // At J2000 the typical user is at its node, which is then 280.46° west of Greenwich.
  const relayAt = (offDeg) => pictured({ type: 'relay-satellite', orbit: { longitudeDeg: 79.54 + offDeg } });
  expect(insideTest(relayAt(0).beam)({ lat: 0, lon: 79.54 })).toBe(true);
  expect(relayAt(85)).toMatchObject({ beam: undefined, user: { lon: expect.closeTo(79.54, 1) } });
  expect(relayAt(180)).toMatchObject({ beam: undefined, user: undefined });
});

test('a satellite looks back at the station that tracks it', () => {
  const stations = [{ id: 'dish', type: 'fss-uplink', lat: 45, lon: 5, partner: 'one' }];
  const { beam } = pictured({ type: 'fss-satellite', orbit: { longitudeDeg: 0 } }, NOON, { stations });
  expect(insideTest(beam)(stations[0])).toBe(true);
});
