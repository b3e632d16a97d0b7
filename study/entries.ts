/** The lists of a study, and the ways in which one entry names another. */
import { country, type Value } from '../messages/values.ts';
import type { Sweep } from './schema/analyses/sweep.ts';
import type { Study } from './schema/study.ts';
import { isObject } from './text/json.ts';

/** In the order of the file. */
export const LISTS = [
  'types',
  'patterns',
  'borders',
  'registers',
  'stations',
  'areas',
  'tracks',
  'satellites',
  'deployments',
  'analyses',
] as const;
export type ListName = (typeof LISTS)[number];
export const TERMINAL_LISTS = ['stations', 'areas', 'tracks'] as const;
/** Their entries have no one place, so only statistics take them in. */
export const SHARING_LISTS = ['satellites', 'deployments'] as const;

export interface Entry {
  id: string;
  name?: string;
  [field: string]: unknown;
}

export interface EntryKey {
  list: ListName;
  id: string;
}

/** Stations, areas, tracks, satellites, deployments and registers share their ids. Each other list has its own. */
export type IdSpace = 'terminals' | 'analyses' | 'types' | 'patterns' | 'borders';

/** A field that names entries, by one id or a list of them. */
export interface Mention {
  field: (string | number)[];
  space: IdSpace;
  ids: string[];
}

const NONE: Entry[] = [];

const OF_EQUIPMENT = Object.entries<IdSpace>({
  type: 'types',
  base: 'types',
  pattern: 'patterns',
  partner: 'terminals',
});
const OF_ENTRIES = Object.entries<IdSpace>({
  servedBy: 'terminals',
  source: 'terminals',
  sources: 'terminals',
  leaveOut: 'analyses',
  mission: 'terminals',
  exclude: 'terminals',
  victims: 'terminals',
  interferers: 'terminals',
  freeArea: 'analyses',
  triggers: 'analyses',
  administrations: 'borders',
});
const OF_MEMBERS = Object.entries<IdSpace>({ register: 'terminals' });
/** The fields that describe a terminal within an entry. */
const INNER_TERMINALS = ['against', 'aircraft', 'receiver', 'terminal', 'relay'];

export function isList(key: unknown): key is ListName {
  return LISTS.includes(key as ListName);
}

export function listOf(study: Partial<Study>, list: ListName): Entry[] {
  return study[list] ?? NONE;
}

export function spaceOf(list: ListName): IdSpace {
  return list === 'analyses' || list === 'types' || list === 'patterns' || list === 'borders' ? list : 'terminals';
}

/** How a message refers to an entry. */
export function referenceTo({ list, id }: EntryKey): Value {
  if (list === 'borders') return country(id);
  return list === 'analyses' || list === 'types' || list === 'patterns' ? { entry: id, list } : { entry: id };
}

/** What a field of this name holds ids of, if it does. */
export function spaceNamedBy(name: string): IdSpace | undefined {
  return [...OF_EQUIPMENT, ...OF_ENTRIES].find(([key]) => key === name)?.[1];
}

/** The swept analysis, each varied entry, and the values of a field that names entries. */
function mentionsInSweep({ analysis, vary }: Sweep): Mention[] {
  const mentions: Mention[] = [{ field: ['analysis'], space: 'analyses', ids: [analysis] }];
  for (const [i, { entry, list, field, values = [] }] of vary.entries()) {
    if (entry !== undefined) mentions.push({ field: ['vary', i, 'entry'], space: list ?? 'terminals', ids: [entry] });
    const space = spaceNamedBy(field.replace(/(\.\d+)+$/, '').replace(/.*\./, ''));
    if (space && values.length > 0) mentions.push({ field: ['vary', i, 'values'], space, ids: values.map(String) });
  }
  return mentions;
}

export function mentionsIn(list: ListName, entry: Entry): Mention[] {
  if (list === 'analyses' && entry.kind === 'sweep') return mentionsInSweep(entry as Sweep);
  const mentions: Mention[] = [];
  const collect = (holder: Record<string, unknown>, fields: [string, IdSpace][], ...within: Mention['field']): void => {
    for (const [key, space] of fields) {
      const named = holder[key];
      if (typeof named === 'string') mentions.push({ field: [...within, key], space, ids: [named] });
      else if (Array.isArray(named)) mentions.push({ field: [...within, key], space, ids: named });
    }
  };
  if (list === 'patterns' || list === 'borders' || list === 'registers') return mentions;
  collect(entry, OF_EQUIPMENT);
  if (list === 'stations') collect(entry, OF_MEMBERS);
  if (list === 'stations' || list === 'types') return mentions;
  // Elsewhere, a field such as `source` is one of the user's own.
  collect(entry, list === 'analyses' ? OF_ENTRIES : OF_ENTRIES.slice(0, 1));
  for (const key of INNER_TERMINALS) if (isObject(entry[key])) collect(entry[key], OF_EQUIPMENT, key);
  if (list === 'analyses' && Array.isArray(entry.protect))
    for (const [i, other] of entry.protect.entries()) if (isObject(other)) collect(other, OF_EQUIPMENT, 'protect', i);
  return mentions;
}
