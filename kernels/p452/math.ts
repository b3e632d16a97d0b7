import { above, add, all, atLeast, atMost, div, linear, mul, plus, some, sub, times } from '../lanes';

// Good to about two parts in 10⁷, the precision of the lanes.

export const LN2: f32 = Mathf.LN2;
export const LN10: f32 = Mathf.LN10;
export const LOG10E: f32 = Mathf.LOG10E;
/** 10 lg x = DB_PER_LN · ln x. */
export const DB_PER_LN: f32 = 10 / LN10;

/** The bits of √½. */
const ROOT_HALF = 0x3f3504f3;

/** Of positive numbers: a power of two, and the series of 2 artanh for the rest, which lies between √½ and √2. */
export function ln(x: v128): v128 {
  const octaves = i32x4.shr_s(i32x4.sub(x, i32x4.splat(ROOT_HALF)), 23);
  const rest = i32x4.sub(x, i32x4.shl(octaves, 23));
  const s = div(plus(rest, -1), plus(rest, 1));
  const s2 = mul(s, s);
  const series = add(linear(2, 2.0 / 3, s2), mul(mul(s2, s2), linear(2.0 / 5, 2.0 / 7, s2)));
  return add(times(f32x4.convert_i32x4_s(octaves), LN2), mul(s, series));
}

/** A power of two, and the [3/3] Padé approximant for the rest. The argument is kept within ±60. */
export function exp(anyX: v128): v128 {
  const x = atMost(atLeast(anyX, -60), 60);
  // Adding 1.5 · 2²³ rounds to a whole number, and leaves it in the lowest bits.
  const shifted = linear(12582912, Mathf.LOG2E, x);
  const rest = sub(x, times(plus(shifted, -12582912), LN2));
  const square = mul(rest, rest);
  const even = linear(120, 12, square);
  const odd = mul(rest, plus(square, 60));
  return i32x4.add(div(add(even, odd), sub(even, odd)), i32x4.shl(shifted, 23));
}

/** ln(1 + e^−|x|): what a soft maximum or minimum differs by from the hard one. */
export function softening(x: v128): v128 {
  const falling = f32x4.neg(f32x4.abs(x));
  return some(above(falling, -17)) ? ln(plus(exp(falling), 1)) : all(0);
}

/** (1 − tanh x) / 2: a smooth step from 1 down to 0. */
export function stepDown(x: v128): v128 {
  return div(all(1), plus(exp(atMost(add(x, x), 30)), 1));
}
