import { beforeAll, describe, expect, test } from 'vitest';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { destination } from '../../common/geo.ts';
import { toGeoJson } from '../../formats/export/geojson.ts';
import { polygonOf, previewFigures, zoneFigures } from '../support/accuracy.ts';
import { HILLS, hillsM } from '../support/aggregate.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { boxAt } from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

const route = [250, 70].map((azimuthDeg) => destination(HILLS, azimuthDeg, 1.5)).map(({ lat, lon }) => [lon, lat, 40]);
const SOURCES = {
  station: (changes) => ({ stations: [{ id: 'it', type: 'm2114-s1-ground', ...HILLS, ...changes }] }),
  area: (changes) => ({
    areas: [{ id: 'it', type: 'm2114-s1-ground', geometry: polygonOf(boxAt(HILLS, 0.006)), ...changes }],
  }),
  flight: (changes) => ({ tracks: [{ id: 'it', type: 'm2114-s1-air', points: route, above: 'ground', ...changes }] }),
};
const zoneOf = (source, changes, request) =>
  studyOf({
    ...SOURCES[source](changes),
    analyses: [
      {
        id: 'zone',
        kind: 'zone',
        source: 'it',
        radiusKm: 32,
        resolutionM: 400,
        criterionDb: -10,
        timePercent: 20,
        ...request,
      },
    ],
  });
let [tiles] = [];

beforeAll(() => {
  tiles = [writeTiles([{ south: 49, west: 19 }], hillsM, { side: 401 })];
});

describe.each(['area', 'flight'])('the zone of the %s', (source) => {
  test('is redrawn at another power, mask or criterion with no path, as a fresh run draws it, and is safe', async () => {
    const batches = [];
    const run = (batch, ...rest) => {
      batches.push(batch.name);
      return inlineRunner.run(batch, ...rest);
    };
    const engine = engineOn(tiles, { run });
    const first = await engine.run(zoneOf(source), 'zone');
    expect(batches.splice(0)).toContain(source === 'area' ? 'ground/fan' : 'air/sweepFlight');
    const narrower = await engine.run(zoneOf(source, { bandwidthMHz: 100 }), 'zone');
    const weaker = zoneOf(source, { powerDbm: 30 }, { criterionDb: -3 });
    const figures = await zoneFigures(engine, weaker, 'zone', {
      centre: HILLS,
      radiusKm: 31,
      count: 80,
      summitCount: 20,
    });
    expect(batches).toEqual([]);
    expect(narrower.details.areaKm2).toBeGreaterThan(first.details.areaKm2);
    expect(figures.result.details.areaKm2).toBeLessThan(first.details.areaKm2);
    expect(toGeoJson(figures.result)).toEqual(toGeoJson(await engineOn(tiles).run(weaker, 'zone')));
    expect(figures.over).toBeGreaterThan(10);
    expect([figures.outsideOutline, figures.randomInZone]).toEqual([0, 1]);
  });
});

test.each(Object.keys(SOURCES))('the preview of the %s holds its final zone', async (source) => {
  const study = zoneOf(source, { powerDbm: 10 }, { radiusKm: 24, resolutionM: 200 });
  const { inFinal, outsidePreview } = await previewFigures(engineOn(tiles), study, 'zone', {
    centre: HILLS,
    radiusKm: 26,
  });
  expect([inFinal > 1000, outsidePreview]).toEqual([true, 0]);
});
