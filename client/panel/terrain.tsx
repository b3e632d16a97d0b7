import '../styles/terrain.css';
import { ArrowDownNarrowWide, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Bounds } from '../../common/geo.ts';
import { boundsAround, fileWords, GIVEN } from '../../common/terrain-files.ts';
import type { AddedTerrainFile, TerrainFiles, TerrainSourceInfo } from '../../study/api.ts';
import { call } from '../api.ts';
import { isSought } from '../state/notes.ts';
import { terrainChanges } from '../state/runs.ts';
import { addTerrainFiles, orderTerrain, terrainFiles, unplaced } from '../state/terrain.ts';
import { lookAt, terrainOutline, viewBounds } from '../state/view.ts';
import { Message, NoteList } from '../ui/blocks.tsx';
import { Button, chooseFiles } from '../ui/buttons.tsx';
import { useReply } from '../ui/use-reply.ts';
import { t, text } from '../words.ts';
import { CrsQuestion, FileButtons, WithdrawnFiles } from './terrain-files.tsx';

interface Row {
  key: string;
  name: string;
  detail?: string;
  bounds: Bounds[];
  file?: AddedTerrainFile;
}

function sourceRow({ id, name, credit, bounds }: TerrainSourceInfo): Row {
  return { key: id, name, detail: credit, bounds };
}

/** The sources in view, and every added file wherever it lies. A file can be moved past each row but the last. */
function rowsOf(inView: TerrainSourceInfo[], added: TerrainFiles | undefined): Row[] {
  if (!added?.files.length) return inView.map(sourceRow);
  const sourcesOf = (id?: string): Row[] => inView.filter(({ layer }) => layer === id).map(sourceRow);
  const rows = added.order.flatMap((key): Row[] => {
    const file = added.files.find(({ id }) => id === key);
    if (file) return [{ key, name: file.name, detail: text(fileWords(file)), bounds: file.bounds, file }];
    const name = t(key === GIVEN ? 'terrain.given' : 'terrain.standard');
    return sourcesOf(key).length > 0 ? sourcesOf(key) : [{ key, name, detail: t('terrain.out-of-view'), bounds: [] }];
  });
  return [...rows, ...sourcesOf(undefined)];
}

export function TerrainSources(): VNode {
  const [outlined, setOutlined] = useState<string | undefined>(undefined);
  const [view, added] = [viewBounds.value, terrainFiles.value];
  const { reply, error } = useReply(
    (signal) => view && call<TerrainSourceInfo[]>('/terrain/sources', { query: { ...view }, signal }),
    [view, terrainChanges.value],
    200,
  );
  const rows = rowsOf(reply ?? [], added);
  useEffect(() => {
    terrainOutline.value = rows.find(({ key }) => key === outlined)?.bounds ?? [];
    return () => {
      terrainOutline.value = [];
    };
  }, [reply, added, outlined]);

  function outline({ key, file, bounds }: Row): void {
    setOutlined(key === outlined ? undefined : key);
    const isElsewhere = file && !reply?.some(({ layer }) => layer === file.id);
    if (key !== outlined && isElsewhere) lookAt.value = { bounds: boundsAround(bounds) };
  }

  const asking = unplaced.value.length > 0;
  return (
    <>
      <p class="help">
        {t('form.terrain.help')} {added?.files[0] && t(added.ownOrder ? 'terrain.own-order' : 'terrain.finer-wins')}
      </p>
      {error && <Message error>{text(error)}</Message>}
      <ol class="choices terrain-list">
        {rows.map((row) => (
          <li key={row.key}>
            <button
              type="button"
              class="choice"
              aria-pressed={row.key === outlined}
              disabled={row.bounds.length === 0}
              onClick={() => outline(row)}
            >
              {row.name}
              <small>{row.detail}</small>
            </button>
            {row.file && added && <FileButtons file={row.file} order={added.order} />}
            {row.file && <NoteList notes={row.file.notes} />}
          </li>
        ))}
      </ol>
      {asking && <CrsQuestion />}
      <div class="actions" data-sought={(isSought('terrain') && !asking) || undefined}>
        <Button icon={Upload} onClick={() => chooseFiles(addTerrainFiles)}>
          {t('settings.add-terrain')}
        </Button>
        {added?.ownOrder && (
          <Button icon={ArrowDownNarrowWide} onClick={() => orderTerrain([])}>
            {t('terrain.reset-order')}
          </Button>
        )}
      </div>
      {added?.withdrawn[0] && <WithdrawnFiles files={added.withdrawn} />}
    </>
  );
}
