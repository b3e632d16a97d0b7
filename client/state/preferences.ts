import { signal } from '@preact/signals';
import { recall, remember } from './storage.ts';

export interface Preferences {
  /** With flight levels, masts and ground are in feet. */
  heights: 'm' | 'ft' | 'FL';
  distances: 'km' | 'NM';
  base: 'relief' | 'online';
}

export const preferences = signal<Preferences>({
  heights: 'm',
  distances: 'km',
  base: 'relief',
  ...recall<Preferences>('preferences'),
});

export function prefer(change: Partial<Preferences>): void {
  preferences.value = { ...preferences.peek(), ...change };
  remember('preferences', preferences.peek());
}
