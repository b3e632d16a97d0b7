import { course, destination, type LatLon } from '../../../common/geo.ts';
import type { Frame } from '../../../common/geometry/frame.ts';
import { boxAround } from '../../../common/geometry/places.ts';
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { Placement } from '../../../radio/placement.ts';
import type { Radial } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { mostGainDbi } from '../../coupling/bound.ts';
import { End } from '../../coupling/end.ts';
import { Reach } from '../../coupling/reach.ts';
import { axesDeg } from '../either-way.ts';
import { NEAR_STEPS } from '../ground/thinned.ts';
import { RadialOnFrame } from '../paint.ts';
import { Footprint, type PowerGrid } from './power-grid.ts';
import { type Spoke, spokesOf } from './spokes.ts';
import { type Emitter, FIRST_POINT, StretchSweep } from './stretch.ts';

/** A side lobe may be a little stronger between two radials than on either. */
const BETWEEN_RADIALS_DB = 0.5;

const POINTS_A_STRETCH = 2;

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

/**
 * The points to sample along a radial, and those of them that end its stretches. A stretch is as long as a cell, or a
 * share of its range. Far out, where it is long, it takes only a few of the terrain's points.
 */
function layOut(lengthKm: number, stepKm: number, cellKm: number, share: number): Record<'points' | 'ends', number[]> {
  const last = Math.max(Math.ceil(lengthKm / stepKm), FIRST_POINT);
  const [points, ends] = [[0], [0]];
  for (let from = 0, to = FIRST_POINT; from < last; ) {
    const stride = from < NEAR_STEPS ? 1 : Math.ceil((to - from) / POINTS_A_STRETCH);
    for (let k = from + stride; k < to; k += stride) points.push(k);
    ends.push(points.push(to) - 1);
    from = to;
    to = Math.min(from + Math.max(1, Math.floor(Math.max(cellKm / stepKm, share * from))), last);
  }
  return { points, ends };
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

    function paintRadial(
      { site, pairing: { own, cases } }: Emitter,
      sweep: StretchSweep,
      spoke: Spoke,
      lengthKm: number,
    ): void {
      const [stepM, gapRad] = [terrain.stepM(site), spoke.gapDeg * RAD_PER_DEG];
      const { points, ends } = layOut(
        lengthKm,
        stepM / 1000,
        frame.cellKm,
        Math.max(gapRad, (plan.gapDeg * RAD_PER_DEG) / 2),
      );
      radial = terrain.sparseRadial(site, spoke.azimuthDeg, points, stepM, radial);
      const { distanceKm, lat, lon } = radial;
      const topsM = ends.slice(1).map((to, n) => {
        const from = ends[n];
        const aroundKm = Math.max(distanceKm[to] - distanceKm[from], gapRad * distanceKm[to]) / 2;
        return terrain.highestM(
          boxAround({ lat: (lat[from] + lat[to]) / 2, lon: (lon[from] + lon[to]) / 2 }, aroundKm),
        );
      });
      sweep.judge({ radial, ends, topsM }, spoke);
      onFrame.follow(radial);
      const { x, y } = onFrame;
      const lobesDb = own.pattern.beamwidthDeg < 360 ? BETWEEN_RADIALS_DB : 0;
      for (let n = 0; n < topsM.length; n++) {
        const [from, to] = [ends[n], ends[n + 1]];
        const discKm = Math.sqrt(((distanceKm[to] - distanceKm[from]) / 2) ** 2 + (gapRad * distanceKm[to]) ** 2);
        for (let i = 0; i < cases.length; i++) {
          const levelDb = cases[i].offsetDb + sweep.couplingsDb[i][n] + lobesDb;
          footprints[i].raise((x[from] + x[to]) / 2, (y[from] + y[to]) / 2, discKm, levelDb);
        }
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
      for (const spoke of spokesOf(own, axesDeg(own, end.aims), plan.gapDeg)) {
        const { lat, lon } = destination(site, spoke.azimuthDeg, 1);
        const gainDbi = Math.min(Math.ceil(mostGainDbi(end, true, ahead.moveTo(lat, lon))), own.pattern.gainDbi);
        const reachKm = reachesKm.get(gainDbi) ?? reach.anywhereKm(gainDbi);
        reachesKm.set(gainDbi, reachKm);
        paintRadial(emitter, sweep, spoke, Math.min(reachKm, exitKm(spoke.azimuthDeg)));
      }
      for (const footprint of footprints) footprint.addToSum();
    }
    return (emitters) => emitters.forEach(add);
  },
};
