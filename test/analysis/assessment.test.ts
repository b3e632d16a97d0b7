import { beforeAll, describe, expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { course, destination } from '../../common/geo.ts';
import { p452 } from '../../radio/p452/plain.ts';
import { refraction } from '../../radio/slant/refraction.ts';
import { boundFigures, HILLS, hillsM, registerAround, sumOfDb } from '../support/aggregate.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const centre = HILLS;
const at = (azimuthDeg, distanceKm) => destination(centre, azimuthDeg, distanceKm);
const tile = [{ south: 49, west: 19 }];
let [plain, hills] = [];

beforeAll(() => {
  plain = engineOn([writeTiles(tile, () => 200, { side: 121 })]);
  hills = engineOn([writeTiles(tile, hillsM, { side: 401 })]);
});

const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...centre };
const assessing = (parts, request = {}) =>
  studyOf({ ...parts, analyses: [{ id: 'sum', kind: 'assessment', ...request }] });
async function assess(engine, parts, request) {
  const result = await engine.run(assessing(parts, request), 'sum');
  const victims = Object.fromEntries(layer(result, 'victim').map(({ properties }) => [properties.id, properties]));
  return { result, victims };
}
const ring = (count, changes) =>
  Array.from({ length: count }, (_, i) => ({
    id: `tx${i}`,
    type: 'isotropic',
    frequencyGHz: 26.45,
    ...at(36 * i, 5),
    ...changes,
  }));
const leg = (from, to, altitudeM) => [from, to].map(({ lat, lon }) => [lon, lat, altitudeM]);

describe('stations', () => {
  test('one interferer in sight gives the I/N of the free-space budget', async () => {
    const { victims } = await assess(plain, { stations: [gdt, ...ring(1, { heightM: 50 })] }, { timePercent: 50 });
    // 30 dBm and 46 dBi; 5 km of free space with 0.13 dB/km of gas; the noise of Table 1.
    const expectedDb = 30 + 46 - (92.4 + 20 * Math.log10(26.45 * 5) + 0.13 * 5) + 80.17;
    expect(Math.abs(victims.gdt.inrDb - expectedDb)).toBeLessThan(0.1);
    expect(victims.gdt).toMatchObject({ criterionDb: -6, contributions: [{ id: 'tx0', inrDb: victims.gdt.inrDb }] });
  });

  test.each([30, -60])('ten equal interferers of %i dBm give 10.00 dB more than one', async (powerDbm) => {
    const [one, ten] = await Promise.all(
      [1, 10].map((count) => assess(plain, { stations: [gdt, ...ring(count, { powerDbm })] }, { victims: ['gdt'] })),
    );
    expect(ten.victims.gdt.inrDb - one.victims.gdt.inrDb).toBeCloseTo(10, 2);
  });

  test('ten interferers that each pass alone, but fail together, are a failure', async () => {
    const { result, victims } = await assess(
      plain,
      { stations: [gdt, ...ring(10, { powerDbm: -6 })] },
      { victims: ['gdt'] },
    );
    expect(victims.gdt.contributions.filter(({ inrDb }) => inrDb < -6)).toHaveLength(10);
    expect(victims.gdt.verdict).toBe('fails');
    expect(victims.gdt.marginDb).toBeCloseTo(-6 - victims.gdt.inrDb, 2);
    expect(result.details).toMatchObject({ victims: 1, failures: 1 });
  });

  test('a link and a GDT disturb each other as their zones say, in both directions', async () => {
    const hop = {
      type: 'fixed-link',
      txFrequencyGHz: 26.3,
      rxFrequencyGHz: 23.2,
      pointing: { azimuthDeg: 228, elevationDeg: 1 },
    };
    const place = at(50, 17);
    const stations = [gdt, { id: 'hop', ...hop, ...place }];
    const { victims } = await assess(hills, { stations });
    for (const [direction, id] of [
      ['transmit', 'hop'],
      ['receive', 'gdt'],
    ]) {
      const zone = studyOf({ stations, analyses: [{ id: 'z', kind: 'zone', source: 'gdt', direction, against: hop }] });
      const [{ record }] = await hills.explain(zone, 'z', [place]);
      expect(victims[id].inrDb).toBeCloseTo(record.inrDb, 1);
      expect(victims[id].criterionDb).toBe(record.criterionDb);
    }
  });

  test('explain gives the nearest victim, with terms that add up and an input that P.452 takes', async () => {
    const stations = [
      gdt,
      ...ring(3),
      { id: 'hop', type: 'fixed-link', ...at(200, 12), feederLossDb: 2, clutterPercent: 50, clutterHeightM: 35 },
    ];
    const { victims } = await assess(hills, { stations });
    const [{ record, path }] = await hills.explain(assessing({ stations }), 'sum', [at(200, 11)]);
    const { powerDbm, txGainDbi, rxGainDbi, lossDb, clutterLossDb, fixedLossDb, fdrDb, noiseDbm, input } =
      record.strongest;
    expect([record.id, record.strongest.id, fixedLossDb]).toEqual(['hop', 'gdt', 2]);
    expect(clutterLossDb).toBeCloseTo(32.99, 1);
    expect(p452(input).lossDb).toBe(lossDb);
    const termsDb = powerDbm + txGainDbi + rxGainDbi - lossDb - clutterLossDb - fixedLossDb - fdrDb - noiseDbm;
    expect(victims.hop.inrDb).toBeCloseTo(termsDb, 1);
    expect(path.distanceKm.at(-1)).toBeCloseTo(12, 3);
  });

  test('the two ends of a link aim at each other, and do not disturb each other', async () => {
    const ends = [
      { id: 'a', type: 'fixed-link', ...at(270, 4), partner: 'b' },
      { id: 'b', type: 'fixed-link', ...at(270, 9) },
      { id: 'c', type: 'isotropic', bandwidthMHz: 56, heightM: 30, ...centre, role: 'transmit' },
    ];
    const { victims } = await assess(plain, { stations: ends }, { timePercent: 50 });
    expect([victims.a, victims.b].map(({ contributions }) => contributions.map(({ id }) => id))).toEqual([
      ['c'],
      ['c'],
    ]);
    // One has the interferer in its 48 dBi beam at 9 km, and the other in its −10 dBi back lobe at 4 km.
    expect(Math.abs(victims.b.inrDb - victims.a.inrDb - (58 - 20 * Math.log10(9 / 4) - 5 * 0.19))).toBeLessThan(0.2);
  });

  test('a victim with no one on its channel has no I/N', async () => {
    const { result, victims } = await assess(plain, {
      stations: [{ id: 'hop', type: 'fixed-link', ...centre }, ...ring(1)],
    });
    expect(victims.hop).toMatchObject({ inrDb: null, verdict: 'no interferer', contributions: [] });
    expect(result.details.failures).toBe(0);
  });

  test('a victim on top of the site, antennas at 0 m and an aircraft overhead give finite results', async () => {
    const stations = [
      { ...gdt, heightM: 0 },
      { id: 'hop', type: 'fixed-link', ...centre, heightM: 0 },
    ];
    const tracks = [{ id: 'over', type: 'm2114-s1-air', points: [[centre.lon, centre.lat, 3000]] }];
    const { result, victims } = await assess(plain, { stations, tracks });
    expect(Object.values(victims).map(({ inrDb }) => Number.isFinite(inrDb))).toEqual([true, true, true]);
    expect(result.warnings.join()).toMatch(/within 10 m of/);
  });

  test('a station far beyond reach counts by its bound, and needs no terrain', async () => {
    const stations = [gdt, ...ring(1), { id: 'far', type: 'fixed-link', frequencyGHz: 26.45, lat: 40, lon: -4 }];
    const { result, victims } = await assess(plain, { stations }, { victims: ['gdt'] });
    expect(victims.gdt).toMatchObject({ interferers: 2, contributions: [{ id: 'tx0' }] });
    expect(victims.gdt.boundedInrDb).toBeLessThan(-100);
    expect(result.terrain.sources).toHaveLength(1);
  });

  test.each([
    [{ stations: [gdt] }, { victims: ['gone'] }, /analyses\[0\]\.victims.*no station or area or track .*"gone"/],
    [{ stations: [{ ...gdt, partner: 'gone' }] }, {}, /stations\[0\]\.partner/],
    [{ stations: [{ ...gdt, role: 'transmit' }] }, { victims: ['gdt'] }, /does not receive/],
    [{ stations: [{ ...gdt, altitudeM: 50 }, ...ring(1)] }, {}, /underground/],
    [{}, {}, /needs a victim/],
  ])('a bad request is refused: %j %j', async (parts, request, message) => {
    const error = await assess(plain, parts, request).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe('a register', () => {
  test('no bound is below the path that it stands for', async () => {
    const { pairs, leastRoomDb } = await boundFigures(hills, centre, 25, 30);
    expect(pairs).toBeGreaterThan(500);
    expect(leastRoomDb).toBeGreaterThan(0);
  });

  test('bounds stay in the sum: it is never below the sum of every path, and at most 0.05 dB above at the criterion', async () => {
    const stations = registerAround(centre, 25, 120, 1).map((station) => ({ ...station, frequencyGHz: 23.1 }));
    const victims = ['hop0', 'hop1', 'hop2'];
    const request = { victims, criterionDb: -10, timePercent: 20 };
    const whole = (await assess(hills, { stations }, request)).victims;
    // Thirty interferers at a time are always worked out in full.
    const parts = [];
    for (let i = 0; i < 120; i += 30) {
      const interferers = stations.slice(i, i + 30).map(({ id }) => id);
      parts.push((await assess(hills, { stations }, { ...request, interferers })).victims);
    }
    for (const id of victims) {
      expect(parts.map((part) => part[id].boundedInrDb)).toEqual([null, null, null, null]);
      const exactDb = sumOfDb(parts.map((part) => part[id].inrDb));
      expect(whole[id].boundedInrDb).not.toBeNull();
      expect(whole[id].inrDb).toBeGreaterThan(exactDb - 0.002);
      expect(sumOfDb([whole[id].inrDb, -10]) - sumOfDb([exactDb, -10])).toBeLessThan(0.05);
      expect(sumOfDb([...whole[id].contributions.map(({ inrDb }) => inrDb), whole[id].restInrDb])).toBeCloseTo(
        whole[id].inrDb,
        2,
      );
    }
  });

  test('among over a thousand links, those with each other can be left out, and the result says so', async () => {
    const stations = [gdt, ...registerAround(centre, 20, 1100, 2)];
    const { result, victims } = await assess(hills, { stations }, { pairs: 'aeronautical' });
    expect(result.parameters.pairs).toBe('aeronautical');
    expect(noteOf(result, 'sum.aeronautical-only').concerns).toMatchObject([{ field: 'pairs' }]);
    expect(result.passes).not.toBe(true);
    expect([victims.gdt.interferers, victims.hop7.interferers]).toEqual([1100, 1]);
    const marginsDb = result.tables[0].rows.map((row) => row.marginDb);
    expect(marginsDb).toEqual(marginsDb.toSorted((a, b) => a - b));
    expect(result.warnings.length).toBeLessThan(30);
  });
});

describe('flights', () => {
  const beacon = { id: 'beacon', type: 'isotropic', ...centre, role: 'transmit' };

  test('an aircraft and the terminal that serves it do not disturb each other', async () => {
    const flight = { id: 'flight', type: 'm2114-s1-air', points: leg(at(0, 3), at(0, 6), 4000) };
    const served = await assess(plain, { stations: [gdt], tracks: [{ ...flight, servedBy: ['gdt'] }] });
    expect([served.victims.gdt.inrDb, served.victims.flight.inrDb]).toEqual([null, null]);
    const strangers = await assess(plain, { stations: [gdt], tracks: [flight] });
    expect([strangers.victims.gdt.verdict, strangers.victims.flight.verdict]).toEqual(['fails', 'fails']);
    expect(noteOf(strangers.result, 'sum.unserved').concerns).toEqual([{ entry: 'flight', field: 'servedBy' }]);
  });

  test('the share of a flight over the criterion is that within the range at which I/N equals it', async () => {
    const probe = { id: 'probe', type: 'isotropic', role: 'receive' };
    const loiter = { ...probe, points: leg(at(90, 8), centre, 4000).slice(0, 1) };
    const atEightKm = (await assess(plain, { stations: [beacon], tracks: [loiter] })).victims.probe.inrDb;
    const tracks = [{ ...probe, points: leg(at(270, 20), at(90, 20), 4000), speedKmh: 240 }];
    const { result, victims } = await assess(plain, { stations: [beacon], tracks }, { criterionDb: atEightKm });
    expect(Math.abs(victims.probe.shareOver - 16 / 40)).toBeLessThan(0.015);
    const [{ x, series, threshold }] = result.charts;
    expect([x[0], Math.round(x.at(-1)), threshold.y]).toEqual([0, 10, atEightKm]);
    expect(Math.max(...series[0].y)).toBe(victims.probe.inrDb);
  });

  test('a flight that crosses a narrow beam between two samples is caught in it, in both directions', async () => {
    // This beam is 14 m wide at this range, and the samples lie 250 m apart.
    const crossing = at(0, 7);
    const points = leg(destination(crossing, 270, 5.07), destination(crossing, 90, 5), 5200);
    const dish = { id: 'dish', type: 'fixed-link', pattern: 'sa509', gainDbi: 65, heightM: 10, ...centre };
    const flight = { id: 'flight', type: 'isotropic', bandwidthMHz: 56 };
    const elevationDeg = refraction(210).elevationDeg(7, 5200);
    const stations = [{ ...dish, pointing: { azimuthDeg: 0, elevationDeg } }];
    const still = (
      await assess(plain, { stations, tracks: [{ ...flight, points: leg(crossing, crossing, 5200).slice(1) }] })
    ).victims;
    const moving = (await assess(plain, { stations, tracks: [{ ...flight, points }] })).victims;
    expect(still.flight.inrDb).toBeGreaterThan(30);
    expect(Math.abs(moving.dish.inrDb - still.dish.inrDb)).toBeLessThan(0.5);
    expect(Math.abs(moving.flight.inrDb - still.flight.inrDb)).toBeLessThan(0.5);
  });

  test('an aircraft points at the terminal that serves it', async () => {
    const stations = [
      { ...gdt, ...at(90, 20) },
      { id: 'ear', type: 'isotropic', frequencyGHz: 26.45, role: 'receive', ...at(270, 10) },
    ];
    const flight = { id: 'flight', type: 'm2114-s1-air', points: [[centre.lon, centre.lat, 4000]] };
    const [served, free] = await Promise.all(
      [{ servedBy: ['gdt'] }, {}].map((changes) =>
        assess(plain, { stations, tracks: [{ ...flight, ...changes }] }, { interferers: ['flight'] }),
      ),
    );
    expect(free.victims.ear.inrDb - served.victims.ear.inrDb).toBeCloseTo(30, 2);
  });

  test('two flights meet only while both are flying', async () => {
    const one = {
      id: 'one',
      type: 'isotropic',
      points: leg(at(270, 5), at(90, 5), 4000),
      startTime: '2025-05-01T10:00:00Z',
    };
    const two = { ...one, id: 'two', points: leg(at(180, 5), at(0, 5), 5000) };
    const together = await assess(plain, { tracks: [one, two] }, { victims: ['one'] });
    const [lon, lat] = together.result.features[0].geometry.coordinates;
    expect(course(centre, { lat, lon }).distanceKm).toBeLessThan(0.7);
    const apart = await assess(plain, { tracks: [one, { ...two, startTime: '2025-05-01T15:00:00Z' }] });
    expect(apart.victims.one.inrDb).toBeNull();
  });
});
