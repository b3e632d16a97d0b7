import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { lastTrue } from '../../radio/search.ts';
import { gasTable, joiningRay } from '../../radio/slant/absorption.ts';
import { airAt, dipRad, refractiveIndex } from '../../radio/slant/atmosphere.ts';
import { gasAtDbPerKm, gasProfile } from '../../radio/slant/gas.ts';
import { seaHorizonKm } from '../../radio/slant/horizon.ts';
import { Layers, traceThroughTangent } from '../../radio/slant/layers.ts';
import { refraction } from '../../radio/slant/refraction.ts';
import { seeded } from '../support/analysis.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { csvRows, worstOf } from '../support/p528.ts';

function expectRays(rows) {
  const fans = new Map(rows.map((row) => [row.terminalHeightKm, undefined]));
  for (const heightKm of fans.keys()) fans.set(heightKm, refraction(1000 * heightKm));
  for (const row of rows) {
    const { terminalHeightKm: lowKm, aircraftHeightKm: highKm, apparentElevationDeg: elevationDeg } = row;
    if (elevationDeg >= 0) {
      const trace = new Layers(lowKm, highKm, gasProfile(23)).trace(elevationDeg * RAD_PER_DEG);
      expect(Math.abs(trace.rangeKm - row.groundRangeKm)).toBeLessThan(0.001);
      expect(Math.abs(trace.gasDb - row['absorption23.0Db'])).toBeLessThan(0.002);
      expect(Math.abs(trace.arrivalRad * DEG_PER_RAD + row.aircraftElevationDeg)).toBeLessThan(1e-4);
    } else {
      const trace = traceThroughTangent(lowKm, row.lowestHeightKm, highKm, gasProfile(23));
      expect(Math.abs(trace.rangeKm - row.groundRangeKm)).toBeLessThan(0.01);
    }
    const ray = joiningRay({ frequencyGHz: 27 }, 1000 * lowKm, 1000 * highKm, row.integralRangeKm);
    expect(Math.abs(ray.fromElevationDeg - elevationDeg)).toBeLessThan(0.002);
    expect(Math.abs(ray.gasDb - row['integral27.0Db'])).toBeLessThan(0.01);
    expect(Math.abs(fans.get(lowKm).elevationDeg(row.integralRangeKm, 1000 * highKm) - elevationDeg)).toBeLessThan(
      0.002,
    );
  }
}

test('layered and continuous rays have the reference range, elevation and absorption', () => {
  const rows = csvRows(join(import.meta.dirname, '../fixtures/slant-rays.csv'));
  expect(rows.length).toBeGreaterThan(60);
  expectRays(rows);
});

test.each([
  [4 / 3, 13.0],
  [1, 11.3],
])('with k = %f a 10 m mast at sea has its horizon at %f km', (kFactor, expectedKm) => {
  const rays = refraction(10, kFactor);
  const rises = (km) => rays.elevationDeg(km + 0.001, 0) > rays.elevationDeg(km, 0);
  expect(lastTrue(rises, 1, 50, 0.001)).toBeCloseTo(expectedKm, 1);
});

test.each([-400, 10, 3000, 12_000, 20_000])(
  'from %i m, height and elevation are inverses on the exact ray',
  (antennaM) => {
    const rays = refraction(antennaM);
    const random = seeded(1);
    for (let i = 0; i < 200; i++) {
      const [rangeKm, heightM] = [1500 * random() ** 2, 20_400 * random() ** 2 - 400];
      const elevationDeg = rays.elevationDeg(rangeKm, heightM);
      expect(rays.rayHeightM(elevationDeg, rangeKm)).toBeCloseTo(heightM, 4);
      const exact = joiningRay({ frequencyGHz: 23 }, antennaM, heightM, rangeKm);
      if (exact.lowestM > -500) expect(Math.abs(elevationDeg - exact.fromElevationDeg)).toBeLessThan(0.003);
    }
  },
);

test('straight overhead the elevation is 90°, and the absorption is the sum over the column', () => {
  const columnDb = Array.from({ length: 600 }, (_, i) => 0.01 * gasAtDbPerKm(23, 0.01 * (i + 0.5))).reduce(
    (a, b) => a + b,
  );
  expect(refraction(0).elevationDeg(0, 6000)).toBeCloseTo(90, 6);
  expect(joiningRay({ frequencyGHz: 23 }, 0, 6000, 0).gasDb).toBeCloseTo(columnDb, 3);
});

test.each([
  [3, 13.3],
  [7.5, 28.5],
  [12, 43.5],
])('with %f g/m³ of vapour, 400 km from 10 m to 12 km absorbs %f dB at 23 GHz', (waterVapourGm3, expectedDb) => {
  const medium = { frequencyGHz: 23, waterVapourGm3 };
  expect(Math.abs(joiningRay(medium, 12_000, 10, 400).gasDb - expectedDb)).toBeLessThan(0.1);
  expect(Math.abs(gasTable(medium, 10)(401.3, 12_034) - joiningRay(medium, 10, 12_034, 401.3).gasDb)).toBeLessThan(
    0.02,
  );
});

test('the sea horizon dips by 0.864° from 1 km and by 4.311° from 20 km', () => {
  expect(dipRad(1) * DEG_PER_RAD).toBeCloseTo(0.864, 3);
  expect(dipRad(20) * DEG_PER_RAD).toBeCloseTo(4.311, 3);
});

describeWith(['shared'], 'slant paths against all the reference data', () => {
  const rowsOf = (name) => csvRows(sharedPath('reference/slant-path', name));

  test('the atmosphere has the reference values at 28 heights', () => {
    const shares = rowsOf('atmosphere.csv').flatMap((row) => [
      airAt(row.heightKm).temperatureK / row.temperatureK - 1,
      airAt(row.heightKm).pressureHpa / row.pressureHPa - 1,
      (1e6 * (refractiveIndex(row.heightKm) - 1)) / row.refractivityN - 1,
      gasAtDbPerKm(25.5, row.heightKm) / row['gamma25.5DbKm'] - 1,
    ]);
    expect(shares).toHaveLength(4 * 28);
    expect(worstOf(shares)).toBeLessThan(1e-5);
  });

  test('all 869 rays are met', () => expectRays(rowsOf('rays.csv')), 120_000);

  test('horizons are within 0.2 km, and ranges at 0.5° and above within 0.3 km', () => {
    const fans = [0, 1, 2, 3].map((heightKm) => refraction(1000 * heightKm));
    for (const row of rowsOf('horizon.csv')) {
      const [terminalM, altitudeM] = [1000 * row.terminalHeightKm, 1000 * row.altitudeKm];
      expect(Math.abs(seaHorizonKm(terminalM) + seaHorizonKm(altitudeM) - row.horizonRayTraceKm)).toBeLessThan(0.2);
      for (const elevationDeg of [0.5, 1, 2, 5, 10].filter((deg) => row[`rangeAt${deg}DegKm`])) {
        const below = (km) => fans[row.terminalHeightKm].rayHeightM(elevationDeg, km) < altitudeM;
        expect(Math.abs(lastTrue(below, 0, 1000, 0.001) - row[`rangeAt${elevationDeg}DegKm`])).toBeLessThan(0.3);
      }
    }
  });
});
