import { course, destination, type LatLon } from '../../common/geo.ts';
import { DEG_PER_RAD, round, wrap180 } from '../../common/numbers.ts';
import { medianRadiusKm } from '../../radio/p452/plain/climate.ts';
import { p452 } from '../../radio/p452/plain.ts';
import type { P452Case, P452Climate, P452Input, P452Result, Polarization } from '../../radio/p452/types.ts';
import { coastDistancesKm, ZONE_NAMES } from '../../radio/p452/zones.ts';
import { terrestrialClutterDb } from '../../radio/p2108.ts';
import type { Terminal } from '../../radio/types.ts';
import type { PathView } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import { decibels } from './facts.ts';

export const GROUND_MODELS = ['Rec. ITU-R P.452-18', 'Rec. ITU-R P.676-13, line by line'];

/** A place on top of the site is taken this far from it. */
const SHORTEST_PATH_KM = 0.001;

/** The ground from a site to a place, at the site's step. */
export function profileTo(terrain: Terrain, site: LatLon, place: LatLon, reuse?: Radial): Radial {
  const near = Math.abs(site.lat - place.lat) < 1e-4 && course(site, place).distanceKm < SHORTEST_PATH_KM;
  return terrain.profile(site, near ? destination(site, 0, SHORTEST_PATH_KM) : place, terrain.stepM(site), reuse);
}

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
export function groundPath(profile: Radial, options: GroundPathOptions): GroundPath {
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

/** The same ground from the other end. */
export function reversed(profile: Radial): Radial {
  const { count } = profile;
  const lengthKm = profile.distanceKm[count - 1];
  const flip = (values: Float64Array): Float64Array => values.slice(0, count).reverse();
  return {
    count,
    distanceKm: flip(profile.distanceKm).map((km) => lengthKm - km),
    heightM: flip(profile.heightM),
    zone: profile.zone.slice(0, count).reverse(),
    lat: flip(profile.lat),
    lon: flip(profile.lon),
  };
}

/** The clutter of two ends, each as `clutterPercentOf` gives it. P.2108-1 §3.2 needs 0.25 km for one and 1 km for both. */
export function groundClutterDb(
  one: number | undefined,
  other: number | undefined,
  frequencyGHz: number,
  distanceKm: number,
): number {
  if ((one === undefined && other === undefined) || distanceKm < 0.25) return 0;
  const lossesDb = [one, other]
    .filter((percent) => percent !== undefined)
    .map((percent) => terrestrialClutterDb(frequencyGHz, distanceKm, percent));
  return distanceKm < 1 ? Math.min(...lossesDb) : lossesDb.reduce((sum, lossDb) => sum + lossDb);
}

/** A profile starts on the ground: at the aeronautical terminal if just one is, and else at the transmitter. */
export function startsAtTransmitter(transmitter: Terminal, receiver: Terminal): boolean {
  if (transmitter.airborne || receiver.airborne) return receiver.airborne;
  return transmitter.aeronautical || !receiver.aeronautical;
}

/** Each mechanism of P.452 on a path. */
export function groundPathFacts({ input, result, txElevationDeg, rxElevationDeg }: GroundPath): Fact[] {
  return [
    { label: 'Path', value: result.path === 'los' ? 'line of sight' : 'beyond the horizon' },
    { label: 'Length', value: round(result.dtot, 3), unit: 'km' },
    { label: 'Frequency', value: input.frequencyGHz, unit: 'GHz' },
    { label: 'Share of the time', value: input.timePercent, unit: '%' },
    { label: 'Elevation at the transmitter', value: round(txElevationDeg, 3), unit: '°' },
    { label: 'Elevation at the receiver', value: round(rxElevationDeg, 3), unit: '°' },
    { label: 'Share over sea', value: round(100 * result.omega, 1), unit: '%' },
    decibels('Free space and gases', result.Lbfsg, 'dB', 'P.452-18 §4.1, P.676'),
    decibels('With multipath and focusing', result.Lb0p, 'dB', 'P.452-18 §4.1'),
    decibels('Diffraction, on top of that', result.Ldp, 'dB', 'P.452-18 §4.2'),
    decibels('By troposcatter', result.Lbs, 'dB', 'P.452-18 §4.3'),
    decibels('By ducting', result.Lba, 'dB', 'P.452-18 §4.4'),
    decibels('All mechanisms together', result.lossDb, 'dB', 'P.452-18 §4.5'),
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
