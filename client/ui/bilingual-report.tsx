import type { VNode } from 'preact';
import { LANGUAGE_NAMES, LANGUAGES } from '../../messages/languages.ts';
import { exportAnalysis } from '../download.ts';
import { t, wording } from '../words.ts';
import { Fold } from './blocks.tsx';
import { MenuItem } from './menu.tsx';

/** The report in the page's language, with another beside it. */
export function BilingualReport({ analysis }: { analysis: string }): VNode {
  const { language } = wording.value;
  return (
    <Fold title={t('export-menu.bilingual')} minor>
      {LANGUAGES.filter((other) => other !== language).map((other) => (
        <MenuItem
          key={other}
          label={`${LANGUAGE_NAMES[language]} + ${LANGUAGE_NAMES[other]}`}
          onClick={() => exportAnalysis('html', analysis, other)}
        />
      ))}
    </Fold>
  );
}
