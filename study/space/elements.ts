/** Real element sets, by SGP4. */
import { checkForDecay, json2satrec, type SatRec, SatRecError, sgp4, twoline2satrec } from 'satellite.js';
import { maxOf } from '../../common/numbers.ts';
import { moment, type Phrase, say } from '../../messages/values.ts';
import { EARTH_RAD_PER_S, earthFixed, siderealRad } from '../../radio/space/frames.ts';
import { GRAVITY_KM3_S2, type Orbit } from '../../radio/space/orbit.ts';
import type { Omm } from '../schema/satellite.ts';
import { DAY_MS, isoTime } from '../text/times.ts';

const UNIX_JULIAN_DAY = 2_440_587.5;
/** SGP4's short-period terms add less than this to a speed. */
const SPEED_MARGIN = 1.02;

export function recordOfLines(first: string, second: string): SatRec {
  return twoline2satrec(first, second);
}

/** `EPOCH` must be ISO 8601, in UTC. */
export function recordOfMessage(omm: Omm): SatRec {
  const unused = { OBJECT_NAME: '', OBJECT_ID: '', ELEMENT_SET_NO: 0, MEAN_MOTION_DOT: 0, MEAN_MOTION_DDOT: 0 };
  return json2satrec({ ...omm, ...unused, NORAD_CAT_ID: omm.NORAD_CAT_ID ?? '', BSTAR: omm.BSTAR ?? 0 } as never);
}

const epochMsOf = ({ jdsatepoch }: SatRec): number => (jdsatepoch - UNIX_JULIAN_DAY) * DAY_MS;

/** The fastest that it moves over the turning Earth, in km/s and as an angle. */
function boundsOf({ no, ecco, inclo }: SatRec): [speedKmS: number, turnRadS: number] {
  const meanRadS = no / 60;
  const fastestRadS = (meanRadS * Math.sqrt(1 - ecco * ecco)) / (1 - ecco) ** 2;
  const slowestRadS = (meanRadS * Math.sqrt(1 - ecco * ecco)) / (1 + ecco) ** 2;
  const overEarth = (rateRadS: number): number =>
    Math.hypot(rateRadS - EARTH_RAD_PER_S * Math.cos(inclo), EARTH_RAD_PER_S * Math.sin(inclo)) +
    (SPEED_MARGIN - 1) * rateRadS;
  const turnRadS = Math.max(overEarth(fastestRadS), overEarth(slowestRadS));
  const axisKm = Math.cbrt(GRAVITY_KM3_S2 / meanRadS ** 2);
  const climbKmS = (axisKm * meanRadS * ecco) / Math.sqrt(1 - ecco * ecco);
  const inertialKmS = SPEED_MARGIN * axisKm * ((1 - ecco) * fastestRadS + (1 + ecco) * EARTH_RAD_PER_S);
  return [Math.min(axisKm * (1 + ecco) * turnRadS + climbKmS, inertialKmS), turnRadS];
}

/** `refuse` makes the error for a member that cannot be followed to a time. */
export function elementOrbit(records: SatRec[], refuse: (member: number, cause: Phrase) => Error): Orbit {
  const bounds = records.map(boundsOf);
  return {
    members: records.length,
    epochMs: maxOf(records, epochMsOf),
    periodS: (120 * Math.PI) / records[0].no,
    speedKmS: maxOf(bounds, ([speedKmS]) => speedKmS),
    turnRadS: maxOf(bounds, ([, turnRadS]) => turnRadS),
    at(timeMs, member = 0) {
      const record = records[member];
      const state = sgp4(record, (timeMs - epochMsOf(record)) / 60_000);
      if (!state || checkForDecay(record) || !Number.isFinite(state.position.x)) {
        const times = { time: moment(isoTime(timeMs)), epoch: moment(isoTime(epochMsOf(record))) };
        const decayed = record.error === SatRecError.Decayed || checkForDecay(record) || record.bstar !== 0;
        throw refuse(member, say(decayed ? 'orbit.decayed' : 'orbit.breaks-down', times));
      }
      const [{ position, velocity }, turnRad] = [state, siderealRad(timeMs)];
      return {
        positionKm: earthFixed([position.x, position.y, position.z], turnRad),
        velocityKmS: earthFixed([velocity.x, velocity.y, velocity.z], turnRad),
      };
    },
  };
}
