/** A level in dB as a ratio of powers. */
export function ratioOf(db: number): number {
  return Math.exp(db * (Math.LN10 / 10));
}
