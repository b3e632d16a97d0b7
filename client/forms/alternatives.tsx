import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Value } from '../../messages/values.ts';
import { getIn, type Path, setIn } from '../../study/paths.ts';
import { edit } from '../state/study.ts';
import { refusalOf } from './commit.ts';
import { Field } from './field.tsx';
import { Form } from './form.tsx';
import type { FieldSpec, Group } from './spec.ts';

/** One of the ways to state something, such as an orbit. */
export interface Alternative {
  label: Value;
  /** The fields that choosing it sets or empties. Without it, nothing changes until one of its own fields is filled. */
  start?(): Record<string, unknown>;
  groups: Group[];
}

interface AlternativesProps {
  at: Path;
  spec: FieldSpec;
  alternatives: Record<string, Alternative | undefined>;
  /** The one that the entry has. */
  current: string;
  fault?: Value;
}

/** A choice between ways that exclude each other, and the fields of the chosen one. */
export function Alternatives({ at, spec, alternatives, current, fault }: AlternativesProps): VNode {
  const [awaited, setAwaited] = useState<{ from: string; name: string } | undefined>(undefined);
  if (awaited && awaited.from !== current) setAwaited(undefined);
  const shown = awaited?.from === current && alternatives[awaited.name] ? awaited.name : current;
  const options = Object.entries(alternatives).flatMap(([value, one]) => (one ? { value, label: one.label } : []));

  function choose(picked: unknown): undefined {
    const name = String(picked);
    const fields = name === current ? {} : alternatives[name]?.start?.();
    setAwaited(fields ? undefined : { from: current, name });
    edit((before) =>
      Object.entries(fields ?? {}).reduce(
        (after, [key, value]) => (getIn(after, [...at, key]) === value ? after : setIn(after, [...at, key], value)),
        before,
      ),
    );
  }

  return (
    <>
      <Field
        spec={{ ...spec, options, required: true }}
        value={shown}
        refusal={fault ?? refusalOf(at, spec)}
        onCommit={choose}
      />
      <Form at={at} groups={alternatives[shown]?.groups ?? []} />
    </>
  );
}
