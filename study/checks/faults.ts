import { z } from 'zod';
import { joined, plain, say, sentences, type Words } from '../../messages/values.ts';
import { quote, suggestion } from '../text/spelling.ts';
import type { Path } from './spellings.ts';

/** Something wrong with one field of a study. */
export interface Fault {
  path: Path;
  cause: Words;
}

/** A check stops once it has found this many. */
export const MOST_FAULTS = 100;

type Issue = z.core.$ZodRawIssue;

/** The words of a check, as its last argument: `.refine(isSorted, refusing(() => say(…)))`. */
export function refusing(causeOf: (issue: Issue) => Words): { error(issue: Issue): string } {
  return {
    error(issue) {
      // zod takes only a string, but copies the other properties of an issue into its error.
      const words = causeOf(issue);
      Object.assign(issue, { words });
      return issue.code ?? 'invalid';
    },
  };
}

/** The words of the faults for which a schema has none of its own. Pass it to `safeParse`. */
export const PLAIN_WORDS = refusing(plainCause);

/** The faults that `safeParse(value, PLAIN_WORDS)` found. */
export function faultsOf({ issues }: { issues: z.core.$ZodIssue[] }): Fault[] {
  return issues.map((issue) => ({
    path: issue.path as Path,
    cause: 'words' in issue ? (issue.words as Words) : plain(issue.message),
  }));
}

/** `safeParse`, but it words only the first faults: to word one takes far longer than to find it. */
export function firstFaults(schema: z.core.$ZodType, value: unknown): { data: unknown; faults: Fault[] } {
  const context = { ...PLAIN_WORDS, async: false };
  const found = schema._zod.run({ value, issues: [] }, context) as z.core.ParsePayload;
  const issues = found.issues.slice(0, MOST_FAULTS).map((raw) => z.core.util.finalizeIssue(raw, context, z.config()));
  return { data: found.value, faults: faultsOf({ issues }) };
}

function plainCause(issue: Issue): Words {
  const { input } = issue;
  switch (issue.code) {
    case 'invalid_type': {
      const wanted = issue.expected === 'array' || issue.expected === 'tuple' ? 'list' : issue.expected;
      if (input === undefined) return say('fault.missing', { wanted });
      return say('fault.wrong-type', { value: typeof input === 'number' ? input : quote(input), wanted });
    }
    case 'invalid_value':
      return notAmong(input, issue.values);
    case 'invalid_union':
      if (issue.discriminator === undefined || !Array.isArray(issue.options)) break;
      return notAmong(Reflect.get(Object(input), issue.discriminator), issue.options);
    case 'too_small':
    case 'too_big': {
      const small = issue.code === 'too_small';
      const limit = Number(small ? issue.minimum : issue.maximum);
      if (Array.isArray(input)) return say(small ? 'fault.too-few' : 'fault.too-many', { count: input.length, limit });
      if (typeof input === 'string')
        return say(small ? 'fault.too-short' : 'fault.too-long', { count: input.length, limit });
      return say(small ? 'fault.too-small' : 'fault.too-large', { value: Number(input), limit });
    }
  }
  return say('fault.invalid', { value: quote(input) });
}

function notAmong(value: unknown, values: readonly unknown[]): Words {
  const allowed = joined(values.map(quote), ', ');
  if (value === undefined) return say('fault.missing-choice', { allowed });
  return sentences(
    say('fault.not-among', { value: quote(value), allowed }),
    suggestion(String(value), values.map(String)),
  );
}
