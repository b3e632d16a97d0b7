import type { VNode } from 'preact';
import { LANGUAGE_NAMES, LANGUAGES } from '../../messages/languages.ts';
import type { ExportFormat } from '../../study/api.ts';
import { exportAnalysis } from '../download.ts';
import { t, wording } from '../words.ts';
import { Fold } from './blocks.tsx';
import { MenuItem } from './menu.tsx';

/** The report in the page's language, with another beside it. */
export function BilingualReport({ analysis, format = 'html' }: { analysis: string; format?: ExportFormat }): VNode {
  const { language } = wording.value;
  return (
    <Fold title={t(format === 'docx' ? 'export-menu.bilingual-word' : 'export-menu.bilingual')} minor>
      {LANGUAGES.filter((other) => other !== language).map((other) => (
        <MenuItem
          key={other}
          label={`${LANGUAGE_NAMES[language]} + ${LANGUAGE_NAMES[other]}`}
          onClick={() => exportAnalysis(format, analysis, other)}
        />
      ))}
    </Fold>
  );
}
