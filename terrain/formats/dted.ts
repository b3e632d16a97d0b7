import { InputError, WordedError } from '../../common/errors.ts';
import { about, say } from '../../messages/values.ts';
import { checkPlace } from './crs.ts';
import { type Format, type RasterFile, toMetres, type Window, windowSize } from './format.ts';
import { reading, type Stored } from './stored.ts';

// DTED, levels 0 to 2 (MIL-PRF-89020B): three headers, then a record for each meridian, from south to north.

const HEADER_BYTES = 3428;
const LABEL_BYTES = 80;
const RECORD = { sentinel: 0xaa, before: 8, after: 4 };
const TENTHS_OF_SECOND_PER_DEG = 36_000;
/** The origin as DDDMMSSH twice, the two intervals, and later the numbers of meridians and of nodes on each. */
const USER_HEADER = /^UHL1(\d{3})(\d\d)(\d\d)([EW])(\d{3})(\d\d)(\d\d)([NS])(\d{4})(\d{4}).{19}(\d{4})(\d{4})/s;

/** Files from tape begin with VOL and HDR labels. */
function headerOffset(head: Buffer): number | undefined {
  const label = (at: number): string => head.toString('latin1', at, at + 3);
  let at = 0;
  while (label(at) === 'VOL' || label(at) === 'HDR') at += LABEL_BYTES;
  return label(at) === 'UHL' ? at : undefined;
}

function degrees([whole, minutes, seconds, hemisphere]: string[]): number {
  return (/[SW]/.test(hemisphere) ? -1 : 1) * (Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600);
}

/** Sign and magnitude. Some writers use two's complement instead, which shows as an impossible depth. */
function heightOf(word: number): number {
  if (word < 0x8000) return word;
  if (word === 0xffff) return Number.NaN;
  return word > 0xc000 ? word - 0x10000 : 0x8000 - word;
}

function checkRecord(record: Buffer, meridian: number): void {
  const end = record.length - RECORD.after;
  let sum = 0;
  for (let at = 0; at < end; at++) sum += record[at];
  if (record[0] !== RECORD.sentinel || sum !== record.readUInt32BE(end)) {
    throw new WordedError(say('dem.checksum', { record: meridian + 1 }));
  }
}

async function openDted(file: Stored): Promise<RasterFile> {
  const { name } = file;
  const head = await file.head();
  const start = headerOffset(head) ?? 0;
  const fields = USER_HEADER.exec(head.toString('latin1', start, start + LABEL_BYTES));
  const [lonInterval, latInterval, width, height] = fields?.slice(9).map(Number) ?? [];
  if (!fields || !(lonInterval > 0 && latInterval > 0 && width > 1 && height > 1)) {
    throw new InputError(about(name, say('dem.dted-header')));
  }
  const recordBytes = RECORD.before + 2 * height + RECORD.after;
  const firstRecord = start + HEADER_BYTES;
  if (file.size < firstRecord + width * recordBytes) {
    throw new InputError(
      about(name, say('dem.dted-size', { size: file.size, whole: firstRecord + width * recordBytes })),
    );
  }
  const [lonStep, latStep] = [lonInterval, latInterval].map((interval) => interval / TENTHS_OF_SECOND_PER_DEG);
  const north = degrees(fields.slice(5, 9)) + (height - 1) * latStep;

  const readWindow = async (window: Window): Promise<Float32Array> => {
    const { left, right, top, stride } = window;
    const { columns, rows } = windowSize(window);
    const bytes = await file.read(firstRecord + left * recordBytes, (right - left) * recordBytes);
    const values = new Float32Array(rows * columns);
    for (let column = 0; column < columns; column++) {
      const record = bytes.subarray(column * stride * recordBytes).subarray(0, recordBytes);
      checkRecord(record, left + column * stride);
      for (let row = 0; row < rows; row++) {
        const at = RECORD.before + 2 * (height - 1 - top - row * stride);
        values[row * columns + column] = heightOf((record[at] << 8) | record[at + 1]);
      }
    }
    return toMetres(values, { noData: undefined, scale: 1, offset: 0 }, name);
  };

  return checkPlace({
    name,
    surfaceModel: /SRTM|_\darc_v\d/i.test(name + head.toString('latin1')),
    wholeMetres: true,
    width,
    height,
    transform: [degrees(fields.slice(1, 5)), lonStep, 0, north, 0, -latStep],
    readWindow: (window) => reading(name, () => readWindow(window)),
  });
}

export const DTED: Format = { recognises: (head) => headerOffset(head) !== undefined, open: openDted };
