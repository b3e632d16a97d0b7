import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { hgtBytes, madeUpTerrain, offlineStore, scratchFolder, writeTiles } from '../support/terrain.ts';
import { copernicusBytes } from '../support/tile-server.ts';

const around = (lat, lon, radiusKm) => ({ points: [{ lat, lon }], radiusKm });
const open = async (paths, region) => openSnapshot((await offlineStore(paths).load(region)).snapshot);
const hills = (lat, lon) => 900 + 300 * Math.sin(lat * 97) * Math.cos(lon * 71) + 80 * Math.sin(lat * 411 + lon * 333);

describe('radials', () => {
  test.each([
    ['at 0.1 W', 51.5, -0.1],
    ['on the equator', 0, 11.5],
    ['at 13.6 S 172.5 W', -13.6, -172.5],
    ['at 78 N', 78, 15.6],
    ['beside the antimeridian', -17, 179.9],
    ['within reach of the pole', 89.7, 30],
  ])('from a site %s follow the geodesic within 10 cm and find the right tiles', async (_, lat, lon) => {
    // Whole metres at each node, so that the bilinear surface is this plane exactly.
    const plane = (y, x) =>
      4000 + 60 * (y - Math.round(lat)) + (lat > 89 ? 0 : 120 * (((x - Math.round(lon) + 540) % 360) - 180));
    const { terrain } = await madeUpTerrain(around(lat, lon, 60), plane, { side: 61 });
    for (const azimuthDeg of [0, 0.4, 47, 90, 180, 200, 270, 359]) {
      const radial = terrain.radial({ lat, lon }, azimuthDeg, 60, 250);
      expect(radial.count).toBe(241);
      for (let i = 0; i < radial.count; i += 7) {
        const place = { lat: radial.lat[i], lon: radial.lon[i] };
        expect(course(place, destination({ lat, lon }, azimuthDeg, i * 0.25)).distanceKm).toBeLessThan(1e-4);
        expect(radial.heightM[i]).toBeCloseTo(plane(place.lat, place.lon), 6);
      }
    }
  });

  test('stay within 20 cm of the geodesic over 1000 km', async () => {
    const site = { lat: 62, lon: 100 };
    const terrain = await open([], {
      points: [site, destination(site, 70, 500), destination(site, 70, 1000)],
      radiusKm: 260,
    });
    const { count, lat, lon, distanceKm } = terrain.radial(site, 70, 1000, 90);
    for (let i = 0; i < count; i += 101) {
      expect(course({ lat: lat[i], lon: lon[i] }, destination(site, 70, distanceKm[i])).distanceKm).toBeLessThan(2e-4);
    }
  });

  test('keep their longitude continuous across the antimeridian, and a profile takes the short way', async () => {
    const terrain = await open([], around(-17, 180, 60));
    const { count, lon, distanceKm } = terrain.profile({ lat: -17, lon: 179.5 }, { lat: -17, lon: -179.5 }, 250);
    expect(lon[count - 1]).toBe(180.5);
    expect(distanceKm[count - 1]).toBeCloseTo(106.5, 1);
  });

  test('throw outside the loaded region, and give no sea level', async () => {
    const terrain = await open([], around(49.5, 20.5, 10));
    expect(() => terrain.radial({ lat: 49.5, lon: 20.5 }, 0, 100, 250)).toThrow(/No terrain is loaded at 50\.00/);
  });
});

describe('on four tiles of hills', () => {
  const site = { lat: 50, lon: 20 };
  let terrain: ReturnType<typeof openSnapshot>;
  beforeAll(async () => {
    ({ terrain } = await madeUpTerrain(around(50, 20, 30), hills, { side: 601 }));
  });

  test('a radial, a profile and single heights agree, also along the edges of tiles', () => {
    for (const azimuthDeg of [0, 33, 90, 180, 251]) {
      const radial = terrain.radial(site, azimuthDeg, 25, 90);
      const end = destination(site, azimuthDeg, 20.02);
      const profile = terrain.profile(site, end, 90);
      // 222 steps make 19.98 km, which is less than half a step short of the end.
      expect(profile.count).toBe(223);
      expect(profile.heightM[222]).toBeCloseTo(terrain.heightM(end.lat, end.lon), 6);
      for (let i = 0; i < 222; i++) {
        expect(profile.heightM[i]).toBeCloseTo(radial.heightM[i], 5);
        expect(radial.heightM[i]).toBeCloseTo(terrain.heightM(radial.lat[i], radial.lon[i]), 5);
      }
    }
  });

  test('a path too short for four points is cut in three, and one of no length is finite', () => {
    const short = terrain.profile(site, destination(site, 10, 0.15), 90);
    expect([...short.distanceKm].map((km) => Math.round(km * 1000))).toEqual([0, 50, 100, 150]);
    expect([...terrain.profile(site, site, 90).heightM].map(Math.round)).toEqual(
      Array(4).fill(Math.round(hills(50, 20))),
    );
  });

  test('the step is the north-south spacing', () => {
    expect(terrain.stepM(site)).toBeCloseTo(185.2, 6);
  });

  test('the summits are the nodes that no neighbour exceeds, one for each level top', () => {
    const node = (row, column) => Math.round(hills(50.2 - row / 600, 19.8 + column / 600));
    const tops = new Set();
    for (let row = 0; row <= 240; row++) {
      for (let column = 0; column <= 240; column++) {
        const others = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => node(row + i, column + j)));
        if (Math.max(...others) === node(row, column)) tops.add(`${row} ${column}`);
      }
    }
    const summits = terrain.summits({ south: 49.8, north: 50.2, west: 19.8, east: 20.2 });
    const found = summits.map(({ lat, lon }) => [Math.round((50.2 - lat) * 600), Math.round((lon - 19.8) * 600)]);
    expect(new Set(found.map(String)).size).toBe(found.length);
    found.forEach(([row, column], i) => {
      expect(tops).toContain(`${row} ${column}`);
      expect(summits[i].groundM).toBe(node(row, column));
    });
    const inner = [...tops]
      .map((top) => top.split(' ').map(Number))
      .filter((top) => top.every((n) => n > 4 && n < 236));
    expect(inner.length).toBeGreaterThan(100);
    for (const [row, column] of inner) {
      expect(found.some(([i, j]) => node(i, j) === node(row, column) && Math.hypot(i - row, j - column) < 5)).toBe(
        true,
      );
    }
  });

  test('no ground in a box exceeds its highest height, which is tight', () => {
    const box = fc.record({ y: fc.nat(1000), x: fc.nat(1000), size: fc.integer({ min: 1, max: 500 }) });
    const holds = ({ y, x, size }) => {
      const [south, west, side] = [49.9 + y / 9000, 19.9 + x / 9000, size / 5000];
      const greatest = (margin) => {
        let highest = 0;
        for (let lat = south - margin; lat <= south + side + margin; lat += Math.min(side, 1 / 1200)) {
          for (let lon = west - margin; lon <= west + side + margin; lon += Math.min(side, 1 / 1200)) {
            highest = Math.max(highest, terrain.heightM(lat, lon));
          }
        }
        return highest;
      };
      const boundM = terrain.highestM({ south, north: south + side, west, east: west + side });
      expect(boundM).toBeGreaterThanOrEqual(greatest(0));
      expect(boundM).toBeLessThan(greatest(side / 4 + 0.004) + 15);
    };
    fc.assert(fc.property(box, holds), { seed: 2114, numRuns: 40 });
  });
});

test('a level top is one summit, and the sea has none', async () => {
  const cone = (lat, lon) => Math.min(1900, 2000 - 2000 * Math.hypot(lat - 50.5, lon - 20.5));
  const { terrain } = await madeUpTerrain(around(50.5, 20.5, 20), cone, { side: 121 });
  expect(terrain.summits({ south: 50.2, north: 50.8, west: 20.2, east: 20.8 })).toMatchObject([{ groundM: 1900 }]);
  const ocean = await open([], around(-10, -25, 200));
  expect(ocean.summits({ south: -11, north: -9, west: -26, east: -24 })).toEqual([]);
});

test('a ridge one node wide keeps its height', async () => {
  const ridge = (lat) => (Math.abs(lat - 50.5) < 1e-6 ? 700 : 200);
  const { terrain } = await madeUpTerrain(around(50.5, 20.5, 5), ridge, { side: 401 });
  expect(terrain.heightM(50.5, 20.4321)).toBeCloseTo(700, 4);
  expect(terrain.highestM({ south: 50.2, north: 50.8, west: 20.2, east: 20.8 })).toBe(700);
});

describe('there is no seam', () => {
  const greatestJumpM = (terrain) => {
    let jumpM = 0;
    for (let along = -0.03; along < 0.03; along += 0.00037) {
      jumpM = Math.max(
        jumpM,
        Math.abs(terrain.heightM(50 + 1e-8, 20 + along) - terrain.heightM(50 - 1e-8, 20 + along)),
      );
      jumpM = Math.max(
        jumpM,
        Math.abs(terrain.heightM(50 + along, 20 + 1e-8) - terrain.heightM(50 + along, 20 - 1e-8)),
      );
    }
    return jumpM;
  };
  const corners = [49, 50].flatMap((south) => [19, 20].map((west) => ({ south, west })));

  test('between tiles whose shared edges differ', async () => {
    const folder = scratchFolder();
    corners.forEach((corner, i) => {
      writeTiles([corner], (lat, lon) => hills(lat, lon) + 13 * i, { side: 121, folder });
    });
    const terrain = await open([folder], around(50, 20, 10));
    expect(greatestJumpM(terrain)).toBeLessThan(0.01);
    expect(terrain.highestM({ south: 49.999, north: 49.9999, west: 19.999, east: 19.9999 })).toBeGreaterThanOrEqual(
      terrain.heightM(49.9999, 19.9999),
    );
  });

  test('between tiles of unequal width that lack their south row and east column', async () => {
    const folder = scratchFolder();
    for (const corner of corners) {
      const bytes = copernicusBytes(corner, hills, { columns: corner.south < 50 ? 120 : 80 });
      writeFileSync(join(folder, `${corner.south}-${corner.west}.tif`), bytes);
    }
    const terrain = await open([folder], around(50, 20, 10));
    expect(greatestJumpM(terrain)).toBeLessThan(0.01);
    expect(terrain.heightM(50 + 1e-8, 20 + 1 / 120)).toBeCloseTo(hills(50, 20 + 1 / 120), 2);
    expect(terrain.heightM(50.05, 20 - 1e-8)).toBeCloseTo(hills(50.05, 20), 2);
  });
});

test('a lone tile gives its own heights on all its edges and corners', async () => {
  const path = join(scratchFolder(), 'N49E020.hgt');
  writeFileSync(path, hgtBytes({ south: 49, west: 20 }, hills, 121));
  const store = offlineStore([path]);
  for (const lat of [49, 49.5, 50]) {
    for (const lon of [20, 20.5, 21]) {
      expect(await store.heightAt({ lat, lon })).toMatchObject({
        heightM: expect.closeTo(Math.round(hills(lat, lon)), 4),
        source: 'N49E020.hgt',
      });
    }
  }
});
