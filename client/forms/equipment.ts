/** The fields of a terminal, wherever one is described: a station, an area, a track, a type, or within an analysis. */

import { allOf, db, joined, percent, quantity, say, sentences } from '../../messages/values.ts';
import { listPatterns, type TypeInfo } from '../../study/catalogue.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { CHOICES } from '../../study/labels.ts';
import { getIn, setIn } from '../../study/paths.ts';
import type { Equipment, Equipped } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { isConfirmed } from '../state/notes.ts';
import { gdtsOf, isGdt, typeOf, types, valuesInForce } from '../state/terminals.ts';
import { type FieldSpec, field, type Group, type Option, options, within } from './spec.ts';

const TRANSMITTER: FieldSpec[] = [
  field('txFrequencyGHz', { unit: 'GHz' }),
  field('bandwidthMHz', { unit: 'MHz' }),
  field('emissionMHz', { input: 'numbers', unit: 'MHz' }),
];

const RECEIVER: FieldSpec[] = [
  field('rxFrequencyGHz', { unit: 'GHz', help: say('form.txFrequencyGHz.help') }),
  field('noiseFigureDb', { unit: 'dB' }),
  field('sensitivityDbm', { unit: 'dBm' }),
  field('processingGainDb', { unit: 'dB' }),
  field('selectivityMHz', { input: 'numbers', unit: 'MHz', help: say('form.emissionMHz.help') }),
];

const ROLE = field('role', {
  options: options(CHOICES.role),
});

const ANTENNA: FieldSpec[] = [
  field('beamwidthDeg', { unit: '°' }),
  field('verticalBeamwidthDeg', { unit: '°', fallback: say('blank.same') }),
  field('diameterM', { unit: 'm', fallback: say('blank.from-gain') }),
  field('polarization', {
    options: options(CHOICES.polarization),
  }),
  field('feederLossDb', { unit: 'dB' }),
  field('radomeLossDb', { unit: 'dB' }),
  field('clutterPercent', { unit: '%', fallback: say('blank.off') }),
];

const CLUTTER_HEIGHT = field('clutterHeightM', { unit: 'm', fallback: DEFAULTS.clutterHeightM });

const WHOLE_CIRCLE = { fromDeg: 0, toDeg: 360 };

const NEW_LIMIT = { fromDeg: 0, toDeg: 90 };

/** `defaultOf` gives what would hold without the entry's own value. One half of a pair is changed without the other. */
function pointingFields(entry: Equipped, defaultOf: (key: string) => Equipment): FieldSpec[] {
  const { sector = WHOLE_CIRCLE } = defaultOf('sector');
  const { pointing } = defaultOf('pointing');
  const { limits = [] } = defaultOf('limits');
  const aim = {
    unit: '°',
    fallback: say(entry.partner === undefined ? 'blank.worst' : 'form.partner'),
    seeds: pointing && { pointing },
  };
  const hasAzimuth = (entry.pointing ?? pointing) !== undefined;
  return [
    ...(['sector.fromDeg', 'sector.toDeg'] as const).map((name) => field(name, { unit: '°', seeds: { sector } })),
    field('minElevationDeg', { unit: '°' }),
    field('maxElevationDeg', { unit: '°' }),
    field('pointing.azimuthDeg', { ...aim, anchors: 'pointing' }),
    field('pointing.elevationDeg', {
      ...aim,
      ...(hasAzimuth ? { fallback: say('blank.worst') } : { check: () => say('input.azimuth-first') }),
    }),
    field('limits', {
      input: 'rows',
      newRow: () => NEW_LIMIT,
      firstRows: [...limits, NEW_LIMIT],
      columns: [
        field('fromDeg', { unit: '°', required: true }),
        field('toDeg', { unit: '°', required: true }),
        field('maxPowerDbm', { unit: 'dBm' }),
        field('limits.minElevationDeg', { key: 'minElevationDeg', unit: '°' }),
      ],
    }),
  ];
}

/** `open` is the entry without a gain of its own. Its link may then take less than the default that is shown. */
function gainField(study: Study, open: Equipped): FieldSpec {
  const spec = field('gainDbi', { unit: 'dBi' });
  try {
    const { pattern, linkPattern } = resolveTerminal(study, open);
    const [top, bottom] = [pattern, linkPattern].map(({ gainDbi }) => quantity(gainDbi, 'dBi'));
    if (linkPattern.gainDbi < pattern.gainDbi) return { ...spec, help: say('form.gain-range', { top, bottom }) };
  } catch {
    // An entry that its type refuses still needs its form.
  }
  return spec;
}

function criteriaField({ criteria = [] }: Equipment): FieldSpec {
  const stated = criteria.map(({ inrDb, levelDbw = 0, timePercent }) =>
    say('input.level-for-time', {
      level: inrDb === undefined ? quantity(levelDbw, 'dBW') : joined(['I/N', db(inrDb)], ' '),
      time: percent(timePercent),
    }),
  );
  return field('criteria', {
    input: 'rows',
    help: say('form.criteria.help', { stated: allOf(stated) }),
    newRow: (rows) => criteria[rows.length] ?? { inrDb: -6, timePercent: 1 },
    firstRows: criteria,
    columns: [
      field('criteria.timePercent', { key: 'timePercent', unit: '%', required: true }),
      field('inrDb', { unit: 'dB', replaces: ['levelDbw'] }),
      field('levelDbw', { unit: 'dBW', replaces: ['inrDb'] }),
      field('referenceBandwidthMHz', { unit: 'MHz' }),
    ],
  });
}

export function anyTypeOptions(wanted: (type: TypeInfo) => boolean): Option[] {
  return [...types.value.values()].filter(wanted).map(({ id, name }) => ({ value: id, label: name }));
}

/** The types of terminals on the ground or in the air. */
export function typeOptions(wanted: (type: TypeInfo) => boolean = () => true): Option[] {
  return anyTypeOptions((type) => type.service !== 'satellite' && wanted(type));
}

/** Says so in the field's help, if the default that the entry's type gives to `key` is still to be confirmed. */
export function toConfirm(spec: FieldSpec, entry: { type?: string }, key = spec.key): FieldSpec {
  const type = typeOf(entry);
  const isOpen = type?.unconfirmed.some((one) => one === key) && !isConfirmed(`${type.baseId}.${key}`);
  return isOpen ? { ...spec, help: sentences(spec.help, say('input.unconfirmed')) } : spec;
}

export function withoutFields(groups: Group[], keys: RegExp): Group[] {
  return groups.map((group) => ({ ...group, fields: group.fields.filter(({ key }) => !keys.test(key)) }));
}

export function typeField(entry: { type?: string }, airborneOnly = false): FieldSpec {
  const options = typeOptions(({ id, airborne }) => airborne || !airborneOnly || id === entry.type);
  return field('type', { options, required: true, help: typeOf(entry)?.source ?? say('form.type.help') });
}

export function servedByField(study: Study, id: string): FieldSpec {
  return field('servedBy', {
    input: 'several',
    options: { lists: [gdtsOf(study), study.areas.filter(isGdt), study.tracks], except: id },
    prompt: say('blank.not-named'),
  });
}

/**
 * The first group holds the common fields. Each field's default is what would hold if it alone were emptied: its figure
 * in `seed`, or else its type's.
 */
export function equipmentGroups(study: Study, entry: Equipped, seed?: Equipped): Group[] {
  const type = typeOf(entry);
  const { transmits = true, receives = true, airborne = false } = type ?? {};
  const current = valuesInForce(study, entry);
  const defaultsWithout = (key: string): Equipment =>
    entry[key] === undefined ? current : valuesInForce(study, setIn(entry, [key], seed?.[key]));

  function completed(spec: FieldSpec): FieldSpec {
    const path = spec.key.split('.');
    const fallback = (getIn(defaultsWithout(path[0]), path) as FieldSpec['fallback']) ?? spec.fallback;
    return toConfirm({ ...spec, fallback }, entry);
  }

  const common: (FieldSpec | false)[] = [
    !airborne && field('heightM', { unit: 'm', replaces: ['altitudeM'] }),
    transmits && field('powerDbm', { unit: 'dBm' }),
    gainField(study, setIn(entry, ['gainDbi'], seed?.gainDbi)),
  ];
  const pattern = field('pattern', {
    options: listPatterns(study).map(({ id, title }) => ({ value: id, label: title })),
  });
  // `frequencyGHz` stands for whichever band it lies in, and is offered only where a study already uses it.
  const frequency: FieldSpec[] = entry.frequencyGHz === undefined ? [] : [field('frequencyGHz', { unit: 'GHz' })];
  const channel = transmits ? TRANSMITTER : TRANSMITTER.filter(({ key }) => key === 'bandwidthMHz');
  const cluttered = (entry.clutterPercent ?? current.clutterPercent) !== undefined;
  return [
    { fields: common.filter((spec) => spec !== false) },
    { title: say('group.channel'), fields: [...frequency, ...channel, ...(receives ? RECEIVER : []), ROLE] },
    { title: say('group.antenna'), fields: [pattern, ...ANTENNA, ...(cluttered ? [CLUTTER_HEIGHT] : [])] },
    { title: say('form.pointing'), fields: pointingFields(entry, defaultsWithout) },
    { title: say('group.protection'), fields: receives ? [criteriaField(defaultsWithout('criteria'))] : [] },
  ].map((group) => ({ ...group, fields: group.fields.map(completed) }));
}

/** A terminal described inside an analysis: its type, and all its other fields in one list. `seed` holds until it is given. */
export function innerTerminal(
  study: Study,
  key: string,
  { given, seed }: { given: Equipped | undefined; seed: Equipped },
  typeField: Pick<FieldSpec, 'label' | 'help' | 'options'>,
): { type: FieldSpec; fields: FieldSpec[] } {
  const groups = equipmentGroups(study, given ?? seed, seed);
  const [type, ...fields] = within(key, seed, [
    { options: typeOptions(), ...typeField, key: 'type', fallback: seed.type },
    ...groups.flatMap((group) => group.fields),
  ]);
  return { type, fields };
}
