import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { knifeEdgeLossDb } from '../../radio/knife-edge.ts';
import { p452 } from '../../radio/p452/plain.ts';
import { coastDistancesKm } from '../../radio/p452/zones.ts';
import { CLIMATE } from '../support/p452.ts';

const PROFILE = { distanceKm: [0, 1, 2, 3], heightM: [0, 5, 5, 0], zone: ['A2', 'A2', 'A1', 'B'] };
const INPUT = {
  ...CLIMATE,
  ...{ frequencyGHz: 26, timePercent: 1, txHeightM: 10, rxHeightM: 10, midLatitudeDeg: 50, polarization: 'vertical' },
  ...{ txGainDbi: 0, rxGainDbi: 0, txCoastKm: 2.5, rxCoastKm: 0, profile: PROFILE },
};
const withProfile = (changes) => ({ ...INPUT, profile: { ...PROFILE, ...changes } });

test.each([
  ['frequencyGHz: 60 is outside 0.1 to 50 GHz', { ...INPUT, frequencyGHz: 60 }],
  ['timePercent: 60 is outside 0.001 to 50 %', { ...INPUT, timePercent: 60 }],
  ['txHeightM: 0 is outside 0.001 to 20000 m', { ...INPUT, txHeightM: 0 }],
  ['midLatitudeDeg: 95 is outside -90 to 90', { ...INPUT, midLatitudeDeg: 95 }],
  ['deltaN: 157 is outside', { ...INPUT, deltaN: 157 }],
  ['temperatureC: 288 is outside', { ...INPUT, temperatureC: 288 }],
  ['n0: missing', { ...INPUT, n0: undefined }],
  ['frequencyGHz: must be a number from 0.1 to 50 GHz, not "26"', { ...INPUT, frequencyGHz: '26' }],
  ['rxGainDbi: must be a number', { ...INPUT, rxGainDbi: Number.NaN }],
  ['polarization: must be "horizontal" or "vertical", not "circular"', { ...INPUT, polarization: 'circular' }],
  ['must be an object, not null', null],
  ['must be an object, not a list', []],
  ['profile: missing', { ...INPUT, profile: undefined }],
  ['needs at least 4 points, and there are 3', withProfile({ distanceKm: [0, 1, 2] })],
  ['profile.distanceKm[0]: must be 0', withProfile({ distanceKm: [1, 2, 3, 4] })],
  ['profile.distanceKm[2]: 1 follows 1', withProfile({ distanceKm: [0, 1, 1, 3] })],
  ['profile.distanceKm[3]: 30000 is outside 0 to 10000 km', withProfile({ distanceKm: [0, 1000, 2000, 30_000] })],
  ['profile.heightM: has 3 entries, but distanceKm has 4', withProfile({ heightM: [0, 0, 0] })],
  ['profile.heightM[1]: -32768 is outside', withProfile({ heightM: [0, -32768, 0, 0] })],
  ['profile.heightM[2]: must be a number', withProfile({ heightM: [0, 0, null, 0] })],
  ['profile.clutterM[0]: -1 is outside', withProfile({ clutterM: [-1, 0, 0, 0] })],
  ['profile.clutter: unknown field. Did you mean clutterM?', withProfile({ clutter: [0, 9, 9, 0] })],
  ['profile.zone: must be a list', withProfile({ zone: 'A2' })],
  ['profile.zone[3]: must be "A1"', withProfile({ zone: ['A2', 'A2', 'A2', 'toString'] })],
])('P.452 refuses bad input: %s', (message, input) => {
  expect(() => p452(input)).toThrow(InputError);
  expect(() => p452(input)).toThrow(message);
});

test('every input that P.452 accepts gives finite terms, even at the ends of its ranges', () => {
  const oneOf = fc.constantFrom;
  const point = fc.record({
    stepKm: oneOf(2e-9, 0.001, 0.09, 30, 1400),
    heightM: oneOf(-1000, 0, 1, 9000),
    clutterM: oneOf(0, 1000),
    zone: oneOf('A1', 'A2', 'B'),
  });
  const extremes = fc.record({
    frequencyGHz: oneOf(0.1, 22.235, 50),
    timePercent: oneOf(0.001, 10, 50),
    txHeightM: oneOf(0.001, 10, 20_000),
    rxHeightM: oneOf(0.001, 10, 20_000),
    midLatitudeDeg: oneOf(-90, 0, 70),
    txGainDbi: oneOf(-300, 100),
    deltaN: oneOf(0, 45, 156.9),
    polarization: oneOf('horizontal', 'vertical'),
  });
  const allFinite = (fields, points) => {
    let km = 0;
    const distanceKm = points.map(({ stepKm }, i) => (km += i === 0 ? 0 : stepKm));
    const [heightM, clutterM, zone] = ['heightM', 'clutterM', 'zone'].map((name) => points.map((each) => each[name]));
    const { path, ...terms } = p452({ ...INPUT, ...fields, profile: { distanceKm, heightM, clutterM, zone } });
    expect(Object.entries(terms).filter(([, value]) => !Number.isFinite(value))).toEqual([]);
  };
  fc.assert(fc.property(extremes, fc.array(point, { minLength: 4, maxLength: 8 }), allFinite), {
    seed: 1,
    numRuns: 3000,
  });
});

test('a profile without clutter is one with none', () => {
  expect(p452(INPUT)).toEqual(p452(withProfile({ clutterM: [0, 0, 0, 0] })));
});

test.each([
  [[2, 2, 2, 2, 2], 500, 500],
  [[3, 3, 3, 3, 3], 0, 0],
  [[2, 1, 3, 3, 1], 2, 2],
  [[3, 1, 3, 1, 2], 0, 5.5],
  [[1, 2, 2, 2, 3], 8, 0],
])('with the zones %j the coasts lie half-way between points', (zone, txCoastKm, rxCoastKm) => {
  expect(coastDistancesKm({ count: 5, distanceKm: [0, 1, 3, 6, 10, 99], zone })).toEqual({ txCoastKm, rxCoastKm });
});

test('a knife edge takes 6 dB at grazing, nothing when clear, and 13 + 20 lg ν in deep shadow', () => {
  expect(knifeEdgeLossDb(0)).toBeCloseTo(6.03, 2);
  expect(knifeEdgeLossDb(-0.78)).toBe(0);
  expect(knifeEdgeLossDb(1000)).toBeCloseTo(72.92, 2);
});
