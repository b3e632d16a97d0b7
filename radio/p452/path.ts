import { DEG_PER_RAD } from '../../common/numbers.ts';
import type { Terminal } from '../types.ts';
import { p452 } from './plain.ts';
import type { SweptRadial } from './radial.ts';
import type { P452Case, P452Climate, P452Input, P452Result, Polarization } from './types.ts';
import { coastDistancesKm, ZONE_NAMES } from './zones.ts';

/** P.452 knows no circular polarisation. At these frequencies the two linear ones differ by hundredths of a decibel. */
export function linearPolarization(terminal: Terminal): Polarization {
  return terminal.polarization === 'horizontal' ? 'horizontal' : 'vertical';
}

export interface GroundPathOptions extends P452Case {
  climate: P452Climate;
  polarization: Polarization;
  /** Above the ground, at the profile's start and end. */
  txHeightM: number;
  rxHeightM: number;
  /** Each antenna's gain along the path, given the elevation at which the path leaves it. */
  txGainDbi(elevationDeg: number): number;
  rxGainDbi(elevationDeg: number): number;
}

export interface GroundPath {
  /** What `rlos loss p452` takes. */
  input: P452Input;
  result: P452Result;
  txElevationDeg: number;
  rxElevationDeg: number;
}

/** One path by the plain form of P.452. The transmitter is at the start of the profile. */
export function groundPath(profile: SweptRadial, options: GroundPathOptions): GroundPath {
  const { count } = profile;
  const { deltaN, n0, pressureHpa, temperatureC } = options.climate;
  const { frequencyGHz, timePercent, txHeightM, rxHeightM, polarization } = options;
  const isotropic: P452Input = {
    ...{ frequencyGHz, timePercent, txHeightM, rxHeightM, polarization, deltaN, n0, pressureHpa, temperatureC },
    midLatitudeDeg: (profile.lat[(count - 1) >> 1] + profile.lat[count >> 1]) / 2,
    txGainDbi: 0,
    rxGainDbi: 0,
    ...coastDistancesKm(profile),
    profile: {
      distanceKm: Array.from(profile.distanceKm.subarray(0, count)),
      heightM: Array.from(profile.heightM.subarray(0, count)),
      clutterM: new Array(count).fill(0),
      zone: Array.from(profile.zone.subarray(0, count), (code) => ZONE_NAMES[code]),
    },
  };
  // The gains follow from the horizon angles, and the loss from the gains: so, two passes.
  const { thetaT, thetaR } = p452(isotropic);
  const txElevationDeg = (thetaT / 1000) * DEG_PER_RAD;
  const rxElevationDeg = (thetaR / 1000) * DEG_PER_RAD;
  const input = {
    ...isotropic,
    txGainDbi: options.txGainDbi(txElevationDeg),
    rxGainDbi: options.rxGainDbi(rxElevationDeg),
  };
  return { input, result: p452(input), txElevationDeg, rxElevationDeg };
}
