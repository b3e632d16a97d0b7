import { InputError } from '../../common/errors.ts';
import { note } from '../../messages/notes.ts';
import type { Entry, Phrase } from '../../messages/values.ts';
import { about, fieldPath, say } from '../../messages/values.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import type { Definitions } from '../../study/terminal/lookup.ts';
import { onField, within } from '../../study/terminal/notes.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { reliefHeightM, summitOverM } from '../../terrain/relief.ts';

export type FieldPath = (string | number)[];

/** The part of a study that a scene is built from. It is what the workers are sent. */
export type Inventory = Pick<
  Study,
  'types' | 'patterns' | 'registers' | 'stations' | 'areas' | 'tracks' | 'satellites' | 'deployments'
>;

/** What carries terminals: a station, a track or an area. Platforms are numbered in that order. */
export type Platform = { index: number; id: string; path: FieldPath } & (
  | { kind: 'station'; entry: Station }
  | { kind: 'track'; entry: Track }
  | { kind: 'area'; entry: Area }
);

export type PlatformOf<Kind extends Platform['kind']> = Extract<Platform, { kind: Kind }>;

export const ANY_PLATFORM = ['station', 'area', 'track'] as const;

export function platformsOf({ stations, tracks, areas }: Inventory): Platform[] {
  const platforms: Platform[] = [];
  for (const [i, entry] of stations.entries())
    platforms.push({ index: platforms.length, id: entry.id, path: ['stations', i], kind: 'station', entry });
  for (const [i, entry] of tracks.entries())
    platforms.push({ index: platforms.length, id: entry.id, path: ['tracks', i], kind: 'track', entry });
  for (const [i, entry] of areas.entries())
    platforms.push({ index: platforms.length, id: entry.id, path: ['areas', i], kind: 'area', entry });
  return platforms;
}

type Named = { id: string; entry: { name?: string } };

export function nameOf({ id, entry }: Named): string {
  return entry.name ?? id;
}

/** For a message. */
export function named({ id, entry }: Named): Entry {
  return { entry: id, ...(entry.name && { name: entry.name }) };
}

/** An error that names its field, for one who edits the study as a file. */
export function faultAt(path: FieldPath, cause: Phrase): InputError {
  return new InputError(about(fieldPath(path), cause), path);
}

/** The path of a field of an analysis, for an `InputError`. */
export function analysisPath(study: Study, request: { id: string }, ...field: FieldPath): FieldPath {
  return ['analyses', study.analyses.findIndex((analysis) => analysis.id === request.id), ...field];
}

/** A terminal as the study describes it, and where. */
export interface Listed {
  entry: Equipped;
  path?: FieldPath;
  /** It flies, whatever its type says. */
  aloft?: boolean;
  /** It stands so far above the ground that its paths are those of an aircraft. */
  towering?: boolean;
  /** It is a relay's second terminal, which its notes must say, since the study need not mention it. */
  second?: boolean;
}

/** Above this, a path to an aircraft owes nothing to P.452, which has the damp air of the surface all along it. */
const TOWERING_M = 3000;

function isTowering({ lat, lon, altitudeM, heightM = 0 }: Station): boolean {
  if (altitudeM === undefined) return heightM > TOWERING_M;
  return altitudeM > TOWERING_M && altitudeM > summitOverM(reliefHeightM(lat, lon)) + TOWERING_M;
}

export function listedOf(platform: Platform): Listed {
  const { entry, path } = platform;
  if (entry.type === undefined) throw faultAt([...path, 'type'], say('area.needs-type', { area: named(platform) }));
  const aloft = platform.kind === 'track' || (platform.kind === 'area' && platform.entry.ceilingM !== undefined);
  return { entry: entry as Equipped, path, aloft, towering: platform.kind === 'station' && isTowering(platform.entry) };
}

export function terminalOf(study: Definitions, { entry, path, aloft, towering, second }: Listed): Terminal {
  const terminal = resolveTerminal(study, entry, path);
  terminal.airborne ||= !!(aloft || towering);
  if (second && terminal.notes.length > 0) {
    const carried = onField(note('info', 'terminal.second', { type: terminal.typeName }), 'type');
    terminal.notes = [...terminal.notes, carried].map((noted) => within(noted, 'relay'));
  }
  return terminal;
}
