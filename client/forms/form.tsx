import type { VNode } from 'preact';
import { getIn, type Path } from '../../study/paths.ts';
import { isSought } from '../state/notes.ts';
import { study } from '../state/study.ts';
import { Fold } from '../ui/blocks.tsx';
import { t, text } from '../words.ts';
import { commit, pathOf, refusalOf } from './commit.ts';
import { Field } from './field.tsx';
import { Rows } from './rows.tsx';
import type { FieldSpec, Group } from './spec.ts';

/** The fields of the study's entry at `at`. */
export function Form({ at, groups }: { at: Path; groups: Group[] }): VNode {
  const valueAt = (spec: FieldSpec): unknown => getIn(study.value, pathOf(at, spec.key));

  function render(spec: FieldSpec): VNode {
    const refusal = refusalOf(at, spec);
    if (spec.input === 'rows') return <Rows key={spec.key} at={at} spec={spec} refusal={refusal} />;
    return (
      <Field
        key={spec.key}
        spec={spec}
        value={valueAt(spec)}
        refusal={refusal}
        onCommit={(value) => commit(at, spec, value)}
      />
    );
  }

  function renderGroup({ title, minor, fields }: Group): VNode | VNode[] {
    if (!title) return fields.map(render);
    const set = fields.filter((spec) => valueAt(spec) !== undefined).length;
    return (
      <Fold
        key={JSON.stringify(title)}
        minor={minor}
        title={text(title)}
        note={set > 0 ? t('input.set', { count: set }) : ''}
        open={fields.some((spec) => isSought(spec.key, spec.row) || refusalOf(at, spec))}
      >
        {fields.map(render)}
      </Fold>
    );
  }

  return <>{groups.filter(({ fields }) => fields.length > 0).map(renderGroup)}</>;
}
