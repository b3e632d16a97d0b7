import { InputError } from '../../../common/errors.ts';
import { type Note, note } from '../../../messages/notes.ts';
import { type Phrase, say } from '../../../messages/values.ts';
import { unguard } from '../../../study/text/delimited.ts';
import { type DecimalMark, isBlank, markShownBy, needsMark, parseNumber } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { Place } from '../place.ts';
import { CellError, type Reading } from '../reading.ts';
import { type Quantity, unitNamed } from '../units.ts';
import { type Columns, indicesIn } from './columns.ts';
import { type Cell, columnName, type Table } from './table.ts';

const TEXT_ROWS = (count: number): Note => note('info', 'table.remark-rows', { count });
const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|somme|razem|average|mean):?$/i;
const NO_NUMBERS = /^(id|name|type|flight|position|time|date|datum|emission)2?$/;

interface Measure {
  value: number;
  unit?: string;
}

/** The cells of the columns in use, and their values. A cell at fault throws `CellError`. */
export class Cells {
  readonly table: Table;
  readonly columns: Columns;
  /** The place of each row. */
  readonly places: Place[] = [];
  private readonly reading: Reading;
  private readonly stored: Cell[][] = [];
  private readonly marks = new Map<number, DecimalMark | undefined>();

  /** `others` are further columns to keep. */
  constructor(table: Table, columns: Columns, reading: Reading, others: number[] = []) {
    this.table = table;
    this.columns = columns;
    this.reading = reading;
    const used = [...new Set([...others, ...indicesIn(columns)])];
    for (const index of used) this.stored[index] = [];
    for (const { cells, line, fault, unended } of table.rows()) {
      if (fault && unended) reading.result.cutShort = true;
      if (isRemark(cells, table)) reading.tally(TEXT_ROWS);
      else if (fault) reading.badRow(line, fault);
      else {
        reading.limit(this.places.push(line), IMPORT_LIMITS.records, 'rows');
        for (const index of used) {
          const cell = cells[index] ?? '';
          this.stored[index].push(typeof cell === 'string' && cell[0] === "'" && table.guarded ? unguard(cell) : cell);
        }
      }
    }
  }

  all(field: string): Cell[] {
    return this.stored[this.columns.get(field)?.indices[0] ?? -1] ?? [];
  }

  at(index: number, row: number): Cell {
    return this.stored[index][row];
  }

  nameOf(field: string): Phrase {
    return columnName(this.table, this.columns.get(field)?.indices[0] ?? 0);
  }

  /** The heading of a field, with what a row of units says of it. */
  headingOf(field: string): string {
    const index = this.columns.get(field)?.indices[0] ?? -1;
    return `${this.table.headers[index] ?? ''} ${this.table.units?.[index] ?? ''}`;
  }

  text(field: string, row: number): string | undefined {
    const column = this.columns.get(field);
    return (column && String(this.stored[column.indices[0]][row])) || undefined;
  }

  /** A number, and the unit if the row names its own: `23.1 GHz`, `FL350`, or in a column of units. */
  measure(field: string, row: number, quantity?: Quantity): Measure | undefined {
    const measure = this.inCell(field, row, quantity);
    const unitIndex = this.columns.get(field)?.unitIndex;
    const word = unitIndex === undefined ? '' : String(this.stored[unitIndex][row]).trim();
    if (!measure || measure.unit || !quantity || isBlank(word)) return measure;
    const unit = unitNamed(word, quantity);
    if (!unit) throw new CellError(this.nameOf(field), say('table.unknown-unit', { unit: quote(word) }));
    return { value: measure.value, unit };
  }

  private inCell(field: string, row: number, quantity?: Quantity): Measure | undefined {
    const index = this.columns.get(field)?.indices[0];
    const cell = index === undefined ? '' : this.stored[index][row];
    if (typeof cell === 'number') return { value: cell };
    if (index === undefined || isBlank(cell)) return undefined;
    const plain = needsMark(cell) ? Number.NaN : parseNumber(cell);
    if (!Number.isNaN(plain)) return { value: plain };
    const [, level, digits, word] =
      (cell.length < 50 && /^(fl ?)?(.*?[\d.)-])\s?([a-z°']+)?$/i.exec(cell.trim())) || [];
    const named = level?.trim() ?? word;
    const unit = named && quantity ? unitNamed(named, quantity) : undefined;
    const value =
      digits === undefined
        ? Number.NaN
        : parseNumber(digits, needsMark(digits) ? this.markOf(index, digits) : undefined);
    if (Number.isNaN(value) || (named && !unit && !/^(°|deg|db)$/i.test(named))) {
      throw new CellError(
        this.nameOf(field),
        say(word ? 'table.not-a-measure' : 'import.not-a-number', { text: quote(cell) }),
      );
    }
    return { value, unit };
  }

  /** Names the column in any fault. */
  within<Read>(field: string, read: () => Read): Read {
    try {
      return read();
    } catch (error) {
      // To make another error would double the cost of a bad row.
      const bare = error instanceof InputError && error.constructor === InputError;
      throw bare ? Object.assign(error, { column: this.nameOf(field) }) : error;
    }
  }

  /** The decimal mark for a cell such as 1,234: as other cells of its column show, or else of the other columns. */
  private markOf(index: number, cell: string): DecimalMark {
    if (this.table.decimal === 'either') return cell.includes(',') ? 'comma' : 'point';
    if (!this.marks.has(index)) {
      const shownIn = (column: number, decimal: boolean): DecimalMark | undefined => {
        for (const other of this.stored[column]) {
          if (typeof other === 'number') continue;
          // A coordinate is never in thousands.
          const mark = decimal && needsMark(other) ? (other.includes(',') ? 'comma' : 'point') : markShownBy(other);
          if (mark) return mark;
        }
        return undefined;
      };
      const numeric = [...this.columns].filter(([field]) => !NO_NUMBERS.test(field));
      const elsewhere = numeric.flatMap(([field, { indices }]) =>
        indices.map((column) => shownIn(column, /^(lat|lon)/.test(field))),
      );
      if (this.table.decimal && this.all('position').some((position) => /\d\.\d/.test(String(position))))
        elsewhere.push('point');
      const shown = new Set(elsewhere.filter(Boolean));
      this.marks.set(index, shownIn(index, false) ?? (shown.size === 1 ? [...shown][0] : undefined));
    }
    const mark = this.marks.get(index) ?? (cell.includes('.') ? this.table.decimal : undefined);
    if (mark) return this.reading.choose('decimal', mark, 'reason.other-numbers');
    const question = say('table.which-decimal', { text: quote(cell), column: columnName(this.table, index) });
    return this.reading.ask('decimal', question, cell.includes(',') ? 'comma' : 'point');
  }
}

/** A comment, a footnote, a subheading or a total. */
function isRemark(cells: Cell[], { headers, fixed }: Table): boolean {
  if (fixed || headers.length < 2) return false;
  const [first] = cells;
  if (typeof first === 'string' && /^(#|\/\/)( |$)/.test(first) && cells.length !== headers.length) return true;
  // The sum of a few latitudes could pass for one.
  if (typeof first === 'string' && TOTAL.test(first)) return true;
  if (cells[0] !== '' && (cells[1] ?? '') !== '') return false;
  const filled = cells.filter((cell) => cell !== '');
  return filled.length === 1 && /^#|[a-z] +\S*[a-z]/i.test(String(filled[0]));
}
