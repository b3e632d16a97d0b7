import { DomUtils } from 'htmlparser2';
import { onNewPage, onOnePage } from './flow.ts';
import { type Element, find, has, inside, isBlock, type Node, partsOf, type Setting, styleOf } from './html.ts';
import { type Block, PADDING_MM, type Paragraph, type ParagraphStyle } from './model.ts';
import { pictureOf, runsOf, textOf } from './runs.ts';
import { SIZES_PT } from './styles.ts';
import { sideBySide, tableOf } from './tables.ts';
import { linesOf, textWidthMm } from './widths.ts';

const LEGEND = { columns: 3, symbolMm: 7, textMm: 8.5 };

const TAG_STYLES = new Map<string, ParagraphStyle>([
  ['h1', 'Heading1'],
  ['h2', 'Heading2'],
  ['h3', 'Heading3'],
  ['figure', 'Figure'],
  ['figcaption', 'Caption'],
  ['ul', 'ListBullet'],
  ['ol', 'ListNumber'],
]);

const CLASS_STYLES: [className: string, style: ParagraphStyle][] = [
  ['item', 'ListBullet'],
  ['caution', 'Caution'],
  ['verdict', 'Verdict'],
  ['small', 'SmallText'],
  ['legend', 'Legend'],
  ['signatures', 'Signature'],
];

/** Whatever lies between blocks makes a paragraph, so an unknown element keeps its text. */
export function blocksOf(nodes: Node[], setting: Setting): Block[] {
  const groups: (Element | Node[])[] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (DomUtils.isTag(node) && isBlock(node)) groups.push(node);
    else if (Array.isArray(last)) last.push(node);
    else groups.push([node]);
  }
  return groups.flatMap((group) => (Array.isArray(group) ? paragraphOf(group, setting) : placed(group, setting)));
}

function paragraphOf(nodes: Node[], setting: Setting): Paragraph[] {
  const { style, right, list } = setting;
  const runs = runsOf(nodes, setting);
  return runs.length > 0 ? [{ style, runs, right, list }] : [];
}

function placed(element: Element, outer: Setting): Block[] {
  const style = CLASS_STYLES.find(([name]) => has(element, name))?.[1] ?? TAG_STYLES.get(element.name) ?? outer.style;
  const list = element.name === 'ol' ? (element.startIndex ?? 0) : outer.list;
  const blocks = contentOf(element, { ...inside(element, outer), style, list });
  const whole = element.name === 'figure' || has(element, 'keep') || styleOf(element, 'break-inside') === 'avoid';
  const kept = whole ? onOnePage(blocks) : blocks;
  return has(element, 'new-page') ? onNewPage(kept) : kept;
}

function contentOf(element: Element, setting: Setting): Block[] {
  const parts = partsOf(element);
  const columns = (): Block[][] => {
    const widthMm = setting.widthMm / parts.length - PADDING_MM.columns;
    return parts.map((part) => blocksOf([part], { ...setting, widthMm }));
  };
  if (element.name === 'table') return tableOf(element, setting, blocksOf);
  if (has(element, 'legend')) {
    const keys = parts.map((part) => keyOf(part, setting));
    return sideBySide('columns', keys, LEGEND.columns, setting.widthMm);
  }
  if (has(element, 'answers') || has(element, 'signatures')) {
    return sideBySide('columns', columns(), parts.length, setting.widthMm);
  }
  if (has(element, 'pair') && parts.length > 1) return pairOf(columns(), setting);
  const blocks = blocksOf(element.children, setting);
  // A signature may have no words under its line.
  const blank = blocks.length === 0 && setting.style === 'Signature';
  return blank ? [{ style: 'Signature', runs: [] }] : blocks;
}

/**
 * Word's navigation pane does not list a heading that is in a table. So the two languages of one share a paragraph:
 * with a tab between them, or one under the other if the first needs more than its half of the line.
 */
function pairOf(sides: Block[][], { look, widthMm }: Setting): Block[] {
  const headings = sides.flat().filter((block) => 'runs' in block);
  const [first, second] = headings;
  if (sides.flat().length !== 2 || headings.length !== 2 || !first.style.startsWith('Heading')) {
    return sideBySide('pair', sides, sides.length, widthMm);
  }
  const lines = linesOf(first.runs);
  if (lines.length === 1 && textWidthMm(lines[0], SIZES_PT[first.style], true) <= widthMm / 2) {
    const runs = [...first.runs, { ...look, text: '\t' }, ...second.runs];
    return [{ ...first, runs, hangingMm: widthMm / 2 + PADDING_MM.pair }];
  }
  const under = second.runs.map((run) => ({ ...run, italics: true }));
  return [{ ...first, runs: [...first.runs, { ...look, text: '\n' }, ...under] }];
}

/** A legend's symbol, described by the words beside it. */
function keyOf(item: Node, setting: Setting): Block[] {
  const symbol = find([item], 'svg');
  if (!symbol) return paragraphOf([item], setting);
  const words = runsOf([item], setting).filter((run) => 'text' in run);
  while (words.length > 0 && textOf(words[0]).trim() === '') words.shift();
  const picture = { ...pictureOf(symbol, LEGEND.symbolMm), description: linesOf(words)[0] };
  return [{ style: 'Legend', runs: [picture, { ...setting.look, text: '\t' }, ...words], hangingMm: LEGEND.textMm }];
}
