import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { formatQuantity, shownUnit } from '../units.ts';
import { ChoiceInput, fallbackLabel, type InputProps, SeveralInput, TextInput } from './inputs.tsx';
import type { FieldSpec } from './spec.ts';

/** A label of more letters than this takes room from its input. */
const LONG_LABEL = 15;

interface FieldProps extends Pick<InputProps, 'spec' | 'value' | 'onCommit'> {
  /** An error from elsewhere whose cause is this field. */
  refusal?: string;
}

function defaultText(spec: FieldSpec): string {
  const { fallback, unit } = spec;
  if (typeof fallback === 'number') return formatQuantity(fallback, unit);
  if (typeof fallback === 'object') return fallback.map((value) => formatQuantity(value, unit)).join(', ');
  return fallbackLabel(spec);
}

/** A label, an input with its unit, a line of help with the default, and any error. */
export function Field({ spec, value, onCommit, refusal }: FieldProps): VNode {
  const id = useId();
  const [problem, setProblem] = useState<string | undefined>(undefined);
  const error = problem ?? refusal;
  const input = spec.input ?? (spec.options ? 'choice' : 'number');
  const Input = input === 'several' ? SeveralInput : input === 'choice' ? ChoiceInput : TextInput;
  const unit = shownUnit(spec.unit).label;
  const changed = value !== undefined && spec.fallback !== undefined && value !== spec.fallback && !spec.required;
  return (
    <div class={`field ${input} ${spec.label.length > LONG_LABEL ? 'long' : ''}`}>
      <label for={id}>{spec.label}</label>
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
            {error}
          </p>
        )}
        {spec.help}{' '}
        {changed && (
          <button
            type="button"
            class="link"
            title="Go back to the default"
            onClick={() => setProblem(onCommit(undefined))}
          >
            Default: {defaultText(spec)}
          </button>
        )}
      </div>
    </div>
  );
}
