import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '../../analysis/engine/engine.ts';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { studyOf } from '../support/analysis.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { scratchFolder, writeTiles } from '../support/terrain.ts';
import { copernicusBytes, startTileServer } from '../support/tile-server.ts';

const around = (lat, lon, radiusKm) => ({ points: [{ lat, lon }], radiusKm });
const INLAND = around(49.5, 20.5, 10);
const tile = ({ corner }) => copernicusBytes(corner, () => 1234);
const ids = ({ use }) => use.sources.map(({ id }) => id);

async function online(answer, options = {}) {
  const server = await startTileServer(answer);
  onTestFinished(server.close);
  const settings = { offline: false, tileUrl: server.url, cacheDir: scratchFolder(), retryMs: 1, ...options };
  const again = (more = {}) => new TerrainStore({ ...settings, ...more });
  return { ...server, cacheDir: settings.cacheDir, store: again(), again };
}

test('a result on coarse ground stays pending when another job brings its tiles before it ends', async () => {
  const { store } = await online(tile);
  const runner = {
    async run(...words) {
      await store.load(around(49.5, 20.5, 40));
      return inlineRunner.run(...words);
    },
  };
  const study = studyOf({
    stations: [{ id: 'base', type: 'm2114-s1-ground', lat: 49.5, lon: 20.5 }],
    analyses: [{ id: 'reach', kind: 'coverage', source: 'base', radiusKm: 5 }],
  });
  const run = () => new Engine({ store, runner }).compute(study, 'reach', { download: false });
  expect(await run()).toMatchObject({ terrain: { coarse: true }, pendingTerrain: true });
  expect(await run()).toMatchObject({ terrain: { coarse: false }, pendingTerrain: false });
});

test('tiles come nearest first, with progress, and then serve offline', async () => {
  const { store, again, requests } = await online(tile);
  const region = around(49.9, 20.2, 70);
  const progress = [];
  expect(await store.pending(region)).toBe(true);
  expect(ids(await store.load(region, { download: false }))).toEqual(['etopo5']);
  expect(requests).toEqual([]);

  const loaded = await store.load(region, { onProgress: ({ done, total }) => progress.push(`${done}/${total}`) });
  expect(requests.slice(0, 4).sort()).toEqual(
    ['N49E019', 'N49E020', 'N50E019', 'N50E020'].map((name) => `glo-90 ${name}`),
  );
  expect(progress).toEqual(['0/6', '1/6', '2/6', '3/6', '4/6', '5/6', '6/6']);
  expect(loaded.use.sources).toMatchObject([{ id: 'glo-90', share: 1, credit: expect.stringContaining('© DLR e.V.') }]);
  expect(loaded.warnings).toEqual([expect.stringContaining('trees and roofs')]);
  expect(await store.pending(region)).toBe(false);

  const offline = await again({ offline: true }).load(region);
  expect(offline.use.digest).toBe(loaded.use.digest);
  expect(openSnapshot(offline.snapshot).heightM(50, 20)).toBe(1234);
  expect(requests).toHaveLength(6);
});

test('nothing is asked for offline, for the map, or where the user has files', async () => {
  const { store, again, requests } = await online(tile);
  await again({ offline: true }).load(INLAND);
  await expect(again({ offline: true }).fetch(INLAND)).rejects.toThrow(/offline/);
  await store.reliefTile(10, 569, 350);
  await store.heightAt(INLAND.points[0], { download: false });
  await again({ demPaths: [writeTiles(INLAND, () => 500, { side: 121 })] }).load(INLAND);
  expect(requests).toEqual([]);
});

test('jobs at the same time share one download', async () => {
  const { store, requests } = await online(tile);
  await Promise.all([store.load(INLAND), store.load(INLAND), store.heightAt(INLAND.points[0])]);
  expect(requests).toEqual(['glo-90 N49E020']);
});

test('a 404 at sea is remembered as sea', async () => {
  const { store, again, requests } = await online(() => 404);
  const ocean = around(0.5, -29.5, 10);
  expect(await store.load(ocean)).toMatchObject({ use: { sources: [{ id: 'sea' }], gaps: [] }, warnings: [] });
  expect(await again().pending(ocean)).toBe(false);
  expect(await store.list()).toMatchObject([{ name: 'N00W030', sea: true }]);
  expect(requests).toHaveLength(1);
});

test('a 404 where there is land is a gap, and is not kept', async () => {
  const { store } = await online(() => 404);
  const loaded = await store.load(INLAND);
  expect(ids(loaded)).toEqual(['etopo5']);
  expect(loaded.warnings[1]).toMatch(/N49E020: the tile server has no such tile, though there is land/);
  expect(await store.list()).toEqual([]);
});

test('GLO-30 falls back to GLO-90 where it withholds land', async () => {
  const answer = (asked) => (asked.dataset === 'glo-30' && asked.name === 'N40E044' ? 404 : tile(asked));
  const { store, again, requests } = await online(answer, { dataset: 'glo-30' });
  expect(ids(await store.load(around(40.5, 44.5, 10)))).toEqual(['glo-90']);
  expect(ids(await again().load(around(40.5, 44.5, 10)))).toEqual(['glo-90']);
  expect(ids(await store.load(INLAND))).toEqual(['glo-30']);
  expect(requests).toEqual(['glo-30 N40E044', 'glo-90 N40E044', 'glo-30 N49E020']);
});

const FAULTS = [
  ['answers 503', () => 503, 'answered 503'],
  ['stalls', () => undefined, 'stalled'],
  ['stalls in the middle', (asked, response) => response.write(tile(asked).subarray(0, 999)), 'stalled'],
  [
    'breaks off',
    (asked, response) => {
      response.writeHead(200, { 'content-length': tile(asked).length });
      response.write(tile(asked).subarray(0, 9999), () => response.destroy());
    },
    'cut short',
  ],
  ['sends half a tile as if it were whole', (asked) => tile(asked).subarray(0, 30_000), 'arrived damaged'],
  ['sends a login page', () => Buffer.from('<html>Sign in</html>'), 'arrived damaged'],
];
const patience = (reason) => (reason === 'stalled' ? { stallMs: 400 } : {});

test.each(FAULTS)('a server that %s once is asked again', async (_, fault, reason) => {
  const answer = (asked, response) => (asked.attempt === 1 ? fault(asked, response) : tile(asked));
  const { store } = await online(answer, patience(reason));
  expect(ids(await store.load(INLAND))).toEqual(['glo-90']);
});

test.each(FAULTS)(
  'a server that always %s gives a warning, keeps nothing, and is left alone',
  async (_, fault, reason) => {
    const { store, requests, cacheDir } = await online(fault, patience(reason));
    for (const _job of [1, 2]) {
      const loaded = await store.load(INLAND);
      expect(ids(loaded)).toEqual(['etopo5']);
      expect(loaded.warnings[1]).toMatch(new RegExp(`could not be had for N49E020: .*${reason}`));
    }
    expect(await store.pending(INLAND)).toBe(false);
    expect(requests).toHaveLength(3);
    expect(readdirSync(cacheDir)).toEqual([]);
  },
);

test('a failure at sea is not remembered as sea', async () => {
  const { store } = await online(() => 500);
  expect((await store.fetch(around(0.5, -29.5, 10))).failed).toEqual([
    {
      name: 'N00W030',
      reason: expect.stringContaining('500'),
      words: { code: 'download.status', values: { status: 500 } },
    },
  ]);
  expect(await store.list()).toEqual([]);
});

test('a tile of another place is refused', async () => {
  const { store } = await online(() => tile({ corner: { south: 10, west: 10 } }));
  expect((await store.load(INLAND)).warnings[1]).toMatch(/a tile of another place/);
});

test('with no server to reach, work goes on and nothing is pending', async () => {
  const { store, close } = await online(tile);
  await close();
  expect((await store.load(around(50, 20, 100))).warnings[1]).toMatch(/cannot be reached \(ECONNREFUSED\)/);
  expect(await store.pending(around(40, -100, 100))).toBe(false);
});

test('a server that fails everything is not asked for every tile', async () => {
  const { store, requests } = await online(() => 503);
  await store.load(around(50, 20, 300));
  expect(new Set(requests).size).toBeLessThanOrEqual(8);
});

test.each([
  ['cut short', (path) => truncateSync(path, 5000)],
  ['changed in one byte', (path) => writeFileSync(path, readFileSync(path).fill(7, 3001, 3002))],
])('a cached tile that is %s is fetched again, or reported offline', async (_, damage) => {
  const { store, again, cacheDir } = await online(tile);
  const { digest } = (await store.load(INLAND)).use;
  damage(join(cacheDir, 'glo-90/N49E020.tile'));
  const mended = await again().load(INLAND);
  expect([mended.use.digest, mended.warnings.length]).toEqual([digest, 1]);
  damage(join(cacheDir, 'glo-90/N49E020.tile'));
  expect((await again({ offline: true }).load(INLAND)).warnings[1]).toMatch(/N49E020: the cached copy was damaged/);
});

test('a cache folder that cannot be written gives a warning', async () => {
  const cacheDir = join(scratchFolder(), 'a file');
  writeFileSync(cacheDir, '');
  const { store } = await online(tile, { cacheDir });
  expect((await store.load(INLAND)).warnings[1]).toMatch(/cache folder cannot be written/);
});

test('a cancelled job does not wait for its download', async () => {
  const controller = new AbortController();
  const { store } = await online(() => controller.abort(new Error('moved')));
  await expect(store.load(INLAND, { signal: controller.signal })).rejects.toThrow('moved');
});

test('an area is fetched, listed and cleared, and other files in the folder stay', async () => {
  const { store, cacheDir } = await online(tile);
  const area = { south: -17, north: -16, west: 179, east: 181 };
  expect(await store.fetch(area)).toMatchObject({
    fetched: 2,
    failed: [],
    tiles: [{ name: 'S17E179' }, { name: 'S17W180' }],
  });
  expect((await store.fetch(area)).fetched).toBe(0);
  writeFileSync(join(cacheDir, 'glo-90/mine.tif'), '');
  expect(await store.clear()).toHaveLength(2);
  expect(readdirSync(join(cacheDir, 'glo-90'))).toEqual(['mine.tif']);
});

test('a tile URL that is no web address is refused', () => {
  expect(() => new TerrainStore({ tileUrl: 'tiles.example' })).toThrow(/tile URL "tiles\.example"/);
});

describeWith(['shared'], 'tiles with the layout of GLO-90', () => {
  test('are downloaded from their paths, keep their summits and meet without a seam', async () => {
    const { store } = await online(({ path }) => {
      const file = sharedPath('terrain/formats/copernicus-layout', path);
      return existsSync(file) ? readFileSync(file) : 404;
    });
    const terrain = openSnapshot((await store.load(around(50, 20.5, 20))).snapshot);
    expect(terrain.heightM(49 + 197 / 1200, 20 + 161 / 1200)).toBeCloseTo(2636, 3);
    for (let lon = 20.3; lon < 20.7; lon += 0.0013) {
      expect(terrain.heightM(50 + 1e-8, lon)).toBeCloseTo(terrain.heightM(50 - 1e-8, lon), 2);
    }
  });
});
