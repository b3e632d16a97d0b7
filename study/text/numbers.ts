export type DecimalMark = 'point' | 'comma';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = { point: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, comma: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const SPACED = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/;
const EITHER = /^[+\-−(]?[1-9]\d{0,2}[.,]\d{3}[-)]?$/;

/** What people and programs write in a cell that has no value. */
export function isBlank(cell: string): boolean {
  return cell === '' || /^(#?n\/?a|n\/s|-?nan|nat|null|none|nil|unknown|[-–—?]+|\\n)$/i.test(cell);
}

/**
 * A number as people write it, or NaN. `mark` settles only what could be read both ways, such as 1,234: without it a
 * point is a decimal point, and that example is NaN.
 */
export function parseNumber(text: string, mark?: DecimalMark): number {
  if (text.length > 400) return Number.NaN;
  if (mark !== 'comma' && PLAIN.test(text)) return finite(text);
  // Accountants' formats write a negative number as (5) or 5-.
  const cell = text
    .normalize('NFKC')
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/^\(([\d.,\s]+)\)$|^([\d.,\s]+)-$/, '-$1$2');
  if (SPACED.test(cell)) return finite(cell.replace(/[\s'’]/g, '').replace(',', '.'));

  const used = markShownBy(cell) ?? mark ?? (cell.includes(',') ? undefined : 'point');
  if (used === undefined) return Number.NaN;
  const ungrouped = GROUPED[used].test(cell) ? cell.replaceAll(used === 'point' ? ',' : '.', '') : cell;
  const plain = ungrouped.replace(',', '.');
  return PLAIN.test(plain) ? finite(plain) : Number.NaN;
}

/** A number that is seldom grouped in thousands, such as an angle: a lone comma in it is a decimal comma. */
export function parseDecimal(text: string): number {
  const comma = text.indexOf(',');
  return parseNumber(comma >= 0 && comma === text.lastIndexOf(',') ? text.replace(',', '.') : text, 'point');
}

/** Whether a cell is like 1,234 or 1.234, whose value depends on the decimal mark. */
export function needsMark(cell: string): boolean {
  return EITHER.test(cell);
}

/** The decimal mark of a number that can be read in only one way. */
export function markShownBy(cell: string): DecimalMark | undefined {
  if (needsMark(cell)) return undefined;
  if (GROUPED.point.test(cell) || /^[+-]?\d*\.\d+(e[+-]?\d+)?$/i.test(cell)) return 'point';
  return GROUPED.comma.test(cell) || /^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(cell) ? 'comma' : undefined;
}

function finite(plain: string): number {
  const value = Number(plain);
  return Number.isFinite(value) ? value : Number.NaN;
}
