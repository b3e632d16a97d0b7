/** Real element sets, by SGP4. */
import { checkForDecay, json2satrec, type SatRec, SatRecError, sgp4, twoline2satrec } from 'satellite.js';
import { EQUATORIAL_RADIUS_KM } from '../../common/earth.ts';
import { maxOf, minOf } from '../../common/numbers.ts';
import { moment, type Phrase, say } from '../../messages/values.ts';
import { EARTH_RAD_PER_S, earthFixed, siderealRad } from '../../radio/space/frames.ts';
import { GRAVITY_KM3_S2, type Orbit, type OrbitState, semiMajorAxisKm } from '../../radio/space/orbit.ts';
import { LIMITS } from '../limits.ts';
import type { Omm } from '../schema/satellite.ts';
import { DAY_MS, isoTime } from '../text/times.ts';
import { isoEpoch } from './omm.ts';
import type { ElementSet } from './sets.ts';
import { zeroFilled } from './tle.ts';

const UNIX_JULIAN_DAY = 2_440_587.5;
/** SGP4's periodic terms add less than this to a speed. */
const SPEED_MARGIN = 1.02;
/** The bounds on the motion hold for this long on each side of the epoch. */
const BOUNDED_MIN = 1440 * LIMITS.days;
/** The Sun and the Moon are integrated from the epoch, so a time far from it is slow as well as meaningless. */
const FARTHEST_MIN = 1440 * 36_525;
/** SGP4's series for the drag is not trusted to make an orbit larger by more than this share. */
const GREATEST_GROWTH = 0.04;

function recordOfMessage(omm: Omm): SatRec {
  const unused = { OBJECT_NAME: '', OBJECT_ID: '', ELEMENT_SET_NO: 0, MEAN_MOTION_DOT: 0, MEAN_MOTION_DDOT: 0 };
  const { NORAD_CAT_ID = '', BSTAR = 0, EPOCH } = omm;
  return json2satrec({ ...omm, ...unused, NORAD_CAT_ID, BSTAR, EPOCH: isoEpoch(EPOCH) } as never);
}

function recordOf({ elements }: ElementSet): SatRec {
  return 'omm' in elements
    ? recordOfMessage(elements.omm)
    : twoline2satrec(zeroFilled(elements.tle[0]), elements.tle[1]);
}

const epochMsOf = ({ jdsatepoch }: SatRec): number => (jdsatepoch - UNIX_JULIAN_DAY) * DAY_MS;

/** The fastest that it moves over the turning Earth, in km/s and as an angle. */
function boundsOf({ no, ecco, inclo, cc1, dedt, didt }: SatRec): [speedKmS: number, turnRadS: number] {
  // Over the years the Sun and the Moon tilt and stretch a high orbit, and drag may bring a low one down.
  const eccentricity = Math.min(ecco + Math.abs(dedt) * BOUNDED_MIN, 0.999);
  const tilt = Math.min(inclo + Math.abs(didt) * BOUNDED_MIN, Math.PI);
  const sinks = Math.abs(cc1) * BOUNDED_MIN > 0.001;
  const axisKm = semiMajorAxisKm(no / 60);
  const lowestKm = Math.max(sinks ? 0 : axisKm * (1 - eccentricity), EQUATORIAL_RADIUS_KM);
  const highestKm = axisKm * (1 + eccentricity) * (sinks ? 1 + GREATEST_GROWTH : 1);
  const fastestRadS = Math.sqrt((GRAVITY_KM3_S2 * (1 + eccentricity)) / lowestKm ** 3);
  const slowestRadS = Math.sqrt((GRAVITY_KM3_S2 * (1 - eccentricity)) / highestKm ** 3);

  const overEarth = (rateRadS: number): number =>
    Math.hypot(rateRadS - EARTH_RAD_PER_S * Math.cos(tilt), EARTH_RAD_PER_S * Math.sin(tilt)) +
    (SPEED_MARGIN - 1) * rateRadS;
  const turnRadS = Math.max(overEarth(fastestRadS), overEarth(slowestRadS));
  const perigeeKmS = lowestKm * fastestRadS;
  const climbKmS = (perigeeKmS * eccentricity) / (1 + eccentricity);
  const inertialKmS = SPEED_MARGIN * (perigeeKmS + highestKm * EARTH_RAD_PER_S);
  return [Math.min(highestKm * turnRadS + climbKmS, inertialKmS), turnRadS];
}

/** Back in time an orbit grows. Once the series has turned round, SGP4 gives nonsense and no error. */
function isBeyondSeries({ cc1, d2 }: SatRec, sinceMin: number): boolean {
  const growth = -2 * cc1 * sinceMin;
  return growth > 0 && (growth > GREATEST_GROWTH || 4 * d2 * sinceMin ** 2 > growth);
}

/** After the last call. Once the mean orbit has shrunk far into the Earth, SGP4 throws the satellite out again. */
function hasSunk(record: SatRec): boolean {
  return checkForDecay(record) || record.a * record.tempa ** 2 < 1;
}

/** Why a set gives no position at a time. */
function failureAt(record: SatRec, timeMs: number): Phrase {
  const times = { time: moment(isoTime(timeMs)), epoch: moment(isoTime(epochMsOf(record))) };
  const sinceMin = (timeMs - epochMsOf(record)) / 60_000;
  if (!Number.isFinite(sgp4(record, 0)?.position.x)) return say('orbit.breaks-down', times);
  if (sinceMin < 0 || sinceMin > FARTHEST_MIN) return say('orbit.out-of-reach', times);
  sgp4(record, sinceMin);
  const decayed = record.error === SatRecError.Decayed || record.bstar > 0;
  return say(decayed ? 'orbit.decayed' : 'orbit.out-of-reach', times);
}

function stateOf(record: SatRec, timeMs: number): OrbitState | undefined {
  const sinceMin = (timeMs - epochMsOf(record)) / 60_000;
  const state = Math.abs(sinceMin) <= FARTHEST_MIN && !isBeyondSeries(record, sinceMin) && sgp4(record, sinceMin);
  if (!state || hasSunk(record) || !Number.isFinite(state.position.x)) return undefined;
  const [{ position, velocity }, turnRad] = [state, siderealRad(timeMs)];
  return {
    positionKm: earthFixed([position.x, position.y, position.z], turnRad),
    velocityKmS: earthFixed([velocity.x, velocity.y, velocity.z], turnRad),
  };
}

/** `refuse` makes the error for a member that cannot be followed to a time. */
export function elementOrbit(sets: ElementSet[], refuse: (member: number, cause: Phrase) => Error): Orbit {
  const records = sets.map(recordOf);
  const bounds = records.map(boundsOf);
  const periodsS = records.map(({ no }) => (120 * Math.PI) / no);
  return {
    members: records.length,
    epochMs: maxOf(records, epochMsOf),
    oldestEpochMs: minOf(records, epochMsOf),
    sets: { periodsS, stateAt: (timeMs, member) => stateOf(records[member], timeMs) },
    periodS: periodsS[0],
    speedKmS: maxOf(bounds, ([speedKmS]) => speedKmS),
    turnRadS: maxOf(bounds, ([, turnRadS]) => turnRadS),
    at(timeMs, member = 0) {
      const state = stateOf(records[member], timeMs);
      if (!state) throw refuse(member, failureAt(records[member], timeMs));
      return state;
    },
  };
}
