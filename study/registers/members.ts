/** Which stations a register has, and which of them its filter lets count. */
import { course } from '../../common/geo.ts';
import { groupBy } from '../../common/lists.ts';
import type { Register, RegisterFilter } from '../schema/register.ts';
import type { Station, Study } from '../schema/study.ts';

type Holder = Pick<Study, 'registers' | 'stations'>;

const COUNTRY_CODE = /^[A-Z]{3}$/;
const NONE: Station[] = [];
const NO_IDS: ReadonlySet<string> = new Set();

const grouped = new WeakMap<Station[], Map<string | undefined, Station[]>>();
/** The last answer for each filter. Most edits of a study leave a register's stations as they were. */
const sifted = new WeakMap<RegisterFilter, { members: Station[]; passing: boolean[]; leftOut: Set<string> }>();

function groupsOf({ stations }: Pick<Study, 'stations'>): Map<string | undefined, Station[]> {
  const groups = grouped.get(stations) ?? groupBy(stations, ({ register }) => register || undefined);
  grouped.set(stations, groups);
  return groups;
}

/** Without an id, the stations that are in no register. */
export function membersOf(study: Pick<Study, 'stations'>, id: string | undefined): Station[] {
  return groupsOf(study).get(id) ?? NONE;
}

/** Those that the study lists, and those that only its stations name. */
export function registersOf(study: Holder): Register[] {
  const { registers = [] } = study;
  const unlisted = [...groupsOf(study).keys()].filter((id) => !registers.some((one) => one.id === id));
  return [...registers, ...unlisted.flatMap((id) => (id === undefined ? [] : { id }))];
}

/** Whether any part of a channel lies in a band. */
export function overlapsBand(centreGHz: number, widthMHz: number, lowGHz: number, highGHz: number): boolean {
  return centreGHz + widthMHz / 2000 >= lowGHz && centreGHz - widthMHz / 2000 <= highGHz;
}

/** A station that states no frequency may be on any. */
export function isInBand(station: Partial<Station>, lowGHz = 0, highGHz = Infinity): boolean {
  const { frequencyGHz, txFrequencyGHz = frequencyGHz, rxFrequencyGHz = frequencyGHz, bandwidthMHz = 0 } = station;
  const stated = [txFrequencyGHz, rxFrequencyGHz].filter((ghz) => ghz !== undefined);
  return stated.length === 0 || stated.some((ghz) => overlapsBand(ghz, bandwidthMHz, lowGHz, highGHz));
}

function passes(station: Station, { lowGHz, highGHz, near, countries }: RegisterFilter): boolean {
  const { country = '' } = station;
  if (countries && COUNTRY_CODE.test(country) && !countries.some((code) => code.toUpperCase() === country))
    return false;
  return isInBand(station, lowGHz, highGHz) && (!near || course(near, station).distanceKm <= near.withinKm);
}

/** The ids of the stations that a register's filter leaves out. A hop stays whole if either end passes. */
export function leftOutOf(study: Holder, { id, filter }: Register): ReadonlySet<string> {
  if (!filter) return NO_IDS;
  const members = membersOf(study, id);
  const last = sifted.get(filter);
  const isKnown = (one: Station, i: number): boolean => last?.members[i] === one;
  if (last?.members.length === members.length && members.every(isKnown)) return last.leftOut;
  const passing = members.map((one, i) => (last && isKnown(one, i) ? last.passing[i] : passes(one, filter)));
  const [inside, reached] = [new Set<unknown>(), new Set<unknown>()];
  for (const { id: end, partner } of members.filter((_, i) => passing[i])) {
    inside.add(end);
    reached.add(partner);
  }
  const outside = members.filter((one, i) => !passing[i] && !reached.has(one.id) && !inside.has(one.partner));
  const leftOut = new Set(outside.map((one) => one.id));
  sifted.set(filter, { members, passing, leftOut });
  return leftOut;
}

/** A test of whether the filter of its register leaves an entry out. */
export function filteredOut(study: Holder): (entry: { id: string; register?: unknown }) => boolean {
  const filtered = (study.registers ?? []).filter(({ filter }) => filter);
  const sets = new Map<unknown, ReadonlySet<string>>(filtered.map((one) => [one.id, leftOutOf(study, one)]));
  return ({ id, register }) => sets.get(register)?.has(id) ?? false;
}
