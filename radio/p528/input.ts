import { InputError } from '../../common/errors.ts';
import { about, fieldPath, oneOf, say, sentences, type Words } from '../../messages/values.ts';
import { P528_RANGE } from './constants.ts';
import type { P528Input } from './types.ts';

const HALF_WAY_ROUND_KM = 20_000;
const FIELDS: Record<string, { range: readonly [number, number]; unit: string; optional?: true }> = {
  frequencyGHz: { range: P528_RANGE.frequencyGHz, unit: 'GHz' },
  timePercent: { range: P528_RANGE.timePercent, unit: '%' },
  distanceKm: { range: [0, HALF_WAY_ROUND_KM], unit: 'km' },
  lowHeightM: { range: P528_RANGE.heightM, unit: 'm' },
  highHeightM: { range: P528_RANGE.heightM, unit: 'm' },
  waterVapourGm3: { range: [0, 40], unit: 'g/m³', optional: true },
};

function refuse(field: string, cause: Words): never {
  throw new InputError(about(fieldPath([field]), cause), [field]);
}

function shown(value: unknown): string {
  return typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'undefined').slice(0, 40);
}

/** Throws an `InputError` that names the first field at fault. The value may be any parsed JSON. */
export function checkInput(input: P528Input): void {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError(say('model.not-an-object', { model: 'P.528', value: shown(input) }));
  }
  const given: Record<string, unknown> = { ...input };
  for (const [field, { range, unit, optional }] of Object.entries(FIELDS)) {
    const value = given[field];
    const span = { low: range[0], high: range[1], unit };
    if (value === undefined && optional) continue;
    if (value === undefined) refuse(field, say('model.number-missing', span));
    if (typeof value !== 'number') refuse(field, say('model.not-a-number', { value: shown(value), ...span }));
    if (!(value >= range[0] && value <= range[1]))
      refuse(field, say('model.outside', { value, ...span, model: 'P.528' }));
  }
  // Other fields may ride along, but a misspelt humidity would be replaced by the default in silence.
  const misspelt = Object.keys(given).find((field) => !Object.hasOwn(FIELDS, field) && /vapou?r|humid/i.test(field));
  if (misspelt) refuse(misspelt, say('model.misspelt', { model: 'P.528', field: 'waterVapourGm3' }));

  const { polarization, lowHeightM, highHeightM, distanceKm } = input;
  if (polarization !== 'horizontal' && polarization !== 'vertical') {
    const fault = say('model.must-be', { wanted: oneOf(['"horizontal"', '"vertical"']), value: shown(polarization) });
    refuse('polarization', sentences(fault, polarization === 'circular' ? say('model.circular') : ''));
  }
  if (lowHeightM > highHeightM) {
    refuse('lowHeightM', say('model.swap-heights', { low: lowHeightM, high: highHeightM }));
  }
  if (distanceKm < 0.001 && highHeightM - lowHeightM < 1) {
    refuse('distanceKm', say('model.no-path'));
  }
}
