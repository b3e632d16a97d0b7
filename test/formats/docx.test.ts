import { strFromU8, unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { PNG } from 'pngjs';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { toDocx } from '../../formats/docx/index.ts';
import { exportResult } from '../../formats/export/index.ts';
import { STYLE } from '../../formats/report/style.ts';
import { readXml } from '../../study/text/xml.ts';
import { engineOn, studyOf } from '../support/analysis.ts';

const NAME = `</w:t><b>"A&B"</b> Żółw ]]> $& {ListBullet-0} \u0007`;
const SHOWN = NAME.replace('\u0007', '\uFFFD');

const all = (node, name) => DomUtils.getElementsByTagName(name, node);
const value = (node, name, attribute = 'w:val') => all(node, name)[0]?.attribs[attribute];
const has = (node, name) => all(node, name).length > 0;
const textOf = (node) => DomUtils.textContent(all(node, 'w:t'));
const holding = (node, name, text) => all(node, name).find((one) => textOf(one).includes(text));
const mm = (twips) => (Number(twips) * 25.4) / 1440;

function opened(bytes) {
  const files = unzipSync(bytes);
  const part = (name) => parseDocument(strFromU8(files[name]), { xmlMode: true });
  return { files, part, body: all(part('word/document.xml'), 'w:body')[0] };
}

const page = (main) =>
  `<html lang="en"><head><style>${STYLE.text}</style></head><body><main>${main}</main></body></html>`;
const converted = async (main) => opened(await toDocx(page(main)));

/** Both kinds of document as words, given the elements that part them and those that are not read. */
function wordsOf(root, parting, unread) {
  const read = (node) => {
    if (node.type === 'text') return node.data;
    if (unread.test(node.name ?? '')) return '';
    const text = (node.children ?? []).map(read).join('');
    return parting.test(node.name) || node.attribs?.class === 'second' ? ` ${text} ` : text;
  };
  return read(root).match(/[^ \n]+/g);
}
const htmlWords = (html) => wordsOf(parseDocument(html), /^(p|h\d|t[hd]|div|li|br|caption|d[td])$/, /^(head|svg)$/);
const docxWords = (body) => wordsOf(body, /^w:(p|br|tab)$/, /^w:drawing$/);

describe('a report in two languages', () => {
  let html = '';
  let report: ReturnType<typeof opened>;
  beforeAll(async () => {
    const study = studyOf({
      name: NAME,
      stations: [{ id: 'gdt', name: NAME, type: 'm2114-s1-ground', lat: 36.6025, lon: -84.2483, powerDbm: 5 }],
      analyses: [{ id: 'zone', kind: 'zone', source: 'gdt', radiusKm: 4, resolutionM: 200, maxVertices: 12 }],
    });
    const result = await engineOn().run(study, 'zone');
    const input = { study, result, results: [result], borders: [], secondLang: 'fr' };
    html = strFromU8((await exportResult('html', input))[0].bytes);
    report = opened((await exportResult('docx', input))[0].bytes);
  });

  test('is made of XML in which every element is closed and every character allowed', () => {
    const names = Object.keys(report.files).filter((name) => /\.(xml|rels)$/.test(name));
    expect(names).toEqual(expect.arrayContaining(['[Content_Types].xml', 'word/document.xml', 'word/styles.xml']));
    for (const name of names) {
      const xml = strFromU8(report.files[name]);
      expect(() => readXml(xml, name, [], () => {})).not.toThrow();
      expect(xml).not.toMatch(/&(?!(amp|lt|gt|quot|apos);)|(?![\t\n\r])\p{Cc}|\]\]>|="[^"]*<[^"]*"/u);
    }
  });

  test('has every word of the HTML in order, and names as they were typed', () => {
    expect(docxWords(report.body)).toEqual(htmlWords(html));
    expect(textOf(report.body)).toContain(SHOWN);
    expect(DomUtils.textContent(all(report.part('docProps/core.xml'), 'dc:title'))).toBe(SHOWN);
  });

  test('has each heading outside any table, where the navigation pane finds it', () => {
    for (const level of [1, 2, 3]) {
      const headings = report.body.children.filter((one) => value(one, 'w:pStyle') === `Heading${level}`);
      expect(headings.map(({ name }) => name)).toEqual(
        html.match(new RegExp(`<h${level} [^>]*"en"`, 'g')).map(() => 'w:p'),
      );
      const style = all(report.part('word/styles.xml'), 'w:style').find(
        (one) => one.attribs['w:styleId'] === `Heading${level}`,
      );
      expect(value(style, 'w:outlineLvl')).toBe(String(level - 1));
    }
  });

  test('is on numbered A4 pages, with room for its map of 170 mm at 300 dots an inch', () => {
    const { body, files, part } = report;
    expect(['w:w', 'w:h'].map((side) => value(body, 'w:pgSz', side))).toEqual(['11906', '16838']);
    expect(210 - mm(value(body, 'w:pgMar', 'w:left')) - mm(value(body, 'w:pgMar', 'w:right'))).toBeGreaterThan(170);
    expect(all(part('word/footer1.xml'), 'w:instrText').map(DomUtils.textContent)).toEqual(['PAGE', 'NUMPAGES']);
    // A millimetre is 36,000 of the drawing's units.
    expect(all(body, 'wp:extent')[0].attribs).toEqual({ cx: '6120000', cy: '6120000' });
    const links = all(part('word/_rels/document.xml.rels'), 'Relationship');
    const { Target } = links.find(({ attribs }) => attribs.Id === value(body, 'a:blip', 'r:embed')).attribs;
    expect(Buffer.from(files[`word/${Target}`]).readUInt32BE(16)).toBe(2008);
  });

  test('describes every picture, under an id of its own', () => {
    const pictures = all(report.body, 'wp:docPr').map(({ attribs }) => attribs);
    expect(new Set(pictures.map(({ id }) => id)).size).toBe(html.match(/<svg/g).length);
    expect(pictures.filter(({ descr }) => !descr)).toEqual([]);
  });

  test('is proofed in each language, has its notes in a list and splits no row', () => {
    const languageOf = (text) => value(holding(report.body, 'w:r', text), 'w:lang');
    expect(['Coordination request', 'Demande de coordination'].map(languageOf)).toEqual(['en-GB', 'fr-FR']);
    expect(all(report.body, 'w:numPr').length).toBe(html.match(/class="item/g).length);
    expect(all(report.body, 'w:tr').filter((row) => !has(row, 'w:cantSplit'))).toEqual([]);
  });
});

test('a table repeats its header, spans columns, sets figures right and fills the width of the text', async () => {
  const { body } = await converted(`<table class="data"><thead><tr><th>Site</th><th colspan="2">Level</th></tr></thead>
<tbody><tr><td>Kasprowy Wierch</td><td class="number first">12</td></tr></tbody></table>`);
  const rows = all(body, 'w:tr');
  expect(rows.map((row) => [has(row, 'w:tblHeader'), all(row, 'w:tc').length])).toEqual([
    [true, 2],
    [false, 3],
  ]);
  expect(value(holding(body, 'w:tc', 'Level'), 'w:gridSpan')).toBe('2');
  expect(['Wierch', '12'].map((text) => value(holding(body, 'w:p', text), 'w:jc'))).toEqual([undefined, 'right']);
  expect(value(all(holding(body, 'w:tc', '12'), 'w:tcBorders'), 'w:left')).toBe('single');
  expect(all(body, 'w:gridCol').reduce((sum, { attribs }) => sum + mm(attribs['w:w']), 0)).toBeCloseTo(174, 0);
});

test('what is kept together ends with its last row, and a table can start a page', async () => {
  const table = (...rows) =>
    `<table class="fields">${rows.map((row) => `<tr><th>${row}</th><td></td></tr>`).join('')}</table>`;
  const { body } = await converted(`<section class="keep"><p>one</p>${table('two', 'three')}</section>
<div class="new-page">${table('four')}</div><div style="break-inside:avoid"><p>five</p><p>six</p></div>`);
  const isKept = (text) => has(holding(body, 'w:p', text), 'w:keepNext');
  expect(['one', 'two', 'three', 'four', 'five', 'six'].filter(isKept)).toEqual(['one', 'two', 'five']);
  const breaks = body.children.filter((one) => has(one, 'w:pageBreakBefore'));
  expect(breaks.map(({ next }) => textOf(next))).toEqual(['four']);
});

test('signatures stand side by side, each with 2 cm above its line', async () => {
  const { body, part } = await converted('<div class="signatures"><p>Poland</p><p>Slovakia</p><p></p></div>');
  const ids = all(all(body, 'w:tr')[0], 'w:tc').map((cell) => value(cell, 'w:pStyle'));
  expect(ids).toEqual([ids[0], ids[0], ids[0]]);
  const style = all(part('word/styles.xml'), 'w:style').find(({ attribs }) => attribs['w:styleId'] === ids[0]);
  expect(mm(value(style, 'w:spacing', 'w:before'))).toBeGreaterThan(20);
  expect(value(style, 'w:top')).toBe('single');
});

test('bold, colours and the second language keep their look', async () => {
  const { body } = await converted(
    '<p><b>one</b> <span style="color:#07b">two</span><span class="second">three</span></p>',
  );
  const run = (text) => holding(body, 'w:r', text);
  expect([has(run('one'), 'w:b'), value(run('two'), 'w:color'), has(run('three'), 'w:i')]).toEqual([
    true,
    '0077bb',
    true,
  ]);
  expect(has(run('three').prev, 'w:br')).toBe(true);
});

test('text outside the vocabulary is kept', async () => {
  const main = `loose <mark>mar</mark>ked<x-y><p>inner</p>tail</x-y><dl><dt>term</dt><dd>sense</dd></dl><h4>deep</h4>
<table><caption>title</caption><tr><td><ol><li>first</li></ol><table><tr><td>nested</td></tr></table></td></tr></table>
<table class="fields"></table><div class="pair">bare<p>CURRENT</p></div><ul class="legend"><li>plain</li></ul>`;
  expect(docxWords((await converted(main)).body)).toEqual(htmlWords(page(main)));
});

test('a label is drawn over its halo, in Polish and Slovak letters', async () => {
  const drawn = async (text) => {
    const { files } = await converted(`<figure><svg viewBox="0 0 20 20" style="width:10mm">
<rect width="20" height="20" fill="#00f"/><text x="4" y="14" font-size="11" class="halo">${text}</text></svg></figure>`);
    const { data } = PNG.sync.read(Buffer.from(Object.entries(files).find(([name]) => name.endsWith('.png'))[1]));
    return data.toString('hex').match(/.{8}/g);
  };
  const pictures = await Promise.all([...'łľ″\u{10FFFD}'].map(drawn));
  expect([...new Set(pictures[0])]).toEqual(expect.arrayContaining(['000000ff', 'ffffffff']));
  // No font has the last, so a letter that was missing would look like it.
  expect(new Set(pictures.map(String)).size).toBe(4);
});

afterEach(() => vi.useRealTimers());

test('the same page gives the same bytes a year later', async () => {
  const html = page(
    '<h1>Annex</h1><p class="item">one</p><svg viewBox="0 0 9 1"><path d="M0 0L9 1" stroke="red"/></svg>',
  );
  const first = await toDocx(html);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 365.3 * 86_400_000 });
  expect(Buffer.compare(await toDocx(html), first)).toBe(0);
});
