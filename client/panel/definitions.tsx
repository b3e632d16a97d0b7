/** The study's own station types and measured antenna patterns. */
import type { VNode } from 'preact';
import type { MeasuredPattern } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { PatternChart } from '../drawer/pattern.tsx';
import { equipmentGroups, typeOptions } from '../forms/equipment.ts';
import { Form } from '../forms/form.tsx';
import { type FieldSpec, NAME } from '../forms/spec.ts';
import type { Path } from '../state/paths.ts';
import { study } from '../state/study.ts';

const PLAIN_TYPE = 'isotropic';

export function TypeDetail({ type, at }: { type: NonNullable<Study['types']>[number]; at: Path }): VNode {
  const [common, ...folded] = equipmentGroups(study.value, { ...type, type: type.base ?? PLAIN_TYPE });
  const base: FieldSpec = {
    key: 'base',
    label: 'Based on',
    options: typeOptions(({ id }) => id !== type.id),
    fallback: PLAIN_TYPE,
    help: 'It has all that this type has, but for what is set here.',
  };
  return <Form at={at} groups={[{ fields: [NAME, base, ...common.fields] }, ...folded]} />;
}

export function PatternDetail({ pattern, at }: { pattern: MeasuredPattern; at: Path }): VNode {
  const gain: FieldSpec = {
    key: 'gainDbi',
    label: 'Peak gain',
    unit: 'dBi',
    fallback: 'Terminal’s',
    help: 'The levels are relative to it.',
  };
  return (
    <>
      <p class="lead">To use it, choose it under Antenna on a station, a track, an area or a type.</p>
      <PatternChart pattern={pattern} />
      <Form at={at} groups={[{ fields: [NAME, gain] }]} />
    </>
  );
}
