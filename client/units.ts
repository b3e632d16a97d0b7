/** The study is in metres and kilometres; only what the page shows is converted. */
import type { LatLon } from '../common/geo.ts';
import { preferences } from './state/preferences.ts';

/** A unit of the study, such as `m` or `dB`; or `altitude`, metres that may be shown as a flight level. */
export type StudyUnit = string | undefined;

export interface ShownUnit {
  label: string;
  /** Its size in the study's unit. */
  size: number;
}

const FOOT_M = 0.3048;
const NAUTICAL_MILE_KM = 1.852;
const NAUTICAL: Record<string, ShownUnit> = {
  km: { label: 'NM', size: NAUTICAL_MILE_KM },
  'km²': { label: 'NM²', size: NAUTICAL_MILE_KM ** 2 },
  'km/h': { label: 'kt', size: NAUTICAL_MILE_KM },
};

export function shownUnit(unit: StudyUnit = ''): ShownUnit {
  const { heights, distances } = preferences.value;
  if (unit === 'altitude' && heights === 'FL') return { label: 'FL', size: 100 * FOOT_M };
  if (unit === 'altitude' || unit === 'm') {
    return heights === 'm' ? { label: 'm', size: 1 } : { label: 'ft', size: FOOT_M };
  }
  return (distances === 'NM' && NAUTICAL[unit]) || { label: unit, size: 1 };
}

const FORMATS = {
  large: new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 }),
  middling: new Intl.NumberFormat('en-GB', { maximumFractionDigits: 2 }),
  small: new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 }),
};

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  const format = FORMATS[size >= 1000 ? 'large' : size >= 1 ? 'middling' : 'small'];
  return format.format(size < 1e-9 ? 0 : value).replace('-', '−');
}

/** A value with its unit, as the user prefers to read it. */
export function formatQuantity(value: number, unit?: StudyUnit): string {
  const { label, size } = shownUnit(unit);
  if (label === 'FL') return `FL${String(Math.round(value / size)).padStart(3, '0')}`;
  const number = formatNumber(label === 'ft' ? Math.round(value / size) : value / size);
  return label === '' || label === '°' ? number + label : `${number}\u00a0${label}`;
}

export function formatShare(share: number): string {
  return formatQuantity(Math.round(share * 1000) / 10, '%');
}

export function formatPlace({ lat, lon }: LatLon): string {
  return `${Math.abs(lat).toFixed(5)}° ${lat < 0 ? 'S' : 'N'}, ${Math.abs(lon).toFixed(5)}° ${lon < 0 ? 'W' : 'E'}`;
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const pad = (part: number): string => String(Math.floor(part)).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${pad((whole / 60) % 60)}:${pad(whole % 60)}`;
}
