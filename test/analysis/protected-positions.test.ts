import { describe, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { engineOn, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

// A sea on the equator, where a geostationary satellite on the same meridian is straight overhead.
const SPOT = { lat: 0, lon: -29.5 };
const tiles = [0, -1].map((south) => ({ south, west: -30 }));
const engine = engineOn([writeTiles(tiles, () => 0, { side: 121 })]);

const point = (azimuthDeg, km, altitudeM) => {
  const { lat, lon } = destination(SPOT, azimuthDeg, km);
  return [lon, lat, altitudeM];
};
const GDT = { id: 'gdt', type: 'm2114-s1-ground', gainDbi: 46, ...destination(SPOT, 0, 30) };
/** 10 W in 10 MHz into 33 dBi is 33 dBW/MHz. */
const NARROW = {
  type: 'm2114-s1-air',
  powerDbm: 40,
  emissionMHz: [10, 10.0001, 10.0002],
  gainDbi: 33,
  pattern: 's672',
  beamwidthDeg: 3,
};

const run = (tracks, request = {}, parts = {}) =>
  engine.run(
    studyOf({ stations: [GDT], tracks, analyses: [{ id: 'l', kind: 'link', source: 'f', ...request }], ...parts }),
    'l',
  );
const rowsOf = (result) => result.tables.find(({ id }) => id === 'protected-positions')?.rows;
const factOf = (result) => result.summary.find(({ code }) => code === 'protected.greatest');

/** At 100 m/s, 200 m under a relay that hovers, so that the beam passes the zenith at 29° a second. */
const under = (fromKm, asideKm = 0, rest = {}) => {
  const at = (azimuthDeg, km) => [point(azimuthDeg, km, 0)[0], point(0, asideKm, 0)[1], 3000];
  return [
    { id: 'f', ...NARROW, points: [at(270, fromKm), at(90, 4)], speedKmh: 360, servedBy: ['hub'], ...rest },
    { id: 'hub', type: 'm2114-s1-air', points: [[SPOT.lon, 0, 3200]] },
  ];
};
const OVERHEAD = { protectedLongitudesDeg: [SPOT.lon] };

describe('a beam that sweeps over a position between two samples', () => {
  // S.672 falls by 12 (φ / b)² dB, so the beam is over 24 dBW/MHz within 2.6° of the satellite.
  const overS = (missDeg) => (2 * 200 * Math.tan(Math.sqrt((9 * 9) / 12 - missDeg ** 2) * (Math.PI / 180))) / 100;

  test.each([3, 3.137, 3.41])('is found with its peak and its duration, from %d km away', async (fromKm) => {
    const [row, ...others] = rowsOf(await run(under(fromKm), OVERHEAD));
    expect(others).toEqual([]);
    expect(row).toMatchObject({
      longitudeDeg: SPOT.lon,
      transmitter: 'f',
      lon: expect.closeTo(SPOT.lon, 4),
      altitudeM: 3000,
    });
    expect(row.separationDeg).toBeLessThan(0.02);
    expect(row.eirpDbwPerMHz).toBeCloseTo(33, 1);
    expect(row.timeS).toBeCloseTo(10 * fromKm, 1);
    expect(row.overS).toBe(Math.ceil(10 * overS(0)) / 10);
  });

  test('misses it by the angle of its track, 2° for 7 m aside', async () => {
    const [row] = rowsOf(await run(under(3, 0.007), OVERHEAD));
    const missDeg = (Math.atan(7 / 200) * 180) / Math.PI;
    expect(row.separationDeg).toBeCloseTo(missDeg, 1);
    expect(row.eirpDbwPerMHz).toBeCloseTo(33 - 12 * (missDeg / 3) ** 2, 1);
  });

  test('is over the level for as long as its main lobe takes to pass', async () => {
    const [row] = rowsOf(await run(under(3, 0, { speedKmh: 3.6 }), OVERHEAD));
    expect(Math.abs(row.overS - 100 * overS(0))).toBeLessThan(0.2);
  });

  test('gets a caution, and the verdict stays', async () => {
    const [over, within, none] = await Promise.all(
      [OVERHEAD, { ...OVERHEAD, protectedEirpDbwPerMHz: 34 }, { protectedLongitudesDeg: [] }].map((request) =>
        run(under(3), request),
      ),
    );
    expect(noteOf(over, 'protected.over')).toMatchObject({ severity: 'caution' });
    expect(over.warnings.join()).toMatch(/exceeds 24 dBW\/MHz towards 29.5° W.*would not protect.*"statistics"/);
    expect(within.warnings.join()).toMatch(/within 34 dBW\/MHz.*does not protect.*"statistics"/);
    expect([rowsOf(within)[0].overS, rowsOf(none), factOf(none)]).toEqual([0, undefined, undefined]);
    for (const other of [within, none]) expect([other.verdict, other.passes]).toEqual([over.verdict, over.passes]);
  });

  test('counts for nothing in a silence', async () => {
    const [row] = rowsOf(await run(under(3, 0, { silent: [{ fromKm: 2.8, toKm: 3.2 }] }), OVERHEAD));
    expect(row.overS).toBe(0);
    expect(row.separationDeg).toBeGreaterThan(40);
  });
});

test("a relay's beam is checked too", async () => {
  const hub = { id: 'hub', ...NARROW, points: [point(90, 10, 3000)], pointing: { azimuthDeg: 0, elevationDeg: 90 } };
  const flight = {
    id: 'f',
    type: 'm2114-s1-air',
    points: [point(90, 20, 2000), point(90, 30, 2000)],
    speedKmh: 360,
    servedBy: ['hub'],
  };
  const [row] = rowsOf(await run([flight, hub], { protectedLongitudesDeg: [hub.points[0][0]] }));
  expect(row).toMatchObject({ transmitter: 'hub', separationDeg: 0, overS: expect.closeTo(100, 0) });
});

describe('an aircraft of Table 1 that looks north', () => {
  const flight = { id: 'f', type: 'm2114-s1-air', points: [point(0, 0, 3000), point(0, 10, 3000)] };

  test('has only its strongest position listed, of the 16 within 83° of longitude', async () => {
    const result = await run([flight]);
    expect(rowsOf(result)).toMatchObject([{ overS: 0, separationDeg: expect.toSatisfy((deg) => deg > 80) }]);
    expect(factOf(result)).toMatchObject({ unit: 'dBW/MHz', note: expect.stringContaining('16 positions in view') });
    expect(result.passes).toBe(true);
  });

  test('is told which defaults are to be confirmed, until they are', async () => {
    const names = ['link.protectedLongitudesDeg', 'link.protectedEirpDbwPerMHz'];
    const defaultsOf = async (...rest) => noteOf(await run([flight], ...rest), 'protected.unconfirmed')?.defaults;
    expect(await defaultsOf()).toEqual(names);
    expect(await defaultsOf(OVERHEAD)).toEqual([names[1]]);
    expect(await defaultsOf({}, { confirmed: names })).toBeUndefined();
  });

  test('sees no position on the far side of the Earth', async () => {
    const result = await run([flight], { protectedLongitudesDeg: [150] });
    expect([rowsOf(result), factOf(result).value]).toEqual([undefined, 'none in view']);
  });

  test('is not checked when it transmits outside 25.25–27.5 GHz', async () => {
    const stations = [{ ...GDT, rxFrequencyGHz: 28.5 }];
    const result = await run([{ ...flight, txFrequencyGHz: 28.5 }], {}, { stations });
    expect([rowsOf(result), factOf(result), noteOf(result, 'protected.unconfirmed')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
