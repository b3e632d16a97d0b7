import { Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import { say, type Value } from '../../messages/values.ts';
import { listPatterns } from '../../study/catalogue.ts';
import { checkEntry } from '../../study/checks/draft.ts';
import { withoutAll } from '../../study/edits/removal.ts';
import { CHOICES } from '../../study/labels.ts';
import { farEndsOf, withFieldsSet } from '../../study/registers/edits.ts';
import { typeOptions } from '../forms/equipment.ts';
import { ChoiceInput, TextInput } from '../forms/inputs.tsx';
import { type FieldSpec, field, options } from '../forms/spec.ts';
import { administrations } from '../state/administrations.ts';
import { announceEdit } from '../state/announce.ts';
import { edit, study } from '../state/study.ts';
import { OTHER_TYPE } from '../state/terminals.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { shownUnit } from '../units.ts';
import { t, text } from '../words.ts';

/** The two ends of a hop must agree in these. */
const OF_THE_HOP = /^((tx|rx)?frequencyGHz|bandwidthMHz|polarization|type)$/i;

function bulkFields(): FieldSpec[] {
  const patterns = listPatterns(study.value).map(({ id, title }) => ({ value: id, label: title }));
  return [
    field('heightM', { unit: 'm', replaces: ['altitudeM'] }),
    field('powerDbm', { unit: 'dBm' }),
    field('gainDbi', { unit: 'dBi' }),
    field('frequencyGHz', { unit: 'GHz', replaces: ['txFrequencyGHz', 'rxFrequencyGHz'] }),
    field('txFrequencyGHz', { unit: 'GHz' }),
    field('rxFrequencyGHz', { unit: 'GHz', help: '' }),
    field('bandwidthMHz', { unit: 'MHz' }),
    field('noiseFigureDb', { unit: 'dB' }),
    field('feederLossDb', { unit: 'dB' }),
    field('diameterM', { unit: 'm' }),
    field('beamwidthDeg', { unit: '°' }),
    field('pattern', { options: patterns }),
    field('polarization', { options: options(CHOICES.polarization) }),
    field('role', { options: options(CHOICES.role) }),
    field('type', { options: typeOptions(), required: true, fallback: OTHER_TYPE }),
    field('country', { options: administrations(), fallback: say('input.none') }),
  ].map((spec) => ({ fallback: say('register.bulk-default'), ...spec }));
}

/** Sets one field of all the selected stations, or deletes them, in one step of undo. */
export function BulkEdit({ ids }: { ids: ReadonlySet<string> }): VNode {
  const specs = bulkFields();
  const [{ key, value, bothEnds }, setDraft] = useState({
    key: specs[0].key,
    value: undefined as unknown,
    bothEnds: false,
  });
  const [problem, setProblem] = useState<Value | undefined>(undefined);
  const spec = specs.find((one) => one.key === key) ?? specs[0];
  const { stations } = study.value;
  const farEnds = useMemo(() => farEndsOf(stations, ids), [stations, ids]);
  const Input = spec.options ? ChoiceInput : TextInput;
  const id = useId();

  function take(typed: unknown): Value | undefined {
    const [fault] = checkEntry('stations', { id, type: OTHER_TYPE, lat: 0, lon: 0, [key]: typed }).faults;
    if (!fault) setDraft((draft) => ({ ...draft, value: typed }));
    return fault?.cause;
  }

  function apply(): void {
    // The button stays enabled, so that a press on it commits a value that has been mended.
    if (problem) return;
    const emptied = value === undefined ? [] : (spec.replaces ?? []).map((name) => [name, undefined]);
    const fields = { ...Object.fromEntries(emptied), [key]: spec.required ? (value ?? spec.fallback) : value };
    const also = bothEnds ? farEnds : new Set<string>();
    edit((before) => withFieldsSet(before, ids, fields, also));
    announceEdit(say('register.bulk-done', { field: spec.label, count: ids.size + also.size }));
  }

  function remove(): void {
    edit((before) => withoutAll(before, 'stations', [...ids]));
    announceEdit(say('register.bulk-deleted', { count: ids.size }));
  }

  function choose(chosen: string): void {
    setDraft({ key: chosen, value: undefined, bothEnds: OF_THE_HOP.test(chosen) });
    setProblem(undefined);
  }

  return (
    <div class="bulk">
      <b>{t('register.ticked', { count: ids.size })}</b>
      <select aria-label={t('register.bulk-field')} value={key} onChange={(event) => choose(event.currentTarget.value)}>
        {specs.map((one) => (
          <option key={one.key} value={one.key}>
            {text(one.label)}
          </option>
        ))}
      </select>
      <Input
        key={key}
        spec={spec}
        value={value}
        onCommit={take}
        onProblem={setProblem}
        attributes={{ id, 'aria-label': t('register.bulk-value'), 'aria-invalid': problem !== undefined }}
      />
      {spec.unit && <span>{shownUnit(spec.unit).label}</span>}
      {farEnds.size > 0 && (
        <label>
          <input
            type="checkbox"
            checked={bothEnds}
            onChange={() => setDraft((draft) => ({ ...draft, bothEnds: !bothEnds }))}
          />
          {t('register.bulk-far-ends', { count: farEnds.size })}
        </label>
      )}
      <Button tone="primary" onClick={apply}>
        {t('register.bulk-apply')}
      </Button>
      <IconButton icon={Trash2} label={t('register.bulk-delete')} onClick={remove} />
      {problem && (
        <p class="field-error" role="alert">
          {text(problem)}
        </p>
      )}
    </div>
  );
}
