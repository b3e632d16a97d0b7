// Made-up radials, and the comparison of the sweep and the lower bound with the plain form of P.452.
import fc from 'fast-check';
import { leastLossDb } from '../../radio/p452/bound.ts';
import { p452 } from '../../radio/p452/plain.ts';
import { P452Sweep } from '../../radio/p452/radial.ts';
import { Receivers } from '../../radio/p452/receivers.ts';
import { coastDistancesKm, ZONE_NAMES } from '../../radio/p452/zones.ts';

export const CLIMATE = { deltaN: 45, n0: 325, pressureHpa: 1013, temperatureC: 15 };

/** fast-check's doubles crowd near zero. These are even over the range, or over its logarithm. */
const between = (low, high) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => low + ((high - low) * i) / 1e6);
const across = (low, high) => between(0, 1).map((share) => Math.min(high, low * (high / low) ** share));

/** A radial along a meridian, from `{heightM, zone}` as a function of the point and its distance. */
export function radialOf(distancesKm, groundAt, startLat = 50) {
  const ground = distancesKm.map((km, i) => groundAt(km, i));
  return {
    count: distancesKm.length,
    distanceKm: Float64Array.from(distancesKm),
    heightM: Float64Array.from(ground, ({ heightM }) => heightM),
    zone: Uint8Array.from(ground, ({ zone }) => zone ?? 2),
    lat: Float64Array.from(distancesKm, (km) => startLat + km / 111.2),
  };
}

export const evenSteps = (count, stepKm) => Array.from({ length: count }, (_, i) => i * stepKm);

/** Each kind of ground gives the next height from the last, a number in −1 to 1, and the step. */
const GROUNDS = {
  sea: () => 0,
  level: (lastM) => lastM,
  plain: (lastM, jolt) => lastM + 0.3 * jolt,
  wholeMetres: (lastM, jolt) => Math.round(lastM + 2 * jolt),
  slope: (lastM, jolt, stepKm) => lastM + 3 * stepKm + 0.01 * jolt,
  hills: (lastM, jolt, stepKm) => lastM + 60 * jolt * Math.sqrt(stepKm),
  mountains: (lastM, jolt, stepKm) => lastM + 400 * jolt * Math.sqrt(stepKm),
};

/** Up to five stretches of different ground, with even steps, an uneven last step, or uneven steps throughout. */
function radials(stepsKm, mostPoints) {
  const stretch = fc.record({ kind: fc.constantFrom(...Object.keys(GROUNDS)), coastal: fc.boolean() });
  return fc
    .record({
      jolts: fc.array(between(-1, 1), { minLength: 4, maxLength: mostPoints, size: 'max' }),
      stretches: fc.array(stretch, { minLength: 1, maxLength: 5 }),
      stepKm: stepsKm,
      spacing: fc.constantFrom('even', 'last', 'uneven'),
      startM: fc.oneof(between(-400, 2000), between(0, 60)),
      startLat: between(-85, 75),
    })
    .map(({ jolts, stretches, stepKm, spacing, startM, startLat }) => {
      const distancesKm = evenSteps(jolts.length, stepKm);
      for (let i = 1; i < jolts.length; i++) {
        if (spacing === 'uneven') distancesKm[i] += 0.24 * stepKm * jolts[jolts.length - i];
        if (spacing === 'last' && i === jolts.length - 1) distancesKm[i] += 0.49 * stepKm * jolts[0];
      }
      let heightM = startM;
      const groundAt = (_, i) => {
        const { kind, coastal } = stretches[Math.floor((i * stretches.length) / jolts.length)];
        heightM = Math.min(8000, Math.max(-420, GROUNDS[kind](heightM, jolts[i], stepKm)));
        return { heightM, zone: kind === 'sea' ? 3 : coastal ? 1 : 2 };
      };
      return radialOf(distancesKm, groundAt, startLat);
    });
}

const settings = fc.record({
  climate: fc.record({
    deltaN: fc.oneof(between(25, 80), between(1, 156)),
    n0: between(280, 400),
    pressureHpa: between(700, 1050),
    temperatureC: between(-30, 40),
  }),
  polarization: fc.constantFrom('horizontal', 'vertical'),
  cases: fc.array(
    fc.record({
      frequencyGHz: fc.oneof(fc.constant(26), between(22.5, 27.5), across(0.1, 50)),
      timePercent: fc.oneof(across(0.001, 50), between(1, 50), fc.constantFrom(0.005, 20, 50)),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

/** Receivers in order along the radial, some at the same point, and some on other ground than the radial's. */
const walks = (stepsKm, mostPoints) =>
  fc.record({
    radial: radials(stepsKm, mostPoints),
    txHeightM: across(0.5, 300),
    stops: fc.array(
      fc.record({
        share: fc.oneof(between(0, 1), fc.constantFrom(0, 0.5, 1)),
        rxHeightM: across(0.5, 1000),
        liftM: fc.oneof(fc.constant(0), between(-20, 80)),
        gainSumDbi: between(-20, 100),
      }),
      { minLength: 1, maxLength: 16, size: 'max' },
    ),
  });

/** One sweep's settings, and the radials that it is then used on. */
export const sweepTrials = fc.record({
  settings,
  walks: fc.array(walks(fc.oneof(fc.constant(0.093), across(0.01, 3)), 400), { minLength: 1, maxLength: 3 }),
});

/** With the steps that terrain gives, which the bound from heights relies on. */
export const boundTrials = fc.record({ settings, walks: fc.tuple(walks(between(0.03, 0.25), 1500)) });

/** The plain form's input for the path to point `k` of a radial. */
export function inputAt(
  { climate, polarization },
  which,
  radial,
  txHeightM,
  { k, rxHeightM, liftM = 0, gainSumDbi = 0 },
) {
  const part = (values) => Array.from(values.subarray(0, k + 1));
  const distanceKm = part(radial.distanceKm);
  const heightM = part(radial.heightM);
  heightM[k] += liftM;
  const after = distanceKm.findIndex((km) => km >= distanceKm[k] / 2);
  const share = (distanceKm[after] - distanceKm[k] / 2) / (distanceKm[after] - distanceKm[after - 1]);
  return {
    ...{ ...climate, ...which, polarization, txHeightM, rxHeightM },
    ...coastDistancesKm({ ...radial, count: k + 1 }),
    midLatitudeDeg: radial.lat[after] + share * (radial.lat[after - 1] - radial.lat[after]),
    txGainDbi: gainSumDbi / 2,
    rxGainDbi: gainSumDbi / 2,
    profile: { distanceKm, heightM, zone: part(radial.zone).map((code) => ZONE_NAMES[code]) },
  };
}

function inOrder({ radial, stops }) {
  return stops
    .map((stop) => ({ k: 3 + Math.round(stop.share * (radial.count - 4)), ...stop }))
    .sort((a, b) => a.k - b.k);
}

/** The greatest differences between the sweep and the plain form. A NaN in either stays a NaN. */
export function sweepErrors({ settings, walks }) {
  const sweep = new P452Sweep(settings);
  const errors = { paths: 0, lossDb: 0, elevationDeg: 0, wrongSight: 0 };
  for (const walk of walks) {
    sweep.start(walk.radial, walk.txHeightM);
    for (const stop of inOrder(walk)) {
      sweep.moveTo(stop.k, stop.rxHeightM, stop.liftM ? walk.radial.heightM[stop.k] + stop.liftM : undefined);
      for (const [i, which] of settings.cases.entries()) {
        const plain = p452(inputAt(settings, which, walk.radial, walk.txHeightM, stop));
        notePath(errors, plain, sweep.lossDb(i, stop.gainSumDbi ?? 0), sweep.txElevationDeg, sweep.rxElevationDeg);
        if (sweep.lineOfSight !== (plain.path === 'los')) errors.wrongSight++;
      }
    }
  }
  return errors;
}

/** The same for a sweep that takes all of a walk's receivers in one move, at the first one's height. */
export function oneMoveErrors({ settings, walks }) {
  const sweep = new P452Sweep(settings);
  const receivers = new Receivers();
  const errors = { paths: 0, lossDb: 0, elevationDeg: 0, wrongSight: 0 };
  for (const walk of walks) {
    const { rxHeightM } = walk.stops[0];
    const stops = inOrder(walk).map((stop) => ({ liftM: 0, gainSumDbi: 0, ...stop, rxHeightM }));
    receivers.clear(stops.length);
    for (const { k, liftM } of stops) receivers.add(k, walk.radial.heightM[k] + liftM);
    sweep.start(walk.radial, walk.txHeightM);
    sweep.moveThrough(receivers, rxHeightM);
    const { gainSumDbi, txElevationDeg, rxElevationDeg } = sweep.columns;
    gainSumDbi.set(stops.map((stop) => stop.gainSumDbi));
    for (const [i, which] of settings.cases.entries()) {
      const lossesDb = sweep.lossesDb(i);
      for (const [n, stop] of stops.entries()) {
        const plain = p452(inputAt(settings, which, walk.radial, walk.txHeightM, stop));
        notePath(errors, plain, lossesDb[n], txElevationDeg[n], rxElevationDeg[n]);
      }
    }
  }
  return errors;
}

function notePath(errors, plain, lossDb, txElevationDeg, rxElevationDeg) {
  errors.paths++;
  errors.lossDb = Math.max(errors.lossDb, Math.abs(lossDb - plain.lossDb));
  errors.elevationDeg = Math.max(
    errors.elevationDeg,
    Math.abs(txElevationDeg - (plain.thetaT * 0.18) / Math.PI),
    Math.abs(rxElevationDeg - (plain.thetaR * 0.18) / Math.PI),
  );
}

/** How far each path's loss lies above the lower bound that is told all about it. */
export function boundMarginsDb({ settings, walks }) {
  return walks.flatMap((walk) =>
    inOrder(walk).flatMap((stop) =>
      settings.cases.map((which) => {
        const input = inputAt(settings, which, walk.radial, walk.txHeightM, stop);
        const { lossDb, dtot, hts, hrs } = p452(input);
        const heights = { txM: hts, rxM: hrs, lowestM: Math.min(...input.profile.heightM) };
        const boundsDb = [heights, undefined].map((known) =>
          leastLossDb(which, settings.climate, dtot, stop.gainSumDbi, known),
        );
        return lossDb - Math.max(...boundsDb);
      }),
    ),
  );
}
