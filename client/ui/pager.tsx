import { ChevronLeft, ChevronRight } from 'lucide-preact';
import { createContext, type VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { t } from '../words.ts';
import { IconButton } from './buttons.tsx';

interface Page<Row> {
  rows: Row[];
  /** The index of its first row. */
  first: number;
  pager: VNode | false;
  /** Turns to the page of the row with this index. */
  turnTo: (index: number) => void;
}

/** A list that holds this row opens on its page. */
export const OpeningRow = createContext<unknown>(undefined);

/** One page of a list that may be far too long to render. */
export function usePage<Row>(all: Row[], size: number): Page<Row> {
  const opening = useContext(OpeningRow);
  const pageOf = (index: number): number => Math.floor(Math.max(index, 0) / size);
  const [wanted, setPage] = useState(() => pageOf(all.indexOf(opening as Row)));
  const last = Math.max(Math.ceil(all.length / size) - 1, 0);
  const page = Math.min(wanted, last);
  const first = page * size;
  const rows = all.slice(first, first + size);
  const pager = last > 0 && (
    <div class="pager">
      {t('pager.range', { first: first + 1, last: first + rows.length, count: all.length })}
      <IconButton
        icon={ChevronLeft}
        label={t('pager.previous')}
        disabled={page === 0}
        onClick={() => setPage(page - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label={t('pager.next')}
        disabled={page === last}
        onClick={() => setPage(page + 1)}
      />
    </div>
  );
  return { rows, first, pager, turnTo: (index) => setPage(pageOf(index)) };
}
