import type { VNode } from 'preact';
import { maxOf } from '../../common/numbers.ts';
import { altitude, say, type Value } from '../../messages/values.ts';
import { CHOICES } from '../../study/labels.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Path } from '../../study/paths.ts';
import type { Track } from '../../study/schema/track.ts';
import type { Stretch } from '../../study/track/silence.ts';
import { commit, refusalOf } from '../forms/commit.ts';
import { equipmentGroups, servedByField, typeField } from '../forms/equipment.ts';
import { Field } from '../forms/field.tsx';
import { Form } from '../forms/form.tsx';
import { Rows } from '../forms/rows.tsx';
import { type FieldSpec, field, NAME, options, within } from '../forms/spec.ts';
import { speedField } from '../forms/speed.ts';
import { isSought } from '../state/notes.ts';
import { study } from '../state/study.ts';
import { GDT_TYPE } from '../state/terminals.ts';
import { removeVertex, trackChain } from '../state/vertices.ts';
import { Fold } from '../ui/blocks.tsx';
import { UnusedServers } from '../ui/unused-servers.tsx';
import { t, text } from '../words.ts';
import { AnalysisList } from './analysis-list.tsx';

const checkAltitude = (value: unknown): Value | undefined =>
  Number(value) > LIMITS.altitudeM ? say('input.too-high', { altitude: altitude(LIMITS.altitudeM) }) : undefined;

/** A height above the ground is never a flight level. */
const unitOf = ({ above }: Track): string => (above === 'ground' ? 'm' : 'altitude');

const pointsOf = (track: Track): FieldSpec =>
  field('points', {
    input: 'rows',
    required: true,
    columns: [
      field('lat', { key: '1', input: 'lat', unit: '°', required: true, help: 'WGS 84' }),
      field('lon', { key: '0', input: 'lon', unit: '°', required: true, help: 'WGS 84' }),
      field('altitudeM', {
        key: '2',
        unit: unitOf(track),
        required: true,
        check: checkAltitude,
        help: say('track.waypoint-altitude.help'),
      }),
    ],
  });

const ABOVE = field('tracks.above', {
  key: 'above',
  options: options(CHOICES['tracks.above']),
  fallback: 'sea',
});

const START = field('startTime', { input: 'time', fallback: say('blank.with-other-flights') });

const SILENT = field('silent', {
  input: 'rows',
  newRow: (rows) => {
    const fromKm = Math.floor(maxOf(rows as Stretch[], ({ toKm }) => toKm, 0)) + 1;
    return { fromKm, toKm: fromKm + 1 };
  },
  columns: [field('fromKm', { unit: 'km', required: true }), field('toKm', { unit: 'km', required: true })],
});

function Altitude({ track, at }: { track: Track; at: Path }): VNode {
  const { points } = track;
  const level = points.every((point) => point[2] === points[0][2]);
  const help = say('track.altitude.help');
  return (
    <Field
      spec={field('altitudeM', {
        key: 'altitude',
        unit: unitOf(track),
        fallback: level ? undefined : say('blank.varies'),
        help,
      })}
      value={level ? points[0][2] : undefined}
      onCommit={(value) =>
        checkAltitude(value) ??
        commit(at, pointsOf(track), value === undefined ? value : points.map(([lon, lat]) => [lon, lat, value]))
      }
    />
  );
}

export function TrackDetail({ track, at }: { track: Track; at: Path }): VNode {
  const [common, ...folded] = equipmentGroups(study.value, track);
  const relay = equipmentGroups(study.value, { type: GDT_TYPE }).flatMap(({ fields }) => fields);
  const relayKeys = ['powerDbm', 'gainDbi', 'txFrequencyGHz', 'rxFrequencyGHz', 'bandwidthMHz'];
  const relayFields = relay
    .filter(({ key }) => relayKeys.includes(key))
    .map((spec) => ({ ...spec, fallback: say('blank.automatic') }));
  return (
    <>
      <AnalysisList source={{ list: 'tracks', id: track.id }} />
      <Form at={at} groups={[{ fields: [NAME, typeField(track, true), servedByField(study.value, track.id)] }]} />
      <UnusedServers aircraft={track} />
      <Altitude track={track} at={at} />
      <Form at={at} groups={[{ fields: [ABOVE, speedField(track)] }]} />
      <Fold
        title={t('form.points')}
        note={text(track.points.length)}
        open={[pointsOf(track), START].some((spec) => isSought(spec.key) || refusalOf(at, spec))}
      >
        <Rows
          at={at}
          spec={pointsOf(track)}
          refusal={refusalOf(at, pointsOf(track))}
          onRemove={(i) => removeVertex(trackChain(at, track), i)}
        />
        {!track.times && <Form at={at} groups={[{ fields: [START] }]} />}
      </Fold>
      <Form
        at={at}
        groups={[
          { ...common, title: say('group.power') },
          ...folded,
          { title: say('group.silence'), fields: [SILENT] },
          { title: say('form.relay'), fields: within('relay', {}, relayFields) },
        ]}
      />
    </>
  );
}
