// Every kind of analysis in every format, on Copernicus's terrain.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { KINDS } from '../../analysis/engine/kinds.ts';
import { exportResult } from '../../formats/export/index.ts';
import { sealOf } from '../../formats/seal/digests.ts';
import { readSealed, writeSealed } from '../../formats/seal/file.ts';
import { notificationOf } from '../../server/agreement/check.ts';
import { EXPORT_FORMATS } from '../../study/api.ts';
import { COPERNICUS } from '../../terrain/sources/copernicus.ts';
import { ANNEX, SMALL } from '../browser/small-agreement.ts';
import { fileOf } from '../server/made-up.ts';
import { polygonOf } from '../support/accuracy.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { runCli, tempFolder } from '../support/server.ts';

const COARSE = { radiusKm: 2, resolutionM: 400 };
const REQUESTS = {
  coverage: { source: 'valley', altitudesM: [1500], ...COARSE },
  zone: { source: 'valley', ...COARSE },
  link: { source: 'north' },
  assessment: { victims: ['ear'], interferers: ['loud'] },
  exposure: { interferers: ['ear'], receiver: { type: 'fixed-link' }, ...COARSE },
  trigger: { source: 'valley', radiusKm: 2 },
  siting: { source: 'plot', mission: ['north'], proposals: 1 },
  'free-area': { source: 'plot', protect: 'stations', resolutionM: 400 },
  limits: { source: 'loud', victims: ['ear'], radiusKm: 2 },
  agreement: { ...ANNEX, ...COARSE, sources: ['valley', 'north'] },
  channels: { mission: ['north'], bandwidthsMHz: [100], stepMHz: 1000 },
  statistics: { victims: ['ear'], interferers: ['loud'] },
  sweep: { analysis: 'zone', vary: [{ entry: 'valley', field: 'powerDbm', values: [-15, -10] }] },
};
const study = studyOf({
  ...SMALL,
  administration: 'XEA',
  stations: [
    ...SMALL.stations,
    { id: 'loud', type: 'm2114-s1-ground', lat: 36.59, lon: -84.22, powerDbm: 10, frequencyGHz: 23.1 },
    { id: 'ear', name: 'Tower '.repeat(50).trim(), type: 'fixed-link', lat: 36.595, lon: -84.225, frequencyGHz: 23.1 },
  ],
  areas: [
    { id: 'plot', type: 'gdt', geometry: polygonOf({ south: 36.6, north: 36.603, west: -84.238, east: -84.234 }) },
  ],
  analyses: Object.entries(REQUESTS).map(([kind, request]) => ({ ...request, id: kind, kind })),
});

/** Article 6 of the licence. */
const CREDIT = 'produced using Copernicus WorldDEM-30 © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH';
const LIABILITY =
  'The organisations in charge of the Copernicus programme by law or by delegation do not incur any liability for any use of the Copernicus WorldDEM-30';

const engine = engineOn();
const results = {};
const filesOf = (format, result) => exportResult(format, { study, result, results: [result], borders: [] });

function textOf({ bytes }) {
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return (zipped ? Object.values(unzipSync(bytes)) : [bytes]).map((part) => Buffer.from(part).toString()).join('');
}

beforeAll(async () => {
  for (const kind of Object.keys(KINDS)) {
    results[kind] = await engine.run(study, kind);
    const { id, name, credit } = COPERNICUS['glo-30'];
    results[kind].terrain.sources.push({ id, name, credit, share: 0.5 });
  }
});

test.each(Object.keys(KINDS))("%s exports in every format, with Copernicus's credit and notice", async (kind) => {
  const result = results[kind];
  for (const format of EXPORT_FORMATS) {
    const files = await filesOf(format, result);
    const count = { geotiff: result.rasters?.length ?? 0, csv: result.tables?.length ?? 0 }[format] ?? 1;
    expect(files, format).toHaveLength(count);
    for (const file of files) {
      const text = textOf(file);
      const hasRows = format !== 'csv' || text.trim().includes('\n');
      expect([text.includes(CREDIT), text.includes(LIABILITY)], file.fileName).toEqual([hasRows, hasRows]);
    }
  }
});

test("the notice is a last column of a CSV file, and only where the terrain is Copernicus's", async () => {
  const { assessment } = results;
  const plain = { ...assessment, terrain: { ...assessment.terrain, sources: assessment.terrain.sources.slice(0, -1) } };
  const rowsOf = async (result) => Papa.parse(textOf((await filesOf('csv', result))[0]).trim()).data;
  const [credited, bare] = [await rowsOf(assessment), await rowsOf(plain)];
  expect(credited.map((cells) => cells.slice(0, -1))).toEqual(bare);
  expect(credited[0].at(-1)).toBe('terrainNotice');
});

test("the sheet of a mission under a sealed agreement has Copernicus's notice", async () => {
  const [annex] = await filesOf('geojson', results.agreement);
  const members = { 'study.json': Buffer.from(JSON.stringify(study)), 'annex.geojson': annex.bytes };
  const sealed = await readSealed(await writeSealed(await sealOf(study, results.agreement, ''), members), 'sealed.zip');
  const check = { go: true, verdict: '', plan: study, matches: [], tables: [], provisos: [], notes: [] };
  expect(textOf(await notificationOf(sealed, check, 'html'))).toContain(LIABILITY);
});

test('a Shapefile keeps whole, beside its table, a value that is too long for a field', async () => {
  const members = unzipSync((await filesOf('shp', results.assessment))[0].bytes);
  expect(JSON.parse(strFromU8(members['victim.long.json']))).toEqual({ 1: { name: study.stations[2].name } });
});

test('limits with more choices than a field has room to name export as a Shapefile', async () => {
  const [site] = results.limits.features;
  const choices = Array(8).fill(site.properties.choices).flat();
  const features = [{ ...site, properties: { ...site.properties, choices } }];
  const members = unzipSync((await filesOf('shp', { ...results.limits, features }))[0].bytes);
  const whole = JSON.parse(strFromU8(members['site.long.json']))[1].choices;
  expect(JSON.parse(whole)).toEqual(choices.map(({ title }) => title));
});

test('a result with altitudes says what they are above', async () => {
  for (const format of ['geojson', 'kml', 'shp']) {
    expect(textOf((await filesOf(format, results.link))[0])).toContain('third coordinate is in metres above mean sea');
  }
});

test('a GeoTIFF has the baseline tags of resolution, and its tags are in order', async () => {
  const tiff = Buffer.from((await filesOf('geotiff', results.coverage))[0].bytes);
  const start = tiff.readUInt32LE(4);
  const entries = Array.from({ length: tiff.readUInt16LE(start) }, (_, i) => tiff.subarray(start + 2 + 12 * i));
  const tags = entries.map((entry) => entry.readUInt16LE(0));
  expect(tags).toEqual(tags.toSorted((a, b) => a - b));
  const [x, y, unit] = [282, 283, 296].map((tag) => entries[tags.indexOf(tag)]);
  // TIFF 6.0: one RATIONAL each, and one SHORT that is 1 for no unit.
  expect([x, y, unit].map((entry) => [entry.readUInt16LE(2), entry.readUInt32LE(4)])).toEqual([
    [5, 1],
    [5, 1],
    [3, 1],
  ]);
  expect([x, y].flatMap((entry) => [0, 4].map((by) => tiff.readUInt32LE(entry.readUInt32LE(8) + by)))).toEqual([
    1, 1, 1, 1,
  ]);
  expect(unit.readUInt16LE(8)).toBe(1);
});

test('on the command line a format that fails is reported, and the others are written', async () => {
  const out = tempFolder();
  mkdirSync(join(out, 'coverage.kml'));
  const { code, stderr } = await runCli([
    'run',
    fileOf(study),
    '--only',
    'coverage',
    '--out',
    out,
    '--format',
    'kml,kmz',
  ]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Error: .*, as kml: /)]);
  expect(readdirSync(out).sort()).toEqual(['coverage.geojson', 'coverage.kml', 'coverage.kmz']);
});
