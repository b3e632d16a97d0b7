import { say } from '../../../messages/values.ts';
import { parseDecimal } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import { addPattern, type Levels } from '../patterns.ts';
import { CellError, type Reading } from '../reading.ts';
import type { PatternCut } from '../types.ts';
import { convert } from '../units.ts';
import { Cells } from './cells.ts';
import type { Columns } from './columns.ts';
import { unitIn } from './headings.ts';
import { firstRows, type Table } from './table.ts';

const CROSS_POLAR = /cross|x-?pol|phase|^(hv|vh)\b/i;

/** Whether a table with no place in its headings is angles that run one way through 0°, each with a level. */
export function looksLikePattern(table: Table, columns: Columns): boolean {
  if (table.headers.length > 5 || (table.headers.length !== 2 && !columns.has('angle'))) return false;
  const index = columns.get('angle')?.indices[0] ?? 0;
  const angles = firstRows(table.rows(), IMPORT_LIMITS.patternPoints)
    .map(({ cells }) => parseDecimal(String(cells[index])))
    .filter((angle) => !Number.isNaN(angle));
  const turns = angles.filter((angle, i) => i > 1 && (angle - angles[i - 1]) * (angles[1] - angles[0]) < 0).length;
  return (
    angles.length >= 3 &&
    turns <= 1 &&
    (columns.has('angle') || (angles.includes(0) && angles.some((angle) => Math.abs(angle) >= 5)))
  );
}

/** Fills in the columns that the headings do not name. Every co-polar column of levels is a cut. */
export function completePatternColumns(table: Table, columns: Columns, reading: Reading): void {
  if (!columns.has('angle')) columns.set('angle', { indices: [columns.get('level')?.indices[0] === 0 ? 1 : 0] });
  if (reading.options.columns?.level) return;
  const numeric = (index: number): boolean =>
    firstRows(table.rows(), 10).some(({ cells }) => /^\W?\d/.test(String(cells[index])));
  const indices = [...table.headers.keys()].filter(
    (index) => index !== columns.get('angle')?.indices[0] && !CROSS_POLAR.test(table.headers[index]) && numeric(index),
  );
  const named = indices.filter((index) => /gain|level|db|pol|^[hv]|az|el|plane/i.test(table.headers[index]));
  if (indices.length === 1 || named.length > 0)
    columns.set('level', { indices: indices.length === 1 ? indices : named });
}

export function readPatternRows(table: Table, columns: Columns, reading: Reading): void {
  const indices = columns.get('level')?.indices ?? [];
  const perCut: Columns = new Map(indices.map((index) => [`level ${index}`, { indices: [index] }]));
  const cells = new Cells(table, new Map([...columns, ...perCut]), reading);
  const cuts: PatternCut[] = indices.map((index) => ({ name: table.headers[index] || 'measured', points: [] }));
  for (const [row, place] of cells.places.entries()) {
    reading.row(place, () => {
      // Neither angles nor decibels run to thousands.
      const [angle, ...levels] = ['angle', ...perCut.keys()].map((field) => {
        const text = cells.text(field, row);
        const value = parseDecimal(text?.replace(/ ?(°|deg|db[imd]?)$/i, '') ?? '');
        if (Number.isNaN(value) && (text || field === 'angle'))
          throw new CellError(cells.nameOf(field), say('import.not-a-number', { text: quote(text ?? '') }));
        return value;
      });
      for (const [i, level] of levels.entries()) if (!Number.isNaN(level)) cuts[i].points.push([angle, level]);
    });
  }

  const heading = `${table.headers[indices[0]]} ${table.units?.[indices[0]] ?? ''}`;
  const points = cuts.flatMap((cut) => cut.points);
  const peak = points.reduce((most, [, level]) => Math.max(most, level), -Infinity);
  const unit = unitIn(heading, 'gainUnit');
  const gainDbi = unit && peak > 0 ? convert(peak, unit, 'gainUnit') : undefined;
  addPattern({ cuts, gainDbi, levels: levelsOf(heading, points, peak, reading) }, reading);
}

function levelsOf(heading: string, points: PatternCut['points'], peak: number, reading: Reading): Levels {
  if (points.some(([, level]) => level < 0) || /db[imd]/i.test(heading)) return 'db';
  const onAxis = points.find(([angle]) => angle === 0)?.[1];
  if (/atten|loss|below|down|discrim/i.test(heading) || (onAxis === 0 && peak > 1)) {
    reading.note('info', 'table.levels-rise');
    return 'attenuation';
  }
  if (/db/i.test(heading)) return 'db';
  if (/field|volt/i.test(heading)) return 'field';
  const question = say('table.which-levels');
  return reading.ask('levels', question, peak <= 1 ? 'field' : 'db');
}
