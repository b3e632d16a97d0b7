import { z } from 'zod';
import { LIMITS } from '../limits.ts';

function range(low: number, high: number, unit: string, advice = ''): z.ZodNumber {
  const error = (issue: { input?: unknown }): string =>
    `${issue.input} is outside ${low} to ${high}${unit && ` ${unit}`}.${advice && ` ${advice}`}`;
  return z.number().min(low, { error }).max(high, { error });
}

export const field = {
  range,
  id: z.string().min(1).max(200),
  name: z.string().max(1000),
  lat: range(-90, 90, '', 'Are latitude and longitude swapped?'),
  lon: range(-180, 180, ''),
  azimuthDeg: range(-360, 360, 'degrees'),
  elevationDeg: range(-90, 90, 'degrees'),
  altitudeM: range(-1000, LIMITS.altitudeM, 'm'),
  decibels: range(-300, 300, 'dB'),
  timePercent: range(0.001, 50, '%', 'That is the range of Rec. ITU-R P.452.'),
  radiusKm: range(0.5, LIMITS.radiusKm, 'km'),
  resolutionM: range(LIMITS.finestResolutionM, 20_000, 'm'),
  kFactor: range(0.3, 100, ''),
};

/** What every entry of a study's lists has. */
export const identity = { id: field.id, name: field.name.optional() };
