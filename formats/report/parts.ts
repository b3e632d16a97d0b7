import type { Cell, Fact, Table } from '../../study/results/result.ts';
import { type Content, type Markup, markup } from '../export/markup.ts';

/** The largest table that a report prints whole. The CSV export has all of it. */
/** Enough for a row for every 5° of azimuth. */
const MOST_ROWS = 72;
const MOST_COLUMNS = 9;

export function figure(value: Cell | undefined, unit = ''): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const text = typeof value === 'number' ? String(Number(value.toPrecision(7))).replace('-', '−') : value;
  return unit === '' || unit === '°' ? text + unit : `${text} ${unit}`;
}

/** Labelled values. One that is an empty string leaves a line to fill in by hand; one that is undefined is left out. */
export function fields(entries: [label: string, value: Content][]): Markup {
  const rows = entries
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([label, value]) => markup`<tr><th scope="row">${label}</th><td>${value}</td></tr>`);
  return markup`<table class="fields">${rows}</table>`;
}

export function facts(list: Fact[]): Markup {
  return fields(
    list.map(({ label, value, unit, note }) => [label, markup`${figure(value, unit)} <small>${note}</small>`]),
  );
}

export function table({ title, columns: all, rows }: Omit<Table, 'id'>): Content {
  if (rows.length === 0) return '';
  const columns = all.slice(0, MOST_COLUMNS);
  const align = (key: string): string => (rows.some((row) => typeof row[key] === 'number') ? 'number' : '');
  const classes = columns.map(({ key }) => align(key));
  const head = columns.map(
    ({ title, unit }, i) => markup`<th class="${classes[i]}">${title}${unit && `, ${unit}`}</th>`,
  );
  const body = rows
    .slice(0, MOST_ROWS)
    .map(
      (row) =>
        markup`<tr>${columns.map(({ key }, i) => markup`<td class="${classes[i]}">${figure(row[key])}</td>`)}</tr>`,
    );
  const more =
    rows.length > MOST_ROWS &&
    markup`<p><small>The first ${MOST_ROWS} of ${rows.length} rows. The CSV export has them all.</small></p>`;
  return markup`<h3>${title}</h3><table class="data"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>${more}`;
}

/** A long list of short rows, set in several columns across the page. */
export function columned(title: string, headings: string[], rows: string[][], across: number): Content {
  if (rows.length === 0) return '';
  const cells = (tag: 'th' | 'td', texts: string[]): Content =>
    headings.map((_, i) => markup`<${tag} class="number ${i === 0 ? 'first' : ''}">${texts[i]}</${tag}>`);
  const down = Math.ceil(rows.length / across);
  const blocks = Array.from({ length: across }, (_, block) => block);
  const body = rows
    .slice(0, down)
    .map((_, i) => markup`<tr>${blocks.map((block) => cells('td', rows[block * down + i] ?? []))}</tr>`);
  return markup`<h3>${title}</h3><table class="data"><thead><tr>${blocks.map(() => cells('th', headings))}</tr></thead><tbody>${body}</tbody></table>`;
}

export function list(items: readonly string[]): Content {
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** Degrees, minutes and seconds to a hundredth, which is about 0.3 m. */
export function dms(degrees: number, hemispheres: 'NS' | 'EW'): string {
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const minutes = String(Math.floor(hundredths / 6000) % 60).padStart(2, '0');
  const seconds = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${Math.floor(hundredths / 360_000)}°${minutes}′${seconds}″${hemispheres[degrees < 0 ? 1 : 0]}`;
}
