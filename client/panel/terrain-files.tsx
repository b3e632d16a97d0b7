import { ArrowDown, ArrowUp, Trash2, Undo2, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { wordsOf } from '../../common/errors.ts';
import { allOf, type Value } from '../../messages/values.ts';
import type { AddedTerrainFile, TerrainFiles } from '../../study/api.ts';
import { isSought } from '../state/notes.ts';
import { eraseTerrain, giveCrs, orderTerrain, restoreTerrain, unplaced, withdrawTerrain } from '../state/terrain.ts';
import { Fold, Message } from '../ui/blocks.tsx';
import { Button, IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';

const MOST_NAMES = 5;

export function FileButtons({ file, order }: { file: AddedTerrainFile; order: string[] }): VNode {
  const at = order.indexOf(file.id);
  const { name, problem } = file;
  const moveTo = (index: number): Promise<void> => orderTerrain(order.toSpliced(at, 1).toSpliced(index, 0, file.id));
  return (
    <span class="file-buttons">
      {!problem && (
        <>
          <IconButton
            icon={ArrowUp}
            label={t('terrain.move-up', { name })}
            disabled={at === 0}
            onClick={() => moveTo(at - 1)}
          />
          <IconButton
            icon={ArrowDown}
            label={t('terrain.move-down', { name })}
            disabled={at === order.length - 1}
            onClick={() => moveTo(at + 1)}
          />
        </>
      )}
      <IconButton icon={X} label={t('terrain.withdraw', { name })} onClick={() => withdrawTerrain(file)} />
    </span>
  );
}

export function WithdrawnFiles({ files }: { files: TerrainFiles['withdrawn'] }): VNode {
  return (
    <Fold minor title={t('terrain.withdrawn')} note={String(files.length)}>
      <ul class="choices terrain-list">
        {files.map(({ id, name }) => (
          <li key={id}>
            <span class="choice">{name}</span>
            <span class="file-buttons">
              <IconButton
                icon={Undo2}
                label={t('terrain.restore', { name })}
                onClick={() => restoreTerrain({ id, name })}
              />
              <IconButton
                icon={Trash2}
                label={t('terrain.erase', { name })}
                onClick={() => confirm(t('terrain.erase-sure', { name })) && eraseTerrain({ id, name })}
              />
            </span>
          </li>
        ))}
      </ul>
    </Fold>
  );
}

/** Asks for the coordinate system of the files that name none. */
export function CrsQuestion(): VNode {
  const [code, setCode] = useState('');
  const [{ busy, error }, setState] = useState<{ busy?: boolean; error?: Value }>({});
  const names = unplaced.value.map(({ file }) => file.name);
  const ready = code.trim() !== '' && !busy;
  function submit(event?: Event): void {
    event?.preventDefault();
    if (!ready) return;
    setState({ busy: true });
    giveCrs(code).then(
      () => setState({}),
      (cause) => setState({ error: wordsOf(cause) }),
    );
  }
  function cancel(): void {
    unplaced.value = [];
  }
  return (
    <form class="crs-question" onSubmit={submit} data-sought={isSought('terrain') || undefined}>
      <Message>{t('terrain.which-crs', { count: names.length, files: allOf(names, MOST_NAMES) })}</Message>
      <div>
        <input
          type="text"
          autocomplete="off"
          maxLength={100}
          aria-label={t('terrain.crs')}
          placeholder={t('terrain.crs')}
          value={code}
          onInput={(event) => setCode(event.currentTarget.value)}
        />
        <Button tone="primary" disabled={!ready} onClick={submit}>
          {t('terrain.add')}
        </Button>
        <Button onClick={cancel}>{t('import.cancel')}</Button>
      </div>
      {error && <Message error>{text(error)}</Message>}
    </form>
  );
}
