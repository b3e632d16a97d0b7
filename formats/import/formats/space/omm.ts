/** The four encodings of an OMM: the standard's KVN and XML, and the JSON and CSV of CelesTrak and Space-Track. */
import { say } from '../../../../messages/values.ts';
import { findDelimiter } from '../../../../study/text/delimited.ts';
import { isObject } from '../../../../study/text/json.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { readXml, type XmlElement } from '../../../../study/text/xml.ts';
import type { Format } from '../../source.ts';
import { rowsOf } from '../delimited.ts';
import { FIGURES, type Keyword, keywordOf, type Message, namesElements, readMessages } from './message.ts';

const VERSION = 'CCSDS_OMM_VERS';
const KVN_LINE = /^(\w+)\s*=\s*(.*)$/;
const KVN_UNIT = /^([^[]*)\[(.*)\]$/;

export const ommJson: Format = {
  name: 'OMM (JSON)',
  recognises: ({ json }) =>
    (Array.isArray(json) ? json.slice(0, 10) : [json]).some((one) => isObject(one) && namesElements(Object.keys(one))),
  read({ json }, reading) {
    const messages = [json].flat().map((record, i): Message => {
      const keywords = Object.entries(isObject(record) ? record : {}).map(([name, value]): [string, Keyword] => [
        keywordOf(name),
        { text: typeof value === 'string' ? value.trim() : JSON.stringify(value) },
      ]);
      return { place: { item: 'record', number: i + 1 }, keywords: new Map(keywords) };
    });
    readMessages(messages, reading);
  },
};

export const ommXml: Format = {
  name: 'OMM (XML)',
  recognises: ({ root, text }) => root === 'omm' || (root === 'ndm' && /[<:]omm[\s>]/i.test(text)),
  read({ text }, reading) {
    const leaves = ({ name, text, attributes, line, children }: XmlElement): [string, Keyword][] =>
      children.length > 0 ? children.flatMap(leaves) : [[keywordOf(name), { text, unit: attributes.units, line }]];
    const messages: Message[] = [];
    readXml(text, reading.where, ['segment'], (segment, parents) => {
      if (parents.some(({ name }) => name === 'omm'))
        messages.push({ place: segment.line, keywords: new Map(leaves(segment)) });
    });
    readMessages(messages, reading);
  },
};

export const ommKvn: Format = {
  name: 'OMM (KVN)',
  recognises: ({ head, root }) =>
    !root && /^[ \t]*(CCSDS_OMM_VERS|MEAN_ELEMENT_THEORY|MEAN_MOTION)[ \t]*=/im.test(head),
  read: ({ text }, reading) => readMessages(kvnMessages(text), reading),
};

/** Messages follow each other with nothing between, so a keyword that comes again begins the next. */
function* kvnMessages(text: string): Generator<Message> {
  let message: Message | undefined;
  for (const { text: content, line } of linesOf(text)) {
    const [, name, value] = KVN_LINE.exec(content) ?? [];
    const key = name?.toUpperCase();
    if (key === undefined || key === 'COMMENT') continue;
    if (!message || key === VERSION || message.keywords.has(key)) {
      if (message) yield message;
      message = { place: line, keywords: new Map() };
    }
    // A name may end in brackets too.
    const [, figure = value, unit] = (FIGURES.has(key) && KVN_UNIT.exec(value)) || [];
    message.keywords.set(key, { text: figure.trim(), unit: unit?.trim(), line });
  }
  if (message) yield message;
}

export const ommCsv: Format = {
  name: 'OMM (CSV)',
  recognises: ({ head, root, json }) =>
    !root && json === undefined && head.split('\n', 100).some((line) => namesElements(line.split(/["\t;|,]/))),
  read: ({ text }, reading) => readMessages(csvMessages(text), reading),
};

function* csvMessages(text: string): Generator<Message> {
  let keys: string[] | undefined;
  for (const { cells: row, line, fault, unended } of rowsOf(text, findDelimiter(text))) {
    const cells = row.map(String);
    // Files that were joined repeat the header.
    if (namesElements(cells)) keys = cells.map(keywordOf);
    else if (keys && !cells[0].startsWith('#')) {
      const keywords = new Map(keys.map((key, i) => [key, { text: cells[i] ?? '' }]));
      const isCut = unended && cells.length < keys.length;
      const isWide = cells.slice(keys.length).some((cell) => cell !== '');
      const misfit = isWide ? say('table.extra-cells', { cells: cells.length, headings: keys.length }) : undefined;
      yield { place: line, keywords, fault: fault ?? (isCut ? say('format.last-line-cut') : misfit) };
    }
  }
}
