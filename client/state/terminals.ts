import { computed } from '@preact/signals';
import { listTypes, type TypeInfo } from '../../study/catalogue.ts';
import { isGdtType } from '../../study/inputs.ts';
import type { Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { study } from './study.ts';

export { ADT_TYPE, GDT_TYPE, valuesInForce } from '../../study/catalogue.ts';
export const OTHER_TYPE = 'fixed-link';

const ownTypes = computed(() => study.value.types);
export const types = computed(() => new Map(listTypes({ types: ownTypes.value }).map((type) => [type.id, type])));

export function typeOf(entry: { type?: string }): TypeInfo | undefined {
  return types.value.get(entry.type ?? '');
}

export function isGdt(entry: { type?: string }): boolean {
  return isGdtType(typeOf(entry));
}

const gdtTypes = computed(() => new Set([...types.value.values()].filter(isGdtType).map(({ id }) => id)));
const sorted = new WeakMap<Station[], { ofTypes: Set<string>; gdts: Station[]; others: Station[] }>();

/** Many ask at each edit, and a register is long, so it is gone through once. */
function sortedStations({ stations }: Pick<Study, 'stations'>): { gdts: Station[]; others: Station[] } {
  const ofTypes = gdtTypes.value;
  const known = sorted.get(stations);
  if (known?.ofTypes === ofTypes) return known;
  const [gdts, others]: Station[][] = [[], []];
  for (const station of stations) (ofTypes.has(station.type) ? gdts : others).push(station);
  sorted.set(stations, { ofTypes, gdts, others });
  return { gdts, others };
}

export const gdtsOf = (within: Study): Station[] => sortedStations(within).gdts;
export const otherStationsOf = (within: Pick<Study, 'stations'>): Station[] => sortedStations(within).others;

/** All that can interfere or suffer. An area without a type only marks out ground. */
export function terminalsOf({ tracks, areas, stations }: Study): (Track | Area | Station)[] {
  return [...tracks, ...areas.filter(({ type }) => type !== undefined), ...stations];
}

export function nameOf({ id, name }: { id: string; name?: string }): string {
  return name || id;
}
