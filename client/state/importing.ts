/** A dropped file, from its preview until it is added to the study, or checked against a sealed file. */

import { batch, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { rememberedBand } from '../../formats/import/into-register.ts';
import { mergeInto } from '../../formats/import/merge.ts';
import { mergeSatellites } from '../../formats/import/merge-satellites.ts';
import { importSummary } from '../../formats/import/preview.ts';
import type { ImportData, ImportEvent, ImportOptions } from '../../formats/import/types.ts';
import { say, type Value } from '../../messages/values.ts';
import type { Replacement } from '../../study/registers/replace.ts';
import { replacementSummary } from '../../study/registers/words.ts';
import { decodeText } from '../../study/text/decode.ts';
import { eventsOf, Refusal, request, Unreachable } from '../api.ts';
import { studyBounds } from '../map/extent.ts';
import {
  type Destination,
  destination,
  forgetOutcome,
  likelyDestination,
  rememberChoices,
  rememberedChoices,
} from '../registers/incoming.ts';
import { isSealedFile } from '../sealed/detect.ts';
import { openSealed, showSealed } from '../sealed/file.ts';
import { plan, type Reading, takeFlights, takeStudyFile } from '../sealed/plan.ts';
import { announceEdit } from './announce.ts';
import { attempt } from './notices.ts';
import { uploadStudy } from './studies.ts';
import { edit, study } from './study.ts';
import { takeTerrain } from './terrain.ts';
import { lookAt, panelOpen, sealedShown, select } from './view.ts';

const HEAD_BYTES = 4096;

export interface Importing {
  file: File;
  options: ImportOptions;
  reading: boolean;
  forget: boolean;
  /** Its flights are to be checked against the sealed file. */
  asPlan: boolean;
  error?: Value;
}

export const importing = signal<Importing | undefined>(undefined);
/** The last reading that worked. It stays through a refusal, so that the choice at fault can be changed. */
export const imported = signal<ImportData | undefined>(undefined);

let waiting: File[] = [];

/** The share of the file that the server has read. */
export const importProgress = signal<number | undefined>(undefined);

let underWay: AbortController | undefined;

async function read(file: File, options: ImportOptions, forget: boolean, signal: AbortSignal): Promise<ImportData> {
  const remembered = forget ? [] : rememberedChoices(study.peek(), destination.peek()?.register);
  const query = {
    ...{ name: file.name, options: JSON.stringify(options), remembered: JSON.stringify(remembered) },
    ...{ asData: 'true', countries: 'true', progress: 'true' },
  };
  for await (const event of eventsOf<ImportEvent>(await request('/import', { query, body: file, signal }))) {
    if (event.type === 'imported') return event.imported;
    if (event.type === 'error') throw new Refusal(400, event);
    importProgress.value = event.share;
  }
  throw new Unreachable();
}

/** With `forget`, the choices made for earlier files like it are passed over. */
export async function readAgain(
  file: File,
  options: ImportOptions,
  forget = importing.peek()?.forget ?? false,
): Promise<void> {
  const current = { file, options, forget, reading: true, asPlan: sealedShown.peek() };
  underWay?.abort();
  underWay = new AbortController();
  importing.value = current;
  importProgress.value = undefined;
  try {
    // A plan may be checked without a preview, so nothing is taken for granted of it.
    const reply = await read(file, options, forget || current.asPlan, underWay.signal);
    if (importing.peek() !== current) return;
    batch(() => {
      importing.value = { ...current, reading: false };
      imported.value = reply;
      const areas = [...reply.areas, ...reply.borders, ...(reply.deployments ?? [])];
      if (!reply.satellites) lookAt.value = { bounds: studyBounds({ ...reply, areas }) };
    });
    const isSettled = destination.peek() || current.asPlan || reply.questions.length > 0;
    if (!isSettled) await sendTo(likelyDestination(study.peek(), reply));
  } catch (error) {
    if (importing.peek() === current) importing.value = { ...current, reading: false, error: wordsOf(error) };
  }
}

/** A register's next file is cut to the same band as its last, unless another was given. */
export async function sendTo(to: Destination): Promise<void> {
  const [state, before] = [importing.peek(), destination.peek()];
  destination.value = to;
  const band = to.register === before?.register ? undefined : rememberedBand(study.peek(), to.register);
  if (state && band !== undefined && state.options.band === undefined)
    await readAgain(state.file, { ...state.options, band });
}

export function replaceWith(file: File, register: string): Promise<void> {
  waiting = [];
  closePreview();
  destination.value = { register };
  return readAgain(file, { band: rememberedBand(study.peek(), register) });
}

function isStudyFile(head: Uint8Array, name: string): boolean {
  try {
    return /"format"\s*:\s*"rlos-study"/i.test(decodeText(head, name).text);
  } catch {
    return false;
  }
}

function closePreview(): void {
  underWay?.abort();
  forgetOutcome();
  batch(() => {
    destination.value = undefined;
    importing.value = undefined;
    imported.value = undefined;
  });
}

/** A flight that was read without a doubt is checked at once. Any other stays in the preview. */
async function readFlights(file: File, options: ImportOptions): Promise<void> {
  await readAgain(file, options);
  const [state, data] = [importing.peek(), imported.peek()];
  if (state?.file !== file || !state.asPlan || !data) return;
  if (data.tracks.length === 0 || data.questions.length > 0 || data.badRowCount > 0) return;
  takeFlights({ file, options, data });
  closePreview();
}

/** Takes files one at a time, each by what it holds: a study, or entries. `first` begins a new plan. */
async function takeEach(files: File[], options: ImportOptions = {}, first = false): Promise<void> {
  const [file, ...rest] = files;
  waiting = rest;
  closePreview();
  if (!file) return;
  await attempt(async () => {
    const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
    const isStudy = isStudyFile(head, file.name);
    if (first && sealedShown.peek()) plan.value = undefined;
    if (isStudy) return sealedShown.peek() ? takeStudyFile(file) : uploadStudy(file);
    panelOpen.value = true;
    return readFlights(file, options);
  });
  if (!importing.peek() && waiting === rest) await takeEach(rest);
}

/** Terrain goes first, wherever it is among them. Then a sealed file, and the others are its plan. A second one is compared. */
export async function takeFiles(files: File[], options: ImportOptions = {}): Promise<void> {
  const areSealed = await Promise.all(files.map((file) => isSealedFile(file).catch(() => false)));
  const [sealed, next] = files.filter((_, i) => areSealed[i]);
  const others = await takeTerrain(files.filter((_, i) => !areSealed[i]));
  if (sealed) await takeSealedFile(sealed, others, next);
  else if (others.length > 0) await takeEach(others, options, true);
}

export async function takeSealedFile(sealed: File, others: File[] = [], next?: File): Promise<void> {
  // A flight that was dropped just before it is still in the preview.
  const previewed = importing.peek();
  const isFlight = previewed && others.length === 0 && (previewed.reading || imported.peek()?.tracks.length);
  plan.value = undefined;
  await Promise.all([
    openSealed(sealed, next),
    isFlight ? takeEach([previewed.file], previewed.options) : takeEach(others),
  ]);
}

export const closeImport = (): Promise<void> => takeEach(waiting);

export function checkImported(reading: Reading): Promise<void> {
  showSealed();
  takeFlights(reading);
  return closeImport();
}

export function replaceImported(reading: ImportData, replacement: Replacement): Promise<void> {
  rememberChoices(reading);
  return batch(() => {
    edit(() => replacement.study);
    select({ list: 'registers', id: replacement.register.id });
    announceEdit(replacementSummary(replacement));
    return closeImport();
  });
}

export function addImported(reading: ImportData): Promise<void> {
  return attempt(async () => {
    rememberChoices(reading);
    const satellites = reading.satellites && mergeSatellites(study.peek(), reading);
    edit((before) => mergeInto(before, reading));
    const list = (['tracks', 'areas', 'patterns', 'stations'] as const).find((name) => reading[name].length === 1);
    const id = list && study.peek()[list]?.at(-1)?.id;
    select(list && id ? { list, id } : undefined);
    announceEdit(satellites?.summary ?? say('import.added', { summary: importSummary(reading) }));
    await closeImport();
  });
}
