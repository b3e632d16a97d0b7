import { expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { apparentElevationDeg, fastElevationDeg } from '../../radio/p528/elevation.ts';
import { FastLoss } from '../../radio/p528/fast.ts';
import { p528 } from '../../radio/p528/plain.ts';
import { shielding, smoothLoss } from '../../radio/p528/shielded.ts';
import { seeded } from '../support/analysis.ts';
import { worstOf } from '../support/p528.ts';

const INPUT = {
  ...{ frequencyGHz: 26, timePercent: 10, distanceKm: 300 },
  ...{ lowHeightM: 10, highHeightM: 9000, polarization: 'horizontal' },
};

test.each([
  [{ frequencyGHz: 31 }, /frequencyGHz: 31 is outside 0.1 to 30 GHz/],
  [{ timePercent: 0.5 }, /timePercent: 0.5 is outside 1 to 99 %/],
  [{ distanceKm: -1 }, /distanceKm: -1 is outside/],
  [{ distanceKm: '300' }, /distanceKm: "300" is not a number/],
  [{ lowHeightM: 1 }, /lowHeightM: 1 is outside 1.5 to 20000 m/],
  [{ highHeightM: undefined }, /highHeightM: is missing/],
  [{ highHeightM: Number.NaN }, /highHeightM: NaN is outside/],
  [{ lowHeightM: 9500 }, /Swap them/],
  [{ polarization: 'circular' }, /work out both/],
  [{ waterVaporGm3: 3 }, /Did you mean waterVapourGm3/],
  [{ distanceKm: 0, highHeightM: 10 }, /no path/],
])('P.528 refuses %o', (change, message) => {
  expect(() => p528({ ...INPUT, ...change })).toThrow(InputError);
  expect(() => p528({ ...INPUT, ...change })).toThrow(message);
});

test.each([[null], [[]], [7]])('P.528 refuses the input %j', (input) => {
  expect(() => p528(input)).toThrow(/must be an object/);
});

function shieldedLoss(airCase, path) {
  const smooth = smoothLoss(airCase, path.stationM, path.aircraftM, path.distanceKm).result;
  const shielded = shielding(airCase, { ...path, latitudeDeg: 50 }, smooth);
  return { smooth, shielded, lossDb: shielded ? Math.min(shielded.smoothPathDb, shielded.edgePathDb) : smooth.lossDb };
}

test.each([
  [150, 10, 166.9, 166.9],
  [250, 10, 179.7, 221.0],
  [250, 1, 176.1, 217.4],
  [400, 10, 247.6, 247.6],
])('behind a 600 m edge, at %i km and %i %, %f dB becomes %f dB', (distanceKm, timePercent, smoothDb, expectedDb) => {
  const airCase = { frequencyGHz: 25, timePercent, polarization: 'horizontal', waterVapourGm3: 7.5 };
  const edge = { distanceKm: 20, heightM: 600 };
  const { smooth, lossDb } = shieldedLoss(airCase, { stationM: 10, aircraftM: 6000, distanceKm, edge });
  expect(smooth.lossDb).toBeCloseTo(smoothDb, 1);
  expect(lossDb).toBeCloseTo(expectedDb, 1);
});

test.each([
  [23, 1],
  [26.45, 20],
])(
  'at %f GHz and %i % the tables follow the direct calculation, and their floors hold',
  (frequencyGHz, timePercent) => {
    const airCase = { frequencyGHz, timePercent, polarization: 'circular', waterVapourGm3: 7.5 };
    const fast = new FastLoss(airCase, 50);
    const random = seeded(5);
    const [smoothErrors, shieldedErrors] = [[], []];
    for (let i = 0; i < 200; i++) {
      const [stationM, aircraftM] = [2 + 3000 * random() ** 3, 50 + 19_950 * random() ** 2];
      const distanceKm = 1 + random() * (4.2 * (Math.sqrt(stationM) + Math.sqrt(aircraftM)) + 150);
      const aircraftDeg = apparentElevationDeg(stationM, aircraftM, distanceKm);
      const edgeKm = distanceKm * random() ** 3;
      const slope = 17.45 * Math.max(aircraftDeg, -0.026 * Math.sqrt(stationM)) + 40 * random() ** 3;
      const edge = { distanceKm: edgeKm, heightM: Math.min(4500, stationM + edgeKm * slope + edgeKm ** 2 / 18) };
      const { smooth, shielded, lossDb } = shieldedLoss(airCase, { stationM, aircraftM, distanceKm, edge });

      fast.span(stationM, aircraftM, distanceKm);
      const fastDeg = fastElevationDeg(stationM, aircraftM, distanceKm);
      expect(Math.abs(fastDeg - aircraftDeg)).toBeLessThan(0.015);
      expect(fast.leastDb).toBeLessThan(lossDb);
      if (shielded) {
        const depth = (shielded.edgeElevationDeg - aircraftDeg) * 17.45 * Math.sqrt(edgeKm);
        expect(fast.depthFor(lossDb + 1)).toBeGreaterThan(depth);
      }
      smoothErrors.push(fast.smoothDb - smooth.lossDb);
      shieldedErrors.push(fast.shieldedDb(fastDeg, edge, fastElevationDeg(stationM, edge.heightM, edgeKm)) - lossDb);
    }
    expect(worstOf(smoothErrors)).toBeLessThan(1);
    expect(shieldedErrors.filter((error) => Math.abs(error) < 0.5).length).toBeGreaterThan(0.9 * 200);
  },
  120_000,
);
