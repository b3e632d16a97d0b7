/** The fields of a terminal, wherever one is described: a station, an area, a track, a type, or within an analysis. */

import { fieldValues, listPatterns, type TypeInfo } from '../../study/catalogue.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import type { Equipment, Equipped } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { getIn, setIn } from '../state/paths.ts';
import { gdtsOf, isGdt, typeOf, types } from '../state/terminals.ts';
import { formatQuantity } from '../units.ts';
import { entryOptions, type FieldSpec, type Group, type Option, options, within } from './spec.ts';

const TRANSMITTER: FieldSpec[] = [
  { key: 'txFrequencyGHz', label: 'Sends on', unit: 'GHz', help: 'The centre of the channel.' },
  { key: 'bandwidthMHz', label: 'Bandwidth', unit: 'MHz', help: 'Masks, noise and sensitivity scale with it.' },
  {
    key: 'emissionMHz',
    label: 'Emission mask',
    input: 'numbers',
    unit: 'MHz',
    help: 'Full widths at 3, 20 and 60 dB down.',
  },
];

const RECEIVER: FieldSpec[] = [
  { key: 'rxFrequencyGHz', label: 'Receives on', unit: 'GHz', help: 'The centre of the channel.' },
  { key: 'noiseFigureDb', label: 'Noise figure', unit: 'dB', help: 'The noise that the receiver itself adds.' },
  { key: 'sensitivityDbm', label: 'Sensitivity', unit: 'dBm', help: 'The weakest signal that holds a link.' },
  { key: 'processingGainDb', label: 'Processing gain', unit: 'dB', help: 'From spread spectrum, on its own link.' },
  {
    key: 'selectivityMHz',
    label: 'Selectivity',
    input: 'numbers',
    unit: 'MHz',
    help: 'Full widths at 3, 20 and 60 dB down.',
  },
];

const ROLE: FieldSpec = {
  key: 'role',
  label: 'Role',
  options: options({ both: 'Sends and receives', transmit: 'Only sends', receive: 'Only receives' }),
  help: 'Whether it can cause interference, suffer it, or both.',
};

const ANTENNA: FieldSpec[] = [
  { key: 'beamwidthDeg', label: 'Beamwidth', unit: '°', help: 'Between the half-power points.' },
  {
    key: 'verticalBeamwidthDeg',
    label: 'Vertical beamwidth',
    unit: '°',
    fallback: 'The same',
    help: 'For a beam that is not round.',
  },
  {
    key: 'diameterM',
    label: 'Dish diameter',
    unit: 'm',
    fallback: 'From gain',
    help: 'Sets the gain if none is given.',
  },
  {
    key: 'polarization',
    label: 'Polarisation',
    options: options({ horizontal: 'Horizontal', vertical: 'Vertical', circular: 'Circular' }),
    help: 'It bears on the path loss.',
  },
  { key: 'feederLossDb', label: 'Feeder loss', unit: 'dB', help: 'Between the radio and the antenna.' },
  { key: 'radomeLossDb', label: 'Radome loss', unit: 'dB', help: 'Through the antenna’s cover.' },
  {
    key: 'clutterPercent',
    label: 'Clutter',
    unit: '%',
    fallback: 'Off',
    help: 'Adds the loss from buildings (P.2108) that is not exceeded at this share of locations.',
  },
];

const CLUTTER_HEIGHT: FieldSpec = {
  key: 'clutterHeightM',
  label: 'Clutter height',
  unit: 'm',
  fallback: DEFAULTS.clutterHeightM,
  help: 'Of the buildings round the terminal. An antenna above it gets no clutter loss.',
};

const WHOLE_CIRCLE = { fromDeg: 0, toDeg: 360 };

const POINTING: FieldSpec[] = [
  ...within('sector', WHOLE_CIRCLE, [
    { key: 'fromDeg', label: 'Sector from', unit: '°', help: 'The beam keeps clockwise of this azimuth…' },
    { key: 'toDeg', label: 'Sector to', unit: '°', help: '…as far as this one. North is 0°, east 90°.' },
  ]).map((spec) => ({ ...spec, anchors: 'sector' })),
  { key: 'minElevationDeg', label: 'Lowest elevation', unit: '°', help: 'A GDT also never points below its horizon.' },
  { key: 'maxElevationDeg', label: 'Highest elevation', unit: '°', help: 'Above the horizontal.' },
  {
    key: 'pointing.azimuthDeg',
    label: 'Fixed azimuth',
    unit: '°',
    fallback: 'Worst',
    anchors: 'pointing',
    help: 'For a beam that does not move. Unknown pointing is taken as the worst.',
  },
  {
    key: 'pointing.elevationDeg',
    label: 'Fixed elevation',
    unit: '°',
    fallback: 'Worst',
    seeds: { pointing: { azimuthDeg: 0 } },
    help: 'Goes with the fixed azimuth.',
  },
  {
    key: 'limits',
    label: 'Limits by sector',
    input: 'rows',
    help: 'Conditions that hold while the beam points into a sector.',
    newRow: () => ({ fromDeg: 0, toDeg: 90 }),
    columns: [
      { key: 'fromDeg', label: 'From', unit: '°', required: true, help: 'Azimuth' },
      { key: 'toDeg', label: 'To', unit: '°', required: true, help: 'Azimuth, clockwise' },
      { key: 'maxPowerDbm', label: 'Power', unit: 'dBm', help: 'The greatest power' },
      { key: 'minElevationDeg', label: 'Elev.', unit: '°', help: 'The lowest elevation' },
    ],
  },
];

function criteriaField({ criteria = [] }: Equipment): FieldSpec {
  const stated = criteria.map(
    ({ inrDb, levelDbw = 0, timePercent }) =>
      `${inrDb === undefined ? formatQuantity(levelDbw, 'dBW') : `I/N ${formatQuantity(inrDb, 'dB')}`} for ${timePercent} % of the time`,
  );
  return {
    key: 'criteria',
    label: 'Protection criteria',
    input: 'rows',
    help: `The interference-to-noise ratio (I/N), or the level in a reference bandwidth, that may be exceeded for a share of the time. Rows replace the default: ${stated.join('; ')}.`,
    newRow: (rows) => criteria[rows.length] ?? { inrDb: -6, timePercent: 1 },
    columns: [
      { key: 'timePercent', label: 'Time', unit: '%', required: true, help: 'The share of the time' },
      {
        key: 'inrDb',
        label: 'I/N',
        unit: 'dB',
        replaces: ['levelDbw', 'referenceBandwidthMHz'],
        help: 'Interference over noise',
      },
      { key: 'levelDbw', label: 'Level', unit: 'dBW', replaces: ['inrDb'], help: 'In place of an I/N' },
      { key: 'referenceBandwidthMHz', label: 'In', unit: 'MHz', help: 'The bandwidth of the level' },
    ],
  };
}

export function typeOptions(wanted: (type: TypeInfo) => boolean = () => true): Option[] {
  return [...types.value.values()].filter(wanted).map(({ id, name }) => ({ value: id, label: name }));
}

export function typeField(entry: { type?: string }, airborneOnly = false): FieldSpec {
  const options = typeOptions(({ id, airborne }) => airborne || !airborneOnly || id === entry.type);
  return { key: 'type', label: 'Type', options, required: true, help: typeOf(entry)?.source ?? 'Gives every default.' };
}

export function servedByField(study: Study, id: string): FieldSpec {
  const servers = [...gdtsOf(study), ...study.areas.filter(isGdt), ...study.tracks];
  return {
    key: 'servedBy',
    label: 'Served by',
    input: 'several',
    options: entryOptions(servers.filter((server) => server.id !== id)),
    prompt: 'Not named',
    help: 'GDTs, areas in which one may stand, and flights that relay for it. With none named, its zone takes the worst pointing.',
  };
}

/** An entry that its type refuses still needs its form, so that it can be mended. */
function valuesInForce(study: Study, entry: Equipped): Equipment {
  for (const tried of [entry, { type: entry.type }]) {
    try {
      return fieldValues(study, tried);
    } catch {}
  }
  return {};
}

/** The first group holds the common fields. Each field's default is what would hold if it alone were emptied. */
export function equipmentGroups(study: Study, entry: Equipped): Group[] {
  const type = typeOf(entry);
  const { transmits = true, receives = true, airborne = false } = type ?? {};
  const current = valuesInForce(study, entry);
  const defaultsWithout = (key: string): Equipment =>
    entry[key] === undefined ? current : valuesInForce(study, setIn(entry, [key], undefined));

  function completed(spec: FieldSpec): FieldSpec {
    const path = spec.key.split('.');
    const fallback = (getIn(defaultsWithout(path[0]), path) as FieldSpec['fallback']) ?? spec.fallback;
    const unconfirmed = type?.unconfirmed.some((key) => key === spec.key);
    return { ...spec, fallback, help: unconfirmed ? `${spec.help} The default is to be confirmed.` : spec.help };
  }

  const common: (FieldSpec | false)[] = [
    !airborne && {
      key: 'heightM',
      label: 'Antenna height',
      unit: 'm',
      help: 'Above the ground.',
      replaces: ['altitudeM'],
    },
    transmits && { key: 'powerDbm', label: 'Power', unit: 'dBm', help: 'Into the antenna. 30 dBm is 1 W.' },
    { key: 'gainDbi', label: 'Antenna gain', unit: 'dBi', help: 'On the axis of the beam.' },
  ];
  const pattern: FieldSpec = {
    key: 'pattern',
    label: 'Pattern',
    options: listPatterns(study).map(({ id, title }) => ({ value: id, label: title })),
    help: 'The gain off the axis. Drop a file on the map to add a measured one.',
  };
  // `frequencyGHz` stands for whichever band it lies in, and is offered only where a study already uses it.
  const frequency: FieldSpec[] =
    entry.frequencyGHz === undefined
      ? []
      : [{ key: 'frequencyGHz', label: 'Frequency', unit: 'GHz', help: 'Sets the band that it lies in.' }];
  const channel = transmits ? TRANSMITTER : TRANSMITTER.filter(({ key }) => key === 'bandwidthMHz');
  const cluttered = (entry.clutterPercent ?? current.clutterPercent) !== undefined;
  return [
    { fields: common.filter((spec) => spec !== false) },
    { title: 'Channel and receiver', fields: [...frequency, ...channel, ...(receives ? RECEIVER : []), ROLE] },
    { title: 'Antenna', fields: [pattern, ...ANTENNA, ...(cluttered ? [CLUTTER_HEIGHT] : [])] },
    { title: 'Pointing', fields: POINTING },
    { title: 'Protection', fields: receives ? [criteriaField(defaultsWithout('criteria'))] : [] },
  ].map((group) => ({ ...group, fields: group.fields.map(completed) }));
}

/** A terminal described inside an analysis: its type, and all its other fields in one list. */
export function innerTerminal(
  study: Study,
  key: string,
  given: Equipped | undefined,
  typeField: Pick<FieldSpec, 'label' | 'help' | 'options'> & { fallback: string },
): { type: FieldSpec; fields: FieldSpec[] } {
  const seed = { type: typeField.fallback };
  const fields = equipmentGroups(study, given ?? seed).flatMap((group) => group.fields);
  return {
    type: { options: typeOptions(), ...typeField, key: `${key}.type`, anchors: key },
    fields: within(key, seed, fields),
  };
}
