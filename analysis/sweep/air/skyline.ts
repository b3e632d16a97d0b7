import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { SweptRadial } from '../../../radio/p452/radial.ts';
import { EFFECTIVE_RADIUS_KM } from '../../../radio/p528/constants.ts';
import type { Edge } from '../../../radio/p528/shielding.ts';
import type { MapPoint } from './pair.ts';
import { NO_GROUND, type Relief } from './relief.ts';

/** The fall of the Earth's surface below a level ray, in m/km per km. */
const FALL = 500 / EFFECTIVE_RADIUS_KM;
/** The same in thin air, where rays bend least. It understates the elevation of any ground. */
const FASTEST_FALL = 500 / 7900;
/** Ground this far below the ray, in m/km, cannot touch it even from nearby. */
const CLEAR_SLOPE = 3;
const NEAREST_EDGE_KM = 0.09;
/** Ground is taken to be at most this many times as steep as it is on average across a node. */
const STEEPNESS = 4;
const NEAR_RINGS = 4;
const MOST_POINTS = 512;

/**
 * The ground between a station and an aircraft, on the relief. Steps lengthen with distance: a point that is skipped
 * can only lower the horizon. Ground within the slack of either end is left out, as that end may stand beyond it.
 */
export class Skyline {
  /** Set by `findEdges`: the highest that the floor stands, and the farthest top that may be the true horizon. */
  readonly edge: Edge = { distanceKm: 0, heightM: 0 };
  readonly farEdge: Edge = { distanceKm: 0, heightM: 0 };
  /** Set by `look`: the direction on the plane, as a unit vector. */
  stepX = 0;
  stepY = 0;
  private readonly relief: Relief;
  private readonly highestM: number;
  private readonly profile: SweptRadial = {
    count: 0,
    distanceKm: new Float64Array(MOST_POINTS),
    heightM: new Float64Array(MOST_POINTS),
    zone: new Uint8Array(MOST_POINTS),
    lat: new Float64Array(MOST_POINTS),
  };
  private stationM = 0;
  private slackKm = 0;
  private nearestKm = 0;
  private x = 0;
  private y = 0;
  private stepKm = 0;
  private steps = 0;
  private first = 0;
  private last = 0;

  constructor(relief: Relief, highestM: number) {
    this.relief = relief;
    this.highestM = highestM;
  }

  look(station: MapPoint, aircraft: MapPoint): void {
    const { cellKm } = this.relief.frame;
    const eastward = aircraft.x - station.x;
    const northward = aircraft.y - station.y;
    this.steps = Math.sqrt(eastward * eastward + northward * northward) + 1e-9;
    this.stationM = station.antennaM;
    this.slackKm = station.slackKm;
    this.x = station.x + 0.5;
    this.y = station.y + 0.5;
    this.stepX = eastward / this.steps;
    this.stepY = northward / this.steps;
    this.stepKm = cellKm;
    this.first = Math.ceil(station.slackKm / cellKm + 0.75);
    this.last = Math.floor(this.steps - (aircraft.slackKm + 2 * station.slackKm) / cellKm - 1);
    if (Number.isNaN(station.nearestEdgeKm)) station.nearestEdgeKm = this.nearestEdgeKm(station);
    this.nearestKm = station.nearestEdgeKm;
  }

  /** The first step, trying `hint` before all, at which the floor stands `depth` (in m/km × √km) over a ray; else 0. */
  obstacle(raySlope: number, depth: number, hint: number): number {
    if (hint >= this.first && hint <= this.last && this.standsOver(hint, raySlope, depth)) return hint;
    const end = this.endOf(raySlope);
    for (let k = this.first; k <= end; k += 1 + (k >> 4)) if (this.standsOver(k, raySlope, depth)) return k;
    return 0;
  }

  /** The floor at a step, as an obstacle. False if there is none. */
  floorAt(k: number, edge: Edge): boolean {
    if (k < this.first || k > this.last) return false;
    edge.heightM = this.relief.floorM[this.nodeAt(k)];
    edge.distanceKm = this.rangeKm(k, edge.heightM);
    return edge.heightM !== NO_GROUND;
  }

  /** Sets `edge` and `farEdge`, and gives the step of the first: 0 if no ground comes near the ray at this elevation. */
  findEdges(aircraftDeg: number, toTheEnd: boolean): number {
    const { floorM, topM } = this.relief;
    const { stationM, stepKm } = this;
    const lowestSlope = toTheEnd ? -1e4 : 1000 * Math.tan(aircraftDeg * RAD_PER_DEG) - CLEAR_SLOPE;
    let bestSlope = lowestSlope;
    let best = 0;
    let far = 0;
    let end = this.endOf(lowestSlope);
    for (let k = this.first; k <= end; k += 1 + (k >> 4)) {
      const node = this.nodeAt(k);
      if (topM[node] - stationM < k * stepKm * (bestSlope + FALL * k * stepKm) || topM[node] === NO_GROUND) continue;
      far = k;
      const rangeKm = this.rangeKm(k, floorM[node]);
      const slope = (floorM[node] - stationM) / rangeKm - FALL * rangeKm;
      if (slope <= bestSlope) continue;
      bestSlope = slope;
      best = k;
      end = this.endOf(slope);
    }
    if (!this.floorAt(best, this.edge)) return 0;
    this.farEdge.distanceKm = far * stepKm;
    this.farEdge.heightM = topM[this.nodeAt(far)];
    return best;
  }

  /**
   * The nearest edge that may stand at `wantedDeg` from the station's lowest ground, or else the steepest.
   * Sets `edge` and gives its elevation, which is no more than the one wanted.
   */
  steepEdge(wantedDeg: number, lowestM: number, edge: Edge): number {
    const wantedSlope = 1000 * Math.tan(Math.min(wantedDeg, 89) * RAD_PER_DEG);
    let bestSlope = -Infinity;
    for (let k = 0; k <= Math.min(this.steps, 64) && bestSlope < wantedSlope; k++) {
      const heightM = this.relief.topM[this.nodeAt(k)];
      const rangeKm = Math.max(k * this.stepKm - 2 * this.slackKm, this.nearestKm);
      const slope = (heightM - lowestM) / rangeKm - FALL * rangeKm;
      if (slope <= bestSlope) continue;
      bestSlope = slope;
      edge.distanceKm = rangeKm;
      edge.heightM = heightM;
    }
    return Math.atan(Math.min(bestSlope, wantedSlope) / 1000) * DEG_PER_RAD;
  }

  /** The floor as a profile of a given length, finest near both ends. Undefined if it would be too short to use. */
  coarseProfile(station: MapPoint, aircraft: MapPoint, lengthKm: number): SweptRadial | undefined {
    const { floorM, zone, lat } = this.relief;
    const { profile, steps } = this;
    const home = this.nodeAt(0);
    let count = 0;
    const add = (step: number, node: number, heightM: number): void => {
      profile.distanceKm[count] = (step * lengthKm) / steps;
      profile.heightM[count] = heightM;
      profile.zone[count] = zone[node];
      profile.lat[count++] = lat[node];
    };
    add(0, home, station.antennaM - station.heightM);
    for (let k = this.first; k <= this.last; k += 1 + (Math.min(k, steps - k) >> 3)) {
      const node = this.nodeAt(k);
      if (floorM[node] !== NO_GROUND) add(k, node, floorM[node]);
    }
    const end = this.nodeAt(steps);
    add(steps, end, Math.min(floorM[end], aircraft.antennaM - aircraft.heightM));
    profile.count = count;
    return count >= 4 ? profile : undefined;
  }

  /** How near, in any direction, ground can come up to the antenna of a station on the lowest ground in its slack. */
  private nearestEdgeKm({ antennaM, heightM: aboveGroundM, slackM, slackKm }: MapPoint): number {
    const { topM, frame } = this.relief;
    const home = this.nodeAt(0);
    const lowestM = antennaM - slackM;
    for (let ring = 1; ring <= NEAR_RINGS; ring++) {
      let highestM = topM[home];
      for (let i = -ring; i <= ring; i++) {
        const [row, column] = [ring * frame.columns, i * frame.columns];
        const acrossM = Math.max(topM[home - row + i] ?? NO_GROUND, topM[home + row + i] ?? NO_GROUND);
        highestM = Math.max(
          highestM,
          acrossM,
          topM[home + column - ring] ?? NO_GROUND,
          topM[home + column + ring] ?? NO_GROUND,
        );
      }
      if (highestM < lowestM - CLEAR_SLOPE * ring * frame.cellKm) continue;
      const slope = (STEEPNESS * Math.max(highestM - lowestM + aboveGroundM, 1)) / (2 * frame.cellKm);
      return Math.max(NEAREST_EDGE_KM, Math.min(aboveGroundM / slope, frame.cellKm), ring * frame.cellKm - 2 * slackKm);
    }
    return Math.max(NEAREST_EDGE_KM, (NEAR_RINGS + 1) * frame.cellKm - 2 * slackKm);
  }

  private nodeAt(k: number): number {
    return ((this.y + k * this.stepY) | 0) * this.relief.frame.columns + ((this.x + k * this.stepX) | 0);
  }

  /** The range at which ground at a step has its least elevation, wherever within its slack the station stands. */
  private rangeKm(k: number, heightM: number): number {
    return k * this.stepKm + (heightM > this.stationM ? this.slackKm : 0);
  }

  private standsOver(k: number, raySlope: number, depth: number): boolean {
    const heightM = this.relief.floorM[this.nodeAt(k)];
    const rangeKm = this.rangeKm(k, heightM);
    const over = (heightM - this.stationM) / rangeKm - FASTEST_FALL * rangeKm - raySlope;
    return over > 0 && over * over * Math.min(rangeKm, this.nearestKm) >= depth * depth && heightM > 1;
  }

  /** The last step at which a ray of this slope is not yet above all the ground. */
  private endOf(slope: number): number {
    const roomM = Math.max(0, this.highestM - this.stationM);
    const rangeKm = (Math.sqrt(slope * slope + 4 * FALL * roomM) - slope) / (2 * FALL);
    return Math.min(this.last, Math.ceil(rangeKm / this.stepKm));
  }
}
