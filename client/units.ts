/** Figures that the page works out itself, and so has to round, in the reader's units and locale. */
import type { LatLon } from '../common/geo.ts';
import { round } from '../common/numbers.ts';
import type { ShownUnit } from '../messages/units.ts';
import { degrees, percent, quantity } from '../messages/values.ts';
import { t, text, wording } from './words.ts';

/** A unit of the study, such as `m` or `dB`; or `altitude`, metres that may be shown as a flight level. */
export type StudyUnit = string | undefined;

export function shownUnit(unit?: StudyUnit): ShownUnit {
  return wording.value.unit(unit);
}

export function decimalMark(): ',' | '.' {
  return wording.value.decimalMark;
}

/** What stands between numbers. It cannot be taken for the decimal mark. */
export function numberSeparator(): string {
  return decimalMark() === ',' ? '; ' : ', ';
}

function readable(value: number): number {
  const size = Math.abs(value);
  if (size < 1e-9) return 0;
  return size < 1 ? Number(value.toPrecision(3)) : round(value, size < 1000 ? 2 : 0);
}

export function formatNumber(value: number): string {
  return text(readable(value));
}

export function formatQuantity(value: number, unit: StudyUnit = ''): string {
  // A converted figure is rounded once it is converted.
  return text(quantity(shownUnit(unit).size === 1 ? readable(value) : value, unit));
}

export function formatShare(share: number): string {
  return text(percent(round(100 * share, 1)));
}

export function formatPlace({ lat, lon }: LatLon, decimals = 5): string {
  const angle = (angleDeg: number, hemisphere: string): string =>
    `${text(degrees(Math.abs(angleDeg), decimals))} ${hemisphere}`;
  return angle(lat, lat < 0 ? 'S' : 'N') + numberSeparator() + angle(lon, lon < 0 ? t('page.west') : 'E');
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const pad = (part: number): string => String(Math.floor(part)).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${pad((whole / 60) % 60)}:${pad(whole % 60)}`;
}
