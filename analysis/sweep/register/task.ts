import { course, destination, type LatLon } from '../../../common/geo.ts';
import type { Frame } from '../../../common/geometry/frame.ts';
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { worstBeam } from '../../../radio/beam.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Climate } from '../../../study/defaults.ts';
import type { Radial } from '../../../terrain/types.ts';
import { HIGHEST_GROUND_M } from '../../coupling/bounds.ts';
import { End } from '../../coupling/end.ts';
import type { ZoneCase } from '../../kinds/zone/setup.ts';
import { PARKED_HEIGHT_M } from '../../scene/flight/flight.ts';
import type { Site } from '../../scene/platform.ts';
import type { Task } from '../../task.ts';
import { highestAround } from '../highest.ts';
import { RadialOnFrame } from '../paint.ts';
import { type AirHeights, reachByGain } from './reach.ts';
import { spokesOf } from './spokes.ts';
import { FIRST_POINT, StretchSweep } from './stretch.ts';
import { type Sum, Tally } from './tally.ts';

export interface Listening {
  other: Terminal;
  climate: Climate;
  aloft: boolean;
  altitudeM: number | undefined;
}

export interface RegisterPlan extends Listening {
  frame: Frame;
  /** For each criterion. */
  sums: Sum[];
  /** The widest angle between two radials. */
  gapDeg: number;
  /** The map lies within this circle, so no radial need leave it. */
  circle: { centre: LatLon; radiusKm: number } | undefined;
}

/** A station on the ground. The criterion of each case is the floor of its sum. */
export interface Emitter {
  site: Site;
  own: Terminal;
  cases: ZoneCase[];
}

/** Of the receiver, if it flies. One at an altitude may be just above the ground, or lifted out of it. */
export function airHeights({ aloft, altitudeM, other }: Listening, stationM: number): AirHeights | undefined {
  if (!aloft) return undefined;
  if (altitudeM === undefined) {
    return { stationM, aircraftM: HIGHEST_GROUND_M + other.heightM, aboveGroundM: other.heightM };
  }
  const aboveGroundM = Math.max(altitudeM - HIGHEST_GROUND_M, PARKED_HEIGHT_M);
  return { stationM, aircraftM: HIGHEST_GROUND_M + aboveGroundM, aboveGroundM };
}

/** For each azimuth, how far a radial from a place within a circle runs before it leaves it. The sphere makes it shorter. */
function exitsFrom(site: LatLon, circle: RegisterPlan['circle']): (azimuthDeg: number) => number {
  if (!circle) return () => Infinity;
  const { distanceKm, azimuthDeg: inwardDeg } = course(site, circle.centre);
  return (azimuthDeg) => {
    const aheadKm = distanceKm * Math.cos((azimuthDeg - inwardDeg) * RAD_PER_DEG);
    return aheadKm + Math.sqrt(Math.max(circle.radiusKm ** 2 - distanceKm ** 2 + aheadKm ** 2, 0));
  };
}

/** Adds some stations to the sums. Each stretch of a radial stands for all the ground as far as the next radials. */
export const addStations: Task<RegisterPlan, Emitter[], void> = {
  name: 'exposure/addStations',
  prepare(plan, terrain) {
    const { frame, other, climate } = plan;
    const tallies = plan.sums.map((sum) => new Tally(frame, sum));
    const onFrame = new RadialOnFrame(frame);
    const otherBeam = worstBeam(other);
    let radial: Radial | undefined;

    function paintRadial(sweep: StretchSweep, line: Radial, gapRad: number, cases: ZoneCase[]): void {
      const { count, distanceKm, lat, lon } = line;
      const stepKm = distanceKm[1];
      onFrame.follow(line);
      const { x, y } = onFrame;
      for (let from = 0, to = FIRST_POINT; from < count - 1; ) {
        const lengthKm = distanceKm[to] - distanceKm[from];
        const gapKm = gapRad * distanceKm[to];
        const aroundKm = Math.max(lengthKm, gapKm) / 2;
        sweep.judge(from, to, highestAround(terrain, (lat[from] + lat[to]) / 2, lon[(from + to) >> 1], aroundKm));
        const discKm = Math.hypot(lengthKm / 2, gapKm);
        for (let i = 0; i < cases.length; i++) {
          const levelDb = cases[i].offsetDb + sweep.couplingDb[i];
          tallies[i].raise((x[from] + x[to]) / 2, (y[from] + y[to]) / 2, discKm, levelDb);
        }
        from = to;
        to = Math.min(from + Math.max(1, Math.floor(Math.max(frame.cellKm, gapKm) / stepKm)), count - 1);
      }
    }

    function add({ site, own, cases }: Emitter): void {
      const pairing = { own, other, cases, climate };
      const sweep = new StretchSweep({ ...plan, ...pairing, site, beam: worstBeam(own), otherBeam });
      const reachKm = reachByGain(pairing, airHeights(plan, site.antennaM));
      const exitKm = exitsFrom(site, plan.circle);
      const end = new End(site, own);
      const stepM = terrain.stepM(site);
      for (const { azimuthDeg, gapDeg } of spokesOf(own, plan.gapDeg)) {
        const ahead = new End({ ...site, ...destination(site, azimuthDeg, 1) }, own);
        const lengthKm = Math.min(reachKm(end.mostGainDbi(ahead, -90, 90)), exitKm(azimuthDeg));
        radial = terrain.radial(
          site,
          azimuthDeg,
          Math.max(lengthKm, ((FIRST_POINT + 1) * stepM) / 1000),
          stepM,
          radial,
        );
        sweep.start(radial, azimuthDeg);
        paintRadial(sweep, radial, gapDeg * RAD_PER_DEG, cases);
      }
      for (const tally of tallies) tally.addToSum();
    }
    return (emitters) => emitters.forEach(add);
  },
};
