import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { allOf, joined, moment, say, type Value } from '../../messages/values.ts';
import type { Version } from '../../study/api.ts';
import { quote, suggestion } from '../../study/text/spelling.ts';
import { Refusal } from '../refusal.ts';
import { defaultDataDir, StudyFolder } from '../store/folder.ts';
import { History } from '../store/history.ts';
import { bytesOf, piecesOf } from '../store/pieces.ts';
import { changesSince, LATEST, nameVersion, readVersion, restoreVersion, versionsOf } from '../store/versions.ts';
import { note, print, printJson, wording, write } from './terminal.ts';

export interface HistoryFlags {
  data?: string;
  json?: boolean;
  at?: string;
}

type Step = (folder: StudyFolder, id: string) => Promise<void>;

const INDENT = '    ';

function dataFolder({ data }: HistoryFlags): StudyFolder {
  return new StudyFolder(data ?? (process.env.RLOS_DATA || defaultDataDir()));
}

/** By the path of its file, its id or its name. It may be a deleted one. */
async function locate(wanted: string, flags: HistoryFlags): Promise<[StudyFolder, string]> {
  if (wanted.endsWith('.json') && existsSync(wanted)) {
    if (!History.isKeptFor(wanted)) throw new InputError(say('history.none-kept', { file: wanted }));
    return [new StudyFolder(`${dirname(wanted)}/..`), basename(wanted, '.json')];
  }
  const folder = dataFolder(flags);
  const [studies, deleted] = [await folder.list('studies'), await folder.list('deleted')];
  if ([...studies, ...deleted].some(({ id }) => id === wanted)) return [folder, wanted];
  const [live, gone] = [studies, deleted].map((list) => list.filter(({ name }) => name === wanted).map(({ id }) => id));
  const named = live.length > 0 ? live : gone;
  if (named.length === 1) return [folder, named[0]];
  if (named.length > 1)
    throw new InputError(say('history.several-studies', { name: quote(wanted), ids: allOf(named) }));
  const advice =
    suggestion(
      wanted,
      studies.flatMap(({ id, name }) => [name, id]),
    ) || say('history.see-list');
  throw new InputError(say('history.no-study', { study: quote(wanted), folder: folder.root, advice }));
}

async function withStudy(wanted: string, flags: HistoryFlags, step: Step): Promise<void> {
  await step(...(await locate(wanted, flags))).catch((error) => {
    throw error instanceof Refusal && [404, 410].includes(error.status) ? new InputError(error.words) : error;
  });
}

function titleOf({ id, time, name }: Version): Value {
  return joined([id, moment(time), name === undefined ? '' : say('page.quoted', { label: name })], '  ');
}

async function printChanges(changes: Value[], more: number, indent = ''): Promise<void> {
  for (const change of more > 0 ? [...changes, say('page.and-more', { count: more })] : changes)
    await print(indent + wording().text(change));
}

export async function listHistory(wanted: string | undefined, flags: HistoryFlags): Promise<void> {
  if (wanted === undefined) {
    const folder = dataFolder(flags);
    const studies = await folder.list('studies');
    if (studies.length === 0) note(say('history.no-studies', { folder: folder.root }));
    for (const { problemWords, ...entry } of studies) {
      const line = joined([entry.id, moment(entry.modified), problemWords ?? entry.name], '  ');
      await (flags.json ? printJson(entry) : print(line));
    }
    return;
  }
  await withStudy(wanted, flags, async (folder, id) => {
    for (const version of await versionsOf(folder, id)) {
      if (flags.json) await printJson({ ...version, summary: version.summary.map((words) => wording().text(words)) });
      else {
        await print(titleOf(version));
        await printChanges(
          version.summary.length > 0 ? version.summary : [say('history.as-found')],
          version.more,
          INDENT,
        );
      }
    }
  });
}

export function nameHistory(wanted: string, name: string, flags: HistoryFlags): Promise<void> {
  return withStudy(wanted, flags, async (folder, id) =>
    print(titleOf(await nameVersion(folder, id, flags.at ?? LATEST, name))),
  );
}

export function showChanges(wanted: string, from: string, to: string | undefined, flags: HistoryFlags): Promise<void> {
  return withStudy(wanted, flags, async (folder, id) => {
    const { changes } = await changesSince(folder, id, from, to ?? LATEST, Number.POSITIVE_INFINITY);
    if (changes.length === 0) note(say('history.no-changes'));
    for (const change of changes)
      await (flags.json ? printJson({ text: wording().text(change.words), ...change }) : print(change.words));
  });
}

export function showVersion(wanted: string, version: string, flags: HistoryFlags): Promise<void> {
  return withStudy(wanted, flags, async (folder, id) => {
    const { study } = await readVersion(folder, id, version);
    for (const bytes of bytesOf(piecesOf(study))) await write(bytes);
  });
}

export function restoreHistory(wanted: string, version: string, flags: HistoryFlags): Promise<void> {
  return withStudy(wanted, flags, async (folder, id) => {
    if (!(await folder.ids('studies')).includes(id)) {
      await folder.restore(id);
      note(say('history.undeleted', { id }));
    }
    const { version: found, setAside } = await restoreVersion(folder, id, version);
    const title = found.name ?? moment(found.time);
    note(
      setAside
        ? say('history.mended', { version: title, file: setAside })
        : say('history.restored', { version: title }),
    );
  });
}
