import { signal } from '@preact/signals';
import type { Language } from '../messages/languages.ts';
import { say } from '../messages/values.ts';
import type { ExportFormat } from '../study/api.ts';
import type { Study } from '../study/schema/study.ts';
import { request } from './api.ts';
import { attempt, dismiss, type Notice, notify } from './state/notices.ts';
import { nameStudy } from './state/saving.ts';
import { study } from './state/study.ts';
import { hiddenAnalyses } from './state/view.ts';
import { wording } from './words.ts';

export type DocumentFormat = Extract<ExportFormat, 'html' | 'docx'>;

/** What was last chosen to stand beside the page's language, in an annex or a notification sheet. */
export const besideLanguage = signal<Language | undefined>(undefined);

export function secondLanguage(): Language | undefined {
  return besideLanguage.value === wording.value.language ? undefined : besideLanguage.value;
}

/** The browser makes the name safe for its own file system. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Has the server write a file, in the page's language and units, and saves it. */
export async function downloadFrom(path: string, order: object, signal?: AbortSignal): Promise<Headers> {
  const { language, reader } = wording.peek();
  const response = await request(path, { body: { ...order, lang: language, units: reader.units }, signal });
  saveFile(decodeURIComponent(response.headers.get('X-File-Name') ?? 'rlos'), await response.blob());
  return response.headers;
}

const PREPARING: Notice = { text: say('export-menu.preparing'), lasting: true };
const COMPUTING: Notice = { text: say('export-menu.computing'), lasting: true };
const exportsUnderWay = new Set<{ of: Study; key: string; notice: Notice }>();

/** Without an analysis, the study's own stations, areas and tracks. A file that is on its way is not asked for twice. */
export async function exportAnalysis(format: ExportFormat, analysis?: string, secondLang?: Language): Promise<void> {
  const order = { analysis, format, secondLang, hidden: hiddenAnalyses.peek() };
  const { language, reader } = wording.peek();
  const notice = analysis === undefined ? PREPARING : COMPUTING;
  const wanted = { of: study.peek(), key: JSON.stringify([order, language, reader.units]), notice };
  notify(notice);
  if ([...exportsUnderWay].some(({ of, key }) => of === wanted.of && key === wanted.key)) return;
  exportsUnderWay.add(wanted);
  await attempt(async () => downloadFrom('/export', { saved: await nameStudy(), ...order }));
  exportsUnderWay.delete(wanted);
  if (![...exportsUnderWay].some((other) => other.notice === notice)) dismiss(notice);
}

export function saveStudyFile(saved: Study, name = saved.name): void {
  saveFile(`${name}.rlos.json`, new Blob([`${JSON.stringify(saved, null, 2)}\n`], { type: 'application/json' }));
}

export function downloadStudy(): void {
  saveStudyFile(study.peek());
}
