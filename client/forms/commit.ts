import type { Value } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import { faultsOf, PLAIN_WORDS } from '../../study/checks/faults.ts';
import { same } from '../../study/edits/align.ts';
import { getIn, type Path, pathOf, setIn } from '../../study/paths.ts';
import { type Study, studySchema } from '../../study/schema/study.ts';
import { announceEdit } from '../state/announce.ts';
import { withHopsFacing } from '../state/hops.ts';
import { runs } from '../state/runs.ts';
import { edit, study } from '../state/study.ts';
import type { FieldSpec } from './spec.ts';

export { pathOf };

/** The keys of the seeded objects that a key lies in, innermost first. */
function seededRound({ seeds = {} }: FieldSpec, key: string): string[] {
  return Object.keys(seeds)
    .filter((outer) => key.startsWith(`${outer}.`))
    .reverse();
}

/** What a key holds in the seed of the object round it. */
function seededValue(spec: FieldSpec, key: string): unknown {
  const [outer] = seededRound(spec, key);
  return outer && getIn(spec.seeds?.[outer], pathOf([], key.slice(outer.length + 1)));
}

/** The key that emptying the field takes away, or sets back to its seed. */
function emptiedKey(spec: FieldSpec): string {
  return spec.anchors && seededValue(spec, spec.key) === undefined ? spec.anchors : spec.key;
}

function withField(before: Study, at: Path, spec: FieldSpec, value: unknown): Study {
  let after = before;
  const read = (key: string): unknown => getIn(after, pathOf(at, key));
  const write = (key: string, held: unknown): void => {
    if (read(key) !== held) after = setIn(after, pathOf(at, key), held);
  };
  const restore = (key: string): void => write(key, seededValue(spec, key));

  if (value !== undefined) {
    const isFirstRow = spec.firstRows?.length && read(spec.key) === undefined;
    for (const [key, seed] of Object.entries(spec.seeds ?? {})) if (read(key) === undefined) write(key, seed);
    write(spec.key, isFirstRow ? spec.firstRows : value);
    for (const key of spec.replaces ?? []) write(key, undefined);
  } else if (read(spec.key) !== undefined) restore(emptiedKey(spec));
  for (const key of seededRound(spec, spec.key)) if (same(read(key), spec.seeds?.[key])) restore(key);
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
  const before = study.peek();
  const changed = withField(before, at, spec, value);
  const problem = (value === undefined ? undefined : spec.check?.(value)) ?? problemAt(changed, pathOf(at, spec.key));
  if (problem) return problem;
  edit(() => (at[0] === 'stations' ? withHopsFacing(before, changed, Number(at[1])) : changed));
  const anchored = value === undefined && emptiedKey(spec) !== spec.key && getIn(before, pathOf(at, emptiedKey(spec)));
  if (anchored && Object.keys(anchored).length > 1) announceEdit(say('input.emptied-too', { field: spec.label }));
  return undefined;
}

/** What an analysis had to say against this field. */
export function refusalOf(at: Path, spec: FieldSpec): Value | undefined {
  const entry = at.length > 0 ? getIn(study.value, at) : undefined;
  const key = pathOf([], spec.key);
  const rowDepth = spec.row ? pathOf([], spec.row).length : 0;
  return Object.values(runs.value).find(
    ({ error }) =>
      error?.path &&
      error.path.length > rowDepth &&
      error.entry === entry &&
      error.path.every((part, i) => part === (key[i] ?? part)),
  )?.error?.words;
}
