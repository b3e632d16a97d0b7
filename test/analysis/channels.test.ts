import { beforeAll, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { withEdits } from '../../study/edits/apply.ts';
import { HILLS } from '../support/aggregate.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

let [engine] = [];
beforeAll(() => {
  engine = engineOn([writeTiles([{ south: 49, west: 19 }], () => 200, { side: 121 })]);
});

const at = (azimuthDeg, distanceKm) => destination(HILLS, azimuthDeg, distanceKm);
const fix = ({ lat, lon }) => [lon, lat, 3000];
const GDT = { id: 'gdt', type: 'm2114-s1-ground', ...HILLS, powerDbm: 20 };
const aircraft = (id, azimuthDeg, changes) => ({
  ...{ id, type: 'm2114-s1-air', powerDbm: 20, servedBy: ['gdt'], bandwidthMHz: 80 },
  ...{ points: [fix(at(azimuthDeg, 15))], ...changes },
});
const on = (rxFrequencyGHz, txFrequencyGHz) => ({ rxFrequencyGHz, txFrequencyGHz });
const hop = (id, place, changes) => ({
  id,
  type: 'fixed-link',
  criteria: [{ inrDb: -10, timePercent: 20 }],
  ...place,
  ...changes,
});
const planning = (scene, request) => studyOf({ ...scene, analyses: [{ id: 'plan', kind: 'channels', ...request }] });
const rowsOf = ({ tables }, id) => tables.find((table) => table.id === id).rows;

async function planned(scene, request) {
  const study = planning(scene, request);
  const result = await engine.run(study, 'plan');
  return { study, result, after: withEdits(study, result.details.choices[0]?.edits ?? []) };
}

async function marginsDb(scene) {
  const { features } = await engine.run(studyOf({ ...scene, analyses: [{ id: 'sum', kind: 'assessment' }] }), 'sum');
  return Object.fromEntries(features.map(({ properties }) => [properties.id, properties.marginDb ?? Infinity]));
}
const leastMarginDb = async (scene) => Math.min(...Object.values(await marginsDb(scene)));

// The centres are all the multiples of 100 MHz in Table 1's ranges that miss 23.07 to 23.12 GHz and the neighbour's.
test.each([
  { ways: 'uplinks', role: 'receive', widthsMHz: [80, 40], downlinksGHz: [undefined], narrows: true },
  { ways: 'both ways', role: 'both', widthsMHz: [30], downlinksGHz: [26.4, 26.5], narrows: false },
])('$ways: the plan is the first to pass the assessment, of all plans by width and then by move', async (sample) => {
  const { role, widthsMHz, downlinksGHz, narrows } = sample;
  const pointing = { azimuthDeg: 60, elevationDeg: 0 };
  const stations = [GDT, hop('ear', at(200, 20), { role: 'receive', frequencyGHz: 23.0, gainDbi: 30, pointing })];
  const now = { role, bandwidthMHz: widthsMHz[0], ...on(23.2, downlinksGHz[0]) };
  const withPair = ([a, b]) => ({
    stations,
    tracks: [aircraft('a', 0, { ...now, ...a }), aircraft('b', 90, { ...now, ...b })],
  });
  const theirs = (fromGHz, toGHz) => ({ administration: 'SVK', fromGHz, toGHz });
  const { result, after } = await planned(
    { administration: 'POL', ...withPair([]) },
    {
      bandwidthsMHz: widthsMHz,
      stepMHz: 100,
      preferential: [theirs(22.5, 22.95), theirs(25, 26.35), theirs(26.55, 28)],
    },
  );

  const choices = widthsMHz.flatMap((bandwidthMHz) =>
    [23.0, 23.2, 23.3].flatMap((up) => downlinksGHz.map((down) => ({ bandwidthMHz, ...on(up, down) }))),
  );
  const movedMHz = (one) =>
    Math.round(1000 * (Math.abs(one.rxFrequencyGHz - 23.2) + Math.abs(one.txFrequencyGHz - now.txFrequencyGHz || 0)));
  const rankOf = ([a, b]) => [-a.bandwidthMHz * b.bandwidthMHz, movedMHz(a) + movedMHz(b)];
  const ranked = choices
    .flatMap((a) => choices.map((b) => ({ pair: [a, b], rank: rankOf([a, b]) })))
    .sort((a, b) => a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1]);
  let first = 0;
  while ((await leastMarginDb(withPair(ranked[first].pair))) < 0) first++;
  expect(rankOf(after.tracks)).toEqual(ranked[first].rank);
  expect(after.tracks.some(({ bandwidthMHz }) => bandwidthMHz < widthsMHz[0])).toBe(narrows);
  expect(await leastMarginDb(after)).toBeGreaterThanOrEqual(0);
  expect([result.passes, noteOf(result, 'channels.maybe-not-best')]).toEqual([false, undefined]);

  const again = await engine.run(after, 'plan');
  expect([again.passes, again.details]).toEqual([true, { kind: 'channels', outcome: 'clear', choices: [] }]);
});

test('six narrow-band aircraft on one GDT keep their width, on channels that pass the assessment', async () => {
  const tracks = [0, 60, 120, 180, 240, 300].map((deg) =>
    aircraft(`a${deg}`, deg, { bandwidthMHz: undefined, points: [fix(at(deg, 15)), fix(at(deg + 3, 16))] }),
  );
  // The GDT states the channel and the width, and so cannot serve them on separate ones until it lets them go.
  const { result, after } = await planned({ stations: [{ ...GDT, frequencyGHz: 23.2, bandwidthMHz: 20 }], tracks });
  expect(after.stations).toEqual([GDT]);
  expect(after.tracks.map(({ bandwidthMHz }) => bandwidthMHz)).toEqual(Array(6).fill(20));
  expect(result.details.choices[0].cost).toBe('Costs no bandwidth.');
  for (const { rxFrequencyGHz } of after.tracks) {
    expect(Math.abs(rxFrequencyGHz - 23.1)).toBeLessThan(0.2001);
    // RR 5.149: 23.07 to 23.12 GHz.
    expect(Math.abs(rxFrequencyGHz - 23.095)).toBeGreaterThan(0.0349);
  }
  expect(await leastMarginDb(after)).toBeGreaterThanOrEqual(0);
  expect(layer(result, 'channel').map(({ properties }) => [properties.uplinkGHz, properties.downlinkGHz])).toEqual(
    after.tracks.map((track) => [track.rxFrequencyGHz, track.txFrequencyGHz]),
  );
});

test('a full-width uplink is narrowed to clear radio astronomy, and the cost and the reason say so', async () => {
  const scene = { stations: [GDT], tracks: [aircraft('a', 0, { bandwidthMHz: undefined })] };
  const { study, result, after } = await planned(scene);
  // 432 MHz would need a centre above 23.336 GHz, and 216 MHz one above 23.228 GHz.
  expect(after.tracks[0]).toMatchObject({ bandwidthMHz: 216, ...on(23.23, 26.45) });
  expect(result.details.choices[0].cost).toBe(
    'a loses 364 MHz of the uplink’s 580 MHz and 649 MHz of the downlink’s 865 MHz. The power density rises by up to 6.0 dB.',
  );
  const [{ record, sections }] = await engine.explain(study, 'plan', [at(0, 14)]);
  expect(record).toMatchObject({ id: 'a', uplinkGHz: 23.23, uplinkNowMHz: 580 });
  expect(sections[0].facts.find(({ code }) => code === 'channels.if-on').value).toMatch(
    /keep clear of 23.07.+23.12 GHz/,
  );
});

test('two aircraft in one beam clash, by what the assessment gives them on the farthest channels', async () => {
  const pair = (a, b) => [aircraft('a', 0, a), aircraft('b', 0, { ...b, points: [fix(at(0.5, 15))] })];
  const stations = [{ ...GDT, powerDbm: 48 }];
  const scene = { stations, tracks: [...pair(), aircraft('c', 180)] };
  const { result } = await planned(scene, { bandwidthsMHz: [80], stepMHz: 100 });
  expect([result.passes, result.details.outcome, result.details.choices]).toEqual([false, 'clash', []]);
  expect(rowsOf(result, 'links').map(({ state }) => state)).toEqual(['clash', 'clash', 'open']);
  const [{ kind, victim, missDb }, ...others] = rowsOf(result, 'clash');
  expect([kind, others]).toEqual(['interference', []]);
  const apartDb = await Promise.all(
    [pair(on(22.9, 25.8), on(23.3, 27.1)), pair(on(23.3, 25.8), on(22.9, 27.1))].map(
      async (tracks) => (await marginsDb({ stations, tracks }))[victim],
    ),
  );
  expect(missDb).toBeCloseTo(-Math.max(...apartDb), 0);
});

test('a plan takes the home administration’s preferential channels, and clashes if another’s leave no room', async () => {
  const scene = { administration: 'POL', stations: [GDT], tracks: [aircraft('a', 0, on(23.2, 26.45))] };
  const theirs = { administration: 'SVK', fromGHz: 26.4, toGHz: 26.5 };
  const preferential = [theirs, { administration: 'POL', fromGHz: 26.9, toGHz: 27.1 }];
  expect((await planned(scene, { preferential: [theirs] })).after.tracks[0].txFrequencyGHz).toBe(26.35);
  expect((await planned(scene, { preferential })).after.tracks[0]).toMatchObject(on(23.2, 26.95));
  const { result } = await planned(scene, { preferential: [{ ...theirs, fromGHz: 25.25, toGHz: 27.5 }] });
  expect(rowsOf(result, 'clash')).toMatchObject([{ kind: 'preferential', aircraft: 'a', missDb: null }]);
  await expect(planned({ ...scene, administration: undefined }, { preferential })).rejects.toMatchObject({
    path: ['administration'],
  });
});

test('a station that fails anyway blocks no plan, and gets the mission 10 dB under its criterion', async () => {
  const ear = hop('ear', at(90, 20), { role: 'receive', frequencyGHz: 23.2, gainDbi: 20 });
  const jammer = hop('jammer', at(90, 21), { role: 'transmit', frequencyGHz: 23.2, powerDbm: -10 });
  const scene = { stations: [GDT, ear, jammer], tracks: [aircraft('a', 0, on(23.2, 26.45))] };
  const { result, after } = await planned(scene);
  expect(noteOf(result, 'channels.criterion-used-up').concerns).toEqual([{ entry: 'ear' }]);
  const alone = (study) => marginsDb({ ...study, stations: study.stations.slice(0, 2) });
  expect((await alone(scene)).ear).toBeLessThan(10);
  expect((await alone(after)).ear).toBeGreaterThanOrEqual(10);
  const again = await engine.run(after, 'plan');
  expect([again.details.outcome, again.passes]).toEqual(['clear', undefined]);
});

test('a plan that misses the assessment by a hair is not offered', async () => {
  // The gases take less at 23.2 GHz than at 23.11, where the path is found, so the search expects too little.
  const ear = hop('ear', at(90, 25), { role: 'receive', frequencyGHz: 23.28 });
  const sceneOn = (uplinkGHz, inrDb) => ({
    stations: [GDT, { ...ear, criteria: [{ inrDb, timePercent: 20 }] }],
    tracks: [aircraft('a', 0, { role: 'receive', rxFrequencyGHz: uplinkGHz })],
  });
  const inrDb = -(await marginsDb(sceneOn(23.2, 0))).ear;
  const uplinkGHz = async (criterionDb) =>
    (await planned(sceneOn(23.11, criterionDb), { stepMHz: 100 })).after.tracks[0].rxFrequencyGHz;
  expect([await uplinkGHz(inrDb + 0.01), await uplinkGHz(inrDb - 0.01)]).toEqual([23.2, 23.0]);
});

test('a relay’s second terminal follows its aircraft, and an aircraft outside the mission stays where it is', async () => {
  const relay = aircraft('relay', 0, { relay: { txFrequencyGHz: 23.1, powerDbm: 10 } });
  const far = aircraft('far', 40, { servedBy: ['relay'], points: [fix(at(40, 40))] });
  const scene = { stations: [{ ...GDT, txFrequencyGHz: 23.28 }], tracks: [relay, far, aircraft('other', 200)] };
  const { after } = await planned(scene, { mission: ['relay', 'far'], stepMHz: 50 });
  expect(after.tracks[0].relay).toEqual({ powerDbm: 10 });
  expect(after.tracks[2]).toMatchObject({ bandwidthMHz: 80, ...on(23.28, 26.45) });
  expect(await leastMarginDb(after)).toBeGreaterThanOrEqual(0);
});

test('an aircraft is not clear while its second GDT sends to it in a protected band', async () => {
  const stations = [
    { ...GDT, txFrequencyGHz: 23.2 },
    { ...GDT, id: 'second', ...at(90, 30), txFrequencyGHz: 23.1 },
  ];
  const { result, after } = await planned({ stations, tracks: [aircraft('a', 0, { servedBy: ['gdt', 'second'] })] });
  expect(result.verdict).toMatch(/^The uplink of a must keep clear of 23.07.+ retunes 1 of 1 link/);
  expect([...after.stations.map((one) => one.txFrequencyGHz), after.tracks[0].rxFrequencyGHz]).toEqual([
    undefined,
    undefined,
    23.2,
  ]);
});

test('a centre that the GDT’s type states is held, and the result says so', async () => {
  const types = [{ id: 'ours', base: GDT.type, txFrequencyGHz: 23.1 }];
  const { result } = await planned({ types, stations: [{ ...GDT, type: 'ours' }], tracks: [aircraft('a', 0)] });
  expect(noteOf(result, 'channels.centre-held')).toBeDefined();
  expect(rowsOf(result, 'clash')).toMatchObject([{ kind: 'protected-band' }]);
});

test.each([
  ['no link', { servedBy: undefined }, {}, /needs a link/],
  ['an aircraft with no server', { servedBy: undefined }, { mission: ['a'] }, /"a" has no link/],
  ['a least width above all', {}, { minBandwidthMHz: 100 }, /widest is 80 MHz/],
  ['too fine a raster', {}, { stepMHz: 1 }, /at least 2.8 MHz/],
])('%s is refused, with what to do', async (_, changes, request, message) => {
  await expect(planned({ stations: [GDT], tracks: [aircraft('a', 0, changes)] }, request)).rejects.toThrow(message);
});
