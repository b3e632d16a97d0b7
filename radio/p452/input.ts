import { InputError } from '../../common/errors.ts';
import { about, fieldPath, oneOf, say, type Value, type Words } from '../../messages/values.ts';
import type { P452Case, P452Climate, P452Input, P452Profile } from './types.ts';
import { ZONE_CODES } from './zones.ts';

type Place = (string | number)[];
type Range = readonly [low: number, high: number, unit: string];

/** Frequency, time and path length are the Recommendation's ranges. The others are ours, and catch a wrong unit. */
const RANGES = {
  frequencyGHz: [0.1, 50, 'GHz'],
  timePercent: [0.001, 50, '%'],
  txHeightM: [0.001, 20_000, 'm'],
  rxHeightM: [0.001, 20_000, 'm'],
  midLatitudeDeg: [-90, 90, 'degrees'],
  txGainDbi: [-300, 100, 'dBi'],
  rxGainDbi: [-300, 100, 'dBi'],
  txCoastKm: [0, 40_000, 'km'],
  rxCoastKm: [0, 40_000, 'km'],
  pressureHpa: [200, 1200, 'hPa'],
  temperatureC: [-90, 70, '°C'],
  deltaN: [0, 156.9, 'N-units/km'],
  n0: [150, 500, 'N-units'],
} as const satisfies Record<string, Range>;

const PROFILE_RANGES = {
  distanceKm: [0, 10_000, 'km'],
  heightM: [-1000, 9000, 'm'],
  clutterM: [0, 1000, 'm'],
} as const satisfies Record<string, Range>;

/** Points closer than this, a micrometre, count as the same point. */
const LEAST_STEP_KM = 1e-9;

/** Throws an `InputError` that names the first field at fault. The value may be any parsed JSON. */
export function checkInput(input: unknown): asserts input is P452Input {
  if (!isRecord(input)) throw new InputError(say('model.not-an-object', { model: 'P.452', value: shown(input) }));
  for (const [name, range] of Object.entries(RANGES)) checkNumber(input[name], range, [name]);
  if (input.polarization !== 'horizontal' && input.polarization !== 'vertical') {
    refuseKind(['polarization'], input.polarization, oneOf(['"horizontal"', '"vertical"']));
  }
  checkProfile(input.profile);
}

/** The same check for what stays fixed along a radial. */
export function checkCase(which: P452Case, climate: P452Climate): void {
  for (const name of ['frequencyGHz', 'timePercent'] as const) checkNumber(which[name], RANGES[name], [name]);
  for (const name of ['deltaN', 'n0', 'pressureHpa', 'temperatureC'] as const) {
    checkNumber(climate[name], RANGES[name], ['climate', name]);
  }
}

function checkProfile(profile: unknown): asserts profile is P452Profile {
  if (!isRecord(profile)) refuseKind(['profile'], profile, say('model.a-profile'));
  // The one optional field would be dropped in silence if it were misspelt.
  const stray = Object.keys(profile).find((name) => name !== 'clutterM' && /^clut/i.test(name));
  if (stray !== undefined) refuse(['profile', stray], say('model.unknown-field', { field: 'clutterM' }));

  const distanceKm = numberList(profile, 'distanceKm');
  const count = distanceKm.length;
  if (count < 4) refuse(['profile', 'distanceKm'], say('model.few-points', { count }));
  if (distanceKm[0] !== 0) refuse(['profile', 'distanceKm', 0], say('model.first-distance', { value: distanceKm[0] }));
  for (let i = 1; i < count; i++) {
    if (distanceKm[i] - distanceKm[i - 1] >= LEAST_STEP_KM) continue;
    refuse(['profile', 'distanceKm', i], say('model.not-rising', { value: distanceKm[i], before: distanceKm[i - 1] }));
  }
  numberList(profile, 'heightM', count);
  if (profile.clutterM !== undefined) numberList(profile, 'clutterM', count);
  for (const [i, zone] of list(profile, 'zone', count).entries()) {
    if (typeof zone === 'string' && Object.hasOwn(ZONE_CODES, zone)) continue;
    refuseKind(['profile', 'zone', i], zone, say('model.a-zone'));
  }
}

function list(profile: Record<string, unknown>, name: string, count?: number): unknown[] {
  const values = profile[name];
  if (!Array.isArray(values)) refuseKind(['profile', name], values, say('model.a-list-of-points'));
  if (count !== undefined && values.length !== count) {
    refuse(['profile', name], say('model.list-length', { length: values.length, count }));
  }
  return values;
}

function numberList(profile: Record<string, unknown>, name: keyof typeof PROFILE_RANGES, count?: number): number[] {
  const values = list(profile, name, count);
  const range = PROFILE_RANGES[name];
  const fault = values.findIndex((value) => !isWithin(value, range));
  if (fault >= 0) checkNumber(values[fault], range, ['profile', name, fault]);
  return values as number[];
}

function isWithin(value: unknown, range: Range): boolean {
  return typeof value === 'number' && value >= range[0] && value <= range[1];
}

function checkNumber(value: unknown, range: Range, place: Place): void {
  if (isWithin(value, range)) return;
  const span = { low: range[0], high: range[1], unit: range[2] };
  if (typeof value !== 'number' || Number.isNaN(value)) refuseKind(place, value, say('model.a-number', span));
  refuse(place, say('model.outside', { value, ...span, model: 'P.452' }));
}

function refuseKind(place: Place, value: unknown, wanted: Value): never {
  refuse(
    place,
    value === undefined ? say('model.missing', { wanted }) : say('model.must-be', { wanted, value: shown(value) }),
  );
}

function refuse(place: Place, cause: Words): never {
  throw new InputError(about(fieldPath(place), cause), place);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): Value {
  if (Array.isArray(value)) return say('model.a-list');
  if (isRecord(value)) return say('model.an-object');
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}
