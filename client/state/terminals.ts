import { computed } from '@preact/signals';
import { listTypes, type TypeInfo } from '../../study/catalogue.ts';
import type { Station, Study } from '../../study/schema/study.ts';
import { study } from './study.ts';

export const GDT_TYPE = 'm2114-s1-ground';
export const ADT_TYPE = 'm2114-s1-air';
export const OTHER_TYPE = 'fixed-link';

const ownTypes = computed(() => study.value.types);
export const types = computed(() => new Map(listTypes({ types: ownTypes.value }).map((type) => [type.id, type])));

export function typeOf(entry: { type?: string }): TypeInfo | undefined {
  return types.value.get(entry.type ?? '');
}

export function isGdt(entry: { type?: string }): boolean {
  const type = typeOf(entry);
  return type?.service === 'aeronautical' && !type.airborne;
}

export function gdtsOf({ stations }: Study): Station[] {
  return stations.filter(isGdt);
}

export function nameOf({ id, name }: { id: string; name?: string }): string {
  return name || id;
}

export function terminalName(within: Study, id: string): string {
  const lists: { id: string; name?: string }[][] = [within.tracks, within.areas, within.stations];
  for (const list of lists) {
    const entry = list.find((candidate) => candidate.id === id);
    if (entry) return nameOf(entry);
  }
  return id;
}
