import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { ResultCollection } from '../formats/export/geojson.ts';

export const ROOT = resolve(import.meta.dirname, '..');
export const CLI = join(ROOT, 'dist/cli.js');
export const SCRATCH = mkdtempSync(join(tmpdir(), 'rlos-bench-'));
export const TILES = join(SCRATCH, 'tiles');
export const ENV = { ...process.env, RLOS_OFFLINE: '1', RLOS_CACHE_DIR: join(SCRATCH, 'cache') };
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Runs a command to its end, and throws if it fails. */
export function timed(
  command: string,
  args: string[],
  options: { cwd?: string; input?: string } = {},
): {
  seconds: number;
  stdout: string;
  stderr: string;
} {
  const start = performance.now();
  const done = spawnSync(command, args, { cwd: SCRATCH, env: ENV, encoding: 'utf8', maxBuffer: 2 ** 29, ...options });
  if (done.status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${done.error?.message ?? done.stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout: done.stdout, stderr: done.stderr };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of each measurement. They take turns, so that a machine whose speed drifts treats all alike. */
export function inTurns(rounds: number, ...measurements: (() => number)[]): number[] {
  const values = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, i) => median(values.map((round) => round[i])));
}

export interface Run {
  seconds: number;
  peakMiB: number;
  studyFile: string;
  result: ResultCollection;
}

type Cost = Pick<Run, 'seconds' | 'peakMiB'>;

/** One command of rlos. */
export function measured(args: string[]): Cost {
  const { seconds, stderr } = timed(process.execPath, ['--require', join(ROOT, 'bench/peak-memory.cjs'), CLI, ...args]);
  return { seconds, peakMiB: Number(/peak-kib (\d+)/.exec(stderr)?.[1]) / 1024 };
}

let studies = 0;

export function studyWith(parts: object): object {
  return { format: 'rlos-study', version: 1, administration: 'POL', ...parts };
}

/** The median time of `rlos run`, as a whole command, for a study whose analysis is called `job`. */
export function runStudy(parts: object, { repeats = 1, workers = 2 } = {}): Run {
  const studyFile = join(SCRATCH, `study-${studies++}.json`);
  writeFileSync(studyFile, JSON.stringify(studyWith(parts)));
  const args = ['run', studyFile, '--dem', TILES, '--workers', String(workers), '--out', SCRATCH];
  const runs = Array.from({ length: repeats }, () => measured(args));
  return {
    seconds: median(runs.map((run) => run.seconds)),
    peakMiB: Math.max(...runs.map((run) => run.peakMiB)),
    studyFile,
    result: JSON.parse(readFileSync(join(SCRATCH, 'job.geojson'), 'utf8')),
  };
}

/** Prints a figure beside its target. A missed target is a finding; only a wrong result fails the run. */
export function row(label: string, figure: string, target = '', met?: boolean): void {
  const verdict = met === undefined ? '' : met ? 'met' : 'MISSED';
  console.log(`${label.padEnd(52)}${figure.padEnd(40)}${target.padEnd(16)}${verdict}`.trimEnd());
}

export function cost({ seconds, peakMiB }: Cost): string {
  return `${seconds.toFixed(2)} s, ${peakMiB.toFixed(0)} MiB`;
}
