import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { exportStudy } from '../../../formats/export/index.ts';
import { mergeInto } from '../../../formats/import/merge.ts';
import { toFeatureCollection } from '../../../formats/import/preview.ts';
import { parseStudy, readStudy } from '../../../study/read.ts';
import { describeWith } from '../../support/needs.ts';
import * as samples from './samples.ts';
import { ENCODINGS, openOptions, read, zipOf } from './support.ts';

const SQUARE = [
  [19, 49],
  [20, 49],
  [20, 50],
  [19, 49],
];
const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (...features) => ({ type: 'FeatureCollection', features });
const emptyStudy = () => parseStudy({ format: 'rlos-study', version: 1 });

describe('map files', () => {
  test.each(Object.keys(ENCODINGS))('GPX and KML read the same in %s', async (way) => {
    expect((await read(ENCODINGS[way](samples.GPX))).tracks).toMatchObject([
      {
        name: "Vol d'été",
        points: [
          [19.9, 49.6, 1000],
          [20, 49.7, 2000],
          [20.1, 49.8, 3000],
        ],
        times: ['2024-03-14T10:00:00Z', '2024-03-14T10:01:00Z', '2024-03-14T10:02:00Z'],
      },
    ]);
    expect(await read(ENCODINGS[way](samples.KML))).toMatchObject({
      areas: [
        {
          name: 'Vallée & co',
          geometry: {
            coordinates: [
              SQUARE,
              [
                [19.6, 49.1],
                [19.9, 49.1],
                [19.9, 49.4],
                [19.6, 49.1],
              ],
            ],
          },
        },
      ],
      stations: [{ name: 'Mât', lat: 49.2, lon: 19.5, heightM: 25, frequencyGHz: 23.125 }],
    });
  });

  test('a bad fix in GPX is listed by its line, and the others are kept', async () => {
    const { tracks, badRows } = await read(samples.GPX.replace('lat="49.7"', 'lat="94.7"'));
    expect([tracks[0].points.length, badRows[0].line]).toEqual([2, 4]);
  });

  test('XML that is cut short is refused', async () => {
    await expect(read(samples.GPX.slice(0, -30))).rejects.toThrow(/line \d+: <\w+> of line \d+ is never closed/);
  });

  test('a gx:Track keeps its times past a lost position, and its altitude mode', async () => {
    expect((await read(samples.KML_TRACK)).tracks).toMatchObject([
      {
        above: 'ground',
        points: [
          [19.9, 49.6, 100],
          [20, 49.7, 120],
        ],
        times: ['2024-03-14T10:00:00Z', '2024-03-14T10:02:00Z'],
      },
    ]);
  });

  test('a GeoJSON track keeps its times and its crossing of the antimeridian', async () => {
    const { features } = toFeatureCollection(await read(samples.GEOJSON));
    expect(features).toMatchObject([
      {
        geometry: {
          type: 'LineString',
          coordinates: [
            [179.5, -17, 1000],
            [-179.5, -17, 2000],
          ],
        },
        properties: { times: { length: 2 } },
      },
    ]);
  });

  test('a line with no altitudes is a line on the ground, and as a track it asks for one', async () => {
    const line = feature('LineString', SQUARE.slice(0, 2));
    expect((await read(line)).kind).toBe('area');
    expect(openOptions(await read(line, { as: 'track' }))).toEqual(['altitudeM']);
    expect((await read(line, { as: 'track', altitudeM: '3000' })).tracks[0].points).toEqual([
      [19, 49, 3000],
      [20, 49, 3000],
    ]);
  });

  test('features one to a line, and a plain list of records, are read', async () => {
    const lines = [1, 2].map((n) => JSON.stringify(feature('Point', [n, n], { gain_dbi: 40 }))).join('\n');
    expect((await read(lines)).stations).toMatchObject([{ lat: 1, gainDbi: 40 }, { lat: 2 }]);
    expect((await read([{ name: 'A', latitude: 1, longitude: 2 }])).stations).toMatchObject([
      { id: 'A', lat: 1, lon: 2 },
    ]);
  });

  test('projected GeoJSON is converted if it names its system, and never read as degrees', async () => {
    const projected = collection(feature('Point', [500_000, 0]));
    expect(openOptions(await read(projected))).toEqual(['crs']);
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32634' } };
    expect((await read({ ...projected, crs })).stations).toMatchObject([{ lat: 0, lon: 21 }]);
    await expect(read(projected, { crs: 'EPSG:99999' })).rejects.toThrow(/"EPSG:99999" is not known/);
  });

  test('borders take their ISO code, join their parts and replace those of a study', async () => {
    const parts = collection(
      feature('Polygon', [SQUARE], { NAME: 'Poland', ISO_A3: 'POL' }),
      feature('LineString', SQUARE, { ISO_A3: 'POL' }),
    );
    const imported = await read(parts, { as: 'border' });
    expect(imported.borders).toEqual([
      { id: 'POL', name: 'Poland', geometry: { type: 'MultiPolygon', coordinates: [[SQUARE], [SQUARE]] } },
    ]);
    expect(mergeInto(mergeInto(emptyStudy(), imported), imported).borders).toHaveLength(1);
  });

  test("a Shapefile's names are read in the code page of its .cpg", async () => {
    expect((await read(zipOf(samples.shapefileParts()))).stations).toMatchObject([
      { name: 'Łódź', lat: 49.6, lon: 19.9 },
    ]);
  });

  test('a file is read from within gzip or zip, and of several the one wanted is asked for', async () => {
    expect((await read(gzipSync(samples.GPX))).format).toBe('GPX');
    expect((await read(zipOf({ 'a/b.gpx': samples.GPX, '__MACOSX/._b.gpx': 'x', 'README.txt': 'x' }))).format).toBe(
      'GPX',
    );
    const two = zipOf({ 'a.gpx': samples.GPX, 'b.csv': samples.REGISTER_CSV });
    expect(openOptions(await read(two))).toEqual(['part']);
    expect((await read(two, { part: 'b.csv' })).stations).toHaveLength(2);
  });
});

describe('flight logs and plans', () => {
  test('ICARTT is scaled, its missing values are left out, and its time runs past midnight', async () => {
    expect((await read(samples.ICARTT)).tracks).toMatchObject([
      {
        above: 'flight-level',
        points: [
          [-19.9, 49.6, 304.8],
          [-19.8, 49.7, 609.6],
          [-19.7, 49.8, 914.4],
        ],
        times: ['2024-03-14T23:59:59Z', '2024-03-15T00:00:01Z', '2024-03-15T00:00:02Z'],
      },
    ]);
  });

  test('IWG1 with no GPS altitude gives its pressure altitude, from feet', async () => {
    expect((await read(samples.IWG1)).tracks).toMatchObject([
      {
        above: 'flight-level',
        points: [
          [19.9, 49.6, 304.8],
          [20, 49.7, 609.6],
        ],
      },
    ]);
  });

  test('IGC runs past midnight, and into the south and west', async () => {
    expect((await read(samples.IGC)).tracks).toMatchObject([
      {
        points: [
          [19.9, 49.6, 1000],
          [-20, -49.7, 2000],
        ],
        times: ['2024-03-14T23:59:59Z', '2024-03-15T00:00:01Z'],
      },
    ]);
  });

  test('waypoints above home and above sea level come to one datum, without the point that the camera looks at', async () => {
    expect((await read(samples.WAYPOINTS)).tracks[0].points).toEqual([
      [19.9, 49.6, 500],
      [20, 49.7, 900],
    ]);
    expect(openOptions(await read(samples.WAYPOINTS.replace('49.5\t19.8\t400', '0\t0\t0')))).toEqual(['homeM']);
  });

  test('a plan that follows the terrain is above the ground, and an item with no waypoints is listed', async () => {
    expect(await read(samples.PLAN)).toMatchObject({
      tracks: [
        {
          above: 'ground',
          points: [
            [19.9, 49.6, 80],
            [20, 49.7, 90],
          ],
        },
      ],
      badRows: [{ message: expect.stringMatching(/item 3: a StructureScan/) }],
    });
  });
});

describe('licence archives', () => {
  test('a path between masts of equal height dips by half the angle between them on a 4/3 Earth', async () => {
    const dipDeg = -(0.1 / 2) * (3 / 4);
    expect((await read(zipOf(samples.ULS), { band: '21.2-23.6' })).stations).toMatchObject([
      {
        role: 'transmit',
        powerDbm: 15,
        bandwidthMHz: 50,
        pointing: { azimuthDeg: 0, elevationDeg: expect.closeTo(dipDeg, 2) },
      },
      { role: 'receive', gainDbi: 35, frequencyGHz: 23, pointing: { azimuthDeg: 180 } },
    ]);
  });

  test('licences that are not active are left out', async () => {
    await expect(read(zipOf({ ...samples.ULS, 'HD.dat': 'HD|7|||WXYZ1|C|MG' }))).rejects.toThrow(
      /2 frequencies of licences that are not active/,
    );
  });
});

describe('antenna patterns', () => {
  const levels = async (content, options?) => new Map((await read(content, options)).patterns[0].points);

  test('MSI gives the highest of both cuts and both sides, and a bare gain is in dBd', async () => {
    expect((await read(samples.MSI)).patterns).toMatchObject([{ gainDbi: 38.15, frequencyGHz: 23 }]);
    const at = await levels(samples.MSI);
    expect([0, 5, 10, 180].map((angle) => at.get(angle))).toEqual([0, -1, -0.5, -36]);
  });

  test('NSMA leaves out cross-polar cuts, and a short cut counts only as far as it goes', async () => {
    expect([...(await levels(samples.NSMA))]).toEqual([
      [0, 0],
      [5, -10],
      [10, -25],
      [180, -60],
    ]);
  });

  test('a pattern file that is cut short is refused', async () => {
    await expect(read(samples.MSI.slice(0, 1500))).rejects.toThrow(/of its 360 points/);
    await expect(read(samples.NSMA.split('PATCUT:,EL')[0])).rejects.toThrow(/2 of its 3 cuts/);
  });

  test('two columns in dBi give the gain, and a half cut stays a half', async () => {
    expect((await read('Angle (deg);Gain (dBi)\n0;38,5\n2;20\n180;-10')).patterns).toMatchObject([
      {
        gainDbi: 38.5,
        points: [
          [0, 0],
          [2, -18.5],
          [180, -48.5],
        ],
      },
    ]);
  });

  test('levels between 0 and 1 are asked about', async () => {
    const csv = '0,1,\n10,0.1,\n20,0.01,';
    expect(openOptions(await read(csv))).toEqual(['levels']);
    expect((await levels(csv, { levels: 'field' })).get(10)).toBe(-20);
    expect((await levels(csv, { levels: 'power' })).get(10)).toBe(-10);
  });

  test('two columns of latitudes and longitudes are not taken for a pattern', async () => {
    expect(openOptions(await read('49.6,19.9\n49.7,20\n49.8,20.1'))).toEqual(['columns']);
  });
});

test.each([
  [Buffer.from('d0cf11e0a1b11ae10000000000000000', 'hex'), /XLS.*Save it as XLSX or CSV/],
  [Buffer.from('SQLite format 3\0\0\0\0'), /not a GeoPackage.*GeoJSON/],
  [samples.shapefileParts()['sites.SHP'], /part of a Shapefile.*Zip/],
  [zipOf({ 'content.xml': '<a/>' }), /OpenDocument/],
  ['$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47', /NMEA.*GPX/],
  ['<TrainingCenterDatabase></TrainingCenterDatabase>', /TCX/],
  ['<!DOCTYPE html><html></html>', /web page/],
  [{ type: 'Topology' }, /TopoJSON/],
  [{ format: 'rlos-study' }, /rlos study/],
  ['NCOLS 2\nNROWS 2\nXLLCORNER 0', /Esri ASCII grid.*--dem/],
  ['Dear colleague,\nthe list follows, soon.', /no table of places/],
  [' \n', /empty/],
])('a format that is not read is refused by name: %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

describe("rlos's own fields", () => {
  const study = parseStudy({
    format: 'rlos-study',
    version: 1,
    types: [{ id: 'mine' }],
    stations: [
      {
        id: '007',
        name: '=1+1',
        type: 'mine',
        lat: 0,
        lon: 0,
        altitudeM: 812.125,
        txFrequencyGHz: 23.125,
        role: 'transmit',
        sector: { fromDeg: 10, toDeg: 20 },
      },
      {
        id: 'b',
        type: 'fixed-link',
        lat: -49.6,
        lon: 19.9,
        heightM: 30,
        pointing: { azimuthDeg: 135, elevationDeg: -1 },
        partner: '007',
        criteria: [{ timePercent: 20, inrDb: -10 }],
      },
    ],
    areas: [
      {
        id: 'valley',
        type: 'm2114-s1-air',
        ceilingM: 6000,
        servedBy: ['007'],
        geometry: { type: 'Polygon', coordinates: [SQUARE] },
      },
    ],
    tracks: [
      {
        id: 'flight',
        type: 'm2114-s2-air',
        above: 'ground',
        servedBy: ['b'],
        points: [
          [0, 0, 0],
          [1, 1, 0],
        ],
        times: ['2024-03-14T10:00:00.000Z', '2024-03-14T13:00:00+02:00'],
      },
      { id: 'loiter', type: 'm2114-s2-air', speedKmh: 100, points: [[5, 5, 3000]] },
    ],
  });
  const { stations, areas, tracks } = study;
  const exported = toFeatureCollection({ ...study, borders: [], patterns: [] });

  test('what an import prints is imported again unchanged', async () => {
    const again = await read(exported);
    expect([again.stations, again.areas, again.tracks]).toEqual([stations, areas, tracks]);
  });

  test.each(['geojson', 'kml', 'kmz', 'shp', 'csv'])(
    'a study with every field comes back from its %s export',
    async (format) => {
      const whole = readStudy(readFileSync(join(import.meta.dirname, '../../fixtures/study-v1.json')), 'study');
      const files = await exportStudy(format, whole);
      const imports = await Promise.all(files.map(({ bytes }) => read(bytes)));
      for (const list of ['stations', 'areas', 'tracks']) {
        const back = imports.flatMap((imported) => imported[list]);
        expect(back).toHaveLength(whole[list].length);
        expect(back).toEqual(expect.arrayContaining(whole[list]));
      }
    },
  );

  test('CSV with guarded cells, dotted names and JSON is read', async () => {
    const csv = `id,name,type,lat,lon,heightM,pointing.azimuthDeg,pointing.elevationDeg,sector\n'-a,'=1+1,mine,'-49.6,19.9,30,135,-1,"{""fromDeg"":10,""toDeg"":20}"`;
    expect((await read(csv)).stations).toEqual([
      {
        id: '-a',
        name: '=1+1',
        type: 'mine',
        lat: -49.6,
        lon: 19.9,
        heightM: 30,
        pointing: { azimuthDeg: 135, elevationDeg: -1 },
        sector: { fromDeg: 10, toDeg: 20 },
      },
    ]);
  });

  test('a second import gets new ids, and its references follow them', async () => {
    const merged = parseStudy(mergeInto(study, await read(exported)));
    expect(merged.stations.map(({ id, partner }) => [id, partner])).toEqual([
      ['007', undefined],
      ['b', '007'],
      ['007-2', undefined],
      ['b-2', '007-2'],
    ]);
    expect(merged.tracks[2].servedBy).toEqual(['b-2']);
  });
});

describeWith(['gdal'], 'files that GDAL writes', () => {
  test.each(['kml', 'csv', 'shp.zip'])(
    "an area with rlos's own fields comes back unchanged from %s",
    async (extension) => {
      const folder = mkdtempSync(join(tmpdir(), 'rlos-import-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const fields = { id: '007', type: 'm2114-s1-air', txFrequencyGHz: 26.125, sector: { fromDeg: 10, toDeg: 20 } };
      writeFileSync(
        join(folder, 'in.json'),
        JSON.stringify(feature('Polygon', [SQUARE], { layer: 'area', ...fields })),
      );
      const format = { kml: ['-f', 'KML'], csv: ['-lco', 'GEOMETRY=AS_WKT'], 'shp.zip': ['-f', 'ESRI Shapefile'] }[
        extension
      ];
      execFileSync('ogr2ogr', [...format, `out.${extension}`, 'in.json'], { cwd: folder, stdio: 'pipe' });
      const { areas } = await read(readFileSync(join(folder, `out.${extension}`)));
      expect(areas).toEqual([{ ...fields, geometry: { type: 'Polygon', coordinates: [SQUARE] } }]);
    },
  );
  test.each(['EPSG:2180', 'EPSG:3857', 'EPSG:3035', 'EPSG:32634'])(
    'a Shapefile and GeoJSON in %s come back to their place',
    async (crs) => {
      const folder = mkdtempSync(join(tmpdir(), 'rlos-import-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, 'in.json'), JSON.stringify(feature('Point', [19.9, 49.6], { name: 'Łódź' })));
      execFileSync('ogr2ogr', ['-t_srs', crs, '-lco', 'ENCODING=UTF-8', 'out.shp', 'in.json'], { cwd: folder });
      execFileSync('ogr2ogr', ['-t_srs', crs, 'projected.geojson', 'in.json'], { cwd: folder });
      const parts = readdirSync(folder)
        .filter((name) => name.startsWith('out.'))
        .map((name) => [name, readFileSync(join(folder, name))]);
      for (const file of [zipOf(Object.fromEntries(parts)), readFileSync(join(folder, 'projected.geojson'))]) {
        expect((await read(file)).stations).toMatchObject([
          { name: 'Łódź', lat: expect.closeTo(49.6, 5), lon: expect.closeTo(19.9, 5) },
        ]);
      }
    },
  );
});
