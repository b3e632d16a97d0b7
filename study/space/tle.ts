/** The check of a two-line element set. SGP4 itself would read a damaged one, and put the satellite somewhere else. */
import { type Phrase, say } from '../../messages/values.ts';
import { quote } from '../text/spelling.ts';

const LINE_LENGTH = 69;
const DECIMAL = /^ *\d+\.\d+ *$/;
const EXPONENTIAL = /^[ +-][ \d]{5}[ +-]\d$/;

/** For each line: a field's first and last column, its form, and its greatest value. */
const FIELDS: [from: number, to: number, form: RegExp, most?: number][][] = [
  [
    [19, 20, /^[ \d]\d$/],
    [21, 32, DECIMAL, 367],
    [34, 43, /^ *[+-]?\d*\.\d+$/],
    [45, 52, EXPONENTIAL],
    [54, 61, EXPONENTIAL],
  ],
  [
    [9, 16, DECIMAL, 180],
    [18, 25, DECIMAL, 360],
    [27, 33, /^[ \d]{7}$/],
    [35, 42, DECIMAL, 360],
    [44, 51, DECIMAL, 360],
    [53, 63, DECIMAL, 20],
  ],
];

/** Each digit counts its value and each minus sign 1. */
function checksumOf(line: string): number {
  const counts = [...line.slice(0, LINE_LENGTH - 1)].map((char) => (char === '-' ? 1 : Number(char) || 0));
  return counts.reduce((sum, count) => sum + count) % 10;
}

function lineFault(line: string, which: number): Phrase | undefined {
  if (!line.startsWith(`${which + 1} `)) return say('tle.wrong-line', { line: which + 1 });
  if (line.length !== LINE_LENGTH) return say('tle.wrong-length', { length: line.length, expected: LINE_LENGTH });
  const [found, expected] = [line[LINE_LENGTH - 1], String(checksumOf(line))];
  if (found !== expected) return say('tle.checksum', { found, expected });
  for (const [from, to, form, most = Infinity] of FIELDS[which]) {
    const text = line.slice(from - 1, to);
    if (!form.test(text) || Number(text) > most) return say('tle.bad-field', { from, to, text: quote(text) });
  }
  // Sets of type 4 are for SGP4-XP, whose terms mean something else.
  return which === 0 && line[62] === '4' ? say('tle.other-theory') : undefined;
}

/** What is wrong with one set, and in which of its lines, 0 or 1. The lines have no space round them. */
export function tleFault(lines: [string, string]): { line: number; cause: Phrase } | undefined {
  for (const [line, text] of lines.entries()) {
    const cause = lineFault(text, line);
    if (cause) return { line, cause };
  }
  const [first, second] = lines.map((line) => line.slice(2, 7).trim());
  return first === second ? undefined : { line: 1, cause: say('tle.two-satellites', { first, second }) };
}
