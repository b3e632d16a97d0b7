/** The sealed file that is open. It stands beside the open study, and never changes it. */
import { batch, computed, signal } from '@preact/signals';
import { say, type Value } from '../../messages/values.ts';
import { withLeftOut } from '../../study/agreement/quoted.ts';
import type { OpenedSeal, SealedUpload } from '../../study/api.ts';
import { namesIn } from '../../study/names.ts';
import type { SealDifference, Verification } from '../../study/results/agreement.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { call } from '../api.ts';
import { featureBounds } from '../map/extent.ts';
import { showHistory } from '../state/history.ts';
import { study } from '../state/study.ts';
import { Task } from '../state/task.ts';
import { tool } from '../state/tools.ts';
import { drawerTab, hiddenAnalyses, lookAt, panelOpen, sealedShown, select } from '../state/view.ts';
import { wording } from '../words.ts';

export interface OpenFile extends OpenedSeal {
  upload: SealedUpload;
  /** What the map draws of it. */
  features: ResultFeature[];
}

export const sealedFile = signal<File | undefined>(undefined);
export const opening = new Task<OpenFile>();
export const opened = computed(() => opening.state.value.reply);
export const verifying = new Task<Verification>();
export const comparing = new Task<SealDifference & { other: Value }>();
/** The open study, while the comparison is with it. */
let compared: Study | undefined;

/** Words about other studies than the open one, whose entries may have the same ids. */
export function wordsAbout(...studies: (Study | undefined)[]): (value: Value) => string {
  const page = wording.value;
  const own = page.with({
    names: (reference) =>
      'path' in reference || 'option' in reference
        ? page.reader.names?.(reference)
        : studies.map((one) => one && namesIn(one)(reference)).find((name) => name !== undefined),
  });
  return (value) => own.text(value);
}

async function uploadOf(file: File): Promise<SealedUpload> {
  const url = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  return { name: file.name, base64: url.slice(url.indexOf(',') + 1) };
}

/** A border may be a whole country's, so it is left out. */
export function frameSealed(features = opened.peek()?.features ?? []): void {
  const framed = features.filter(({ properties }) => properties.layer !== 'border');
  if (sealedShown.peek()) lookAt.value = { bounds: featureBounds(framed) };
}

/** Gives it the panel and the map. */
export function showSealed(): void {
  batch(() => {
    select(undefined);
    showHistory(false);
    tool.value = undefined;
    drawerTab.value = undefined;
    panelOpen.value = true;
    sealedShown.value = true;
    frameSealed();
  });
}

/** `next` is another sealed file to compare it with. */
export async function openSealed(file: File, next?: File): Promise<void> {
  const reading = batch(() => {
    sealedFile.value = file;
    verifying.clear();
    comparing.clear();
    const task = opening.run(async (signal) => {
      const upload = await uploadOf(file);
      const [reply, { agreedFeatures }] = await Promise.all([
        call<OpenedSeal>('/agreement/open', { body: { sealed: upload, asData: true }, signal }),
        import('./agreed.ts'),
      ]);
      return { ...reply, upload, features: agreedFeatures(reply) };
    });
    showSealed();
    return task;
  });
  const read = await reading;
  if (read) frameSealed();
  if (read && next) await compare(read, next);
}

export function closeSealed(): void {
  batch(() => {
    for (const task of [opening, verifying, comparing]) task.clear();
    sealedFile.value = undefined;
    sealedShown.value = false;
  });
}

export async function verify({ upload }: OpenFile): Promise<void> {
  await verifying.run((signal) => call('/agreement/verify', { body: { sealed: upload, asData: true }, signal }));
}

/** With another sealed file, or else with the open study as it would be sealed now. */
export async function compare({ upload, seal }: OpenFile, file?: File): Promise<void> {
  compared = file ? undefined : study.peek();
  const agreements = study.peek().analyses.filter(({ kind }) => kind === 'agreement');
  const id = agreements.length === 1 ? agreements[0].id : seal.analysis;
  await comparing.run(async (signal) => {
    const next = file
      ? { next: await uploadOf(file) }
      : { study: withLeftOut(study.peek(), id, hiddenAnalyses.peek()) };
    const found = await call<SealDifference>('/agreement/diff', {
      body: { sealed: upload, ...next, asData: true },
      signal,
    });
    return { ...found, other: file?.name ?? say('sealed.open-study') };
  });
}

/** A comparison with a study that has since been edited is no answer. */
export function dropOldComparison(now: Study): void {
  if (!compared || compared === now) return;
  compared = undefined;
  comparing.clear();
}
