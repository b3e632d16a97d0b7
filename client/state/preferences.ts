import { signal } from '@preact/signals';
import { METRIC, type Units } from '../../messages/units.ts';
import { recall, remember } from './storage.ts';

export interface Preferences extends Units {
  base: 'relief' | 'online';
}

export const preferences = signal<Preferences>({
  ...METRIC,
  base: 'relief',
  ...recall<Preferences>('preferences'),
});

export function prefer(change: Partial<Preferences>): void {
  preferences.value = { ...preferences.peek(), ...change };
  remember('preferences', preferences.peek());
}
