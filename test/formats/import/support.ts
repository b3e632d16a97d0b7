import { strToU8, zipSync } from 'fflate';
import { importFile } from '../../../formats/import/index.ts';

export const bytesOf = (content) =>
  content instanceof Uint8Array ? content : strToU8(typeof content === 'string' ? content : JSON.stringify(content));

export const read = (content, options = {}, name = 'file') => importFile(bytesOf(content), name, options);

export const zipOf = (files, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])), {
    level,
    mtime: '2024-01-01',
  });

export const openOptions = (imported) => imported.questions.map(({ option }) => option);

export const ENCODINGS = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  'CR LF and a final Ctrl-Z': (text) => Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1a`),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

/** A workbook with a sheet for each list of rows. A cell `{ day }` is a date, in days as a spreadsheet counts them. */
export function workbookOf(sheets) {
  const cell = (value, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (typeof value === 'string') return `<c ${at} t="inlineStr"><is><t>${value}</t></is></c>`;
    return typeof value === 'number' ? `<c ${at}><v>${value}</v></c>` : `<c ${at} s="1"><v>${value.day}</v></c>`;
  };
  const sheetXml = (rows) =>
    typeof rows === 'string'
      ? rows
      : rows
          .map((cells, r) => `<row r="${r + 1}">${cells.map((value, c) => cell(value, c, r)).join('')}</row>`)
          .join('');
  const names = Object.keys(sheets);
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const each = (write) => names.map((name, i) => write(name, i + 1)).join('');
  return zipOf({
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${office}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}<Relationship Id="s" Type="${office}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet ${main}><sheetData>${sheetXml(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  });
}
