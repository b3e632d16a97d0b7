import { FileText } from 'lucide-preact';
import type { VNode } from 'preact';
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../messages/languages.ts';
import { besideLanguage, type DocumentFormat, secondLanguage } from '../download.ts';
import { Field } from '../forms/field.tsx';
import { field } from '../forms/spec.ts';
import { t, wording } from '../words.ts';
import { Button } from './buttons.tsx';

/** The page's language, alone or with another beside it. */
export function DocumentLanguages(): VNode {
  const { language } = wording.value;
  const own = LANGUAGE_NAMES[language];
  const options = LANGUAGES.map((other) => ({
    value: other,
    label: other === language ? own : `${own} + ${LANGUAGE_NAMES[other]}`,
  }));
  return (
    <Field
      spec={field('document.languages', { options, required: true, help: '' })}
      value={secondLanguage() ?? language}
      onCommit={(chosen) => {
        besideLanguage.value = chosen === language ? undefined : (chosen as Language);
        return undefined;
      }}
    />
  );
}

interface DocumentsProps {
  disabled?: boolean;
  onChoose: (format: DocumentFormat) => void;
}

/** A document to download, as HTML or Word, in one language or two. */
export function Documents({ disabled, onChoose }: DocumentsProps): VNode {
  return (
    <>
      <DocumentLanguages />
      <div class="actions">
        {(['html', 'docx'] as const).map((format) => (
          <Button key={format} icon={FileText} disabled={disabled} onClick={() => onChoose(format)}>
            {t(`document.${format}`)}
          </Button>
        ))}
      </div>
    </>
  );
}
