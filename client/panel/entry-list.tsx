import type { LucideIcon } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { about, say, type Value } from '../../messages/values.ts';
import type { Entry } from '../../study/entries.ts';
import { searchEntries } from '../../study/search.ts';
import { nameOf, typeOf } from '../state/terminals.ts';
import { type ListName, lookAt, select } from '../state/view.ts';
import { usePage } from '../ui/pager.tsx';
import { formatNumber } from '../units.ts';
import { t, text } from '../words.ts';

const PAGE_ROWS = 8;

interface EntryListProps {
  title: string;
  list: ListName;
  icon: LucideIcon;
  entries: (Entry & { type?: string })[];
  /** What an entry with no type is. */
  untyped?: Value;
  /** It is shown in place of the type. */
  faultOf?: (id: string) => Value | undefined;
}

/** Part of the study, a page at a time, with a filter once it is long. */
export function EntryList({ title, list, icon: Icon, entries, untyped, faultOf }: EntryListProps): VNode | null {
  const [filter, setFilter] = useState('');
  const matching = useMemo(() => searchEntries(entries, filter), [entries, filter]);
  const { rows, pager, turnTo } = usePage(matching, PAGE_ROWS);
  if (entries.length === 0) return null;

  function open({ id, lat, lon }: Entry): void {
    select({ list, id });
    if (typeof lat === 'number' && typeof lon === 'number') lookAt.value = { reveal: { lat, lon } };
  }

  return (
    <section class="list" aria-label={title}>
      <header>
        <h3>
          {title} {entries.length > 3 && <small>{formatNumber(entries.length)}</small>}
        </h3>
        {(entries.length > PAGE_ROWS || filter) && (
          <input
            type="search"
            aria-label={text(about(say('panel.filter'), title))}
            placeholder={t('panel.filter')}
            value={filter}
            onInput={(event) => {
              setFilter(event.currentTarget.value);
              turnTo(0);
            }}
          />
        )}
      </header>
      <ul>
        {rows.map((entry) => (
          <li class="row" key={entry.id}>
            <button type="button" class="row-main" onClick={() => open(entry)}>
              <Icon size={16} />
              <span>
                <span class="clip">{nameOf(entry)}</span>
                <small class={faultOf?.(entry.id) ? 'failure' : undefined}>
                  {text(faultOf?.(entry.id) ?? typeOf(entry)?.name ?? entry.type ?? untyped)}
                </small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {pager}
    </section>
  );
}
