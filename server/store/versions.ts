/** A study's history as users see it, in the API and on the command line. */
import { InputError } from '../../common/errors.ts';
import { moment, say } from '../../messages/values.ts';
import type { Version } from '../../study/api.ts';
import { type Changes, changesBetween } from '../../study/edits/changes.ts';
import { withRetiredIds } from '../../study/edits/ids.ts';
import type { Study } from '../../study/schema/study.ts';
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

/** By its id, its name or its revision. Of several with one revision, the newest. */
async function findVersion(folder: StudyFolder, id: string, wanted: string): Promise<Version> {
  const versions = await versionsOf(folder, id);
  const found =
    versions.find((version) => version.id === wanted) ??
    (wanted === LATEST ? versions[0] : versions.find(({ name, revision }) => name === wanted || revision === wanted));
  if (!found) throw new Refusal(404, say('history.no-version', { version: wanted }));
  return found;
}

/** A version, and the study as it was then. */
export async function readVersion(
  folder: StudyFolder,
  id: string,
  wanted: string,
): Promise<{ version: Version; study: Study }> {
  const version = await findVersion(folder, id, wanted);
  return { version, study: await studyAt(folder, id, version.revision) };
}

/** At most `most` of the changes from one version to another. */
export async function changesSince(
  folder: StudyFolder,
  id: string,
  from: string,
  to: string,
  most: number,
): Promise<Changes> {
  const [before, after] = [await readVersion(folder, id, from), await readVersion(folder, id, to)];
  return changesBetween(before.study, after.study, most);
}

/**
 * A named version is never thinned out, and an empty name takes the name away. Only a version that is given by its id
 * or its name is renamed. A state that has a name already, and is named again, becomes a second version.
 */
export async function nameVersion(folder: StudyFolder, id: string, wanted: string, typed: string): Promise<Version> {
  const [found, name] = [await findVersion(folder, id, wanted), typed.trim()];
  if (name === LATEST || /^\d{13}$/.test(name)) throw new InputError(say('history.name-reserved', { name }), ['name']);
  const named = await (await folder.file(id)).editHistory(async (history, versions) => {
    const version = versions.find(({ timeMs }) => String(timeMs) === found.id);
    const twin = versions.find((other) => other.name === name);
    if (!version || twin === version) return version;
    if (twin) throw new InputError(say('history.name-taken', { name, time: moment(shown(twin).time) }), ['name']);
    if (name && version.name !== undefined && wanted !== found.id && wanted !== found.name) {
      let timeMs = Math.max(version.timeMs, version === versions.at(-1) ? Date.now() : 0);
      while (versions.some((other) => other.timeMs === timeMs)) timeMs++;
      return history.repeat(version, timeMs, name);
    }
    const renamed = { ...version, name: name || undefined };
    await history.rewrite(renamed);
    return renamed;
  });
  if (!named) throw new Refusal(404, say('history.no-version', { version: wanted }));
  return shown(named);
}

/** Saves an earlier state as the newest. What it replaces stays in the history, or if damaged is `setAside`, at that path. */
export async function restoreVersion(
  folder: StudyFolder,
  id: string,
  wanted: string,
): Promise<{ version: Version; setAside?: string }> {
  const { version, study } = await readVersion(folder, id, wanted);
  const file = await folder.file(id);
  const damaged = await file.current().then(
    () => false,
    (error) => error instanceof InputError,
  );
  if (damaged) return { version, setAside: await folder.replaceDamaged(id, study) };
  await file.change((current) => withRetiredIds(study, present(current, id).study));
  return { version };
}
