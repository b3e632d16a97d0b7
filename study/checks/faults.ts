import type { z } from 'zod';
import { didYouMean, grouped, quote } from '../text/spelling.ts';
import type { Path } from './spellings.ts';

/** Something wrong with one field of a study. */
export interface Fault {
  path: Path;
  cause: string;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

/** `stations[0].lat`. */
export function pathText(path: Path): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');
}

export function faultsOf(error: z.ZodError): Fault[] {
  return error.issues.map((issue) => ({ path: issue.path as Path, cause: issue.message }));
}

/** The wording of faults for which the schema has none of its own. Pass it to `safeParse`. */
export const PLAIN_WORDS = { error: causeOf };

function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
      return issue.input === undefined ? `it is missing. Give ${wanted}.` : `${quote(issue.input)} is not ${wanted}.`;
    }
    case 'invalid_value':
      return notAmong(issue.input, issue.values);
    case 'invalid_union':
      if (issue.discriminator === undefined || !Array.isArray(issue.options)) return undefined;
      return notAmong(Reflect.get(Object(issue.input), issue.discriminator), issue.options);
    case 'too_small':
    case 'too_big': {
      if (typeof issue.input !== 'string' && !Array.isArray(issue.input)) return undefined;
      const size = `it has ${grouped(issue.input.length)} ${Array.isArray(issue.input) ? 'entries' : 'characters'}`;
      if (issue.code === 'too_small') return `${size}, and needs at least ${issue.minimum}.`;
      return `${size}, and the limit is ${grouped(Number(issue.maximum))}.`;
    }
    default:
      return undefined;
  }
}

function notAmong(value: unknown, allowed: readonly unknown[]): string {
  const list = allowed.map(quote).join(', ');
  if (value === undefined) return `it is missing. Give one of ${list}.`;
  return `${quote(value)} is not one of ${list}.${didYouMean(String(value), allowed.map(String))}`;
}
