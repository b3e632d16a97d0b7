/** A terminal does not know whose it is, so its notes name only a field until they are tied to their place. */
import { type Concern, concerning, type Note, onAnalysis, onEntry } from '../../messages/notes.ts';
import type { Terminal } from '../../radio/types.ts';

/** With the field of the equipment that settles it. */
export function onField(noted: Note, field: string): Note {
  return concerning(noted, { list: 'types', field });
}

/** The same for the notes of terminals that say the same. Most of a register's are on defaults, which are long to spell out. */
export function noteKey(noted: Note): string {
  if (noted.defaults) return `${noted.code} ${noted.defaults}`;
  return JSON.stringify([noted.code, noted.values]);
}

function tied(noted: Note, to: (field: string | undefined) => Concern[]): Note {
  return { ...noted, concerns: noted.concerns?.flatMap((one) => (one.list === 'types' ? to(one.field) : one)) };
}

/** For equipment that an entry describes in one of its fields. */
export function within(noted: Note, parent: string): Note {
  return tied(noted, (field) => [{ list: 'types', field: `${parent}.${field}` }]);
}

export function ofEntry(noted: Note, id: string): Note {
  return tied(noted, (field) => [onEntry(id, field)]);
}

/** The notes of a terminal of a station, an area or a track. */
export function notesOfEntry({ notes }: Terminal, id: string): Note[] {
  return notes.map((noted) => ofEntry(noted, id));
}

/** The notes of a terminal that the analysis describes in its field `parent`. It goes by the name of its type. */
export function notesOfTrial({ notes, typeId }: Terminal, parent: string): Note[] {
  return notes.map((noted) =>
    tied(noted, (field) => [{ entry: typeId, list: 'types' }, onAnalysis(`${parent}.${field}`)]),
  );
}
