/** Two-line element sets and their check. SGP4 itself would read a damaged one, and put the satellite somewhere else. */
import { type Phrase, say } from '../../messages/values.ts';
import { quote } from '../text/spelling.ts';
import { DAY_MS } from '../text/times.ts';

const LINE_LENGTH = 69;
/** Alpha-5 writes the tens of thousands from 10 up as one letter, and has no I or O. */
const ALPHA_5 = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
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
  const [first, second] = lines.map((line) => catalogueNumberOf(line.slice(2, 7)) ?? '');
  return first === second ? undefined : { line: 1, cause: say('tle.two-satellites', { first, second }) };
}

/** A line that starts no set is a satellite's name, which Space-Track marks with a 0. */
export function nameIn(line: string): string | undefined {
  return line.replace(/^0( |$)/, '').trim() || undefined;
}

/** The sets of a `tle`, each with the index of its first line. */
export function tleSets(tle: string[]): { lines: [string, string]; name?: string; index: number }[] {
  const lines = tle.map((line) => line.trim());
  const sets: ReturnType<typeof tleSets> = [];
  for (let index = 0; index < lines.length; index += 2) {
    const isNamed = !/^[12] /.test(lines[index]) && lines[index + 1]?.startsWith('1 ');
    const name = isNamed ? nameIn(lines[index++]) : undefined;
    sets.push({ lines: [lines[index], lines[index + 1] ?? ''], name, index });
  }
  return sets;
}

export function catalogueNumberOf(field: string): string | undefined {
  // A table that has been through a data frame has 25544.0.
  const text = field.trim().toUpperCase().replace(/\.0+$/, '');
  const letter = /^[A-Z]\d{4}$/.test(text) ? ALPHA_5.indexOf(text[0]) : -1;
  return letter >= 0 ? `${10 + letter}${text.slice(1)}` : text.replace(/^0+(?=\d)/, '') || undefined;
}

/** The two digits of the year run from 1957 to 2056. */
export function tleEpochMs(first: string): number {
  const year = Number(first.slice(18, 20));
  return Date.UTC(year + (year < 57 ? 2000 : 1900)) + (Number(first.slice(20, 32)) - 1) * DAY_MS;
}

export interface MeanElements {
  inclinationDeg: number;
  eccentricity: number;
  turnsADay: number;
}

export function tleElements(second: string): MeanElements {
  return {
    inclinationDeg: Number(second.slice(8, 16)),
    eccentricity: Number(second.slice(26, 33).replaceAll(' ', '0')) / 1e7,
    turnsADay: Number(second.slice(52, 63)),
  };
}

/** Older sets have blanks for zeros in the two fields with an exponent, which the propagator cannot read. */
export function zeroFilled(first: string): string {
  const filled = (from: number, to: number): string => first.slice(from, to).replaceAll(' ', '0');
  return first.slice(0, 45) + filled(45, 52) + first.slice(52, 54) + filled(54, 61) + first.slice(61);
}
