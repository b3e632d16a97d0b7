import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastLossBehindDb, leastLossDb } from '../../radio/p452/bound.ts';
import { p452 } from '../../radio/p452/plain.ts';
import { boundMarginsDb, boundTrials, CLIMATE, evenSteps, inputAt, radialOf } from '../support/p452.ts';

const CASES = [0.001, 0.3, 1, 20, 50].flatMap((timePercent) =>
  [0.1, 2, 26, 50].map((frequencyGHz) => ({ frequencyGHz, timePercent })),
);

function marginsDb(cases, radial, txHeightM, rxHeightM) {
  const settings = { climate: CLIMATE, polarization: 'vertical', cases };
  return boundMarginsDb({ settings, walks: [{ radial, txHeightM, stops: [{ share: 1, rxHeightM, gainSumDbi: 0 }] }] });
}

test('no random path has a loss below the bound', () => {
  const holds = (trial) => boundMarginsDb(trial).every((marginDb) => marginDb >= 0);
  fc.assert(fc.property(boundTrials, holds), { seed: 452, numRuns: 200 });
});

test.each([5, 60, 250, 700])('antennas just behind cliff edges, %i km apart, do not beat the bound', (lengthKm) => {
  const distancesKm = [0, 0.015, ...evenSteps(4 * lengthKm, 0.25).slice(1), lengthKm - 0.015, lengthKm];
  for (const cliffM of [5, 40, 600]) {
    for (const [zone, lat] of [
      [3, -3],
      [2, 72],
    ]) {
      const onCliff = (km) => km < 0.1 || km > lengthKm - 0.1;
      const radial = radialOf(distancesKm, (km) => ({ heightM: onCliff(km) ? cliffM : 0, zone }), lat);
      expect(Math.min(...marginsDb(CASES, radial, 0.01, 0.01))).toBeGreaterThanOrEqual(0);
    }
  }
});

test.each([0.005, 20])('a clear path inland comes within 0.05 dB of the bound at %f % of the time', (timePercent) => {
  const radial = radialOf(evenSteps(601, 0.25), () => ({ heightM: 0 }), 72);
  const [marginDb] = marginsDb([{ frequencyGHz: 26, timePercent }], radial, 1000, 1000);
  expect(marginDb).toBeGreaterThanOrEqual(0);
  expect(marginDb).toBeLessThan(0.05);
});

test('the bound never falls with distance, and heights only raise it', () => {
  for (const which of CASES) {
    let last = { anyDb: -Infinity, knownDb: -Infinity };
    for (let km = 0.01; km < 1500; km *= 1.05) {
      const anyDb = leastLossDb(which, CLIMATE, km);
      const knownDb = leastLossDb(which, CLIMATE, km, undefined, { txM: 60, rxM: 300, lowestM: 0 });
      expect(anyDb).toBeGreaterThan(last.anyDb);
      expect(knownDb).toBeGreaterThan(last.knownDb);
      expect(knownDb).toBeGreaterThanOrEqual(anyDb - 1e-9);
      last = { anyDb, knownDb };
    }
    if (which.frequencyGHz === 26) expect(last.knownDb).toBeGreaterThan(last.anyDb + 10);
  }
});

test('more gain never lowers the bound on the coupling', () => {
  const couplingDb = (gainDbi) => gainDbi - leastLossDb({ frequencyGHz: 26, timePercent: 20 }, CLIMATE, 1400, gainDbi);
  for (let gainDbi = -20; gainDbi < 160; gainDbi++)
    expect(couplingDb(gainDbi + 1)).toBeGreaterThan(couplingDb(gainDbi));
});

test('the bound follows a climate that is changed in place', () => {
  const which = { frequencyGHz: 23, timePercent: 50 };
  const climate = { ...CLIMATE };
  const beforeDb = leastLossDb(which, climate, 100);
  climate.pressureHpa = 600;
  expect(Math.abs(leastLossDb(which, climate, 100) - beforeDb)).toBeGreaterThan(1);
});

test('the bound holds at sea at 300 MHz, where damper air absorbs less', () => {
  const radial = radialOf(evenSteps(401, 0.25), () => ({ heightM: 0, zone: 3 }));
  const [marginDb] = marginsDb([{ frequencyGHz: 0.3, timePercent: 0.01 }], radial, 1000, 1000);
  expect(marginDb).toBeGreaterThanOrEqual(0);
});

test('no random path has a loss below the bound from a few of its points', () => {
  let hidden = 0;
  const holds = ({ settings, walks: [{ radial, txHeightM, stops }] }) => {
    const k = radial.count - 1;
    const kept = Array.from({ length: k - 1 }, (_, i) => i + 1).filter((i) => i <= 3 || i >= k - 3 || i % 17 === 0);
    // Inland, or at sea wherever it is looked at: a stretch of water that no point meets is not allowed for.
    radial.zone.fill(radial.zone[0]);
    const columns = ['distanceKm', 'heightM', 'zone', 'lat'].map((name) => [name, kept.map((i) => radial[name][i])]);
    const points = { ...Object.fromEntries(columns), count: kept.length };
    return settings.cases.every((which) => {
      const { lossDb, dtot, hts, hrs } = p452(inputAt(settings, which, radial, txHeightM, { ...stops[0], k }));
      const path = { points, lengthKm: dtot, txM: hts, rxM: hrs };
      const boundsDb = k > 6 && leastLossBehindDb(path, which.frequencyGHz, [which.timePercent], settings.climate);
      if (boundsDb) hidden++;
      return !boundsDb || boundsDb[0] <= lossDb;
    });
  };
  fc.assert(fc.property(boundTrials, holds), { seed: 453, numRuns: 300 });
  expect(hidden).toBeGreaterThan(100);
});
