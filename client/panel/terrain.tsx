import { Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { TerrainSourceInfo } from '../../study/api.ts';
import { call } from '../api.ts';
import { addTerrainFile } from '../state/importing.ts';
import { isSought } from '../state/notes.ts';
import { attempt } from '../state/notices.ts';
import { terrainChanges } from '../state/runs.ts';
import { terrainOutline, viewBounds } from '../state/view.ts';
import { Message } from '../ui/blocks.tsx';
import { Button, chooseFile } from '../ui/buttons.tsx';
import { useReply } from '../ui/use-reply.ts';
import { t, text } from '../words.ts';

export function TerrainSources(): VNode {
  const [outlined, setOutlined] = useState<string | undefined>(undefined);
  const view = viewBounds.value;
  const { reply, error } = useReply(
    (signal) => view && call<TerrainSourceInfo[]>('/terrain/sources', { query: { ...view }, signal }),
    [view, terrainChanges.value],
    200,
  );
  useEffect(() => {
    terrainOutline.value = reply?.find(({ id }) => id === outlined)?.bounds ?? [];
    return () => {
      terrainOutline.value = [];
    };
  }, [reply, outlined]);

  return (
    <>
      <p class="help">{t('form.terrain.help')}</p>
      {error && <Message error>{text(error)}</Message>}
      <ol class="choices">
        {reply?.map(({ id, name, credit }) => (
          <li key={id}>
            <button
              type="button"
              class="choice"
              aria-pressed={id === outlined}
              onClick={() => setOutlined(id === outlined ? undefined : id)}
            >
              {name}
              <small>{credit}</small>
            </button>
          </li>
        ))}
      </ol>
      <div class="actions" data-sought={isSought('terrain') || undefined}>
        <Button icon={Upload} onClick={() => chooseFile((file) => attempt(() => addTerrainFile(file)))}>
          {t('settings.add-terrain')}
        </Button>
      </div>
    </>
  );
}
