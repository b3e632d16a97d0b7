import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { holdsElevation } from '../../formats/import/elevation.ts';
import { JobBoard } from '../../server/jobs/board.ts';
import { jobsOn } from '../../server/jobs/jobs.ts';
import { ResultCache } from '../../server/jobs/result-cache.ts';
import { addUpload, eraseUpload, setOrder, setWithdrawn } from '../../server/uploads.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { studyOf } from '../support/analysis.ts';
import { hgtBytes, offlineStore, scratchFolder } from '../support/terrain.ts';
import { copernicusBytes, geoTiffBytes, startTileServer } from '../support/tile-server.ts';

const TOP = { lat: 49.16, lon: 20.13 };
const GRID = readFileSync(join(import.meta.dirname, '../fixtures/user-files/grid-without-prj.asc'));
/** By PROJ and GDAL, the grid is 83.0 m high here on EPSG:27700. */
const IN_GRID = { lat: 52.194895, lon: -1.705531 };
/** One second of latitude, on a sphere of 6371 km. */
const SECOND_M = 30.887;

/** Level ground of 21 × 21 nodes, `seconds` of arc apart, round a place. */
function level(heightM, seconds, { lat, lon } = TOP) {
  const latStep = seconds / 3600;
  const corner = { north: lat + 10 * latStep, west: lon - 10 * latStep };
  return geoTiffBytes({ ...corner, rows: 21, columns: 21, latStep }, () => heightM);
}

function saved(name, bytes, folder = scratchFolder()) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

/** Both as `rlos height` reads it, and as paths do. */
async function heightOf(store, place = TOP) {
  const { heightM } = await store.heightAt(place);
  const { snapshot } = await store.load({ points: [place], radiusKm: 0 });
  expect(openSnapshot(snapshot).heightM(place.lat, place.lon)).toBeCloseTo(heightM, 1);
  return Math.round(heightM * 10) / 10;
}

function dataFolder(demPaths = [], options = {}) {
  const dataDir = scratchFolder();
  const open = () => offlineStore(demPaths, { dataDir, ...options });
  const store = open();
  const add = async (name, content, more = {}) => (await addUpload(dataDir, { name, content, ...more })).id;
  return { dataDir, store, open, add, order: async (...ids) => setOrder(dataDir, ids, await store.files()) };
}

describe('the finer source wins', () => {
  test('among added files, and the newer of two that are alike', async () => {
    const { store, add } = dataFolder();
    await add('fine.tif', level(2630, 1));
    await add('coarse.tif', level(823, 60));
    expect(await heightOf(store)).toBe(2630);
    expect(await heightOf(store, { ...TOP, lat: 49.2 })).toBe(823);
    await add('newer.tif', level(2640, 1.05));
    expect(await heightOf(store)).toBe(2640);
    const { files } = await store.files();
    expect(files.map(({ name }) => name)).toEqual(['newer.tif', 'fine.tif', 'coarse.tif']);
    expect(files[2].spacingM / (60 * SECOND_M)).toBeCloseTo(1, 2);
    expect(files[2].bounds).toMatchObject([{ south: expect.closeTo(49.16 - 10.5 / 60, 6) }]);
  });

  test('between an added file and --dem, either way', async () => {
    const { store, add } = dataFolder([saved('given.tif', level(2630, 3))]);
    await add('coarse.tif', level(823, 60));
    expect(await heightOf(store)).toBe(2630);
    await add('fine.tif', level(2655, 1));
    expect(await heightOf(store)).toBe(2655);
  });

  test('between an added file and the built-in sample', async () => {
    const ridge = { lat: 36.6025, lon: -84.2483 };
    const { store, add } = dataFolder();
    await add('coarse.tif', level(5, 60, ridge));
    expect((await store.heightAt(ridge)).source).toMatch(/^Jacksboro/);
  });

  test('between an added file and the relief, unless the user has put the file first', async () => {
    const { store, add, order } = dataFolder();
    const id = await add('one-degree.tif', level(823, 3600));
    expect((await store.heightAt(TOP)).source).toMatch(/^ETOPO5/);
    await order(id);
    expect(await heightOf(store)).toBe(823);
  });

  test('and a tile is downloaded to better a coarse file, unless the user has put the file first', async () => {
    const { url, requests, close } = await startTileServer(({ corner }) => copernicusBytes(corner, () => 2630));
    onTestFinished(close);
    const { store, add, order } = dataFolder([], { offline: false, tileUrl: url });
    await order(await add('coarse.tif', level(823, 30)));
    expect([await heightOf(store), requests]).toEqual([823, []]);
    await order();
    expect([await heightOf(store), requests]).toEqual([2630, ['glo-90 N49E020']]);
    await add('alike.tif', level(2600, 3));
    expect(await heightOf(store)).toBe(2600);
  });

  test('but not among --dem paths, where a caution says what is hidden', async () => {
    const [coarse, fine] = [saved('coarse.tif', level(823, 9)), saved('fine.tif', level(2630, 1))];
    const warningsAt = async (paths, place) =>
      (await offlineStore(paths).load({ points: [place], radiusKm: 0 })).warnings;
    expect(await heightOf(offlineStore([coarse, fine]))).toBe(823);
    expect(await warningsAt([coarse, fine], TOP)).toEqual([
      expect.stringMatching(/^coarse\.tif .* hides the finer fine\.tif/),
    ]);
    expect(await warningsAt([coarse, fine], { ...TOP, lat: 49.18 })).toEqual([]);
    expect(await warningsAt([fine, coarse], TOP)).toEqual([]);
  });
});

describe('a data folder', () => {
  test("keeps the user's order, and a withdrawn file's place in it, until it is reset", async () => {
    const { dataDir, store, open, add, order } = dataFolder();
    await add('fine.tif', level(2630, 1));
    const coarse = await add('coarse.tif', level(823, 60));
    await order(coarse);
    const stamp = await store.stamp();
    expect([await heightOf(store), await heightOf(open()), await open().stamp()]).toEqual([823, 823, stamp]);
    await setWithdrawn(dataDir, coarse, true);
    expect([await heightOf(store), await heightOf(open())]).toEqual([2630, 2630]);
    expect(await store.stamp()).not.toBe(stamp);
    await setWithdrawn(dataDir, coarse, false);
    expect([await heightOf(store), await store.stamp()]).toEqual([823, stamp]);
    await order();
    expect([await heightOf(store), (await store.files()).ownOrder]).toEqual([2630, false]);
  });

  test('erases only a file that was withdrawn', async () => {
    const { dataDir, add } = dataFolder();
    const id = await add('grid.asc', GRID, { crs: '27700' });
    await expect(eraseUpload(dataDir, id)).rejects.toThrow('grid.asc is in use');
    await setWithdrawn(dataDir, id, true);
    await eraseUpload(dataDir, id);
    expect(readdirSync(join(dataDir, 'elevation'))).toEqual(['.list.json']);
  });

  test('of the first release, with a folder for each file and no list, opens and can be managed', async () => {
    const { dataDir, store } = dataFolder();
    const keep = (folder, name, bytes) => saved(name, bytes, join(dataDir, 'elevation', folder));
    for (const [folder, heightM] of [
      ['20260301101500123-a1B2c3', 100],
      ['20260302090000456-Zz9Yy8', 200],
    ])
      keep(
        folder,
        'N49E020.hgt',
        hgtBytes({ south: 49, west: 20 }, () => heightM, 121),
      );
    keep('20260303090000456-cut000', 'cut.tif', level(1, 1).subarray(0, 100));
    expect(await heightOf(store)).toBe(200);
    expect(await store.notes()).toEqual([expect.stringMatching(/^Left out of the terrain: cut\.tif/)]);
    const [newest, , damaged] = (await store.files()).files;
    for (const { id } of [newest, damaged]) await setWithdrawn(dataDir, id, true);
    expect([await heightOf(store), await store.notes()]).toEqual([100, []]);
  });

  test.each(['', 'null', '{"order": 5}', '{"order": [], "withdr'])('whose list is %j says so', async (text) => {
    const { dataDir, store, add } = dataFolder();
    await add('fine.tif', level(2630, 1));
    saved('.list.json', text, join(dataDir, 'elevation'));
    expect([await heightOf(store), await store.notes()]).toEqual([2630, [expect.stringContaining('is damaged')]]);
  });

  test('that does not exist is refused', async () => {
    await expect(offlineStore([], { dataDir: join(scratchFolder(), 'typo') }).heightAt(TOP)).rejects.toThrow(
      /no data folder/,
    );
  });

  test('that changes after a job is asked for cancels it, so that no result is kept under the wrong digest', async () => {
    const { dataDir, store, add } = dataFolder();
    const id = await add('fine.tif', level(2630, 1));
    const jobs = jobsOn({ store, runner: inlineRunner }, () => {});
    const job = (...words) => setWithdrawn(dataDir, id, true).then(() => jobs.job(...words));
    const cache = new ResultCache({ folder: scratchFolder(), mostBytes: 2 ** 20 });
    const board = new JobBoard({ jobs: { job }, store, cache });
    const study = studyOf({
      stations: [{ id: 'base', type: 'm2114-s1-ground', ...TOP }],
      analyses: [{ id: 'reach', kind: 'coverage', source: 'base', radiusKm: 1 }],
    });
    const asked = await board.submit('study', 'reach', study);
    await board.anyEnded([asked.id], 60_000);
    expect([asked.state, await cache.header(asked.id)]).toEqual(['cancelled', undefined]);
  });
});

describe('a grid with no .prj', () => {
  test('names the option that takes its EPSG code, and is read with it', async () => {
    const path = saved('grid.asc', GRID);
    await expect(heightOf(offlineStore([path]), IN_GRID)).rejects.toThrow(/grid\.asc: .*EPSG code with --dem-crs/);
    await expect(heightOf(offlineStore([path], { demCrs: '99999' }), IN_GRID)).rejects.toThrow(/not an EPSG code/);
    await expect(heightOf(offlineStore([path], { demCrs: '4326' }), IN_GRID)).rejects.toThrow(/no place on Earth/);
    expect(await heightOf(offlineStore([path], { demCrs: 'EPSG:27700' }), IN_GRID)).toBe(83);
  });

  test('keeps its code in the data folder, in an archive too, and a file with its own system ignores one', async () => {
    const { open, add } = dataFolder();
    await add('grid.zip', zipSync({ 'grid.asc': GRID }), { crs: 'epsg:27700' });
    await add('own.tif', level(2630, 1), { crs: '27700' });
    expect([await heightOf(open(), IN_GRID), await heightOf(open())]).toEqual([83, 2630]);
    expect((await open().files()).files.map(({ crs }) => crs)).toEqual([undefined, 'EPSG:27700']);
  });
});

// The writer drops keys that it does not know by name, so they go by their numbers.
const [MODEL, POINTS, GEOGRAPHIC, DATUM, PROJECTED, PROJECTION, UNITS] = [1024, 1025, 2048, 2050, 3072, 3074, 3076];

test.each([
  ['its projection', { [PROJECTION]: 32767 }],
  ['its datum and unit too', { [PROJECTION]: 32767, [UNITS]: 32767, [GEOGRAPHIC]: 32767, [DATUM]: 32767 }],
  ['its model', { [MODEL]: 32767 }],
])('an EPSG code is enough for a GeoTIFF that marks as user-defined %s', async (_, more) => {
  const entries = Object.entries({ [MODEL]: 1, [POINTS]: 2, [GEOGRAPHIC]: 4269, [PROJECTED]: 26911, ...more });
  const keys = {
    GeoKeyDirectory: [1, 1, 0, entries.length, ...entries.flatMap(([key, value]) => [+key, 0, 1, value])],
  };
  const shape = { north: 4_000_300, west: 399_700, rows: 21, columns: 21, latStep: 30 };
  const bytes = geoTiffBytes(shape, (y, x) => 1000 + (x - 400_000) + (y - 4_000_000) / 2, keys);
  // 400000 E, 4000000 N in UTM zone 11, by PROJ.
  const { heightM } = await offlineStore([saved('arcgis.tif', bytes)]).heightAt({
    lat: 36.13956045,
    lon: -118.11147803,
  });
  expect(heightM).toBeCloseTo(1000, 1);
});

describe('a dropped file', () => {
  const [tiff, text] = [level(1, 1), Buffer.from('name,lat,lon\nA,49,20\n')];

  test.each([
    [
      'tiles.zip',
      true,
      zipSync({ 'readme.txt': text, 'a/N49E020.hgt': hgtBytes({ south: 49, west: 20 }, () => 1, 121) }),
    ],
    ['grid.zip', true, zipSync({ 'grid.prj': text, 'grid.txt': GRID })],
    ['stored.zip', true, zipSync({ 'dem.tif': tiff }, { level: 0 })],
    ['grid.asc.gz', true, gzipSync(GRID)],
    ['stations.csv.gz', false, gzipSync(text)],
    ['stations.zip', false, zipSync({ 'stations.csv': text, 'site.tif': tiff })],
    ['register.zip', false, zipSync({ 'SUP_SUPPORT.txt': text, 'links.asc': text })],
    ['overlay.kmz', false, zipSync({ 'doc.kml': text, 'files/overlay.tif': tiff })],
  ])('%s is terrain: %s', async (name, expected, bytes) => {
    expect(await holdsElevation(new Blob([bytes]), name)).toBe(expected);
  });

  test('that is a damaged archive goes one way or the other, and never fails', async () => {
    const whole = zipSync({ 'grid.prj': text, 'grid.asc': GRID });
    const answers = new Set();
    for (let at = 0; at < whole.length; at++) {
      answers.add(await holdsElevation(new Blob([whole.with(at, whole[at] ^ 0xa5)]), 'grid.zip'));
      expect(await holdsElevation(new Blob([whole.subarray(0, at)]), 'grid.zip')).toBe(false);
    }
    expect(answers).toEqual(new Set([true, false]));
  });
});
