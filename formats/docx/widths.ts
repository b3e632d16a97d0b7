import { max, range, sum } from 'd3-array';
import { type Block, PADDING_MM, type Row, type Run } from './model.ts';
import { textOf } from './runs.ts';

const MM_PER_PT = 25.4 / 72;
/** A longer word is broken, so that one name cannot squeeze the other columns. */
const LONGEST_WORD_MM = 28;

/** Arial's widths in ems, by rough classes of letters, and rather too wide than too narrow. */
const EMS: [letters: RegExp, ems: number][] = [
  [/[\sfijltI.,:;/'′]/u, 0.29],
  [/[r()°″-]/u, 0.4],
  [/[mwMW%@—\u2E80-\u{10FFFF}]/u, 0.95],
  [/\p{Lu}/u, 0.74],
];

export function textWidthMm(text: string, sizePt: number, bold = false): number {
  const ems = sum(text, (letter) => EMS.find(([letters]) => letters.test(letter))?.[1] ?? 0.57);
  return ems * sizePt * MM_PER_PT * (bold ? 1.1 : 1);
}

export function linesOf(runs: Run[]): string[] {
  return runs.map(textOf).join('').split('\n');
}

interface Need {
  /** With every line broken wherever it may be. */
  leastMm: number;
  /** With no line broken. */
  mostMm: number;
}

function needOf(blocks: Block[], sizePt: number, header = false): Need {
  const lines = blocks.flatMap((block) =>
    'runs' in block ? linesOf(block.runs).map((line) => ({ line, whole: block.right && !header })) : [],
  );
  const words = lines.flatMap(({ line, whole }) => (whole ? [line] : line.split(' ')));
  const widest = (texts: string[]): number => max(texts, (text) => textWidthMm(text, sizePt, header)) ?? 0;
  return {
    leastMm: Math.min(LONGEST_WORD_MM, widest(words)) + 2 * PADDING_MM.data,
    mostMm: widest(lines.map(({ line }) => line)) + 2 * PADDING_MM.data,
  };
}

export function columnCount(rows: Row[]): number {
  return max(rows, ({ cells }) => sum(cells, ({ span }) => span)) ?? 0;
}

/**
 * Shares a width between columns as a browser does, and says whether every word fits. Left to fit a table itself,
 * each word processor does it differently.
 */
export function fitColumns(rows: Row[], sizePt: number, widthMm: number): { widthsMm: number[]; fits: boolean } {
  const needs = range(columnCount(rows)).map(() => needOf([], sizePt));
  for (const { cells, header } of rows) {
    let column = 0;
    for (const { blocks, span } of cells) {
      const { leastMm, mostMm } = needOf(blocks, sizePt, header);
      for (const need of needs.slice(column, column + span)) {
        need.leastMm = Math.max(need.leastMm, leastMm / span);
        need.mostMm = Math.max(need.mostMm, span === 1 ? mostMm : 0, need.leastMm);
      }
      column += span;
    }
  }
  const [least, most] = [sum(needs, ({ leastMm }) => leastMm), sum(needs, ({ mostMm }) => mostMm)];
  const widthsMm = needs.map(({ leastMm, mostMm }) => {
    if (most <= widthMm) return (mostMm * widthMm) / most;
    if (least >= widthMm) return (leastMm * widthMm) / least;
    return leastMm + ((mostMm - leastMm) * (widthMm - least)) / (most - least);
  });
  return { widthsMm, fits: least <= widthMm };
}
