import { range } from 'd3-array';
import { DomUtils } from 'htmlparser2';
import { type Element, has, inside, type Node, partsOf, type Setting } from './html.ts';
import type { Block, Cell, ParagraphStyle, Row, Table } from './model.ts';
import { SIZES_PT } from './styles.ts';
import { columnCount, fitColumns } from './widths.ts';

type Reader = (nodes: Node[], setting: Setting) => Block[];

/** Of the width of a label and its value, in one language and in two. */
const LABEL_SHARES = [0.28, 0.39];
const SECTIONS = ['thead', 'tbody', 'tfoot'];

export function tableOf(table: Element, setting: Setting, read: Reader): Block[] {
  const parts = partsOf(table).flatMap((part) =>
    DomUtils.isTag(part) && SECTIONS.includes(part.name) ? partsOf(part) : [part],
  );
  const lines = parts.filter((part): part is Element => DomUtils.isTag(part) && part.name === 'tr');
  // Such as a caption.
  const before = read(
    parts.filter((part) => !DomUtils.isTag(part) || part.name !== 'tr'),
    setting,
  );
  const rowsIn = (plain: ParagraphStyle, label?: ParagraphStyle): Row[] =>
    filled(lines.map((line) => rowOf(line, { ...setting, style: plain }, read, label)));
  if (!lines.some((line) => partsOf(line).length > 0)) return before;

  if (has(table, 'fields')) {
    const rows = rowsIn('FieldValue', 'FieldLabel');
    const count = columnCount(rows);
    const share = count % 2 === 1 ? 0.5 : LABEL_SHARES[count > 2 ? 1 : 0];
    const widthsMm = range(count).map((i) => ((i % 2 === 0 ? share : 1 - share) * 2 * setting.widthMm) / count);
    return [...before, { kind: 'fields', widthsMm, rows }];
  }
  const fitted = (style: 'TableText' | 'DenseTableText'): Table & { fits: boolean } => {
    const rows = rowsIn(style);
    return { kind: 'data', rows, ...fitColumns(rows, SIZES_PT[style], setting.widthMm) };
  };
  const usual = fitted('TableText');
  return [...before, usual.fits ? usual : fitted('DenseTableText')];
}

function rowOf(line: Element, outer: Setting, read: Reader, label?: ParagraphStyle): Row {
  const setting = inside(line, outer);
  const cells = partsOf(line).map((cell, i): Cell => {
    if (!DomUtils.isTag(cell)) return { blocks: read([cell], setting), span: 1 };
    const heads = cell.name === 'th';
    const look = heads && !label ? { ...setting.look, bold: true } : setting.look;
    const style = (heads && label) || setting.style;
    return {
      blocks: read(cell.children, inside(cell, { ...setting, look, style })),
      span: Math.max(1, Number.parseInt(cell.attribs.colspan, 10) || 1),
      ruled: i > 0 && has(cell, 'first'),
    };
  });
  return { cells, header: line.parent !== null && DomUtils.isTag(line.parent) && line.parent.name === 'thead' };
}

/** Word draws a short row with a ragged edge, and refuses an empty one. */
function filled(rows: Row[]): Row[] {
  const count = columnCount(rows);
  return rows.map((row) => ({
    ...row,
    cells: [...row.cells, ...range(count - columnCount([row])).map(() => ({ blocks: [], span: 1 }))],
  }));
}

/** Things side by side in columns of one width, on as many rows as they need. */
export function sideBySide(kind: 'pair' | 'columns', contents: Block[][], across: number, widthMm: number): Block[] {
  const rows = range(0, contents.length, across).map((start) => ({
    cells: range(across).map((i) => ({ blocks: contents[start + i] ?? [], span: 1 })),
  }));
  return rows.length === 0 ? [] : [{ kind, rows, widthsMm: range(across).map(() => widthMm / across) }];
}
