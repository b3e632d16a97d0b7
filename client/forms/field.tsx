import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Value } from '../../messages/values.ts';
import { same } from '../../study/edits/align.ts';
import { isSought } from '../state/notes.ts';
import { decimalMark, formatQuantity, numberSeparator, shownUnit } from '../units.ts';
import { t, text } from '../words.ts';
import { ChoiceInput, fallbackLabel, type InputProps, SeveralInput, SwitchInput, TextInput } from './inputs.tsx';
import { labelOf } from './options.ts';
import type { FieldSpec } from './spec.ts';

/** A label of more letters than this takes room from its input. */
const LONG_LABEL = 15;
/** A choice of more letters than this is cut short before what tells it from the next, and so is repeated below. */
const LONG_CHOICE = 36;

const INPUTS: Record<string, typeof TextInput | undefined> = {
  several: SeveralInput,
  choice: ChoiceInput,
  switch: SwitchInput,
};

interface FieldProps extends Pick<InputProps, 'spec' | 'value' | 'onCommit'> {
  /** An error from elsewhere whose cause is this field. */
  refusal?: Value;
}

function defaultText(spec: FieldSpec): string {
  const { fallback, unit } = spec;
  if (typeof fallback === 'number') return formatQuantity(fallback, unit);
  if (typeof fallback === 'boolean') return t(fallback ? 'yes' : 'no');
  if (Array.isArray(fallback)) return fallback.map((value) => formatQuantity(value, unit)).join(numberSeparator());
  return fallbackLabel(spec);
}

/** A label, an input with its unit, a line of help with the default, and any error. */
export function Field({ spec, value, onCommit, refusal }: FieldProps): VNode {
  const id = useId();
  const [problem, setProblem] = useState<Value | undefined>(undefined);
  const error = problem ?? refusal;
  const input = spec.input ?? (spec.options ? 'choice' : 'number');
  const Input = INPUTS[input] ?? TextInput;
  const unit = shownUnit(spec.unit).label;
  const label = text(spec.label);
  const chosen = text(labelOf(spec.options, value ?? spec.fallback));
  const changed = value !== undefined && spec.fallback !== undefined && !same(value, spec.fallback) && !spec.required;
  return (
    <div
      class={`field ${input} ${label.length > LONG_LABEL ? 'long' : ''} ${spec.fixedWidth ? 'elements' : ''}`}
      data-sought={isSought(spec.key, spec.row) || undefined}
    >
      <label for={id}>{label}</label>
      <div class={`control ${unit ? 'with-unit' : ''}`} style={{ '--unit-length': unit.length }}>
        <Input
          spec={spec}
          value={value}
          onCommit={onCommit}
          onProblem={setProblem}
          attributes={{ id, 'aria-describedby': `${id}-help`, 'aria-invalid': error !== undefined }}
        />
        {unit && <span class="unit">{unit}</span>}
      </div>
      <div class="help" id={`${id}-help`}>
        {error && (
          <p class="field-error" role="alert">
            {text(error)}
          </p>
        )}
        {chosen.length > LONG_CHOICE && <p>{chosen}</p>}
        {text(spec.help)}{' '}
        {input === 'numbers' && t('input.separator', { mark: decimalMark() === ',' ? 'semicolon' : 'comma' })}{' '}
        {changed && (
          <button type="button" class="link" title={t('input.reset')} onClick={() => setProblem(onCommit(undefined))}>
            {t('input.default', { value: defaultText(spec) })}
          </button>
        )}
      </div>
    </div>
  );
}
