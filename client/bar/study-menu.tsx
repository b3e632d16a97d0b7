import {
  ArchiveRestore,
  BookOpen,
  Check,
  Copy,
  Download,
  FilePlus,
  FileText,
  FolderOpen,
  History,
  Pencil,
  Stamp,
  Trash2,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { downloadStudy } from '../download.ts';
import { commit } from '../forms/commit.ts';
import { NAME } from '../forms/spec.ts';
import { showHistory } from '../state/history.ts';
import { takeSealedFile } from '../state/importing.ts';
import { attempt } from '../state/notices.ts';
import {
  createStudy,
  deleteStudy,
  duplicateStudy,
  emptyStudy,
  openStudy,
  refreshStudyList,
  restoreStudy,
  studyList,
  uploadStudy,
} from '../state/studies.ts';
import { study, studyId } from '../state/study.ts';
import { formatMoment } from '../times.ts';
import { chooseFile } from '../ui/buttons.tsx';
import { Menu, MenuHeading, MenuItem } from '../ui/menu.tsx';
import { useTyping } from '../ui/use-typing.ts';
import { t, text } from '../words.ts';

function rename(typed: string): boolean {
  const name = typed.trim();
  return !name || name === study.peek().name || !commit([], NAME, name);
}

function Rename({ onDone }: { onDone: () => void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const typed = useTyping(rename);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  function finish(): void {
    typed.finish();
    onDone();
  }
  return (
    <input
      ref={input}
      type="text"
      class="rename"
      aria-label={t('studies.name')}
      maxLength={1000}
      defaultValue={study.peek().name}
      onInput={(event) => typed.set(event.currentTarget.value)}
      onBlur={finish}
      onKeyDown={({ key, isComposing }) => {
        if (isComposing) return;
        if (key === 'Escape') typed.end();
        if (key === 'Escape' || key === 'Enter') finish();
      }}
    />
  );
}

export function StudyMenu(): VNode {
  const [renaming, setRenaming] = useState(false);
  const { studies, examples, deleted } = studyList.value;
  const { name } = study.value;
  if (renaming) return <Rename onDone={() => setRenaming(false)} />;
  return (
    <Menu label={name} name={t('studies.menu', { name })} tone="quiet" onOpen={() => attempt(refreshStudyList)}>
      <MenuItem icon={FilePlus} label={t('studies.new')} onClick={() => attempt(() => createStudy(emptyStudy()))} />
      <MenuItem
        icon={FolderOpen}
        label={t('studies.open')}
        onClick={() => chooseFile((file) => attempt(() => uploadStudy(file)))}
      />
      <MenuItem icon={Stamp} label={t('sealed.open')} onClick={() => chooseFile(takeSealedFile)} />
      <MenuItem icon={Pencil} label={t('studies.rename')} onClick={() => setRenaming(true)} />
      <MenuItem icon={History} label={t('history.title')} onClick={() => showHistory(true)} />
      <MenuItem icon={Copy} label={t('studies.duplicate')} onClick={() => attempt(duplicateStudy)} />
      <MenuItem icon={Download} label={t('studies.download')} onClick={downloadStudy} />
      <MenuItem icon={Trash2} label={t('studies.delete')} onClick={() => attempt(deleteStudy)} />
      <MenuHeading>{t('studies.yours')}</MenuHeading>
      {studies.map((entry) => (
        <MenuItem
          key={entry.id}
          icon={entry.id === studyId.value ? Check : FileText}
          label={entry.name}
          help={text(entry.problemWords ?? entry.problem ?? formatMoment(entry.modified))}
          disabled={entry.problem !== undefined}
          onClick={() => entry.id !== studyId.value && attempt(() => openStudy(entry.id))}
        />
      ))}
      {examples.length > 0 && <MenuHeading>{t('studies.examples')}</MenuHeading>}
      {examples.map((example) => (
        <MenuItem
          key={example.id}
          icon={BookOpen}
          label={example.name}
          onClick={() => attempt(() => createStudy({ example: example.id }))}
        />
      ))}
      {deleted.length > 0 && <MenuHeading>{t('studies.deleted')}</MenuHeading>}
      {deleted.map((entry) => (
        <MenuItem
          key={entry.id}
          icon={ArchiveRestore}
          label={t('studies.restore-named', { name: entry.name })}
          onClick={() => attempt(() => restoreStudy(entry.id))}
        />
      ))}
    </Menu>
  );
}
