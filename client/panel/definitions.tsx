/** The study's own station types and measured antenna patterns. */
import type { VNode } from 'preact';
import { say } from '../../messages/values.ts';
import type { Path } from '../../study/paths.ts';
import type { MeasuredPattern } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { PatternChart } from '../drawer/pattern.tsx';
import { anyTypeOptions, equipmentGroups } from '../forms/equipment.ts';
import { Form } from '../forms/form.tsx';
import { field, NAME } from '../forms/spec.ts';
import { study } from '../state/study.ts';
import { t } from '../words.ts';

const PLAIN_TYPE = 'isotropic';

export function TypeDetail({ type, at }: { type: NonNullable<Study['types']>[number]; at: Path }): VNode {
  const [common, ...folded] = equipmentGroups(study.value, { ...type, type: type.base ?? PLAIN_TYPE });
  const base = field('base', { options: anyTypeOptions(({ id }) => id !== type.id), fallback: PLAIN_TYPE });
  return <Form at={at} groups={[{ fields: [NAME, base, ...common.fields] }, ...folded]} />;
}

export function PatternDetail({ pattern, at }: { pattern: MeasuredPattern; at: Path }): VNode {
  const gain = field('patterns.gainDbi', { key: 'gainDbi', unit: 'dBi', fallback: say('blank.terminals') });
  return (
    <>
      <p class="lead">{t('definitions.pattern-lead')}</p>
      <PatternChart pattern={pattern} />
      <Form at={at} groups={[{ fields: [NAME, gain] }]} />
    </>
  );
}
