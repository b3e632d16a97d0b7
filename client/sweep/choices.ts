/** What the form of a sweep offers, and what it starts with. */
import { z } from 'zod';
import { analysisEntry, say, typeEntry } from '../../messages/values.ts';
import { listPatterns } from '../../study/catalogue.ts';
import { listOf, spaceNamedBy } from '../../study/entries.ts';
import { choiceLabel } from '../../study/labels.ts';
import type { Setting, Sweep, Variation } from '../../study/schema/analyses/sweep.ts';
import type { Study } from '../../study/schema/study.ts';
import { fieldsOf, nameOfField, scopeOf, type VariableField } from '../../study/sweep/fields.ts';
import { inForce, ownerOf } from '../../study/sweep/owner.ts';
import { typeOptions } from '../forms/equipment.ts';
import { entryOptions } from '../forms/options.ts';
import type { EntryOptions, Option, Options } from '../forms/spec.ts';
import { nameOf } from '../state/terminals.ts';
import { t, text } from '../words.ts';

type Swept = Pick<Sweep, 'analysis'>;

/** The likeliest first. */
const USUAL_FIELDS = ['powerDbm', 'heightM', 'criterionDb', 'timePercent', 'fadeMarginDb'];
/** Sets an owner that is no terminal apart from every id. */
const MARK = '› ';

export function sweepableOptions({ analyses }: Study): Option[] {
  return analyses.filter(({ kind }) => kind !== 'sweep').map(({ id }) => ({ value: id, label: analysisEntry(id) }));
}

function terminalsOf({ tracks, areas, satellites = [], deployments = [], stations }: Study): EntryOptions['lists'] {
  return [tracks, areas, satellites, deployments, stations];
}

/** The value of an owner in its list of options. */
export function ownerValue({ entry, list, field }: Variation): string {
  if (entry === undefined) return MARK + (field.startsWith('climate.') ? 'climate' : 'analysis');
  return list ? `${MARK}${list} ${entry}` : entry;
}

/** The owners of fields. `variationOf` gives one with no field yet, but for the climate's. */
export function ownerChoices(
  study: Study,
  { analysis }: Swept,
): { options: Options; variationOf(value: string): Variation } {
  const used = new Set<unknown>();
  for (const list of terminalsOf(study)) for (const one of list) used.add((one as { type?: string }).type);
  const choice = (name: string, variation: Partial<Variation>): { id: string; name: string; variation: Variation } => {
    const whole = { field: '', ...variation };
    return { id: ownerValue(whole), name, variation: whole };
  };
  const first = [choice(t('sweep.own-fields'), {}), choice(t('form.climate'), { field: 'climate.' })];
  const last = [
    ...typeOptions(({ id }) => used.has(id) || listOf(study, 'types').some((own) => own.id === id)).map(({ value }) =>
      choice(t('sweep.type-option', { type: typeEntry(value) }), { list: 'types', entry: value }),
    ),
    ...listOf(study, 'patterns').map((one) => choice(nameOf(one), { list: 'patterns', entry: one.id })),
    ...sweepableOptions(study)
      .filter(({ value }) => value !== analysis)
      .map(({ value, label }) => choice(text(label), { list: 'analyses', entry: value })),
  ];
  return {
    options: entryOptions(first, ...terminalsOf(study), last),
    variationOf: (value) =>
      [...first, ...last].find(({ id }) => id === value)?.variation ?? { entry: value, field: '' },
  };
}

/** The values of a field that is a choice. */
export function valueOptions(study: Study, field: VariableField): Options | undefined {
  const { schema, owner } = field;
  const name = nameOfField(field);
  if (schema instanceof z.ZodBoolean)
    return [true, false].map((value) => ({ value: String(value), label: say(value ? 'yes' : 'no') }));
  if (schema instanceof z.ZodEnum)
    return schema.options
      .map(String)
      .map((value) => ({ value, label: choiceLabel(name, value, scopeOf(owner)) ?? value }));
  const space = spaceNamedBy(name);
  if (space === 'types') return typeOptions();
  if (space === 'patterns') return listPatterns(study).map(({ id, title }) => ({ value: id, label: title }));
  if (space === 'analyses') return sweepableOptions(study);
  return space === 'terminals' ? entryOptions(...terminalsOf(study)) : undefined;
}

/** A variation of the first of `keys` that its owner has, with the value that is in force as its one case. */
export function started(study: Study, sweep: Swept, variation: Variation, keys: string[]): Variation {
  const owner = ownerOf(study, sweep, variation);
  const fields = owner ? fieldsOf(study, owner) : [];
  const [field = fields.at(0)] = [...keys, ...USUAL_FIELDS].flatMap((key) =>
    fields.filter(({ path }) => path.join('.') === key),
  );
  if (!field) return variation;
  const { values: _values, ...rest } = variation;
  const now = inForce(study, field.owner, field.path);
  return { ...rest, field: field.path.join('.'), ...(now !== undefined && { values: [now].flat() as Setting[] }) };
}

/** The source's power, or else a field of the analysis itself. Beside `other`, it is the next most likely. */
export function firstVariation(study: Study, analysis: string, other?: Variation): Variation {
  const source = study.analyses.find(({ id }) => id === analysis)?.source;
  const keys = USUAL_FIELDS.filter((key) => key !== other?.field);
  return started(study, { analysis }, { ...(typeof source === 'string' && { entry: source }), field: '' }, keys);
}
