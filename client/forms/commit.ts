import type { Value } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import { faultsOf, PLAIN_WORDS } from '../../study/checks/faults.ts';
import { getIn, type Path, setIn } from '../../study/paths.ts';
import { type Study, studySchema } from '../../study/schema/study.ts';
import { runs } from '../state/runs.ts';
import { edit, study } from '../state/study.ts';
import type { FieldSpec } from './spec.ts';

export function pathOf(at: Path, key: string): Path {
  return [...at, ...key.split('.').map((part) => (/^\d+$/.test(part) ? Number(part) : part))];
}

function withField(before: Study, at: Path, spec: FieldSpec, value: unknown): Study {
  if (value === undefined) {
    const path = pathOf(at, spec.anchors ?? spec.key);
    return getIn(before, path) === undefined ? before : setIn(before, path, undefined);
  }
  let after = before;
  for (const [key, seed] of Object.entries(spec.seeds ?? {})) {
    if (getIn(after, pathOf(at, key)) === undefined) after = setIn(after, pathOf(at, key), seed);
  }
  after = setIn(after, pathOf(at, spec.key), value);
  for (const key of spec.replaces ?? []) after = setIn(after, pathOf(at, key), undefined);
  return after;
}

/** Checks only the entry or the setting at `path`, since the whole study may be large. */
function problemAt(changed: Study, [key, index]: Path): Value | undefined {
  const part = typeof index === 'number' ? [getIn(changed, [key, index])] : changed[key];
  const { error } = studySchema.safeParse(
    { format: changed.format, version: changed.version, [key]: part },
    PLAIN_WORDS,
  );
  return error && faultsOf(error)[0].cause;
}

/** Sets a field of the entry at `at`, or says why not. The study never holds a value that its schema refuses. */
export function commit(at: Path, spec: FieldSpec, value: unknown): Value | undefined {
  if (value === undefined && spec.required) return say('input.required');
  const changed = withField(study.peek(), at, spec, value);
  const problem = (value === undefined ? undefined : spec.check?.(value)) ?? problemAt(changed, pathOf(at, spec.key));
  if (!problem) edit(() => changed);
  return problem;
}

/** What an analysis had to say against this field. */
export function refusalOf(at: Path, spec: FieldSpec): Value | undefined {
  const entry = at.length > 0 ? getIn(study.value, at) : undefined;
  const key = pathOf([], spec.key);
  return Object.values(runs.value).find(
    ({ error }) =>
      error?.path?.length && error.entry === entry && error.path.every((part, i) => part === (key[i] ?? part)),
  )?.error?.words;
}
