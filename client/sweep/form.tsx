/** The form of a sweep. Each choice settles what the next can be, so it is not made of plain fields. */
import { Plus, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { z } from 'zod';
import { say, type Value } from '../../messages/values.ts';
import { faultsOfSweep } from '../../study/checks/sweeps.ts';
import type { Path } from '../../study/paths.ts';
import { MOST_VARIED, type Sweep, type Variation } from '../../study/schema/analyses/sweep.ts';
import { fieldsOf, findField, labelOfField, unitOfField, type VariableField } from '../../study/sweep/fields.ts';
import { ownerOf } from '../../study/sweep/owner.ts';
import { commit } from '../forms/commit.ts';
import { Field } from '../forms/field.tsx';
import { Form } from '../forms/form.tsx';
import { type FieldSpec, field, type Option } from '../forms/spec.ts';
import { results } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { t } from '../words.ts';
import { firstVariation, ownerChoices, ownerValue, started, sweepableOptions, valueOptions } from './choices.ts';

const VARY: FieldSpec = { key: 'vary', label: say('form.sweep.vary'), help: '' };

interface Props {
  analysis: Sweep;
  at: Path;
}

function valuesSpec(variable: VariableField): FieldSpec {
  const options = valueOptions(study.value, variable);
  if (options) return field('sweep.values', { input: 'several', options, prompt: say('input.add') });
  if (!(variable.schema instanceof z.ZodNumber)) return field('sweep.values', { input: 'lines' });
  return field('sweep.values', { input: 'numbers', unit: unitOfField(variable) });
}

function VariationFields({ analysis: sweep, at, index }: Props & { index: number }): VNode {
  const variation = sweep.vary[index];
  const owner = ownerOf(study.value, sweep, variation);
  const found = owner && findField(study.value, owner, variation.field);
  const variable = found && !('cause' in found) ? found : undefined;
  const owners = ownerChoices(study.value, sweep);
  const offered = [...(owner ? fieldsOf(study.value, owner) : []), ...(variable ? [variable] : [])];
  const fields = new Map(offered.map((one) => [one.path.join('.'), labelOfField(one)]));
  const isFlag = variable?.schema instanceof z.ZodBoolean;
  const set = (next: Variation): Value | undefined => commit(at, VARY, sweep.vary.with(index, next));

  function setOwner(value: unknown): Value | undefined {
    const next = started(study.value, sweep, owners.variationOf(String(value)), [variation.field]);
    return set(next.field === variation.field ? { ...next, values: variation.values } : next);
  }

  function setValues(typed: unknown): Value | undefined {
    const given = typed as Variation['values'];
    const next = { ...variation, values: isFlag ? given?.map((value) => value === 'true') : given };
    const faults = given ? faultsOfSweep(study.value, { ...sweep, vary: sweep.vary.with(index, next) }) : [];
    const own = faults.find(({ path }) => path.join() === 'vary' || (path[1] === index && path[2] === 'values'));
    return own?.cause ?? set(next);
  }

  return (
    <fieldset class="variation">
      <legend>{t(index === 0 ? 'form.sweep.vary' : 'sweep.second')}</legend>
      {sweep.vary.length > 1 && (
        <IconButton
          icon={X}
          label={t('sweep.remove-field')}
          onClick={() => commit(at, VARY, sweep.vary.toSpliced(index, 1))}
        />
      )}
      <Field
        spec={field('sweep.entry', { options: owners.options, required: true })}
        value={ownerValue(variation)}
        onCommit={setOwner}
      />
      <Field
        spec={field('sweep.field', {
          options: Array.from(fields, ([value, label]) => ({ value, label })),
          required: true,
        })}
        value={variation.field}
        onCommit={(key) => set(started(study.value, sweep, variation, [String(key)]))}
      />
      {variable && (
        <Field
          key={`${ownerValue(variation)} ${variation.field}`}
          spec={valuesSpec(variable)}
          value={isFlag ? variation.values?.map(String) : variation.values}
          onCommit={setValues}
        />
      )}
    </fieldset>
  );
}

/** The figures are those of the last result, between its outcome and its verdict. */
function figureOptions({ id }: Sweep): Option[] {
  const columns = results.value[id]?.tables?.[0]?.columns ?? [];
  const [outcome, verdict] = ['outcome', 'verdict'].map((wanted) => columns.findIndex(({ key }) => key === wanted));
  return columns.slice(outcome + 1, verdict).map(({ key, title }) => ({ value: key, label: title }));
}

export function SweepForm({ analysis: sweep, at }: Props): VNode {
  const swept = field('sweep.analysis', {
    key: 'analysis',
    options: sweepableOptions(study.value),
    required: true,
    replaces: ['figure'],
  });
  const figure = field('sweep.figure', { key: 'figure', options: figureOptions(sweep), prompt: say('sweep.headline') });
  const addSecond = (): unknown =>
    commit(at, VARY, [...sweep.vary, firstVariation(study.value, sweep.analysis, sweep.vary[0])]);
  return (
    <>
      <Form at={at} groups={[{ fields: [swept] }]} />
      {sweep.vary.map((_, index) => (
        <VariationFields key={index} analysis={sweep} at={at} index={index} />
      ))}
      {sweep.vary.length < MOST_VARIED && (
        <div class="actions">
          <Button icon={Plus} tone="quiet" onClick={addSecond}>
            {t('sweep.add-second')}
          </Button>
        </div>
      )}
      <Form at={at} groups={[{ fields: [figure] }]} />
    </>
  );
}
