import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isCorrected, isCorrectedIn } from '../../study/registers/filed.ts';
import { leftOutOf, membersOf } from '../../study/registers/members.ts';
import type { Register } from '../../study/schema/register.ts';
import type { Station } from '../../study/schema/study.ts';
import { shown } from '../drawer/table.tsx';
import { study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { lookAt, select, selection } from '../state/view.ts';
import { usePage } from '../ui/pager.tsx';
import { type Order, SortingHeading, sorted } from '../ui/sorting.tsx';
import { t, wording } from '../words.ts';
import { BulkEdit } from './bulk.tsx';
import { COLUMNS, cellsIn, searchStations } from './columns.ts';

const PAGE_ROWS = 50;
const VIEWS = ['counted', 'corrected', 'left-out'] as const;
type View = (typeof VIEWS)[number];

const NONE: ReadonlySet<string> = new Set();

/** The same list for as long as it holds the same stations, so that an edit elsewhere costs no search and no sort. */
function useSteady(stations: Station[]): Station[] {
  const [held] = useState({ stations });
  if (held.stations.length !== stations.length || held.stations.some((one, i) => one !== stations[i]))
    held.stations = stations;
  return held.stations;
}

/** A register's stations, a page at a time. Only the selected ones that are listed are edited. */
export function RegisterTable({ register }: { register: Register }): VNode {
  const [view, setView] = useState<View>('counted');
  const [query, setQuery] = useState('');
  const [order, setOrder] = useState<Order | undefined>(undefined);
  const [ticked, setTicked] = useState(NONE);
  const members = useSteady(membersOf(study.value, register.id));
  const leftOut = leftOutOf(study.value, register);
  const found = useMemo(() => {
    const isListed =
      view === 'corrected' ? isCorrected : ({ id }: Station) => leftOut.has(id) === (view === 'left-out');
    return searchStations(members.filter(isListed), query);
  }, [members, leftOut, view, query, wording.value]);
  const all = useMemo(() => {
    const column = COLUMNS.find(({ key }) => key === order?.key);
    return column && order ? sorted(found, order.sign, cellsIn(column)) : found;
  }, [found, order]);
  const ids = useMemo(
    () => (ticked.size === 0 ? NONE : new Set(found.flatMap(({ id }) => (ticked.has(id) ? id : [])))),
    [found, ticked],
  );
  const { rows, first, pager, turnTo } = usePage(all, PAGE_ROWS);
  const cells = COLUMNS.map(cellsIn);

  /** A new search, view or order starts at the first page. */
  const anew = <Given,>(set: (given: Given) => void, given: Given): void => {
    set(given);
    turnTo(0);
  };

  function tick(id: string): void {
    const next = new Set(ids);
    if (!next.delete(id)) next.add(id);
    setTicked(next);
  }

  function open({ id, lat, lon }: Station): void {
    select({ list: 'stations', id });
    lookAt.value = { reveal: { lat, lon } };
  }

  function line(station: Station): VNode {
    const { id } = station;
    return (
      <tr key={id} class={selection.value?.id === id ? 'marked' : ''}>
        <td>
          <input
            type="checkbox"
            aria-label={t('register.tick', { name: nameOf(station) })}
            checked={ids.has(id)}
            onChange={() => tick(id)}
          />
        </td>
        {COLUMNS.map((column, c) => {
          const cell = cells[c](station);
          const corrected = column.fields.some((name) => isCorrectedIn(station, name));
          // A channel is known by its third decimal.
          const words =
            column.unit === 'GHz' && typeof cell === 'number' ? wording.value.number(cell, 3) : shown(cell, column);
          return (
            <td
              key={column.key}
              class={`${column.unit ? 'number' : ''} ${corrected ? 'corrected' : ''}`}
              title={corrected ? t('register.corrected') : undefined}
            >
              {c === 0 ? (
                <button type="button" class="link" onClick={() => open(station)}>
                  {words}
                </button>
              ) : (
                words
              )}
            </td>
          );
        })}
      </tr>
    );
  }

  return (
    <div class="table register">
      <div class="table-tools">
        <input
          type="search"
          aria-label={t('drawer.filter')}
          placeholder={t('register.search')}
          value={query}
          onInput={(event) => anew(setQuery, event.currentTarget.value)}
        />
        <select
          aria-label={t('register.rows')}
          value={view}
          onChange={(event) => anew(setView, event.currentTarget.value as View)}
        >
          {VIEWS.map((one) => (
            <option key={one} value={one}>
              {t(`register.rows-${one}`)}
            </option>
          ))}
        </select>
        {pager || <span class="pager">{t('register.count', { count: all.length })}</span>}
      </div>
      <div class="table-scroll" key={first}>
        <table aria-label={t('register.tab', { register: nameOf(register) })}>
          <thead>
            <tr>
              <th>
                <input
                  type="checkbox"
                  aria-label={t('register.tick-all', { count: all.length })}
                  checked={ids.size > 0 && ids.size === all.length}
                  indeterminate={ids.size > 0 && ids.size < all.length}
                  onChange={() => setTicked(ids.size === all.length ? NONE : new Set(all.map(({ id }) => id)))}
                />
              </th>
              {COLUMNS.map((column) => (
                <SortingHeading
                  key={column.key}
                  column={column}
                  numeric={!!column.unit}
                  order={order}
                  onSort={(next) => anew(setOrder, next)}
                />
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(line)}</tbody>
        </table>
        {rows.length === 0 && <p class="empty">{t('drawer.no-rows')}</p>}
      </div>
      {ids.size > 0 && <BulkEdit ids={ids} />}
    </div>
  );
}
