import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import initSqlJs from 'sql.js';
import { expect, test } from 'vitest';
import { InputError } from '../../../common/errors.ts';
import { course } from '../../../common/geo.ts';
import { parseWkb } from '../../../formats/import/formats/maps/wkb.ts';
import { containedIn, seeded } from '../../support/analysis.ts';
import { describeWith } from '../../support/needs.ts';
import { scratchFolder } from '../../support/terrain.ts';
import { codesOf, isReadOrRefused, scrambled, userFile } from './map-files.ts';
import { openOptions, read } from './support.ts';

const SAMPLE = userFile('geopackage.gpkg');
const { Database } = await initSqlJs();
const counts = ({ stations, tracks, areas }) => [stations.length, tracks.length, areas.length];

function changed(sql, bytes = SAMPLE) {
  const database = new Database(Uint8Array.from(bytes));
  database.run(sql);
  return database.export();
}

const listed = (name, kind = 'attributes') =>
  `insert into gpkg_contents (table_name, data_type) values ('${name}', '${kind}');`;
const withView = (select) => changed(`create view v as ${select}; ${listed('v')}`);

test('each layer of a GeoPackage is read as its own kind, or one alone', async () => {
  const { stations, tracks, areas, choices } = await read(SAMPLE);
  expect(stations).toMatchObject([
    { lat: 49.55, lon: 20.12, heightM: 30, frequencyGHz: 23.086, gainDbi: 40.5, pointing: { azimuthDeg: 200 } },
    { name: 'Example south' },
  ]);
  expect(tracks[0].points).toEqual([
    [20, 49.4, 2000],
    [20.2, 49.5, 2500],
    [20.4, 49.45, 2500],
  ]);
  expect(areas[0].geometry.coordinates[0][0]).toEqual([20.3, 49.6]);
  expect(choices[0]).toMatchObject({ option: 'part', values: ['all', 'stations', 'route', 'areas'] });
  expect(counts(await read(SAMPLE, { part: 'Route' }))).toEqual([0, 1, 0]);
  await expect(read(SAMPLE, { part: 'masts' })).rejects.toThrow(/no layer "masts".*stations, route, areas/);
});

test('odd names, nulls, pictures, long rows and big-endian geometry are read', async () => {
  // POINT M (19.5 50.25 7) with an envelope, all big-endian.
  const point = `47500002000010e6${'00'.repeat(32)}00000007d140338000000000004049200000000000401c000000000000`;
  const name = 'Żółć"; drop table x --';
  const imported = await read(
    changed(`
      create table "Żółć""; drop table x --" ("the ""shape""" blob, name, "__proto__", "select", photo, height_m);
      insert into "Żółć""; drop table x --" values
        (x'${point}', 'Mast', 1, hex(zeroblob(9000)), x'ffd8', null), (null, 'None', 1, 1, 1, 1), (x'4750', 'Cut', 1, 1, 1, 1);
      ${listed(name, 'features')}
      insert into gpkg_geometry_columns values ('${name}', 'THE "SHAPE"', 'POINT', 4326, 0, 1);`),
    { part: name },
  );
  expect(imported.stations).toEqual([{ id: 'Mast', name: 'Mast', type: 'fixed-link', lat: 50.25, lon: 19.5 }]);
  expect(codesOf(imported)).toContain('format.features-without-geometry');
  expect(imported.badRows).toMatchObject([{ message: expect.stringMatching(/x --, feature 3: .*damaged/) }]);
});

test('a table or a view with no geometry is read if it has places, and else named, as a raster is', async () => {
  const imported = await read(
    changed(`
      create view masts as select name, 50 as lat, 21 as lon from stations; ${listed('masts')}
      create table owners (name); insert into owners values ('A'); ${listed('owners')} ${listed('photo', 'tiles')}`),
  );
  expect(imported.stations.map(({ lon }) => lon)).toEqual([20.12, 20.08, 21, 21]);
  expect(imported.notes.join()).toMatch(/"photo", which is a raster.*"owners", which has no places/);
});

test('one that another program has open is read, with a warning', async () => {
  const imported = await read(Uint8Array.from(SAMPLE).fill(2, 18, 20));
  expect([counts(imported), codesOf(imported)[0]]).toEqual([[2, 1, 1], 'geopackage.open-elsewhere']);
});

const MANY = Array.from({ length: 40 }, (_, i) => `stations s${i}`).join();

test.each([
  [
    'an endless view',
    withView('with recursive n(i) as (select 1 union all select i + 1 from n) select i from n where i < 0'),
    /never end/,
  ],
  ['a view with no end of rows', withView(`select zeroblob(1000) as lat from ${MANY}`), /never end/],
  ['a view that works for days on one row', withView(`select count(*) as lat from ${MANY}`), /never end/],
  ['its end cut off', SAMPLE.subarray(0, 20_000), /cut short/],
  ['a missing table', changed('drop table route'), /damaged.*route/],
  ['only rasters', changed("update gpkg_contents set data_type = 'tiles'"), /only rasters/],
  ['no tables of a GeoPackage', changed('create table t (a)', []), /SQLite database that is not a GeoPackage/],
])('a database with %s is refused', async (_, bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

test('a damaged GeoPackage is read into entries that fit a study, or is refused by name', async () => {
  const random = seeded(1200);
  const outcomes = new Set();
  for (let run = 0; run < Number(process.env.RLOS_DAMAGE_RUNS ?? 12); run++) {
    outcomes.add(await isReadOrRefused(scrambled(SAMPLE, random, 1 + (run % 12) ** 2)));
  }
  expect(outcomes).toEqual(new Set([true, false]));
});

describeWith(['gdal'], 'a GeoPackage that GDAL writes', () => {
  function written(shapes, ...options) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'in.csv'), `name,WKT\n${shapes.map((wkt, i) => `n${i},"${wkt}"\n`).join('')}`);
    const plain = ['-oo', 'KEEP_GEOM_COLUMNS=NO', '-lco', 'SPATIAL_INDEX=NO', '-nln', 'layer'];
    execFileSync('ogr2ogr', [...plain, ...options, 'out.gpkg', 'in.csv'], { cwd: folder, stdio: 'pipe' });
    return readFileSync(join(folder, 'out.gpkg'));
  }
  const RING = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 0],
  ];
  const LINE = RING.slice(0, 2);
  const TYPES = [
    ['POINT ZM (1 2 3 4)', 'Point', [1, 2]],
    ['LINESTRING M (0 0 7,1 0 8)', 'LineString', LINE],
    ['POLYGON Z ((0 0 5,1 0 5,1 1 5,0 0 5))', 'Polygon', [RING]],
    ['MULTIPOINT M ((0 0 1),(1 0 1))', 'MultiPoint', LINE],
    ['MULTILINESTRING ZM ((0 0 1 2,1 0 1 2))', 'MultiLineString', [LINE]],
    ['MULTIPOLYGON (((0 0,1 0,1 1,0 0)))', 'MultiPolygon', [[RING]]],
    ['GEOMETRYCOLLECTION (POINT EMPTY,GEOMETRYCOLLECTION (LINESTRING (0 0,1 0)))', 'LineString', LINE],
    ['MULTICURVE (COMPOUNDCURVE ((0 0,1 0),(1 0,1 1)))', 'MultiLineString', [RING.slice(0, 3)]],
    ['MULTISURFACE (CURVEPOLYGON ((0 0,1 0,1 1,0 0)))', 'MultiPolygon', [[RING]]],
    ['TRIANGLE ((0 0,1 0,1 1,0 0))', 'Polygon', [RING]],
    ['TIN Z (((0 0 1,1 0 1,1 1 1,0 0 1)))', 'MultiPolygon', [[RING]]],
    ['POLYHEDRALSURFACE (((0 0,1 0,1 1,0 0)))', 'MultiPolygon', [[RING]]],
  ];
  // A disc of radius 2 about 0, 0 with a hole of radius 1, and a square with a bite of radius 1 about 11, 0.
  const CURVED = [
    'CURVEPOLYGON (CIRCULARSTRING (2 0,-2 0,2 0),CIRCULARSTRING (1 0,0 1,-1 0,0 -1,1 0))',
    'CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (10 0,11 1,12 0),(12 0,12.5 3,9.5 3,10 0)))',
  ];
  const every = written(
    [...TYPES.map(([wkt]) => wkt), ...CURVED, 'POINT EMPTY', 'POLYGON EMPTY', ''],
    '-a_srs',
    'EPSG:4326',
  );

  test('with every type of geometry gives their places, and counts the empty ones', async () => {
    const { areas, notes } = await read(every, { as: 'area' });
    const shapes = areas.map(({ geometry }) => geometry);
    expect(shapes.slice(0, -2)).toEqual(TYPES.map(([, type, coordinates]) => ({ type, coordinates })));
    expect(notes).toEqual(['Skipped 3 features with no geometry.']);

    const inside = containedIn(areas.slice(-2));
    const share = (lon, radius) =>
      Array.from({ length: 500 }, (_, i) => (Math.PI * (i + 0.5)) / 500).filter((angle) =>
        inside({ lon: lon + radius * Math.cos(angle), lat: radius * Math.sin(angle) }),
      ).length / 500;
    expect([share(0, 2.002), share(0, 2), share(0, 1), share(0, 0.999)]).toEqual([0, 1, 1, 0]);
    expect([share(11, 1), share(11, 0.999)]).toEqual([1, 0]);
  });

  test('damaged well-known binary is read, or is the fault of its feature', () => {
    const random = seeded(13249);
    const [{ values }] = new Database(Uint8Array.from(every)).exec('select geom from layer where geom not null');
    const outcomes = new Set();
    for (let run = 0; run < 2000; run++) {
      const [blob] = values[run % values.length];
      const wkb = blob.subarray(8 + [0, 32, 48, 48, 64][(blob[3] >> 1) & 7]);
      try {
        outcomes.add(typeof parseWkb(scrambled(wkb, random, 2), () => {}));
      } catch (error) {
        outcomes.add(error instanceof InputError ? 'refused' : error);
      }
    }
    expect(outcomes).toEqual(new Set(['object', 'undefined', 'refused']));
  });

  test('is placed by its code, or else by its WKT, and with neither it asks', async () => {
    const bytes = written(['POINT (5.4 52.2)'], '-s_srs', 'EPSG:4326', '-t_srs', 'EPSG:28992');
    const system = (set) => changed(`update gpkg_spatial_ref_sys set ${set} where srs_id = 28992`, bytes);
    const unnamed = system("organization = 'NONE', definition = 'undefined'");
    expect(openOptions(await read(unnamed))).toEqual(['crs']);
    for (const [file, crs] of [
      [bytes],
      [system("organization = 'NONE'")],
      [system('organization_coordsys_id = 99999')],
      [unnamed, 'EPSG:28992'],
    ]) {
      const [station] = (await read(file, { crs })).stations;
      expect(course(station, { lat: 52.2, lon: 5.4 }).distanceKm).toBeLessThan(0.001);
    }
  });
});
