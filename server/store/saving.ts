/** The ways in which a client and the store keep one study in step. */
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { EditStudyReply, EditStudyRequest, SavedStudy, SaveStudyReply, StudyUpdate } from '../../study/api.ts';
import { sharing } from '../../study/edits/difference.ts';
import { patchBetween, patched } from '../../study/edits/patch.ts';
import { parseDraft, parseEdited } from '../../study/read.ts';
import type { Study } from '../../study/schema/study.ts';
import { Refusal } from '../refusal.ts';
import { present, type StudyFolder } from './folder.ts';
import { notesOn } from './notes.ts';
import { bytesOf, digestOf, piecesOf } from './pieces.ts';
import type { Change, StudyFile } from './study-file.ts';

const changedElsewhere = (): Refusal => new Refusal(409, say('study.changed-elsewhere'));

/** A file that can no longer be read is not at any revision that a client has. */
async function fileToSave(folder: StudyFolder, id: string): Promise<StudyFile> {
  const file = await folder.file(id);
  await file.current().catch((error) => Promise.reject(error instanceof InputError ? changedElsewhere() : error));
  return file;
}

export async function studyAt(folder: StudyFolder, id: string, revision?: string): Promise<Study> {
  if (revision === undefined) return (await folder.current(id)).study;
  const file = await folder.file(id);
  const current = await file.current().catch(() => undefined);
  const study = current?.revision === revision ? current.study : await file.at(revision);
  if (!study) throw new Refusal(410, say('history.revision-gone', { revision }));
  return study;
}

/** The study that a request names. */
export async function savedStudy(folder: StudyFolder, { id, revision, patch = [] }: SavedStudy): Promise<Study> {
  const study = await studyAt(folder, id, revision);
  return patch.length > 0 ? parseEdited(patched(study, patch), study) : study;
}

export async function saveWhole(
  folder: StudyFolder,
  id: string,
  revision: string,
  value: unknown,
): Promise<SaveStudyReply> {
  const parsed = parseDraft(value);
  const saved = await (await fileToSave(folder, id)).change((current) => {
    const { revision: now, study: before } = present(current, id);
    const study = sharing(parsed, before);
    // The same save may come twice, when its first reply was lost.
    if (now !== revision && now !== digestOf(bytesOf(piecesOf(study)))) throw changedElsewhere();
    return study;
  });
  const state = present(saved, id);
  return { revision: state.revision, ...notesOn(state.study) };
}

export async function savePatch(folder: StudyFolder, id: string, request: EditStudyRequest): Promise<EditStudyReply> {
  const { revision, patch } = request;
  // With another edit, the same id is another save.
  const saveId = request.saveId && digestOf([JSON.stringify([request.saveId, revision, patch])]);
  const file = await fileToSave(folder, id);
  let made: { before: Study; asked: Study } | undefined;
  const change: Change = (current, marks) => {
    const now = present(current, id);
    if (now.revision !== revision || marks.some((mark) => saveId && mark.saveId === saveId)) throw changedElsewhere();
    made = { before: now.study, asked: patched(now.study, patch) };
    return parseEdited(made.asked, now.study);
  };
  // A refusal must mean that the save was never made, so one that is sent again is known even on a disk that is full.
  const saved = await file.change(change, saveId).catch(async (error) => {
    const earlier = saveId && (await file.revisionMadeBy(saveId));
    if (!earlier) throw error;
    const before = await studyAt(folder, id, revision);
    made = { before, asked: patched(before, patch) };
    return { revision: earlier, study: await studyAt(folder, id, earlier) };
  });
  const [{ before, asked }, state] = [present(made, id), present(saved, id)];
  return { revision: state.revision, corrections: patchBetween(asked, state.study), ...notesOn(state.study, before) };
}

/** How to get from one revision to another, by default the newest. */
export async function updateOf(folder: StudyFolder, id: string, from: string, to?: string): Promise<StudyUpdate> {
  const { revision, study } =
    to === undefined ? await folder.current(id) : { revision: to, study: await studyAt(folder, id, to) };
  const before = from === revision ? study : await studyAt(folder, id, from);
  return { revision, patch: patchBetween(before, study), ...notesOn(study, before) };
}
