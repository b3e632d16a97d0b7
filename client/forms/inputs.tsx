import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { wordsOf } from '../../common/errors.ts';
import type { Value, Words } from '../../messages/values.ts';
import { same } from '../../study/edits/align.ts';
import { IconButton } from '../ui/buttons.tsx';
import { useTyping } from '../ui/use-typing.ts';
import { t, text } from '../words.ts';
import { firstOptions, labelOf } from './options.ts';
import type { FieldSpec, Option, Options } from './spec.ts';
import { fromText, toText } from './text.ts';

/** Beyond this, options are found by typing. */
const MOST_LISTED = 300;
const MOST_SUGGESTED = 30;

export interface InputProps {
  spec: FieldSpec;
  value: unknown;
  /** Returns why the value was refused. */
  onCommit: (value: unknown) => Value | undefined;
  onProblem: (problem: Value | undefined) => void;
  attributes: { id: string; 'aria-label'?: string; 'aria-describedby'?: string; 'aria-invalid': boolean };
}

function isWords(fallback: FieldSpec['fallback']): fallback is Words {
  return typeof fallback === 'object' && !Array.isArray(fallback);
}

/** It commits on Enter or on leaving. Text that is refused stays in it to be mended, until Escape. */
export function TextInput({ spec, value, onCommit, onProblem, attributes }: InputProps): VNode {
  const settled = toText(value, spec);
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const typed = useTyping(submit);

  function revert(): void {
    typed.end();
    setDraft(undefined);
    onProblem(undefined);
  }
  useEffect(() => void (typed.isUnderWay() || revert()), [settled]);
  useEffect(() => revert, []);

  function submit(text: string): boolean {
    let problem: Value | undefined;
    try {
      const read = text === settled ? value : fromText(text, spec, value);
      problem = same(read, value) ? undefined : onCommit(read);
    } catch (error) {
      problem = wordsOf(error);
    }
    if (problem) onProblem(problem);
    else revert();
    return !problem;
  }

  const textOf = (event: Event): string => (event.target as HTMLInputElement).value;
  const shared = {
    ...attributes,
    value: draft ?? settled,
    'data-settled': draft === undefined || undefined,
    placeholder: isWords(spec.fallback) ? text(spec.fallback) : toText(spec.fallback, spec),
    onInput(event: Event) {
      setDraft(textOf(event));
      typed.set(textOf(event));
    },
    onChange: typed.finish,
    onBlur: typed.finish,
    onKeyDown: (event: KeyboardEvent) => event.key === 'Escape' && revert(),
  };
  return spec.input === 'lines' ? (
    <textarea rows={3} {...shared} />
  ) : (
    <input type="text" autocomplete="off" {...shared} />
  );
}

interface PickerProps {
  options: Options;
  /** The values that are chosen already. */
  taken?: ReadonlySet<string>;
  value: string;
  /** The label of choosing nothing; without it something must be chosen. */
  blank?: string;
  onPick: (value: string) => void;
  attributes: InputProps['attributes'];
}

function Picker({ options, taken, value, blank, onPick, attributes }: PickerProps): VNode {
  const [query, setQuery] = useState<string | undefined>(undefined);
  const find = (most: number, wanted: (value: string, label: Value) => boolean): Option[] =>
    firstOptions(options, most, (id, label) => !taken?.has(id) && wanted(id, label));
  const listed = find(MOST_LISTED + 1, () => true);
  if (listed.length <= MOST_LISTED) {
    const known = value === '' || listed.some((option) => option.value === value);
    return (
      <select {...attributes} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
        {blank !== undefined && <option value="">{blank}</option>}
        {!known && <option value={value}>{t('input.not-found', { value })}</option>}
        {listed.map((option) => (
          <option key={option.value} value={option.value}>
            {text(option.label)}
          </option>
        ))}
      </select>
    );
  }
  const wanted = (query ?? '').toLowerCase();
  const matches = find(MOST_SUGGESTED, (_, label) => text(label).toLowerCase().includes(wanted));
  return (
    <>
      <input
        {...attributes}
        type="text"
        list={`${attributes.id}-options`}
        placeholder={blank ? t('input.or-type-name', { blank }) : t('input.type-name')}
        value={query ?? text(labelOf(options, value) ?? value)}
        onInput={(event) => setQuery(event.currentTarget.value)}
        onChange={({ currentTarget: { value: typed } }) => {
          const [picked] = find(1, (id, label) => id === typed || text(label) === typed);
          if (picked) onPick(picked.value);
          else if (typed === '' && blank !== undefined) onPick('');
          setQuery(undefined);
        }}
      />
      <datalist id={`${attributes.id}-options`}>
        {matches.map((option) => (
          <option key={option.value} value={option.value} label={text(option.label)} />
        ))}
      </datalist>
    </>
  );
}

export function fallbackLabel({ options, fallback, prompt }: FieldSpec): string {
  const given = fallback === undefined || isWords(fallback) ? fallback : String(fallback);
  return text(labelOf(options, fallback) ?? given ?? prompt ?? t('input.none'));
}

export function ChoiceInput({ spec, value, onCommit, onProblem, attributes }: InputProps): VNode {
  // A default that is one of the options is shown as chosen, and is not listed twice.
  const listed = labelOf(spec.options, spec.fallback) !== undefined;
  return (
    <Picker
      options={spec.options ?? []}
      value={String(value ?? (listed ? spec.fallback : ''))}
      blank={spec.required || listed ? undefined : fallbackLabel(spec)}
      onPick={(picked) => onProblem(onCommit(picked || undefined))}
      attributes={attributes}
    />
  );
}

/** Set back to its default, it leaves nothing in the study. */
export function SwitchInput({ spec, value, onCommit, onProblem, attributes }: InputProps): VNode {
  return (
    <input
      {...attributes}
      type="checkbox"
      checked={Boolean(value ?? spec.fallback)}
      onChange={({ currentTarget: { checked } }) =>
        onProblem(onCommit(checked === spec.fallback ? undefined : checked))
      }
    />
  );
}

export function SeveralInput({ spec, value, onCommit, onProblem, attributes }: InputProps): VNode {
  const chosen = (value as string[] | undefined) ?? [];
  const set = (ids: string[]): void => onProblem(onCommit(ids.length > 0 ? ids : undefined));
  return (
    <div class="chips">
      {chosen.slice(0, MOST_SUGGESTED).map((id) => {
        const label = text(labelOf(spec.options, id) ?? id);
        return (
          <span class="chip" key={id}>
            <span class="clip">{label}</span>
            <IconButton
              icon={X}
              label={t('input.remove', { name: label })}
              onClick={() => set(chosen.filter((other) => other !== id))}
            />
          </span>
        );
      })}
      {chosen.length > MOST_SUGGESTED && <small>{t('page.and-more', { count: chosen.length - MOST_SUGGESTED })}</small>}
      <Picker
        key={chosen.length}
        options={spec.options ?? []}
        taken={new Set(chosen)}
        value=""
        blank={chosen.length > 0 ? t('input.add') : fallbackLabel(spec)}
        onPick={(id) => id && set([...chosen, id])}
        attributes={attributes}
      />
    </div>
  );
}
