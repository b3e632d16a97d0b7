import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { listOf } from '../../study/entries.ts';
import { sealedFile } from '../sealed/file.ts';
import { SealedView } from '../sealed/view.tsx';
import { earlier, historyOpen } from '../state/history.ts';
import { importing } from '../state/importing.ts';
import { soughtField } from '../state/notes.ts';
import { study, studyId } from '../state/study.ts';
import { panelOpen, sealedShown, selection } from '../state/view.ts';
import { t } from '../words.ts';
import { Detail } from './detail.tsx';
import { History } from './history.tsx';
import { ImportPreview } from './import.tsx';
import { Overview } from './overview.tsx';
import { VersionDetail } from './version.tsx';

function content(): VNode {
  if (importing.value) return <ImportPreview {...importing.value} />;
  if (sealedShown.value && sealedFile.value) return <SealedView file={sealedFile.value} />;
  const selected = selection.value;
  const index = selected ? listOf(study.value, selected.list).findIndex(({ id }) => id === selected.id) : -1;
  if (index < 0 && earlier.value) return <VersionDetail key={earlier.value.version.id} of={earlier.value} />;
  if (index < 0 && historyOpen.value) return <History />;
  if (!selected || index < 0) return <Overview key={studyId.value} />;
  return <Detail key={`${studyId.value} ${selected.list} ${selected.id}`} selected={selected} index={index} />;
}

/** The field that a note's link leads to has marked itself by now, unless no form has it. */
function focusSought(): void {
  // A table is marked along with its cell, or with a field that tells more of one of its rows.
  const sought =
    document.querySelector('.panel [data-sought]:not(.rows)') ?? document.querySelector('.panel [data-sought]');
  sought?.scrollIntoView({ block: 'center' });
  sought?.querySelector<HTMLElement>('input, select, textarea, .button')?.focus({ preventScroll: true });
  soughtField.value = undefined;
}

export function Panel(): VNode | null {
  useEffect(focusSought, [soughtField.value]);
  if (!panelOpen.value) return null;
  return (
    <aside class="panel" aria-label={t('panel.name')}>
      {content()}
    </aside>
  );
}
