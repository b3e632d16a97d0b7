/** Fields that several kinds of analysis share. */
import { DEFAULTS } from '../../study/defaults.ts';
import { LINK_DEFAULTS, linkOptions } from '../../study/schema/analyses/link.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { innerTerminal } from '../forms/equipment.ts';
import { entryOptions, type FieldSpec, type Group, options } from '../forms/spec.ts';
import { terminalsOf } from '../state/terminals.ts';

export const RADIUS: FieldSpec = {
  key: 'radiusKm',
  label: 'Radius',
  unit: 'km',
  fallback: 'Full reach',
  help: 'How far to look. A result that it cuts off says so.',
};

export const RESOLUTION: FieldSpec = {
  key: 'resolutionM',
  label: 'Resolution',
  unit: 'm',
  fallback: 'Automatic',
  help: 'The size of the smallest detail mapped.',
};

export const K_FACTOR: FieldSpec = {
  key: 'kFactor',
  label: 'k-factor',
  fallback: 'Ray trace',
  help: 'The effective Earth radius over the true one, often 1.33. Without it rays bend through the reference atmosphere.',
};

export const DIRECTION: FieldSpec = {
  key: 'direction',
  label: 'Interference',
  options: options({ transmit: 'That it causes', receive: 'That it receives', both: 'Both ways' }),
  fallback: DEFAULTS.zone.direction,
  help: 'The terminal as its source, its victim, or both.',
};

export const CRITERION: FieldSpec = {
  key: 'criterionDb',
  label: 'I/N criterion',
  unit: 'dB',
  fallback: 'Victim’s',
  help: 'The interference-to-noise ratio that is allowed. It replaces all of the victim’s own criteria.',
};

export const TIME: FieldSpec = {
  key: 'timePercent',
  label: 'Share of time',
  unit: '%',
  fallback: 'Victim’s',
  help: 'How much of the time the criterion may be exceeded.',
};

export const CONTOURS: FieldSpec = {
  key: 'contoursDb',
  label: 'Contours',
  input: 'numbers',
  unit: 'dB',
  fallback: 'Automatic',
  help: 'The I/N levels to draw. Part them with commas.',
};

export const PAIRS: FieldSpec = {
  key: 'pairs',
  label: 'Pairs',
  options: options({ all: 'All', aeronautical: 'With an aeronautical end' }),
  fallback: 'All, unless very many',
  help: 'Whether other services’ interference into each other is in the sum.',
};

const RAIN_ZONES = linkOptions.rain.unwrap().shape.zone.unwrap().options;

export const WANTED_LINK: Group = {
  title: 'Fading and rain',
  fields: [
    {
      key: 'fadeMarginDb',
      label: 'Fade margin',
      unit: 'dB',
      fallback: LINK_DEFAULTS.fadeMarginDb,
      help: 'Kept in hand for clear-air fading.',
    },
    {
      key: 'rain.rateMmH',
      label: 'Rain rate',
      unit: 'mm/h',
      fallback: 'No rain',
      replaces: ['rain.zone'],
      help: 'Exceeded for 0.01 % of the year.',
    },
    {
      key: 'rain.zone',
      label: 'Rain zone',
      options: RAIN_ZONES.map((zone) => ({ value: zone, label: `Zone ${zone}` })),
      replaces: ['rain.rateMmH'],
      help: 'A climate of Rec. ITU-R P.837-1, in place of a rate.',
    },
    {
      key: 'rain.availabilityPercent',
      label: 'Availability',
      unit: '%',
      fallback: LINK_DEFAULTS.availabilityPercent,
      help: 'The share of the year in which rain must not break the link.',
    },
    {
      key: 'rain.rainHeightM',
      label: 'Rain height',
      unit: 'm',
      fallback: 'By latitude',
      help: 'The top of the rain, above sea level.',
    },
  ],
};

/** A choice of several entries, all of them by default. */
export function several(key: string, label: string, help: string, entries: { id: string; name?: string }[]): FieldSpec {
  return { key, label, help, input: 'several', options: entryOptions(entries), fallback: 'All' };
}

/** A choice among the study's stations, tracks and areas that have a type. */
export function severalTerminals(key: string, label: string, help: string, study: Study): FieldSpec {
  return several(key, label, `${help} An area stands for its terminal, anywhere in it.`, terminalsOf(study));
}

export function airborneAt(key: string, type: string): FieldSpec {
  return {
    key: `${key}.altitudeM`,
    label: 'Altitude',
    unit: 'altitude',
    fallback: 'On ground',
    seeds: { [key]: { type } },
    help: 'Above sea level, if it is airborne.',
  };
}

/** The unknown station that a terminal is tried against. */
export function otherStation(study: Study, given: Equipped | undefined): { type: FieldSpec; fields: FieldSpec[] } {
  const { type, fields } = innerTerminal(study, 'against', given, {
    label: 'Other station',
    fallback: DEFAULTS.zone.against,
    help: 'Tried at every place, on the terminal’s own channel and pointed at it.',
  });
  const coChannel = (spec: FieldSpec): FieldSpec =>
    spec.key.endsWith('FrequencyGHz') ? { ...spec, fallback: 'Co-channel' } : spec;
  return { type, fields: fields.map(coChannel) };
}
