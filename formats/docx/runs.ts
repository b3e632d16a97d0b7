import { DomUtils } from 'htmlparser2';
import { type Element, has, inside, isBlock, isUnseen, type Node, type Setting, styleOf } from './html.ts';
import type { Picture, Run } from './model.ts';

/** Stands for the edge of a block, which begins a line only between two things to read. */
const EDGE = Symbol();

/** The content of one paragraph, with white space collapsed as a browser does it. */
export function runsOf(nodes: Node[], setting: Setting): Run[] {
  const runs: Run[] = [];
  let gap: Run | undefined;
  for (const piece of nodes.flatMap((node) => piecesOf(node, setting))) {
    const last = runs.at(-1);
    if (piece === EDGE) gap = { ...setting.look, text: '\n' };
    else if (textOf(piece) === ' ') gap ??= piece;
    else {
      if (gap && last && textOf(last) !== '\n' && textOf(piece) !== '\n') append(runs, gap);
      append(runs, piece);
      gap = undefined;
    }
  }
  return runs;
}

export function textOf(run: Run): string {
  return 'text' in run ? run.text : '';
}

/** Word searches and compares whole runs best, so neighbours that look alike become one. */
function append(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  const look = (one: Run): string => JSON.stringify({ ...one, text: textOf(one) === '\n' });
  if (last && 'text' in last && 'text' in run && run.text !== '\n' && look(last) === look(run)) last.text += run.text;
  else runs.push(run);
}

function piecesOf(node: Node, setting: Setting): (Run | typeof EDGE)[] {
  if (DomUtils.isText(node)) {
    const pieces = node.data.replace(/[ \t\r\n\f]+/g, ' ').split(/(^ | $)/);
    return pieces.filter((text) => text !== '').map((text) => ({ ...setting.look, text }));
  }
  if (!DomUtils.isTag(node) || isUnseen(node)) return [];
  if (node.name === 'br') return [{ ...setting.look, text: '\n' }];
  if (node.name === 'svg') return [pictureOf(node, setting.widthMm)];
  const within = inside(node, setting);
  const pieces = node.children.flatMap((child) => piecesOf(child, within));
  return isBlock(node) || has(node, 'second') ? [EDGE, ...pieces, EDGE] : pieces;
}

/** A width in millimetres is kept whatever the room, since the picture may be to scale. */
export function pictureOf(svg: Element, roomMm: number): Picture {
  const [, , width = 2, height = 1] = (svg.attribs.viewBox ?? '').split(/[\s,]+/).map(Number);
  const widthMm = Number(styleOf(svg, 'width')?.match(/^([\d.]+)mm$/)?.[1] ?? roomMm);
  const alone = svg.cloneNode(true);
  alone.attribs.xmlns = 'http://www.w3.org/2000/svg';
  return {
    svg: DomUtils.getOuterHTML(alone, { xmlMode: true }),
    description: svg.attribs['aria-label'] ?? '',
    widthMm,
    heightMm: (widthMm * height) / width,
  };
}
