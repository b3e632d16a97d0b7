import type { VNode } from 'preact';
import type { Station } from '../../study/schema/study.ts';
import { equipmentGroups, typeField } from '../forms/equipment.ts';
import { Form } from '../forms/form.tsx';
import { entryOptions, type FieldSpec, NAME } from '../forms/spec.ts';
import type { Path } from '../state/paths.ts';
import { study } from '../state/study.ts';
import { Fold } from '../ui/blocks.tsx';
import { AnalysisList } from './analysis-list.tsx';
import { HighestGround, MastHeight } from './site-tools.tsx';

const PLACE: FieldSpec[] = [
  {
    key: 'lat',
    label: 'Latitude',
    input: 'lat',
    unit: '°',
    required: true,
    help: 'WGS 84: decimal, or such as 49°36′00″N.',
  },
  { key: 'lon', label: 'Longitude', input: 'lon', unit: '°', required: true, help: 'Negative to the west.' },
];

const ALTITUDE: FieldSpec = {
  key: 'altitudeM',
  label: 'Above sea level',
  unit: 'm',
  fallback: 'From ground',
  replaces: ['heightM'],
  help: 'The antenna’s altitude, in place of its height above the ground.',
};

export function StationDetail({ station, at }: { station: Station; at: Path }): VNode {
  const [common, ...folded] = equipmentGroups(study.value, station);
  const partner: FieldSpec = {
    key: 'partner',
    label: 'Other end',
    options: entryOptions(study.value.stations.filter((other) => other !== station)),
    help: 'The station at the other end of its link. It aims there unless its pointing is fixed.',
  };
  const extra: Record<string, FieldSpec[]> = { Antenna: [ALTITUDE], Pointing: [partner] };
  return (
    <>
      <AnalysisList source={{ list: 'stations', id: station.id }} />
      <Form
        at={at}
        groups={[
          { fields: [NAME, typeField(station), ...PLACE, ...common.fields] },
          ...folded.map(({ title = '', fields }) => ({ title, fields: [...(extra[title] ?? []), ...fields] })),
        ]}
      />
      <Fold title="Move to the highest ground">
        <HighestGround station={station} />
      </Fold>
      <Fold title="Mast height needed">
        <MastHeight station={station} />
      </Fold>
    </>
  );
}
