// How blocks follow each other, and fall on pages.
import type { Block, Row } from './model.ts';

/** Word keeps a row with the next when its paragraphs ask for that. */
function rowKept(row: Row): Row {
  return { ...row, cells: row.cells.map((cell) => ({ ...cell, blocks: orBlank(cell.blocks).map(keptWithNext) })) };
}

function keptWithNext(block: Block): Block {
  return 'runs' in block ? { ...block, keepNext: true } : { ...block, rows: block.rows.map(rowKept) };
}

function isKeptWithNext(block: Block | undefined): boolean {
  if (block === undefined) return false;
  return 'runs' in block ? block.keepNext === true : isKeptWithNext(block.rows.at(-1)?.cells[0].blocks[0]);
}

/** A cell must hold a paragraph, and one of the usual size would make its row taller. */
export function orBlank(blocks: Block[]): Block[] {
  return blocks.length > 0 ? blocks : [{ style: 'TableText', runs: [] }];
}

export function onOnePage(blocks: Block[]): Block[] {
  return blocks.map((block, i) => {
    if (i < blocks.length - 1) return keptWithNext(block);
    return 'runs' in block ? block : rowsKept(block, (_, n) => n < block.rows.length - 1);
  });
}

function rowsKept<Rows extends { rows: Row[] }>(table: Rows, kept: (row: Row, i: number) => boolean): Rows {
  return { ...table, rows: table.rows.map((row, i) => (kept(row, i) ? rowKept(row) : row)) };
}

export function onNewPage(blocks: Block[]): Block[] {
  return blocks.map((block, i) => (i === 0 ? { ...block, newPage: true } : block));
}

/**
 * Word joins tables that touch. So a run of pairs becomes one table, which is also easier to edit, and a thin
 * paragraph parts any others. It also carries the page break, which a table cannot.
 */
export function parted(blocks: Block[]): Block[] {
  const flow: Block[] = [];
  for (const block of blocks) {
    const last = flow.at(-1);
    if ('runs' in block) flow.push(block);
    else if (last && 'rows' in last && last.kind === 'pair' && block.kind === 'pair' && !block.newPage) {
      flow[flow.length - 1] = { ...last, rows: [...last.rows, ...block.rows] };
    } else {
      if (block.newPage || (last && 'rows' in last)) {
        flow.push({ style: 'Spacer', runs: [], newPage: block.newPage, keepNext: isKeptWithNext(last) });
      }
      flow.push(rowsKept(block, ({ header }) => header === true));
    }
  }
  const last = flow.at(-1);
  // A document and a cell both end with a paragraph.
  return last && 'rows' in last ? [...flow, { style: 'Spacer', runs: [] }] : flow;
}
