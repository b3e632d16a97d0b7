import { computed } from '@preact/signals';
import { listTypes, type TypeInfo } from '../../study/catalogue.ts';
import { isGdtType } from '../../study/inputs.ts';
import type { Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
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
  return isGdtType(typeOf(entry));
}

export function gdtsOf({ stations }: Study): Station[] {
  return stations.filter(isGdt);
}

/** All that can interfere or suffer. An area without a type only marks out ground. */
export function terminalsOf({ tracks, areas, stations }: Study): (Track | Area | Station)[] {
  return [...tracks, ...areas.filter(({ type }) => type !== undefined), ...stations];
}

export function nameOf({ id, name }: { id: string; name?: string }): string {
  return name || id;
}
