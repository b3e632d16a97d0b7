import { project } from '../../../common/geometry/frame.ts';
import { maxOf, minOf } from '../../../common/numbers.ts';
import type { Span } from '../../../radio/air/bound.ts';
import type { Edge } from '../../../radio/p528/shielding.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import { otherAntennaM, type Pairing } from '../../coupling/pairing.ts';
import type { Position } from '../../scene/position.ts';
import { encode, type Grid } from '../grid.ts';
import { isJoint, OUTSIDE_CODE } from '../joint.ts';
import { type Candidate, candidatesFor, type Failure, isOutdone } from './candidates.ts';
import { AirPair, MapPoint } from './pair.ts';
import { NO_GROUND, NODE_REACH, type Relief } from './relief.ts';
import { Skyline } from './skyline.ts';
import { Trial } from './trial.ts';

/** Nodes along the side of a block, which share one list of candidates. */
export const BLOCK = 10;
/** Covers the error of the tables. */
export const TABLE_MARGIN_DB = 0.3;
/**
 * For the contours, a node tries this many candidates, and follows this many of them over the relief.
 * A block that stays `faintDb` under a criterion on any terrain keeps that ceiling.
 */
const SKETCH = { candidates: 8, trials: 2, withinDb: 5, faintDb: 10 };

/** A low aircraft's coupling is worked out in full down to this far under a criterion. */
const RESOLVED_DB = 1.5;
/** Where every level is to be an upper bound, a position that cannot beat the worst by this counts by its ceiling. */
const LEVEL_WITHIN_DB = 1;

export interface MapPlan {
  pairing: Pairing;
  positions: Position[];
  relief: Relief;
  highestM: number;
  /** The latitude nearest to the equator. */
  latitudeDeg: number;
  /** Positions farther than this from a node are left out. */
  farthestKm: number;
  /** Up to this far over a threshold, every level is to be an upper bound. At 0, only its side of the threshold is sure. */
  depthDb: number;
  coupling: Grid[];
}

/** Blocks `first` up to but not including `end`, of the row of blocks that starts at row `y`. */
export interface Strip {
  y: number;
  first: number;
  end: number;
}

/**
 * Finds the coupling at each node, from the highest ground within its reach. It first tries the position that was worst
 * at the last node. If that leaves the node outside the zone, it tries every position that could put it inside.
 */
class Mapper {
  private readonly plan: MapPlan;
  private readonly pair: AirPair;
  private readonly skyline: Skyline;
  private readonly trial: Trial;
  private readonly sources: MapPoint[];
  private readonly thresholdsDb: number[];
  private readonly here = new MapPoint();
  private readonly bestDb: Float64Array;
  private readonly obstacle: Edge = { distanceKm: 0, heightM: 0 };
  private readonly span: Span = { stationM: 0, aircraftM: 0, aboveGroundM: 0, distanceKm: 0 };
  /** It maps one zone of a joint pairing. */
  private readonly joint: boolean;
  private wasInside = false;
  private lists: Candidate[][] = [];
  /** For each case, the candidate that did best at the last node. */
  private leaders: Candidate[] = [];
  /** The step at which the ground last blocked a path. It tends to block the next too. */
  private hint = 0;
  /** The coupling of the last candidate that was tried, or its ceiling if it was not followed over the relief. */
  private triedDb = 0;

  constructor(plan: MapPlan) {
    const { pairing, relief } = plan;
    this.plan = plan;
    this.joint = isJoint(pairing);
    this.pair = new AirPair(pairing, plan.latitudeDeg);
    this.skyline = new Skyline(relief, plan.highestM);
    this.trial = new Trial(pairing, this.pair, this.skyline);
    this.thresholdsDb = pairing.cases.map((each) => thresholdDb(each) - TABLE_MARGIN_DB);
    this.bestDb = new Float64Array(pairing.cases.length);
    this.sources = plan.positions.map((position) => {
      const point = new MapPoint().cover(position);
      [point.x, point.y] = project(relief.frame, position);
      return point;
    });
  }

  mapBlock(west: number, south: number): void {
    const { relief, coupling, farthestKm } = this.plan;
    const { columns, rows } = relief.frame;
    const nodes: number[] = [];
    for (let y = south; y < Math.min(south + BLOCK, rows); y++) {
      for (let x = west; x < Math.min(west + BLOCK, columns); x++) {
        if (relief.topM[y * columns + x] !== NO_GROUND) nodes.push(y * columns + x);
      }
    }
    if (nodes.length === 0) return;
    this.standForAll(nodes);
    this.lists = candidatesFor(this.pair, this.sources, this.here, this.thresholdsDb, farthestKm);
    if (this.lists[0].length === 0) return;
    this.leaders = this.lists.map((list) => list[0]);
    this.hint = 0;
    this.wasInside = true;
    for (const node of nodes) {
      if (this.joint) {
        coupling[0].codes[node] = OUTSIDE_CODE + (this.isInside(node) ? 1 : -1);
        continue;
      }
      this.mapNode(node);
      for (let i = 0; i < coupling.length; i++) {
        coupling[i].codes[node] = encode(coupling[i], this.bestDb[i] + TABLE_MARGIN_DB);
      }
    }
  }

  /** Whether any criterion is exceeded at a node, with no work on how far. */
  private isInside(node: number): boolean {
    const { relief } = this.plan;
    const { bestDb, thresholdsDb, lists } = this;
    if (lists.every(([{ ceilingDb }], i) => ceilingDb <= thresholdsDb[i])) return false;
    this.standAt(node, relief.topM[node], relief.floorM[node], NODE_REACH);
    this.trial.forget();
    bestDb.fill(-Infinity);
    // The search passes over a position that is blocked for less, so only one that did well last time is tried first.
    for (let i = 0; i < bestDb.length && this.wasInside; i++) {
      if (this.tryOut(i, this.leaders[i], thresholdsDb[i]) && bestDb[i] > thresholdsDb[i]) return true;
    }
    this.wasInside = lists.some((_, i) => this.search(i));
    return this.wasInside;
  }

  private mapNode(node: number): void {
    const { relief } = this.plan;
    const { bestDb, thresholdsDb } = this;
    this.standAt(node, relief.topM[node], relief.floorM[node], NODE_REACH);
    this.trial.forget();
    let inside = false;
    for (let i = 0; i < bestDb.length; i++) {
      const { ceilingDb } = this.lists[i][0];
      const faint = ceilingDb <= thresholdsDb[i] - SKETCH.faintDb;
      bestDb[i] = faint ? ceilingDb : -Infinity;
      if (!faint) this.tryOut(i, this.leaders[i], -Infinity);
      inside ||= bestDb[i] > thresholdsDb[i];
    }
    if (this.plan.depthDb > 0) {
      for (let i = 0; i < bestDb.length; i++)
        if (bestDb[i] > thresholdsDb[i] + this.plan.depthDb || this.search(i)) this.sketch(i);
      return;
    }
    for (let i = 0; i < bestDb.length && !inside; i++) inside = this.search(i);
    for (let i = 0; i < bestDb.length && inside; i++) this.sketch(i);
  }

  /** Inside the zone, looks for a worse position among the most promising, for the contours. */
  private sketch(caseIndex: number): void {
    const list = this.lists[caseIndex];
    const leader = this.leaders[caseIndex];
    for (let i = 0, trials = 0; i < Math.min(list.length, SKETCH.candidates) && trials < SKETCH.trials; i++) {
      const uselessDb = Math.max(this.bestDb[caseIndex] + SKETCH.withinDb, this.thresholdsDb[caseIndex]);
      if (list[i].ceilingDb <= uselessDb) return;
      if (list[i] !== leader && this.tryOut(caseIndex, list[i], uselessDb)) trials++;
    }
  }

  /** Whether any position exceeds the threshold here by the whole depth. Short of that, it finds a level that none exceeds. */
  private search(caseIndex: number): boolean {
    const { pair, skyline, here, bestDb } = this;
    const { depthDb, pairing } = this.plan;
    const levels = depthDb > 0;
    const thresholdDb = this.thresholdsDb[caseIndex];
    const ownFlies = pairing.own.airborne;
    const failures: Failure[] = [];
    let untriedDb = thresholdDb;
    for (const candidate of this.lists[caseIndex]) {
      const toBeatDb = levels ? Math.max(thresholdDb, bestDb[caseIndex] + LEVEL_WITHIN_DB) : thresholdDb;
      if (candidate.ceilingDb <= toBeatDb) {
        untriedDb = Math.max(untriedDb, candidate.ceilingDb);
        break;
      }
      if (!ownFlies || !pairing.other.airborne) {
        const station = ownFlies ? here : candidate.point;
        const aircraft = ownFlies ? candidate.point : here;
        skyline.look(station, aircraft);
        const neededDb = candidate.neededDb - (toBeatDb - thresholdDb);
        if (ownFlies && isOutdone(candidate, neededDb, skyline.stepX, skyline.stepY, failures)) {
          untriedDb = Math.max(untriedDb, toBeatDb);
          continue;
        }
        if (this.isBlocked(caseIndex, candidate, station, aircraft)) continue;
      }
      if (!this.tryOut(caseIndex, candidate, toBeatDb)) {
        untriedDb = Math.max(untriedDb, this.triedDb);
        continue;
      }
      if (bestDb[caseIndex] > thresholdDb + depthDb) return true;
      const knownDb = candidate.low ? Math.max(this.triedDb, toBeatDb - RESOLVED_DB) : this.triedDb;
      const lossDb = pair.mostGainsDb(pair.cases[caseIndex]) - knownDb;
      failures.push({ candidate, east: skyline.stepX, north: skyline.stepY, lossDb });
    }
    if (levels) bestDb[caseIndex] = Math.max(bestDb[caseIndex], untriedDb);
    return false;
  }

  /** Follows a candidate over the relief, unless its ceiling here is useless. Says whether it did. */
  private tryOut(caseIndex: number, candidate: Candidate, uselessDb: number): boolean {
    const { pair, trial } = this;
    pair.meet(candidate.point, this.here);
    this.triedDb = pair.ceilingDb(pair.cases[caseIndex], pair.cases[caseIndex].bound);
    if (this.triedDb <= uselessDb) return false;
    const couplingDb = trial.couplingDb(caseIndex, Math.max(uselessDb, this.thresholdsDb[caseIndex]) - RESOLVED_DB);
    this.triedDb = couplingDb;
    this.hint = trial.edgeStep || this.hint;
    if (couplingDb > this.bestDb[caseIndex]) {
      this.bestDb[caseIndex] = couplingDb;
      this.leaders[caseIndex] = candidate;
    }
    return true;
  }

  /** A quick test along the skyline: one obstacle alone keeps the candidate below the criterion. */
  private isBlocked(caseIndex: number, candidate: Candidate, station: MapPoint, aircraft: MapPoint): boolean {
    const { pair, skyline, span } = this;
    if (candidate.depth === Infinity) return false;
    if (candidate.depth > 0) {
      const slope = candidate.slope + (candidate.stationM - station.antennaM) / candidate.distanceKm;
      const step = skyline.obstacle(slope, candidate.depth, this.hint);
      if (step === 0) return false;
      this.hint = step;
    }
    if (!candidate.low) return true;
    const obstacle = skyline.floorAt(this.hint, this.obstacle) ? this.obstacle : undefined;
    span.stationM = station.antennaM;
    span.aircraftM = aircraft.antennaM;
    span.aboveGroundM = aircraft.heightM;
    span.distanceKm = candidate.distanceKm;
    const floorDb = pair.cases[caseIndex].bound.leastLowDb(span, obstacle);
    return floorDb + this.trial.creditDb(caseIndex, aircraft.antennaM) >= candidate.neededDb;
  }

  private standForAll(nodes: number[]): void {
    const { topM, floorM, frame } = this.plan.relief;
    const spread = (centre: number): number =>
      maxOf(nodes, (node) => {
        const across = (node % frame.columns) - (centre % frame.columns);
        const up = Math.floor(node / frame.columns) - Math.floor(centre / frame.columns);
        return across * across + up * up;
      });
    const middle = nodes[Math.min(nodes.length - 1, (nodes.length + BLOCK) >> 1)];
    const highestM = maxOf(nodes, (node) => topM[node]);
    const lowestM = minOf(nodes, (node) => floorM[node]);
    this.standAt(middle, highestM, lowestM, Math.sqrt(spread(middle)) + NODE_REACH);
  }

  /** Puts the other station at a node, anywhere within `reach` cells of it and on any ground between two heights. */
  private standAt(node: number, topM: number, floorM: number, reach: number): void {
    const { here } = this;
    const { pairing, relief } = this.plan;
    here.moveTo(relief.lat[node], relief.lon[node]);
    here.nearestEdgeKm = Number.NaN;
    here.x = node % relief.frame.columns;
    here.y = (node - here.x) / relief.frame.columns;
    here.antennaM = otherAntennaM(pairing, topM);
    here.heightM = here.antennaM - topM;
    here.slackM = here.antennaM - otherAntennaM(pairing, floorM);
    here.slackKm = reach * relief.frame.cellKm;
  }
}

export const mapStrip: Task<MapPlan, Strip, void> = {
  name: 'air/mapStrip',
  prepare(plan) {
    const mapper = new Mapper(plan);
    return ({ y, first, end }) => {
      for (let block = first; block < end; block++) mapper.mapBlock(block * BLOCK, y);
    };
  },
};
