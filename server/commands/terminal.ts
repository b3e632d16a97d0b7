import { once } from 'node:events';
import type { Progress } from '../../analysis/context.ts';
import { InputError, wordsOf } from '../../common/errors.ts';
import { type Note, noteWords } from '../../messages/notes.ts';
import { METRIC } from '../../messages/units.ts';
import { about, say, type Value } from '../../messages/values.ts';
import { progressFilter } from '../progress.ts';
import { codeOf, forbiddenWords, isDiskFull } from '../refusal.ts';
import { wording } from './audience.ts';

export { wording };

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

const isNews = progressFilter();
let barShown = false;

/** A bar on standard error, if that is a terminal. */
export function showProgress(label: Value, { stage, code, done, total }: Progress): void {
  if (!process.stderr.isTTY || !isNews(stage)) return;
  const share = total > 0 ? Math.min(done / total, 1) : 0;
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  const line = `${bar} ${String(Math.floor(100 * share)).padStart(3)} % ${printable(about(label, say(code)))}`;
  process.stderr.write(CLEAR_LINE + line.replaceAll('\n', ' ').slice(0, (process.stderr.columns || 80) - 1));
  barShown = true;
}

function clearProgress(): void {
  if (barShown) process.stderr.write(CLEAR_LINE);
  barShown = false;
}

/** Names come from users' files, and must not steer the terminal. */
function printable(text: Value): string {
  return wording()
    .text(text)
    .replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Writes to standard output, and waits if its reader is behind. */
export async function write(content: string | Uint8Array): Promise<void> {
  clearProgress();
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

export function print(line: Value): Promise<void> {
  return write(`${printable(line)}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return write(`${JSON.stringify(value)}\n`);
}

export function note(message: Value): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(warnings: Iterable<Value>, subject?: Value): void {
  for (const warning of warnings)
    note(say('cli.caution', { text: subject === undefined ? warning : about(subject, warning) }));
}

/** Each under its severity. `amongOthers` also names the analyses that it concerns. */
export function printNotes(notes: readonly Note[], options: { subject?: Value; amongOthers?: boolean } = {}): void {
  for (const one of notes) {
    const words = noteWords(one, options);
    note(
      say(`cli.${one.severity}`, {
        text: options.subject === undefined ? words : about(options.subject, words),
      }),
    );
  }
  const defaults = [...new Set(notes.flatMap((one) => one.defaults ?? []))];
  if (defaults.length > 0) note(say('cli.confirm', { json: `"confirmed": ${JSON.stringify(defaults)}` }));
}

/** Reports an error and sets the exit code: 2 for bad input, 1 for anything else. */
export function fail(error: unknown, subject?: Value): void {
  const input = error instanceof InputError;
  const words = isDiskFull(error)
    ? say('cli.disk-full', { code: codeOf(error) ?? '' })
    : (forbiddenWords(error) ?? wordsOf(error));
  // An error quotes what was typed or what a file holds, and that is metric.
  const metric = wording().with({ units: METRIC });
  note(metric.text(say('cli.error', { text: subject === undefined ? words : about(subject, words) })));
  if (process.env.RLOS_DEBUG && error instanceof Error) note(error.stack ?? '');
  process.exitCode = input && process.exitCode !== 1 ? 2 : 1;
}

/** Exit code 3 is an answer, so an error outranks it. */
export function answerNo(): void {
  process.exitCode ||= 3;
}
