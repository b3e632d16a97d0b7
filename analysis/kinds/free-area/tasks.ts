import { type Bounds, course, destination, type LatLon } from '../../../common/geo.ts';
import { type Frame, project, unproject, type Xy } from '../../../common/geometry/frame.ts';
import { wrap180 } from '../../../common/numbers.ts';
import { Receivers } from '../../../radio/p452/receivers.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import type { Position } from '../../scene/position.ts';
import { axesDeg } from '../../sweep/either-way.ts';
import { azimuthOf, type Fan, planFan, startKm } from '../../sweep/fan.ts';
import { type Grid, nodeAt } from '../../sweep/grid.ts';
import { CouplingSweep, highestPoint } from '../../sweep/ground/coupling-sweep.ts';
import { thinnedStepM } from '../../sweep/ground/thinned.ts';
import { paintDisc, RadialOnFrame } from '../../sweep/paint.ts';

export { foreignGround, lookAbroad } from './abroad.ts';

export interface ReversePlan {
  /** By how much a GDT at each node exceeds a criterion, over the victims swept so far. */
  excess: Grid;
  /** 1 on and beside the nodes whose answer is still open. It does not change during a batch. */
  open: Uint8Array;
  /** The box of the open nodes. */
  openBox: Bounds;
  /** The highest summit in each cell; −∞ where there is none. */
  topM: Float32Array;
  /** Ground this far under the level that closes a node is of no interest. */
  floorDb: number;
}

/** A victim on the ground. */
export interface SweptVictim {
  site: Position;
  /** From the victim's side. */
  pairing: Pairing;
  reachKm: number;
}

/** One radial in this many is a probe. The radials beside it are swept only as far as it finds anything. */
const PROBE_EVERY = 8;
/** Over large cells a radial leaves out points, down to this many a cell. That costs under 1 % of the free ground. */
const POINTS_A_CELL = 5;
const PROBE_SLACK = 1.05;
const GLANCES = 12;
const GLANCE_GUARD_DB = 6;

/** Paints, for each victim, the ground from which a GDT would disturb it. */
export const reverse: Task<ReversePlan, SweptVictim[], null> = {
  name: 'free-area/reverse',
  prepare(plan, terrain) {
    const sweeps = new Map<string, CouplingSweep>();
    return (victims) => {
      for (const victim of victims) {
        const { pairing, reachKm } = victim;
        const key = JSON.stringify(pairing);
        if (!sweeps.has(key)) sweeps.clear();
        const sweep =
          sweeps.get(key) ??
          new CouplingSweep(
            { pairing, radiusKm: reachKm, horizons: false, asideKm: plan.excess.frame.cellKm / 2 },
            terrain,
          );
        sweeps.set(key, sweep);
        sweepVictim(plan, terrain, sweep, victim);
      }
      return null;
    };
  },
};

function sweepVictim(plan: ReversePlan, terrain: Terrain, sweep: CouplingSweep, victim: SweptVictim): void {
  const { frame } = plan.excess;
  const view = viewOf(frame, plan.openBox, victim.site);
  const limitKm = Math.min(victim.reachKm, view.farKm);
  const fan = planFan(limitKm, frame.cellKm);
  const along = radialSweeper(plan, terrain, sweep, victim, fan);
  const first = PROBE_EVERY * Math.floor((view.fromDeg * fan.radials) / 360 / PROBE_EVERY);
  const probeCount = Math.ceil(((view.toDeg * fan.radials) / 360 - first) / PROBE_EVERY) + 1;
  const indexOf = (offset: number): number => (((first + offset) % fan.radials) + fan.radials) % fan.radials;

  // A narrow beam may pass between two probes.
  const { own } = victim.pairing;
  const axes = axesDeg(own, victim.site.aims).map((azimuthDeg) => Math.round((azimuthDeg * fan.radials) / 360));
  const isNearAxis = (index: number): boolean =>
    axes.some((axis) => Math.abs(wrap180((360 * (axis - index)) / fan.radials)) <= (360 * PROBE_EVERY) / fan.radials);

  // Most victims matter nowhere, and a few glances show it.
  const glanceEvery = Math.max(1, Math.floor(probeCount / GLANCES));
  const glances = Array.from({ length: Math.ceil(probeCount / glanceEvery) }, (_, i) =>
    along(indexOf(i * glanceEvery * PROBE_EVERY), limitKm, 0, plan.floorDb - GLANCE_GUARD_DB),
  ).filter((km) => km !== undefined);
  if (axes.length === 0 && glances.length >= GLANCES / 3 && glances.every((km) => km === 0)) return;

  const probes = Array.from({ length: probeCount }, (_, i) =>
    along(indexOf(i * PROBE_EVERY), limitKm, 0, plan.floorDb),
  );
  for (let i = 0; i + 1 < probeCount; i++) {
    // A probe that met no open ground says nothing of the ground beside it.
    const foundKm = isNearAxis(indexOf(i * PROBE_EVERY))
      ? limitKm
      : Math.max(probes[i] ?? limitKm, probes[i + 1] ?? limitKm);
    for (let offset = 1; offset < PROBE_EVERY && foundKm > 0; offset++) {
      const index = indexOf(i * PROBE_EVERY + offset);
      along(index, Math.min(PROBE_SLACK * foundKm + 2, limitKm), startKm(fan, index), plan.floorDb);
    }
  }
}

/** The azimuths and the range that hold a box of nodes, seen from a site. */
function viewOf(frame: Frame, box: Bounds, site: LatLon): { fromDeg: number; toDeg: number; farKm: number } {
  const corners = [box.south - 1, box.north + 1].flatMap((y) =>
    [box.west - 1, box.east + 1].map((x) => course(site, unproject(frame, x, y))),
  );
  const farKm = Math.max(...corners.map((corner) => corner.distanceKm));
  const baseDeg = corners[0].azimuthDeg;
  const turnsDeg = corners.map((corner) => wrap180(corner.azimuthDeg - baseDeg));
  const [leftDeg, rightDeg] = [Math.min(...turnsDeg), Math.max(...turnsDeg)];
  return rightDeg - leftDeg > 170
    ? { fromDeg: 0, toDeg: 360, farKm }
    : { fromDeg: baseDeg + leftDeg, toDeg: baseDeg + rightDeg, farKm };
}

/** The range of the last open node on a line, which moves `dx` and `dy` cells a km; or no more than `fromKm`. */
function farthestOpenKm(
  frame: Frame,
  open: Uint8Array,
  [x0, y0]: Xy,
  [dx, dy]: Xy,
  fromKm: number,
  toKm: number,
): number {
  let km = toKm;
  for (; km > fromKm; km -= frame.cellKm / 2) {
    const node = nodeAt(frame, x0 + dx * km, y0 + dy * km);
    if (node >= 0 && open[node] === 1) break;
  }
  return km;
}

/** Sweeps the open nodes of one radial. Gives the farthest range above the floor, or nothing if no node was open. */
function radialSweeper(
  { excess, open, topM }: ReversePlan,
  terrain: Terrain,
  sweep: CouplingSweep,
  { site, pairing }: SweptVictim,
  fan: Fan,
): (index: number, limitKm: number, fromKm: number, floorDb: number) => number | undefined {
  const { frame } = excess;
  const onFrame = new RadialOnFrame(frame);
  const [x0, y0] = project(frame, site);
  const stepKm = thinnedStepM(terrain.stepM(site), frame.cellKm / POINTS_A_CELL) / 1000;
  const block = Math.max(1, Math.floor(frame.cellKm / stepKm + 0.05));
  const discKm = Math.hypot(block * stepKm, fan.spacingKm) / 2;
  const thresholdsDb = pairing.cases.map(thresholdDb);
  const receivers = new Receivers();
  const [discX, discY]: number[][] = [[], []];
  // Whoever stands beside the victim disturbs it.
  paintDisc(excess, x0, y0, 4 * stepKm, 100);

  return (index, limitKm, fromKm, floorDb) => {
    const azimuthDeg = azimuthOf(fan, index);
    const [x1, y1] = project(frame, destination(site, azimuthDeg, limitKm));
    const lengthKm = farthestOpenKm(frame, open, [x0, y0], [(x1 - x0) / limitKm, (y1 - y0) / limitKm], fromKm, limitKm);
    if (lengthKm <= fromKm) return undefined;

    const radial = sweep.startFrom(site, azimuthDeg, Math.max(lengthKm + frame.cellKm / 2, 3 * stepKm), 1000 * stepKm);
    onFrame.follow(radial);
    receivers.clear(radial.count);
    for (let from = Math.max(3, Math.floor(fromKm / stepKm)); from < radial.count; from += block) {
      const last = Math.min(from + block, radial.count) - 1;
      const x = (onFrame.x[from] + onFrame.x[last]) / 2;
      const y = (onFrame.y[from] + onFrame.y[last]) / 2;
      const node = nodeAt(frame, x, y);
      if (node < 0 || open[node] === 0) continue;
      const k = highestPoint(radial, from, last + 1);
      discX[receivers.count] = x;
      discY[receivers.count] = y;
      receivers.add(k, Math.max(topM[node], radial.heightM[k]));
    }
    sweep.moveThrough(receivers);
    let farthestKm = 0;
    for (let n = 0; n < receivers.count; n++) {
      const excessDb = sweep.excessDb(n, thresholdsDb);
      paintDisc(excess, discX[n], discY[n], discKm, excessDb);
      if (excessDb > floorDb) farthestKm = radial.distanceKm[receivers.point[n]];
    }
    return farthestKm;
  };
}
