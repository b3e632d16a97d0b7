import { beforeAll, expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { destination } from '../../common/geo.ts';
import { HILLS, hillsM, limitsFigures } from '../support/aggregate.ts';
import { engineOn, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const at = (azimuthDeg, distanceKm) => destination(HILLS, azimuthDeg, distanceKm);
const tile = [{ south: 49, west: 19 }];
let [plain, hills] = [];

beforeAll(() => {
  plain = engineOn([writeTiles(tile, () => 200, { side: 121 })]);
  hills = engineOn([writeTiles(tile, hillsM, { side: 401 })]);
});

const gdt = { id: 'gdt', type: 'm2114-s2-ground', ...HILLS };
const ear = (id, place, changes) => ({
  id,
  type: 'fixed-link',
  role: 'receive',
  frequencyGHz: 23.025,
  ...place,
  ...changes,
});
const away = (azimuthDeg) => ({ pointing: { azimuthDeg, elevationDeg: 0 } });
const limiting = (stations, more = [], parts = {}) =>
  studyOf({
    stations,
    ...parts,
    analyses: [
      { id: 'limits', kind: 'limits', source: 'gdt', radiusKm: 15 },
      { id: 'sum', kind: 'assessment' },
      ...more,
    ],
  });

async function expectTight(engine, study, titles) {
  const { before, choices, result } = await limitsFigures(engine, study, 'limits');
  expect(before).toBeLessThan(0);
  expect(choices.map(({ title }) => title)).toEqual(titles);
  for (const { applied, relaxed, title } of choices) {
    expect(applied, title).toBeGreaterThanOrEqual(0);
    if (!title.startsWith('Move')) expect(relaxed, title).toBeLessThan(0);
  }
  return result;
}

test('with its limits applied a station passes the assessment, and with them relaxed by 1 dB it fails', async () => {
  const study = limiting([{ ...gdt, powerDbm: 30 }, ear('a', at(2, 9), away(2)), ear('b', at(120, 14), away(150))]);
  const result = await expectTight(plain, study, [
    'Limit the power by azimuth',
    'Raise the beam by azimuth',
    expect.stringMatching(/^Move to/),
  ]);
  const [power, elevation] = result.details.choices;
  expect(power.conditions[0]).toMatch(/^With the beam between \d+° and \d+°, the power is at most [\d.]+ dBm\.$/);
  // The station is free to the south-west, and the raised beam loses the far aircraft elsewhere.
  const [north, southWest] = await plain.explain(study, 'limits', [at(2, 5), at(240, 5)]);
  expect([north.record.protects, southWest.record.maxPowerDbm]).toEqual(['a', null]);
  expect(elevation.coverageLostShare).toBeGreaterThan(0.02);
  expect(elevation.coverageLostShare).toBeLessThan(0.6);
});

test('limits leave room for the other interferers, and hold behind hills', async () => {
  const victim = ear('a', at(60, 12), { criteria: [{ inrDb: -10, timePercent: 20 }] });
  const other = {
    id: 'other',
    type: 'isotropic',
    role: 'transmit',
    frequencyGHz: 23.025,
    bandwidthMHz: 56,
    heightM: 400,
    ...at(60, 11),
  };
  const alone = limiting([victim, { ...other, powerDbm: 0 }, { ...gdt, role: 'receive', frequencyGHz: 27.4 }]);
  const [{ record }] = await hills.explain(alone, 'sum', [victim]);
  // The other interferer is set to take three quarters of the criterion.
  const study = limiting([gdt, victim, { ...other, powerDbm: record.marginDb - 1.25 }]);
  const { before, choices } = await limitsFigures(hills, study, 'limits');
  expect(before).toBeLessThan(0);
  expect(choices[0].applied).toBeGreaterThanOrEqual(0);
  expect(choices[0].relaxed).toBeLessThan(0);
});

test('a station with a fixed pointing is given one power, and keeps the limits that it has', async () => {
  const study = limiting([{ ...gdt, ...away(90) }, ear('a', at(95, 9), away(95))]);
  await expectTight(plain, study, ['Lower the power', expect.stringMatching(/^Move to/)]);
  const own = { fromDeg: 200, toDeg: 210, minElevationDeg: 7 };
  const { details } = await plain.run(limiting([{ ...gdt, limits: [own] }, ear('a', at(95, 9), away(95))]), 'limits');
  expect(details.choices[0].change.limits).toContainEqual(own);
});

test('limits meet a border trigger, which no channel can', async () => {
  const box = (south, north) => ({
    type: 'Polygon',
    coordinates: [
      [
        [19, south],
        [20, south],
        [20, north],
        [19, north],
        [19, south],
      ],
    ],
  });
  const borders = [
    { id: 'HOM', geometry: box(49.4, 50) },
    { id: 'NBR', geometry: box(49, 49.4) },
  ];
  const trigger = {
    id: 'pfd',
    kind: 'trigger',
    source: 'gdt',
    administrations: ['NBR'],
    radiusKm: 15,
    levelDbwM2: -70,
  };
  const study = limiting([gdt], [trigger], { borders, administration: 'HOM' });
  const result = await expectTight(plain, study, ['Limit the power by azimuth', 'Raise the beam by azimuth']);
  expect(noteOf(result, 'limits.no-clear-channel').values.protects.values).toMatchObject({
    trigger: { entry: 'pfd' },
    country: { country: 'NBR' },
  });
});

test('limits say when a trigger had no border within its radius', async () => {
  const trigger = { id: 'pfd', kind: 'trigger', source: 'gdt', administrations: ['DEU'], radiusKm: 5 };
  const { warnings, summary } = await plain.run(limiting([gdt], [trigger]), 'limits');
  expect(warnings.join()).toMatch(/No border of Germany lies within 5 km/);
  expect(summary[0].value).toBe('it needs no limit, with a trigger checked only within 5 km');
});

test('a clear channel says whether the station’s own aircraft was assessed on it', async () => {
  const { lat, lon } = at(90, 10);
  const tracks = [{ id: 'air', type: 'm2114-s2-air', servedBy: ['gdt'], points: [[lon, lat, 3000]] }];
  const result = await plain.run(limiting([gdt, ear('a', at(0, 20), away(0))], [], { tracks }), 'limits');
  const clear = result.tables.find(({ id }) => id === 'channels').rows.filter(({ verdict }) => verdict === 'clear');
  const offeredGHz = result.details.choices.at(-1).change.txFrequencyGHz;
  expect(clear.length).toBeGreaterThan(1);
  for (const { frequencyGHz, ownAircraft } of clear)
    expect(ownAircraft).toBe(frequencyGHz === offeredGHz ? 'unharmed' : 'not assessed');
  expect(result.summary[1].note).toMatch(/own aircraft may meet other interferers/);
});

test('where the side lobes alone are too strong, the result says so and by how much', async () => {
  const study = limiting([gdt, ear('a', at(0, 2), away(180))]);
  const result = await expectTight(plain, study, [
    'Limit the power by azimuth',
    'Lower the power, and raise the beam by azimuth',
  ]);
  expect(noteOf(result, 'limits.no-clear-channel').values.excess.value).toBeGreaterThan(0);
  expect(noteOf(result, 'limits.raising-not-enough').values.excess.value).toBeGreaterThan(0);
  expect(noteOf(result, 'limits.below-type-power').values.least.value).toBe(20);
});

test('a station that disturbs no one needs no limit', async () => {
  const result = await plain.run(limiting([{ ...gdt, powerDbm: -20 }, ear('a', at(0, 20), away(0))]), 'limits');
  expect(result.details.choices).toEqual([]);
  expect(result.summary.map(({ value }) => value)).toEqual(['it needs no limit', '22.55–23.5']);
});

test('a victim that fails without the station is named', async () => {
  const loud = { id: 'loud', type: 'isotropic', frequencyGHz: 23.025, ...at(0, 10) };
  const result = await plain.run(limiting([gdt, loud, ear('a', at(0, 9), away(0))]), 'limits');
  expect(noteOf(result, 'sum.criterion-used-up').concerns).toEqual([{ entry: 'a' }]);
});

test('a source that does not transmit is refused', async () => {
  await expect(plain.run(limiting([{ ...gdt, role: 'receive' }]), 'limits')).rejects.toThrow(InputError);
});
