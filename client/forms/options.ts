/** What a choice offers. A register is too long to turn into options at every edit, so entries are read where they lie. */
import type { Value } from '../../messages/values.ts';
import { nameOf } from '../state/terminals.ts';
import type { EntryOptions, Option, Options } from './spec.ts';

export function entryOptions(...lists: EntryOptions['lists']): EntryOptions {
  return { lists };
}

/** The first that are wanted, and no more than `most`. */
export function firstOptions(
  options: Options,
  most: number,
  wanted: (value: string, label: Value) => boolean = () => true,
): Option[] {
  if (Array.isArray(options)) return options.filter(({ value, label }) => wanted(value, label)).slice(0, most);
  const found: Option[] = [];
  for (const list of options.lists) {
    for (let i = 0; i < list.length && found.length < most; i++) {
      const [value, label] = [list[i].id, nameOf(list[i])];
      if (value !== options.except && wanted(value, label)) found.push({ value, label });
    }
  }
  return found;
}

export function labelOf(options: Options | undefined, chosen: unknown): Value | undefined {
  if (!options || typeof chosen !== 'string' || chosen === '') return undefined;
  if (Array.isArray(options)) return options.find(({ value }) => value === chosen)?.label;
  for (const list of options.lists) {
    const entry = list.find(({ id }) => id === chosen);
    if (entry) return nameOf(entry);
  }
  return undefined;
}
