/** Element sets age, so the same satellites are imported again and again. They must not pile up in the study. */
import { InputError } from '../../common/errors.ts';
import { groupBy } from '../../common/lists.ts';
import { maxOf } from '../../common/numbers.ts';
import { concerning, mergedNotes, type Note, note, onEntry } from '../../messages/notes.ts';
import { about, type Phrase, say, typeEntry, type Value } from '../../messages/values.ts';
import { same } from '../../study/edits/align.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import type { Study } from '../../study/schema/study.ts';
import { type ElementSet, satelliteKey, setsOf } from '../../study/space/sets.ts';
import type { Imported } from './types.ts';

/** The two-line form gives its epoch to 0.9 ms, so one set in two forms may differ by that. */
const SAME_EPOCH_MS = 2;

export interface SatelliteMerge {
  /** The study's own, with their new orbits. */
  kept: Satellite[];
  /** Their ids may still be taken. */
  added: Satellite[];
  summary: Phrase;
  notes: Note[];
}

interface Held {
  entry: Satellite;
  sets: ElementSet[];
  keys: string[];
}

function held(entry: Satellite): Held {
  const sets = setsOf(entry.orbit);
  const keys = sets.map((set) =>
    satelliteKey({ ...set, name: set.name ?? (sets.length > 1 ? undefined : entry.name) }),
  );
  return { entry, sets, keys };
}

const newestMs = ({ sets }: Held): number => maxOf(sets, ({ epochMs }) => epochMs);

/** A satellite is known by its catalogue number, and a constellation by its id or name. Each keeps its other fields. */
export function mergeSatellites(study: Pick<Study, 'satellites'>, imported: Imported<Value>): SatelliteMerge {
  const own = (study.satellites ?? []).map(held);
  const alone = groupBy(
    own.filter(({ sets }) => sets.length === 1),
    ({ keys }) => keys[0],
  );
  const added: Held[] = [];
  const changed = new Map<Satellite, Satellite>();
  const notes: Note[] = [];
  const older: Held[] = [];
  let unchanged = 0;
  for (const next of (imported.satellites ?? []).map(held)) {
    const { id, orbit, type } = next.entry;
    const matches =
      next.sets.length > 1 || imported.options?.constellation
        ? own.filter(({ entry, sets }) => sets.length > 0 && (entry.id === id || entry.name === id))
        : (alone.get(next.keys[0]) ?? []);
    if (matches.length === 0) added.push(next);
    for (const match of matches) {
      const { entry } = match;
      const isOlder = newestMs(next) < newestMs(match) - SAME_EPOCH_MS;
      // Entries that share a satellite are its several payloads, and one type cannot be meant for them all.
      const isRetyped = type !== undefined && matches.length === 1 && type !== entry.type;
      const after = { ...entry, ...(!isOlder && { orbit }), ...(isRetyped && { type }) };
      if (isOlder) older.push(match);
      if (isRetyped) notes.push(on([match], note('caution', 'elements.retyped', { type: typeEntry(type) }), 'type'));
      if (same(after, entry)) unchanged++;
      else changed.set(entry, after);
      const staying = new Set(next.keys);
      const count = isOlder || match.sets.length === 1 ? 0 : match.keys.filter((key) => !staying.has(key)).length;
      if (count > 0) notes.push(on([match], note('caution', 'elements.members-dropped', { count })));
    }
  }
  const [count, limit] = [own.length + added.length, LIMITS.satellites];
  if (count > limit) throw new InputError(about(imported.fileName, say('elements.study-full', { count, limit })));

  const incoming = new Set(added.flatMap(({ keys }) => keys));
  const twice = own.filter(({ keys }) => keys.some((key) => incoming.has(key)));
  if (older.length > 0) notes.push(on(older, note('caution', 'elements.study-newer')));
  if (twice.length > 0) notes.push(on(twice, note('caution', 'elements.twice')));
  return {
    kept: own.map(({ entry }) => changed.get(entry) ?? entry),
    added: added.map(({ entry }) => entry),
    summary: say('elements.merged', { added: added.length, updated: changed.size, unchanged }),
    notes: mergedNotes(notes),
  };
}

function on(entries: Held[], noted: Note, field = 'orbit'): Note {
  return concerning(noted, ...entries.map(({ entry }) => onEntry(entry.id, field)));
}
