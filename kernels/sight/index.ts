// The inner loops of a coverage. `analysis/coverage/kernel.ts` lays out the memory that their arrays lie in.
import { column } from '../column';
import { above, all, atLeast, atMost, linear, mix, mul, plus, sub, times, write } from '../lanes';

export const MEMORY_BYTES = 48 << 20;
export const free = heap.alloc(MEMORY_BYTES);

/** Fills the floor after `from` with a parabola. It may write three points beyond `to`. */
export function followRay(floorM: StaticArray<f32>, from: i32, to: i32, startM: f32, climbM: f32, bendM: f32): void {
  for (let i = from + 1, t = f32x4(1, 2, 3, 4); i <= to; i += 4, t = plus(t, 4)) {
    write(floorM, i, plus(mul(t, linear(climbM, bendM, t)), startM));
  }
}

/** The same, but ground that rises above the ray tilts it about the antenna. Returns the last point that did, or 0. */
export function followGround(
  floorM: StaticArray<f32>,
  heightM: StaticArray<f64>,
  from: i32,
  to: i32,
  startM: f64,
  climbM: f64,
  bendM: f64,
): i32 {
  let tiltM: f64 = 0;
  let obstacle = 0;
  for (let i = from + 1, t: f64 = 1, range = i as f64; i <= to; i++, t++, range++) {
    let rayM = startM + t * (climbM + t * bendM) + range * tiltM;
    if (heightM[i] > rayM) {
      tiltM += (heightM[i] - rayM) / range;
      rayM = heightM[i];
      obstacle = i;
    }
    floorM[i] = rayM as f32;
  }
  return obstacle;
}

const offset = column<i32>(4);
const share = column<f32>(4);

/**
 * Encodes the nodes of some spokes, four sides at once. `rows` has `stride` altitudes for each side of each spoke.
 * For each `out` from 1 on, `runs` gets the first and the end of its `aside`s, and `codes` four codes for each of them.
 * Returns the last `out`.
 */
export function encodeStrip(
  rows: usize,
  stride: i32,
  runs: StaticArray<i32>,
  codes: usize,
  first: i32,
  end: i32,
  radiusCells: f64,
  stepsPerCell: f64,
): i32 {
  const half = ceil(radiusCells);
  const rowBytes = (stride as usize) << 2;
  let out = 1;
  for (; out <= (radiusCells as i32); out++) {
    const ahead = out as f64;
    const widest = sqrt(radiusCells * radiusCells - ahead * ahead) as i32;
    const from = max(-widest, ceil(((first - half + 0.5) * ahead) / half) as i32);
    const to = min(widest + 1, ceil(((end - half + 0.5) * ahead) / half) as i32);
    runs[2 * out] = from;
    runs[2 * out + 1] = to;
    const spokesPerCell = (half / ahead) as f32;
    for (let aside = from; aside < to; aside += 4) {
      const asides = plus(f32x4(0, 1, 2, 3), aside as f32);
      const positions = times(f32x4.sqrt(plus(mul(asides, asides), (ahead * ahead) as f32)), stepsPerCell as f32);
      const points = f32x4.floor(positions);
      // Half-way between two spokes, rounding may choose one beyond the strip.
      const spokes = atMost(
        atLeast(linear((half - 0.5 - first) as f32, spokesPerCell, asides), 0),
        (end - first - 1) as f32,
      );
      const offsets = i32x4.add(
        i32x4.mul(i32x4.trunc_sat_f32x4_s(spokes), i32x4.splat(4 * stride)),
        i32x4.trunc_sat_f32x4_s(points),
      );
      v128.store(changetype<usize>(offset), offsets);
      write(share, 0, sub(positions, points));
      for (let lane = 0; lane < min(4, to - aside); lane++, codes += 8) {
        v128.store64_lane(codes, encode(between(rows + 4 * offset[lane], rowBytes, share[lane])), 0);
      }
    }
  }
  return out - 1;
}

/** For each of four rows, a value between the one at an address and the next. */
function between(at: usize, rowBytes: usize, share: f32): v128 {
  const one = v128.load64_lane(at + rowBytes, v128.load64_zero(at), 1);
  const other = v128.load64_lane(at + 3 * rowBytes, v128.load64_zero(at + 2 * rowBytes), 1);
  return mix(v128.shuffle<f32>(one, other, 0, 2, 4, 6), v128.shuffle<f32>(one, other, 1, 3, 5, 7), all(share));
}

let zeroCode: f32 = 0;
let codesPerM: f32 = 0;
let ceilingM: f32 = 0;

/** Altitudes above `highestM` get no code. */
export function setScale(zero: f32, step: f32, highestM: f32): void {
  zeroCode = -zero / step;
  codesPerM = 1 / step;
  ceilingM = highestM;
}

/** As `encode` in `analysis/field/grid.ts`. Rounding comes first, since the sum would lose millimetres. */
function encode(altitudesM: v128): v128 {
  // Adding 2²³ leaves a whole number in the lowest bits.
  const codes = plus(f32x4.ceil(times(altitudesM, codesPerM)), zeroCode + 8388608);
  const whole = v128.andnot(i32x4.sub(codes, all(8388608)), above(altitudesM, ceilingM));
  return i16x8.narrow_i32x4_u(whole, whole);
}
