import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linkConditions } from '../../analysis/coupling/link/conditions.ts';
import { tune } from '../../analysis/scene/tuning.ts';
import { LinkBudget } from '../../radio/link/budget.ts';
import { Rain } from '../../radio/rain.ts';
import { article21Check } from '../../radio/regulation.ts';
import { resolveTerminal } from '../../study/terminal.ts';

const LEG = { rangeKm: 100, azimuthDeg: 90, backAzimuthDeg: 270, serverM: 100, aircraftM: 6000, fresnelClearance: 9 };
const pairOf = (ground = {}, air = {}) =>
  tune({}, { entry: { type: 'm2114-s1-ground', ...ground } }, { entry: { type: 'm2114-s1-air', ...air } });

function budgetOf({ ground = {}, air = {}, request = {}, study = { analyses: [] } } = {}) {
  const pair = pairOf(ground, air);
  return new LinkBudget(linkConditions(study, { id: 'l', ...request }, 50).conditions, pair.server, pair.aircraft);
}
const plain = budgetOf().at(LEG);
const gainDb = (options, leg = {}) => {
  const { uplink, downlink } = budgetOf(options).at({ ...LEG, ...leg });
  return [uplink.marginDb - plain.uplink.marginDb, downlink.marginDb - plain.downlink.marginDb];
};
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

describe('the terms of a wanted link', () => {
  test('the default fade margin is 6 dB', () => {
    expect(gainDb({ request: { fadeMarginDb: 0 } })).toEqual(near([6, 6]));
  });

  test('feeders and radomes cost both directions, and processing gain helps its own receiver', () => {
    expect(gainDb({ ground: { feederLossDb: 2 }, air: { radomeLossDb: 1, processingGainDb: 10 } })).toEqual(
      near([7, -3]),
    );
  });

  test('a ray that grazes a ridge loses 6 dB', () => {
    expect(gainDb({}, { fresnelClearance: 0 })).toEqual(near([-6.03, -6.03], 2));
  });

  test('a linear antenna takes half the power of a circular wave', () => {
    expect(gainDb({ air: { polarization: 'vertical' } })).toEqual(near([-3, -3]));
  });

  test('dry air helps the uplink, which is nearer the water line, more than the downlink', () => {
    const [upDb, downDb] = gainDb({ study: { climate: { waterVapourGm3: 1 } } });
    expect(downDb).toBeGreaterThan(1);
    expect(upDb).toBeGreaterThan(downDb + 1);
  });

  test('rain costs what P.618 gives for its zone and availability', () => {
    const rain = new Rain({ frequencyGHz: 23.1, polarization: 'circular', rateMmH: 32, timePercent: 0.1 });
    const [upDb] = gainDb({ request: { rain: { zone: 'H', availabilityPercent: 99.9, rainHeightM: 3000 } } });
    expect(upDb).toBeCloseTo(-rain.slantDb(2.9, plain.elevationDeg, 50), 6);
  });

  test('a rain rate together with a zone is refused', () => {
    expect(() => budgetOf({ request: { rain: { zone: 'H', rateMmH: 5 } } })).toThrow(/not both/);
  });

  test('an aircraft straight overhead, or on the antenna, has a finite margin', () => {
    const budget = budgetOf({ request: { rain: { rateMmH: 30 } } });
    for (const aircraftM of [100, 6000]) {
      expect(Number.isFinite(budget.at({ ...LEG, rangeKm: 0, aircraftM }).marginDb)).toBe(true);
      expect(Number.isFinite(budget.from('server', 100).marginDb(0, aircraftM, 0))).toBe(true);
    }
  });

  test('the fast form is within 0.1 dB of the plain one, from either end', () => {
    const budget = budgetOf({ request: { rain: { rateMmH: 10 } } });
    const [fromGround, fromAir] = [budget.from('server', 1500), budget.from('aircraft', 6000)];
    const ranges = fc.integer({ min: 0, max: 300 });
    const agree = fc.property(ranges, fc.integer({ min: 1000, max: 20_000 }), (rangeKm, heightM) => {
      const marginDb = (ends) => budget.at({ ...LEG, rangeKm, ...ends }).marginDb;
      if (rangeKm < 250)
        expect(
          Math.abs(fromGround.marginDb(rangeKm, heightM, 90) - marginDb({ serverM: 1500, aircraftM: heightM })),
        ).toBeLessThan(0.1);
      expect(Math.abs(fromAir.marginDb(rangeKm, heightM / 10, 90) - marginDb({ serverM: heightM / 10 }))).toBeLessThan(
        0.1,
      );
    });
    fc.assert(agree, { seed: 1, numRuns: 200 });
  });
});

describe('the limits of an antenna', () => {
  test.each([
    [{ sector: { fromDeg: 350, toDeg: 100 } }, true],
    [{ sector: { fromDeg: 100, toDeg: 350 } }, false],
    [{ minElevationDeg: 2 }, true],
    [{ minElevationDeg: 4 }, false],
    [{ maxElevationDeg: 2 }, false],
    [{ limits: [{ fromDeg: 80, toDeg: 100, minElevationDeg: 4 }] }, false],
    [{ limits: [{ fromDeg: 180, toDeg: 200, minElevationDeg: 4 }] }, true],
  ])('with %j, a link to the east at 3° closes: %s', (ground, closes) => {
    expect(budgetOf({ ground }).from('server', 100).closes(100, 6000, 90)).toBe(closes);
  });

  test('a power limit lowers the uplink in its sector alone', () => {
    const ground = { limits: [{ fromDeg: 80, toDeg: 100, maxPowerDbm: 30 }] };
    expect(gainDb({ ground })).toEqual(near([-18, 0]));
    expect(gainDb({ ground }, { azimuthDeg: 120 })).toEqual(near([0, 0]));
  });

  test('a fixed antenna loses 3 dB at half its beamwidth', () => {
    const halfDeg = pairOf().server.linkPattern.beamwidthDeg / 2;
    for (const pointing of [
      { azimuthDeg: 90, elevationDeg: plain.elevationDeg + halfDeg },
      { azimuthDeg: 90 + halfDeg },
    ]) {
      expect(gainDb({ ground: { pointing } })).toEqual(near([-3, -3], 1));
    }
  });
});

describe('tuning two ends to each other', () => {
  test('each end follows the channel and the bandwidth that the other states', () => {
    const { server, aircraft } = pairOf({ frequencyGHz: 23 }, { frequencyGHz: 26, bandwidthMHz: 20 });
    expect([server.tx, aircraft.rx]).toMatchObject(Array(2).fill({ frequencyGHz: 23, bandwidthMHz: 20 }));
    expect([server.rx, aircraft.tx]).toMatchObject(Array(2).fill({ frequencyGHz: 26, bandwidthMHz: 20 }));
  });

  test('what an end states is never changed', () => {
    expect(pairOf({ rxFrequencyGHz: 27 }, { frequencyGHz: 26 })).toEqual({
      way: 'downlink',
      serverGHz: 27,
      aircraftGHz: 26,
    });
    const { server, aircraft } = pairOf({ bandwidthMHz: 100 }, { bandwidthMHz: 20 });
    expect([server.tx.bandwidthMHz, aircraft.tx.bandwidthMHz]).toEqual([100, 20]);
  });

  test('two airborne terminals of Table 1 cannot hear each other', () => {
    expect(pairOf({ type: 'm2114-s1-air' })).toBeUndefined();
  });
});

describe('Article 21', () => {
  // From 10 km over Madrid this beam passes 0.135° from the orbit.
  const emission = {
    lat: 40.4,
    lon: -3.7,
    altitudeM: 10_000,
    beam: { azimuthDeg: 95, elevationDeg: -2 },
    powerDbm: 40,
  };
  const check = (entry, change = {}) =>
    article21Check(resolveTerminal({}, { type: 'm2114-s1-air', ...entry }))({ ...emission, ...change });

  test('a wide-band link at 10 W breaches nothing', () => {
    expect(check({})).toEqual([]);
  });

  test('48 dBm is 8 dB over RR 21.5, less the feeder loss but not the radome loss', () => {
    expect(check({ feederLossDb: 2, radomeLossDb: 1 }, { powerDbm: 48 })).toEqual([
      { rule: 'RR 21.5', excessDb: 6, compliantDbm: 42 },
    ]);
  });

  test('a narrow-band link breaches RR 21.2 only while it points at the orbit', () => {
    // A tenth of the channel has an equivalent width of 87.551 MHz, a hundredth 8.7551 MHz.
    expect(check({ bandwidthMHz: 86.5 })).toEqual([]);
    expect(check({ bandwidthMHz: 8.65 })).toMatchObject([
      {
        rule: 'RR 21.2',
        compliantDbm: expect.closeTo(54 - 33 + 10 * Math.log10(8.7551), 2),
        orbitDeg: expect.closeTo(0.135, 2),
      },
    ]);
    expect(check({ bandwidthMHz: 8.65 }, { beam: { azimuthDeg: 99, elevationDeg: -2 } })).toEqual([]);
  });

  test('the lower band has neither limit', () => {
    expect(check({ type: 'm2114-s1-ground', bandwidthMHz: 1 }, { powerDbm: 48 })).toEqual([]);
  });
});
