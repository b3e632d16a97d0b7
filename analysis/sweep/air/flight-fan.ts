import { DEG_PER_RAD, maxOf } from '../../../common/numbers.ts';
import { airClutterDb } from '../../../radio/air/conditions.ts';
import type { AirGains } from '../../../radio/air/geometry.ts';
import { OutwardSweep } from '../../../radio/air/outward.ts';
import { clutterPercentOf } from '../../../radio/p2108.ts';
import { Bearing, Placement, packAims } from '../../../radio/placement.ts';
import { isDirectional } from '../../../radio/steering.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import type { Aim, Position } from '../../scene/position.ts';
import { azimuthOf, type Fan, startKm, type Wedge } from '../fan.ts';
import type { Grid } from '../grid.ts';
import { SUMMIT_STRIDE, summitsByRadial } from '../ground/wedge-summits.ts';
import { paintDisc, RadialOnFrame } from '../paint.ts';
import { airGainsOf, conditionsOf } from './pair.ts';

/** For the tables, and for the places and the positions between those tried. */
const ALLOWANCE_DB = 0.5;
/** The length of a block, as a share of the widest gap between two radials. */
const BLOCK_SHARE = 0.85;
/** The aircraft's gain is worked out once for all the elevations within this. */
const ELEVATION_STEP_DEG = 0.05;

/** Some positions of a flight that lie close together, and the ring of ground that is swept from them. */
export interface Stretch {
  /** It is as high as the highest, and its slack reaches all. */
  site: Position;
  /** How far each of the outermost lies east and north of it, and its own slack. */
  offsetsKm: [east: number, north: number, slack: number][];
  /** The ways in which their radios point. */
  aims: Aim[][];
  /** From the site, and to this far from any of the positions. */
  fromKm: number;
  toKm: number;
  fan: Fan;
}

export interface FlightPlan {
  pairing: Pairing;
  coupling: Grid[];
  summits: Float32Array;
  latitudeDeg: number;
}

export interface FlightItem {
  stretch: Stretch;
  wedge: Wedge;
}

/** Paints the coupling in one wedge of the ring round a stretch of a low flight, along exact radials. */
export const sweepFlight: Task<FlightPlan, FlightItem, void> = {
  name: 'air/sweepFlight',
  prepare(plan, terrain) {
    const painter = new FlightPainter(plan, terrain);
    return (item) => painter.paintWedge(item);
  },
};

class FlightPainter {
  private readonly plan: FlightPlan;
  private readonly terrain: Terrain;
  private readonly sweep: OutwardSweep;
  private readonly onFrame: RadialOnFrame;
  private readonly gains: AirGains[];
  private readonly outward = new Bearing();
  private readonly back = new Bearing();
  private readonly aircraft = new Placement();
  private readonly station = new Placement();
  /** For each mast on the radial, the middle point of its block. */
  private readonly middles: number[] = [];
  private block = 1;
  private discKm = 0;
  private radial: Radial | undefined;

  constructor(plan: FlightPlan, terrain: Terrain) {
    const { pairing, coupling, latitudeDeg } = plan;
    this.plan = plan;
    this.terrain = terrain;
    this.sweep = new OutwardSweep(conditionsOf(pairing), latitudeDeg, pairing.other.heightM);
    this.onFrame = new RadialOnFrame(coupling[0].frame);
    this.gains = pairing.cases.map(airGainsOf);
  }

  paintWedge({ stretch, wedge }: FlightItem): void {
    const { site, fan, offsetsKm, toKm } = stretch;
    const { terrain, outward, plan } = this;
    const stepKm = terrain.stepM(site) / 1000;
    const { starts, values } = summitsByRadial({ ...plan, fan }, { site, wedge }, stepKm, 1);
    const aims = stretch.aims.map(packAims);
    this.aircraft.cover(site);
    this.block = Math.max(1, Math.round((BLOCK_SHARE * fan.spacingKm) / stepKm));
    this.discKm = Math.hypot(this.block * stepKm, fan.spacingKm) / 2;
    for (let index = wedge.first; index < wedge.end; index++) {
      const azimuthDeg = azimuthOf(fan, index);
      outward.azimuthDeg = azimuthDeg;
      const aheadOf = ([east, north]: number[]): number => east * outward.east + north * outward.north;
      const lengthKm = maxOf(offsetsKm, (offset) => {
        const asideKm = offset[0] * outward.north - offset[1] * outward.east;
        return aheadOf(offset) + Math.sqrt(Math.max(0, toKm ** 2 - asideKm ** 2));
      });
      const radial = terrain.radial(site, azimuthDeg, Math.max(0, lengthKm - stepKm), 1000 * stepKm, this.radial);
      this.radial = radial;
      this.onFrame.follow(radial);
      // The aircraft is moved on to the foremost of its positions.
      const aheadKm = maxOf(offsetsKm, (offset) => aheadOf(offset) + offset[2]);
      const first = Math.round(aheadKm / stepKm);
      const from = Math.max(first + 3, Math.floor(Math.max(stretch.fromKm, startKm(fan, index)) / stepKm));
      if (from >= radial.count) continue;
      const summits = values.subarray(starts[index - wedge.first], starts[index - wedge.first + 1]);
      this.sweep.start(tailOf(radial, first), site.antennaM, site.heightM, 2 * radial.count);
      this.placeMasts(radial, first, from, summits);
      this.paintMasts(radial, first, site, aims);
    }
  }

  /**
   * Places two masts in each block of the radial, among its points and the summits beside it: the highest, and the one
   * that its edge shades least, which may lie low behind a near bump.
   */
  private placeMasts({ count, heightM }: Radial, first: number, from: number, summits: Float32Array): void {
    const { sweep, block, middles } = this;
    let at = 0;
    while (at < summits.length && summits[at + 3] < from) at += SUMMIT_STRIDE;
    middles.length = 0;
    for (let start = from; start < count; start += block) {
      const end = Math.min(start + block, count);
      for (let k = start; k < end; k++) {
        sweep.offer(k - first, heightM[k]);
        for (; at < summits.length && summits[at + 3] === k; at += SUMMIT_STRIDE)
          sweep.offer(k - first, summits[at + 2]);
      }
      sweep.placeBest();
      while (middles.length < sweep.masts.count) middles.push((start + end) >> 1);
    }
  }

  private paintMasts(radial: Radial, first: number, site: Position, aims: Float64Array[]): void {
    const { sweep, middles, onFrame, gains, outward, back, station } = this;
    const { pairing, coupling } = this.plan;
    const { path, masts } = sweep;
    const directional = pairing.cases.some(({ other }) => isDirectional(other));
    const known = gains.map(() => ({ elevationDeg: Infinity, gainDbi: 0 }));
    sweep.settle((n, i, lossDb) => {
      const k = masts.point[n] + first;
      const rangeKm = radial.distanceKm[k - first];
      const { stationElevationDeg: upDeg, aircraftElevationDeg: downDeg } = path;
      if (i === 0) {
        back.tiltDeg = (DEG_PER_RAD * site.slackM) / (1000 * rangeKm);
        back.slackDeg = back.tiltDeg + (DEG_PER_RAD * (site.slackKm + this.discKm)) / rangeKm;
        if (directional) station.moveTo(radial.lat[k], radial.lon[k]).face(this.aircraft, back);
      }
      if (Math.abs(downDeg - known[i].elevationDeg) > ELEVATION_STEP_DEG || n % 16 === 0) {
        outward.tiltDeg = back.tiltDeg + ELEVATION_STEP_DEG;
        outward.slackDeg = back.slackDeg + ELEVATION_STEP_DEG;
        known[i].elevationDeg = downDeg;
        known[i].gainDbi = maxOf(aims, (some) => gains[i].aircraft.mostDbi(outward, downDeg, downDeg, some));
      }
      const percent = clutterPercentOf(gains[i].station.terminal, pairing.other.heightM);
      const couplingDb =
        known[i].gainDbi +
        gains[i].station.mostDbi(back, upDeg, upDeg, station.aims) -
        airClutterDb(percent, gains[i].frequencyGHz, upDeg + back.tiltDeg) -
        lossDb;
      paintDisc(coupling[i], onFrame.x[middles[n]], onFrame.y[middles[n]], this.discKm, couplingDb + ALLOWANCE_DB);
    });
  }
}

/** The part of an evenly stepped radial from a point on. */
function tailOf({ count, distanceKm, heightM, zone, lat, lon }: Radial, first: number): Radial {
  const [heights, zones, lats] = [heightM.subarray(first), zone.subarray(first), lat.subarray(first)];
  return { count: count - first, distanceKm, heightM: heights, zone: zones, lat: lats, lon: lon.subarray(first) };
}
