import { ArrowDown, ArrowUp } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Value } from '../../messages/values.ts';
import type { Column } from '../../study/results/result.ts';
import { shownUnit } from '../units.ts';
import { text, wording } from '../words.ts';

export interface Order {
  key: string;
  sign: number;
}

/** Empty cells come last either way. */
export function sorted<Row>(rows: Row[], sign: number, cellOf: (row: Row) => string | number | undefined): Row[] {
  const cells = rows.map(cellOf);
  // To compare two texts is slow, so each is ranked once, however many rows have it.
  const { compare } = new Intl.Collator(wording.value.locale, { numeric: true });
  const texts = [...new Set(cells.filter((cell) => typeof cell === 'string'))].sort(compare);
  const rankOf = new Map(texts.map((one, rank) => [one, Number.MAX_SAFE_INTEGER - texts.length + rank]));
  const ranks = cells.map((cell) =>
    cell === undefined ? Infinity : sign * (typeof cell === 'string' ? Number(rankOf.get(cell)) : cell),
  );
  return [...rows.keys()].sort((a, b) => ranks[a] - ranks[b] || a - b).map((i) => rows[i]);
}

interface HeadingProps {
  column: Column<Value>;
  numeric: boolean;
  order: Order | undefined;
  onSort: (order: Order) => void;
}

export function SortingHeading({ column: { key, title, unit }, numeric, order, onSort }: HeadingProps): VNode {
  const sign = order?.key === key ? order.sign : 0;
  return (
    <th class={numeric ? 'number' : ''} aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}>
      <button type="button" onClick={() => onSort({ key, sign: sign === 1 ? -1 : 1 })}>
        {text(title)} <small>{shownUnit(unit).label}</small>
        {sign !== 0 && (sign > 0 ? <ArrowUp size={12} /> : <ArrowDown size={12} />)}
      </button>
    </th>
  );
}
