/** The changed studies of a sweep. */
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../../common/errors.ts';
import { about, fieldPath, joined, plain, quantity, say, sentences, type Value } from '../../../messages/values.ts';
import { faultsOfSweep } from '../../../study/checks/sweeps.ts';
import { spaceNamedBy } from '../../../study/entries.ts';
import { choiceLabel, trail } from '../../../study/labels.ts';
import { findAnalysis } from '../../../study/names.ts';
import { withIdsInPaths } from '../../../study/paths.ts';
import { fitToRun, parseEdited } from '../../../study/read.ts';
import type { Setting, Sweep, Variation } from '../../../study/schema/analyses/sweep.ts';
import type { Analysis, Study } from '../../../study/schema/study.ts';
import {
  checkSetting,
  findField,
  labelOfField,
  nameOfField,
  ownerName,
  scopeOf,
  unitOfField,
  type VariableField,
} from '../../../study/sweep/fields.ts';
import { type Owner, ownerOf, withSetting } from '../../../study/sweep/owner.ts';
import type { Context, Step } from '../../context.ts';

/** A field that is varied, and what people call it. */
export interface Varied extends VariableField {
  given: Variation;
  /** Of its column. */
  key: string;
  title: Value;
  unit: string;
  values: Setting[];
}

export interface Case {
  /** One for each varied field. */
  values: Setting[];
  title: Value;
}

export interface Plan {
  sweep: Sweep;
  study: Study;
  swept: Analysis;
  varied: Varied[];
  /** The first field changes fastest. */
  cases: Case[];
}

/** A case with its answer, or with why it has none. */
export type Tried<Answer> = Case & ({ answer: Answer; error?: undefined } | { answer?: undefined; error: Value });

function variedOf(study: Study, sweep: Sweep, given: Variation): Varied {
  const field = findField(study, ownerOf(study, sweep, given) as Owner, given.field) as VariableField;
  return {
    ...field,
    given,
    key: [given.list, given.entry, given.field].filter((part) => part !== undefined).join('.'),
    title: trail(given.entry === undefined ? undefined : ownerName(field.owner), labelOfField(field)),
    unit: unitOfField(field),
    values: (given.values ?? []).map((value) => checkSetting(field, value).value),
  };
}

export function settingWords(varied: Varied, value: Setting): Value {
  if (typeof value === 'number') return quantity(value, varied.unit);
  if (typeof value === 'boolean') return say(value ? 'yes' : 'no');
  const name = nameOfField(varied);
  const space = spaceNamedBy(name);
  if (space === 'borders') return { country: value };
  if (space) return { entry: value, ...(space !== 'terminals' && { list: space }) };
  return choiceLabel(name, value, scopeOf(varied.owner)) ?? value;
}

function caseOf(varied: Varied[], values: Setting[]): Case {
  // A bare number or a yes would not tell which field it is of.
  const words = varied.map((one, i) => {
    const isPlain = typeof values[i] === 'boolean' || (typeof values[i] === 'number' && one.unit === '');
    return isPlain ? joined([labelOfField(one), settingWords(one, values[i])], ' ') : settingWords(one, values[i]);
  });
  return { values, title: plain(joined(words, ' / ')) };
}

/** It is made when it is needed, since each copy of a large register is large. */
function studyOf({ study, sweep, varied }: Plan, { values }: Case): Study {
  // An analysis comes last, because its defaults follow the other entries.
  const inTurn = varied.toSorted((a, b) => Number(a.owner.list === 'analyses') - Number(b.owner.list === 'analyses'));
  const changed = inTurn.reduce((before, one) => {
    const value = values[varied.indexOf(one)];
    return withSetting(before, ownerOf(before, sweep, one.given) as Owner, one.path, one.isList ? [value] : value);
  }, study);
  return parseEdited(changed, study);
}

/** The cases of a sweep. Each is checked as a study before any is run. */
export async function planOf(sweep: Sweep, { study, signal }: Context): Promise<Plan> {
  const at = ['analyses', study.analyses.findIndex(({ id }) => id === sweep.id)];
  const [fault] = faultsOfSweep(study, sweep);
  if (fault) throw new InputError(about(fieldPath([...at, ...fault.path]), fault.cause), [...at, ...fault.path]);
  fitToRun(study, sweep.analysis);
  const varied = sweep.vary.map((given) => variedOf(study, sweep, given));
  const [first, second] = varied;
  const rows = second
    ? second.values.flatMap((outer) => first.values.map((value) => [value, outer]))
    : first.values.map((value) => [value]);
  const cases = rows.map((values) => caseOf(varied, values));
  const plan = { sweep, study, swept: findAnalysis(study, sweep.analysis), varied, cases };
  for (const one of cases) {
    try {
      fitToRun(studyOf(plan, one), sweep.analysis);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(sentences(say('sweep.case-refused', { case: one.title }), error.words), [...at, 'vary']);
    }
    await setImmediate();
    signal.throwIfAborted();
  }
  return plan;
}

/** Does the work of each case in turn. One that the analysis refuses does not cost the others. */
export async function* eachCase<Answer>(
  plan: Plan,
  signal: AbortSignal,
  work: (request: Analysis, changes: { study: Study; step: Step }) => Promise<Answer>,
): AsyncGenerator<Tried<Answer>> {
  for (const [done, one] of plan.cases.entries()) {
    // Cases that need no worker would otherwise never let a cancellation in.
    await setImmediate();
    signal.throwIfAborted();
    const study = studyOf(plan, one);
    const step: Step = { code: 'stage.sweep', done, total: plan.cases.length };
    try {
      yield { ...one, answer: await work(findAnalysis(study, plan.swept.id), { study, step }) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { ...one, error: withIdsInPaths(error.words, study) };
    }
  }
}

/** The varied values under the keys of their columns. */
export function settingsOf({ varied }: Plan, { values }: Case): Record<string, Setting> {
  return Object.fromEntries(varied.map(({ key }, i) => [key, values[i]]));
}
