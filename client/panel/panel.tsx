import type { VNode } from 'preact';
import { listOf } from '../state/entries.ts';
import { importing } from '../state/importing.ts';
import { study, studyId } from '../state/study.ts';
import { panelOpen, selection } from '../state/view.ts';
import { Detail } from './detail.tsx';
import { ImportPreview } from './import.tsx';
import { Overview } from './overview.tsx';

function content(): VNode {
  if (importing.value) return <ImportPreview {...importing.value} />;
  const selected = selection.value;
  const index = selected ? listOf(study.value, selected.list).findIndex(({ id }) => id === selected.id) : -1;
  if (!selected || index < 0) return <Overview key={studyId.value} />;
  return <Detail key={`${studyId.value} ${selected.list} ${selected.id}`} selected={selected} index={index} />;
}

export function Panel(): VNode | null {
  if (!panelOpen.value) return null;
  return (
    <aside class="panel" aria-label="Study">
      {content()}
    </aside>
  );
}
