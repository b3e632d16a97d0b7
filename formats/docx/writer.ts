import { sum } from 'd3-array';
import * as word from 'docx';
import { orBlank, parted } from './flow.ts';
import { type Block, PADDING_MM, type Paragraph, type Row, type Run, type Table } from './model.ts';
import type { Rasteriser } from './raster.ts';
import { INK, rule, twips } from './styles.ts';

/** The library sizes a picture in CSS pixels. */
const PIXELS_PER_MM = 96 / 25.4;
const NO_RULE: word.IBorderOptions = { style: 'nil' };

/** Word picks a dictionary by language and country. Ours is the English of the ITU, which is British. */
export function proofingLanguage(lang: string): string {
  if (lang === 'en') return 'en-GB';
  return /^[a-z]{2}$/.test(lang) ? `${lang}-${new Intl.Locale(lang).maximize().region}` : lang;
}

/** Turns blocks into the library's paragraphs and tables. */
export class Writer {
  private readonly rasterise: Rasteriser;
  private pictures = 0;

  constructor(rasterise: Rasteriser) {
    this.rasterise = rasterise;
  }

  blocks(blocks: Block[]): (word.Paragraph | word.Table)[] {
    return parted(orBlank(blocks)).map((block) => ('runs' in block ? this.paragraph(block) : this.table(block)));
  }

  private paragraph({ style, runs, list, right, hangingMm, keepNext, newPage }: Paragraph): word.Paragraph {
    const hanging = hangingMm === undefined ? undefined : twips(hangingMm);
    return new word.Paragraph({
      style,
      numbering: style.startsWith('List') ? { reference: style, level: 0, instance: list } : undefined,
      alignment: right ? 'right' : undefined,
      indent: hanging ? { left: hanging, hanging } : undefined,
      tabStops: hanging ? [{ type: 'left', position: hanging }] : undefined,
      keepNext: keepNext || undefined,
      keepLines: keepNext || undefined,
      pageBreakBefore: newPage,
      children: runs.flatMap((run) => this.run(run)),
    });
  }

  private run(run: Run): word.ParagraphChild[] {
    if ('svg' in run) {
      const id = String(++this.pictures);
      const transformation = { width: run.widthMm * PIXELS_PER_MM, height: run.heightMm * PIXELS_PER_MM };
      const altText = { id, name: id, description: run.description };
      return [new word.ImageRun({ type: 'png', data: this.rasterise(run), transformation, altText })];
    }
    const { text, lang, style, bold, italics, colour } = run;
    const look = { style, bold, italics, color: colour, language: { value: proofingLanguage(lang) } };
    if (text === '\n') return [new word.TextRun({ ...look, break: 1 })];
    if (text === '\t') return [new word.TextRun({ ...look, children: [new word.Tab()] })];
    // The library fills in placeholders such as {ListBullet-0} wherever it finds them, in a user's text too.
    return text.split(/(?<=\{)/).map((piece) => new word.TextRun({ ...look, text: piece }));
  }

  private table(table: Table): word.Table {
    const columnWidths = table.widthsMm.map(twips);
    const line = isRuled(table) ? rule(0.4, 'CCCCCC') : NO_RULE;
    const padding = isRuled(table) ? twips(PADDING_MM[table.kind]) : 0;
    return new word.Table({
      layout: 'fixed',
      width: { type: 'dxa', size: sum(columnWidths) },
      columnWidths,
      margins: { left: padding, right: padding },
      borders: {
        top: NO_RULE,
        left: NO_RULE,
        bottom: line,
        right: NO_RULE,
        insideHorizontal: line,
        insideVertical: NO_RULE,
      },
      rows: table.rows.map((row) => this.row(row, table)),
    });
  }

  private row({ cells, header }: Row, table: Table): word.TableRow {
    const gap = twips(PADDING_MM[table.kind]);
    const children = cells.map(({ blocks, span, ruled }, i) => {
      const column = sum(cells.slice(0, i), (cell) => cell.span);
      return new word.TableCell({
        width: { type: 'dxa', size: sum(table.widthsMm.slice(column, column + span), twips) },
        columnSpan: span > 1 ? span : undefined,
        // Without rules, the outer columns line up with the text of the page.
        margins: isRuled(table) ? undefined : { left: i > 0 ? gap : 0, right: i < cells.length - 1 ? gap : 0 },
        borders: { left: ruled ? rule(0.4, '888888') : undefined, bottom: header ? rule(0.5, INK) : undefined },
        verticalAlign: header ? 'bottom' : undefined,
        children: this.blocks(blocks),
      });
    });
    return new word.TableRow({ cantSplit: true, tableHeader: header || undefined, children });
  }
}

function isRuled({ kind }: Table): boolean {
  return kind === 'fields' || kind === 'data';
}
