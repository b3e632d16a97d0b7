import { EQUATORIAL_RADIUS_KM } from '../../common/earth.ts';
import type { Vector } from '../../common/ellipsoid.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import { EARTH_RAD_PER_S, plus, siderealRad } from './frames.ts';

export const GEOSTATIONARY_RADIUS_KM = 42_164.17;
export const GRAVITY_KM3_S2 = 398_600.4418;
const J2 = 0.00108263;

/** In the Earth's axes. The velocity is still the inertial one, by which a satellite holds its attitude. */
export interface OrbitState {
  positionKm: Vector;
  velocityKmS: Vector;
}

/** One satellite, or the members of a constellation. */
export interface Orbit {
  members: number;
  /** Of a Walker pattern, whose members are numbered plane by plane. */
  pattern?: { planes: number; perPlane: number; closed: boolean };
  /** Of the newest element set. Other orbits hold at any date. */
  epochMs?: number;
  oldestEpochMs?: number;
  /** Of element sets: each member's period, and its state, which is undefined where `at` would refuse it. */
  sets?: { periodsS: number[]; stateAt(timeMs: number, member: number): OrbitState | undefined };
  periodS: number;
  /** Bounds on the speed over the turning Earth, and on that speed as an angle at its centre. 0 if it stands still. */
  speedKmS: number;
  turnRadS: number;
  at(timeMs: number, member?: number): OrbitState;
}

export function membersOf({ members }: Orbit): number[] {
  return Array.from({ length: members }, (_, member) => member);
}

/** As seen from the ground, which turns under it. */
export function velocityOverEarthKmS({ positionKm: [x, y], velocityKmS }: OrbitState): Vector {
  return plus(velocityKmS, [y, -x, 0], EARTH_RAD_PER_S);
}

export function geostationaryOrbit(longitudeDeg: number): Orbit {
  const [x, y] = [Math.cos, Math.sin].map((part) => GEOSTATIONARY_RADIUS_KM * part(longitudeDeg * RAD_PER_DEG));
  const state: OrbitState = { positionKm: [x, y, 0], velocityKmS: [-y * EARTH_RAD_PER_S, x * EARTH_RAD_PER_S, 0] };
  return { members: 1, periodS: (2 * Math.PI) / EARTH_RAD_PER_S, speedKmS: 0, turnRadS: 0, at: () => state };
}

export interface CircularElements {
  altitudeKm: number;
  inclinationDeg: number;
  nodeDeg: number;
  phaseDeg: number;
  epochMs: number;
  planes: number;
  perPlane: number;
  phasing: number;
  planeSpacingDeg: number;
}

/** By Kepler's third law. */
export function semiMajorAxisKm(meanRadS: number): number {
  return Math.cbrt(GRAVITY_KM3_S2 / meanRadS ** 2);
}

/** The steady drift of the node, and of the argument of latitude, under J2. */
export function secularRates(radiusKm: number, inclinationDeg: number): { nodeRadS: number; phaseRadS: number } {
  const meanRadS = Math.sqrt(GRAVITY_KM3_S2 / radiusKm ** 3);
  const k = 1.5 * J2 * (EQUATORIAL_RADIUS_KM / radiusKm) ** 2;
  const cos = Math.cos(inclinationDeg * RAD_PER_DEG);
  return { nodeRadS: -k * meanRadS * cos, phaseRadS: meanRadS * (1 + k * (4 * cos * cos - 1)) };
}

export function circularOrbit(elements: CircularElements): Orbit {
  const { inclinationDeg, nodeDeg, phaseDeg, epochMs, planes, perPlane, phasing, planeSpacingDeg } = elements;
  const radiusKm = EQUATORIAL_RADIUS_KM + elements.altitudeKm;
  const { nodeRadS, phaseRadS } = secularRates(radiusKm, inclinationDeg);
  const [cosTilt, sinTilt] = [Math.cos, Math.sin].map((part) => part(inclinationDeg * RAD_PER_DEG));
  const members = planes * perPlane;
  const spinRadS = EARTH_RAD_PER_S - nodeRadS;
  const turnRadS = Math.hypot(phaseRadS - spinRadS * cosTilt, spinRadS * sinTilt);
  const speedKmS = radiusKm * phaseRadS;
  return {
    members,
    pattern: { planes, perPlane, closed: planes > 2 && Math.abs(planes * planeSpacingDeg - 360) < 1 },
    periodS: (2 * Math.PI) / phaseRadS,
    speedKmS: radiusKm * turnRadS,
    turnRadS,
    at(timeMs, member = 0) {
      const sinceS = (timeMs - epochMs) / 1000;
      const plane = Math.floor(member / perPlane);
      const slotDeg = (360 * ((member % perPlane) * planes + phasing * plane)) / members;
      const node = (nodeDeg + plane * planeSpacingDeg) * RAD_PER_DEG + nodeRadS * sinceS - siderealRad(timeMs);
      const phase = (phaseDeg + slotDeg) * RAD_PER_DEG + phaseRadS * sinceS;
      const cosNode = Math.cos(node);
      const sinNode = Math.sin(node);
      const inPlane = (along: number, across: number): Vector => [
        cosNode * along - sinNode * across * cosTilt,
        sinNode * along + cosNode * across * cosTilt,
        across * sinTilt,
      ];
      const cos = Math.cos(phase);
      const sin = Math.sin(phase);
      const positionKm = inPlane(radiusKm * cos, radiusKm * sin);
      const alongKmS = inPlane(-speedKmS * sin, speedKmS * cos);
      // The drift of the plane adds up to 10 m/s.
      return { positionKm, velocityKmS: plus(alongKmS, [-positionKm[1], positionKm[0], 0], nodeRadS) };
    },
  };
}
