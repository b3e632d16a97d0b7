/** Bounds what each transmitter of a crowd brings to a receiver on the ground, and gives them from the strongest down. */
import { cached } from '../../../common/cached.ts';
import { ratioOf } from '../../../common/decibels.ts';
import { clamp, maxOf } from '../../../common/numbers.ts';
import { SHORTEST_KM } from '../../../radio/air/geometry.ts';
import type { PatternSpec } from '../../../radio/antennas/pattern.ts';
import { criterionNoiseDbm, fdrDb, NO_COUPLING_DB } from '../../../radio/masks.ts';
import { leastLossDb } from '../../../radio/p452/bound.ts';
import type { Criterion, Receiver } from '../../../radio/types.ts';
import type { Climate } from '../../../study/defaults.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Position } from '../../scene/position.ts';
import type { End } from '../end.ts';
import { Glance } from './glance.ts';
import { type Member, type Members, memberAt, siteAt, stationOf, transmitterAt } from './members.ts';
import {
  ACROSS,
  AHEAD,
  BALL_FIELDS,
  EIRP,
  END,
  FIELDS,
  FIRST,
  gainsBySine,
  LEVEL,
  RADIUS,
  SECOND,
  SINE_STEPS,
  type SpatialIndex,
  writeAntenna,
} from './spatial.ts';

/** A first pass lists only the transmitters whose bound is within this of a criterion. Few receivers need a second. */
const LISTED_WITHIN_DB = 30;
/** Path gains are tabulated at the frequencies on either side, in steps of this. */
const TABLE_STEP_GHZ = 0.1;
/** Beyond this, only the spreading is counted on. */
const FARTHEST_KM = 600;
const MOST_TUNINGS = 5000;

export interface Crowd {
  members: Members;
  index: SpatialIndex;
}

/** How one receiver's channel meets those of the crowd. */
interface Tuning {
  /** For each channel that it hears: the share of the power that it passes, and the path gains. */
  heard: Map<number, { passed: number; pathGains: Float32Array }>;
  /** For each criterion, from a bound in mW to an I/N as a ratio. */
  scales: number[];
  /** The same where the loss is that of the criterion's own share of the time. */
  perMw: number[];
}

/** It serves one receiver at a time: `listen`, and then `next` until enough is known. */
export class CrowdSearch {
  /** How many stations share the receiver's spectrum. */
  stations = 0;
  private readonly crowd: Crowd;
  private readonly climate: Climate;
  private readonly pathGains = cached<Float32Array>(2000);
  private readonly tunings = cached<Tuning, Receiver>(MOST_TUNINGS);
  private readonly patterns = new WeakMap<PatternSpec, Float32Array>();
  private readonly antenna = new Float64Array(FIELDS);
  private ownGains: Float32Array = new Float32Array(0);
  private tuning: Tuning = { heard: new Map(), scales: [], perMw: [] };
  private ownShare = 1;
  private peers: ArrayLike<number> & Iterable<number> = [];
  /** 1 for each row that is a peer, or has been given. */
  private readonly spent: Uint8Array;
  private readonly given: number[] = [];
  /** The bounds in mW, in rising order once listed. The low half of each holds its transmitter's number. */
  private readonly listed: Float64Array;
  private readonly halves: Uint32Array;
  /** The sum of the bounds that are not listed, and of so many of those that are. */
  private readonly sumsMw: Float64Array;
  private count = 0;
  private floorMw = 0;
  private readonly glance: Glance;
  private position!: Position;
  private percents: number[] = [];
  /** For each criterion, from an I/N as a ratio to its share of the criterion; and the greatest share of a bound of 1 mW. */
  private shares: number[] = [];
  private sharePerMw = 0;
  /** Those that a glance has shown to be hidden, the greatest share last. Each has its I/N under each criterion. */
  private hidden: { row: number; ratios: number[]; share: number }[] = [];

  constructor(crowd: Crowd, terrain: Terrain, climate: Climate) {
    this.glance = new Glance(terrain, climate);
    this.crowd = crowd;
    this.climate = climate;
    this.spent = new Uint8Array(crowd.members.count);
    this.listed = new Float64Array(crowd.index.rows.length);
    this.halves = new Uint32Array(this.listed.buffer);
    this.sumsMw = new Float64Array(this.listed.length + 1);
  }

  /** `peers` are the rows that do not interfere with it. */
  listen({ terminal, position, aims }: End, criteria: Criterion[], peers: CrowdSearch['peers']): void {
    const { spent, given } = this;
    const { members, index } = this.crowd;
    for (const row of given.splice(0)) spent[row] = 0;
    for (const row of this.peers) spent[row] = 0;
    for (const row of peers) spent[row] = 1;
    this.peers = peers;
    const rx = terminal.rx as Receiver;
    this.tuning = this.tunings(rx, () => this.tuningOf(rx, criteria));
    this.ownShare = ratioOf(-terminal.fixedLossDb);
    this.ownGains = this.patterns.get(terminal.pattern) ?? gainsBySine(terminal.pattern);
    this.patterns.set(terminal.pattern, this.ownGains);
    writeAntenna(this.antenna, 0, terminal, position, aims);
    this.stations = 0;
    for (const channel of this.tuning.heard.keys()) {
      const spared = [...peers]
        .filter((row) => index.channelOfRow[row] === channel)
        .map((row) => stationOf(members, row));
      this.stations += index.channels[channel].stations - (spared.length > 1 ? new Set(spared).size : spared.length);
    }
    this.position = position;
    this.percents = criteria.map(({ timePercent }) => timePercent);
    this.shares = criteria.map(({ inrDb }) => ratioOf(-inrDb));
    this.sharePerMw = this.ownShare * maxOf(criteria.keys(), (c) => this.tuning.scales[c] * this.shares[c]);
    this.hidden = [];
    this.list(ratioOf(-LISTED_WITHIN_DB) / this.sharePerMw);
  }

  /** An I/N, as a ratio, that all those not yet given do not exceed together under a criterion. */
  left(criterion: number): number {
    let ratio = this.sumsMw[this.count] * this.ownShare * this.tuning.scales[criterion];
    for (const { ratios } of this.hidden) ratio += ratios[criterion];
    return ratio;
  }

  /**
   * The transmitter with the highest bound that is left; undefined if there is none. With `glancing` its bound may be
   * lowered instead, and then this gives null.
   */
  next(glancing: boolean): Member | null | undefined {
    const { hidden } = this;
    const { members, index } = this.crowd;
    const hiddenShare = hidden.at(-1)?.share ?? -1;
    if (this.count === 0 && this.floorMw > 0 && this.sumsMw[0] * this.sharePerMw > hiddenShare) this.list(0);
    const boundMw = this.count > 0 ? 1.000001 * this.listed[this.count - 1] : Number.NaN;
    if (!(boundMw * this.sharePerMw > hiddenShare)) {
      const strongest = hidden.pop();
      return strongest && memberAt(members, strongest.row);
    }
    const transmitter = this.halves[2 * --this.count];
    const row = index.rows[transmitter];
    this.spent[row] = 1;
    this.given.push(row);
    const ratios = glancing && this.glanceAt(transmitter, boundMw);
    if (!ratios) return memberAt(members, row);
    const share = maxOf(ratios.keys(), (c) => ratios[c] * this.shares[c]);
    hidden.splice(hidden.findLastIndex((other) => other.share < share) + 1, 0, { row, ratios, share });
    return null;
  }

  private glanceAt(transmitter: number, boundMw: number): number[] | undefined {
    const { antenna, position, tuning } = this;
    const { members, index } = this.crowd;
    const row = index.rows[transmitter];
    const from = siteAt(members, row);
    if (from.remote || position.remote) return undefined;
    const lossesDb = this.glance.leastLossesDb(from, position, transmitterAt(members, row).frequencyGHz, this.percents);
    if (!lossesDb) return undefined;
    const [all, at] = [index.transmitters, transmitter * FIELDS];
    const km = Math.sqrt(
      (all[at] - antenna[0]) ** 2 + (all[at + 1] - antenna[1]) ** 2 + (all[at + 2] - antenna[2]) ** 2,
    );
    const pathGains = tuning.heard.get(index.channelOfRow[row])?.pathGains as Float32Array;
    const sentMw = (boundMw * km * km) / pathGains[Math.min(km | 0, FARTHEST_KM - 1)];
    return lossesDb.map(
      (lossDb, c) => this.ownShare * Math.min(boundMw * tuning.scales[c], sentMw * ratioOf(-lossDb) * tuning.perMw[c]),
    );
  }

  private list(floorMw: number): void {
    const { listed, sumsMw } = this;
    this.floorMw = floorMw;
    this.count = 0;
    sumsMw[0] = 0;
    for (const [channel, { passed, pathGains }] of this.tuning.heard)
      this.visit(this.crowd.index.channels[channel].root, passed, pathGains);
    listed.subarray(0, this.count).sort();
    // The number in the low half takes up to a millionth off a bound.
    for (let i = 0; i < this.count; i++) sumsMw[i + 1] = sumsMw[i] + 1.000001 * listed[i];
  }

  private visit(ball: number, passed: number, pathGains: Float32Array): void {
    const { antenna, ownGains } = this;
    const { balls } = this.crowd.index;
    const [x, y, z] = [balls[ball] - antenna[0], balls[ball + 1] - antenna[1], balls[ball + 2] - antenna[2]];
    const [centreKm, radiusKm] = [Math.sqrt(x * x + y * y + z * z), balls[ball + RADIUS]];
    const nearKm = centreKm - radiusKm;
    if (nearKm > 1) {
      const behind = x * antenna[AHEAD] + y * antenna[AHEAD + 1] + z * antenna[AHEAD + 2] < -radiusKm;
      const asideKm = Math.abs(x * antenna[ACROSS] + y * antenna[ACROSS + 1] + z * antenna[ACROSS + 2]) - radiusKm;
      const sine = behind ? antenna[LEVEL] : Math.max(asideKm, 0) / (centreKm + radiusKm);
      const pathGain = pathGains[Math.min(nearKm | 0, pathGains.length - 1)] / (nearKm * nearKm);
      const boundMw = passed * balls[ball + EIRP] * ownGains[(sine * SINE_STEPS) | 0] * pathGain;
      if (boundMw < this.floorMw) {
        this.sumsMw[0] += boundMw;
        return;
      }
    }
    if (balls[ball + SECOND] === 0) this.scan(balls[ball + FIRST] | 0, balls[ball + END] | 0, passed, pathGains);
    else {
      this.visit(ball + BALL_FIELDS, passed, pathGains);
      this.visit(balls[ball + SECOND] | 0, passed, pathGains);
    }
  }

  /** The hot loop. It reads the fields of an antenna by their numbers, which V8 does not fold across modules. */
  private scan(first: number, end: number, passed: number, pathGains: Float32Array): void {
    const { antenna: own, ownGains, floorMw, spent, listed, halves } = this;
    const { transmitters: all, gains, rows } = this.crowd.index;
    const [farthestKm, shortestKm, sineSteps] = [FARTHEST_KM - 1, SHORTEST_KM, SINE_STEPS];
    let restMw = 0;
    for (let i = first, at = 12 * first; i < end; i++, at += 12) {
      const x = all[at] - own[0];
      const y = all[at + 1] - own[1];
      const z = all[at + 2] - own[2];
      let km = Math.sqrt(x * x + y * y + z * z);
      let steps = sineSteps / km;
      // Two antennas on one mast may face each other.
      if (km < shortestKm) {
        km = shortestKm;
        steps = 0;
      }
      const txAside = Math.abs(x * all[at + 6] + y * all[at + 7] + z * all[at + 8]);
      const rxAside = Math.abs(x * own[6] + y * own[7] + z * own[8]);
      // A path that leaves backwards is at least a right angle off the axis, less its elevation. That is read
      // from a sign bit, since the processor would guess a branch wrongly half the time.
      const txBack = (-1e6 * steps * (x * all[at + 3] + y * all[at + 4] + z * all[at + 5])) >>> 31;
      const rxBack = (1e6 * steps * (x * own[3] + y * own[4] + z * own[5])) >>> 31;
      const txStep = ((txAside + txBack * (km * all[at + 9] - txAside)) * steps) | 0;
      const rxStep = ((rxAside + rxBack * (km * own[9] - rxAside)) * steps) | 0;
      const pathGain = pathGains[km < farthestKm ? km | 0 : farthestKm] / (km * km);
      const boundMw = passed * all[at + 10] * gains[(all[at + 11] | 0) + txStep] * ownGains[rxStep] * pathGain;
      if (spent[rows[i]] === 1) continue;
      if (boundMw < floorMw) restMw += boundMw;
      else {
        listed[this.count] = boundMw;
        halves[2 * this.count++] = i;
      }
    }
    this.sumsMw[0] += restMw;
  }

  private tuningOf(rx: Receiver, criteria: Criterion[]): Tuning {
    const longest = maxOf(criteria, ({ timePercent }) => timePercent);
    const rarer = criteria.map(() => 1);
    const heard = this.crowd.index.channels.flatMap(({ tx, lowGHz, highGHz }, channel) => {
      const nearest = { ...tx, frequencyGHz: clamp(rx.frequencyGHz, lowGHz, highGHz) };
      const rejectionDb = Math.min(...criteria.map((criterion) => fdrDb(nearest, rx, criterion)));
      if (rejectionDb >= NO_COUPLING_DB) return [];
      const pathGains = this.pathGainsIn(lowGHz, highGHz, longest);
      for (const [c, { timePercent }] of criteria.entries()) {
        const own = this.pathGainsIn(lowGHz, highGHz, timePercent);
        for (let km = 0; km < own.length && own !== pathGains; km++)
          rarer[c] = Math.max(rarer[c], own[km] / pathGains[km]);
      }
      return [[channel, { passed: ratioOf(-rejectionDb), pathGains }] as const];
    });
    const perMw = criteria.map((criterion) => ratioOf(-criterionNoiseDbm(rx, criterion)));
    return { heard: new Map(heard), perMw, scales: perMw.map((one, c) => rarer[c] * one) };
  }

  /** For each whole kilometre of range, the most that any path there passes, times the square of its length. */
  private pathGainsIn(lowGHz: number, highGHz: number, timePercent: number): Float32Array {
    const steps = [Math.max(1, Math.floor(lowGHz / TABLE_STEP_GHZ)), Math.ceil(highGHz / TABLE_STEP_GHZ)];
    return this.pathGains(`${steps} ${timePercent}`, () => {
      const gainAt = (km: number): number =>
        maxOf(steps, (step) => {
          const lossDb = leastLossDb({ frequencyGHz: step * TABLE_STEP_GHZ, timePercent }, this.climate, km);
          return km * km * ratioOf(0.01 - lossDb);
        });
      const ends = Array.from({ length: FARTHEST_KM + 1 }, (_, km) => gainAt(Math.max(km, SHORTEST_KM)));
      return Float32Array.from({ length: FARTHEST_KM }, (_, km) => Math.max(ends[km], ends[km + 1]));
    });
  }
}
