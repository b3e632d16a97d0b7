import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Value } from '../../messages/values.ts';
import type { Cell, Column, Table } from '../../study/results/result.ts';
import { cellText } from '../../study/results/words.ts';
import { highlight, reveal } from '../state/view.ts';
import { usePage } from '../ui/pager.tsx';
import { type Order, SortingHeading, sorted } from '../ui/sorting.tsx';
import { formatNumber, shownUnit } from '../units.ts';
import { t, text, wording } from '../words.ts';

const PAGE_ROWS = 100;

type Row = Table<Value>['rows'][number];

export function shown(cell: Cell<Value> | undefined, column: Column<Value>): string {
  if (cell === null || cell === undefined) return '–';
  if (typeof cell !== 'number') return cellText(column, cell, wording.value);
  if (column.key === 'lat' || column.key === 'lon') return wording.value.number(cell, 5);
  return shownUnit(column.unit).size === 1 ? formatNumber(cell) : wording.value.figure(cell, column.unit);
}

/** Rows are found and sorted by the words that are shown. Empty cells come last either way. */
function arranged(rows: Row[], columns: Column<Value>[], filter: string, order: Order | undefined): Row[] {
  const wanted = filter.trim().toLowerCase();
  const matches = (row: Row, column: Column<Value>): boolean =>
    typeof row[column.key] !== 'number' && shown(row[column.key], column).toLowerCase().includes(wanted);
  const kept = wanted ? rows.filter((row) => columns.some((column) => matches(row, column))) : rows;
  const column = columns.find(({ key }) => key === order?.key);
  if (!order || !column) return kept;
  return sorted(kept, order.sign, (row) => {
    const cell = row[column.key] ?? undefined;
    return cell === undefined || typeof cell === 'number' ? cell : shown(cell, column);
  });
}

/** Any table of a result. A row that has a place shows it on the map. */
export function ResultTable({ table }: { table: Table<Value> }): VNode {
  const [order, setOrder] = useState<Order | undefined>(undefined);
  const [filter, setFilter] = useState('');
  const columns = table.columns.filter(({ hidden }) => !hidden);
  const all = useMemo(() => arranged(table.rows, columns, filter, order), [table, filter, order, wording.value]);
  const { rows, first, pager, turnTo } = usePage(all, PAGE_ROWS);
  const numeric = columns.map(({ key }) => (rows.some((row) => typeof row[key] === 'number') ? 'number' : ''));

  function sort(next: Order): void {
    setOrder(next);
    turnTo(0);
  }

  function line(row: Row, i: number): VNode {
    const { lat, lon } = row;
    const place = typeof lat === 'number' && typeof lon === 'number' ? { lat, lon } : undefined;
    const marked = place && highlight.value?.lat === lat && highlight.value.lon === lon;
    return (
      <tr
        key={first + i}
        class={`${place ? 'placed' : ''} ${marked ? 'marked' : ''}`}
        onClick={() => place && reveal(place)}
      >
        {columns.map((column, c) => {
          const cell = shown(row[column.key], column);
          return (
            <td key={column.key} class={numeric[c]}>
              {c === 0 && place ? (
                <button type="button" class="link" title={t('drawer.show')}>
                  {cell}
                </button>
              ) : (
                cell
              )}
            </td>
          );
        })}
      </tr>
    );
  }

  return (
    <div class="table">
      {table.rows.length > 10 && (
        <div class="table-tools">
          <input
            type="search"
            aria-label={t('drawer.filter')}
            placeholder={t('drawer.filter')}
            value={filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
          {pager}
        </div>
      )}
      <div class="table-scroll" key={first}>
        <table aria-label={text(table.title)}>
          <thead>
            <tr>
              {columns.map((column, c) => (
                <SortingHeading
                  key={column.key}
                  column={column}
                  numeric={numeric[c] !== ''}
                  order={order}
                  onSort={sort}
                />
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(line)}</tbody>
        </table>
        {rows.length === 0 && <p class="empty">{t('drawer.no-rows')}</p>}
      </div>
    </div>
  );
}
