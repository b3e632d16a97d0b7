import { InputError } from '../common/errors.ts';
import { CATALOGUE } from '../radio/catalogue/index.ts';
import { type Fault, faultsOf, PLAIN_WORDS, pathText } from './checks/faults.ts';
import { referenceFaults, sizeFaults, typeFaults } from './checks/references.ts';
import { respell } from './checks/spellings.ts';
import { STUDY_VERSION, type Study, studySchema } from './schema/study.ts';
import { decodeText } from './text/decode.ts';
import { isObject, parseJson } from './text/json.ts';
import { counted, didYouMean, quote } from './text/spelling.ts';
import { dateOrderOf, isIsoTime, isoTime, parseTime } from './text/times.ts';

const FAULTS_SHOWN = 5;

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
export function parseStudy(value: unknown, where = 'study', analysisId?: string): Study {
  const study = parseDraft(value, where);
  const matters = ({ path }: Fault): boolean =>
    analysisId === undefined || path[0] !== 'analyses' || study.analyses[Number(path[1])].id === analysisId;
  refuse(studyFaults(study).filter(matters), where);
  return study;
}

/** A study in mid-edit: each field is sound, but it may have `studyFaults`, such as an analysis of a deleted station. */
export function parseDraft(value: unknown, where = 'study'): Study {
  const spelt = respell(value, studySchema);
  if (!isObject(spelt) || spelt.format !== 'rlos-study') {
    const cause = 'this is not an rlos study, which has "format": "rlos-study". Other files can be imported into one.';
    throw new InputError(`${where}: ${cause}`, ['format']);
  }
  if (Number(spelt.version) > STUDY_VERSION) {
    const cause = `the study is in format version ${spelt.version}, and this rlos reads up to version ${STUDY_VERSION}. Update rlos.`;
    refuse([{ path: ['version'], cause }], where);
  }
  const parsed = studySchema.safeParse(spelt, PLAIN_WORDS);
  if (!parsed.success) refuse([...sizeFaults(spelt.analyses), ...faultsOf(parsed.error)], where);
  const study = parsed.data as Study;
  respellCodes(study);
  refuse(respellTimes(study), where);
  return study;
}

/** What keeps a draft from running: ids used twice, ids that name nothing, and maps too fine for their radius. */
export function studyFaults(study: Study): Fault[] {
  return [...sizeFaults(study.analyses), ...referenceFaults(study), ...typeFaults(study)];
}

/** The fields that this release does not know, which are kept and have no effect, and any doubt about the encoding. */
export function studyWarnings(study: Study): string[] {
  const unknown = new Map<string, { first: string; advice: string; others: number }>();
  respell(study, studySchema, (path, known) => {
    const name = String(path.at(-1));
    if (name === '$schema') return;
    const kind = path.filter((step) => typeof step === 'string').join('.');
    const seen = unknown.get(kind);
    if (seen) seen.others++;
    else unknown.set(kind, { first: pathText(path), advice: didYouMean(name, known), others: 0 });
  });
  const warnings = [...unknown.values()].map(({ first, advice, others }) => {
    const also = others > 0 ? ` (and in ${counted(others, 'other entry', 'other entries')})` : '';
    return `${first}${also} is not a known field, and has no effect.${advice}`;
  });
  if (notUnicode.has(study))
    warnings.push('The file is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.');
  return warnings;
}

function readFile(bytes: Uint8Array, fileName: string, parse: (value: unknown, where: string) => Study): Study {
  const { text, guessed } = decodeText(bytes, fileName);
  const study = parse(parseJson(text, fileName), fileName);
  if (guessed) notUnicode.add(study);
  return study;
}

/** Country codes and built-in types may be in any letter case, unless the study defines that very id. */
function respellCodes(study: Study): void {
  const code = study.administration?.trim() ?? '';
  if (/^[a-z]{3}$/i.test(code) && !study.borders?.some(({ id }) => id === code))
    study.administration = code.toUpperCase();
  const ownTypes = new Set(study.types?.map(({ id }) => id));
  const others = study.analyses.flatMap((analysis) => Object.values(analysis).filter(isObject));
  for (const entry of [...study.stations, ...study.areas, ...study.tracks, ...others]) {
    if (typeof entry.type !== 'string' || ownTypes.has(entry.type)) continue;
    const type = entry.type.trim().toLowerCase();
    if (CATALOGUE.has(type)) entry.type = type;
  }
}

/** Puts the times of tracks into ISO 8601, and gives those that cannot be read. */
function respellTimes(study: Study): Fault[] {
  const faults: Fault[] = [];
  for (const [t, track] of study.tracks.entries()) {
    const order = dateOrderOf(track.times ?? []);
    const iso = (text: string, ...field: (string | number)[]): string => {
      if (isIsoTime(text)) return text;
      const timeMs = parseTime(text, order === 'unknown' ? undefined : order);
      if (!Number.isNaN(timeMs)) return isoTime(timeMs);
      const cause = `${quote(text)} is not a time with only one reading. Write it as 2024-05-31T14:30:00Z.`;
      faults.push({ path: ['tracks', t, ...field], cause });
      return text;
    };
    if (track.startTime !== undefined) track.startTime = iso(track.startTime, 'startTime');
    if (track.times) track.times = track.times.map((time, i) => iso(time, 'times', i));
  }
  return faults;
}

function refuse(faults: Fault[], where: string): void {
  if (faults.length === 0) return;
  const lines = faults.slice(0, FAULTS_SHOWN).map(({ path, cause }) => `${where}, ${pathText(path)}: ${cause}`);
  if (faults.length > FAULTS_SHOWN) lines.push(`And ${counted(faults.length - FAULTS_SHOWN, 'more fault')}.`);
  throw new InputError(lines.join('\n'), faults[0].path);
}
