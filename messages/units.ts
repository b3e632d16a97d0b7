/** A study and its results are in metres and kilometres. Only what people read is converted. */
import { FOOT_M } from '../common/numbers.ts';

export const HEIGHT_UNITS = ['m', 'ft', 'FL'] as const;
export const DISTANCE_UNITS = ['km', 'NM'] as const;

export interface Units {
  /** With flight levels, masts and ground are in feet. */
  heights: (typeof HEIGHT_UNITS)[number];
  distances: (typeof DISTANCE_UNITS)[number];
}

export const METRIC: Units = { heights: 'm', distances: 'km' };

export interface ShownUnit {
  label: string;
  /** Its size in the study's unit. */
  size: number;
}

const NAUTICAL_MILE_KM = 1.852;
const NAUTICAL: Record<string, ShownUnit> = {
  km: { label: 'NM', size: NAUTICAL_MILE_KM },
  'km²': { label: 'NM²', size: NAUTICAL_MILE_KM ** 2 },
  'km/h': { label: 'kt', size: NAUTICAL_MILE_KM },
};

export function shownUnit(unit: string, { heights, distances }: Units): ShownUnit {
  if (unit === 'altitude' && heights === 'FL') return { label: 'FL', size: 100 * FOOT_M };
  if (unit === 'altitude' || unit === 'm') {
    return heights === 'm' ? { label: 'm', size: 1 } : { label: 'ft', size: FOOT_M };
  }
  return (distances === 'NM' && NAUTICAL[unit]) || { label: unit, size: 1 };
}

/** A figure in the unit that is shown. A converted one keeps three digits, or all before the decimal mark. */
export function converted(value: number, { size }: ShownUnit): number {
  if (size === 1) return value;
  const shown = value / size;
  return Math.abs(shown) >= 100 ? Math.round(shown) : Number(shown.toPrecision(3));
}
