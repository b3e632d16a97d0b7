import type { Analysis, Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { kindOf } from '../kinds/index.ts';
import { typeOf } from './terminals.ts';

type Entry = Station | Area | Track;

const ENTRY_LISTS = ['stations', 'areas', 'tracks'] as const;
const SETTINGS = ['administration', 'climate', 'types', 'patterns', 'borders'] as const;
/** The fields that say where and when an entry is, and so change no channel. */
const PLACE_FIELDS = new Set(['lat', 'lon', 'points', 'times', 'geometry']);

/** For each cut-down study, the entries whose places count. The rest are in it only for their channels. */
const located = new WeakMap<Study, Set<string>>();

function serversOf({ servedBy }: Entry): string[] {
  return Array.isArray(servedBy) ? servedBy : [];
}

/** Some ids, and all that `joins` leads to from them, in any number of steps. */
function reachedFrom(ids: Iterable<string>, joins: [from: string, to: string][]): Set<string> {
  const all = new Set(ids);
  for (let size = 0; size < all.size; ) {
    size = all.size;
    for (const [from, to] of joins) if (all.has(from)) all.add(to);
  }
  return all;
}

/** The entries at which some point, and those that set their channels and beams (docs/methods/scene.md). */
function linkedTo({ stations, areas, tracks }: Study, ids: string[]): { places: Set<string>; channels: Set<string> } {
  const entries: Entry[] = [...tracks, ...areas, ...stations];
  const served = entries.flatMap((entry) => serversOf(entry).map((server): [string, string] => [entry.id, server]));
  const partners = entries.flatMap(({ id, partner }): [string, string][] => (partner ? [[id, partner]] : []));
  const reversed = (joins: [string, string][]): [string, string][] => joins.map(([from, to]) => [to, from]);
  const aims = [...served, ...partners, ...reversed(partners)];

  // An aircraft that names no server may be served by any GDT.
  const servers = new Set(served.map(([, server]) => server));
  const unserved =
    tracks.find((track) => serversOf(track).length === 0) ??
    stations.find((station) => servers.has(station.id) && typeOf(station)?.airborne);
  const aeronautical = unserved ? entries.filter((entry) => typeOf(entry)?.service === 'aeronautical') : [];
  const assumed = aeronautical.map(({ id }): [string, string] => [aeronautical[0].id, id]);
  return {
    places: reachedFrom(ids, aims),
    channels: reachedFrom(ids, [...aims, ...reversed(served), ...assumed, ...reversed(assumed)]),
  };
}

/** The study cut down to what one analysis reads: a change to anything else leaves its result standing. */
export function inputsOf(study: Study, analysis: Analysis): Study {
  const kind = kindOf(analysis);
  const named = kind.readsEntries?.(analysis, study);
  const linked = named && linkedTo(study, named);
  const read = <Each extends Entry>(list: Each[]): Each[] =>
    linked ? list.filter(({ id }) => linked.channels.has(id)) : list;
  // The page drops the notes that are confirmed, so that confirming one, or taking that back, needs no run.
  const { confirmed: _confirmed, ...rest } = study;
  const inputs = {
    ...rest,
    stations: read(study.stations),
    areas: read(study.areas),
    tracks: read(study.tracks),
    analyses: study.analyses.filter((other) => other === analysis || kind.readsKinds?.includes(other.kind)),
  };
  if (linked) located.set(inputs, linked.places);
  return inputs;
}

function isOnlyMoved(before: Entry, after: Entry): boolean {
  return Object.keys({ ...before, ...after }).every((key) => PLACE_FIELDS.has(key) || before[key] === after[key]);
}

function sameLists<Item>(a: Item[], b: Item[], alike?: (one: Item, other: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i] || alike?.(item, b[i]));
}

export function sameInputs(a: Study | undefined, b: Study): boolean {
  const places = located.get(b);
  const alike = (before: Entry, after: Entry): boolean => places?.has(after.id) === false && isOnlyMoved(before, after);
  return (
    a !== undefined &&
    SETTINGS.every((key) => a[key] === b[key]) &&
    sameLists(a.analyses, b.analyses) &&
    ENTRY_LISTS.every((list) => sameLists<Entry>(a[list], b[list], alike))
  );
}
