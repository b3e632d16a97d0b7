import { InputError } from '../common/errors.ts';
import { atOnce, type Steps } from '../common/steps.ts';
import { ENGLISH } from '../messages/languages.ts';
import { type Note, note } from '../messages/notes.ts';
import { fieldPath, joined, say, type Value } from '../messages/values.ts';
import { CATALOGUE } from '../radio/catalogue/index.ts';
import { type CheckedDraft, checkDraft, respellOutline } from './checks/draft.ts';
import { type Fault, MOST_FAULTS } from './checks/faults.ts';
import { referenceFaults, sizeFaults, typeFaults } from './checks/references.ts';
import { sharingFaults } from './checks/sharing.ts';
import { type Path, respell } from './checks/spellings.ts';
import { sweepFaults } from './checks/sweeps.ts';
import { listOf, spaceOf } from './entries.ts';
import { STUDY_VERSION, type Study, studySchema } from './schema/study.ts';
import type { Track } from './schema/track.ts';
import { decodeText } from './text/decode.ts';
import { isObject, type JsonObject, parseJson } from './text/json.ts';
import { nearestTo, quote } from './text/spelling.ts';
import { dateOrderOf, isIsoTime, isoTime, parseTime } from './text/times.ts';

const FAULTS_SHOWN = 5;
/** Stands for the name of the file, where a study came from none. */
const UNNAMED = say('study.unnamed-file');

/** Studies from files whose code page had to be assumed. */
const notUnicode = new WeakSet<Study>();

/** A study file in any encoding, fit to run. */
export function readStudy(bytes: Uint8Array, fileName: string): Study {
  return readFile(bytes, fileName, parseStudy);
}

/** A study file that may have been saved in mid-edit. */
export function readDraft(bytes: Uint8Array, fileName: string): Study {
  return readFile(bytes, fileName, parseDraft);
}

/** A study that is fit to run. With `analysisId`, faults that lie only in other analyses are let pass. */
export function parseStudy(value: unknown, where: Value = UNNAMED, analysisId?: string): Study {
  return fitToRun(parseDraft(value, where), analysisId, where);
}

/** The same for a draft that has been parsed. */
export function fitToRun(study: Study, analysisId?: string, where: Value = UNNAMED): Study {
  const matters = ({ path }: Fault): boolean =>
    analysisId === undefined || path[0] !== 'analyses' || study.analyses[Number(path[1])].id === analysisId;
  refuse(studyFaults(study).filter(matters), where);
  return study;
}

/** A study in mid-edit: each field is sound, but it may have `studyFaults`, such as an analysis of a deleted station. */
export function parseDraft(value: unknown, where: Value = UNNAMED): Study {
  return parseEdited(value, undefined, where);
}

/** The same, without checking again the entries that it shares with the study `before` its edit. */
export function parseEdited(value: unknown, before: Study | undefined, where: Value = UNNAMED): Study {
  return atOnce(parsing(value, before, where));
}

/** The same, an entry at a time. */
export function* parsing(value: unknown, before?: Study, where: Value = UNNAMED): Steps<Study> {
  const outline = respellOutline(value);
  if (!isObject(outline) || outline.format !== 'rlos-study') {
    throw new InputError(say('study.not-a-study', { file: where }), ['format']);
  }
  if (Number(outline.version) > STUDY_VERSION) {
    const cause = say('fault.later-version', { version: Number(outline.version), latest: STUDY_VERSION });
    refuse([{ path: ['version'], cause }], where);
  }
  const { study, fresh, faults } = yield* checkDraft(outline, before);
  if (faults.length > 0) refuse([...sizeFaults(study.analyses), ...faults], where);
  respellCodes(study, fresh);
  refuse(
    fresh.flatMap(([list, index]) => (list === 'tracks' ? respellTimes(study.tracks[index], index) : [])),
    where,
  );
  return study;
}

/** What keeps a draft from running: ids used twice, ids that name nothing, and maps too fine for their radius. */
export function studyFaults(study: Study): Fault[] {
  return [
    ...sizeFaults(study.analyses),
    ...referenceFaults(study),
    ...typeFaults(study),
    ...sharingFaults(study),
    ...sweepFaults(study),
  ];
}

/** The fields that this release does not know, which are kept and have no effect, and any doubt about the encoding. */
export function studyNotes(study: Study): Note[] {
  const unknown = new Map<string, { first: Path; nearest?: string; others: number }>();
  respell(study, studySchema, (path, known) => {
    const name = String(path.at(-1));
    if (name === '$schema') return;
    const kind = path.filter((step) => typeof step === 'string').join('.');
    const seen = unknown.get(kind);
    if (seen) seen.others++;
    else unknown.set(kind, { first: path, nearest: nearestTo(name, known), others: 0 });
  });
  const notes = [...unknown.values()].map(({ first, nearest, others }) =>
    nearest === undefined
      ? note('caution', 'study.unknown-field', { field: fieldPath(first), others })
      : note('caution', 'study.misspelt-field', { field: fieldPath(first), others, nearest }),
  );
  if (notUnicode.has(study)) notes.push(note('caution', 'study.not-unicode'));
  return notes;
}

/** The study's notes in English. */
export function studyWarnings(study: Study): string[] {
  return studyNotes(study).map((one) => ENGLISH.text(one));
}

function readFile(bytes: Uint8Array, fileName: string, parse: (value: unknown, where: string) => Study): Study {
  const { text, guessed } = decodeText(bytes, fileName);
  const study = parse(parseJson(text, fileName), fileName);
  if (guessed) notUnicode.add(study);
  return study;
}

/** Country codes and built-in types may be in any letter case, unless the study defines that very id. */
function respellCodes(study: Study, fresh: CheckedDraft['fresh']): void {
  const code = study.administration?.trim() ?? '';
  if (/^[a-z]{3}$/i.test(code) && !study.borders?.some(({ id }) => id === code))
    study.administration = code.toUpperCase();
  const ownTypes = new Set(study.types?.map(({ id }) => id));
  const terminals = fresh.flatMap(([list, index]): JsonObject[] => {
    const entry = listOf(study, list)[index];
    return list === 'analyses'
      ? Object.values(entry).flat().filter(isObject)
      : spaceOf(list) === 'terminals'
        ? [entry]
        : [];
  });
  for (const entry of terminals) {
    if (typeof entry.type !== 'string' || ownTypes.has(entry.type)) continue;
    const type = entry.type.trim().toLowerCase();
    if (CATALOGUE.has(type)) entry.type = type;
  }
}

/** Puts the times of a track into ISO 8601, and gives those that cannot be read. */
function respellTimes(track: Track, index: number): Fault[] {
  const faults: Fault[] = [];
  const order = dateOrderOf(track.times ?? []);
  const iso = (text: string, ...field: (string | number)[]): string => {
    if (isIsoTime(text) || faults.length >= MOST_FAULTS) return text;
    const timeMs = parseTime(text, order === 'unknown' ? undefined : order);
    if (!Number.isNaN(timeMs)) return isoTime(timeMs);
    faults.push({ path: ['tracks', index, ...field], cause: say('fault.ambiguous-time', { text: quote(text) }) });
    return text;
  };
  if (track.startTime !== undefined) track.startTime = iso(track.startTime, 'startTime');
  if (track.times) track.times = track.times.map((time, i) => iso(time, 'times', i));
  return faults;
}

function refuse(faults: Fault[], file: Value): void {
  if (faults.length === 0) return;
  const lines = faults
    .slice(0, FAULTS_SHOWN)
    .map(({ path, cause }) => say('study.fault', { file, field: fieldPath(path), cause }));
  if (faults.length >= MOST_FAULTS) lines.push(say('study.many-faults', { count: MOST_FAULTS }));
  else if (faults.length > FAULTS_SHOWN) lines.push(say('study.more-faults', { count: faults.length - FAULTS_SHOWN }));
  throw new InputError(lines.length > 1 ? joined(lines, '\n') : lines[0], faults[0].path);
}
