/** The transmitters of a crowd, by channel, and within each channel in a tree of balls. */
import { ratioOf } from '../../../common/decibels.ts';
import { ECCENTRICITY_2 } from '../../../common/earth.ts';
import { normalRadiusKm } from '../../../common/ellipsoid.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { PatternSpec } from '../../../radio/antennas/pattern.ts';
import { envelopeGain } from '../../../radio/beam.ts';
import { sectorWidthDeg } from '../../../radio/steering.ts';
import type { Terminal, Transmitter } from '../../../radio/types.ts';
import type { Aim, Position } from '../../scene/position.ts';
import { type Members, memberAt, sharedCopy, stationOf } from './members.ts';

/**
 * An antenna, from the Earth's centre: its foot, in km; the level direction of its axis; and the level direction across
 * that, times the cosine of the axis's elevation. Both are 0 if it may point anywhere. Then that cosine.
 */
export const [FOOT, AHEAD, ACROSS, LEVEL] = [0, 3, 6, 9];
/** A transmitter also has its power at the antenna in mW, and where its pattern's gains begin. */
export const [POWER, GAINS] = [10, 11];
export const FIELDS = 12;
/** A ball has its centre, then these: its radius, its peak e.i.r.p. in mW, its transmitters, and its second half. */
export const [RADIUS, EIRP, FIRST, END, SECOND] = [3, 4, 5, 6, 7];
export const BALL_FIELDS = 8;
/** Of the sine of the angle between an axis and the vertical plane of a path. */
export const SINE_STEPS = 1024;
const MOST_IN_A_LEAF = 48;

/** The transmitters with one mask whose frequencies lie within half its width. */
export interface Channel {
  tx: Transmitter;
  lowGHz: number;
  highGHz: number;
  stations: number;
  /** The first half of a ball follows it. */
  root: number;
}

export interface SpatialIndex {
  channels: Channel[];
  balls: Float64Array;
  transmitters: Float64Array;
  /** The row of each transmitter, and the channel of each row or −1. */
  rows: Int32Array;
  channelOfRow: Int32Array;
  gains: Float32Array;
}

/** The greatest gain, as a ratio, at each step of the sine or beyond. One step is allowed for rounding. */
export function gainsBySine(pattern: PatternSpec): Float32Array {
  const envelope = envelopeGain(pattern);
  return Float32Array.from({ length: SINE_STEPS + 1 }, (_, i) =>
    ratioOf(envelope(DEG_PER_RAD * Math.asin(Math.max(i - 1, 0) / SINE_STEPS)) + 1e-4),
  );
}

/** The one azimuth of a beam, if it has one, and the farthest from level that it may point. */
function axisOf({ steering }: Terminal, aims: Aim[]): [azimuthDeg: number, elevationDeg: number] | undefined {
  const { pointing, sector, minElevationDeg, maxElevationDeg } = steering;
  if (pointing) return [pointing.azimuthDeg, pointing.elevationDeg];
  if (aims.length > 0)
    return aims.length === 1 && aims[0].spreadDeg === 0 ? [aims[0].azimuthDeg, aims[0].elevationDeg] : undefined;
  return sector && sectorWidthDeg(sector) === 0
    ? [sector.fromDeg, Math.max(-minElevationDeg, maxElevationDeg)]
    : undefined;
}

/** Writes the fields of an antenna from `at` on. */
export function writeAntenna(
  fields: Float64Array,
  at: number,
  terminal: Terminal,
  { lat, lon }: Position,
  aims: Aim[],
): void {
  const [sinLat, cosLat] = [Math.sin(lat * RAD_PER_DEG), Math.cos(lat * RAD_PER_DEG)];
  const [sinLon, cosLon] = [Math.sin(lon * RAD_PER_DEG), Math.cos(lon * RAD_PER_DEG)];
  const normalKm = normalRadiusKm(sinLat);
  fields[at + FOOT] = normalKm * cosLat * cosLon;
  fields[at + FOOT + 1] = normalKm * cosLat * sinLon;
  fields[at + FOOT + 2] = normalKm * (1 - ECCENTRICITY_2) * sinLat;
  const writeLevel = (field: number, east: number, north: number): void => {
    fields[at + field] = -east * sinLon - north * sinLat * cosLon;
    fields[at + field + 1] = east * cosLon - north * sinLat * sinLon;
    fields[at + field + 2] = north * cosLat;
  };
  const axis = axisOf(terminal, aims);
  const [east, north] = axis ? [Math.sin(axis[0] * RAD_PER_DEG), Math.cos(axis[0] * RAD_PER_DEG)] : [0, 0];
  const level = axis ? Math.cos(axis[1] * RAD_PER_DEG) : 0;
  writeLevel(AHEAD, east, north);
  writeLevel(ACROSS, level * north, -level * east);
  fields[at + LEVEL] = level;
}

/** `sends` says which stations count as interferers, by their numbers. */
export function indexOf(members: Members, sends: Uint8Array): SpatialIndex {
  const byRow = new Float64Array(FIELDS * members.count);
  const channelOfRow = new Int32Array(new SharedArrayBuffer(4 * members.count)).fill(-1);
  const patterns = new Map<PatternSpec, number>();
  const [numbers, byKey] = [new Map<Transmitter, number>(), new Map<string, number>()];
  const groups: (Omit<Channel, 'root'> & { rows: number[] })[] = [];
  const groupOf = (tx: Transmitter): number => {
    const key = JSON.stringify([tx.mask, Math.round((2000 * tx.frequencyGHz) / tx.bandwidthMHz)]);
    const number = byKey.get(key) ?? groups.push({ tx, lowGHz: Infinity, highGHz: 0, stations: 0, rows: [] }) - 1;
    byKey.set(key, number);
    numbers.set(tx, number);
    groups[number].lowGHz = Math.min(groups[number].lowGHz, tx.frequencyGHz);
    groups[number].highGHz = Math.max(groups[number].highGHz, tx.frequencyGHz);
    return number;
  };
  for (let row = 0; row < members.count; row++) {
    if (!sends[stationOf(members, row)]) continue;
    const { radio, position } = memberAt(members, row);
    const { tx, pattern, fixedLossDb } = radio.terminal;
    if (!tx) continue;
    channelOfRow[row] = numbers.get(tx) ?? groupOf(tx);
    const group = groups[channelOfRow[row]];
    if (group.rows.length === 0 || stationOf(members, group.rows[group.rows.length - 1]) !== stationOf(members, row))
      group.stations++;
    group.rows.push(row);
    if (!patterns.has(pattern)) patterns.set(pattern, patterns.size * (SINE_STEPS + 1));
    writeAntenna(byRow, row * FIELDS, radio.terminal, position, position.aims);
    byRow[row * FIELDS + POWER] = ratioOf(tx.powerDbm - fixedLossDb);
    byRow[row * FIELDS + GAINS] = patterns.get(pattern) as number;
  }
  const gains = new Float32Array(new SharedArrayBuffer(4 * patterns.size * (SINE_STEPS + 1)));
  for (const [pattern, at] of patterns) gains.set(gainsBySine(pattern), at);

  const rows = sharedCopy(
    Int32Array,
    groups.flatMap((group) => group.rows),
  );
  const balls: number[] = [];
  let end = 0;
  const channels = groups.map(({ rows: { length }, ...channel }) => {
    const root = balls.length;
    end += length;
    addBalls(balls, { byRow, gains, rows }, end - length, end);
    return { ...channel, root };
  });
  const transmitters = new Float64Array(new SharedArrayBuffer(8 * FIELDS * rows.length));
  for (let i = 0; i < transmitters.length; i++) transmitters[i] = byRow[rows[(i / FIELDS) | 0] * FIELDS + (i % FIELDS)];
  return { channels, balls: sharedCopy(Float64Array, balls), transmitters, rows, channelOfRow, gains };
}

/** Adds the ball round some of the rows and, halving them across their widest extent, those within it. */
function addBalls(
  balls: number[],
  among: { byRow: Float64Array; gains: Float32Array; rows: Int32Array },
  first: number,
  end: number,
): void {
  const { byRow, gains, rows } = among;
  const [low, high] = [
    [Infinity, Infinity, Infinity],
    [-Infinity, -Infinity, -Infinity],
  ];
  let eirpMw = 0;
  for (let i = first; i < end; i++) {
    const at = rows[i] * FIELDS;
    eirpMw += byRow[at + POWER] * gains[byRow[at + GAINS]];
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], byRow[at + axis]);
      high[axis] = Math.max(high[axis], byRow[at + axis]);
    }
  }
  const sides = high.map((km, axis) => km - low[axis]);
  const centre = low.map((km, axis) => km + sides[axis] / 2);
  const ball = balls.push(...centre, Math.hypot(...sides) / 2, eirpMw, first, end, 0) - BALL_FIELDS;
  const axis = sides.indexOf(Math.max(...sides));
  let middle = first;
  for (let i = first; i < end && end - first > MOST_IN_A_LEAF; i++) {
    const row = rows[i];
    if (byRow[row * FIELDS + axis] >= centre[axis]) continue;
    rows[i] = rows[middle];
    rows[middle++] = row;
  }
  if (middle === first) return;
  addBalls(balls, among, first, middle);
  balls[ball + SECOND] = balls.length;
  addBalls(balls, among, middle, end);
}
