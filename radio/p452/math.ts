import { bits, Curve, HIGH_WORD, words } from './curve.ts';

// The model is mostly logarithms and exponentials. These table-driven ones run three times as fast as those of `Math`
// and are good to 10⁻¹¹, so the plain form uses them too.

/** 10 lg x = DB_PER_LN · ln x. */
export const DB_PER_LN = 10 / Math.LN10;

/** 2^(1023 − i): the inverse of the power of two whose biased exponent is i. */
const INVERSE_POWERS = new Float64Array(2047);
INVERSE_POWERS[0] = 2 ** 1023;
for (let i = 1; i < INVERSE_POWERS.length; i++) INVERSE_POWERS[i] = INVERSE_POWERS[i - 1] / 2;

/** Pairs of 1 / c and ln c, for c at the middle of each 256th of the range 1 to 2. */
const LOGARITHMS = new Float64Array(512);
/** 2^(i / 256). */
const ROOTS_OF_TWO = new Float64Array(256);
for (let i = 0; i < 256; i++) {
  const middle = 1 + (i + 0.5) / 256;
  LOGARITHMS[2 * i] = 1 / middle;
  LOGARITHMS[2 * i + 1] = Math.log(middle);
  ROOTS_OF_TWO[i] = 2 ** (i / 256);
}

/** The natural logarithm of a finite, positive number. */
export function ln(x: number): number {
  bits[0] = x;
  const high = words[HIGH_WORD];
  const exponent = high >> 20;
  const pair = (high >> 11) & 510;
  const rest = x * INVERSE_POWERS[exponent] * LOGARITHMS[pair] - 1;
  return (exponent - 1023) * Math.LN2 + LOGARITHMS[pair + 1] + rest + rest * rest * (rest * (1 / 3) - 0.5);
}

/** The exponential of a number below 700. */
export function exp(x: number): number {
  if (x < -700) return 0;
  // The offset keeps the sum positive, so that truncation rounds it to the nearest step.
  const steps = ((x * (256 / Math.LN2) + 262144.5) | 0) - 262144;
  const rest = x - steps * (Math.LN2 / 256);
  const scale = INVERSE_POWERS[1023 - (steps >> 8)] * ROOTS_OF_TWO[steps & 255];
  return scale * (1 + rest + rest * rest * (0.5 + rest * (1 / 6)));
}

/** The angle in mrad of a slope in m/km. */
export function slopeToMrad(slope: number): number {
  const square = slope * slope * 1e-6;
  if (square > 0.004) return 1000 * Math.atan(slope / 1000);
  return slope * (1 - square * (1 / 3 - square * (1 / 5 - square * (1 / 7))));
}

const SOFTENING = new Curve((x) => Math.log1p(Math.exp(1 - x)), 0, 5);

/** ln(1 + e^−|x|): what a soft maximum or minimum differs by from the hard one. */
export function softening(x: number): number {
  return SOFTENING.at(1 + Math.min(Math.abs(x), 30));
}

/** (1 − tanh x) / 2: a smooth step from 1 down to 0. */
export function stepDown(x: number): number {
  if (x > 18) return 0;
  return x < -18 ? 1 : 1 / (1 + exp(2 * x));
}
