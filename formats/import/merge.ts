import { InputError } from '../../common/errors.ts';
import { about, joined, option, type Phrase, say, sentences, type Value } from '../../messages/values.ts';
import { UniqueIds } from '../../study/edits/ids.ts';
import { listOf, SHARING_LISTS, TERMINAL_LISTS } from '../../study/entries.ts';
import { LIMITS } from '../../study/limits.ts';
import { withFields } from '../../study/registers/edits.ts';
import { registersOf } from '../../study/registers/members.ts';
import type { Station, Study } from '../../study/schema/study.ts';
import { mergeSatellites } from './merge-satellites.ts';
import type { Imported, Question } from './types.ts';

/**
 * A new study with the imported entries added. An id that is taken gets a number. Nothing is replaced but a border, and
 * the element sets of a satellite.
 */
export function mergeInto(study: Study, imported: Imported<Value>): Study {
  refuseOpenQuestions(imported);
  refuseTooMany(study.stations.length + imported.stations.length, imported.fileName);

  const { deployments = [] } = imported;
  const satellites = imported.satellites && mergeSatellites(study, imported);
  const taken = [...TERMINAL_LISTS, ...SHARING_LISTS].flatMap((list) => listOf(study, list));
  const terminals = new UniqueIds([...taken, ...registersOf(study)]);
  const entries = [
    ...imported.stations,
    ...imported.areas,
    ...imported.tracks,
    ...deployments,
    ...(satellites?.added ?? []),
  ];
  const newIds = new Map(entries.map(({ id }) => [id, terminals.take(id)]));
  const renamed = <Entry extends { id: string; servedBy?: unknown; partner?: string }>(entry: Entry): Entry => ({
    ...entry,
    id: newIds.get(entry.id) ?? entry.id,
    ...(entry.partner && { partner: newIds.get(entry.partner) ?? entry.partner }),
    ...(Array.isArray(entry.servedBy) && { servedBy: entry.servedBy.map((id) => newIds.get(id) ?? id) }),
  });
  // A second copy of a register's station is not in that register's file.
  const apart = (station: Station): Station =>
    station.register === undefined || newIds.get(station.id) === station.id
      ? station
      : withFields(station, {}, ['register', 'fileDigest']);
  const merged: Study = {
    ...study,
    stations: [...study.stations, ...imported.stations.map(apart).map(renamed)],
    areas: [...study.areas, ...imported.areas.map(renamed)],
    tracks: [...study.tracks, ...imported.tracks.map(renamed)],
  };

  if (satellites) merged.satellites = [...satellites.kept, ...satellites.added.map(renamed)];
  if (deployments.length > 0) merged.deployments = [...(study.deployments ?? []), ...deployments.map(renamed)];
  if (imported.patterns.length > 0) {
    const ids = new UniqueIds(study.patterns);
    merged.patterns = [
      ...(study.patterns ?? []),
      ...imported.patterns.map((one) => ({ ...one, id: ids.take(one.id) })),
    ];
  }
  if (imported.borders.length > 0) {
    // An administration has one territory, and its id is its code.
    const replaced = new Set(imported.borders.map(({ id }) => id));
    merged.borders = [...(study.borders ?? []).filter(({ id }) => !replaced.has(id)), ...imported.borders];
  }
  return merged;
}

export function refuseTooMany(count: number, file: string): void {
  if (count > LIMITS.stations)
    throw new InputError(say('import.too-many-stations', { file, count, limit: LIMITS.stations }));
}

/** Throws the open questions of an import, each with the flag that answers it. */
export function refuseOpenQuestions({ fileName, questions }: Imported<Value>): void {
  if (questions.length === 0) return;
  throw new InputError(
    joined(
      questions.map((question) => about(fileName, sentences(question.text, howToAnswer(question)))),
      '\n',
    ),
  );
}

function howToAnswer({ option: name, values = [] }: Question<Value>): Phrase {
  if (name === 'columns') return say('import.give-columns');
  return say('import.give-option', { option: joined([option(name), values.join('|')], ' ') });
}
