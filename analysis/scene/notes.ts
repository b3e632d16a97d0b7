import type { Concern, Note } from '../../messages/notes.ts';
import { concerning, note, onEntry, SEVERITIES } from '../../messages/notes.ts';
import { altitude, metres, say } from '../../messages/values.ts';
import { clutterPercentOf } from '../../radio/p2108.ts';
import type { Terminal } from '../../radio/types.ts';
import { LIMITS } from '../../study/limits.ts';
import { noteKey, ofEntry, onField } from '../../study/terminal/notes.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { pointedTerminal } from './beam.ts';
import { ANY_PLATFORM, type FieldPath, faultAt, named, type Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import type { Whereabouts } from './whereabouts.ts';

const MOST_NOTES = 20;
/** Of the terminals in a result's parameters, and of the entries in one note. */
const MOST_LISTED = 100;

/** That an antenna stands above its clutter, and so gets no loss from it. */
function clutterNotes(terminal: Terminal, heightM: number): Note[] {
  if (terminal.clutterPercent === undefined || terminal.airborne || clutterPercentOf(terminal, heightM) !== undefined)
    return [];
  const clutter = metres(terminal.clutterHeightM ?? 0);
  return [onField(note('caution', 'terminal.above-clutter', { clutter }), 'clutterHeightM')];
}

/** The same terminal, with all that is to be said of it on its own mast. */
export function withClutterNotes(terminal: Terminal): Terminal {
  return { ...terminal, notes: [...terminal.notes, ...clutterNotes(terminal, terminal.heightM)] };
}

function notesOn(scene: Scene, platform: Platform, { first: [{ heightM }], notes }: Whereabouts): Note[] {
  const radios = scene.radiosOf(platform);
  const all = radios.flatMap(({ terminal }) => terminal.notes);
  for (const link of radios.flatMap(({ links }) => links)) {
    if (link.kind !== 'served' || !link.fault) continue;
    const fault = note('caution', 'tuning.kept-apart', { fault: link.fault.words });
    all.push(concerning(fault, onEntry(link.client.id, 'servedBy')));
  }
  if (platform.kind === 'area' && radios[0].terminal.airborne && platform.entry.ceilingM === undefined)
    all.push(onField(note('caution', 'area.no-ceiling', { limit: altitude(LIMITS.altitudeM) }), 'ceilingM'));
  return all.concat(clutterNotes(radios[0].terminal, heightM), notes);
}

function counted(noted: Note, entries: number): Note {
  return entries > MOST_LISTED ? { ...noted, unlisted: entries - MOST_LISTED } : noted;
}

/** One note on any number of platforms. */
export function noteOnAll(noted: Note, platforms: { id: string }[], field?: string): Note[] {
  if (platforms.length === 0) return [];
  const concerns = platforms.slice(0, MOST_LISTED).map(({ id }) => onEntry(id, field));
  return [counted(concerning(noted, ...concerns), platforms.length)];
}

/** What a result must say of some platforms, each thing once. A register of thousands would otherwise bury it. */
export function platformNotes(
  scene: Scene,
  platforms: Platform[],
  whereabouts: (platform: Platform) => Whereabouts,
): Note[] {
  const alike = new Map<string, { first: Note; concerns: Concern[]; entries: number; last?: Platform }>();
  for (const platform of new Set([...platforms.filter((one) => scene.isAeronautical(one)), ...platforms])) {
    for (const noted of notesOn(scene, platform, whereabouts(platform))) {
      const key = noteKey(noted);
      const group = alike.get(key) ?? { first: noted, concerns: [], entries: 0 };
      if (group.last === platform) continue;
      alike.set(key, group);
      group.last = platform;
      if (++group.entries <= MOST_LISTED) group.concerns.push(...(ofEntry(noted, platform.id).concerns ?? []));
    }
  }
  const all = [...alike.values()];
  const groups = SEVERITIES.flatMap((severity) => all.filter(({ first }) => first.severity === severity));
  // The first of each kind always stays, so that one about every channel cannot push out another.
  const kept = new Set(new Map(groups.toReversed().map((group) => [group.first.code, group])).values());
  for (const group of groups) if (kept.size < MOST_NOTES) kept.add(group);
  const notes = groups
    .filter((group) => kept.has(group))
    .map(({ first, concerns, entries }) => counted({ ...first, concerns }, entries));
  const left = groups.filter((group) => !kept.has(group));
  if (left.length === 0) return notes;
  return [...notes, note(left[0].first.severity, 'scene.more-notes', { count: left.length })];
}

/** For a result's parameters: each terminal in full, or for a large register its aeronautical ones and each type's defaults. */
export function terminalParameters(scene: Scene, platforms: Platform[]): Record<string, unknown> {
  const few = platforms.length <= MOST_LISTED;
  const listed = few ? platforms : platforms.filter((platform) => scene.isAeronautical(platform)).slice(0, MOST_LISTED);
  const terminals = listed.flatMap((platform) =>
    scene.radiosOf(platform).map(({ terminal }) => ({ id: platform.id, ...terminal })),
  );
  if (few) return { terminals };
  const typeIds = [...new Set(platforms.map((platform) => scene.terminalOf(platform).typeId))];
  return { terminals, typeDefaults: typeIds.map((type) => resolveTerminal(scene.inventory, { type })) };
}

/** The source of an analysis, for its parameters: `terminal` is the first of its `terminals`. */
export function sourceParameters(scene: Scene, source: Platform, where: Whereabouts): Record<string, unknown> {
  const terminals = scene
    .radiosOf(source)
    .map((radio) => (where.kind === 'fixed' ? pointedTerminal(radio, where.first[0]) : radio.terminal));
  return { id: source.id, kind: source.kind, terminal: terminals[0], terminals };
}

/** The one platform that a zone or a trigger is about. */
export function findSource(scene: Scene, id: string, asker: FieldPath): Platform {
  const source = scene.find(id, ANY_PLATFORM, asker);
  if (source.kind !== 'area' || !scene.terminalOf(source).airborne || source.entry.ceilingM !== undefined)
    return source;
  throw faultAt([...source.path, 'ceilingM'], say('area.needs-ceiling', { area: named(source) }));
}
