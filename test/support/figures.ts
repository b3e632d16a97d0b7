import { WorkerPool } from '../../server/pool/pool.ts';
import { engineOn } from './analysis.ts';
import { sharedPath } from './needs.ts';

/** Prints a figure beside its target, and fails the script on a miss. */
export function report(label, value, target, met) {
  console.log(`${met ? 'ok  ' : 'MISS'} ${label}: ${value} (${target})`);
  if (!met) process.exitCode = 1;
}

export const percent = (share) => `${(100 * share).toFixed(2)} %`;

/** Runs a validation on the real 3″ tiles, with two workers. */
export async function onRealTerrain(body) {
  const pool = new WorkerPool({ workers: 2 });
  try {
    await body(engineOn([sharedPath('terrain/srtm3')], pool));
  } finally {
    await pool.close();
  }
}
