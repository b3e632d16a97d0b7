import { beforeAll, expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { course, destination } from '../../common/geo.ts';
import { explainAll } from '../support/accuracy.ts';
import { HILLS, hillsM } from '../support/aggregate.ts';
import { engineOn, layer, noteOf, seeded, studyOf } from '../support/analysis.ts';
import { box } from '../support/siting.ts';
import { writeTiles } from '../support/terrain.ts';

const tile = [{ south: 49, west: 19 }];
let [plain, hills] = [];

beforeAll(() => {
  plain = engineOn([writeTiles(tile, () => 200, { side: 121 })]);
  hills = engineOn([writeTiles(tile, hillsM, { side: 401 })]);
});

const BORDER_LAT = 49.4;
const BORDER_KM = course(HILLS, { ...HILLS, lat: BORDER_LAT }).distanceKm;
const borders = [
  { id: 'HOM', name: 'Home', geometry: box(17, BORDER_LAT, 22, 52) },
  { id: 'NBR', name: 'Next door', geometry: box(17, 49.25, 22, BORDER_LAT) },
  { id: 'FAR', name: 'Beyond', geometry: box(17, 47, 22, 49.25) },
];
const inputs = {
  levelDbwM2: -105,
  referenceBandwidthMHz: 1,
  insideKm: 5,
  heightM: 10,
  timePercent: 20,
  model: 'terrain',
};
const triggering = (parts, request) =>
  studyOf({
    borders,
    administration: 'HOM',
    ...parts,
    analyses: [
      { id: 'pfd', kind: 'trigger', source: 'own', administrations: ['NBR'], radiusKm: 30, ...inputs, ...request },
    ],
  });
const beacon = { id: 'own', type: 'isotropic', powerDbm: 60, heightM: 100, ...HILLS };
const gdt = { id: 'own', type: 'm2114-s2-ground' };
const rowsOf = (result) => Object.fromEntries(result.tables[0].rows.map((row) => [row.insideKm, row]));
const alongBorder = (stepDeg) =>
  Array.from({ length: Math.round(0.6 / stepDeg) }, (_, i) => ({ lat: BORDER_LAT, lon: 19.2 + i * stepDeg }));

test('in free space, the highest level is at the nearest point of each line, by the inverse square', async () => {
  const result = await plain.run(triggering({ stations: [beacon] }, { model: 'free-space' }), 'pfd');
  for (const insideKm of [0, 5]) {
    const row = rowsOf(result)[insideKm];
    // 30 dBW in 100 MHz is 10 dBW in each.
    const expectedDbwM2 = 10 - 10 * Math.log10(4 * Math.PI * (1000 * (BORDER_KM + insideKm)) ** 2);
    expect(row.pfdDbwM2).toBeCloseTo(expectedDbwM2, 1);
    expect(row.marginDb).toBeCloseTo(-105 - expectedDbwM2, 1);
    expect(course(row, destination(HILLS, 180, BORDER_KM + insideKm)).distanceKm).toBeLessThan(0.2);
  }
  expect(result.tables[0].rows.map(({ verdict }) => verdict)).toEqual(['exceeded', 'for information']);
  expect(result.parameters).toMatchObject({ ...inputs, model: 'free-space', home: 'HOM' });
  for (const code of ['trigger.unconfirmed', 'borders.no-authority']) expect(noteOf(result, code)).toBeUndefined();
  const [chart] = result.charts;
  expect([Math.max(...chart.series[0].y), chart.threshold.y]).toEqual([rowsOf(result)[5].pfdDbwM2, -105]);
  expect(Math.abs(chart.x.at(-1) - 2 * Math.sqrt(30 ** 2 - (BORDER_KM + 5) ** 2))).toBeLessThan(1.5);
});

test('each of the trigger’s inputs has its effect', async () => {
  const place = { ...HILLS, lat: BORDER_LAT };
  const levelWith = async (request, engine = plain) =>
    (await engine.explain(triggering({ stations: [beacon] }, request), 'pfd', [place]))[0].record.pfdDbwM2;
  const free = await levelWith({ model: 'free-space' });
  expect(await levelWith({ model: 'free-space', referenceBandwidthMHz: 10 })).toBeCloseTo(free + 10, 6);
  expect(await levelWith({ model: 'free-space', referenceBandwidthMHz: 400 })).toBeCloseTo(free + 20, 6);
  // The gases take 0.19 dB/km at 23.1 GHz.
  const withGas = await levelWith({ model: 'free-space-gas' });
  expect(Math.abs(free - withGas - 0.19 * BORDER_KM)).toBeLessThan(0.1);
  const median = await levelWith({ timePercent: 50 });
  expect(Math.abs(median - withGas)).toBeLessThan(0.1);
  // The focusing of P.452 §4.1.
  expect((await levelWith({ timePercent: 0.5 })) - median).toBeCloseTo(2 * 2.6 * (1 - Math.exp(-0.1 * BORDER_KM)), 1);
  expect(await levelWith({ heightM: 900 }, hills)).toBeGreaterThan((await levelWith({ heightM: 2 }, hills)) + 10);
});

test('the border with a third country is no trigger line, but a country with no common border keeps its own', async () => {
  const study = triggering(
    { stations: [beacon] },
    { administrations: undefined, insideKm: 0, radiusKm: 35, model: 'free-space' },
  );
  const result = await plain.run(study, 'pfd');
  const latitudesOf = (code) =>
    layer(result, 'trigger')
      .filter(({ properties }) => properties.administration === code)
      .flatMap(({ geometry }) => geometry.coordinates.map(([, lat]) => lat.toFixed(3)));
  expect([...new Set(latitudesOf('NBR'))]).toEqual(['49.400']);
  expect([...new Set(latitudesOf('FAR'))]).toEqual(['49.250']);
});

test('in hills, no point of the border is more than 0.5 dB above the highest level of a station', async () => {
  const study = triggering({ stations: [{ ...gdt, ...HILLS }] }, { insideKm: 0 });
  const { pfdDbwM2, lat, lon } = rowsOf(await hills.run(study, 'pfd'))[0];
  const levels = await explainAll(
    hills,
    study,
    'pfd',
    [{ lat, lon }, ...alongBorder(0.001)],
    (record) => record.pfdDbwM2,
  );
  expect(levels[0]).toBeCloseTo(pfdDbwM2, 1);
  expect(Math.max(...levels)).toBeLessThan(pfdDbwM2 + 0.5);
});

test('no site in an area gives a higher level than the area', async () => {
  const study = triggering(
    { areas: [{ ...gdt, geometry: box(19.45, 49.48, 19.55, 49.54) }] },
    { insideKm: 0, radiusKm: 20 },
  );
  const result = await hills.run(study, 'pfd');
  const { pfdDbwM2, fromLat, fromLon } = rowsOf(result)[0];
  const levelFrom = async (lat, lon) =>
    rowsOf(await hills.run(triggering({ stations: [{ ...gdt, lat, lon }] }, { insideKm: 0, radiusKm: 20 }), 'pfd'))[0]
      .pfdDbwM2;
  expect(await levelFrom(fromLat, fromLon)).toBeCloseTo(pfdDbwM2, 0);
  const random = seeded(7);
  for (let i = 0; i < 4; i++) {
    expect(await levelFrom(49.48 + 0.06 * random() ** 3, 19.45 + 0.1 * random())).toBeLessThan(pfdDbwM2 + 0.5);
  }
});

test('a flight is strongest where it comes nearest, and points at the terminal that serves it', async () => {
  const stations = [{ ...gdt, id: 'base', lat: 49.7, lon: 19.5 }];
  const flight = {
    id: 'own',
    type: 'm2114-s1-air',
    points: [
      [19.4, 49.6, 5200],
      [19.5, 49.5, 5200],
      [19.6, 49.6, 5200],
    ],
  };
  const highest = async (changes, request) =>
    rowsOf(
      await plain.run(
        triggering({ stations, tracks: [{ ...flight, ...changes }] }, { insideKm: 0, ...request }),
        'pfd',
      ),
    )[0];
  const free = await highest({}, { model: 'free-space' });
  // 13.6 dBW/MHz of e.i.r.p., at 10 W and 33 dBi.
  expect(Math.abs(free.pfdDbwM2 - (13.58 - 70.99 - 20 * Math.log10(Math.hypot(BORDER_KM, 4.99))))).toBeLessThan(0.05);
  expect(free.fromLat).toBeCloseTo(49.5, 3);
  expect((await highest({ servedBy: ['base'] }, { model: 'free-space' })).pfdDbwM2).toBeCloseTo(free.pfdDbwM2 - 30, 1);
  expect(Math.abs((await highest({}, { timePercent: 50 })).pfdDbwM2 - free.pfdDbwM2)).toBeLessThan(2);
});

test('an aircraft anywhere under a ceiling is strongest at the nearest edge', async () => {
  const areas = [{ id: 'own', type: 'm2114-s1-air', ceilingM: 3000, geometry: box(19.45, 49.5, 19.55, 49.55) }];
  const row = rowsOf(
    await plain.run(triggering({ areas }, { insideKm: 0, model: 'free-space', radiusKm: 15 }), 'pfd'),
  )[0];
  expect(Math.abs(row.pfdDbwM2 - (13.58 - 70.99 - 20 * Math.log10(BORDER_KM)))).toBeLessThan(0.05);
});

test('with the built-in borders and no inputs, the result names the neighbour and says what is assumed', async () => {
  const stations = [{ ...beacon, lat: 49.75, powerDbm: 0 }];
  const result = await plain.run(
    studyOf({ stations, analyses: [{ id: 'pfd', kind: 'trigger', source: 'own' }] }),
    'pfd',
  );
  expect(result.parameters.home).toBe('POL');
  expect(result.tables[0].rows[0]).toMatchObject({ administration: 'SVK', verdict: 'met' });
  expect(noteOf(result, 'borders.no-authority')).toBeDefined();
  expect(noteOf(result, 'trigger.unconfirmed').defaults).toContain('trigger.levelDbwM2');
});

test.each([
  [{ insideKm: 25 }, /no ground of Next door is 25 km from its border/],
  [{ radiusKm: 5 }, /No border of Next door lies within 5 km/],
])('a trigger with no line to check does not claim to be met: %j', async (request, message) => {
  const result = await plain.run(triggering({ stations: [beacon] }, request), 'pfd');
  expect(result.summary[0].value).toBe('no trigger line in range');
  expect(result.passes).toBeUndefined();
  expect(result.warnings.join()).toMatch(message);
});

test.each([
  ['near its border', { lat: 49.39 }, { radiusKm: 10, insideKm: 0 }],
  ['farther from its border than the radius', { lat: 49.32 }, { radiusKm: 3, insideKm: 0 }],
  ['beyond the inner line, in free space', { lat: 49.3 }, { model: 'free-space' }],
])('a source in the neighbour’s territory has its highest level right under it: %s', async (_, place, request) => {
  const result = await plain.run(
    triggering({ stations: [{ ...beacon, ...place }] }, { timePercent: 50, ...request }),
    'pfd',
  );
  // 10 dBW in each megahertz, from 90 m above the line's height.
  expect(result.tables[0].rows[0]).toMatchObject({
    verdict: 'exceeded',
    where: 'beyond the line',
    pfdDbwM2: expect.closeTo(10 - 10 * Math.log10(4 * Math.PI * 90 ** 2), 0),
  });
});

test('a summit inside the neighbour exceeds a trigger that is met all along a shielded border', async () => {
  const peak = { lat: 49.3, lon: 19.55 };
  const heightM = (lat, lon) =>
    200 +
    (Math.abs(lat - 49.42) < 0.004 ? 200 : 0) +
    Math.max(0, 1200 - 600 * Math.hypot(111 * (lat - peak.lat), 72 * (lon - peak.lon)));
  const engine = engineOn([writeTiles(tile, heightM, { side: 401 })]);
  const request = { insideKm: 0, timePercent: 50, levelDbwM2: -100 };
  const [row] = (await engine.run(triggering({ stations: [beacon] }, request), 'pfd')).tables[0].rows;
  const km = course(HILLS, row).distanceKm;
  expect(row.onLineDbwM2).toBeLessThan(-100);
  expect(course(row, peak).distanceKm).toBeLessThan(2);
  expect(row.verdict).toBe('exceeded');
  // In plain sight, with 0.19 dB/km of gas.
  expect(row.pfdDbwM2).toBeCloseTo(10 - 10 * Math.log10(4 * Math.PI * (1000 * km) ** 2) - 0.19 * km, 0);

  const short = await engine.run(triggering({ stations: [beacon] }, { ...request, radiusKm: 15 }), 'pfd');
  expect(short.summary[0].value).toBe('met within 15 km, and not checked beyond');
  expect(short.tables[0].rows[0].withinKm).toBe(15);
  expect(short.warnings.join()).toMatch(/may be exceeded farther out/);
});

test('a radius beyond the source’s reach leaves the trigger plainly met', async () => {
  // In free space, −60 dBW in a megahertz falls to the trigger's level within 50 m.
  const result = await plain.run(triggering({ stations: [{ ...beacon, powerDbm: -10 }] }), 'pfd');
  expect([result.summary[0].value, result.tables[0].rows[0].withinKm]).toEqual(['met', null]);
});

test('coarse ground beyond the radius of a station’s trigger leaves it fit, and within the radius does not', async () => {
  // The tile ends 22.2 km to the south.
  const parts = {
    stations: [{ ...beacon, lat: 49.2 }],
    borders: [
      { id: 'HOM', geometry: box(17, 49.02, 22, 52) },
      { id: 'NBR', geometry: box(17, 47, 22, 49.02) },
    ],
  };
  const coarseWithin = async (radiusKm) =>
    (await plain.run(triggering(parts, { radiusKm, insideKm: 0 }), 'pfd')).terrain.coarse;
  expect([await coarseWithin(21), await coarseWithin(24)]).toEqual([false, true]);
});

test.each([
  [{}, { administrations: ['Slovakia'] }, /"Slovakia" is not a known administration/],
  [{ role: 'receive' }, {}, /does not transmit/],
])('a bad trigger is refused: %j %j', async (changes, request, message) => {
  const error = await plain
    .run(triggering({ stations: [{ ...beacon, ...changes }] }, request), 'pfd')
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
