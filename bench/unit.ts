import { cost, type Run, row } from './measure.ts';
import { splatSeconds } from './peers.ts';

export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** The unit of the zone targets: a twenty-fifth of SPLAT!'s time. */
export const unitZ = once(() => {
  const seconds = splatSeconds();
  row('splat -L', `${seconds.toFixed(1)} s, so Z = ${(seconds / 25).toFixed(2)} s`);
  return seconds / 25;
});

export function inZ(label: string, run: Run, most: number, mostMiB = 2048): void {
  const z = run.seconds / unitZ();
  row(label, `${cost(run)}, ${z.toFixed(2)} Z`, `${most} Z, ${mostMiB} MiB`, z <= most && run.peakMiB <= mostMiB);
}
