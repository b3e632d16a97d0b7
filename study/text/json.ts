import { InputError } from '../../common/errors.ts';
import { lineFinder } from './lines.ts';
import { grouped } from './spelling.ts';

/** How deeply JSON values and XML elements may lie within each other. */
export const MAX_NESTING = 100;
/** How many lists and objects a JSON file may hold. Many more would exhaust the memory. */
const MAX_CONTAINERS = 12_000_000;
const MAX_VALUES = 60_000_000;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `JSON.parse`, with a limit on nesting and with errors that give the line, the column and the cause. */
export function parseJson(text: string, fileName: string): unknown {
  const fail = ({ offset, cause }: Fault): never => {
    const column = offset - text.slice(0, offset).lastIndexOf('\n');
    throw new InputError(`${fileName}, line ${lineFinder(text)(offset)}, column ${column}: ${cause}`);
  };
  const excess = excessIn(text);
  if (excess) fail(excess);
  try {
    return JSON.parse(text);
  } catch {
    return fail(syntaxFault(text));
  }
}

interface Fault {
  offset: number;
  cause: string;
}

function excessIn(text: string): Fault | undefined {
  let depth = 0;
  let containers = 0;
  let values = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') offset = endOfString(text, offset);
    else if (character === ']' || character === '}') depth--;
    else if (character === ',' && ++values > MAX_VALUES) {
      return { offset, cause: `there are more values than the limit of ${grouped(MAX_VALUES)}.` };
    } else if (character === '[' || character === '{') {
      if (++depth > MAX_NESTING) return { offset, cause: `the nesting is deeper than the limit of ${MAX_NESTING}.` };
      if (++containers > MAX_CONTAINERS) {
        return { offset, cause: `there are more lists and objects than the limit of ${grouped(MAX_CONTAINERS)}.` };
      }
    }
  }
  return undefined;
}

function endOfString(text: string, start: number): number {
  let i = start + 1;
  while (i < text.length && text[i] !== '"' && text[i] !== '\n') i += text[i] === '\\' ? 2 : 1;
  return i;
}

const EXPECTED = {
  value: 'a value',
  name: 'a field name in double quotes',
  colon: 'a colon',
  comma: 'a comma or a closing bracket',
  end: 'the end of the file',
};

const ADVICE: [found: RegExp, advice: string][] = [
  [/^(\/[/*]|#)/, ' JSON has no comments.'],
  [/^['‘’“”„]/, ' Use straight double quotes.'],
  [/^(NaN|-?Infinity|None|True|False|undefined)/, ' JSON has only numbers, text, true, false and null.'],
  [/^[\u00a0\u2000-\u200b\ufeff]/, ' That is a special space: type it again.'],
];

/** Node 20 gives no position for most syntax errors, so the grammar is walked again to find it. */
function syntaxFault(text: string): Fault {
  const token = /[ \t\r\n]*(?:([{}[\]:,"])|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null))?/y;
  const closers: string[] = [];
  let expected: keyof typeof EXPECTED = 'value';
  let previous = '';
  for (;;) {
    const [, mark = '', literal = ''] = token.exec(text) ?? [];
    const offset = token.lastIndex - mark.length - literal.length;
    if (offset >= text.length) {
      return { offset, cause: previous ? 'the JSON ends too early. Is the file cut short?' : 'the file is empty.' };
    }
    if (mark === '"' && (expected === 'name' || expected === 'value')) {
      token.lastIndex = Math.min(endOfString(text, offset) + 1, text.length);
      const cause = stringFault(text.slice(offset, token.lastIndex));
      if (cause) return { offset, cause };
    }

    const closes = mark === closers.at(-1);
    if (closes && previous === ',') return { offset, cause: `JSON allows no comma before "${mark}".` };
    if (closes && (expected === 'comma' || previous === '{' || previous === '[')) {
      closers.pop();
      expected = closers.length > 0 ? 'comma' : 'end';
    } else if (expected === 'value' && (mark === '{' || mark === '[')) {
      closers.push(mark === '{' ? '}' : ']');
      expected = mark === '{' ? 'name' : 'value';
    } else if (expected === 'value' && (literal || mark === '"')) expected = closers.length > 0 ? 'comma' : 'end';
    else if (expected === 'name' && mark === '"') expected = 'colon';
    else if (expected === 'colon' && mark === ':') expected = 'value';
    else if (expected === 'comma' && mark === ',') expected = closers.at(-1) === '}' ? 'name' : 'value';
    else {
      const found = text.slice(offset, offset + 20).split('\n')[0];
      const decimalComma = expected === 'name' && literal ? ' Write decimals with a point.' : '';
      const advice = ADVICE.find(([pattern]) => pattern.test(found))?.[1] ?? decimalComma;
      return { offset, cause: `JSON needs ${EXPECTED[expected]} here, not ${JSON.stringify(found)}.${advice}` };
    }
    previous = mark || literal;
  }
}

function stringFault(quoted: string): string | undefined {
  if (quoted.length < 2 || !quoted.endsWith('"')) return 'this text has no closing quote on its line.';
  try {
    JSON.parse(quoted);
    return undefined;
  } catch {
    return 'this text holds a tab or a lone backslash. Write them as \\t and \\\\.';
  }
}
