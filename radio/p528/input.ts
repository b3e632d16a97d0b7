import { InputError } from '../../common/errors.ts';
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

function refuse(field: string, cause: string): never {
  throw new InputError(`${field}: ${cause}`, [field]);
}

function shown(value: unknown): string {
  return typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing').slice(0, 40);
}

/** Throws an `InputError` that names the first field at fault. The value may be any parsed JSON. */
export function checkInput(input: P528Input): void {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError(`The input of P.528 must be an object with named fields, not ${shown(input)}.`);
  }
  const given: Record<string, unknown> = { ...input };
  for (const [field, { range, unit, optional }] of Object.entries(FIELDS)) {
    const value = given[field];
    const allowed = `${range[0]} to ${range[1]} ${unit}`;
    if (value === undefined && optional) continue;
    if (value === undefined) refuse(field, `is missing. Give a number from ${allowed}.`);
    if (typeof value !== 'number') refuse(field, `${shown(value)} is not a number. Give one from ${allowed}.`);
    if (!(value >= range[0] && value <= range[1])) refuse(field, `${value} is outside ${allowed}, the range of P.528.`);
  }
  // Other fields may ride along, but a misspelt humidity would be replaced by the default in silence.
  const misspelt = Object.keys(given).find((field) => !Object.hasOwn(FIELDS, field) && /vapou?r|humid/i.test(field));
  if (misspelt) refuse(misspelt, 'is not an input of P.528. Did you mean waterVapourGm3?');

  const { polarization, lowHeightM, highHeightM, distanceKm } = input;
  if (polarization !== 'horizontal' && polarization !== 'vertical') {
    const advice =
      polarization === 'circular'
        ? ' For circular, work out both: the lower loss is the safe one for interference.'
        : '';
    refuse('polarization', `must be "horizontal" or "vertical", not ${shown(polarization)}.${advice}`);
  }
  if (lowHeightM > highHeightM) {
    refuse(
      'lowHeightM',
      `${lowHeightM} m is above highHeightM, ${highHeightM} m. Swap them: the loss is the same both ways.`,
    );
  }
  if (distanceKm < 0.001 && highHeightM - lowHeightM < 1) {
    refuse('distanceKm', 'the two terminals are within 1 m of each other, so there is no path.');
  }
}
