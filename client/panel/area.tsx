import { Grip } from 'lucide-preact';
import type { VNode } from 'preact';
import { say } from '../../messages/values.ts';
import type { Path } from '../../study/paths.ts';
import type { Area } from '../../study/schema/study.ts';
import { equipmentGroups, servedByField, typeField } from '../forms/equipment.ts';
import { Form } from '../forms/form.tsx';
import { field, type Group, NAME } from '../forms/spec.ts';
import { addDeployment } from '../state/sharing.ts';
import { study } from '../state/study.ts';
import { typeOf } from '../state/terminals.ts';
import { Button } from '../ui/buttons.tsx';
import { UnusedServers } from '../ui/unused-servers.tsx';
import { t } from '../words.ts';
import { AnalysisList } from './analysis-list.tsx';

const CEILING = field('ceilingM', { unit: 'altitude' });

const GROUND: Group = {
  title: say('group.ground-left-out'),
  fields: [
    field('maxGroundM', { unit: 'm', fallback: say('blank.no-limit') }),
    field('maxSlopeDeg', { unit: '°', fallback: say('blank.no-limit') }),
  ],
};

export function AreaDetail({ area, at }: { area: Area; at: Path }): VNode {
  const { type, geometry } = area;
  const [common, ...folded] = type === undefined ? [] : equipmentGroups(study.value, { ...area, type });
  const airborne = typeOf(area)?.airborne;
  const terminal = { ...typeField(area), required: false, prompt: say('blank.no-terminal') };
  // A ceiling counts whatever the type, so it stays in sight when the type is changed.
  const flight = [
    ...(airborne || area.ceilingM !== undefined ? [CEILING] : []),
    ...(airborne || area.servedBy ? [servedByField(study.value, area.id)] : []),
  ];
  return (
    <>
      <p class="lead">{t('area.lead')}</p>
      <AnalysisList source={{ list: 'areas', id: area.id }} />
      <Form at={at} groups={[{ fields: [NAME, terminal, ...flight] }]} />
      <UnusedServers aircraft={area} />
      <Form at={at} groups={[{ fields: common?.fields ?? [] }, ...(airborne ? [] : [GROUND]), ...folded]} />
      {(geometry.type === 'Polygon' || geometry.type === 'MultiPolygon') && (
        <div class="actions">
          <Button icon={Grip} tone="quiet" onClick={() => addDeployment(geometry)}>
            {t('area.to-deployment')}
          </Button>
        </div>
      )}
    </>
  );
}
