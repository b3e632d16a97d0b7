import { afterAll, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { toGeoJson } from '../../formats/export/geojson.ts';
import { WorkerPool } from '../../server/pool/pool.ts';
import { HILLS, hillsM } from '../support/aggregate.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import {
  AT_ONE_KM_DBM,
  disc,
  expectHolds,
  expectWithin,
  NOISE_DBM,
  PLAIN,
  SEA,
  statisticsOf,
} from '../support/statistics.ts';
import { writeTiles } from '../support/terrain.ts';

const FREE = { model: 'free-space' };
const folder = writeTiles({ points: [HILLS], radiusKm: 110 }, hillsM, { side: 401 });
const pool = new WorkerPool({ workers: 2 });
const [inHills, pooled] = [engineOn([folder]), engineOn([folder], pool)];
afterAll(() => pool.close());

const hears = (place, more = {}) => ({ id: 'victim', ...PLAIN, role: 'receive', ...place, ...more });
const many = (geometry, more) => ({ id: 'many', ...PLAIN, geometry, ...more });
const inrAt = (rangeKm) => AT_ONE_KM_DBM - 20 * Math.log10(rangeKm) - NOISE_DBM;
const way = (from, to, altitudeM) => [from, to].map(({ lat, lon }) => [lon, lat, altitudeM]);

test.each([
  ['on the ground', {}, [0.01, 1, 20]],
  ['in the air', { type: 'm2114-s1-air', altitudeM: 4000, rxFrequencyGHz: 26 }, [1, 20]],
])('at a victim %s, the level for each share of the time is the assessment’s', async (_, more, percents) => {
  const stations = [
    hears(HILLS, more),
    ...[20, 200].map((azimuthDeg) => ({
      id: `${azimuthDeg}`,
      ...PLAIN,
      role: 'transmit',
      ...destination(HILLS, azimuthDeg, 35),
    })),
  ];
  const { at } = await statisticsOf({ stations }, { percents }, inHills);
  for (const timePercent of percents) {
    const study = studyOf({ stations, analyses: [{ id: 'sum', kind: 'assessment', timePercent }] });
    expectWithin(at(timePercent).inrDb, layer(await inHills.run(study, 'sum'), 'victim')[0].properties.inrDb, 0.02);
  }
});

test('a GDT follows its aircraft, is silent when that is, and without one takes its worst pointing', async () => {
  const east = [10, 30].map((km) => destination(SEA, 90, km));
  const parts = {
    stations: [
      { id: 'gdt', type: 'm2114-s1-ground', ...SEA },
      hears(destination(SEA, 270, 2), { frequencyGHz: 23.1, criteria: [{ inrDb: -200, timePercent: 50 }] }),
    ],
    tracks: [
      {
        id: 'flight',
        type: 'm2114-s1-air',
        servedBy: ['gdt'],
        points: way(...east, 3000),
        silent: [{ fromKm: 0, toKm: 5 }],
      },
    ],
  };
  const request = { ...FREE, victims: ['victim'], interferers: ['gdt'] };
  const { victim } = await statisticsOf(parts, request);
  expectWithin(victim.percentOver, 75, 0.2);
  const away = { ...parts.stations[0], pointing: { azimuthDeg: 90, elevationDeg: 10 } };
  const [back, worst] = await Promise.all(
    [away, parts.stations[0]].map((gdt) => statisticsOf({ stations: [gdt, parts.stations[1]] }, request)),
  );
  expectWithin(victim.worstInrDb, back.victim.worstInrDb, 0.01);
  // The floor of the mask of M.1851.
  expectWithin(worst.victim.worstInrDb - victim.worstInrDb, 30, 0.01);
  expect(noteOf(worst.result, 'statistics.worst-pointing').concerns).toEqual([{ entry: 'gdt', field: 'pointing' }]);
});

test('a dish that is pointed at random is within 3 dB for its beam’s share of the sky', async () => {
  const dish = {
    pattern: 's672',
    gainDbi: 20,
    beamwidthDeg: 20,
    minElevationDeg: 0,
    criteria: [{ inrDb: inrAt(10) + 17, timePercent: 1 }],
  };
  const stations = [
    hears(SEA, { ...dish, heightM: 0 }),
    { id: 'above', ...PLAIN, role: 'transmit', ...SEA, altitudeM: 10_000 },
  ];
  const { victim } = await statisticsOf({ stations }, { ...FREE, unknownPointing: 'random', trials: 20_000 });
  expectWithin(victim.percentOver, 100 * (1 - Math.cos(Math.PI / 18)), 0.29);
});

test('one station that is deployed on a spot is that station', async () => {
  const place = destination(HILLS, 70, 12);
  const request = { percents: [20, 2], trials: 4000 };
  for (const victim of [hears(HILLS), hears(HILLS, { type: 'm2114-s1-air', rxFrequencyGHz: 26, altitudeM: 6000 })]) {
    const listed = await statisticsOf(
      { stations: [victim, { id: 'one', ...PLAIN, role: 'transmit', ...place }] },
      request,
      inHills,
    );
    const drawn = await statisticsOf(
      { stations: [victim], deployments: [many(disc(place, 0.003), { count: 1 })] },
      request,
      inHills,
    );
    for (const percent of request.percents) expectHolds(drawn.at(percent), listed.at(percent).inrDb, 0.3);
  }
});

const TYPES = {
  'IMT, both ways': { type: 'imt-base', frequencyGHz: 26, count: 60 },
  'IMT users on a band': { type: 'imt-user', bandGHz: [25.6, 26.4], count: 5 },
  'fixed links': { type: 'fixed-link', frequencyGHz: 26, gainDbi: 25, count: 15 },
  GDTs: { type: 'm2114-s2-ground', txFrequencyGHz: 26, count: 15 },
  aircraft: { type: 'm2114-s2-air', txFrequencyGHz: 26, densityPerKm2: 0.01 },
};

test.each(Object.keys(TYPES))('%s by tables have the distribution that they have station by station', async (name) => {
  const deployment = { id: 'many', geometry: disc(destination(SEA, 90, 15), 20), ...TYPES[name] };
  const stations = [
    hears(SEA, {
      altitudeM: 5000,
      pattern: 'm1851',
      gainDbi: 20,
      beamwidthDeg: 15,
      pointing: { azimuthDeg: 90, elevationDeg: -15 },
    }),
  ];
  const request = { percents: [50, 5], model: 'free-space-gas' };
  const tabled = await statisticsOf({ stations, deployments: [deployment] }, { ...request, trials: 20_000 });
  // A sector of the whole circle changes nothing but the method.
  const drawn = await statisticsOf(
    { stations, deployments: [{ ...deployment, sector: { fromDeg: 0, toDeg: 360 } }] },
    { ...request, trials: 3000 },
  );
  for (const percent of request.percents)
    expectHolds(drawn.at(percent), tabled.at(percent).inrDb, 0.15, `${percent} %`);
});

test('synchronised cells have the same mean, and a downlink 0.97 dB above it', async () => {
  const network = {
    id: 'imt',
    type: 'imt-base',
    frequencyGHz: 26,
    geometry: disc(SEA, 100, 60),
    count: 200_000,
    clutter: false,
  };
  const of = (more) =>
    statisticsOf(
      { stations: [hears(SEA, { altitudeM: 4000 })], deployments: [{ ...network, ...more }] },
      { ...FREE, trials: 4000 },
    );
  const [apart, together, downlink] = [
    await of({}),
    await of({ synchronised: true }),
    await of({ downlinkPercent: 100 }),
  ];
  expectWithin(together.victim.meanInrDb, apart.victim.meanInrDb, 0.12);
  expectWithin(together.at(50).inrDb, downlink.at(50).inrDb, 0.05);
  // The users add a little to the mean.
  expectWithin(downlink.victim.meanInrDb - apart.victim.meanInrDb, 0.97, 0.1);
});

test('each channel of IMT has its own network, and a link takes one channel of its band', async () => {
  const stations = [hears(SEA, { altitudeM: 10_000, bandwidthMHz: 800 })];
  const meanOf = async (more) =>
    (
      await statisticsOf(
        {
          stations,
          deployments: [
            { id: 'many', geometry: disc(SEA, 50), count: 1e6, frequencyGHz: 26, bandwidthMHz: 200, ...more },
          ],
        },
        { ...FREE, trials: 200 },
      )
    ).victim.meanInrDb;
  const imt = { type: 'imt-base', unwanted: false };
  expectWithin((await meanOf({ ...imt, bandGHz: [25, 27] })) - (await meanOf(imt)), 6.02, 0.1);
  expectWithin(
    (await meanOf({ type: 'isotropic', bandGHz: [25, 27] })) - (await meanOf({ type: 'isotropic' })),
    10 * Math.log10(0.4),
    0.1,
  );
});

test('an area’s users that radiate evenly bring the total power of Resolution 750 to a passive band', async () => {
  // Over the whole sphere of directions a user's panel averages out, so what is left is its total power less the body's loss.
  const stations = [hears(SEA, { altitudeM: 10_000, frequencyGHz: 23.8 })];
  const users = {
    id: 'users',
    type: 'imt-user',
    frequencyGHz: 24.35,
    geometry: disc(destination(SEA, 0, 14), 0.5),
    count: 1e5,
  };
  const { victim } = await statisticsOf({ stations, deployments: [users] }, { ...FREE, trials: 100 });
  const evenDb = 50 + 1 - 4 + inrAt(Math.hypot(10, 14)) + 20 * Math.log10(26 / 23.8);
  // The panels are uniform in elevation, not over the sphere, which at 35° makes little difference.
  expectWithin(victim.meanInrDb, evenDb, 0.5);
});

const ringed = (criteria, more = {}) => ({
  stations: [hears(SEA, { criteria, ...more })],
  deployments: [many(disc(SEA, 20), { densityPerKm2: 1000 })],
});
/** The mean from the stations beyond a distance, which are so many that their sum hardly varies. */
const beyondDb = (km) => inrAt(1) + 10 * Math.log10(2 * Math.PI * 1000 * Math.log(20 / km));

test('the separation and the cut in power at which the criterion is just met are those of the closed form', async () => {
  const parts = ringed([{ inrDb: beyondDb(5), timePercent: 50 }]);
  const request = { ...FREE, trials: 400, separationKm: 1 };
  const { victim } = await statisticsOf(parts, { ...request, findSeparation: true });
  expect(victim.verdict).toBe('fails');
  expectWithin(victim.powerCutDb, beyondDb(1) - beyondDb(5), 0.03);
  expectWithin(victim.separationKm, 5.05, 0.1);
  expect((await statisticsOf(parts, { ...request, separationKm: victim.separationKm })).victim.verdict).toBe('passes');
  parts.deployments[0].powerDbm = -victim.powerCutDb;
  expect((await statisticsOf(parts, request)).victim.verdict).toBe('passes');
});

test('a polarisation loss comes off every level', async () => {
  const { victim } = await statisticsOf(ringed(undefined), {
    ...FREE,
    trials: 100,
    separationKm: 2,
    polarizationLossDb: 3,
  });
  expectWithin(victim.meanInrDb, beyondDb(2) - 3, 0.02);
});

test('368 clean snapshots show a criterion for 1 %, and 367 do not', async () => {
  const parts = ringed([{ inrDb: 100, timePercent: 1 }]);
  const short = await statisticsOf(parts, { ...FREE, trials: 367 });
  expect(short.victim).toMatchObject({ verdict: 'may fail', highDb: null, powerCutDb: null });
  expect(short.result.passes).toBeUndefined();
  expect(short.result.warnings.join()).toContain(`About ${short.victim.trialsNeeded} trials should settle it`);
  expect((await statisticsOf(parts, { ...FREE, trials: 368 })).victim.verdict).toBe('passes');
});

test('a victim whose criterion lies in the interval may fail', async () => {
  const { at } = await statisticsOf(ringed(undefined), { ...FREE, trials: 500, seed: 2 });
  const verdictAt = async (criterionDb) =>
    (await statisticsOf(ringed(undefined), { ...FREE, trials: 500, seed: 2, criterionDb, timePercent: 10 })).victim
      .verdict;
  const { lowDb, inrDb, highDb } = at(10);
  expect([await verdictAt(lowDb - 0.002), await verdictAt(inrDb), await verdictAt(highDb + 0.002)]).toEqual([
    'fails',
    'may fail',
    'passes',
  ]);
});

test('as a victim, a deployment is one of its stations', async () => {
  const stations = [{ id: 'above', ...PLAIN, role: 'transmit', ...SEA, altitudeM: 10_000 }];
  const { at } = await statisticsOf(
    { stations, deployments: [many(disc(SEA, 30), { count: 5, heightM: 0 })] },
    { ...FREE, victims: ['many'], trials: 4000 },
  );
  for (const percent of [50, 10]) expectHolds(at(percent), inrAt(Math.sqrt(100 + 9 * percent)));
});

const mixed = studyOf({
  stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...HILLS }],
  tracks: [
    {
      id: 'flight',
      type: 'm2114-s1-air',
      servedBy: ['gdt'],
      rxFrequencyGHz: 23.2,
      points: way(destination(HILLS, 0, 8), destination(HILLS, 60, 20), 3500),
    },
  ],
  satellites: [
    { id: 'links', type: 'cross-link', orbit: { altitudeKm: 780, inclinationDeg: 86.4, planes: 3, perPlane: 9 } },
    { id: 'relay', type: 'relay-satellite', orbit: { longitudeDeg: 9 } },
  ],
  deployments: [
    { id: 'town', type: 'imt-base', geometry: disc(destination(HILLS, 30, 5), 2), densityPerKm2: 2.4 },
    { id: 'hops', type: 'fixed-link', bandGHz: [22, 23.6], geometry: disc(HILLS, 10), count: 30 },
  ],
  analyses: [
    { id: 'ground', kind: 'statistics', victims: ['gdt'], interferers: ['town'], trials: 200 },
    { id: 'air', kind: 'statistics', victims: ['flight'], interferers: ['hops', 'links'], trials: 200 },
    { id: 'space', kind: 'statistics', victims: ['relay', 'links'], interferers: ['flight', 'gdt'], days: 12 },
  ],
});

test.each(mixed.analyses.map(({ id }) => id))(
  'one worker and two give the same statistics of the %s, watched or not',
  async (id) => {
    const interim = [];
    const alone = toGeoJson(await inHills.run(mixed, id));
    const watched = toGeoJson(await pooled.run(mixed, id, { onInterim: (result) => interim.push(result) }));
    expect(alone.features.some(({ properties }) => Number.isFinite(properties.meanInrDb))).toBe(true);
    expect(JSON.stringify(watched)).toBe(JSON.stringify(alone));
    expect(interim.length).toBeGreaterThan(1);
    for (const result of interim) expect(noteOf(result, 'statistics.under-way').severity).toBe('unfit');
  },
);

test('another seed gives another draw, and the one on the map lies in its area', async () => {
  const parts = {
    stations: [hears(SEA, { altitudeM: 5000 })],
    deployments: [many(disc(SEA, 20, 10), { count: 5000 })],
  };
  const [one, two] = await Promise.all([1, 2].map((seed) => statisticsOf(parts, { ...FREE, trials: 50, seed })));
  expect(one.victim.meanInrDb).not.toBe(two.victim.meanInrDb);
  const [{ properties, geometry }] = layer(one.result, 'draw');
  expect(properties).toMatchObject({ stations: 5000, shown: geometry.coordinates.length });
  const inside = containedIn(parts.deployments);
  expect(geometry.coordinates.filter(([lon, lat]) => !inside({ lat, lon }))).toEqual([]);
});

test('the budget that explains the worst moment adds up to it', async () => {
  const [{ record, sections }] = await inHills.explain(
    { ...mixed, analyses: [{ ...mixed.analyses[2], victims: ['relay'], interferers: ['flight'] }] },
    'space',
    [HILLS],
  );
  const { facts } = sections.find(({ title }) => title.startsWith('Budget'));
  const total = facts.findIndex(({ code }) => code === 'fact.interference');
  expectWithin(
    facts.slice(0, total).reduce((sum, { value }) => sum + value, 0),
    facts[total].value,
    0.04,
  );
  expectWithin(facts.at(-1).value, record.worstInrDb, 0.01);
});

test.each([
  [{ count: 1, densityPerKm2: 1 }, /deployments\[0\]\.count.*not both/],
  [{ densityPerKm2: 1e6, geometry: disc(SEA, 100) }, /densityPerKm2.*limit is 1,000,000,000/],
  [{ count: 1, bandGHz: [26, 26.1] }, /bandGHz.*0 channels of 200 MHz/],
  [{ count: 300_000, network: 'fixed' }, /fixed network takes at most 200,000/],
  [{ count: 100_000, network: 'fixed' }, /one by one make 1,000,000,000/],
])('a deployment with %j is refused', async (fields, message) => {
  const run = async () => statisticsOf({ stations: [hears(SEA)], deployments: [many(disc(SEA, 1), fields)] }, FREE);
  await expect(run()).rejects.toThrow(message);
});
