import { describe, expect, onTestFinished, test } from 'vitest';
import { p452 } from '../../radio/p452/plain.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { CLIMATE, inputAt } from '../support/p452.ts';
import { madeUpTerrain, offlineStore, scratchFolder } from '../support/terrain.ts';
import { startTileServer } from '../support/tile-server.ts';

const [A1, A2, B] = [1, 2, 3];
const around = (lat, lon, radiusKm) => ({ points: [{ lat, lon }], radiusKm });
const zoneAt = (terrain, lat, lon) => terrain.radial({ lat, lon }, 0, 0, 90).zone[0];
const relief = async (region) => openSnapshot((await offlineStore().load(region)).snapshot);
const level = async (region, heightM) => (await madeUpTerrain(region, () => heightM, { side: 121 })).terrain;
const zoneOnLevel = async (lat, lon, heightM) => zoneAt(await level(around(lat, lon, 1), heightM), lat, lon);

describe('with the built-in relief', () => {
  test.each([
    ['Superior', 47.7, -87.5],
    ['Michigan', 43.5, -87.1],
    ['Huron', 44.8, -82.4],
    ['Erie', 42.2, -81.2],
    ['Ontario', 43.65, -77.8],
    ['Winnipeg', 53, -98.2],
    ['Athabasca', 59.3, -109.5],
    ['Great Slave', 61.4, -114.8],
    ['Great Bear', 66, -120.5],
    ['Nicaragua', 11.55, -85.3],
    ['Titicaca', -15.8, -69.4],
    ['Ladoga', 60.8, 31.5],
    ['Onega', 61.6, 35.6],
    ['Balkhash', 46.2, 74.4],
    ['Baikal', 53.3, 108.2],
    ['Victoria', -1, 33],
    ['Tanganyika', -6, 29.5],
    ['Malawi', -12, 34.5],
    ['Turkana', 3.7, 36.05],
  ])('the middle of %s is zone B', async (_, lat, lon) => {
    expect(zoneAt(await relief(around(lat, lon, 1)), lat, lon)).toBe(B);
  });

  test.each([
    ['Lake Geneva, of 580 km²,', 46.45, 6.55],
    ['Issyk-Kul, of 6200 km²,', 42.45, 77.3],
    ['Iowa', 41.9, -93],
  ])('%s is inland', async (_, lat, lon) => {
    expect(zoneAt(await relief(around(lat, lon, 1)), lat, lon)).toBe(A2);
  });

  test.each([
    ['Superior', 47.7, -87.5, 183],
    ['Titicaca', -15.8, -69.4, 3812],
  ])('%s is at its own level, and still lacks fine terrain', async (_, lat, lon, levelM) => {
    const { snapshot, use, warnings } = await offlineStore().load(around(lat, lon, 5));
    expect(openSnapshot(snapshot).heightM(lat, lon)).toBe(levelM);
    expect(use).toMatchObject({ coarse: true, gaps: [{ south: Math.floor(lat) }], sources: [{ id: 'etopo5' }] });
    expect(warnings).toEqual([expect.stringMatching(/^100 % .* not fit for coordination/)]);
  });
});

describe('with tiles', () => {
  test('a lake keeps the heights of its tile', async () => {
    const terrain = await level(around(47.7, -87.5, 10), 179);
    const { heightM, zone } = terrain.radial({ lat: 47.7, lon: -87.5 }, 60, 9, 250);
    expect([new Set(heightM), new Set(zone)]).toEqual([new Set([179]), new Set([B])]);
  });

  test('a path from Milwaukee to Muskegon is nearly all over water', async () => {
    const terrain = await level(around(43.13, -87.1, 75), 176);
    const profile = terrain.profile({ lat: 43.04, lon: -87.91 }, { lat: 43.22, lon: -86.32 }, 250);
    const settings = { climate: CLIMATE, polarization: 'vertical' };
    const stop = { k: profile.count - 1, rxHeightM: 30 };
    const { omega } = p452(inputAt(settings, { frequencyGHz: 2, timePercent: 1 }, profile, 30, stop));
    // Each end of the 130 km is within 2 km of the water.
    expect(omega).toBeGreaterThan(1 - 4 / 130);
  });

  test('coastal land lies within 50 km of a lake and less than 100 m above it', async () => {
    // Lake Michigan is at 176 m. Its shore at 43.04 N is at 87.89 W, and a degree of longitude there is 81 km.
    expect(await zoneOnLevel(43.04, -88.4, 270)).toBe(A1);
    expect(await zoneOnLevel(43.04, -88.4, 280)).toBe(A2);
    expect(await zoneOnLevel(43.04, -88.6, 270)).toBe(A2);
  });

  test('each of two lakes in one tile has coastal land by its own level', async () => {
    // Ontario is at 75 m and Erie at 174 m. Toronto is 85 km from Erie, and Welland 15 km.
    const terrain = await level(around(43.4, -79.4, 45), 200);
    expect([zoneAt(terrain, 43.72, -79.4), zoneAt(terrain, 43.02, -79.25)]).toEqual([A2, A1]);
  });

  test('just outside the outline, level ground is water and a bank is land', async () => {
    const waterKm = async (heightM) => {
      const terrain = await level(around(43.04, -87.8, 16), heightM);
      return terrain.radial({ lat: 43.04, lon: -87.8 }, 270, 15, 100).zone.lastIndexOf(B) / 10;
    };
    // The band is 1.5 km wide, on pixels of 0.34 km, and the shore is not square to the path.
    const widerKm = (await waterKm(176)) - (await waterKm(200));
    expect(widerKm).toBeGreaterThan(1);
    expect(widerKm).toBeLessThan(2.5);
  });

  test('Isle Royale is coastal land', async () => {
    expect(await zoneOnLevel(48, -88.85, 250)).toBe(A1);
  });

  test('the sea beside a lake stays sea', async () => {
    // The Pacific is 25 km from Lake Nicaragua here.
    expect(await zoneOnLevel(11.2, -85.95, 0)).toBe(B);
  });

  test('an island that the outline lacks keeps its summit', async () => {
    const island = (lat, lon) => Math.max(183, 300 - 5000 * Math.hypot(lat - 47.7, lon + 87.5));
    const { terrain } = await madeUpTerrain(around(47.7, -87.5, 5), island, { side: 121 });
    expect(terrain.summits({ south: 47.69, north: 47.71, west: -87.51, east: -87.49 })).toMatchObject([
      { groundM: 300 },
    ]);
  });
});

test('a tile of a lake that the server lacks is a gap, and not open sea', async () => {
  const server = await startTileServer(() => 404);
  onTestFinished(server.close);
  const store = new TerrainStore({ offline: false, tileUrl: server.url, cacheDir: scratchFolder(), retryMs: 1 });
  const { snapshot, use, warnings } = await store.load(around(47.5, -86.5, 5));
  expect(server.requests).toEqual(['glo-90 N47W087']);
  expect(use.gaps).toHaveLength(1);
  expect(warnings.join()).toMatch(/no such tile/);
  expect(openSnapshot(snapshot).heightM(47.5, -86.5)).toBe(183);
});
