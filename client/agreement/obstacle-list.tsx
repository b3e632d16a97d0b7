import { CircleX, Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { allOf, analysisEntry, entry } from '../../messages/values.ts';
import type { AnalysisKind } from '../../study/schema/study.ts';
import { KINDS } from '../kinds/index.ts';
import { selectionOf } from '../state/notes.ts';
import { study } from '../state/study.ts';
import { NoteList } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { usePage } from '../ui/pager.tsx';
import { t, text } from '../words.ts';
import { countOf, type Obstacles } from './obstacles.ts';
import { visit, visitAnalysis } from './way.ts';

const PAGE_ROWS = 6;

interface RemedyProps {
  id: string;
  kind: AnalysisKind;
  sources: string[];
}

/** Adds an analysis of a source, and asks of which only if there are several. */
function ForSource({ id, kind, sources }: RemedyProps): VNode | null {
  const suited = sources.filter((one) =>
    KINDS[kind].sources.some((list) => list === selectionOf({ entry: one })?.list),
  );
  const label = t(`kind.${kind}`);
  if (suited.length === 0) return null;
  if (suited.length === 1)
    return (
      <Button icon={Plus} onClick={() => visitAnalysis(id, kind, suited[0])}>
        {label}
      </Button>
    );
  return (
    <Menu label={label} icon={Plus}>
      {suited.map((source) => (
        <MenuItem key={source} label={text(entry(source))} onClick={() => visitAnalysis(id, kind, source)} />
      ))}
    </Menu>
  );
}

interface ObstacleListProps {
  id: string;
  obstacles: Obstacles;
  sources: string[];
}

export function ObstacleList({ id, obstacles, sources }: ObstacleListProps): VNode {
  const { faults, unfit, leftOut } = obstacles;
  const { rows, pager } = usePage(faults, PAGE_ROWS);
  const hasLinks = 'fields' in (KINDS.channels.start?.(study.value, undefined) ?? {});
  return (
    <>
      {countOf(obstacles) === 0 && <p>{t('way.clear')}</p>}
      <ul class="obstacles">
        {rows.map(({ text: words, target }) => (
          <li key={text(words)}>
            <button type="button" disabled={!target} onClick={() => target && visit(id, target)}>
              <CircleX size={14} />
              {text(words)}
            </button>
          </li>
        ))}
      </ul>
      {pager}
      <NoteList notes={unfit} />
      {leftOut.length > 0 && <p class="help">{t('way.left-out', { analyses: allOf(leftOut.map(analysisEntry)) })}</p>}
      <p class="help">{t('way.remedies')}</p>
      <div class="actions remedies">
        <ForSource id={id} kind="trigger" sources={sources} />
        <ForSource id={id} kind="limits" sources={sources} />
        {hasLinks && (
          <Button icon={Plus} onClick={() => visitAnalysis(id, 'channels')}>
            {t('kind.channels')}
          </Button>
        )}
      </div>
    </>
  );
}
