import type { VNode } from 'preact';
import type { Code } from '../../messages/codes.ts';
import { say } from '../../messages/values.ts';
import type { Path } from '../../study/paths.ts';
import type { Station } from '../../study/schema/study.ts';
import { equipmentGroups, typeField } from '../forms/equipment.ts';
import { Form } from '../forms/form.tsx';
import { type FieldSpec, field, NAME } from '../forms/spec.ts';
import { Membership } from '../registers/detail.tsx';
import { study } from '../state/study.ts';
import { Fold } from '../ui/blocks.tsx';
import { t } from '../words.ts';
import { AnalysisList } from './analysis-list.tsx';
import { HighestGround, MastHeight } from './site-tools.tsx';

const PLACE: FieldSpec[] = [
  field('lat', { input: 'lat', unit: '°', required: true }),
  field('lon', { input: 'lon', unit: '°', required: true }),
];

const ALTITUDE = field('stations.altitudeM', {
  key: 'altitudeM',
  unit: 'm',
  takesLevels: true,
  fallback: say('blank.from-ground'),
  replaces: ['heightM'],
});

export function StationDetail({ station, at }: { station: Station; at: Path }): VNode {
  const [common, ...folded] = equipmentGroups(study.value, station);
  const partner = field('partner', {
    options: { lists: [study.value.satellites ?? [], study.value.stations], except: station.id },
  });
  const extra: Partial<Record<Code, FieldSpec[]>> = { 'group.antenna': [ALTITUDE], 'form.pointing': [partner] };
  return (
    <>
      <Membership station={station} />
      <AnalysisList source={{ list: 'stations', id: station.id }} />
      <Form
        at={at}
        groups={[
          { fields: [NAME, typeField(station), ...PLACE, ...common.fields] },
          ...folded.map(({ title, fields }) => ({
            title,
            fields: [...((title && extra[title.code]) ?? []), ...fields],
          })),
        ]}
      />
      <Fold title={t('site-tools.highest')}>
        <HighestGround station={station} />
      </Fold>
      <Fold title={t('site-tools.mast')}>
        <MastHeight station={station} />
      </Fold>
    </>
  );
}
