import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { contentDigest } from '../../formats/export/digest.ts';
import { exportResult, exportStudy } from '../../formats/export/index.ts';
import { safeFileName } from '../../formats/export/names.ts';
import { importFile } from '../../formats/import/index.ts';
import { dms } from '../../formats/report/pen.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { builtInBorders } from '../../terrain/borders.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { describeWith } from '../support/needs.ts';
import { scratchFolder } from '../support/terrain.ts';

const NAME = '<b>"A&B"</b>';
const SITE = { lat: 36.6025, lon: -84.2483 };
const ring = (size) => [
  [-84.3, 36.6],
  [-84.3 + size, 36.6],
  [-84.3, 36.6 + size],
  [-84.3, 36.6],
];
const study = studyOf({
  name: NAME,
  stations: [
    {
      id: 'gdt',
      name: NAME,
      type: 'm2114-s1-ground',
      ...SITE,
      powerDbm: 5,
      limits: [{ fromDeg: 10, toDeg: 50, maxPowerDbm: -3 }],
    },
    {
      id: '=1+1',
      name: "'Żółw' @home",
      type: 'fixed-link',
      lat: 36.55,
      lon: -84.2,
      frequencyGHz: 23.1,
      pointing: { azimuthDeg: 320, elevationDeg: -1.5 },
    },
  ],
  areas: [
    { id: 'plot', type: 'm2114-s2-ground', heightM: 5, geometry: { type: 'Polygon', coordinates: [ring(0.05)] } },
    { id: 'clockwise', geometry: { type: 'Polygon', coordinates: [ring(0.05).toReversed()] } },
    { id: 'road', type: 'm2114-s2-ground', geometry: { type: 'LineString', coordinates: ring(0.02).slice(0, 3) } },
  ],
  tracks: [
    {
      id: 'timed',
      type: 'm2114-s1-air',
      servedBy: ['gdt'],
      points: [
        [-84.2, 36.6, 1500],
        [-84.15, 36.65, 1720.5],
      ],
      times: ['2026-05-01T10:00:00Z', '2026-05-01T10:04:00Z'],
    },
    {
      id: 'low',
      type: 'm2114-s1-air',
      above: 'ground',
      speedKmh: 120,
      points: [
        [-84.2, 36.5, 100],
        [-84.25, 36.55, 150],
      ],
    },
  ],
  analyses: [
    { id: 'reach', kind: 'coverage', source: 'gdt', altitudesM: [900], radiusKm: 8, resolutionM: 100 },
    { id: 'zone', kind: 'zone', source: 'gdt', radiusKm: 8, resolutionM: 150, maxVertices: 24 },
    { id: 'link', kind: 'link', source: 'timed' },
    { id: 'sum', kind: 'assessment', timePercent: 20 },
  ],
});
const engine = engineOn();
const results = {};
const text = ({ bytes }) => Buffer.from(bytes).toString();
const filesOf = (format, id, quoted = []) =>
  exportResult(format, {
    study,
    result: results[id],
    results: [id, ...quoted].map((one) => results[one]),
    borders: builtInBorders(),
  });

beforeAll(async () => {
  for (const { id } of study.analyses) results[id] = await engine.run(study, id);
});

test.each(['geojson', 'kml', 'kmz', 'shp', 'csv'])(
  'stations, areas and tracks exported as %s import again unchanged',
  async (format) => {
    const read = await Promise.all(
      (await exportStudy(format, study)).map((file) => importFile(file.bytes, file.fileName, {})),
    );
    const byId = (entries) => Object.fromEntries(entries.map((entry) => [entry.id, entry]));
    for (const list of ['stations', 'areas', 'tracks']) {
      expect(byId(read.flatMap((imported) => imported[list]))).toEqual(byId(study[list]));
    }
  },
);

test('an area drawn clockwise is exported by the right-hand rule', async () => {
  const { features } = JSON.parse(text((await exportStudy('geojson', study))[0]));
  expect(features.find(({ properties }) => properties.id === 'clockwise').geometry.coordinates).toEqual([ring(0.05)]);
});

test('a name that a spreadsheet would run is written as text, and a negative number as a number', async () => {
  const [stations] = await exportStudy('csv', study);
  expect(text(stations)).toContain(`"'=1+1"`);
  expect(text(stations)).toMatch(/,-84\.2483/);
});

test.each([
  ['Vallée 2', 'Vallée 2'],
  ['../../etc/passwd', '___.._etc_passwd'],
  [NAME, '_b__A&B___b_'],
  ['con', '_con'],
  ['', '_'],
])('the file for %j is named %j', (name, stem) => {
  expect(safeFileName(name)).toBe(stem);
});

test("a study's digest follows its content, not the order of its fields", async () => {
  const reordered = { ...Object.fromEntries(Object.entries(study).reverse()) };
  expect(await contentDigest(reordered)).toBe(await contentDigest(study));
  expect(await contentDigest({ ...study, administration: 'USA' })).not.toBe(await contentDigest(study));
});

describe('the report', () => {
  test('shows names as typed, every vertex, the limits as conditions and both digests, and loads nothing', async () => {
    const html = text((await filesOf('html', 'zone', ['sum']))[0]);
    expect(html).toContain('&lt;b&gt;&quot;A&amp;B&quot;&lt;/b&gt;');
    expect(html).not.toMatch(/<b>|<script|\b(src|href)=|undefined|NaN/);
    for (const [lon, lat] of results.zone.details.outline)
      expect(html).toContain(`${dms(lat, 'NS', ENGLISH)}</td><td class="number ">${dms(lon, 'EW', ENGLISH)}`);
    expect(html).toMatch(/10°[^<]*50°[^<]*−3\sdBm/);
    for (const digest of [await contentDigest(study), results.zone.terrain.digest]) expect(html).toContain(digest);
  });

  test('sets two languages side by side, in feet and nautical miles, with no ids', async () => {
    const audience = { lang: 'es', units: { heights: 'ft', distances: 'NM' } };
    const [result, link] = await Promise.all(['zone', 'link'].map((id) => engine.run(study, id, audience)));
    const input = { study, result, results: [result, link], borders: builtInBorders(), secondLang: 'fr' };
    const html = text((await exportResult('html', input))[0]);
    const count = (language) => html.match(new RegExp(`<(h[123]|p|th)\\b[^>]* lang="${language}"`, 'g')).length;
    expect(count('fr')).toBe(count('es'));
    expect(html).toMatch(/Zona de coordinación.*Zone de coordination/);
    expect(html).toMatch(/Estados Unidos[\s\S]*États-Unis/);
    const read = html.replace(/<(style|code)>[\s\S]*?<\/\1>|<[^>]*>/g, ' ');
    expect(read).not.toMatch(/\d\sk?m\b|\bgdt\b|m2114-|[a-z]+(Km|Db|M)\b|[{}]|\bthe\b(?! sample)/);
    // 8 km is 4.32 NM.
    expect(read).toContain('4,32\u00a0NM');
  });

  test('of a copy of a result, which has only its words, is the same', async () => {
    const copies = ['zone', 'link', 'sum'].map((id) => ({ ...results[id] }));
    const [file] = await exportResult('html', { study, result: copies[0], results: copies, borders: builtInBorders() });
    // The copy's words were not typeset, so their spaces and minus signs differ.
    const letters = (html) => text(html).replace(/[^\p{L}]/gu, '');
    expect(letters(file)).toBe(letters((await filesOf('html', 'zone', ['link', 'sum']))[0]));
  });

  test('rounds seconds up into the next minute and degree', () => {
    expect([dms(49.9999999, 'NS', ENGLISH), dms(-0.5125, 'EW', ENGLISH)]).toEqual(['50°00′00.00″N', '0°30′45.00″W']);
  });
});

describeWith(['gdal'], 'GDAL', () => {
  const saved = ({ fileName, bytes }) => {
    const path = join(scratchFolder(), fileName);
    writeFileSync(path, bytes);
    return path;
  };
  const gdal = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const placesOf = (features) =>
    features
      .flatMap(({ geometry }) => JSON.stringify(geometry.coordinates).match(/-?[\d.]+,-?[\d.]+/g))
      .map((pair) =>
        pair
          .split(',')
          .map((n) => Number(n).toFixed(6))
          .join(),
      );

  test.each(['kml', 'kmz', 'shp'])('reads the same places and values from %s', async (format) => {
    for (const id of ['zone', 'reach', 'link', 'sum']) {
      const path = saved((await filesOf(format, id))[0]);
      for (const layer of new Set(results[id].features.map(({ properties }) => properties.layer))) {
        const read = JSON.parse(gdal('ogr2ogr', '-f', 'GeoJSON', '/vsistdout/', path, layer)).features;
        const written = results[id].features.filter(({ properties }) => properties.layer === layer);
        expect(placesOf(read).sort()).toEqual(placesOf(written).sort());
        for (const key of ['areaKm2', 'inrDb']) {
          const values = (features) => features.map(({ properties }) => Number(properties[key] ?? 0));
          expect(values(read)).toEqual(values(written));
        }
      }
    }
  });

  test('reads from a GeoTIFF its unit, its nodata and the altitude that explain gives', async () => {
    const path = saved((await filesOf('geotiff', 'reach'))[0]);
    expect(JSON.parse(gdal('gdalinfo', '-json', path)).bands[0]).toMatchObject({ unit: 'm', noDataValue: -9999 });
    const at = ({ lat, lon }) => Number(gdal('gdallocationinfo', '-valonly', '-wgs84', path, String(lon), String(lat)));
    const places = [60, 110, 270].map((azimuthDeg) => destination(SITE, azimuthDeg, 6));
    for (const [i, { record }] of (await engine.explain(study, 'reach', places)).entries()) {
      expect(Math.abs(at(places[i]) / record.minAltitudeM - 1)).toBeLessThan(0.05);
    }
    expect(at(destination(SITE, 45, 10))).toBe(-9999);
  });

  test('reads the victims of an assessment from its CSV', async () => {
    const victims = (await filesOf('csv', 'sum')).find(({ fileName }) => fileName === 'sum-victims.csv');
    const { features } = JSON.parse(gdal('ogr2ogr', '-f', 'GeoJSON', '/vsistdout/', saved(victims)));
    const { rows } = results.sum.tables.find(({ id }) => id === 'victims');
    expect(features.map(({ properties }) => [Number(properties.inrDb), Number(properties.lat)])).toEqual(
      rows.map((row) => [row.inrDb ?? 0, row.lat]),
    );
  });
});
