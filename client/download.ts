import type { Language } from '../messages/languages.ts';
import { say } from '../messages/values.ts';
import type { ExportFormat, ExportRequest, SavedStudy } from '../study/api.ts';
import { request } from './api.ts';
import { attempt, dismiss, notify } from './state/notices.ts';
import { nameStudy } from './state/saving.ts';
import { study } from './state/study.ts';
import { wording } from './words.ts';

/** The browser makes the name safe for its own file system. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Without an analysis, the study's own stations, areas and tracks. */
export function exportAnalysis(format: ExportFormat, analysis?: string, secondLang?: Language): Promise<void> {
  const waiting = { text: say('export-menu.preparing') };
  notify(waiting);
  return attempt(async () => {
    const { language, reader } = wording.peek();
    const body: Omit<ExportRequest, 'study'> & { saved: SavedStudy } = {
      saved: await nameStudy(),
      analysis,
      format,
      lang: language,
      units: reader.units,
      secondLang,
    };
    const response = await request('/export', { body }).finally(() => dismiss(waiting));
    saveFile(decodeURIComponent(response.headers.get('X-File-Name') ?? `rlos.${format}`), await response.blob());
  });
}

export function downloadStudy(): void {
  const text = `${JSON.stringify(study.peek(), null, 2)}\n`;
  saveFile(`${study.peek().name}.rlos.json`, new Blob([text], { type: 'application/json' }));
}
