/** Opening a file that is too large to read whole without thought. */
import { isZip } from '../../common/zip.ts';
import { LIMITS } from '../../study/limits.ts';
import { isText } from '../../study/text/decode.ts';
import { openZip } from './archive.ts';
import { bandInUse, narrowBand } from './band.ts';
import { delimited } from './formats/delimited.ts';
import { FORMATS } from './formats/index.ts';
import { nationalBand } from './formats/registers/archive.ts';
import { frequencyRanges, layoutOf } from './formats/registers/columns.ts';
import { bytesOf, type InputFile } from './input.ts';
import type { Reading } from './reading.ts';
import { recall } from './remembered.ts';
import { hasMoreLines, sievedByBand, tableStart } from './sieve.ts';
import { openSource, type Source, textSource } from './source.ts';
import { chooseColumns } from './table/choose-columns.ts';
import { STATION_FIELDS } from './table/fields.ts';
import { ownLayer } from './table/index.ts';
import { ROWS_FOR_UNIT } from './table/quantities.ts';
import { frequencyColumns } from './table/station-rows.ts';

/** An archive stays on its disk, and a table of stations loses its other bands as it is read. `start` is its first bytes. */
export async function openLarge(file: InputFile, start: Uint8Array, reading: Reading): Promise<Source> {
  if (isZip(start) && file.stored)
    return { bytes: start, text: '', head: '', archive: await openZip(file.stored, reading) };
  const text = isText(start) ? await rowsInBand(file, start, reading) : undefined;
  return text === undefined ? openSource(await bytesOf(file, reading), reading) : textSource(start, text);
}

async function rowsInBand(file: InputFile, bytes: Uint8Array, reading: Reading): Promise<string | undefined> {
  const { options } = reading;
  // JSON and XML may have no line to cut at.
  const opening = Buffer.from(bytes.subarray(0, 100))
    .toString('latin1')
    .replace(/[^!-~]/g, '');
  if (/^([<{]|\[[{[]|\/\/)/.test(opening) || (options.as ?? 'stations') !== 'stations') return undefined;
  const start = await tableStart(file, reading);
  const { table } = start;
  const source = textSource(bytes, start.text);
  if (FORMATS.find((format) => format.recognises(source, options)) !== delimited || ownLayer(table)) return undefined;

  recall(table, reading);
  const layout = layoutOf(table);
  if (layout)
    return sievedByBand(file, start, frequencyRanges(layout, table), await nationalBand(file, reading), reading);
  const ranges = frequencyColumns(chooseColumns(table, STATION_FIELDS, reading));
  if (ranges.length === 0) return undefined;
  const band = bandInUse(reading) ?? ((await hasMoreLines(file, LIMITS.stations)) ? narrowBand(reading) : undefined);
  // The first rows tell the unit, which those in the band alone might belie. Some lines are remarks, and no rows.
  return band && sievedByBand(file, start, ranges, band, reading, 2 * ROWS_FOR_UNIT);
}
