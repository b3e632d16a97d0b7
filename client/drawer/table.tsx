import { ArrowDown, ArrowUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Cell, Column, Table } from '../../study/results/result.ts';
import { highlight, reveal } from '../state/view.ts';
import { usePage } from '../ui/pager.tsx';
import { formatNumber, shownUnit } from '../units.ts';

const PAGE_ROWS = 100;
const byName = new Intl.Collator(undefined, { numeric: true });

type Row = Table['rows'][number];

interface Order {
  key: string;
  sign: number;
}

function cellText(cell: Cell | undefined, { key, unit }: Column): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell !== 'number') return cell ?? '–';
  return key === 'lat' || key === 'lon' ? cell.toFixed(5) : formatNumber(cell / shownUnit(unit).size);
}

/** Empty cells come last either way. */
function compare(a: Cell | undefined, b: Cell | undefined, sign: number): number {
  const [aEmpty, bEmpty] = [a, b].map((cell) => Number(cell === null || cell === undefined));
  if (aEmpty || bEmpty) return aEmpty - bEmpty;
  return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : byName.compare(String(a), String(b)));
}

function arranged({ rows }: Table, filter: string, order: Order | undefined): Row[] {
  const wanted = filter.trim().toLowerCase();
  const matches = (cell: Cell): boolean => typeof cell === 'string' && cell.toLowerCase().includes(wanted);
  const kept = wanted ? rows.filter((row) => Object.values(row).some(matches)) : rows;
  return order ? kept.toSorted((a, b) => compare(a[order.key], b[order.key], order.sign)) : kept;
}

/** Any table of a result. A row that has a place shows it on the map. */
export function ResultTable({ table }: { table: Table }): VNode {
  const [order, setOrder] = useState<Order | undefined>(undefined);
  const [filter, setFilter] = useState('');
  const all = useMemo(() => arranged(table, filter, order), [table, filter, order]);
  const { rows, first, pager, rewind } = usePage(all, PAGE_ROWS);
  const numeric = table.columns.map(({ key }) => (rows.some((row) => typeof row[key] === 'number') ? 'number' : ''));

  function heading({ key, title, unit }: Column, c: number): VNode {
    const sign = order?.key === key ? order.sign : 0;
    function sort(): void {
      setOrder({ key, sign: sign === 1 ? -1 : 1 });
      rewind();
    }
    return (
      <th key={key} class={numeric[c]} aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}>
        <button type="button" onClick={sort}>
          {title} <small>{shownUnit(unit).label}</small>
          {sign !== 0 && (sign > 0 ? <ArrowUp size={12} /> : <ArrowDown size={12} />)}
        </button>
      </th>
    );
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
        {table.columns.map((column, c) => {
          const text = cellText(row[column.key], column);
          return (
            <td key={column.key} class={numeric[c]}>
              {c === 0 && place ? (
                <button type="button" class="link" title="Show on the map">
                  {text}
                </button>
              ) : (
                text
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
            aria-label="Filter the rows"
            placeholder="Filter the rows"
            value={filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
          {pager}
        </div>
      )}
      <div class="table-scroll" key={first}>
        <table aria-label={table.title}>
          <thead>
            <tr>{table.columns.map(heading)}</tr>
          </thead>
          <tbody>{rows.map(line)}</tbody>
        </table>
        {rows.length === 0 && <p class="empty">No rows.</p>}
      </div>
    </div>
  );
}
