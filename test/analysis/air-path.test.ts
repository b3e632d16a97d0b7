import { beforeAll, expect, test } from 'vitest';
import { airNotes, airPath } from '../../analysis/coupling/air-path.ts';
import { destination } from '../../common/geo.ts';
import { AirBound } from '../../radio/air/bound.ts';
import { AirSweep } from '../../radio/air/sweep.ts';
import { p528 } from '../../radio/p528/plain.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import type { Terrain } from '../../terrain/types.ts';
import { seeded } from '../support/analysis.ts';
import { madeUpTerrain } from '../support/terrain.ts';

const SITE = { lat: 50.1, lon: 20.5 };
const CONDITIONS = { frequencyGHz: 25, timePercent: 10, polarization: 'horizontal', climate: DEFAULTS.climate };
const RIDGE_LAT = 50.28;
const station = { ...SITE, antennaM: 12, airborne: false };
const aircraftAt = (azimuthDeg, km, antennaM) => ({ ...destination(SITE, azimuthDeg, km), antennaM, airborne: true });

let terrain: Terrain;
beforeAll(async () => {
  // Low ground, with a ridge 600 m high that runs east and west 20 km north of the site, and hills in the far south.
  const heightM = (lat, lon) =>
    Math.max(
      2,
      600 - 30_000 * Math.abs(lat - RIDGE_LAT),
      lat < 49.8 ? 150 * Math.sin(40 * lat) * Math.sin(25 * lon) : 0,
    );
  ({ terrain } = await madeUpTerrain({ points: [SITE], radiusKm: 260 }, heightM, { side: 101 }));
}, 120_000);

test('a clear path has the loss of P.528 for its input, and the elevation of the traced ray', () => {
  const path = airPath(terrain, { ...station, antennaM: 10 }, aircraftAt(90, 100, 12_000), CONDITIONS);
  expect(path.lossDb).toBe(p528(path.input).lossDb);
  expect(path.fromDirection.elevationDeg).toBeCloseTo(6.46, 2);
  expect(path.view().rayM.at(-1)).toBeCloseTo(12_000, 0);
});

test('a ridge shields a station by about 41 dB, and the path leaves towards its crest, whichever end is first', () => {
  const path = airPath(terrain, station, aircraftAt(0, 250, 6000), CONDITIONS);
  expect(Math.abs(path.lossDb - 221)).toBeLessThan(0.5);
  expect(path.fromDirection.elevationDeg).toBeCloseTo(1.62, 1);
  const back = airPath(terrain, aircraftAt(0, 250, 6000), station, CONDITIONS);
  expect([back.lossDb, back.toDirection]).toEqual([path.lossDb, path.fromDirection]);
});

test('terrain does not shield one aircraft from another', () => {
  const path = airPath(terrain, { ...station, airborne: true }, aircraftAt(0, 250, 6000), CONDITIONS);
  expect(path.lossDb).toBe(p528(path.input).lossDb);
});

test('ducts carry a low aircraft beyond the horizon for small shares of the time', () => {
  const path = airPath(terrain, station, aircraftAt(90, 150, 200), { ...CONDITIONS, timePercent: 0.005 });
  expect(path.input.timePercent).toBe(1);
  expect(path.lossDb).toBeLessThan(p528(path.input).lossDb - 10);
  expect(airNotes(0.005)).toMatchObject([{ code: 'air.time-raised', values: { asked: { value: 0.005 } } }]);
  expect(airNotes(1)).toEqual([]);
});

test.each([6000, 12])('an aircraft straight over the station at %i m gives a finite loss', (antennaM) => {
  expect(airPath(terrain, station, { ...SITE, antennaM, airborne: true }, CONDITIONS).lossDb).toBeLessThan(140);
});

test('a frequency above 30 GHz is refused, with the range', () => {
  const conditions = { ...CONDITIONS, frequencyGHz: 38 };
  expect(() => airPath(terrain, station, aircraftAt(0, 50, 6000), conditions)).toThrow(/0.1 to 30 GHz/);
});

test.each([20, 0.005])(
  'at %f % the sweep follows the plain form, and the bound stays under it',
  (timePercent) => {
    const conditions = { ...CONDITIONS, timePercent };
    const [sweep, bound] = [new AirSweep([conditions], SITE.lat), new AirBound(conditions, 47)];
    const random = seeded(4);
    const errorsDb = Array.from({ length: 60 }, () => {
      const aircraft = aircraftAt(360 * random(), 2 + 240 * random(), 620 + 6000 * random() ** 3);
      const { lossDb, distanceKm } = airPath(terrain, station, aircraft, conditions);
      const aboveGroundM = aircraft.antennaM - terrain.heightM(aircraft.lat, aircraft.lon);
      expect(bound.leastDb({ stationM: 12, aircraftM: aircraft.antennaM, aboveGroundM, distanceKm })).toBeLessThan(
        lossDb,
      );
      const profile = terrain.profile(SITE, aircraft, terrain.stepM(SITE));
      sweep.start(profile, 12);
      sweep.moveTo(profile.count - 1, aircraft.antennaM);
      return Math.abs(sweep.lossDb(0) - lossDb);
    });
    expect(Math.max(...errorsDb)).toBeLessThan(1);
  },
  120_000,
);
