import { DomUtils, parseDocument } from 'htmlparser2';
import type { Look, ParagraphStyle } from './model.ts';

export type Node = ReturnType<typeof parseDocument>['children'][number];
export type Element = ReturnType<typeof DomUtils.findAll>[number];

/** What an element takes from those round it. */
export interface Setting {
  look: Look;
  style: ParagraphStyle;
  widthMm: number;
  right?: boolean;
  list?: number;
}

export const GREY = '444444';

const BLOCKS = new Set(
  `address article aside blockquote body caption dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header
  hr html li main nav ol p pre section summary table ul`.split(/\s+/),
);
const UNSEEN = ['head', 'title', 'style', 'script'];

/** Names keep their case, which matters inside an `svg`. */
export function parse(html: string): Node[] {
  return parseDocument(html, { lowerCaseTags: false, lowerCaseAttributeNames: false, withStartIndices: true }).children;
}

export function find(nodes: Node[], name: string): Element | undefined {
  return DomUtils.findOne((element) => element.name === name, nodes) ?? undefined;
}

export function has(element: Element, className: string): boolean {
  return (element.attribs.class ?? '').split(/\s+/).includes(className);
}

/** One property of its `style` attribute. */
export function styleOf(element: Element, property: string): string | undefined {
  return element.attribs.style?.match(new RegExp(`(?:^|;)\\s*${property}\\s*:([^;]*)`))?.[1].trim();
}

export function isUnseen(element: Element): boolean {
  return UNSEEN.includes(element.name);
}

export function isBlock(node: Node): boolean {
  return DomUtils.isTag(node) && node.name !== 'svg' && (BLOCKS.has(node.name) || node.children.some(isBlock));
}

/** The children that are elements, or that have something to read. */
export function partsOf({ children }: Element): Node[] {
  return children.filter((node) => DomUtils.isTag(node) || DomUtils.textContent(node).trim() !== '');
}

export function inside(element: Element, setting: Setting): Setting {
  const { name, attribs } = element;
  const look = { ...setting.look, lang: attribs.lang || setting.look.lang };
  if (name === 'b' || name === 'strong' || has(element, 'unfit-note')) look.bold = true;
  if (name === 'i' || name === 'em' || has(element, 'second')) look.italics = true;
  if (name === 'small') look.style = 'Small';
  if (name === 'code') look.style = 'Code';
  if (has(element, 'info-note') || has(element, 'first')) look.colour = GREY;
  const digits = styleOf(element, 'color')?.match(/^#([\da-f]{3}|[\da-f]{6})$/i)?.[1];
  if (digits) look.colour = digits.length === 3 ? digits.replace(/./g, '$&$&') : digits;
  return { ...setting, look, right: setting.right || has(element, 'number') };
}
