import { expect, test } from 'vitest';
import { LinkBudget } from '../../radio/link/budget.ts';
import { lastTrue } from '../../radio/search.ts';
import { joiningRay } from '../../radio/slant/absorption.ts';
import { resolveTerminal } from '../../study/terminal.ts';

// The expected ranges come from an independent layered ray trace (P.676-12 Annex 1) over a smooth sea.
const ALTITUDES_M = [3000, 6000, 12_000, 20_000];
const CLEAR = { fadeMarginDb: 0, waterVapourGm3: 7.5 };

function expectRanges(system, way, { ground = {}, air = {}, serverM = undefined }, expectedKm) {
  const budget = new LinkBudget(
    CLEAR,
    resolveTerminal({}, { type: `m2114-s${system}-ground`, gainDbi: 46, ...ground }),
    resolveTerminal({}, { type: `m2114-s${system}-air`, ...air }),
  );
  for (const [i, aircraftM] of ALTITUDES_M.entries()) {
    const leg = {
      azimuthDeg: 0,
      backAzimuthDeg: 180,
      serverM: serverM ?? aircraftM,
      aircraftM,
      fresnelClearance: Infinity,
    };
    const closes = (rangeKm) =>
      joiningRay({ frequencyGHz: 23 }, leg.serverM, aircraftM, rangeKm).lowestM >= 0 &&
      budget.at({ ...leg, rangeKm })[way].marginDb >= 0;
    expect(Math.abs(lastTrue(closes, 1, 1400, 0.05) / expectedKm[i] - 1), `at ${aircraftM} m`).toBeLessThan(0.01);
  }
}

test.each([
  [1, 'uplink', 46, [243, 331, 438, 548]],
  [1, 'downlink', 46, [243, 334, 458, 579]],
  [1, 'uplink', 36, [223, 283, 383, 486]],
  [1, 'downlink', 36, [243, 306, 401, 497]],
  [2, 'uplink', 46, [243, 334, 457, 568]],
  [2, 'downlink', 46, [243, 334, 458, 578]],
  [2, 'uplink', 33, [228, 289, 390, 494]],
  [2, 'downlink', 33, [221, 278, 365, 454]],
])('the System %i %s reaches as far as it should from a 10 m mast with %i dBi', (system, way, gainDbi, expectedKm) => {
  expectRanges(system, way, { ground: { gainDbi }, serverM: 10 }, expectedKm);
});

test.each([
  [1, 30, 27, [186, 239, 327, 420], [226, 283, 372, 462]],
  [2, 20, 20, [163, 209, 287, 369], [173, 217, 283, 346]],
])('System %i reaches as far as it should at its lowest powers', (system, groundDbm, airDbm, upKm, downKm) => {
  const ends = { ground: { powerDbm: groundDbm }, air: { powerDbm: airDbm }, serverM: 10 };
  expectRanges(system, 'uplink', ends, upKm);
  expectRanges(system, 'downlink', ends, downKm);
});

test.each([
  [1, [297, 368, 481, 594], [338, 411, 520, 631]],
  [2, [313, 385, 499, 613], [333, 406, 516, 626]],
])('System %i reaches as far as it should from a 1 km peak', (system, upKm, downKm) => {
  expectRanges(system, 'uplink', { serverM: 1000 }, upKm);
  expectRanges(system, 'downlink', { serverM: 1000 }, downKm);
});

test.each([
  [1, [293, 451, 709, 961], [315, 465, 700, 932]],
  [2, [315, 475, 731, 982], [309, 459, 692, 922]],
])('System %i reaches as far as it should from air to air, past 900 km at 20 km', (system, upKm, downKm) => {
  expectRanges(system, 'uplink', { ground: { gainDbi: 33 } }, upKm);
  expectRanges(system, 'downlink', { ground: { gainDbi: 33 } }, downKm);
});
