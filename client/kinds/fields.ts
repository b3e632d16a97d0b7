/** Fields that several kinds of analysis share. */

import { analysisEntry, percent, say, sentences } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { CHOICES } from '../../study/labels.ts';
import { registersOf } from '../../study/registers/members.ts';
import { LINK_DEFAULTS, linkOptions } from '../../study/schema/analyses/link.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { AnalysisKind, Study } from '../../study/schema/study.ts';
import { innerTerminal } from '../forms/equipment.ts';
import { entryOptions } from '../forms/options.ts';
import { type FieldSpec, field, type Group, type Option, type Options, options } from '../forms/spec.ts';

export const RADIUS = field('radiusKm', { unit: 'km', fallback: say('blank.full-reach') });

export const RESOLUTION = field('resolutionM', { unit: 'm', fallback: say('blank.automatic') });

export const K_FACTOR = field('kFactor', {
  fallback: say('blank.ray-trace'),
  help: say('form.kFactor.help', { usual: 1.33 }),
});

export const DIRECTION = field('direction', {
  options: options(CHOICES.direction),
  fallback: DEFAULTS.zone.direction,
});

export const CRITERION = field('criterionDb', { unit: 'dB', fallback: say('blank.victims') });

export const TIME = field('timePercent', { unit: '%', fallback: say('blank.victims') });

export const CONTOURS = field('contoursDb', { input: 'numbers', unit: 'dB', fallback: say('blank.automatic') });

export const PAIRS = field('pairs', {
  options: options(CHOICES.pairs),
  fallback: say('blank.all-pairs'),
});

const RAIN_ZONES = linkOptions.rain.unwrap().shape.zone.unwrap().options;

export const WANTED_LINK: Group = {
  title: say('group.fading'),
  fields: [
    field('fadeMarginDb', { unit: 'dB', fallback: LINK_DEFAULTS.fadeMarginDb }),
    field('rain.rateMmH', {
      unit: 'mm/h',
      fallback: say('blank.no-rain'),
      replaces: ['rain.zone'],
      help: say('form.rain.rateMmH.help', { share: percent(0.01) }),
    }),
    field('rain.zone', {
      options: RAIN_ZONES.map((zone) => ({ value: zone, label: say('choice.rain-zone', { zone }) })),
      replaces: ['rain.rateMmH'],
    }),
    field('rain.availabilityPercent', { unit: '%', fallback: LINK_DEFAULTS.availabilityPercent }),
    field('rain.rainHeightM', { unit: 'm', takesLevels: true, fallback: say('blank.by-latitude') }),
  ],
};

export function analysisOptions({ analyses }: Study, wanted: AnalysisKind): Option[] {
  return analyses.filter(({ kind }) => kind === wanted).map(({ id }) => ({ value: id, label: analysisEntry(id) }));
}

/** A choice of several entries, all of them by default. */
export function several(spec: FieldSpec, options: Options): FieldSpec {
  return { input: 'several', options, fallback: say('blank.everything'), ...spec };
}

/** A choice among the study's stations, registers, tracks and areas that have a type. */
export function severalTerminals(spec: FieldSpec, study: Study): FieldSpec {
  const { tracks, areas, stations } = study;
  const equipped = areas.filter(({ type }) => type !== undefined);
  const help = sentences(spec.help, say('kinds.areas.help'));
  return several({ ...spec, help }, entryOptions(tracks, equipped, registersOf(study), stations));
}

export function airborneAt(key: string, type: string): FieldSpec {
  return {
    key: `${key}.altitudeM`,
    label: say('form.altitudeM'),
    unit: 'altitude',
    fallback: say('blank.on-ground'),
    seeds: { [key]: { type } },
    help: say('form.altitudeM.help'),
  };
}

/** An unknown station is tried on the terminal's own channel. */
export function coChannel(spec: FieldSpec): FieldSpec {
  return spec.key.endsWith('FrequencyGHz') ? { ...spec, fallback: say('blank.co-channel') } : spec;
}

/** The unknown station that a terminal is tried against. */
export function otherStation(study: Study, given: Equipped | undefined): { type: FieldSpec; fields: FieldSpec[] } {
  const figures = { given, seed: { type: DEFAULTS.zone.against } };
  const { type, fields } = innerTerminal(study, 'against', figures, {
    label: say('form.against'),
    help: say('form.against.help'),
  });
  return { type, fields: fields.map(coChannel) };
}
