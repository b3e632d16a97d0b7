import { describe, expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { coverageAgreement } from '../support/accuracy.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { writeTiles } from '../support/terrain.ts';

const ATLANTIC = { lat: 30, lon: -40 };
const world = engineOn();

const coverageAt = (station, request) =>
  studyOf({
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...station }],
    analyses: [{ id: 'reach', kind: 'coverage', source: 'gdt', ...request }],
  });

const rangesKm = (site, [feature]) =>
  feature.geometry.coordinates
    .flat(['LineString', 'Polygon', 'MultiPolygon'].indexOf(feature.geometry.type))
    .filter(([lon]) => Math.abs(lon) < 180)
    .map(([lon, lat]) => course(site, { lat, lon }).distanceKm);

/** The range of a smooth-Earth line of sight on an Earth k times as large. */
const smoothRangeKm = (k, ...heightsM) => heightsM.reduce((sum, m) => sum + Math.sqrt((2 * k * 6371 * m) / 1000), 0);

describe('at sea', () => {
  test.each([
    [4 / 3, 13.0],
    [1, 11.3],
  ])('a 10 m mast has its horizon, for k = %f, at %f km', async (kFactor, expectedKm) => {
    const result = await world.run(coverageAt(ATLANTIC, { kFactor, altitudesM: [10], radiusKm: 30 }), 'reach');
    for (const km of rangesKm(ATLANTIC, layer(result, 'horizon'))) expect(Math.abs(km - expectedKm)).toBeLessThan(0.15);
  });

  test('without a radius, an aircraft at 12 km is in RLOS to 458 km, and a 36 dBi link closes to 383 km', async () => {
    const request = { altitudesM: [12_000], fadeMarginDb: 0, resolutionM: 3000 };
    const result = await world.run(coverageAt(ATLANTIC, request), 'reach');
    for (const km of rangesKm(ATLANTIC, layer(result, 'rlos'))) expect(Math.abs(km / 458 - 1)).toBeLessThan(0.005);
    for (const km of rangesKm(ATLANTIC, layer(result, 'link'))) expect(Math.abs(km / 383 - 1)).toBeLessThan(0.01);
    expect(noteOf(result, 'coverage.cut-off')).toBeUndefined();
  });

  test('a sector limits the link, but not the line of sight', async () => {
    const station = { ...ATLANTIC, sector: { fromDeg: 0, toDeg: 90 } };
    const result = await world.run(coverageAt(station, { altitudesM: [100], resolutionM: 400 }), 'reach');
    const [rlos, link] = ['rlos', 'link'].map((name) => layer(result, name)[0].properties.areaKm2);
    expect(link / rlos).toBeCloseTo(0.25, 1);
    expect(containedIn(layer(result, 'link'))(destination(ATLANTIC, 45, 30))).toBe(true);
  });

  test.each([
    ['the equator at 0.1 W', { lat: 0, lon: -0.1 }],
    ['the antimeridian', { lat: -30, lon: 179.9 }],
    ['78 N', { lat: 78, lon: 0 }],
    ['the pole', { lat: 89.9, lon: 10 }],
  ])('the area in RLOS near %s is a disc', async (_, site) => {
    const result = await world.run(coverageAt(site, { altitudesM: [100], kFactor: 4 / 3, resolutionM: 500 }), 'reach');
    const discKm2 = Math.PI * smoothRangeKm(4 / 3, 10, 100) ** 2;
    expect(Math.abs(layer(result, 'rlos')[0].properties.areaKm2 / discKm2 - 1)).toBeLessThan(0.01);
  });

  test('a result that the radius ends says so', async () => {
    const result = await world.run(coverageAt(ATLANTIC, { altitudesM: [3000], radiusKm: 5 }), 'reach');
    expect(result.warnings.join()).toMatch(/3000 m is cut off by the radius of 5 km/);
  });

  test('an antenna at 0 m and an aircraft straight overhead give finite figures', async () => {
    const study = coverageAt({ ...ATLANTIC, heightM: 0 }, { altitudesM: [100], radiusKm: 5 });
    const [overhead] = await world.explain(study, 'reach', [ATLANTIC]);
    expect(overhead.record).toMatchObject({ groundM: 0, minAltitudeM: 0 });
    expect(layer(await world.run(study, 'reach'), 'rlos')[0].properties.areaKm2).toBeCloseTo(Math.PI * 25, 0);
  });
});

describe('behind a ridge one cell wide', () => {
  const site = { lat: 52.5, lon: 19.5 };
  const ridgeLat = 52.5 + 60 / 1200;
  const ridge = (lat) => (Math.abs(lat - ridgeLat) < 1e-6 ? 300 : 100);
  const engine = engineOn([writeTiles([{ south: 52, west: 19 }], ridge)]);
  const request = { altitudesM: [400], radiusKm: 20, kFactor: 4 / 3 };
  const behind = { lat: 52.6, lon: 19.5 };

  test('the map and the profile agree that it blocks', async () => {
    const study = coverageAt(site, request);
    const result = await engine.run(study, 'reach');
    expect([behind, { lat: 52.4, lon: 19.5 }].map(containedIn(layer(result, 'rlos')))).toEqual([false, true]);
    // The ray grazes the sixtieth step, which falls a little short of the crest, on its bilinear flank.
    const [ridgeKm, behindKm] = [ridgeLat, behind.lat].map((lat) => course(site, { lat, lon: 19.5 }).distanceKm);
    const grazeKm = (60 * result.parameters.stepM) / 1000;
    const grazeM = 300 - (200 * Math.abs(ridgeKm - grazeKm)) / (ridgeKm / 60);
    const bulgeM = (500 * behindKm * (behindKm - grazeKm)) / ((4 / 3) * 6371);
    const [{ record }] = await engine.explain(study, 'reach', [behind]);
    expect(Math.abs(record.minAltitudeM - (110 + ((grazeM - 110) * behindKm) / grazeKm + bulgeM))).toBeLessThan(1.5);
  });

  test('a height above sea level gives the same result as that above the ground, and is refused underground', async () => {
    const featuresAt = async (height) =>
      (await engine.run(coverageAt({ ...site, ...height }, request), 'reach')).features;
    expect(await featuresAt({ altitudeM: 125 })).toEqual(await featuresAt({ heightM: 25 }));
    await expect(featuresAt({ altitudeM: 25 })).rejects.toThrow(/altitudeM.*25 m.*100\.0 m/);
  });
});

describeWith(['shared'], 'on real hills', () => {
  test.each([
    { altitudesM: [900, 1500], above: 'sea' },
    { altitudesM: [100], above: 'ground' },
  ])('the area in RLOS at $altitudesM m above $above agrees with explain at 99 % of places', async (request) => {
    const study = coverageAt({ lat: 49.6, lon: 19.9 }, { ...request, radiusKm: 25 });
    const figures = await coverageAgreement(engineOn([sharedPath('terrain/srtm3')]), study, 'reach', 800);
    expect(figures[0].visible).toBeLessThan(0.95);
    for (const { agreement } of figures) expect(agreement).toBeGreaterThanOrEqual(0.99);
  });
});
