import fc from 'fast-check';
import { expect, test } from 'vitest';
import { p452 } from '../../radio/p452/plain.ts';
import { P452Sweep } from '../../radio/p452/radial.ts';
import { CLIMATE, evenSteps, inputAt, oneMoveErrors, radialOf, sweepErrors, sweepTrials } from '../support/p452.ts';

const SETTINGS = {
  climate: CLIMATE,
  polarization: 'vertical',
  cases: [
    { frequencyGHz: 26, timePercent: 0.005 },
    { frequencyGHz: 26, timePercent: 20 },
    { frequencyGHz: 0.4, timePercent: 1 },
  ],
};

function expectAgreement(trial) {
  for (const errors of [sweepErrors(trial), oneMoveErrors(trial)]) {
    expect(errors.lossDb).toBeLessThan(0.01);
    expect(errors.elevationDeg).toBeLessThan(1e-7);
    expect(errors.wrongSight).toBe(0);
  }
}

const everyPoint = (radial, txHeightM, rxHeightM) => ({
  radial,
  txHeightM,
  stops: Array.from({ length: radial.count - 3 }, (_, i) => ({ k: i + 3, rxHeightM })),
});

test('the sweep is within 0.01 dB of the plain form on any ground, spacing, climate and order of receivers', () => {
  fc.assert(fc.property(sweepTrials, expectAgreement), { seed: 452, numRuns: 400 });
});

test.each([
  ['the open sea', () => ({ heightM: 0, zone: 3 })],
  ['a smooth plain that the ray grazes', (km) => ({ heightM: 100 + 0.4 * Math.sin(km) })],
  ['a dome', (km) => ({ heightM: 200 - 0.05 * (km - 40) ** 2 })],
  ['a bowl that cancels the curve of the Earth', (km) => ({ heightM: 0.056 * km * km })],
  ['a strait between low coasts', (km) => (km < 2 || km > 60 ? { heightM: 4, zone: 1 } : { heightM: 0, zone: 3 })],
  ['a ridge one point wide', (_, i) => ({ heightM: i === 60 ? 180 : 100 })],
])('the sweep follows the plain form at every point over %s', (_, groundAt) => {
  const radial = radialOf(evenSteps(320, 0.25), groundAt);
  expectAgreement({ settings: SETTINGS, walks: [everyPoint(radial, 10, 30)] });
});

test('radials with the same steps but other coasts do not inherit terms from each other', () => {
  const coastAt = (coastKm) => radialOf(evenSteps(100, 1), (km) => ({ heightM: 0, zone: km < coastKm ? 2 : 3 }));
  expectAgreement({ settings: SETTINGS, walks: [200, 3, 40, 200].map((km) => everyPoint(coastAt(km), 10, 30)) });
});

test('two sweeps that take turns each keep to their own radial', () => {
  const radials = [3, 7].map((waves) =>
    radialOf(evenSteps(200, 0.2), (km) => ({ heightM: 90 * Math.sin(km / waves) })),
  );
  const sweeps = radials.map(() => new P452Sweep(SETTINGS));
  for (const [i, sweep] of sweeps.entries()) sweep.start(radials[i], 10);
  for (const k of [20, 90, 199]) {
    for (const sweep of sweeps) sweep.moveTo(k, 30);
    for (const [i, sweep] of sweeps.entries()) {
      const plain = p452(inputAt(SETTINGS, SETTINGS.cases[1], radials[i], 10, { k, rxHeightM: 30 }));
      expect(Math.abs(sweep.lossDb(1, 0) - plain.lossDb)).toBeLessThan(0.01);
    }
  }
});

test('a sweep refuses to move backwards, too near, or off its radial', () => {
  const sweep = new P452Sweep(SETTINGS);
  sweep.start(
    radialOf(evenSteps(20, 0.1), () => ({ heightM: 0 })),
    10,
  );
  expect(() => sweep.moveTo(2, 10)).toThrow(RangeError);
  sweep.moveTo(10, 10);
  for (const k of [9, 20, Number.NaN]) expect(() => sweep.moveTo(k, 10)).toThrow(RangeError);
});

test('a sweep refuses a case outside the model, with the range', () => {
  const cases = [{ frequencyGHz: 26, timePercent: 60 }];
  expect(() => new P452Sweep({ ...SETTINGS, cases })).toThrow('timePercent: 60 is outside 0.001 to 50 %');
});
