import { Parser } from 'htmlparser2';
import { InputError } from '../../common/errors.ts';
import { say, type Words } from '../../messages/values.ts';
import { MAX_NESTING } from './json.ts';
import { lineFinder } from './lines.ts';

/** How many elements one record may hold: a `gx:Track` has two or more for each fix. */
const MAX_ELEMENTS = 10_000_000;

/** Names are in lower case, and have no namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
  line: number;
}

/** The name of the first element, or `undefined` if the text is not XML. */
export function rootName(text: string): string | undefined {
  const start = text.slice(0, 20_000).replace(/<\?[^>]*>|<!--[\s\S]*?-->|<!DOCTYPE[^[>]*(\[[^\]]*\])?\s*>/gi, '');
  return /^\s*<(?:[\w.-]+:)?([a-z][\w.-]*)[\s/>]/i.exec(start)?.[1].toLowerCase();
}

/**
 * Calls `visit` as each element named in `wanted` closes, with its content and with the elements that lie round it.
 * Nothing else is kept, so a million records need no tree of the whole. Entities that a file defines are not expanded.
 */
export function readXml(
  text: string,
  fileName: string,
  wanted: readonly string[],
  visit: (element: XmlElement, parents: readonly XmlElement[]) => void,
): void {
  const lineAt = lineFinder(text);
  const open: XmlElement[] = [];
  let recordDepth = Infinity;
  let elements = 0;
  const fail = (cause: Words): never => {
    throw new InputError(say('text.at-line', { file: fileName, line: lineAt(parser.startIndex), cause }));
  };
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(':') + 1);
        const element = { name, attributes, children: [], text: '', line: lineAt(parser.startIndex) };
        if (open.length > recordDepth) open[open.length - 1].children.push(element);
        else if (wanted.includes(name)) [recordDepth, elements] = [open.length, 0];
        if (open.push(element) > MAX_NESTING) fail(say('text.too-deep', { limit: MAX_NESTING }));
        if (open.length > recordDepth && ++elements > MAX_ELEMENTS) {
          fail(say('xml.too-many-elements', { limit: MAX_ELEMENTS }));
        }
      },
      ontext(content) {
        if (open.length > recordDepth && open[open.length - 1].children.length === 0)
          open[open.length - 1].text += content;
      },
      onclosetag(_tag, implied) {
        const element = open.pop();
        if (!element) return;
        if (implied && text[parser.endIndex - 1] !== '/') {
          fail(say('xml.never-closed', { tag: `<${element.name}>`, line: element.line }));
        }
        if (element.attributes['xml:space'] !== 'preserve') element.text = element.text.trim();
        if (open.length !== recordDepth) return;
        recordDepth = Infinity;
        visit(element, open);
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(text);
}

export function childText(element: XmlElement | undefined, name: string): string | undefined {
  return element?.children.find((child) => child.name === name)?.text;
}

/** The elements of that name at any depth, but not those within one of them. */
export function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
}
