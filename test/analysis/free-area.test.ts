import { expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { freeAreaFigures, polygonOf } from '../support/accuracy.ts';
import { containedIn, engineOn, layer, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const BORDER_LON = 19.5;
const borders = [
  { id: 'WST', geometry: polygonOf({ south: 51, north: 54, west: 18, east: BORDER_LON }) },
  { id: 'EST', geometry: polygonOf({ south: 51, north: 54, west: BORDER_LON, east: 21 }) },
];
const BOX = { south: 52.45, north: 52.55, west: 19.1, east: BORDER_LON };
const RADIO = { type: 'isotropic', frequencyGHz: 26, bandwidthMHz: 1, noiseFigureDb: 0, heightM: 3 };
const TILE = [{ south: 52, west: 19 }];
const flat = engineOn([writeTiles(TILE, () => 100, { side: 401 })]);

const freeStudy = (request, parts) =>
  studyOf({
    administration: 'WST',
    borders,
    areas: [{ id: 'area', ...RADIO, powerDbm: 36, geometry: polygonOf(BOX) }],
    analyses: [
      {
        id: 'free',
        kind: 'free-area',
        source: 'area',
        against: RADIO,
        criterionDb: 0,
        timePercent: 50,
        resolutionM: 300,
        ...request,
      },
    ],
    ...parts,
  });

test('a free area errs towards too small, but finds most of the free ground', async () => {
  const figures = await freeAreaFigures(flat, freeStudy({}), 'free', { box: BOX, inside: 5, anywhere: 15 });
  expect(figures.tried).toBe(5);
  expect(figures.worstDb).toBeLessThanOrEqual(0);
  expect(figures.reallyFree).toBeLessThan(0.9);
  expect(figures.found).toBeGreaterThanOrEqual(0.8);
});

test('a summit inside the neighbour takes ground that the border line alone leaves free', async () => {
  const peak = { lat: 52.5, lon: 19.53 };
  const cone = (lat, lon) => 100 + Math.max(0, 400 - 400 * Math.hypot(111 * (lat - peak.lat), 68 * (lon - peak.lon)));
  const place = destination(peak, 270, 16);
  const isFreeOn = async (engine) => containedIn(layer(await engine.run(freeStudy({}), 'free'), 'free'))(place);
  const hilly = engineOn([writeTiles(TILE, cone, { side: 401 })]);
  expect([await isFreeOn(flat), await isFreeOn(hilly)]).toEqual([true, false]);
  const [{ record }] = await hilly.explain(freeStudy({}), 'free', [place]);
  expect(course(record.victim, peak).distanceKm).toBeLessThan(1);
});

test('a known station rules out the ground in its beam, and not that behind it', async () => {
  const link = { id: 'link', ...RADIO, type: 'fixed-link', gainDbi: 40, heightM: 30, lat: 52.5, lon: 19.3 };
  const stations = [{ ...link, pointing: { azimuthDeg: 270, elevationDeg: 0 } }];
  const result = await flat.run(freeStudy({ protect: 'stations', criterionDb: 15 }, { stations }), 'free');
  const isFree = containedIn(layer(result, 'free'));
  expect([270, 90].map((azimuthDeg) => isFree(destination(link, azimuthDeg, 12)))).toEqual([false, true]);
});

test('where nothing is free, the result says so and gives the nearest miss', async () => {
  const areas = [{ id: 'area', ...RADIO, powerDbm: 36, geometry: polygonOf({ ...BOX, west: 19.45 }) }];
  const result = await flat.run(freeStudy({}, { areas }), 'free');
  expect(layer(result, 'free')).toEqual([]);
  expect(result.warnings.join()).toMatch(/No ground is free.*nearest miss.*dB over the criterion/);
  expect(layer(result, 'site')[0].geometry.coordinates[0]).toBeLessThan(19.46);
});

test.each([undefined, 30])(
  'in a small area of hills, with resolutionM %s, no free place disturbs a known station',
  async (resolutionM) => {
    const box = { south: 36.57, north: 36.61, west: -84.28, east: -84.23 };
    const pointing = { azimuthDeg: 257, elevationDeg: 1 };
    const study = studyOf({
      stations: [
        { id: 'link', type: 'fixed-link', lat: 36.62, lon: -84.15, frequencyGHz: 23.025, gainDbi: 40, pointing },
      ],
      areas: [{ id: 'area', type: 'm2114-s2-ground', powerDbm: 20, gainDbi: 33, geometry: polygonOf(box) }],
      analyses: [{ id: 'free', kind: 'free-area', source: 'area', protect: 'stations', timePercent: 20, resolutionM }],
    });
    const figures = await freeAreaFigures(engineOn(), study, 'free', { box, inside: 100, anywhere: 60 });
    expect(figures.tried).toBe(100);
    expect(figures.worstDb).toBeLessThanOrEqual(0);
    expect(figures.found).toBeGreaterThanOrEqual(0.8);
    // Its own edge is the hardest part of it.
    const [{ geometry }] = layer(await engineOn().run(study, 'free'), 'free');
    const vertices = geometry.coordinates.flat(geometry.type === 'Polygon' ? 1 : 2).map(([lon, lat]) => ({ lat, lon }));
    const onEdge = await engineOn().explain(study, 'free', vertices);
    expect(onEdge.length).toBeGreaterThan(50);
    expect(onEdge.filter(({ record }) => !record.free).map(({ record }) => record.excessDb)).toEqual([]);
  },
);
