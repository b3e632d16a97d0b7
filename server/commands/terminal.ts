import { once } from 'node:events';
import type { Progress } from '../../analysis/context.ts';
import { InputError, messageOf } from '../../common/errors.ts';
import { progressFilter } from '../progress.ts';
import { codeOf, isDiskFull } from '../refusal.ts';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

const isNews = progressFilter();
let barShown = false;

/** A bar on standard error, if that is a terminal. */
export function showProgress(label: string, { stage, done, total }: Progress): void {
  if (!process.stderr.isTTY || !isNews(stage)) return;
  const share = total > 0 ? Math.min(done / total, 1) : 0;
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  const line = `${bar} ${String(Math.floor(100 * share)).padStart(3)} % ${printable(`${label}: ${stage}`)}`;
  process.stderr.write(CLEAR_LINE + line.replaceAll('\n', ' ').slice(0, (process.stderr.columns || 80) - 1));
  barShown = true;
}

function clearProgress(): void {
  if (barShown) process.stderr.write(CLEAR_LINE);
  barShown = false;
}

/** Names come from users' files, and must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Writes to standard output, and waits if its reader is behind. */
export async function write(content: string | Uint8Array): Promise<void> {
  clearProgress();
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

export function print(line: string): Promise<void> {
  return write(`${printable(line)}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return write(`${JSON.stringify(value)}\n`);
}

export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(warnings: Iterable<string>, about?: string): void {
  for (const warning of warnings) note(`Warning: ${about === undefined ? '' : `${about}: `}${warning}`);
}

/** Reports an error and sets the exit code: 2 for bad input, 1 for anything else. */
export function fail(error: unknown, about?: string): void {
  const input = error instanceof InputError;
  const message = isDiskFull(error)
    ? `The disk is full (${codeOf(error)}). No file was half written.`
    : messageOf(error);
  note(`Error: ${about === undefined ? '' : `${about}: `}${message}`);
  if (process.env.RLOS_DEBUG && error instanceof Error) note(error.stack ?? '');
  process.exitCode = input && process.exitCode !== 1 ? 2 : 1;
}
