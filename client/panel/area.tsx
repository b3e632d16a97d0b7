import type { VNode } from 'preact';
import type { Area } from '../../study/schema/study.ts';
import { equipmentGroups, servedByField, typeField } from '../forms/equipment.ts';
import { Form } from '../forms/form.tsx';
import { type FieldSpec, type Group, NAME } from '../forms/spec.ts';
import type { Path } from '../state/paths.ts';
import { study } from '../state/study.ts';
import { typeOf } from '../state/terminals.ts';
import { AnalysisList } from './analysis-list.tsx';

const CEILING: FieldSpec = {
  key: 'ceilingM',
  label: 'Ceiling',
  unit: 'altitude',
  help: 'Above sea level. The aircraft may be anywhere below it.',
};

const GROUND: Group = {
  title: 'Ground to leave out',
  fields: [
    {
      key: 'maxGroundM',
      label: 'Higher than',
      unit: 'm',
      fallback: 'No limit',
      help: 'No terminal stands on ground above this height.',
    },
    {
      key: 'maxSlopeDeg',
      label: 'Steeper than',
      unit: '°',
      fallback: 'No limit',
      help: 'Nor on a slope steeper than this.',
    },
  ],
};

export function AreaDetail({ area, at }: { area: Area; at: Path }): VNode {
  const { type } = area;
  const [common, ...folded] = type === undefined ? [] : equipmentGroups(study.value, { ...area, type });
  const airborne = typeOf(area)?.airborne;
  const terminal = { ...typeField(area), required: false, prompt: 'None: it only marks out ground' };
  const fields = [
    NAME,
    terminal,
    ...(airborne ? [CEILING, servedByField(study.value, area.id)] : []),
    ...(common?.fields ?? []),
  ];
  return (
    <>
      <p class="lead">The terminal may be anywhere in it. Drag its points on the map to change it.</p>
      <AnalysisList source={{ list: 'areas', id: area.id }} />
      <Form at={at} groups={[{ fields }, ...(airborne ? [] : [GROUND]), ...folded]} />
    </>
  );
}
