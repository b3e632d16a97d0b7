import { beforeAll, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { exposureFigures, HILLS, hillsM, registerAround } from '../support/aggregate.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const at = (azimuthDeg, distanceKm) => destination(HILLS, azimuthDeg, distanceKm);
const tile = [{ south: 49, west: 19 }];
let [plain, hills] = [];

beforeAll(() => {
  plain = engineOn([writeTiles(tile, () => 200, { side: 121 })]);
  hills = engineOn([writeTiles(tile, hillsM, { side: 401 })]);
});

const beacon = (id, place, powerDbm) => ({
  id,
  type: 'isotropic',
  frequencyGHz: 26.45,
  heightM: 60,
  powerDbm,
  ...place,
});
const exposing = (parts, request) => studyOf({ ...parts, analyses: [{ id: 'map', kind: 'exposure', ...request }] });

function valueAt({ bounds, width, height, values }, { lat, lon }) {
  const row = Math.floor((height * (bounds.north - lat)) / (bounds.north - bounds.south));
  return values()[row * width + Math.floor((width * (lon - bounds.west)) / (bounds.east - bounds.west))];
}

test('the −6 dB contour of one transmitter on a plain is the circle of the free-space budget', async () => {
  // The power that gives a 46 dBi GDT an I/N of −6 dB at 4 km, with 0.13 dB/km of gas.
  const powerDbm = -6 - 80.17 - 46 + 92.4 + 20 * Math.log10(26.45 * 4) + 0.13 * 4;
  const study = exposing(
    { stations: [beacon('one', HILLS, powerDbm)] },
    { timePercent: 50, radiusKm: 8, resolutionM: 100 },
  );
  const result = await plain.run(study, 'map');
  const contour = layer(result, 'contour').find(({ properties }) => properties.inrDb === -6);
  expect(Math.sqrt(contour.properties.areaKm2 / Math.PI)).toBeGreaterThan(3.97);
  expect(Math.sqrt(contour.properties.areaKm2 / Math.PI)).toBeLessThan(4.3);
  expect(noteOf(result, 'exposure.cut-off')).toBeUndefined();
});

test('ten transmitters that each pass alone give 10 dB more together, and fail', async () => {
  const ring = Array.from({ length: 10 }, (_, i) => beacon(`tx${i}`, at(36 * i, 5), -6));
  const request = { radiusKm: 6, resolutionM: 150 };
  const [one, ten] = [ring.slice(0, 1), ring].map((stations) => exposing({ stations }, request));
  const [[alone], [together]] = await Promise.all([one, ten].map((study) => plain.explain(study, 'map', [HILLS])));
  expect(together.record.inrDb - alone.record.inrDb).toBeCloseTo(10, 2);
  const [single, summed] = await Promise.all([one, ten].map((study) => plain.run(study, 'map')));
  expect([single, summed].map((result) => containedIn(layer(result, 'zone'))(HILLS))).toEqual([false, true]);
  const overDb = valueAt(summed.rasters[0], HILLS) - together.record.inrDb;
  expect(overDb).toBeGreaterThan(-0.05);
  expect(overDb).toBeLessThan(0.7);
});

test('in hills, the zone holds the places that explain puts over the criterion', async () => {
  const hop = {
    id: 'hop',
    type: 'fixed-link',
    frequencyGHz: 26.4,
    ...at(200, 4),
    pointing: { azimuthDeg: 30, elevationDeg: 0 },
  };
  const study = exposing(
    { stations: [beacon('a', at(0, 3), 8), beacon('b', at(100, 4), 8), hop] },
    { radiusKm: 14, resolutionM: 120 },
  );
  const figures = await exposureFigures(hills, study, 'map', { centre: HILLS, radiusKm: 10, count: 500 });
  expect(figures.over).toBeGreaterThan(80);
  expect(figures.shareInZone).toBeGreaterThanOrEqual(0.99);
  expect(figures.areaRatio).toBeLessThan(1.5);
});

test('an aircraft at an altitude is exposed to ground terminals, and a radius that cuts the map off is reported', async () => {
  const stations = [0, 120].map((azimuthDeg) => ({
    id: `gdt${azimuthDeg}`,
    type: 'm2114-s1-ground',
    ...at(azimuthDeg, 2),
  }));
  const study = exposing(
    { stations },
    { receiver: { type: 'm2114-s1-air', altitudeM: 5000 }, radiusKm: 10, resolutionM: 500 },
  );
  const result = await hills.run(study, 'map');
  const [{ record }] = await hills.explain(study, 'map', [at(240, 6)]);
  expect(record.strongest.model).toBe('p528');
  expect(Math.abs(valueAt(result.rasters[0], at(240, 6)) - record.inrDb)).toBeLessThan(1);
  expect(result.warnings.join()).toMatch(/cut off by the radius of 10 km/);
});

test('a register of stations that each pass alone is summed, and never understated', async () => {
  const ring = Array.from({ length: 40 }, (_, i) => beacon(`tx${i}`, at(9 * i, 5), -12));
  const study = exposing({ stations: ring }, { radiusKm: 3, resolutionM: 250 });
  const [{ record }] = await plain.explain(study, 'map', [at(0, 3)]);
  const overDb = valueAt((await plain.run(study, 'map')).rasters[0], at(0, 3)) - record.inrDb;
  expect(overDb).toBeGreaterThan(-0.05);
  expect(overDb).toBeLessThan(2);
});

test.each([
  ['on the ground', undefined, 1.5],
  // Side lobes set these two zones. Their level falls slowly, so a little caution adds much ground.
  ['with a sector', { type: 'm2114-s1-ground', sector: { fromDeg: 300, toDeg: 100 } }, 3],
  ['with a pointing', { type: 'm2114-s1-ground', pointing: { azimuthDeg: 40, elevationDeg: 0 } }, 3],
  ['in the air', { type: 'm2114-s1-air', altitudeM: 3000 }, 1.5],
])(
  'in hills, the zone of a register holds the places over the criterion for a receiver %s',
  async (_, receiver, mostRatio) => {
    const stations = registerAround(HILLS, 10, 18, 2).map((hop, i) => ({
      ...hop,
      ...{
        frequencyGHz: receiver?.altitudeM ? 23.1 : 26.3,
        powerDbm: receiver?.altitudeM ? 3.5 : receiver?.pointing ? 20 : 0,
      },
      pointing: i % 3 === 0 ? { azimuthDeg: hop.pointing.azimuthDeg } : hop.pointing,
    }));
    const study = exposing({ stations }, { receiver, radiusKm: 10, resolutionM: 400 });
    const figures = await exposureFigures(hills, study, 'map', { centre: HILLS, radiusKm: 11, count: 120 });
    expect(figures.over).toBeGreaterThan(20);
    expect(figures.shareInZone).toBeGreaterThanOrEqual(0.99);
    expect(figures.areaRatio).toBeLessThan(mostRatio);
  },
);

test('a flight counts at its worst moment', async () => {
  const points = [at(270, 6), at(90, 6)].map(({ lat, lon }) => [lon, lat, 4000]);
  const tracks = [{ id: 'flight', type: 'isotropic', frequencyGHz: 26.45, powerDbm: 2, points }];
  const study = exposing({ tracks }, { radiusKm: 12, resolutionM: 400 });
  const figures = await exposureFigures(plain, study, 'map', { centre: HILLS, radiusKm: 11, count: 60 });
  expect(figures.over).toBeGreaterThan(10);
  expect(figures.shareInZone).toBe(1);
  expect(figures.areaRatio).toBeLessThan(1.5);
});

test('with no transmitter on the channel there is no map, and the result says why', async () => {
  const study = exposing({ stations: [beacon('one', HILLS, 30)] }, { receiver: { type: 'fixed-link' } });
  const result = await plain.run(study, 'map');
  expect(result.features).toEqual([]);
  expect(result.warnings.join()).toMatch(/No transmitter .* 23.1 GHz/);
  expect((await plain.explain(study, 'map', [HILLS]))[0].record.inrDb).toBeNull();
});

test('the terminal of an area is in the sum, at its worst site', async () => {
  const sites = [at(0, 5), at(180, 9)];
  const geometry = { type: 'MultiPoint', coordinates: sites.map(({ lat, lon }) => [lon, lat]) };
  const request = { radiusKm: 10, resolutionM: 150 };
  const area = exposing({ areas: [{ ...beacon('yard', {}, 10), geometry }] }, request);
  const [{ record }] = await plain.explain(exposing({ stations: [beacon('near', sites[0], 10)] }, request), 'map', [
    HILLS,
  ]);
  expect((await plain.explain(area, 'map', [HILLS]))[0].record.inrDb).toBeCloseTo(record.inrDb, 2);
  expect(Math.abs(valueAt((await plain.run(area, 'map')).rasters[0], HILLS) - record.inrDb)).toBeLessThan(0.7);
});
