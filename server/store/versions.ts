/** A study's history as users see it, in the API and on the command line. */
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { StoredStudy, Version } from '../../study/api.ts';
import { withRetiredIds } from '../../study/edits/ids.ts';
import { Refusal } from '../refusal.ts';
import { present, type StudyFolder } from './folder.ts';
import type { KeptVersion } from './history.ts';
import { studyAt } from './saving.ts';

/** Stands for the newest version, wherever one is named. */
export const LATEST = 'latest';

function shown({ timeMs, revision, name, summary, more }: KeptVersion): Version {
  return { id: String(timeMs), time: new Date(timeMs).toISOString(), revision, name, summary, more };
}

/** Newest first. */
export async function versionsOf(folder: StudyFolder, id: string): Promise<Version[]> {
  return (await (await folder.file(id)).versions()).map(shown).reverse();
}

/** By its id, its name or its revision. Of several with one name, the newest. */
export async function findVersion(folder: StudyFolder, id: string, wanted: string): Promise<Version> {
  const versions = await versionsOf(folder, id);
  const found =
    versions.find((version) => version.id === wanted) ??
    (wanted === LATEST ? versions[0] : versions.find(({ name, revision }) => name === wanted || revision === wanted));
  if (!found) throw new Refusal(404, say('history.no-version', { version: wanted }));
  return found;
}

export async function nameVersion(folder: StudyFolder, id: string, wanted: string, name: string): Promise<Version> {
  const version = await findVersion(folder, id, wanted);
  const named = await (await folder.file(id)).name(Number(version.id), name.trim());
  if (!named) throw new Refusal(404, say('history.no-version', { version: wanted }));
  return shown(named);
}

/** Saves an earlier state as the newest. What it replaces stays in the history. */
export async function restoreVersion(folder: StudyFolder, id: string, wanted: string): Promise<StoredStudy> {
  const study = await studyAt(folder, id, (await findVersion(folder, id, wanted)).revision);
  const file = await folder.file(id);
  const damaged = await file.current().then(
    () => false,
    (error) => error instanceof InputError,
  );
  if (damaged) await folder.replaceDamaged(id, study);
  else await file.change((current) => withRetiredIds(study, present(current, id).study));
  return folder.read(id);
}
