import { describe, expect, test } from 'vitest';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { course, destination } from '../../common/geo.ts';
import { toGeoJson } from '../../formats/export/geojson.ts';
import { p452 } from '../../radio/p452/plain.ts';
import { zoneFigures } from '../support/accuracy.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { validityByGdal } from '../support/gdal.ts';
import { describeWith, sharedPath } from '../support/needs.ts';

const ATLANTIC = { lat: 30, lon: -40 };
const JACKSBORO = { lat: 36.6025, lon: -84.2483 };
const world = engineOn();

const zoneAt = (station, request, rest) =>
  studyOf({
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...station }],
    analyses: [{ id: 'zone', kind: 'zone', source: 'gdt', ...request }],
    ...rest,
  });

// With these, I/N is 30 dBm less the loss less the noise of 1 MHz.
const ISOTROPIC = {
  type: 'isotropic',
  frequencyGHz: 26,
  bandwidthMHz: 1,
  powerDbm: 30,
  noiseFigureDb: 0,
  heightM: 100,
};
const NOISE_DBM = -113.975;
const freeSpaceDb = (km) => 92.4 + 20 * Math.log10(26 * km) + 0.164 * km;
const reachingKm = (km) => ({ against: ISOTROPIC, timePercent: 50, criterionDb: 30 - freeSpaceDb(km) - NOISE_DBM });

describe('over open sea', () => {
  test('an isotropic zone is the disc that free space and the gases give', async () => {
    const { details, notes } = await world.run(zoneAt({ ...ATLANTIC, ...ISOTROPIC }, reachingKm(10)), 'zone');
    const radiusKm = Math.sqrt(details.areaKm2 / Math.PI);
    expect(radiusKm).toBeGreaterThan(9.95);
    expect(radiusKm).toBeLessThan(10.25);
    for (const { distanceKm } of details.distances) expect(Math.abs(distanceKm - 10.2)).toBeLessThan(0.3);
    expect(noteOf({ notes }, 'zone.cut-off')).toBeUndefined();
  });

  test('an allowance of 5 dB tightens the criterion, and the 5 dB auxiliary contour undoes it', async () => {
    const station = { ...ATLANTIC, ...ISOTROPIC };
    const request = reachingKm(10);
    const allowed = await world.run(zoneAt(station, { ...request, allowanceDb: 5 }), 'zone');
    const stricter = await world.run(zoneAt(station, { ...request, criterionDb: request.criterionDb - 5 }), 'zone');
    expect(allowed.features).toEqual(stricter.features);
    expect(layer(allowed, 'auxiliary').map(({ properties }) => properties.reliefDb)).toEqual([5, 10, 15, 20]);
    expect(layer(allowed, 'auxiliary')[0].properties.areaKm2 / (Math.PI * 100)).toBeCloseTo(1.02, 1);
  });

  test('a radius of 5 km where the zone would reach 50 says that it was cut off', async () => {
    const result = await world.run(zoneAt({ ...ATLANTIC, ...ISOTROPIC }, { ...reachingKm(50), radiusKm: 5 }), 'zone');
    expect(result.details.cutOff).toBe(true);
    expect(toGeoJson(result).rlos.warnings.join()).toMatch(/cut off by the radius of 5 km/);
  });

  test.each([90, 359])('a beam at azimuth %i reaches farthest that way, on both sides of it', async (azimuthDeg) => {
    const station = { ...ATLANTIC, powerDbm: -35, pointing: { azimuthDeg, elevationDeg: 0 } };
    const inside = containedIn(
      layer(await world.run(zoneAt(station, { resolutionM: 100, radiusKm: 25 }), 'zone'), 'zone'),
    );
    const at = (offsetDeg) => inside(destination(ATLANTIC, azimuthDeg + offsetDeg, 12));
    expect([-90, -1.2, 0, 1.2, 90, 180].map(at)).toEqual([false, true, true, true, false, false]);
  });

  test('the horizon sees the off-axis gain of a beam tilted 10° up', async () => {
    const study = zoneAt({ ...ATLANTIC, pointing: { azimuthDeg: 90, elevationDeg: 10 } }, {});
    const [{ record }] = await world.explain(study, 'zone', [destination(ATLANTIC, 90, 60)]);
    // The peak mask of M.1851, 10.09° from the axis of a 2.7° beam.
    expect(record.txGainDbi).toBeCloseTo(46 - 8.584 * Math.log((2.876 * 10.09) / 2.7), 1);
  });

  test('a zone across the antimeridian is cut there, and does not go round the world', async () => {
    const site = { lat: -30, lon: 179.95 };
    const result = await world.run(zoneAt({ ...site, ...ISOTROPIC }, reachingKm(10)), 'zone');
    for (const name of ['zone', 'outline']) {
      const { coordinates } = layer(result, name)[0].geometry;
      expect(coordinates).toHaveLength(2);
      for (const [lon, lat] of coordinates.flat(2)) expect(course(site, { lat, lon }).distanceKm).toBeLessThan(10.6);
    }
  });

  test('a station that only receives cannot be the source of a transmit zone', async () => {
    await expect(world.run(zoneAt({ ...ATLANTIC, role: 'receive' }, {}), 'zone')).rejects.toThrow(/does not transmit/);
  });

  test('a resolution too fine for the reach is refused with the limit', async () => {
    await expect(world.run(zoneAt(ATLANTIC, { resolutionM: 10 }), 'zone')).rejects.toThrow(/limit is 4000 cells/);
  });
});

describe('in the Jacksboro hills', () => {
  const station = { ...JACKSBORO, powerDbm: 10 };
  const request = { radiusKm: 12, direction: 'both' };

  test('every term of a budget adds up, and its input gives its loss', async () => {
    const places = [JACKSBORO, ...[20, 140, 260].map((azimuthDeg) => destination(JACKSBORO, azimuthDeg, 9))];
    for (const { record } of await world.explain(zoneAt({ ...station, heightM: 0 }, request), 'zone', places)) {
      const { powerDbm, txGainDbi, rxGainDbi, lossDb, fdrDb, noiseDbm } = record;
      expect(record.inrDb).toBeCloseTo(powerDbm + txGainDbi + rxGainDbi - lossDb - fdrDb - noiseDbm, 9);
      expect(p452(JSON.parse(JSON.stringify(record.input))).lossDb).toBe(lossDb);
    }
  });

  test('the zone of a stricter criterion contains the old one', async () => {
    const zoneOf = async (criterionDb) =>
      layer(await world.run(zoneAt(station, { radiusKm: 12, criterionDb, timePercent: 20 }), 'zone'), 'zone');
    const [old, stricter] = [await zoneOf(0), await zoneOf(-10)];
    const { difference, featureCollection, area } = await import('@turf/turf');
    const left = difference(featureCollection([old[0], stricter[0]]));
    expect(left ? area(left) / area(old[0]) : 0).toBeLessThan(1e-3);
    expect(stricter[0].properties.areaKm2).toBeGreaterThan(1.05 * old[0].properties.areaKm2);
  });

  test('a change of power, criterion or bandwidth computes no path again, and gives what a fresh run gives', async () => {
    const batches = [];
    const run = (batch, ...rest) => {
      batches.push(batch.name);
      return inlineRunner.run(batch, ...rest);
    };
    const engine = engineOn([], { run });
    await engine.run(zoneAt(station, { radiusKm: 12, criterionDb: -10, timePercent: 20 }), 'zone');
    expect(batches.splice(0)).toContain('ground/fan');
    const changed = zoneAt(
      { ...station, powerDbm: 22, bandwidthMHz: 50 },
      { radiusKm: 12, criterionDb: -3, timePercent: 20 },
    );
    const redrawn = await engine.run(changed, 'zone');
    expect(batches).toEqual([]);
    expect(toGeoJson(redrawn)).toEqual(toGeoJson(await engineOn().run(changed, 'zone')));
  });

  test('a cancelled run stops', async () => {
    const controller = new AbortController();
    const options = {
      signal: controller.signal,
      onProgress: ({ stage }) => stage === 'Path loss' && controller.abort(),
    };
    await expect(engineOn().run(zoneAt(station, request), 'zone', options)).rejects.toThrow(/abort/i);
  });

  test('the zone agrees with explain', async () => {
    const sample = { centre: JACKSBORO, radiusKm: 12, count: 500, summitCount: 300 };
    expectSafe(await zoneFigures(world, zoneAt(station, request), 'zone', sample));
  });
});

function expectSafe(figures) {
  expect(figures.over).toBeGreaterThan(50);
  expect(figures.outsideOutline).toBe(0);
  expect(figures.randomInZone).toBeGreaterThanOrEqual(0.99);
  expect(figures.summitsInZone).toBeGreaterThanOrEqual(0.99);
  expect(figures.areaRatio).toBeLessThanOrEqual(1.5);
  expect(figures.outlineToHull).toBeLessThanOrEqual(1.1);
}

describe('administrations', () => {
  const box = (west, east) => ({
    type: 'Polygon',
    coordinates: [
      [
        [west, 29],
        [east, 29],
        [east, 31],
        [west, 31],
        [west, 29],
      ],
    ],
  });

  test('a border 5 km from the middle of a 10 km disc cuts off a segment, 5 km deep', async () => {
    const borderLon = destination(ATLANTIC, 90, 5).lon;
    const borders = [
      { id: 'WST', name: 'West', geometry: box(-41, borderLon) },
      { id: 'EST', name: 'East', geometry: box(borderLon, -39) },
    ];
    const { details, notes } = await world.run(
      zoneAt({ ...ATLANTIC, ...ISOTROPIC }, reachingKm(10), { borders }),
      'zone',
    );
    const radiusKm = Math.sqrt(details.areaKm2 / Math.PI);
    const segmentKm2 = radiusKm ** 2 * Math.acos(5 / radiusKm) - 5 * Math.sqrt(radiusKm ** 2 - 25);
    expect(details.administrations.map(({ code, home }) => [code, home])).toEqual([
      ['WST', true],
      ['EST', false],
    ]);
    expect(Math.abs(details.administrations[1].areaKm2 / segmentKm2 - 1)).toBeLessThan(0.03);
    expect(Math.abs(details.administrations[1].depthKm - (radiusKm - 5))).toBeLessThan(0.4);
    expect(noteOf({ notes }, 'borders.no-authority')).toBeUndefined();
  });

  test('a zone in Crimea lies in Ukraine, by borders that are said to carry no authority', async () => {
    const { details, warnings } = await world.run(
      zoneAt({ lat: 45.3, lon: 34.1, ...ISOTROPIC }, reachingKm(5)),
      'zone',
    );
    expect(details.administrations.map(({ code }) => code)).toEqual(['UKR']);
    expect(warnings.join()).toMatch(/no authority/);
    expect(warnings.join()).toMatch(/not fit for coordination/);
  });
});

describeWith(['shared', 'gdal'], 'on real terrain', () => {
  test.each([
    ['hills', { lat: 49.61, lon: 19.96, powerDbm: 20 }],
    ['the plain', { lat: 52.2, lon: 19.5, powerDbm: -5, heightM: 3 }],
  ])('a zone in %s agrees with explain, and GDAL finds it valid', async (_, station) => {
    const study = zoneAt(station, { radiusKm: 25, criterionDb: -10, timePercent: 20 });
    const sample = { centre: station, radiusKm: 25, count: 500, summitCount: 400 };
    const figures = await zoneFigures(engineOn([sharedPath('terrain/srtm3')]), study, 'zone', sample);
    expectSafe(figures);
    expect(new Set(validityByGdal(figures.result.features))).toEqual(new Set(['Valid Geometry']));
  });
});
