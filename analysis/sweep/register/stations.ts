import { course, destination, type LatLon } from '../../../common/geo.ts';
import type { Frame } from '../../../common/geometry/frame.ts';
import { boxAround } from '../../../common/geometry/places.ts';
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { Placement } from '../../../radio/placement.ts';
import type { Radial } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { mostGainDbi } from '../../coupling/bound.ts';
import { End } from '../../coupling/end.ts';
import type { Case } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { axesDeg } from '../either-way.ts';
import { RadialOnFrame } from '../paint.ts';
import { Footprint, type PowerGrid } from './power-grid.ts';
import { spokesOf } from './spokes.ts';
import { type Emitter, FIRST_POINT, StretchSweep } from './stretch.ts';

/** A side lobe may be a little stronger between two radials than on either. */
const BETWEEN_RADIALS_DB = 0.5;

export interface RegisterPlan {
  frame: Frame;
  /** For each criterion. */
  sums: PowerGrid[];
  /** The widest angle between two radials. */
  gapDeg: number;
  /** The map lies within this circle, so no radial need leave it. */
  circle: { centre: LatLon; radiusKm: number } | undefined;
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
  name: 'sum/addStations',
  prepare(plan, terrain) {
    const { frame } = plan;
    const footprints = plan.sums.map((sum) => new Footprint(frame, sum));
    const onFrame = new RadialOnFrame(frame);
    const ahead = new Placement();
    let radial: Radial | undefined;

    function paintRadial(sweep: StretchSweep, line: Radial, gapRad: number, cases: Case[]): void {
      const { count, distanceKm, lat, lon } = line;
      const stepKm = distanceKm[1];
      onFrame.follow(line);
      const { x, y } = onFrame;
      for (let from = 0, to = FIRST_POINT; from < count - 1; ) {
        const lengthKm = distanceKm[to] - distanceKm[from];
        const gapKm = gapRad * distanceKm[to];
        const aroundKm = Math.max(lengthKm, gapKm) / 2;
        sweep.judge(
          from,
          to,
          terrain.highestM(boxAround({ lat: (lat[from] + lat[to]) / 2, lon: lon[(from + to) >> 1] }, aroundKm)),
        );
        const discKm = Math.hypot(lengthKm / 2, gapKm);
        for (let i = 0; i < cases.length; i++) {
          const levelDb = cases[i].offsetDb + sweep.couplingDb[i] + BETWEEN_RADIALS_DB;
          footprints[i].raise((x[from] + x[to]) / 2, (y[from] + y[to]) / 2, discKm, levelDb);
        }
        from = to;
        to = Math.min(from + Math.max(1, Math.floor(Math.max(frame.cellKm, gapKm) / stepKm)), count - 1);
      }
    }

    function add(emitter: Emitter): void {
      const { site, pairing } = emitter;
      const { own, cases } = pairing;
      const sweep = new StretchSweep(emitter);
      const reach = new Reach(pairing, [site]);
      const reachesKm = new Map<number, number>();
      const exitKm = exitsFrom(site, plan.circle);
      const end = new End(own, cases[0].radio, site);
      const stepM = terrain.stepM(site);
      for (const { azimuthDeg, gapDeg } of spokesOf(own, axesDeg(own, end.aims), plan.gapDeg)) {
        const { lat, lon } = destination(site, azimuthDeg, 1);
        const gainDbi = Math.min(Math.ceil(mostGainDbi(end, true, ahead.moveTo(lat, lon))), own.pattern.gainDbi);
        const reachKm = reachesKm.get(gainDbi) ?? reach.anywhereKm(gainDbi);
        reachesKm.set(gainDbi, reachKm);
        const lengthKm = Math.min(reachKm, exitKm(azimuthDeg));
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
      for (const footprint of footprints) footprint.addToSum();
    }
    return (emitters) => emitters.forEach(add);
  },
};
