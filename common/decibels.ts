/** A level in dB as a ratio of powers. */
export function ratioOf(db: number): number {
  return Math.exp(db * (Math.LN10 / 10));
}

/** The sum of some powers, in the same unit of dB. That of none is −Infinity. */
export function powerSumDb(levelsDb: readonly number[]): number {
  return levelsDb.length === 1 ? levelsDb[0] : 10 * Math.log10(levelsDb.reduce((sum, db) => sum + ratioOf(db), 0));
}
