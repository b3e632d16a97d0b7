// The receivers along one radial of a zone, and the discs that they paint. `analysis/zone/discs.ts` is the caller.
import { column } from '../column';
import { add, all, atLeast, atMost, mul, plus, read, sub, times, where } from '../lanes';

export const CAPACITY = 1 << 18;

// What the caller fills in: the radial's ground, its summits as x, y, height and point, and each receiver's level.
export const heightM = column<f64>(CAPACITY);
export const summits = column<f32>(4 * CAPACITY);
export const levelDb = column<f32>(CAPACITY);

// The receivers, and their discs in cells.
export const point = column<i32>(CAPACITY);
export const groundM = column<f64>(CAPACITY);
export const x = column<f32>(CAPACITY);
export const y = column<f32>(CAPACITY);
export const radius = column<f32>(CAPACITY);
export const allowanceDb = column<f32>(CAPACITY);

/** The node south-west of each disc, and the codes of the four nodes round it: 0 where it does not reach. */
export const corner = column<i32>(CAPACITY);
export const southCodes = column<u32>(CAPACITY);
export const northCodes = column<u32>(CAPACITY);

export let count = 0;
/** The receiver of the last block, or −1. */
export let lastBlock = -1;
let nextSummit = 0;
let summitsEnd = 0;
let summitRadius: f32 = 0;
let summitAllowanceDb: f32 = 0;

export function start(summitCount: i32, radiusCells: f32, marginDb: f32): void {
  count = nextSummit = 0;
  lastBlock = -1;
  summitsEnd = 4 * summitCount;
  summitRadius = radiusCells;
  summitAllowanceDb = marginDb;
}

/**
 * Adds a receiver for each block of points that begins from `from` up to `until`, on its highest point or its middle.
 * The radial ends before point `end`. Point i lies at (x0 + i dx, y0 + i dy).
 */
export function addBlocks(
  from: i32,
  until: i32,
  end: i32,
  block: i32,
  highest: bool,
  radiusCells: f32,
  x0: f64,
  y0: f64,
  dx: f64,
  dy: f64,
): void {
  for (; from < until; from += block) {
    const last = min(from + block, end) - 1;
    let best = highest ? from : (from + last) >> 1;
    for (let i = from + 1; highest && i <= last; i++) best = heightM[i] >= heightM[best] ? i : best;
    addSummitsBefore(best);
    const middle = 0.5 * (from + last);
    lastBlock = count;
    addReceiver(best, heightM[best], (x0 + middle * dx) as f32, (y0 + middle * dy) as f32, radiusCells, 0);
  }
}

export function addSummitsBefore(end: i32): void {
  for (; nextSummit < summitsEnd && summits[nextSummit + 3] < (end as f32); nextSummit += 4) {
    const at = nextSummit;
    addReceiver(summits[at + 3] as i32, summits[at + 2], summits[at], summits[at + 1], summitRadius, summitAllowanceDb);
  }
}

function addReceiver(on: i32, ground: f64, atX: f32, atY: f32, radiusCells: f32, marginDb: f32): void {
  point[count] = on;
  groundM[count] = ground;
  x[count] = atX;
  y[count] = atY;
  radius[count] = radiusCells;
  allowanceDb[count++] = marginDb;
}

/** Fills in `corner` and the codes, for discs under a cell in radius. The grid's outermost nodes get no code. */
export function stamp(zeroDb: f32, stepDb: f32, columns: i32, rows: i32): void {
  for (let at = 0; at < count; at += 4) {
    // As `encode` in `analysis/field/grid.ts`. Rounding comes first, since the sum would lose digits.
    const steps = f32x4.ceil(times(add(read(levelDb, at), read(allowanceDb, at)), 1 / stepDb));
    const code = i32x4.trunc_sat_f32x4_s(atMost(atLeast(plus(steps, nearest(-zeroDb / stepDb)), 1), 65535));
    const west = atMost(atLeast(f32x4.floor(read(x, at)), 1), (columns - 3) as f32);
    const south = atMost(atLeast(f32x4.floor(read(y, at)), 1), (rows - 3) as f32);
    const node = i32x4.add(
      i32x4.mul(i32x4.trunc_sat_f32x4_s(south), i32x4.splat(columns)),
      i32x4.trunc_sat_f32x4_s(west),
    );
    const east = sub(read(x, at), west);
    const north = sub(read(y, at), south);
    const room = squared(read(radius, at));
    const offset = (at as usize) << 2;
    v128.store(changetype<usize>(corner) + offset, node);
    v128.store(changetype<usize>(southCodes) + offset, rowCodes(code, east, sub(room, squared(north))));
    v128.store(changetype<usize>(northCodes) + offset, rowCodes(code, east, sub(room, squared(sub(all(1), north)))));
  }
}

/** The western node's code in the low half of each lane, and the eastern node's in the high half. */
function rowCodes(code: v128, east: v128, room: v128): v128 {
  const western = where(f32x4.le(squared(east), room), code);
  return v128.or(western, where(f32x4.le(squared(sub(all(1), east)), room), i32x4.shl(code, 16)));
}

function squared(values: v128): v128 {
  return mul(values, values);
}
