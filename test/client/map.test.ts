import geographiclib from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { boundsOf, openingBounds } from '../../client/map/extent.ts';
import { beamShape } from '../../client/map/footprint.ts';
import { rangeOf, valueAt, warp } from '../../client/map/raster.ts';
import { measure } from '../../client/map/ruler.ts';
import { greatCircles, shortWay } from '../../client/map/shapes.ts';

/** The Earth's mean radius (IUGG), on which the map's pictures are drawn. */
const MEAN_RADIUS_KM = 6371.0088;
const KM_PER_DEG = (MEAN_RADIUS_KM * Math.PI) / 180;
const SPHERE = new geographiclib.Geodesic.Geodesic(MEAN_RADIUS_KM, 0);

const mercator = (lat) => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));

test('a feature of a raster 200 km across at 55 N is drawn at its own latitude on the Mercator map', () => {
  const raster = { bounds: { south: 54.1, north: 55.9, west: 10, east: 13 }, width: 1, height: 1800 };
  const values = new Float32Array(1800).fill(Number.NaN);
  values[900] = 1; // From 55.000 N to 54.999 N.
  const { height, rgba } = warp(raster, values, [0, 1]);
  const painted = [...Array(height).keys()].filter((y) => rgba[4 * y + 3] > 0);
  const expected = (height * (mercator(55.9) - mercator(54.9995))) / (mercator(55.9) - mercator(54.1));
  // Stretched without warping it would lie at the middle, 20 rows away.
  expect(painted.length).toBeGreaterThan(0);
  for (const y of painted) expect(Math.abs(y + 0.5 - expected)).toBeLessThan(1.1);
});

test('the cursor reads a raster on both sides of the antimeridian, and nothing outside it', () => {
  const raster = { bounds: { south: -18, north: -16, west: 179, east: 181 }, width: 2, height: 2 };
  const values = Float32Array.of(1, 2, 3, 4);
  expect(valueAt(raster, values, { lat: -16.5, lon: 179.5 })).toBe(1);
  expect(valueAt(raster, values, { lat: -17.5, lon: -179.5 })).toBe(4);
  expect(valueAt(raster, values, { lat: -17.5, lon: 178.5 })).toBeNaN();
  expect(valueAt(raster, values, { lat: -15.5, lon: 179.5 })).toBeNaN();
});

test('a track from 179.5 to −179.5 is drawn and framed the short way', () => {
  const ends = [
    [179.5, -17],
    [-179.5, -17],
  ];
  expect(boundsOf(ends)).toMatchObject({ west: 179.5, east: 180.5 });
  for (const [lon] of greatCircles(ends).coordinates) expect(Math.abs(lon - 180)).toBeLessThan(0.501);
});

test('a beam that points straight down has a footprint of radius h·tan(θ/2)', () => {
  const aircraft = { lat: 50, lon: 20, altitudeM: 5200 };
  const { footprint } = beamShape(aircraft, { ...aircraft, altitudeM: 200 }, 7.2, 200);
  expect(footprint.length).toBeGreaterThan(8);
  for (const [lon, lat] of footprint)
    expect(SPHERE.Inverse(aircraft.lat, aircraft.lon, lat, lon).s12).toBeCloseTo(
      5 * Math.tan((3.6 * Math.PI) / 180),
      3,
    );
});

test('a beam that points up at a relay has no footprint', () => {
  const relay = { lat: 50.2, lon: 20, altitudeM: 9000 };
  expect(beamShape({ lat: 50, lon: 20, altitudeM: 1000 }, relay, 3, 0).footprint).toEqual([]);
});

const withReach = (place, radiusKm) => ({
  stations: [{ id: 'site', ...place }],
  analyses: [{ source: 'site', radiusKm }],
});

test('the first view holds the radius of a station on the antimeridian, the short way', () => {
  const { south, north, west, east } = openingBounds(withReach({ lat: 0, lon: 179.5 }, KM_PER_DEG));
  for (const [edge, expected] of [
    [south, -1],
    [north, 1],
    [west, 178.5],
    [east, 180.5],
  ])
    expect(edge).toBeCloseTo(expected, 6);
});

test('the first view of a radius that takes in the pole spans nearly every longitude', () => {
  const { south, west, east } = openingBounds(withReach({ lat: 88, lon: 30 }, 6 * KM_PER_DEG));
  expect(south).toBeCloseTo(82, 6);
  expect(east - west).toBeGreaterThan(345);
});

test('a long leg over the antimeridian is drawn unbroken, along its great circle', () => {
  const { coordinates } = greatCircles([
    [150, 60],
    [-150, 60],
  ]);
  const [tan, cos] = [Math.tan, Math.cos].map((of) => (deg) => of((deg * Math.PI) / 180));
  expect(coordinates.length).toBeGreaterThan(100);
  for (const [i, [lon, lat]] of coordinates.entries()) {
    expect(lon).toBeGreaterThanOrEqual(coordinates[i - 1]?.[0] ?? 150);
    expect(tan(lat)).toBeCloseTo((tan(60) * cos(lon - 180)) / cos(30), 4);
  }
});

test('a leg from the pole, or over it, keeps to its meridians', () => {
  for (const [lon] of greatCircles([
    [0, 90],
    [40, 80],
  ]).coordinates.slice(1))
    expect(lon).toBeCloseTo(40, 5);
  for (const [lon, lat] of greatCircles([
    [10, 80],
    [-170, 80],
  ]).coordinates)
    if (lat < 90) expect(Math.abs(Math.cos(((lon - 10) * Math.PI) / 180))).toBeCloseTo(1, 9);
});

test('a leg of no length, or between opposite places, is drawn by its ends', () => {
  expect(
    greatCircles([
      [20, 50],
      [20, 50],
    ]).coordinates,
  ).toEqual([
    [20, 50],
    [20, 50],
  ]);
  expect(
    greatCircles([
      [20, 50],
      [-160, -50],
    ]).coordinates,
  ).toEqual([
    [20, 50],
    [-160, -50],
  ]);
});

test('a beam seen from above is a sector of its width, as far as its target', () => {
  const aircraft = { lat: 0, lon: 179.5, altitudeM: 3000 };
  const { wedge } = beamShape(aircraft, { lat: 0, lon: -179.5, altitudeM: 0 }, 120, 0);
  const arc = wedge.slice(1, -1).map(([lon, lat]) => SPHERE.Inverse(aircraft.lat, aircraft.lon, lat, lon));
  for (const { s12 } of arc) expect(s12).toBeCloseTo(KM_PER_DEG, 6);
  expect(arc[0].azi1).toBeCloseTo(30, 6);
  expect(arc.at(-1).azi1).toBeCloseTo(150, 6);
});

test('a beam that points straight down, or all round, has no sector', () => {
  const aircraft = { lat: 50, lon: 20, altitudeM: 3000 };
  expect(beamShape(aircraft, { ...aircraft, altitudeM: 0 }, 7.2, 0).wedge).toEqual([]);
  expect(beamShape(aircraft, { lat: 50.2, lon: 20, altitudeM: 0 }, 360, 0).wedge).toEqual([]);
});

test('the ruler sums its legs the short way, and gives the azimuth of the last that has a length', () => {
  const { lengthKm, azimuthDeg } = measure([
    [-179.5, 2],
    [-179.5, 0],
    [179.5, 0],
    [179.5, 0],
  ]);
  expect(lengthKm).toBeCloseTo(3 * KM_PER_DEG, 6);
  expect(azimuthDeg).toBeCloseTo(270, 6);
  expect(measure([])).toBeUndefined();
  expect(
    measure([
      [20, 50],
      [20, 50],
    ]),
  ).toBeUndefined();
});

test('up to 2,000 km the ruler is within 0.6 % and 0.2° of WGS 84', () => {
  for (let lat = -85; lat <= 85; lat += 5)
    for (let azimuthDeg = 15; azimuthDeg <= 180; azimuthDeg += 15)
      for (const lengthKm of [1, 100, 2000]) {
        const { lat2, lon2 } = geographiclib.Geodesic.WGS84.Direct(lat, 179, azimuthDeg, 1000 * lengthKm);
        const read = measure([
          [179, lat],
          [lon2, lat2],
        ]);
        expect(Math.abs(read.lengthKm / lengthKm - 1)).toBeLessThan(0.006);
        expect(Math.abs(read.azimuthDeg - azimuthDeg)).toBeLessThan(0.2);
      }
});

test('the colour scale of a field with only three values spans them', () => {
  const values = new Float32Array(1e6).fill(Number.NaN);
  for (const [i, value] of [32.5, 60, 100].entries()) values[1234 + 4321 * i] = value;
  const [low, high] = rangeOf(values);
  expect([low <= 32.5 && low >= 30, high]).toEqual([true, 100]);
});

test('a belt round the Earth is drawn and framed from side to side', () => {
  const ring = [-180, 180, 180, -180, -180].map((lon, i) => [lon, i === 2 || i === 3 ? 70 : -56]);
  const geometry = { type: 'Polygon', coordinates: [ring] };
  expect(shortWay(geometry)).toEqual(geometry);
  const bounds = openingBounds({ deployments: [{ id: 'world', geometry }], analyses: [] });
  expect(bounds).toMatchObject({ west: -180, south: -56, north: 70 });
  expect(bounds.east).toBeGreaterThanOrEqual(170);
});
