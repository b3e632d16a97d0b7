import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrayGainDbi, inPanelFrame } from '../../radio/antennas/m2101.ts';
import { offAxisDeg, patternGain } from '../../radio/antennas/pattern.ts';
import { worstBeam } from '../../radio/beam.ts';
import { resolveTerminal } from '../../study/terminal.ts';

const study = {
  patterns: [
    {
      id: 'lobed',
      gainDbi: 30,
      points: [
        [0, -1],
        [2, 0],
        [20, -30],
        [50, -12],
        [90, -40],
        [180, -25],
      ],
    },
  ],
};
const gdt = (changes = {}) => resolveTerminal(study, { type: 'm2114-s1-ground', ...changes });
/** The M.1851 peak mask of a 46 dBi, 2.7° antenna, outside its main lobe. */
const maskDbi = (angleDeg) => 46 - 8.584 * Math.log((2.876 * angleDeg) / 2.7);

test('a beam at azimuth 90 points east', () => {
  const beam = worstBeam(gdt({ pointing: { azimuthDeg: 90, elevationDeg: 0 } }));
  expect([0, 90, 180, 270].map((azimuthDeg) => beam.gainDbi(azimuthDeg, 0))).toEqual([16, 46, 16, 16]);
});

test('a beam at azimuth 359 spans north', () => {
  const beam = worstBeam(gdt({ pointing: { azimuthDeg: 359, elevationDeg: 0 } }));
  expect(beam.gainDbi(0.35, 0)).toBeCloseTo(46 - 3.01, 1);
  expect(beam.gainDbi(357.65, 0)).toBeCloseTo(46 - 3.01, 1);
});

test('the horizon sees the off-axis gain of a beam tilted 10° up', () => {
  expect(worstBeam(gdt({ pointing: { azimuthDeg: 0, elevationDeg: 10 } })).gainDbi(0, 0)).toBeCloseTo(maskDbi(10), 9);
  expect(worstBeam(gdt({ minElevationDeg: 10 })).gainDbi(123, 0)).toBeCloseTo(maskDbi(10), 9);
});

test('a sector may span north, and 0 to 360 is the whole circle', () => {
  const beam = worstBeam(gdt({ sector: { fromDeg: 350, toDeg: 10 } }));
  expect([355, 0, 5, 180].map((azimuthDeg) => beam.gainDbi(azimuthDeg, 0))).toEqual([46, 46, 46, 16]);
  expect(beam.gainDbi(20, 0)).toBeCloseTo(maskDbi(10), 6);
  expect(beam.gainDbi(340, 0)).toBeCloseTo(maskDbi(10), 6);
  expect(worstBeam(gdt({ sector: { fromDeg: 0, toDeg: 360 } })).gainDbi(180, 0)).toBe(46);
});

test('a pointing with no elevation takes the worst one on its azimuth', () => {
  const beam = worstBeam(gdt({ pointing: { azimuthDeg: 45 } }));
  expect(beam.gainDbi(45, 30)).toBe(46);
  expect(beam.gainDbi(55, 0)).toBeCloseTo(maskDbi(10), 6);
});

test('a gap in the horizon on a nearby azimuth counts', () => {
  const horizonDeg = Array.from({ length: 360 }, (_, i) => (i === 95 ? 0 : 20));
  const beam = worstBeam(gdt(), horizonDeg);
  // The gap is taken to reach the samples on both sides of it.
  expect(beam.gainDbi(90, 0)).toBeCloseTo(maskDbi(4), 6);
  expect(beam.gainDbi(270, 0)).toBeCloseTo(maskDbi(20), 6);
});

test('a sector with a power limit still gets the side lobes of full power beside it', () => {
  const beam = worstBeam(gdt({ limits: [{ fromDeg: 80, toDeg: 100, maxPowerDbm: 10 }] }));
  expect(beam.eirpDbm(90, 0)).toBeCloseTo(48 + maskDbi(10), 6);
  expect(beam.eirpDbm(0, 0)).toBe(94);
  expect(beam.gainDbi(90, 0)).toBe(46);
});

test('limits that meet leave no unlimited azimuth between them', () => {
  const limits = [0, 1, 2].map((i) => ({ fromDeg: 0.1 + 120 * i, toDeg: (120.1 + 120 * i) % 360, maxPowerDbm: 20 }));
  expect(worstBeam(gdt({ limits })).eirpDbm(0.1, 0)).toBe(66);
});

test('the worst beam is the greatest over a grid of every pointing allowed', () => {
  const azimuth = fc.integer({ min: 0, max: 359 });
  const sector = fc.record({ fromDeg: azimuth, toDeg: azimuth }).filter(({ fromDeg, toDeg }) => fromDeg !== toDeg);
  const setting = fc.record({
    pattern: fc.constantFrom('m1851', 'f699', 'sa509', 'lobed'),
    sector: fc.option(sector, { nil: undefined }),
    minElevationDeg: fc.integer({ min: -30, max: 5 }),
    maxElevationDeg: fc.constantFrom(20, 40, 90),
    limits: fc.array(fc.tuple(sector, fc.integer({ min: 10, max: 48 }), fc.integer({ min: -5, max: 15 })), {
      maxLength: 2,
    }),
    horizonDeg: fc.array(fc.integer({ min: -3, max: 15 }), { minLength: 36, maxLength: 36 }),
    targets: fc.array(fc.tuple(azimuth, fc.integer({ min: -90, max: 90 })), { minLength: 3, maxLength: 3 }),
  });
  const within = ({ fromDeg, toDeg }, azimuthDeg) => (azimuthDeg - fromDeg + 360) % 360 < (toDeg - fromDeg + 360) % 360;

  const property = fc.property(setting, ({ horizonDeg, targets, ...changes }) => {
    const limits = changes.limits.map(([ends, maxPowerDbm, minElevationDeg]) => ({
      ...ends,
      maxPowerDbm,
      minElevationDeg,
    }));
    const terminal = gdt({ ...changes, limits, gainDbi: 50 });
    const gainDbi = patternGain(terminal.pattern);
    const beam = worstBeam(terminal, horizonDeg);
    for (const [azimuthDeg, elevationDeg] of targets) {
      let greatestDbm = -Infinity;
      for (let middleDeg = 0.5; middleDeg < 360; middleDeg++) {
        if (changes.sector && !within(changes.sector, middleDeg)) continue;
        const binding = limits.filter((limit) => within(limit, middleDeg));
        const i = Math.floor(middleDeg / 10);
        const skylineDeg = Math.min(horizonDeg[i], horizonDeg[(i + 1) % 36]);
        const lowestDeg = Math.max(
          changes.minElevationDeg,
          skylineDeg,
          ...binding.map((limit) => limit.minElevationDeg),
        );
        const powerDbm = Math.min(48, ...binding.map((limit) => limit.maxPowerDbm));
        for (let upDeg = lowestDeg; upDeg <= changes.maxElevationDeg; upDeg++) {
          for (const edgeDeg of [middleDeg - 0.5, middleDeg + 0.5]) {
            const angleDeg = offAxisDeg({ azimuthDeg: edgeDeg, elevationDeg: upDeg }, { azimuthDeg, elevationDeg });
            greatestDbm = Math.max(greatestDbm, powerDbm + gainDbi(angleDeg));
          }
        }
      }
      const excessDb = beam.eirpDbm(azimuthDeg, elevationDeg) - greatestDbm;
      expect(excessDb).toBeGreaterThan(-1e-5);
      // The grid's step of 1° can miss the top of a lobe by this much.
      expect(excessDb).toBeLessThan(0.4);
    }
  });
  fc.assert(property, { seed: 2114, numRuns: 60 });
});

test('an IMT base station has 23.06 dBi on its normal, and no steering below the horizon exceeds its beam', () => {
  const facing = { azimuthDeg: 40, elevationDeg: -10 };
  const fixed = resolveTerminal({}, { type: 'imt-base', pointing: facing });
  const beam = worstBeam(fixed);
  const anyAzimuth = worstBeam(resolveTerminal({}, { type: 'imt-base' }));
  expect(beam.gainDbi(40, -10)).toBeCloseTo(23.06, 2);
  expect(beam.eirpDbm(40, -10) - fixed.fixedLossDb).toBeCloseTo(48.1, 1);
  for (const azimuthDeg of [40, 75, 130, 220]) {
    for (const elevationDeg of [-40, 0, 3, 10, 21, 45, 85]) {
      const target = inPanelFrame(facing, { azimuthDeg, elevationDeg });
      let greatestDbi = -Infinity;
      for (let turnDeg = -55; turnDeg <= 55; turnDeg += 2.5) {
        for (let downDeg = 0; downDeg < 80; downDeg += 2) {
          const user = inPanelFrame(facing, { azimuthDeg: 40 + turnDeg, elevationDeg: -downDeg });
          greatestDbi = Math.max(greatestDbi, arrayGainDbi(fixed.pattern.panel, user, target));
        }
      }
      expect(beam.gainDbi(azimuthDeg, elevationDeg)).toBeGreaterThan(greatestDbi - 1e-9);
      expect(anyAzimuth.gainDbi(azimuthDeg, elevationDeg)).toBeGreaterThan(greatestDbi - 1e-9);
    }
  }
  // An aircraft 30° up is in the side lobes, at least 12.8 dB below the array's main lobe.
  expect(beam.gainDbi(40, 30)).toBeLessThan(23.06 - 12 * (40 / 65) ** 2 - 12);
});

test('an elliptical beam is 3 dB down at half of each beamwidth', () => {
  const beam = worstBeam(
    gdt({ beamwidthDeg: 8, verticalBeamwidthDeg: 2, pointing: { azimuthDeg: 0, elevationDeg: 0 } }),
  );
  expect(beam.gainDbi(4, 0)).toBeCloseTo(43, 1);
  expect(beam.gainDbi(0, 1)).toBeCloseTo(43, 1);
});

test('straight up and straight down have a finite gain', () => {
  for (const type of ['m2114-s1-ground', 'fixed-link', 'imt-base', 'imt-user', 'space-research', 'isotropic']) {
    const beam = worstBeam(resolveTerminal({}, { type }), [0, 1, 2, 3]);
    expect(beam.gainDbi(0, 90) + beam.gainDbi(0, -90)).toSatisfy(Number.isFinite);
  }
});
