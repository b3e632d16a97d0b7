import { InputError } from '../../common/errors.ts';
import type { PlainCode } from '../../messages/codes.ts';
import { say, sentences, type Value, type Words } from '../../messages/values.ts';
import { lineFinder } from './lines.ts';

/** How deeply JSON values and XML elements may lie within each other. */
export const MAX_NESTING = 100;
/** How many lists and objects a JSON file may hold. Many more would exhaust the memory. */
export const MAX_CONTAINERS = 12_000_000;
export const MAX_VALUES = 60_000_000;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `JSON.parse`, with a limit on nesting and with errors that give the line, the column and the cause. */
export function parseJson(text: string, fileName: Value): unknown {
  const fail = ({ offset, cause }: Fault): never => {
    const column = offset - text.slice(0, offset).lastIndexOf('\n');
    throw new InputError(say('text.at-column', { file: fileName, line: lineFinder(text)(offset), column, cause }));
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
  cause: Words;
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
      return { offset, cause: say('json.too-many-values', { limit: MAX_VALUES }) };
    } else if (character === '[' || character === '{') {
      if (++depth > MAX_NESTING) return { offset, cause: say('text.too-deep', { limit: MAX_NESTING }) };
      if (++containers > MAX_CONTAINERS) {
        return { offset, cause: say('json.too-many-containers', { limit: MAX_CONTAINERS }) };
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

const ADVICE: [found: RegExp, advice: PlainCode][] = [
  [/^(\/[/*]|#)/, 'json.no-comments'],
  [/^['‘’“”„]/, 'json.straight-quotes'],
  [/^(NaN|-?Infinity|None|True|False|undefined)/, 'json.literals'],
  [/^[\u00a0\u2000-\u200b\ufeff]/, 'json.special-space'],
];

/** Node 20 gives no position for most syntax errors, so the grammar is walked again to find it. */
function syntaxFault(text: string): Fault {
  const token = /[ \t\r\n]*(?:([{}[\]:,"])|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null))?/y;
  const closers: string[] = [];
  let expected: 'value' | 'name' | 'colon' | 'comma' | 'end' = 'value';
  let previous = '';
  for (;;) {
    const [, mark = '', literal = ''] = token.exec(text) ?? [];
    const offset = token.lastIndex - mark.length - literal.length;
    if (offset >= text.length) {
      return { offset, cause: say(previous ? 'json.cut-short' : 'text.empty-file') };
    }
    if (mark === '"' && (expected === 'name' || expected === 'value')) {
      token.lastIndex = Math.min(endOfString(text, offset) + 1, text.length);
      const cause = stringFault(text.slice(offset, token.lastIndex));
      if (cause) return { offset, cause };
    }

    const closes = mark === closers.at(-1);
    if (closes && previous === ',') return { offset, cause: say('json.trailing-comma', { mark }) };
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
      const decimalComma = expected === 'name' && literal ? 'json.decimal-point' : undefined;
      const advice = ADVICE.find(([pattern]) => pattern.test(found))?.[1] ?? decimalComma;
      const cause = say('json.unexpected', { wanted: expected, found: JSON.stringify(found) });
      return { offset, cause: advice ? sentences(cause, say(advice)) : cause };
    }
    previous = mark || literal;
  }
}

function stringFault(quoted: string): Words | undefined {
  if (quoted.length < 2 || !quoted.endsWith('"')) return say('json.open-text');
  try {
    JSON.parse(quoted);
    return undefined;
  } catch {
    return say('json.bad-escape');
  }
}
