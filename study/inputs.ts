/** What an analysis reads of a study. A change to anything else leaves its result standing, on the page and on disk. */
import { QUOTED_KINDS } from './agreement/quoted.ts';
import { listTypes, type TypeInfo } from './catalogue.ts';
import { same } from './edits/align.ts';
import { type IdSpace, mentionsIn, SHARING_LISTS, TERMINAL_LISTS } from './entries.ts';
import type { Analysis, AnalysisKind, AnalysisOf, Area, Station, Study } from './schema/study.ts';
import type { Track } from './schema/track.ts';

type Terminal = Station | Area | Track;
type Types = Map<string | undefined, TypeInfo>;

interface Reads<Kind extends AnalysisKind> {
  /** Its stations, areas and tracks, besides those linked to them. By default it reads them all. */
  entries?(analysis: AnalysisOf<Kind>, core: Core): string[] | undefined;
  /** What it names, if it reads only the satellites and deployments that are linked to those. */
  parties?(analysis: AnalysisOf<Kind>): string[] | undefined;
  /** The kinds of the other analyses that it reads. */
  kinds?: AnalysisKind[];
  /** The ids of any others that it reads. */
  analyses?: string[];
  /** It states the dates, the hours and the conditions of the study's `agreement`. */
  terms?: boolean;
}

/** All that any analysis can name or be linked to. It leaves out the rest of a register. */
interface Core extends Pick<Study, (typeof TERMINAL_LISTS)[number]> {
  types: Types;
}

const OF_SOURCE = { entries: ({ source }: { source: string }) => [source] };

const READS: { [Kind in Exclude<AnalysisKind, 'sweep'>]: Reads<Kind> } = {
  coverage: OF_SOURCE,
  zone: OF_SOURCE,
  trigger: OF_SOURCE,
  // Other flights may relay for this one, or share its GDT.
  link: {
    entries: (_, { tracks, stations, types }) =>
      [...tracks, ...stations.filter(({ type }) => isGdtType(types.get(type)))].map(({ id }) => id),
  },
  assessment: {},
  // A list that is not given takes in every satellite.
  statistics: { parties: ({ victims, interferers }) => victims && interferers && [...victims, ...interferers] },
  agreement: { kinds: [...QUOTED_KINDS, 'coverage'], terms: true },
  channels: {},
  exposure: {},
  'free-area': {},
  limits: { kinds: ['trigger', 'coverage', 'link'] },
  siting: {
    entries: ({ source, mission, exclude = [], freeArea }) => (freeArea ? undefined : [source, ...mission, ...exclude]),
    kinds: ['free-area'],
  },
};

const SETTINGS = ['administration', 'climate', 'types', 'patterns', 'borders'] as const;
/** The fields that say where and when an entry is, and so change no channel. */
const PLACE_FIELDS = new Set(['lat', 'lon', 'points', 'times', 'geometry']);

/** For each cut-down study, the entries whose places count. The rest are in it only for their channels. */
const located = new WeakMap<Study, Set<string>>();
const cores = new WeakMap<Study, Core>();

export function isGdtType(type: TypeInfo | undefined): boolean {
  return type?.service === 'aeronautical' && !type.airborne;
}

function serversOf({ servedBy }: Terminal): string[] {
  return Array.isArray(servedBy) ? servedBy : [];
}

/** It runs on every edit, so it passes over a register as few times as it can and builds nothing for each station. */
function coreOf(study: Study): Core {
  const known = cores.get(study);
  if (known) return known;
  const { stations, areas, tracks, analyses } = study;
  const types: Types = new Map(listTypes(study).map((type) => [type.id, type]));
  const aeronautical = new Set(
    [...types.values()].filter(({ service }) => service === 'aeronautical').map(({ id }) => id),
  );
  const ids = new Set<unknown>([
    ...[...areas, ...tracks].flatMap((entry) => [entry.id, entry.partner, ...serversOf(entry)]),
    ...analyses.flatMap(({ source, mission, exclude }) => [source, mission, exclude].flat()),
    ...analyses.flatMap((one) => (one.kind === 'sweep' ? one.vary.map(({ entry }) => entry) : [])),
  ]);
  ids.delete(undefined);
  let found: Station[] = [];
  for (let size = -1; size < ids.size; ) {
    size = ids.size;
    found = stations.filter(
      ({ id, type, partner, servedBy }) =>
        ids.has(id) || aeronautical.has(type) || ids.has(partner) || servedBy !== undefined,
    );
    for (const one of found) for (const id of [one.id, one.partner ?? [], serversOf(one)].flat()) ids.add(id);
  }
  const core = { stations: found, areas, tracks, types };
  cores.set(study, core);
  return core;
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
function linkedTo(core: Core, ids: string[]): { places: Set<string>; channels: Set<string> } {
  const { stations, areas, tracks, types } = core;
  const entries: Terminal[] = [...tracks, ...areas, ...stations];
  const served = entries.flatMap((entry) => serversOf(entry).map((server): [string, string] => [entry.id, server]));
  const partners = entries.flatMap(({ id, partner }): [string, string][] => (partner ? [[id, partner]] : []));
  const reversed = (joins: [string, string][]): [string, string][] => joins.map(([from, to]) => [to, from]);
  const aims = [...served, ...partners, ...reversed(partners)];

  // An aircraft that names no server may be served by any GDT.
  const servers = new Set(served.map(([, server]) => server));
  const unserved =
    tracks.find((track) => serversOf(track).length === 0) ??
    stations.find(({ id, type }) => servers.has(id) && types.get(type)?.airborne);
  const aeronautical = unserved ? entries.filter(({ type }) => types.get(type)?.service === 'aeronautical') : [];
  const assumed = aeronautical.map(({ id }): [string, string] => [aeronautical[0].id, id]);
  return {
    places: reachedFrom(ids, aims),
    channels: reachedFrom(ids, [...aims, ...reversed(served), ...assumed, ...reversed(assumed)]),
  };
}

function sharingOf({ satellites, deployments }: Study): Partial<Study> {
  return { ...(satellites?.length && { satellites }), ...(deployments?.length && { deployments }) };
}

/** The satellites and deployments among `parties`, and those that partners and servers lead to from them, either way. */
function sharingWith(study: Study, parties: string[]): Partial<Study> {
  const { stations, areas, tracks, satellites = [], deployments = [] } = study;
  const [ids, pointedAt] = [new Set(parties), new Set<unknown>()];
  const joins: [string, string][] = [];
  const join = (one: string, other: string): unknown => joins.push([one, other], [other, one]);
  for (const list of satellites.length > 0 ? [stations, areas, tracks] : []) {
    for (const entry of list) {
      if (typeof entry.register === 'string' && parties.includes(entry.register)) ids.add(entry.id);
      for (const server of serversOf(entry)) join(entry.id, server);
      if (entry.partner) join(entry.id, entry.partner);
      pointedAt.add(entry.partner);
    }
  }
  for (const { id, partner } of satellites) if (partner) join(id, partner);
  const read = reachedFrom(ids, joins);
  return sharingOf({
    ...study,
    // Every station is read, so the id that any of them points at must still name a satellite.
    satellites: satellites.flatMap((one) => (read.has(one.id) ? one : pointedAt.has(one.id) ? { id: one.id } : [])),
    deployments: deployments.filter(({ id }) => read.has(id)),
  });
}

/** Only statistics point a station at its satellite. For the rest it is enough that the id names one. */
function followedBy({ satellites = [] }: Study, ids: Set<string>): Partial<Study> {
  const followed = satellites.filter(({ id }) => ids.has(id)).map(({ id }) => ({ id }));
  return followed.length > 0 ? { satellites: followed } : {};
}

/** The analysis that a sweep runs, if it is there and can be swept. */
export function sweptBy({ analyses }: Study, sweep: Analysis): Analysis | undefined {
  return sweep.kind === 'sweep'
    ? analyses.find(({ id, kind }) => id === sweep.analysis && kind !== 'sweep')
    : undefined;
}

/** A sweep reads what its analysis does, and what it varies. */
function readsOf(study: Study, analysis: Analysis): Reads<AnalysisKind> {
  if (analysis.kind !== 'sweep') return READS[analysis.kind] as Reads<AnalysisKind>;
  const swept = sweptBy(study, analysis);
  const reads = swept && readsOf(study, swept);
  const mentions = mentionsIn('analyses', analysis);
  const named = (wanted: IdSpace): string[] => mentions.flatMap(({ space, ids }) => (space === wanted ? ids : []));
  // A case with another type, partner or source may be linked to anything.
  const relinks = mentions.some(({ field }) => field.at(-1) === 'values');
  const readsAll =
    relinks || SHARING_LISTS.some((list) => study[list]?.some(({ id }) => named('terminals').includes(id)));
  return {
    ...reads,
    analyses: named('analyses'),
    parties: () => (swept && !relinks ? reads?.parties?.(swept)?.concat(named('terminals')) : undefined),
    entries: (_, core) => (swept && !readsAll ? reads?.entries?.(swept, core)?.concat(named('terminals')) : undefined),
  };
}

export function readsEveryStation(study: Study, analysis: Analysis): boolean {
  return readsOf(study, analysis).entries?.(analysis, coreOf(study)) === undefined;
}

/** The study cut down to what one analysis reads. It has no `confirmed`: those notes are dropped as they are shown. */
export function inputsOf(study: Study, analysis: Analysis): Study {
  const reads = readsOf(study, analysis);
  const named = reads.entries?.(analysis, coreOf(study));
  const linked = named && linkedTo(coreOf(study), named);
  const read = (list: (typeof TERMINAL_LISTS)[number]): Terminal[] =>
    linked ? coreOf(study)[list].filter(({ id }) => linked.channels.has(id)) : study[list];
  const parties = reads.parties?.(analysis);
  const { period, hours, conditions } = study.agreement ?? {};
  const inputs = {
    format: study.format,
    version: study.version,
    name: '',
    ...Object.fromEntries(SETTINGS.map((key) => [key, study[key]])),
    ...Object.fromEntries(TERMINAL_LISTS.map((list) => [list, read(list)])),
    ...(!linked && study.registers && { registers: study.registers.map(({ hidden, choices, ...read }) => read) }),
    ...(linked ? followedBy(study, linked.channels) : parties ? sharingWith(study, parties) : sharingOf(study)),
    ...(reads.terms && { agreement: { period, hours, conditions } }),
    analyses: study.analyses.filter(
      (other) => other === analysis || reads.kinds?.includes(other.kind) || reads.analyses?.includes(other.id),
    ),
  } as Study;
  if (linked) located.set(inputs, linked.places);
  return inputs;
}

function isOnlyMoved(before: Terminal, after: Terminal): boolean {
  return Object.keys({ ...before, ...after }).every((key) => PLACE_FIELDS.has(key) || same(before[key], after[key]));
}

export function sameInputs(a: Study | undefined, b: Study): boolean {
  const places = located.get(b);
  const alike = (before: Terminal, after: Terminal): boolean =>
    before === after || (places?.has(after.id) === false ? isOnlyMoved(before, after) : same(before, after));
  const sameList = (before: Terminal[], after: Terminal[]): boolean =>
    before === after || (before.length === after.length && before.every((entry, i) => alike(entry, after[i])));
  return (
    a !== undefined &&
    SETTINGS.every((key) => same(a[key], b[key])) &&
    same(a.registers, b.registers) &&
    SHARING_LISTS.every((list) => same(a[list], b[list])) &&
    same(a.agreement, b.agreement) &&
    same(a.analyses, b.analyses) &&
    TERMINAL_LISTS.every((list) => sameList(a[list], b[list]))
  );
}
