import { Handshake } from 'lucide-preact';
import { analysisEntry, say, typeEntry } from '../../messages/values.ts';
import { QUOTED_KINDS } from '../../study/agreement/quoted.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { equipmentGroups, typeOptions } from '../forms/equipment.ts';
import { entryOptions } from '../forms/options.ts';
import { type FieldSpec, field, type Group, within } from '../forms/spec.ts';
import { OTHER_TYPE, terminalsOf, typeOf, valuesInForce } from '../state/terminals.ts';
import { airborneAt, CRITERION, coChannel, DIRECTION, RADIUS, RESOLUTION, several, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

function servicesField(study: Study): FieldSpec {
  const columns = (service: Equipped = { type: OTHER_TYPE }): FieldSpec[] => [
    field('type', { options: typeOptions(), required: true }),
    field('protect.heightM', {
      key: 'heightM',
      unit: 'm',
      fallback: valuesInForce(study, { type: service.type }).heightM,
      replaces: ['altitudeM'],
      help: say('form.heightM.help'),
    }),
  ];
  return field('agreement.protect', {
    key: 'protect',
    input: 'rows',
    newRow: () => ({ type: OTHER_TYPE }),
    columns: columns(),
    columnsOf: (row) => columns(row as Equipped),
  });
}

/** All of a service but its type and its height, which are in its row. */
function serviceGroup(study: Study, service: Equipped, index: number): Group {
  const key = `protect.${index}`;
  const figures = equipmentGroups(study, service).flatMap(({ fields }) =>
    fields.filter((one) => one.key !== 'heightM'),
  );
  return {
    title: say('group.service', { number: index + 1, type: typeOf(service)?.name ?? typeEntry(service.type) }),
    minor: true,
    fields: [...within(key, {}, figures).map(coChannel), airborneAt(key, service.type)].map((spec) => ({
      ...spec,
      row: key,
    })),
  };
}

export const agreement: KindView<'agreement'> = {
  icon: Handshake,
  sources: [],
  studyWide: true,
  curves: 'quoted',
  start: (study) => (terminalsOf(study).length > 0 ? { fields: {} } : { lacks: say('way.needs-terminal') }),
  // The triggers that it quotes draw these themselves.
  offAtFirst: ['trigger', 'highest'],
  form({ protect = [] }, study) {
    const { direction, corridorKm, corridorHeightM, maxVertices } = DEFAULTS.agreement;
    const equipped = study.areas.filter(({ type }) => type !== undefined);
    const quotable = study.analyses.filter(({ kind }) => QUOTED_KINDS.includes(kind));
    return [
      {
        fields: [
          several(
            field('sources', { fallback: say('blank.all-terminals') }),
            entryOptions(study.tracks, equipped, study.stations),
          ),
          { ...DIRECTION, fallback: direction },
          servicesField(study),
        ],
      },
      ...protect.map((service, i) => serviceGroup(study, service, i)),
      {
        title: say('group.corridors'),
        fields: [
          field('corridorKm', { unit: 'km', fallback: corridorKm }),
          field('corridorHeightM', { unit: 'm', fallback: corridorHeightM }),
        ],
      },
      {
        title: say('group.criterion'),
        fields: [CRITERION, TIME, field('allowanceDb', { unit: 'dB', fallback: DEFAULTS.zone.allowanceDb })],
      },
      {
        title: say('group.method'),
        fields: [
          RADIUS,
          RESOLUTION,
          field('maxVertices', { fallback: maxVertices }),
          several(
            field('leaveOut', { fallback: say('input.none') }),
            quotable.map(({ id }) => ({ value: id, label: analysisEntry(id) })),
          ),
        ],
      },
    ];
  },
};
