import { beforeAll, describe, expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { checkPlan } from '../../server/agreement/check.ts';
import { polygonOf } from '../support/accuracy.ts';
import { MEADOW, randomPlan, SYSTEM, sealed, tryPromise } from '../support/agreement.ts';
import { engineOn, seeded, studyOf } from '../support/analysis.ts';

const engine = engineOn();
const [VALLEY] = SYSTEM.stations;
const [NORTH, SOUTH] = SYSTEM.tracks;
const { geometry: _geometry, ...MOBILE } = SYSTEM.areas[0];
const TRUCK = { ...MOBILE, id: 'truck', lat: 36.571, lon: -84.222 };
const START = '2027-05-04T09:00:00Z';

let file: Awaited<ReturnType<typeof sealed>>;
beforeAll(async () => {
  file = await sealed(engine, studyOf(SYSTEM));
}, 120_000);

const check = (parts, options = { mend: false }) => checkPlan(engine, file, { study: studyOf(parts) }, options);
/** The valley GDT and its flight, each with changes. */
const north = (station = {}, flight = {}) => ({
  stations: [{ ...VALLEY, ...station }],
  tracks: [{ ...NORTH, startTime: START, ...flight }],
});
const codesOf = ({ reasons }) => reasons.map(({ code, id }) => `${code} ${id}`);
const through = (middle) => [NORTH.points[0], middle, NORTH.points[1]];

test('the sealed system itself gets a go, provided that it keeps to the dates and the hours', async () => {
  const { go, provisos, matches } = await check(SYSTEM);
  expect([go, provisos.map(({ code }) => code)]).toEqual([true, ['terms.period', 'terms.hours']]);
  expect(matches.every(({ id, agreed }) => id === agreed)).toBe(true);
  expect(await check(north())).toMatchObject({ go: true, provisos: [] });
});

test('terminals are matched by where they are, whatever their ids', async () => {
  const { go, matches } = await check({
    stations: [{ ...TRUCK, id: 'valley' }],
    tracks: [{ ...SOUTH, id: 'north', servedBy: ['valley'] }],
  });
  expect([go, matches]).toEqual([
    true,
    [
      { id: 'valley', agreed: 'meadow' },
      { id: 'north', agreed: 'south' },
    ],
  ]);
});

test('a corridor 1 km wide ends 500 m from the route, and the reason says where and when', async () => {
  const aside = (km) => destination({ lat: 36.61, lon: -84.2225 }, 0, km);
  const flown = (km) => check(north({}, { points: through([aside(km).lon, aside(km).lat, 2200]) }));
  expect((await flown(0.49)).go).toBe(true);
  const { reasons } = await flown(0.52);
  expect(reasons).toMatchObject([{ code: 'outside-corridor', id: 'north' }]);
  expect(course(reasons[0], aside(0.52)).distanceKm).toBeLessThan(0.01);
  const flownS = (3600 * course({ lat: 36.61, lon: -84.205 }, aside(0.52)).distanceKm) / 120;
  expect(Math.abs(Date.parse(reasons[0].time) - Date.parse(START) - 1000 * flownS)).toBeLessThan(1000);
});

test('the ceiling follows the route: what is allowed at the top of a climb is too high at its foot', async () => {
  const level = { ...SOUTH, servedBy: ['truck'], points: SOUTH.points.map(([lon, lat]) => [lon, lat, 2600]) };
  const { reasons } = await check({ stations: [TRUCK], tracks: [level] });
  expect(reasons).toMatchObject([{ code: 'too-high', id: 'south', lon: -84.205, timeS: 0 }]);
});

const NO_GOS = [
  ['a GDT 200 m from its site', north(destination(VALLEY, 90, 0.2)), ['outside-area valley']],
  [
    'a truck outside its area',
    { stations: [{ ...TRUCK, lat: MEADOW.south - 0.001 }], tracks: [{ ...SOUTH, servedBy: ['truck'] }] },
    ['outside-area truck'],
  ],
  [
    'a wider area',
    { areas: [{ ...SYSTEM.areas[0], geometry: polygonOf({ ...MEADOW, east: -84.21 }) }], tracks: [SOUTH] },
    ['outside-area meadow'],
  ],
  ['a taller mast', north({ heightM: 10.5 }), ['too-high valley']],
  ['a flight 51 m above the route', north({}, { points: through([-84.22, 36.61, 2251]) }), ['too-high north']],
  ['a detour', north({}, { points: through([-84.22, 36.63, 2200]) }), ['outside-corridor north']],
  ['0.1 dB more power', north({}, { powerDbm: 0.1 }), ['too-strong north']],
  ['more gain', north({ gainDbi: 36 }), ['too-strong valley']],
  ['the same power in a narrower channel', north({}, { emissionMHz: [373, 504, 2135] }), ['too-strong north']],
  ['another channel', north({}, { txFrequencyGHz: 26 }), ['other-channel valley', 'other-channel north']],
  ['a beam that may point lower', north({ minElevationDeg: 10 }), ['pointing valley']],
  [
    'a flight that names no GDT',
    north({ txFrequencyGHz: 23.35, rxFrequencyGHz: 25.9 }, { servedBy: undefined }),
    ['pointing north'],
  ],
  ['a day too late', north({}, { startTime: '2027-11-01T09:00:00Z' }), ['outside-dates north']],
  ['landing after hours', north({}, { startTime: '2027-10-31T17:59:00Z' }), ['outside-hours north']],
];

test.each(NO_GOS)('%s gets a no-go, and its least change a go', async (_name, plan, codes) => {
  const answer = await check(plan, {});
  expect([answer.go, codesOf(answer)]).toEqual([false, codes]);
  expect(await check(answer.mended)).toMatchObject({ go: true });
});

test('the least change is no more than is needed', async () => {
  const mended = async (plan) => (await check(plan, {})).mended;
  expect((await mended(north({ gainDbi: 36 }))).stations[0].powerDbm).toBe(VALLEY.powerDbm - 3);
  // The flight takes 94 s, and so must start two whole minutes before the end.
  expect((await mended(north({}, { startTime: '2027-10-31T17:59:00Z' }))).tracks[0].startTime).toBe(
    '2027-10-31T17:58:00Z',
  );
});

test('two flights may use one corridor in turn, but not at once', async () => {
  const pair = (startTime) => ({
    stations: [VALLEY],
    tracks: [START, startTime].map((time, i) => ({ ...NORTH, id: `flight-${i}`, powerDbm: -3, startTime: time })),
  });
  expect(codesOf(await check(pair('2027-05-04T09:01:00Z')))).toEqual(['too-many valley', 'too-many flight-1']);
  expect(codesOf(await check({ ...pair('2027-05-04T09:02:00Z'), stations: [{ ...VALLEY, powerDbm: -8.1 }] }))).toEqual(
    [],
  );
});

test('an area holds one GDT', async () => {
  const tuned = { ...TRUCK, txFrequencyGHz: 22.7, rxFrequencyGHz: 26.9 };
  expect(codesOf(await check({ stations: [tuned, { ...tuned, id: 'second', lat: 36.572 }] }))).toEqual([
    'too-many second',
  ]);
});

test('a bare flight gets the equipment and the GDT of the agreed flight that it is nearest to', async () => {
  const flights = [
    {
      id: 'meadow',
      type: 'm2114-s1-air',
      points: SOUTH.points.map(([lon, lat, altitudeM]) => [lon, lat + 0.001, altitudeM]),
    },
  ];
  const { go, plan, provisos } = await checkPlan(engine, file, { flights, startTime: START });
  expect([go, provisos, plan.areas.map(({ id }) => id), plan.stations]).toEqual([true, [], ['meadow'], []]);
  expect(plan.tracks).toMatchObject([
    { type: 'm2114-s2-air', powerDbm: 0, servedBy: ['meadow'], startTime: START, speedKmh: 120 },
  ]);
});

test('a flight within the terms whose flat beam passes the outline gets a no-go', async () => {
  const study = studyOf({
    ...SYSTEM,
    areas: [],
    tracks: [NORTH],
    analyses: [{ ...SYSTEM.analyses[0], direction: 'transmit' }],
  });
  const low = studyOf(north({}, { points: NORTH.points.map(([lon, lat]) => [lon, lat, 900]) }));
  const { reasons } = await checkPlan(engine, await sealed(engine, study), { study: low }, { mend: false });
  expect(reasons).toMatchObject([{ code: 'outside-outline', id: 'north' }]);
});

test('where the agreed flight is silent, a plan must be so too, and a mended route keeps its silence', async () => {
  const silent = [{ fromKm: 1, toKm: 2 }];
  const analyses = [{ ...SYSTEM.analyses[0], direction: 'transmit' }];
  const quiet = await sealed(engine, studyOf({ ...SYSTEM, areas: [], tracks: [{ ...NORTH, silent }], analyses }));
  const answerTo = (flight) => checkPlan(engine, quiet, { study: studyOf(north({}, flight)) });
  expect((await answerTo({ silent })).go).toBe(true);
  expect(codesOf(await answerTo({ silent: [{ fromKm: 1.1, toKm: 2 }] }))).toEqual(['not-silent north']);

  // The route is 3.132 km long, and this plan flies it backwards.
  const { reasons, mended } = await answerTo({ points: NORTH.points.toReversed() });
  expect(reasons).toMatchObject([{ code: 'not-silent' }]);
  expect(mended.tracks[0].silent).toEqual([{ fromKm: expect.closeTo(1.11, 1), toKm: expect.closeTo(2.15, 1) }]);

  const high = await answerTo({ silent, points: NORTH.points.map(([lon, lat]) => [lon, lat, 2300]) });
  expect(high.mended.tracks[0].silent).toEqual([{ fromKm: expect.closeTo(1, 1), toKm: expect.closeTo(2, 1) }]);
}, 60_000);

describe('within its corridor, a flight', () => {
  const MIDDLE = [-84.2225, 36.61, 2200];
  const ISOTROPIC = { type: 'isotropic', frequencyGHz: 25.9, bandwidthMHz: 10 };
  const beacon = { ...ISOTROPIC, id: 'north', role: 'transmit', powerDbm: 4.7, points: [MIDDLE] };
  const sealedWith = (parts, ...more) =>
    sealed(
      engine,
      studyOf({
        ...{ ...SYSTEM, stations: [], areas: [], tracks: [beacon], ...parts },
        analyses: [{ ...SYSTEM.analyses[0], direction: 'transmit', radiusKm: 1, resolutionM: 500 }, ...more],
      }),
    );
  const moved = (azimuthDeg, id = 'north') => {
    const { lat, lon } = destination({ lon: MIDDLE[0], lat: MIDDLE[1] }, azimuthDeg, 0.4);
    return { study: studyOf({ tracks: [{ ...beacon, id, points: [[lon, lat, 2200]] }] }) };
  };

  test('may not come so near to a known station that it disturbs it', async () => {
    // In free space at 1 km the I/N is 4.7 − 120.7 + 104 = −12 dB. At 600 m it is 4.4 dB more, and so 2.4 dB over.
    const place = destination({ lon: MIDDLE[0], lat: MIDDLE[1] }, 90, 1);
    const mast = { ...ISOTROPIC, id: 'mast', role: 'receive', noiseFigureDb: 0, ...place, altitudeM: 2200 };
    const own = await sealedWith({ stations: [{ ...mast, name: 'Mast' }] });
    expect((await checkPlan(engine, own, moved(270))).go).toBe(true);
    // The plan's id is the station's too.
    const { reasons, mended } = await checkPlan(engine, own, moved(90, 'mast'));
    expect(reasons).toMatchObject([{ code: 'disturbs-station', id: 'mast', text: { values: { station: 'Mast' } } }]);
    expect(mended.tracks[0].powerDbm).toBeCloseTo(4.7 - 2.4, 0);
  });

  test('may not exceed a trigger that the route meets', async () => {
    const trigger = { id: 'border', kind: 'trigger', source: 'north', administrations: ['XWE'], insideKm: 0 };
    const terms = { ...trigger, model: 'free-space', radiusKm: 5, referenceBandwidthMHz: 10 };
    const study = studyOf({ ...SYSTEM, stations: [], areas: [], tracks: [beacon], analyses: [terms] });
    const [{ pfdDbwM2 }] = (await engine.run(study, 'border')).tables[0].rows;
    const own = await sealedWith({}, { ...terms, levelDbwM2: pfdDbwM2 + 0.3 });
    expect((await checkPlan(engine, own, moved(90))).go).toBe(true);
    const { reasons, mended } = await checkPlan(engine, own, moved(270));
    expect(reasons).toMatchObject([{ code: 'exceeds-trigger', id: 'north' }]);
    expect(mended.tracks[0].powerDbm).toBeLessThan(4.7);
  });
});

test('go is a promise: the zones of random plans that get it lie inside the sealed outline', async () => {
  const random = seeded(15);
  const tries = [];
  for (let i = 0; i < 14; i++) tries.push(await tryPromise(engine, file, randomPlan(file.study, {}, random)));
  const gos = tries.filter(({ codes }) => codes.length === 0);
  expect(gos.length).toBeGreaterThanOrEqual(5);
  expect(gos.length).toBeLessThan(tries.length);
  expect(gos.map(({ vertices, outside }) => [vertices > 0, outside])).toEqual(gos.map(() => [true, 0]));
}, 120_000);
