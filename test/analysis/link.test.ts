import { describe, expect, test } from 'vitest';
import { chooseChains } from '../../analysis/kinds/link/handover.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

// A sea along 0.5° N from 30° W on, with a wall 500 m high and one cell thick at 29.4° W, north of 0.6° N.
const LAT = 0.5;
const KM_PER_DEG = 111.315;
const CELL_DEG = 1 / 400;
const heightM = (lat, lon) => (Math.abs(lon + 29.4) < CELL_DEG / 2 && lat > 0.6 ? 500 : 0);
const east = (km, altitudeM, lat = LAT) => [-29.5 + km / KM_PER_DEG, lat, altitudeM];
const gdt = (id, km = 0, rest = {}) => ({
  id,
  type: 'm2114-s1-ground',
  gainDbi: 46,
  lon: east(km)[0],
  lat: LAT,
  ...rest,
});
const flight = (id, points, rest = {}) => ({ id, type: 'm2114-s1-air', points, ...rest });

const engine = engineOn([writeTiles([{ south: 0, west: -30 }], heightM, { side: 401 })]);

const studyFor = (stations, tracks, request = {}) =>
  studyOf({
    stations,
    tracks,
    analyses: [{ id: 'l', kind: 'link', source: tracks[0].id, fadeMarginDb: 0, ...request }],
  });
const link = (...parts) => engine.run(studyFor(...parts), 'l');
const rows = (result, id) => result.tables.find((table) => table.id === id)?.rows ?? [];
const states = (result) => layer(result, 'flight').map((feature) => feature.properties.state);
const within1Percent = (value) => expect.toSatisfy((got) => Math.abs(got / value - 1) < 0.01);

describe('one GDT', () => {
  test('a short flight near the edge of the terrain needs none beyond it', async () => {
    const result = await link([gdt('a', 0, { lat: 0.02 })], [flight('f', [east(1, 900, 0.02), east(9, 900, 0.02)])]);
    for (const code of ['terrain.coarse', 'terrain.coarse-harmless']) expect(noteOf(result, code)).toBeUndefined();
  });

  test('a flight at 3 km is lost over the horizon at 243 km', async () => {
    const result = await link([gdt('a')], [flight('f', [east(0, 3000), east(300, 3000)])]);
    expect(states(result)).toEqual(['linked', 'horizon']);
    expect(rows(result, 'gaps')).toMatchObject([{ fromKm: within1Percent(243), toKm: 300, cause: 'horizon' }]);
    expect(result.details.coveredShare).toEqual(within1Percent(243 / 300));
  });

  test('at 12 km the uplink fails at 438 km, before the horizon at 458 km', async () => {
    const result = await link([gdt('a')], [flight('f', [east(400, 12_000), east(500, 12_000)])]);
    const [, weak, hidden] = layer(result, 'flight').map((feature) => feature.properties);
    expect([weak.state, 400 + weak.fromKm]).toEqual(['budget', within1Percent(438)]);
    expect([hidden.state, 400 + hidden.fromKm]).toEqual(['horizon', within1Percent(458)]);
  });

  test('a ridge one cell wide blocks the ray, and its shadow has the height that geometry gives', async () => {
    const wallKm = 10;
    const behindKm = 0.1 * KM_PER_DEG + 20;
    const track = flight('f', [east(behindKm, 600, 0.7), east(behindKm, 600, 0.9)]);
    const result = await link([gdt('a', 0, { lat: 0.7, lon: -29.4 - wallKm / KM_PER_DEG })], [track], {
      kFactor: 4 / 3,
    });
    expect(states(result)).toEqual(['terrain']);
    const shadowM = 10 + (490 * 30) / wallKm + (1000 * 30 * (30 - wallKm)) / (2 * 8495);
    // From this GDT, due east, the 40th point of the profile falls on the crest.
    expect(result.details.samples[0].minAltitudeM).toEqual(within1Percent(shadowM));
  });

  test('the Fresnel clearance and the elevation over a sea are those of geometry', async () => {
    const result = await link([gdt('a', 0, { heightM: 50 })], [flight('f', [east(20, 50)])], { kFactor: 4 / 3 });
    const bulgeM = (1000 * 10 * 10) / (2 * 8495);
    const [sample] = result.details.samples;
    expect(sample.fresnelClearance).toBeCloseTo((50 - bulgeM) / Math.sqrt((0.2998 / 23.1) * 5000), 1);
    expect(sample.elevationDeg).toBeCloseTo((-10 / 8495) * (180 / Math.PI), 3);
    expect(layer(result, 'flight')[0].geometry.type).toBe('Point');
    expect(result.details.coveredShare).toBe(1);
  });

  test('a flight from straight above the GDT to its mast has no NaN', async () => {
    const result = await link([gdt('a')], [flight('f', [east(0, 1000), east(0, 10), east(0, -50)])]);
    expect(result.details.coveredShare).toBe(1);
    for (const sample of result.details.samples) expect(sample.uplinkMarginDb).toBeGreaterThan(50);
  });

  test('outside its sector a GDT gives no link, and explain says why', async () => {
    const study = studyFor([gdt('a', 0, { sector: { fromDeg: 180, toDeg: 0 } })], [flight('f', [east(20, 3000)])]);
    const [{ verdict, record }] = await engine.explain(study, 'l', [{ lat: 0, lon: -29 }]);
    expect(verdict).toMatch(/outside the sector/);
    expect(record).toMatchObject({ lat: 0, lon: -29, outage: 'budget', uplinkMarginDb: null });
  });

  test('explain gives the terms at the nearest point of the track, and they add up', async () => {
    const study = studyFor([gdt('a')], [flight('f', [east(440, 20_000), east(460, 20_000)])], { fadeMarginDb: 3 });
    const [{ record, sections, path }] = await engine.explain(study, 'l', [{ lat: 0.6, lon: east(450)[0] }]);
    expect(record.rangeKm).toBeCloseTo(450, 0);
    const term = (title, label) =>
      sections.find((one) => one.title === title).facts.find((fact) => fact.label === label).value;
    expect([term('Uplink', 'Gases'), term('Downlink', 'Gases')]).toEqual([
      expect.closeTo(19.7, 1),
      expect.closeTo(10.8, 1),
    ]);
    expect(record.uplinkMarginDb).toBeCloseTo(
      48 + 46 + 33 + 80.1 - 3 - term('Uplink', 'Free-space loss') - term('Uplink', 'Gases'),
      1,
    );
    expect([path.rayM[0], path.rayM.at(-1)]).toEqual([10, 20_000]);
  });

  test('a flight across the antimeridian is cut there', async () => {
    const result = await link(
      [gdt('a', 0, { lat: -5, lon: 179.9 })],
      [
        flight('f', [
          [179.5, -5, 3000],
          [-179.5, -5, 3000],
        ]),
      ],
    );
    expect(result.details.coveredShare).toBe(1);
    expect(layer(result, 'flight')[0].geometry.coordinates.map((part) => part.at(-1)[0])).toEqual([180, -179.5]);
  });

  test('a preview has few points and nearly the same share', async () => {
    const study = studyFor([gdt('a')], [flight('f', [east(0, 3000), east(300, 3000)])]);
    const { details } = await engine.run(study, 'l', { preview: true });
    expect(details.samples.length).toBeLessThan(210);
    expect(details.coveredShare).toEqual(within1Percent(243 / 300));
  });
});

describe('handovers', () => {
  test('with no servedBy any GDT may serve, but no fixed link', async () => {
    const stations = [gdt('a'), gdt('b', 400), { ...gdt('hop', 200), type: 'fixed-link' }];
    const result = await link(stations, [flight('f', [east(0, 3000), east(400, 3000)])]);
    expect(result.details.coveredShare).toBe(1);
    expect(rows(result, 'handovers')).toMatchObject([{ from: 'a', to: 'b', afterGap: false }]);
    expect(rows(result, 'handovers')[0].alongKm).toBeCloseTo(200, -1);
  });

  test('a racetrack between two GDTs does not flap', async () => {
    const laps = Array.from({ length: 7 }, (_, i) => east(i % 2 ? 60 : 40, 3000));
    expect(rows(await link([gdt('a'), gdt('b', 100)], [flight('f', laps)]), 'handovers')).toEqual([]);
  });

  test('a GDT that is better for a few seconds is passed over, but never one that alone closes', () => {
    const timesS = Array.from({ length: 600 }, (_, i) => i);
    const marginDb = (chain, timeS) => (chain === 0 ? (timeS === 500 ? -1 : 10) : timeS % 50 < 5 ? 30 : -Infinity);
    expect(chooseChains(timesS, [1, 1], marginDb).flatMap((chain, timeS) => (chain === 1 ? [timeS] : []))).toEqual([
      500, 501, 502, 503, 504,
    ]);
  });

  test.each([
    [[], undefined, /GDT can serve track "f"/],
    [[gdt('a')], ['f'], /cannot serve itself/],
    [[gdt('a', 0, { type: 'm2114-s1-ground' })], ['a'], /cannot tune to each other/, { rxFrequencyGHz: 22.6 }],
  ])('a track that nothing can serve is refused (%#)', async (stations, servedBy, message, rest = {}) => {
    const run = async () => link(stations, [flight('f', [east(9, 900)], { servedBy, ...rest })]);
    await expect(run()).rejects.toThrow(message);
  });
});

describe('relays', () => {
  test('a relay at 20 km carries the link 932 km on, where its downlink is the weakest leg', async () => {
    const tracks = [
      flight('f', [east(1000, 20_000), east(1050, 20_000)], { servedBy: ['r'] }),
      flight('r', [east(100, 20_000)]),
    ];
    const result = await link([gdt('a')], tracks);
    expect(states(result)).toEqual(['relayed', 'budget']);
    expect(900 + rows(result, 'gaps')[0].fromKm).toEqual(within1Percent(932));
    expect(result.details.samples[0]).toMatchObject({ chain: ['a', 'r'], server: 'r', weakestLeg: ['r', 'f'] });
  });

  test('a chain passes through two relays that name each other, and an aircraft near its GDT uses none', async () => {
    const relays = [
      flight('r', [east(200, 6000)], { servedBy: ['a', 's'] }),
      flight('s', [east(500, 6000)], { servedBy: ['r'] }),
    ];
    const result = await link(
      [gdt('a')],
      [flight('f', [east(220, 3000), east(700, 3000)], { servedBy: ['a', 'r', 's'] }), ...relays],
    );
    expect(rows(result, 'service').map((row) => row.chain)).toEqual(['a', 'a → r', 'a → r → s']);
    expect(result.details.coveredShare).toBe(1);
  });

  test('terrain blocks an air-to-air leg too', async () => {
    const relay = { id: 'r', type: 'm2114-s1-air', lon: -29.5, lat: 0.7, altitudeM: 200 };
    const result = await link([gdt('a'), relay], [flight('f', [east(30, 200, 0.7)], { servedBy: ['r'] })]);
    expect(result.details.samples[0]).toMatchObject({ outage: 'terrain', weakestLeg: ['r', 'f'] });
  });

  test('a relay serves only between its own times', async () => {
    const times = (...hours) => hours.map((hour) => `2024-05-17T${hour}:00Z`);
    const mission = flight('f', [east(400, 3000), east(410, 3000)], { servedBy: ['r'], times: times(10, 14) });
    const result = await link(
      [gdt('a')],
      [mission, flight('r', [east(200, 6000), east(210, 6000)], { times: times(11, 12) })],
    );
    expect(result.details.coveredShare).toBeCloseTo(0.25, 3);
    expect(result.warnings).toContainEqual(expect.stringMatching(/"r" is not flying for the whole/));
  });
});

describe('two aircraft on one GDT', () => {
  const narrow = (txFrequencyGHz, rxFrequencyGHz) => ({ bandwidthMHz: 10, txFrequencyGHz, rxFrequencyGHz });
  const crossing = (rest) =>
    flight(
      'f',
      [east(200, 6000, 0.05), east(200, 6000, 0.95)].map(([lon, lat, m], i) => [lon, lat + (i ? 0.04 : -0.04), m]),
      rest,
    );
  const loiter = (rest) => flight('g', [east(200, 6000)], rest);

  test('on one channel they conflict while their beams are close, and the I/N is that of the wanted signal', async () => {
    const result = await link([gdt('a', 0, { pattern: 'f699' })], [crossing(), loiter()]);
    const conflicts = rows(result, 'conflicts');
    expect(conflicts).toMatchObject([{ server: 'a', other: 'g', offsetMHz: 0, angleDeg: expect.closeTo(0, 1) }]);
    expect((conflicts[0].fromKm + conflicts[0].toKm) / 2).toBeCloseTo(0.49 * 110.57, 0);
    expect(conflicts[0].durationS).toBeLessThan(result.details.samples.at(-1).timeS / 2);
    // The sensitivities stand 1.73 and 0.47 dB above the noise.
    const { uplinkMarginDb, downlinkMarginDb } = result.details.samples[result.details.samples.length >> 1];
    expect(conflicts[0].inrDb).toBeCloseTo(Math.max(uplinkMarginDb + 1.73, downlinkMarginDb + 0.47), 0);
  });

  test('narrow-band links far apart in frequency do not conflict, even in one beam', async () => {
    const result = await link([gdt('a')], [crossing(narrow(26, 22.9)), loiter(narrow(27, 23.3))]);
    expect(result.summary).toContainEqual(expect.objectContaining({ code: 'link.conflicts', value: 0 }));
  });

  test('flights at different times do not conflict', async () => {
    const later = { ...crossing({ startTime: '2024-05-18T10:00Z' }), id: 'g' };
    expect(rows(await link([gdt('a')], [crossing({ startTime: '2024-05-17T10:00Z' }), later]), 'conflicts')).toEqual(
      [],
    );
  });
});

describe('Article 21 along a track', () => {
  const past = (rest) => flight('f', [east(200, 3000, 0.1), east(200, 3000, 0.9)], rest);

  test('a narrow-band link breaches RR 21.2 where it looks due west, and not at the power that is said to comply', async () => {
    const [breach, ...others] = rows(await link([gdt('a')], [past({ bandwidthMHz: 8.65 })]), 'breaches');
    expect(others).toEqual([]);
    expect(breach).toMatchObject({ rule: 'RR 21.2', transmitter: 'f', compliantDbm: 30.4 });
    // On the equator the orbit meets the horizon due west, and 1.5° to each side is 5.2 km at this range.
    expect(breach.toKm - breach.fromKm).toBeCloseTo(2 * 200 * Math.tan((1.5 * Math.PI) / 180), 0);
    expect(rows(await link([gdt('a')], [past({ bandwidthMHz: 8.65, powerDbm: 30.4 })]), 'breaches')).toEqual([]);
  });

  test('48 dBm is computed as asked, and flagged all along', async () => {
    const [legal, loud] = [await link([gdt('a')], [past()]), await link([gdt('a')], [past({ powerDbm: 48 })])];
    expect(rows(legal, 'breaches')).toEqual([]);
    expect(rows(loud, 'breaches')).toMatchObject([{ rule: 'RR 21.5', fromKm: 0, excessDb: 8, compliantDbm: 40 }]);
    expect(loud.details.samples[0].downlinkMarginDb - legal.details.samples[0].downlinkMarginDb).toBeCloseTo(8, 1);
  });
});
