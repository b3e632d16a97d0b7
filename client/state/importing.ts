/** A dropped file, from its preview until it is added. */

import { batch, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { isElevationFile } from '../../formats/import/elevation.ts';
import { mergeInto } from '../../formats/import/merge.ts';
import { importSummary } from '../../formats/import/preview.ts';
import type { ImportData, ImportOptions } from '../../formats/import/types.ts';
import { say, type Value } from '../../messages/values.ts';
import type { AddTerrainReply } from '../../study/api.ts';
import { decodeText } from '../../study/text/decode.ts';
import { call } from '../api.ts';
import { studyBounds } from '../map/extent.ts';
import { announceEdit } from './announce.ts';
import { attempt, notify } from './notices.ts';
import { rerun, terrainChanges } from './runs.ts';
import { uploadStudy } from './studies.ts';
import { edit, study } from './study.ts';
import { lookAt, panelOpen, select } from './view.ts';

const HEAD_BYTES = 4096;

export interface Importing {
  file: File;
  options: ImportOptions;
  reading: boolean;
  error?: Value;
}

export const importing = signal<Importing | undefined>(undefined);
/** The last reading that worked. It stays through a refusal, so that the choice at fault can be changed. */
export const imported = signal<ImportData | undefined>(undefined);

let waiting: File[] = [];

export async function readAgain(file: File, options: ImportOptions): Promise<void> {
  const current = { file, options, reading: true };
  importing.value = current;
  try {
    const query = { name: file.name, options: JSON.stringify(options), asData: 'true' };
    const reply = await call<ImportData>('/import', { query, body: file });
    if (importing.peek() !== current) return;
    batch(() => {
      importing.value = { ...current, reading: false };
      imported.value = reply;
      lookAt.value = { bounds: studyBounds({ ...reply, areas: [...reply.areas, ...reply.borders] }) };
    });
  } catch (error) {
    if (importing.peek() === current) importing.value = { ...current, reading: false, error: wordsOf(error) };
  }
}

export async function addTerrainFile(file: File): Promise<void> {
  notify({ text: say('import.adding-terrain', { file: file.name }) });
  const { name } = await call<AddTerrainReply>('/terrain/files', { query: { name: file.name }, body: file });
  terrainChanges.value++;
  rerun();
  notify({ text: say('import.terrain-added', { name }) });
}

function isStudyFile(head: Uint8Array, name: string): boolean {
  try {
    return /"format"\s*:\s*"rlos-study"/i.test(decodeText(head, name).text);
  } catch {
    return false;
  }
}

/** Takes files one at a time, each by what it holds: a study, terrain, or entries for the study. */
export async function takeFiles(files: File[], options: ImportOptions = {}): Promise<void> {
  const [file, ...rest] = files;
  waiting = rest;
  batch(() => {
    importing.value = undefined;
    imported.value = undefined;
  });
  if (!file) return;
  await attempt(async () => {
    const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
    if (isStudyFile(head, file.name)) return uploadStudy(file);
    if (isElevationFile(head, file.name, file.size)) return addTerrainFile(file);
    panelOpen.value = true;
    return readAgain(file, options);
  });
  if (!importing.peek() && waiting === rest) await takeFiles(rest);
}

export const closeImport = (): Promise<void> => takeFiles(waiting);

export function addImported(reading: ImportData): Promise<void> {
  return attempt(async () => {
    edit((before) => mergeInto(before, reading));
    const list = (['tracks', 'areas', 'patterns', 'stations'] as const).find((name) => reading[name].length === 1);
    const id = list && study.peek()[list]?.at(-1)?.id;
    select(list && id ? { list, id } : undefined);
    announceEdit(say('import.added', { summary: importSummary(reading) }));
    await closeImport();
  });
}
