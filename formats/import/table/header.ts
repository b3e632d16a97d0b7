import { say } from '../../../messages/values.ts';
import { isBlank, parseDecimal } from '../../../study/text/numbers.ts';
import type { Reading } from '../reading.ts';
import { hasPlace, recogniseColumns } from './columns.ts';
import { STATION_FIELDS } from './fields.ts';
import { flightLogOf } from './flight-logs.ts';
import { wordsOf } from './headings.ts';
import { firstRows, type Row, type Table } from './table.ts';

const ROWS_SEARCHED = 100;
const CELLS_SEARCHED = 10_000;
export const GEOMETRY_HEADING = /^(wkt(_?geom)?|geom(etry)?|the_geom|shape|geojson)$/i;
const UNIT_WORD = /^(m|ft|feet|met(er|re)s|km|deg|degrees?|[gmk]hz|db[mwid]?|w|s)$/;

/** Finds the header among the rows of a sheet or a text file: below any title, with any row of units, or not at all. */
export function tableOf(rows: () => Iterable<Row>, reading: Reading): Table {
  const first = firstRows(rows(), ROWS_SEARCHED);
  const texts = first.map(({ cells }) =>
    cells.map((cell, i) => String(cell).replace(i === 0 ? /^[#%]+\s*/ : /^$/, '')),
  );
  const at = headerIndex(texts, Object.values(reading.options.columns ?? {}));
  let headers = texts[at] ?? [];
  let start = at + 1;
  let units: string[] | undefined;

  const below = texts[start];
  const worded = at >= 0 && below !== undefined && !below.some((cell) => /\d/.test(cell));
  const merged = worded ? joinHeaders(headers, below) : [];
  if (worded && columnsUsed(merged) > columnsUsed(headers)) [headers, start] = [merged, start + 1];
  else if (worded && isUnits(below)) [units, start] = [below, start + 1];
  else if (at > 0 && !flightLogOf(headers) && filled(texts[at - 1]) > filled(headers) / 2 && isUnits(texts[at - 1]))
    units = texts[at - 1];

  const width = at >= 0 ? headers.length : Math.max(0, ...texts.map((cells) => cells.findLastIndex(Boolean) + 1));
  // Columns past the last heading are real if the rows hold more than numbers there: a decimal comma leaves only digits.
  const unheaded = texts.slice(start).some((cells) => cells.slice(width).some((cell) => /\D/.test(cell)));
  const regular = unheaded && texts.slice(start).every((cells) => cells.length === texts[start].length);
  const fullWidth = regular ? texts[start].length : width;
  const heading = headers.join('\n');
  return {
    headers: Array.from({ length: fullWidth }, (_, i) => headers[i] ?? ''),
    units,
    *rows() {
      let index = 0;
      for (const row of rows()) {
        if (index++ < start) continue;
        const { cells } = row;
        // Files that were joined, and pages of a report, repeat the header.
        if (at >= 0 && cells[0] === headers[0] && cells.join('\n') === heading) continue;
        if (at >= 0 && cells.length > fullWidth && cells.slice(fullWidth).some((cell) => cell !== '')) {
          row.fault ??= say('table.extra-cells', { cells: cells.length, headings: fullWidth });
        }
        yield row;
      }
    },
  };
}

function isNumeric(cell: string): boolean {
  return !Number.isNaN(parseDecimal(cell));
}

/** The row that names a place and most else, or else the first full row of words. −1 if there is none. */
function headerIndex(rows: string[][], wanted: string[]): number {
  const names = wanted.filter((name) => !/^([\d\s,+:.-]*|none)$/i.test(name)).map((name) => name.toLowerCase());
  let best = -1;
  let most = 0;
  let searched = 0;
  for (const [i, cells] of rows.entries()) {
    if (cells.filter(isNumeric).length > filled(cells) / 3) continue;
    searched += filled(cells);
    if (searched > CELLS_SEARCHED) break;
    const named = cells.filter((cell) => names.includes(cell.toLowerCase())).length;
    const used = columnsUsed(cells);
    // The summary at the top of a flight's log names more than the header of its fixes does.
    const ofFixes = used > 0 && (flightLogOf(cells) || (i === 2 && rows[0].includes('Tail Number'))) ? 50 : 0;
    const score = 100 * named + ofFixes + used + (cells.some((cell) => GEOMETRY_HEADING.test(cell)) ? 2 : 0);
    if (score > most) [best, most] = [i, score];
    else if (best >= 0 && i > best + 3) break;
  }
  if (best >= 0) return best;

  const data = rows.findIndex(
    (cells) => filled(cells) > 1 && cells.some((cell) => isNumeric(cell) || /^[\d\W]{6,}[NSEW]$/.test(cell)),
  );
  const above = rows.slice(0, data < 0 ? 1 : data);
  const widest = Math.max(2, ...above.map(filled));
  return above.findIndex((cells) => filled(cells) === widest && widest > filled(rows[Math.max(data, 0)]) / 2);
}

/** How many columns these headings would put to use. None if they name no place. */
function columnsUsed(headers: string[]): number {
  const columns = recogniseColumns(headers, STATION_FIELDS);
  return hasPlace(columns) ? new Set([...columns.values()].flatMap(({ indices }) => indices)).size : 0;
}

/** A merged cell, such as "Latitude" over "Deg", "Min" and "Sec", has its text in its first column. */
function joinHeaders(upper: string[], lower: string[]): string[] {
  let spanning = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, i) => {
    if (upper[i] || !lower[i]) spanning = upper[i] ?? '';
    return `${spanning} ${lower[i] ?? ''}`.trim();
  });
}

function isUnits(cells: string[]): boolean {
  return cells.every(isBlank) || cells.some((cell) => UNIT_WORD.test(wordsOf(cell)[0] ?? ''));
}

function filled(cells: string[]): number {
  return cells.filter((cell) => cell !== '').length;
}
