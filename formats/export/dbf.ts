import { fitsField, shortened } from '../long-fields.ts';
import { asText } from './drawing.ts';

const NAME_LENGTH = 10;
const HEADER_BYTES = 32;
const utf8 = new TextEncoder();

/** The values that did not fit, by record, from 1, and by field. */
type LongFields = Record<number, Record<string, string>>;

/** A dBASE III table in UTF-8. It has no date, so the same records give the same bytes. */
export function toDbf(records: Record<string, unknown>[]): { dbf: Uint8Array; long: LongFields } {
  const long: LongFields = {};
  const taken = new Set<string>();
  const fields = [...new Set(records.flatMap(Object.keys))].map((key) => {
    const values = records.map((record) => record[key]);
    const numeric = values.every((value) => value === undefined || value === null || typeof value === 'number');
    const texts = values.map((value) => (typeof value === 'number' && numeric ? decimal(value) : asText(value)));
    const name = freeName(key, taken);
    const cells = texts.map((text, i) => {
      if (fitsField(text)) return utf8.encode(text);
      long[i + 1] = { ...long[i + 1], [name]: text };
      return utf8.encode(shortened(text));
    });
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), 1);
    const decimals = numeric ? texts.reduce((most, text) => Math.max(most, text.split('.')[1]?.length ?? 0), 0) : 0;
    return { name, numeric, cells, decimals, width: Math.max(width, decimals + 2) };
  });

  const headerBytes = HEADER_BYTES * (fields.length + 1) + 1;
  const recordBytes = fields.reduce((sum, field) => sum + field.width, 1);
  const bytes = new Uint8Array(headerBytes + records.length * recordBytes + 1).fill(0x20, headerBytes);
  const view = new DataView(bytes.buffer);
  bytes.set([3, 100, 1, 1]);
  view.setUint32(4, records.length, true);
  view.setUint16(8, headerBytes, true);
  view.setUint16(10, recordBytes, true);
  let column = 1;
  for (const [i, { name, numeric, cells, decimals, width }] of fields.entries()) {
    const at = HEADER_BYTES * (i + 1);
    bytes.set(utf8.encode(name), at);
    bytes.set(utf8.encode(numeric ? 'N' : 'C'), at + 11);
    bytes.set([width, decimals], at + 16);
    for (const [row, cell] of cells.entries()) {
      bytes.set(cell, headerBytes + row * recordBytes + column + (numeric ? width - cell.length : 0));
    }
    column += width;
  }
  bytes[headerBytes - 1] = 0x0d;
  bytes[bytes.length - 1] = 0x1a;
  return { dbf: bytes, long };
}

/** dBASE numbers have no exponent. */
function decimal(value: number): string {
  if (!Number.isFinite(value)) return '';
  return String(value).includes('e') ? value.toFixed(15) : String(value);
}

function freeName(key: string, taken: Set<string>): string {
  const stem = key.replace(/\W/g, '_');
  let name = stem.slice(0, NAME_LENGTH);
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem.slice(0, NAME_LENGTH - 3)}_${n}`;
  taken.add(name.toLowerCase());
  return name;
}
