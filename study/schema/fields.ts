import { z } from 'zod';
import { type Phrase, quantity, say, sentences } from '../../messages/values.ts';
import { refusing } from '../checks/faults.ts';
import { LIMITS } from '../limits.ts';

function range(low: number, high: number, unit: string, ...advice: Phrase[]): z.ZodNumber {
  const limits = { low: quantity(low, unit), high: quantity(high, unit) };
  const outside = refusing(({ input }) => {
    const cause = say('fault.outside', { value: quantity(Number(input), unit), ...limits });
    return advice.length > 0 ? sentences(cause, ...advice) : cause;
  });
  return z.number().min(low, outside).max(high, outside);
}

function level(unit: string): z.ZodNumber {
  return range(-300, 300, unit);
}

export const field = {
  range,
  level,
  id: z.string().min(1).max(200),
  name: z.string().max(1000),
  lat: range(-90, 90, '', say('angle.swapped')),
  lon: range(-180, 180, ''),
  azimuthDeg: range(-360, 360, '°'),
  elevationDeg: range(-90, 90, '°'),
  altitudeM: range(-1000, LIMITS.altitudeM, 'm'),
  decibels: level('dB'),
  timePercent: range(0.001, 50, '%', say('fault.p452-range')),
  radiusKm: range(0.5, LIMITS.radiusKm, 'km'),
  resolutionM: range(LIMITS.finestResolutionM, 20_000, 'm'),
  kFactor: range(0.3, 100, ''),
};

/** What every entry of a study's lists has. */
export const identity = { id: field.id, name: field.name.optional() };
