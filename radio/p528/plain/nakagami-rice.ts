import { interpolate } from './interpolate.ts';
import { RICE_FADES_DB, RICE_K_DB, RICE_PERCENTS } from './rice-table.ts';

const FADES_AT_99_DB = RICE_FADES_DB.map((row) => row[RICE_PERCENTS.indexOf(99)]);

/** Y_π(K, p), the short-term fading (§15). */
export function shortTermDb(K: number, p: number): number {
  return interpolate(RICE_K_DB, K, (row) => interpolate(RICE_PERCENTS, p, (column) => RICE_FADES_DB[row][column]));
}

/** The K at which Y_π(K, 99) has the given value (§13). */
export function kAt99PercentDb(Ypi99: number): number {
  return interpolate(FADES_AT_99_DB, Ypi99, (row) => RICE_K_DB[row]);
}
