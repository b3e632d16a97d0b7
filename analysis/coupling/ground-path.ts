import { round, wrap180 } from '../../common/numbers.ts';
import type { Value } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import type { GroundPath } from '../../radio/p452/path.ts';
import { medianRadiusKm } from '../../radio/p452/plain/climate.ts';
import type { PathView } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import type { Radial } from '../../terrain/types.ts';
import { decibels, figure } from './facts.ts';

/** Each mechanism of P.452 on a path. */
export function groundPathFacts({ input, result, txElevationDeg, rxElevationDeg }: GroundPath): Fact<Value>[] {
  return [
    { label: say('fact.path'), value: say(result.path === 'los' ? 'remark.line-of-sight' : 'remark.beyond-horizon') },
    figure(say('fact.length'), result.dtot, 3, 'km'),
    { label: say('fact.frequency'), value: input.frequencyGHz, unit: 'GHz' },
    { label: say('fact.time-share'), value: input.timePercent, unit: '%' },
    figure(say('fact.elevation-at-transmitter'), txElevationDeg, 3, '°'),
    figure(say('fact.elevation-at-receiver'), rxElevationDeg, 3, '°'),
    figure(say('fact.sea-share'), 100 * result.omega, 1, '%'),
    decibels(say('fact.free-space-and-gases'), result.Lbfsg, 'dB', 'P.452-18 §4.1, P.676'),
    decibels(say('fact.multipath'), result.Lb0p, 'dB', 'P.452-18 §4.1'),
    decibels(say('fact.added-diffraction'), result.Ldp, 'dB', 'P.452-18 §4.2'),
    decibels(say('fact.troposcatter'), result.Lbs, 'dB', 'P.452-18 §4.3'),
    decibels(say('fact.ducting'), result.Lba, 'dB', 'P.452-18 §4.4'),
    decibels(say('fact.all-mechanisms'), result.lossDb, 'dB', 'P.452-18 §4.5'),
  ];
}

/** A profile and a ray over it, for the page to draw. */
export function pathView(profile: Radial, rayM: (distanceKm: number) => number): PathView {
  const last = profile.count - 1;
  const distanceKm = Array.from(profile.distanceKm.subarray(0, profile.count));
  return {
    from: [wrap180(profile.lon[0]), profile.lat[0]],
    to: [wrap180(profile.lon[last]), profile.lat[last]],
    distanceKm: distanceKm.map((km) => round(km, 4)),
    groundM: distanceKm.map((_, i) => round(profile.heightM[i], 1)),
    rayM: distanceKm.map((km) => round(rayM(km), 1)),
  };
}

/** The direct ray between the antennas at the ends of a profile, on the Earth of P.452. */
export function groundPathView(profile: Radial, fromM: number, toM: number, deltaN: number): PathView {
  const lengthKm = profile.distanceKm[profile.count - 1];
  const sagM = (km: number): number => (500 * km * (lengthKm - km)) / medianRadiusKm(deltaN);
  return pathView(profile, (km) => fromM + ((toM - fromM) * km) / lengthKm - sagM(km));
}
