import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../common/errors.ts';
import { IMPORT_LIMITS } from '../../../formats/import/limits.ts';
import { mergeInto } from '../../../formats/import/merge.ts';
import { parseDraft } from '../../../study/read.ts';
import * as samples from './samples.ts';
import { bytesOf, read, workbookOf, zipOf } from './support.ts';
import { fileOf } from './user-samples.ts';

const { ULS, shapefileParts, ...texts } = samples;
const REGISTERS = ['ofcom-wtr.csv', 'anatel-licenciamento.csv', 'ised-tafl.csv', 'itu-t11-notices.txt', 'acma-rrl.zip'];
const RUNS = Number(process.env.RLOS_DAMAGE_RUNS ?? 60);

const edit = fc.tuple(
  fc.constantFrom('cut', 'drop', 'overwrite', 'insert'),
  fc.nat(9999),
  fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 4 }),
    fc
      .constantFrom('"', ',', '\n', '-', '<', '>', '[', '{', 'null', '1e999', '99999999999', '__proto__', '&', ' ')
      .map(bytesOf),
  ),
);

function damaged(bytes, edits) {
  return edits.reduce((before, [how, where, patch]) => {
    const at = Math.floor((before.length * where) / 10_000);
    const rest = { cut: before.length, drop: at + patch[0], overwrite: at + patch.length, insert: at }[how];
    return Buffer.concat([
      before.subarray(0, at),
      patch.subarray(0, how === 'cut' || how === 'drop' ? 0 : undefined),
      before.subarray(rest),
    ]);
  }, bytesOf(bytes));
}

async function expectReadingOrRefusal(bytes) {
  try {
    const imported = await read(bytes);
    // JSON turns NaN into null, which a study refuses.
    const draft = mergeInto(parseDraft({ format: 'rlos-study', version: 1 }), { ...imported, questions: [] });
    expect(() => parseDraft(JSON.parse(JSON.stringify(draft)))).not.toThrow();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^file/);
  }
}

describe('a file that is cut or corrupted gives a reading fit for a study, or an error that names it', () => {
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  const settings = { seed: 2114, numRuns: RUNS };
  const wholes = {
    ...texts,
    ...Object.fromEntries(REGISTERS.map((name) => [name, fileOf(name)])),
    ZIP: zipOf({ 'doc.kml': samples.KML }),
    GZIP: gzipSync(samples.GPX),
    XLSX: workbookOf({
      A: [
        ['lat', 'lon'],
        [1, 2],
      ],
    }),
  };

  test.each(Object.keys(wholes))('%s', async (name) => {
    expect((await read(wholes[name])).questions).toEqual([]);
    await fc.assert(
      fc.asyncProperty(edits, (list) => expectReadingOrRefusal(damaged(wholes[name], list))),
      settings,
    );
  });

  test.each([
    ['a Shapefile', shapefileParts()],
    ['a licence archive', ULS],
    ...['acma-rrl.zip', 'anfr-supports.zip', 'uke-linie-radiowe.xlsx'].map((name) => [name, unzipSync(fileOf(name))]),
    [
      'a workbook',
      unzipSync(
        workbookOf({
          A: [
            ['lat', 'lon', 'name'],
            [1, 2, { day: 45365.5 }],
          ],
        }),
      ),
    ],
  ])('one part of %s', async (_, parts) => {
    const part = fc.constantFrom(...Object.keys(parts));
    const property = fc.asyncProperty(part, edits, (name, list) =>
      expectReadingOrRefusal(zipOf({ ...parts, [name]: damaged(parts[name], list) })),
    );
    await fc.assert(property, { ...settings, numRuns: 2 * RUNS });
  });
});

describe('limits', () => {
  /** An archive whose directory gives another unpacked size. */
  const declaring = (size) => {
    const zip = Buffer.from(zipOf({ 'doc.kml': ' '.repeat(1e6) }));
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  };

  test('an archive that would unpack beyond the limit is refused unopened', async () => {
    await expect(read(declaring(3e9))).rejects.toThrow(/unpacked bytes in doc.kml than the limit of 500,000,000/);
  });

  test('an archive that understates its size is refused', async () => {
    await expect(read(declaring(10))).rejects.toThrow(/damaged/);
  });

  test('a file beyond the limit is refused', async () => {
    await expect(read(new Uint8Array(IMPORT_LIMITS.fileBytes + 1))).rejects.toThrow(/limit of 500,000,000/);
  });

  test('archives within archives, and deep JSON and XML, are refused with the limit', async () => {
    await expect(read(gzipSync(zipOf({ a: zipOf({ b: samples.GPX }) })))).rejects.toThrow(
      /within each other than the limit of 2/,
    );
    await expect(read('['.repeat(1e6))).rejects.toThrow(/limit of 100/);
    await expect(read(`<kml>${'<Folder>'.repeat(1e5)}`)).rejects.toThrow(/limit of 100/);
  });

  test('entities that an XML file defines are not expanded', async () => {
    const kml =
      '<!DOCTYPE kml [<!ENTITY a "aaaa">]><kml><Placemark><name>&a;</name><Point><coordinates>1,2</coordinates></Point></Placemark></kml>';
    expect((await read(kml)).stations[0].name).toBe('&a;');
  });

  test('a workbook with one cell in its far corner is refused with the limit', async () => {
    await expect(read(workbookOf({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }))).rejects.toThrow(
      /more columns than the limit/,
    );
  });
});
