import type { VNode } from 'preact';
import { DEFAULT_SPEED_KMH } from '../../study/defaults.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Track } from '../../study/schema/track.ts';
import { isIsoTime } from '../../study/text/times.ts';
import { commit, refusalOf } from '../forms/commit.ts';
import { equipmentGroups, servedByField, typeField } from '../forms/equipment.ts';
import { Field } from '../forms/field.tsx';
import { Form } from '../forms/form.tsx';
import { Rows } from '../forms/rows.tsx';
import { type FieldSpec, NAME, options, within } from '../forms/spec.ts';
import type { Path } from '../state/paths.ts';
import { study } from '../state/study.ts';
import { GDT_TYPE } from '../state/terminals.ts';
import { removeVertex, trackChain } from '../state/vertices.ts';
import { Fold } from '../ui/blocks.tsx';
import { formatQuantity } from '../units.ts';
import { AnalysisList } from './analysis-list.tsx';

const checkAltitude = (value: unknown): string | undefined =>
  Number(value) > LIMITS.altitudeM
    ? `The highest altitude is ${formatQuantity(LIMITS.altitudeM, 'altitude')}.`
    : undefined;

const POINTS: FieldSpec = {
  key: 'points',
  label: 'Waypoints',
  input: 'rows',
  required: true,
  help: 'On the map, drag a point to move it, or click the middle of a leg to add one.',
  columns: [
    { key: '1', label: 'Latitude', input: 'lat', unit: '°', required: true, help: 'WGS 84' },
    { key: '0', label: 'Longitude', input: 'lon', unit: '°', required: true, help: 'WGS 84' },
    {
      key: '2',
      label: 'Altitude',
      unit: 'altitude',
      required: true,
      check: checkAltitude,
      help: 'Above what the track says',
    },
  ],
};

const ABOVE: FieldSpec = {
  key: 'above',
  label: 'Altitudes are',
  options: options({ sea: 'Above sea level', ground: 'Above the ground', 'flight-level': 'Pressure altitudes' }),
  fallback: 'sea',
  help: 'A flight level is a pressure altitude.',
};

const SPEED: FieldSpec = {
  key: 'speedKmh',
  label: 'Speed',
  unit: 'km/h',
  fallback: DEFAULT_SPEED_KMH,
  replaces: ['times'],
  help: 'Over the ground.',
};

const START: FieldSpec = {
  key: 'startTime',
  label: 'Leaves at',
  input: 'text',
  fallback: 'With the other flights',
  check: (value) => (isIsoTime(String(value)) ? undefined : 'Write it as 2024-05-31T14:30:00Z.'),
  help: 'It matters where flights relay for each other, or share a GDT.',
};

function Altitude({ track: { points }, at }: { track: Track; at: Path }): VNode {
  const level = points.every((point) => point[2] === points[0][2]);
  const help = 'For every waypoint. Or set each one below.';
  return (
    <Field
      spec={{ key: 'altitude', label: 'Altitude', unit: 'altitude', fallback: level ? undefined : 'Varies', help }}
      value={level ? points[0][2] : undefined}
      onCommit={(value) =>
        checkAltitude(value) ??
        commit(at, POINTS, value === undefined ? value : points.map(([lon, lat]) => [lon, lat, value]))
      }
    />
  );
}

export function TrackDetail({ track, at }: { track: Track; at: Path }): VNode {
  const [common, ...folded] = equipmentGroups(study.value, track);
  const timed = { ...SPEED, fallback: 'From its times', help: 'A speed replaces the times that came with the track.' };
  const relay = equipmentGroups(study.value, { type: GDT_TYPE }).flatMap(({ fields }) => fields);
  const relayKeys = ['powerDbm', 'gainDbi', 'txFrequencyGHz', 'rxFrequencyGHz', 'bandwidthMHz'];
  const relayFields = relay
    .filter(({ key }) => relayKeys.includes(key))
    .map((spec) => ({ ...spec, fallback: 'Automatic' }));
  return (
    <>
      <AnalysisList source={{ list: 'tracks', id: track.id }} />
      <Form at={at} groups={[{ fields: [NAME, typeField(track, true), servedByField(study.value, track.id)] }]} />
      <Altitude track={track} at={at} />
      <Form at={at} groups={[{ fields: [ABOVE, track.times ? timed : SPEED] }]} />
      <Fold title="Waypoints" note={`${track.points.length}`} open={refusalOf(at, POINTS) !== undefined}>
        <Rows
          at={at}
          spec={POINTS}
          refusal={refusalOf(at, POINTS)}
          onRemove={(i) => removeVertex(trackChain(at, track), i)}
        />
        {!track.times && <Form at={at} groups={[{ fields: [START] }]} />}
      </Fold>
      <Form
        at={at}
        groups={[
          { ...common, title: 'Power and gain' },
          ...folded,
          { title: 'Second terminal, as a relay', fields: within('relay', {}, relayFields) },
        ]}
      />
    </>
  );
}
