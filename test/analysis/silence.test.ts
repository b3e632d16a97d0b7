import { beforeAll, expect, test } from 'vitest';
import { isSilent } from '../../study/track/silence.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { at, bordersAt, box, GROUND_M, LISTENER, point, SENDER, TILE, tableOf } from '../support/limits.ts';
import { recordAt, victimsOf, withAnalysis } from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

let [engine] = [];
beforeAll(() => {
  engine = engineOn([writeTiles(TILE, () => GROUND_M, { side: 121 })]);
});

const run = (scene, analysis) => engine.run(withAnalysis(scene, analysis), 'it');
const flying = (fromKm, toKm) => ({ id: 'air', points: [point(fromKm, 0, 1230), point(toKm, 0, 1230)] });
/** Its nearest end is 2.13 km short of the middle, and off the lattice of samples. */
const silent = [{ fromKm: 7.87, toKm: 14.4 }];
const hushed = { ...flying(-10, 10), silent };
const loiterAtEnd = { id: 'air', points: [point(-2.13, 0, 1230)] };
const mast = { id: 'mast', ...at(0), heightM: 30 };

test('the radios work at the ends of a stretch, but not at the start of the route or where two stretches meet', () => {
  const track = {
    silent: [
      { fromKm: 0, toKm: 2 },
      { fromKm: 2, toKm: 3 },
      { fromKm: 5, toKm: 6 },
    ],
  };
  expect([0, 2, 3, 5, 5.5, 6].map((km) => isSilent(track, km))).toEqual([true, true, false, false, true, false]);
});

test('a stretch that runs backwards, and a track that is silent all the way, are refused', async () => {
  const scene = (stretches) => ({
    stations: [{ ...mast, ...LISTENER }],
    tracks: [{ ...hushed, ...SENDER, silent: stretches }],
  });
  expect(() => studyOf(scene([{ fromKm: 3, toKm: 3 }]))).toThrow(
    /silent\[0\].*ends at 3 km, which is not beyond its start/,
  );
  await expect(
    victimsOf(
      engine,
      scene([
        { fromKm: 0, toKm: 9 },
        { fromKm: 9, toKm: 21 },
      ]),
    ),
  ).rejects.toThrow(/silent for all of its 20/);
});

test.each([
  ['interferer', SENDER, LISTENER, 'mast'],
  ['victim', LISTENER, SENDER, 'air'],
])('as the %s in a sum, a flight counts at the nearest end of its silence', async (_role, own, other, victim) => {
  const inrDb = async (track) =>
    (await victimsOf(engine, { stations: [{ ...mast, ...other }], tracks: [{ ...track, ...own }] }))[victim].inrDb;
  expect(await inrDb(hushed)).toBeCloseTo(await inrDb(loiterAtEnd), 1);
});

test('another flight meets it at the very moment at which its radios go off', async () => {
  const other = { id: 'other', ...LISTENER, points: [point(10, 0.1, 1230), point(-10, 0.1, 1230)] };
  const { other: found } = await victimsOf(engine, {
    tracks: [{ ...hushed, ...SENDER, silent: [{ fromKm: 9.87, toKm: 14 }] }, other],
  });
  const loiters = [
    { id: 'air', ...SENDER, points: [point(-0.13, 0, 1230)] },
    { ...other, points: [point(0.13, 0.1, 1230)] },
  ];
  expect(found.inrDb).toBeCloseTo((await victimsOf(engine, { tracks: loiters })).other.inrDb, 1);
});

test('a zone, an exposure and a trigger see it at the end of its silence too', async () => {
  const [whole, end] = [hushed, loiterAtEnd].map((track) => ({
    tracks: [{ ...track, ...SENDER, powerDbm: 20 }],
    ...bordersAt(49.2),
  }));
  const zone = { kind: 'zone', source: 'air', direction: 'transmit', against: LISTENER, radiusKm: 2, resolutionM: 150 };
  for (const [analysis, key] of [
    [zone, 'inrDb'],
    [{ kind: 'exposure', receiver: LISTENER }, 'inrDb'],
    [{ kind: 'trigger', source: 'air' }, 'pfdDbwM2'],
  ]) {
    const [found, expected] = [
      await recordAt(engine, whole, analysis, at(0)),
      await recordAt(engine, end, analysis, at(0)),
    ];
    expect(found[key], analysis.kind).toBeCloseTo(expected[key], 1);
  }
  const criterionDb = (await recordAt(engine, end, zone, at(-1.13))).inrDb;
  const inZone = containedIn(layer(await run(whole, { ...zone, criterionDb, timePercent: 50 }), 'zone'));
  expect([-5, -1.3, 1, 3.6].map((km) => inZone(at(km)))).toEqual([true, true, false, true]);
});

test('the table of a flight’s I/N has the chart’s values, and neither has any in a silence', async () => {
  const track = { ...hushed, ...LISTENER, speedKmh: 360, startTime: '2026-05-01T10:00:00Z' };
  const result = await run(
    { stations: [{ ...mast, ...SENDER, powerDbm: 70 }], tracks: [track] },
    { kind: 'assessment' },
  );
  const { rows } = tableOf(result, 'flight-inr');
  const [{ x, series, threshold }] = result.charts;
  expect(series[0].y.filter((y) => y === null)).toHaveLength(1);
  expect(rows.map(({ inrDb }) => inrDb)).toEqual(series[0].y.filter((y) => y !== null));
  expect(rows.at(-1).timeS / 60).toBeCloseTo(x.at(-1), 3);
  expect(rows.filter(({ timeS }) => timeS > 78.6 && timeS < 144.1)).toMatchObject([
    { victim: 'air', timeS: 78.7, time: '2026-05-01T10:01:18.700Z', altitudeM: 1230, criterionDb: threshold.y },
    { timeS: 144 },
  ]);
  expect(rows[0].marginDb).toBeCloseTo(-6 - rows[0].inrDb, 3);
  // It is over its criterion whenever it listens.
  expect(layer(result, 'victim')[0].properties.shareOver).toBeCloseTo(1 - 6.53 / 20, 3);
});

const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...at(0, 5) };
const aircraft = { type: 'm2114-s1-air', servedBy: ['gdt'] };

test('there is no link in a silence, and the result says why', async () => {
  const study = withAnalysis(
    { stations: [gdt], tracks: [{ ...hushed, ...aircraft }] },
    { kind: 'link', source: 'air' },
  );
  const result = await engine.run(study, 'it');
  expect(result.details.coveredShare).toBeCloseTo(1 - 6.53 / 20, 3);
  expect(tableOf(result, 'gaps').rows).toMatchObject([{ cause: 'silent', fromKm: 7.87, toKm: 14.4, climbM: null }]);
  expect((await engine.explain(study, 'it', [at(0)]))[0].verdict).toMatch(/air is on a silent stretch/);
});

test('a silent relay serves no one', async () => {
  const client = { id: 'client', ...aircraft, servedBy: ['air'], points: [point(-10, -6, 1000), point(10, -6, 1000)] };
  const result = await run(
    { stations: [gdt], tracks: [{ ...hushed, ...aircraft }, client] },
    { kind: 'link', source: 'client' },
  );
  const gaps = tableOf(result, 'gaps').rows;
  expect(gaps.map(({ cause }) => cause)).toEqual(['silent']);
  expect(Math.abs(gaps[0].toKm - gaps[0].fromKm - 6.53)).toBeLessThan(0.3);
});

test('siting leaves a silence out of the mission, and says so', async () => {
  const ridge = engineOn([
    writeTiles(TILE, (lat, lon) => (Math.abs(lon - at(3).lon) < 0.01 && lat < 50 ? 3000 : GROUND_M), { side: 241 }),
  ]);
  const areas = [{ id: 'field', type: gdt.type, geometry: box(point(-5, 1), point(-4.5, 1.5)) }];
  const sited = (more) =>
    ridge.run(
      withAnalysis(
        { areas, tracks: [{ ...flying(-10, 10), type: aircraft.type, ...more }] },
        { kind: 'siting', source: 'field', mission: ['air'] },
      ),
      'it',
    );
  const [open, quiet] = [await sited({}), await sited({ silent: [{ fromKm: 11, toKm: 21 }] })];
  expect(layer(open, 'site')[0].properties.coveredShare).toBeLessThan(0.7);
  expect(layer(quiet, 'site')[0].properties.coveredShare).toBe(1);
  expect(noteOf(quiet, 'siting.silent').values.share.value).toBe(45);
});
