import { say } from '../../../../messages/values.ts';
import type { JsonObject } from '../../../../study/text/json.ts';
import type { Reading } from '../../reading.ts';
import { textOf } from '../../source.ts';

const DESCRIPTOR_BYTES = 32;
const END_OF_HEADER = 0x0d;
const DELETED = 0x2a;
/** The commonest codes of the header's language driver. */
const DRIVERS: Record<number, string> = {
  3: '1252',
  19: 'shift_jis',
  38: '866',
  77: 'gbk',
  101: '866',
  200: '1250',
  201: '1251',
  202: '1254',
  203: '1253',
};

/**
 * The attributes of a Shapefile, with `undefined` for a deleted record. The reader that comes with shpjs keeps deleted
 * records, trusts the count in the header, and cannot tell an encoding.
 */
export function readDbf(bytes: Uint8Array, codePage: string | undefined, reading: Reading): (JsonObject | undefined)[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = (): Error => reading.refusal(say('format.damaged-dbf'));
  if (buffer.length < DESCRIPTOR_BYTES) throw damaged();
  const [count, start, size] = [buffer.readUInt32LE(4), buffer.readUInt16LE(8), buffer.readUInt16LE(10)];
  if (size === 0 || start + count * size > buffer.length) throw damaged();

  const encoding = encodingNamed(codePage ?? DRIVERS[buffer[29]] ?? '');
  const textAt = (offset: number, length: number): string => {
    const plain = buffer.toString('latin1', offset, offset + length).replace(/\0.*/s, '');
    return (/[\x80-\xff]/.test(plain) ? textOf(Buffer.from(plain, 'latin1'), reading, encoding) : plain).trim();
  };
  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  for (
    let at = DESCRIPTOR_BYTES, offset = 1;
    at + DESCRIPTOR_BYTES < start && buffer[at] !== END_OF_HEADER;
    at += DESCRIPTOR_BYTES
  ) {
    const length = buffer[at + 16];
    fields.push({ name: textAt(at, 11), type: String.fromCharCode(buffer[at + 11]), offset, length });
    offset += length;
    if (length === 0 || offset > size) throw damaged();
  }

  return Array.from({ length: count }, (_, i) => {
    const at = start + i * size;
    if (buffer[at] === DELETED) return undefined;
    const record: JsonObject = {};
    for (const { name, type, offset, length } of fields) {
      const text = textAt(at + offset, length);
      const numeric = type === 'N' || type === 'F';
      // A number that is missing is written as asterisks.
      if (text === '' || (numeric && text.startsWith('*'))) continue;
      record[name] = numeric && Number.isFinite(Number(text)) ? Number(text) : text;
    }
    return record;
  });
}

/** A `.cpg` may say `1250`, `ANSI 1250`, `88592` or `UTF-8`. */
function encodingNamed(codePage: string): string | undefined {
  const name = codePage.trim();
  if (/^(system|oem|ansi|0|)$/i.test(name)) return undefined;
  return name
    .replace(/^\D*(125\d|874)$/, 'windows-$1')
    .replace(/^\D*8859\D?(\d+)$/, 'iso-8859-$1')
    .replace(/^65001$/, 'utf-8');
}
