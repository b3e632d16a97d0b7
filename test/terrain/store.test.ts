import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { madeUpTerrain, offlineStore, scratchFolder, writeTiles } from '../support/terrain.ts';
import { geoTiffBytes } from '../support/tile-server.ts';

const around = (lat, lon, radiusKm) => ({ points: [{ lat, lon }], radiusKm });
const tiles = (corners, heightM, side = 121) =>
  writeTiles(
    corners.map(([south, west]) => ({ south, west })),
    heightM,
    { side },
  );
const shares = ({ sources }) => Object.fromEntries(sources.map(({ id, share }) => [id.split(':')[0], share]));
const zoneAt = (terrain, lat, lon) => terrain.radial({ lat, lon }, 0, 0, 90).zone[0];

describe('missing terrain', () => {
  test('an inland tile is filled from the relief, shaded and named', async () => {
    const folder = tiles(
      [
        [49, 19],
        [49, 20],
        [50, 19],
      ],
      () => 500,
    );
    const { use, warnings, snapshot } = await offlineStore([folder]).load(around(50, 20, 40));
    expect(use).toMatchObject({ coarse: true, gaps: [{ south: 50, north: 51, west: 20, east: 21 }] });
    expect(shares(use)).toEqual({ file: expect.closeTo(0.75, 2), etopo5: expect.closeTo(0.25, 2) });
    expect(warnings[0]).toMatch(/^25 % .* first look and not fit for coordination\. .* N50E020\.$/);
    expect(warnings.join()).not.toContain(folder);
    // The uplands north-east of Kraków.
    expect(openSnapshot(snapshot).heightM(50.3, 20.2)).toBeGreaterThan(150);
  });

  test('the gaps round a small file hold the coarse ground, and not the file', async () => {
    const { gaps } = (await offlineStore([]).load(around(36.6, -84.25, 20))).use;
    const shaded = ([lat, lon]) =>
      gaps.some((box) => box.south < lat && lat < box.north && box.west < lon && lon < box.east);
    // The Jacksboro DEM spans 36.45 to 36.73 N and 84.41 to 84.08 W.
    expect(
      [
        [36.6, -84.25],
        [36.72, -84.25],
        [36.6, -84.4],
      ].filter(shaded),
    ).toEqual([]);
    expect(
      [
        [36.76, -84.25],
        [36.43, -84.25],
        [36.6, -84.45],
        [36.6, -84.05],
      ].every(shaded),
    ).toBe(true);
  });

  test('ground thousands of kilometres away is refused, and swapped coordinates are suggested', async () => {
    await expect(offlineStore([]).load(around(50, 20, 4300.4))).rejects.toThrow(/4300 km away .* 3000 km.*swapped/);
  });

  test('a tile of open sea is no gap and gives no warning', async () => {
    const { use, warnings } = await offlineStore().load(around(-10, -25, 150));
    expect(use).toMatchObject({ coarse: false, gaps: [], sources: [{ id: 'sea', share: 1 }] });
    expect(warnings).toEqual([]);
  });

  test('a missing tile just beyond the radius does not count, and one that the radius barely enters does', async () => {
    const store = offlineStore([tiles([[49, 20]], () => 500)]);
    // 50 N is 11.12 km north of the site.
    expect((await store.load(around(49.9, 20.5, 11))).use).toMatchObject({ coarse: false, gaps: [] });
    expect((await store.load(around(49.9, 20.5, 11.15))).use).toMatchObject({ coarse: true, gaps: [{ south: 50 }] });
  });

  test('a region of one point rests on the ground at that point', async () => {
    const { use } = await offlineStore([tiles([[49, 20]], () => 500)]).load(around(49.5, 20.5, 0));
    expect(shares(use)).toEqual({ file: 1 });
  });

  test('the Jacksboro DEM is built in, and is no first look', async () => {
    const { use, warnings, snapshot } = await offlineStore().load(around(36.59, -84.245, 14));
    expect(shares(use)).toEqual({ jacksboro: 1 });
    expect(warnings).toEqual([]);
    const terrain = openSnapshot(snapshot);
    const heights = terrain
      .summits({ south: 36.45, north: 36.73, west: -84.41, east: -84.08 })
      .map((top) => top.groundM);
    expect(Math.max(...heights)).toBe(1076);
    const across = terrain.radial({ lat: 36.4, lon: -84.5 }, 40, 55, 90);
    expect([...across.heightM]).toEqual(
      [...across.lat].map((lat, i) => expect.closeTo(terrain.heightM(lat, across.lon[i]), 6)),
    );
    expect(terrain.stepM({ lat: 36.59, lon: -84.245 })).toBeCloseTo(92.6, 6);
  });

  test('SRTM tiles warn of trees and roofs', async () => {
    const { warnings } = await madeUpTerrain(around(49.5, 20.5, 5), () => 500, { side: 401 });
    expect(warnings).toEqual([expect.stringMatching(/trees and roofs, which can shield falsely/)]);
  });
});

describe('voids', () => {
  const slope = (lat) => 2000 + 4000 * (lat - 49.5);
  const withHole = (radiusDeg) => (lat, lon) =>
    Math.hypot(lat - 49.5, lon - 20.5) < radiusDeg ? Number.NaN : slope(lat);

  test('a small one is filled from its surroundings, and counted', async () => {
    const { terrain, use } = await madeUpTerrain(around(49.5, 20.5, 10), withHole(0.004), { side: 401 });
    expect(use).toMatchObject({ voidsFilled: 9, coarse: false });
    expect(Math.abs(terrain.heightM(49.5025, 20.5) - slope(49.5025))).toBeLessThanOrEqual(1);
  });

  test('a large one falls to the relief, and is a gap', async () => {
    const { terrain, use } = await madeUpTerrain(around(49.5, 20.5, 30), withHole(0.1), { side: 401 });
    const relief = await offlineStore().heightAt({ lat: 49.5, lon: 20.5 });
    expect(terrain.heightM(49.5, 20.5)).toBeCloseTo(relief.heightM, 0);
    const shadedDeg2 = use.gaps.reduce((sum, box) => sum + (box.north - box.south) * (box.east - box.west), 0);
    expect(shadedDeg2 / (Math.PI * 0.1 ** 2)).toBeCloseTo(1, 1);
    expect(use.voidsFilled / (Math.PI * 40 ** 2)).toBeCloseTo(1, 1);
  });

  test('any one falls to a next source that is as fine', async () => {
    const store = offlineStore([tiles([[49, 20]], withHole(0.004), 401), tiles([[49, 20]], () => 777, 401)]);
    expect((await store.heightAt({ lat: 49.5, lon: 20.5 })).heightM).toBe(777);
    expect((await store.heightAt({ lat: 49.6, lon: 20.5 })).heightM).toBeCloseTo(2400, 6);
  });

  test('a small one across the edge of two cells of one file is no gap', async () => {
    const path = join(scratchFolder(), 'dem.tif');
    const heightM = (lat, lon) => (Math.hypot(lat - 50, lon - 20.5) < 0.004 ? Number.NaN : 3000);
    writeFileSync(path, geoTiffBytes({ north: 50.1, west: 20.4, rows: 201, columns: 201, latStep: 0.001 }, heightM));
    const { use, snapshot } = await offlineStore([path]).load(around(50, 20.5, 3));
    expect(use.gaps).toEqual([]);
    expect(openSnapshot(snapshot).heightM(50, 20.5)).toBe(3000);
  });
});

describe('sea and land', () => {
  test('ground at −400 m is kept, as land', async () => {
    const { terrain } = await madeUpTerrain(around(31.5, 35.5, 5), () => -400, { side: 121 });
    expect(terrain.heightM(31.5, 35.5)).toBe(-400);
    expect(zoneAt(terrain, 31.5, 35.5)).toBe(2);
  });

  test('the sea bed becomes 0 m and sea, and a polder stays low land', async () => {
    const { terrain } = await madeUpTerrain(around(52.5, 4.5, 20), () => -5, { side: 241 });
    expect([terrain.heightM(52.5, 4.2), zoneAt(terrain, 52.5, 4.2)]).toEqual([0, 3]);
    expect([terrain.heightM(52.3, 4.76), zoneAt(terrain, 52.3, 4.76)]).toEqual([-5, 1]);
  });

  test('coastal land lies within 50 km of the sea and below 100 m', async () => {
    // The Baltic shore at 17.5 E is at 54.77 N.
    const low = (await madeUpTerrain(around(54.5, 17.5, 5), (lat) => (lat > 54.77 ? 0 : 50), { side: 121 })).terrain;
    expect([54.9, 54.5, 54.1].map((lat) => zoneAt(low, lat, 17.5))).toEqual([3, 1, 2]);
    const high = (await madeUpTerrain(around(54.5, 17.5, 5), () => 150, { side: 121 })).terrain;
    expect(zoneAt(high, 54.5, 17.5)).toBe(2);
  });

  test('an island that the coastline lacks is land', async () => {
    const island = (lat, lon) => (Math.hypot(lat - 0.5, lon + 29.5) < 0.05 ? 20 : 0);
    const { terrain } = await madeUpTerrain(around(0.5, -29.5, 20), island, { side: 121 });
    expect([zoneAt(terrain, 0.5, -29.5), zoneAt(terrain, 0.6, -29.5)]).toEqual([1, 3]);
  });

  test('the Caspian is sea, at its own level', async () => {
    const { terrain } = await madeUpTerrain(around(42.5, 50.5, 5), () => -600, { side: 121 });
    expect([terrain.heightM(42.5, 50.5), zoneAt(terrain, 42.5, 50.5)]).toEqual([-28, 3]);
  });

  test('the relief has level sea and high mountains', async () => {
    const store = offlineStore();
    expect(await store.heightAt({ lat: 43.5, lon: 7.4 })).toEqual({ heightM: 0, source: 'Sea' });
    expect((await store.heightAt({ lat: 33, lon: 88 })).heightM).toBeGreaterThan(4500);
    expect((await store.heightAt({ lat: -90, lon: 0 })).heightM).toBeGreaterThan(2500);
  });
});

describe('files', () => {
  const region = around(49.5, 20.5, 10);

  test('the first path wins, and an added file comes after those given', async () => {
    const store = offlineStore([tiles([[49, 20]], () => 100), tiles([[49, 20]], () => 200)]);
    await store.addFile(
      tiles(
        [
          [49, 20],
          [48, 20],
        ],
        () => 300,
      ),
    );
    expect((await store.heightAt({ lat: 49.5, lon: 20.5 })).heightM).toBe(100);
    expect((await store.heightAt({ lat: 48.5, lon: 20.5 })).heightM).toBe(300);
    const view = await store.sources({ south: 48.2, north: 48.4, west: 380.2, east: 380.4 });
    expect(view.map(({ kind, bounds }) => [kind, bounds[0].south])).toEqual([
      ['file', 48],
      ['built-in', -90],
    ]);
  });

  test('the digest follows the heights, and not the name, the folder or the packing', async () => {
    const bytes = readFileSync(
      join(
        tiles([[49, 20]], (lat) => lat * 9),
        'N49E020.hgt',
      ),
    );
    const digestOf = async (name, content) => {
      const path = join(scratchFolder(), name);
      writeFileSync(path, content);
      return (await offlineStore([path]).load(region)).use.digest;
    };
    const plain = await digestOf('N49E020.hgt', bytes);
    expect(await digestOf('n49e020.HGT.gz', gzipSync(bytes))).toBe(plain);
    expect(await digestOf('L33.zip', zipSync({ 'L33/N49E020.hgt': bytes, 'read me.txt': bytes.subarray(0, 9) }))).toBe(
      plain,
    );
    bytes[5001]++;
    expect(await digestOf('N49E020.hgt', bytes)).not.toBe(plain);
  });

  test('neighbouring files on one lattice are one surface, with their own nodes as summits', async () => {
    const folder = scratchFolder();
    const peak = (lat, lon) => 3000 - 9000 * (Math.abs(lat - 49.5005) + Math.abs(lon - 20.4995));
    for (const west of [20.4005, 20.5005]) {
      const shape = { north: 49.5505, west, rows: 100, columns: 100, latStep: 0.001 };
      writeFileSync(join(folder, `${west}.tif`), geoTiffBytes(shape, peak));
    }
    const terrain = openSnapshot((await offlineStore([folder]).load(region)).snapshot);
    expect(terrain.heightM(49.51, 20.5)).toBeCloseTo(peak(49.51, 20.5), 2);
    expect(terrain.summits({ south: 49.46, north: 49.54, west: 20.41, east: 20.59 })).toEqual([
      { lat: expect.closeTo(49.5005, 9), lon: expect.closeTo(20.4995, 9), groundM: 3000 },
    ]);
  });

  test('the relief does not show through the crack between files of unequal pixels', async () => {
    const paths = [
      { north: 49.6, west: 20.4, rows: 60, columns: 33, latStep: 0.003 },
      { north: 49.6, west: 20.499, rows: 180, columns: 99, latStep: 0.001 },
    ].map((shape) => {
      const path = join(scratchFolder(), 'dem.tif');
      writeFileSync(
        path,
        geoTiffBytes(shape, () => 3000),
      );
      return path;
    });
    const terrain = openSnapshot((await offlineStore(paths).load(region)).snapshot);
    const { heightM } = terrain.radial({ lat: 49.5, lon: 20.49 }, 90, 1.5, 5);
    expect(Math.min(...heightM)).toBeCloseTo(3000, 6);
  });

  test('a file across the antimeridian is read on both sides', async () => {
    const path = join(scratchFolder(), 'fiji.tif');
    const shape = { north: -16.7, west: 179.905, rows: 30, columns: 20, latStep: 0.01 };
    writeFileSync(
      path,
      geoTiffBytes(shape, (_, lon) => 1000 * (lon - 179)),
    );
    const terrain = openSnapshot((await offlineStore([path]).load(around(-16.8, 180, 5))).snapshot);
    expect([179.999, -179.999, 180.05].map((lon) => Math.round(terrain.heightM(-16.8, lon)))).toEqual([
      999, 1001, 1050,
    ]);
  });

  test('a region too large for the memory has its far tiles thinned, and says so', async () => {
    const wide = around(49.5, 20.5, 130);
    const folder = writeTiles(wide, (lat) => 400 * (lat - 47), { side: 401 });
    const { snapshot, warnings } = await offlineStore([folder], { memoryBytes: 2.5e6 }).load(wide);
    const terrain = openSnapshot(snapshot);
    expect(snapshot.cells.reduce((sum, { tile }) => sum + tile.heights.byteLength, 0)).toBeLessThan(2.5e6);
    expect(snapshot.cells.find(({ south, west }) => south === 49 && west === 20).tile.rows).toBe(401);
    expect(terrain.heightM(50.4, 21.3)).toBeCloseTo(1360, 6);
    expect(warnings.join()).toMatch(/tiles from \d+ km outwards were thinned/);
  });

  test('a map tile has the heights of the files at the centres of its pixels', async () => {
    const store = offlineStore([tiles([[49, 20]], (lat, lon) => 1200 * (lat - 49) + 120 * (lon - 20))]);
    const heights = await store.reliefTile(10, 569, 350);
    const lat = (Math.atan(Math.sinh(Math.PI * (1 - (350 + 10.5 / 256) / 512))) * 180) / Math.PI;
    const lon = ((569 + 20.5 / 256) * 360) / 1024 - 180;
    expect(heights[10 * 256 + 20]).toBeCloseTo(1200 * (lat - 49) + 120 * (lon - 20), 3);
    expect(Math.max(...(await store.reliefTile(0, 0, 0)))).toBeGreaterThan(5000);
  });

  test.each([
    ['missing.hgt', undefined, /missing\.hgt: there is no such elevation file or folder/],
    ['N49E020.hgt', Buffer.alloc(2_000_000), /N49E020\.hgt: an SRTM tile has 2884802 bytes .* this has 2000000/],
    ['tatras.hgt', Buffer.alloc(2_884_802), /tatras\.hgt: .* must be named for its south-west corner/],
    ['N49E020.hgt', Buffer.alloc(2_884_802, Buffer.of(100, 1)), /N49E020\.hgt: its values are not heights/],
    ['notes.txt', Buffer.from('hello'), /notes\.txt: no elevation data/],
    ['dem.tif', Buffer.from('CDF\x01\0\0\0\0'), /dem\.tif: rlos does not read netCDF files\. Convert it to GeoTIFF/],
  ])('a bad %s gets an error that names it', async (name, bytes, message) => {
    const path = join(scratchFolder(), name);
    if (bytes) writeFileSync(path, bytes);
    await expect(offlineStore([path]).load(region)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  test('a folder is searched in depth, and elevation data in it that cannot be read is named', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'south'));
    copyFileSync(
      join(
        tiles([[49, 20]], () => 640),
        'N49E020.hgt',
      ),
      join(folder, 'south/N49E020.hgt'),
    );
    writeFileSync(join(folder, 'readme.txt'), 'Tiles');
    writeFileSync(join(folder, 'lidar.laz'), 'LASF');
    const { snapshot, warnings } = await offlineStore([folder]).load(region);
    expect(openSnapshot(snapshot).heightM(49.5, 20.5)).toBe(640);
    expect(warnings.filter((text) => text.startsWith('Left out'))).toEqual([expect.stringContaining('lidar.laz')]);
  });
});

describeWith(['shared'], 'real SRTM tiles', () => {
  const store = offlineStore([sharedPath('terrain/srtm3')]);

  test('the Tatras have their summits at full height', async () => {
    const terrain = openSnapshot((await store.load(around(49.17, 20.13, 8))).snapshot);
    const box = { south: 49.1, north: 49.25, west: 20.02, east: 20.25 };
    expect(terrain.highestM(box)).toBe(2636);
    for (const [lon, lat, groundM] of [
      [20.134167, 49.164167, 2636],
      [20.213333, 49.195, 2612],
      [20.088333, 49.179167, 2500],
    ]) {
      expect(terrain.summits(box)).toContainEqual({
        lat: expect.closeTo(lat, 5),
        lon: expect.closeTo(lon, 5),
        groundM,
      });
    }
  });

  test('a path over a void stays on the hillside', async () => {
    const { snapshot, use } = await store.load(around(49.4125, 20.414167, 1));
    const { heightM } = openSnapshot(snapshot).radial({ lat: 49.41, lon: 20.414167 }, 0, 0.6, 30);
    expect(use.voidsFilled).toBeGreaterThan(0);
    expect(Math.min(...heightM)).toBeGreaterThan(400);
    expect(Math.max(...heightM)).toBeLessThan(1000);
  });

  test('the Vistula delta is low land, and the Gulf of Gdańsk sea', async () => {
    const terrain = openSnapshot((await store.load(around(54.3, 19.36, 25))).snapshot);
    expect(terrain.heightM(54.12, 19.36)).toBeLessThanOrEqual(0);
    expect([zoneAt(terrain, 54.12, 19.36), zoneAt(terrain, 54.5, 19.2)]).toEqual([1, 3]);
  });
});
