/** 10 lg x = DB_PER_LN · ln x. */
export const DB_PER_LN = 10 / Math.LN10;

/** ln(1 + e^−|x|): what a soft maximum or minimum differs by from the hard one. */
export function softening(x: number): number {
  return Math.log1p(Math.exp(-Math.abs(x)));
}

/** (1 − tanh x) / 2: a smooth step from 1 down to 0. */
export function stepDown(x: number): number {
  return 1 / (1 + Math.exp(2 * x));
}
