// What a result tells its reader to do must work when it is done.
import { expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { analysisTitle } from '../../study/names.ts';
import { engineOn, noteOf, studyOf } from '../support/analysis.ts';
import { tleOf } from '../support/element-sets.ts';
import { disc, expectWithin, PLAIN, SEA, statisticsOf } from '../support/statistics.ts';

const FREE = { model: 'free-space' };
const hears = (more) => ({ id: 'victim', ...PLAIN, role: 'receive', ...SEA, ...more });
const town = (more) => ({
  stations: [hears()],
  deployments: [{ id: 'town', type: 'imt-base', frequencyGHz: 26, count: 50, geometry: disc(SEA, 1), ...more }],
});
const points = [SEA, destination(SEA, 90, 100)].map(({ lat, lon }) => [lon, lat, 3000]);
/** It is in the air for an hour. */
const flown = (orbit, startTime) => ({
  tracks: [{ id: 'flight', ...PLAIN, role: 'transmit', points, speedKmh: 100, startTime }],
  satellites: [{ id: 'victim', ...PLAIN, role: 'receive', orbit }],
});

test('the cut in power that IMT is given passes, and moves every level by its amount', async () => {
  const request = { ...FREE, trials: 500 };
  const before = await statisticsOf(town(), request);
  const { verdict, powerCutDb } = before.victim;
  expect([verdict, noteOf(before.result, 'deployment.imt-power').concerns[0].field]).toEqual(['fails', 'powerCutDb']);
  const after = await statisticsOf(town({ powerCutDb }), request);
  expect(after.victim.verdict).toBe('passes');
  for (const percent of [50, 1]) expectWithin(before.at(percent).inrDb - after.at(percent).inrDb, powerCutDb, 0.002);
  expect((await statisticsOf(town({ powerCutDb: powerCutDb - 0.1 }), request)).victim.verdict).not.toBe('passes');
});

test('a failure with no upper end says why it has no cut, and no separation', async () => {
  const { result, victim } = await statisticsOf(town(), { ...FREE, trials: 10, findSeparation: true });
  expect(victim).toMatchObject({ verdict: 'fails', powerCutDb: null, separationKm: null });
  expect(noteOf(result, 'statistics.no-cut')).toBeDefined();
  expect(noteOf(result, 'statistics.no-separation').values.cause).toBe('length');
});

test('trials that are asked for are run, also where an element set would keep a dated flight to 30 days', async () => {
  const parts = flown({ tle: tleOf() }, '2025-03-21T09:00Z');
  expect((await statisticsOf(parts, FREE)).victim).toMatchObject({ days: 30, trials: 30 * 12 });
  expect((await statisticsOf(parts, { ...FREE, trials: 1199 })).victim).toMatchObject({ days: 100, trials: 1200 });
});

test.each([
  ['sun-synchronous', { altitudeKm: 700, inclinationDeg: 98.19 }, '2025-03-21T09:00Z', true],
  ['sun-synchronous, with a flight at any hour', { altitudeKm: 700, inclinationDeg: 98.19 }, undefined, false],
  // Its plane turns by 5° a day against the Sun.
  ['inclined', { altitudeKm: 700, inclinationDeg: 51.6 }, '2025-03-21T09:00Z', false],
  ['geostationary', { longitudeDeg: SEA.lon }, '2025-03-21T09:00Z', false],
])('whether the hour of a flight decides is told for an orbit that is %s', async (_, orbit, startTime, decides) => {
  const { result } = await statisticsOf(flown(orbit, startTime), { ...FREE, days: 60 });
  expect(noteOf(result, 'statistics.same-hour') !== undefined).toBe(decides);
  expect(noteOf(result, 'statistics.no-date') !== undefined).toBe(startTime === undefined);
});

test.each([
  ['statistics.very-high', flown({ altitudeKm: 824_000, inclinationDeg: 98 })],
  ['statistics.nothing-arrives', flown({ longitudeDeg: SEA.lon + 180 })],
  ['terminal.outside-tuning', town({ frequencyGHz: undefined, bandGHz: [23.6, 26] })],
])('a likely slip gets the note %s', async (code, parts) => {
  expect(noteOf((await statisticsOf(parts, { ...FREE, trials: 20 })).result, code)).toBeDefined();
  for (const sound of [flown({ longitudeDeg: SEA.lon }), town({ frequencyGHz: undefined, bandGHz: [25, 26] })])
    expect(noteOf((await statisticsOf(sound, { ...FREE, trials: 20 })).result, code)).toBeUndefined();
});

test('a result names its ends, and lists what it rests on', async () => {
  const request = { ...FREE, trials: 20, victims: ['victim'], interferers: ['town'] };
  const { result } = await statisticsOf(town({ powerCutDb: 3 }), request);
  expect(ENGLISH.text(analysisTitle({ id: 'odds', kind: 'statistics', ...request }))).toBe('Statistics: town → victim');
  expect(result.tables.find(({ id }) => id === 'inputs').rows).toMatchObject([
    { id: 'victim', role: 'victim', frequencyGHz: 26, powerDbm: null },
    { id: 'town', role: 'interferer', where: '50 stations over 3.1 km², 20 % active; cut by 3 dB' },
  ]);
});

test('an assessment says that a dish which follows a satellite has its worst pointing', async () => {
  const stations = [
    { id: 'dish', type: 'earth-exploration', partner: 'it', ...SEA },
    { id: 'source', ...PLAIN, role: 'transmit', ...destination(SEA, 0, 5) },
  ];
  const satellites = [{ id: 'it', type: 'earth-exploration-satellite' }];
  const study = studyOf({ stations, satellites, analyses: [{ id: 'sum', kind: 'assessment' }] });
  const { concerns } = noteOf(await engineOn().run(study, 'sum'), 'sum.follows-satellite');
  expect(concerns).toEqual([{ entry: 'dish', field: 'partner' }]);
});
