import { beforeAll, describe, expect, test } from 'vitest';
import { course } from '../../common/geo.ts';
import { withEdits } from '../../study/edits/apply.ts';
import { hillsM } from '../support/aggregate.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import {
  at,
  bordersAt,
  box,
  GROUND_M,
  LISTENER,
  limiting,
  marginDb,
  point,
  SENDER,
  TILE,
  tableOf,
} from '../support/limits.ts';
import { writeTiles } from '../support/terrain.ts';

let [plain, hills] = [];
beforeAll(() => {
  plain = engineOn([writeTiles(TILE, () => GROUND_M, { side: 121 })]);
  hills = engineOn([writeTiles(TILE, hillsM, { side: 401 })]);
});

const ear = { id: 'ear', ...LISTENER, ...at(0), heightM: 30 };
const [POWER, LOWER, SILENCE, PART] = [
  'Lower the power',
  'Fly lower',
  'Keep silent on part of the route',
  'Leave out part of the area',
];

/** The choices by title, once each is seen to clear, and the power to fail with 1 dB more. */
async function checked(engine, study, titles) {
  const result = await engine.run(study, 'limits');
  const { choices } = result.details;
  expect(await marginDb(engine, study)).toBeLessThan(0);
  expect(choices.map(({ title }) => title)).toEqual(titles);
  for (const { title, change, edits } of choices) {
    expect(edits).toEqual([{ id: 'it', change }]);
    expect(await marginDb(engine, study, change), title).toBeGreaterThanOrEqual(0);
  }
  const { change } = choices[0];
  if (change.powerDbm !== undefined)
    expect(await marginDb(engine, study, { ...change, powerDbm: change.powerDbm + 1 })).toBeLessThan(0);
  expect(layer(result, 'site')[0].properties.choices).toEqual(choices);
  return { result, ...Object.fromEntries(choices.map((choice) => [choice.title, choice])) };
}

/** The study with the source's power set so that the assessment fails by so much. */
async function overBy(excessDb, engine, study) {
  const powerDbm = excessDb + (await marginDb(engine, study, { powerDbm: 0 }));
  return withEdits(study, [{ id: 'it', change: { powerDbm } }]);
}

describe('a flight', () => {
  const pass = { id: 'it', ...SENDER, points: [point(-5, 0.6, 1030), point(5, 0.6, 1030)] };

  test('6 dB too strong 1 km from a victim is silent within twice that range, √3 km each way', async () => {
    const study = await overBy(6, plain, limiting({ stations: [ear], tracks: [pass] }));
    const found = await checked(plain, study, [POWER, SILENCE]);
    const [{ fromKm, toKm }, ...others] = found[SILENCE].change.silent;
    expect(others).toEqual([]);
    expect(Math.abs(5 - fromKm - Math.sqrt(3))).toBeLessThan(0.1);
    expect(Math.abs(toKm - 5 - Math.sqrt(3))).toBeLessThan(0.1);
    expect(tableOf(found.result, 'avoid').rows).toMatchObject([{ fromKm, toKm, protects: 'ear' }]);
    const { coordinates } = layer(found.result, 'avoid')[0].geometry;
    expect(course(ear, { lon: coordinates[0][0], lat: coordinates[0][1] }).distanceKm).toBeCloseTo(
      Math.hypot(5 - fromKm, 0.6),
      1,
    );
    // Lower is nearer.
    expect(noteOf(found.result, 'limits.no-ceiling')).toBeDefined();

    const [over, far] = await plain.explain(study, 'limits', [at(0, 1), at(4)]);
    expect(over.record.excessDb).toBeCloseTo(6, 1);
    expect(over.record.source.alongKm).toBeCloseTo(5, 1);
    expect([over.record.protects, far.record.maxPowerDbm]).toEqual(['ear', null]);
  });

  test('that climbs towards an airborne station gets a ceiling, and keeps its times and its climb', async () => {
    const balloon = { id: 'balloon', ...LISTENER, ...at(0), altitudeM: 6000 };
    const times = ['2026-05-01T10:00:00Z', '2026-05-01T10:05:00Z', '2026-05-01T10:10:00Z'];
    const climb = { ...pass, times, points: [point(-1, 0, 1000), point(0, 0, 5000), point(1, 0, 1000)] };
    const study = await overBy(6, plain, limiting({ stations: [balloon], tracks: [climb] }));
    const { change, cost } = (await checked(plain, study, [POWER, LOWER, SILENCE]))[LOWER];
    const ceilingM = change.points[2][2];
    // 6 dB is twice the distance.
    expect(Math.abs(ceilingM - 4000)).toBeLessThan(40);
    expect(change.points.map((each) => each[2])).toEqual([1000, ceilingM, ceilingM, ceilingM, 1000]);
    expect((Date.parse(change.times[1]) - Date.parse(times[0])) / 1000).toBeCloseTo(
      (300 * (ceilingM - 1000)) / 4000,
      2,
    );
    expect(change.times.filter((_, i) => i % 2 === 0)).toEqual(times);
    expect(cost).toContain(`${5000 - ceilingM} m lower`);
  });

  test('is given no ceiling that would bring it within 150 m of the ground', async () => {
    const balloon = { id: 'balloon', ...LISTENER, ...at(0), altitudeM: 3300 };
    const loiter = { ...pass, points: [point(0, 0, 2300)] };
    // It would have to go down to 300 m, which is 100 m over the plain.
    await checked(plain, await overBy(20 * Math.log10(3), plain, limiting({ stations: [balloon], tracks: [loiter] })), [
      POWER,
    ]);
  });

  test('protects another flight where the two are at the same moment', async () => {
    const other = { id: 'other', ...LISTENER, points: [point(5, 1.6, 1030), point(-5, 1.6, 1030)] };
    const found = await checked(plain, await overBy(6, plain, limiting({ tracks: [pass, other] })), [POWER, SILENCE]);
    const [{ fromKm, toKm }] = found[SILENCE].change.silent;
    // They close at twice the speed.
    expect(Math.abs(toKm - fromKm - Math.sqrt(3))).toBeLessThan(0.12);
  });

  test('meets a trigger, keeps the silence that it has, and is costed by its own link analysis', async () => {
    const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...at(8, 3) };
    const flight = {
      ...{ id: 'it', type: 'm2114-s1-air', servedBy: ['gdt'], silent: [{ fromKm: 0, toKm: 1 }] },
      points: [point(0, 6, 1500), point(0, -3, 1500)],
    };
    const trigger = {
      id: 'pfd',
      kind: 'trigger',
      source: 'it',
      model: 'free-space',
      insideKm: 0,
      radiusKm: 8,
      administrations: ['NBR'],
    };
    const withLevel = (levelDbwM2) =>
      studyOf({
        ...{ stations: [gdt], tracks: [flight], ...bordersAt(at(0, -5).lat) },
        analyses: [
          { id: 'limits', kind: 'limits', source: 'it' },
          { ...trigger, levelDbwM2 },
          { id: 'link', kind: 'link', source: 'it' },
        ],
      });
    const study = withLevel(-4 - (await marginDb(plain, withLevel(0))));
    const result = await plain.run(study, 'limits');
    const coveredShare = async (edits) => (await plain.run(withEdits(study, edits), 'link')).details.coveredShare;
    for (const { change, edits, coverageLostShare } of result.details.choices) {
      const leftDb = await marginDb(plain, study, change);
      expect(leftDb).toBeGreaterThanOrEqual(0);
      expect(leftDb).toBeLessThan(0.5);
      expect(coverageLostShare).toBeCloseTo((await coveredShare([])) - (await coveredShare(edits)), 3);
    }
    const { change, coverageLostShare } = result.details.choices.at(-1);
    expect(change.silent).toHaveLength(2);
    expect(coverageLostShare).toBeCloseTo((9 - change.silent[1].fromKm) / 9, 2);
  });

  test('that relays lowers only the terminal that disturbs', async () => {
    const relay = {
      id: 'it',
      type: 'm2114-s2-air',
      points: [point(0, 0, 2000)],
      relay: { powerDbm: 40, txFrequencyGHz: 23.1 },
    };
    const study = limiting({ stations: [{ ...ear, ...at(5), frequencyGHz: 23.1 }], tracks: [relay] });
    const { change } = (await checked(plain, study, [POWER]))[POWER];
    expect(change).toEqual({ relay: { powerDbm: expect.any(Number), txFrequencyGHz: 23.1 } });
    expect(
      await marginDb(plain, study, { relay: { ...change.relay, powerDbm: change.relay.powerDbm + 1 } }),
    ).toBeLessThan(0);
  });
});

describe('an area', () => {
  const square = box(point(-2, -2), point(2, 2));
  const truck = { id: 'it', ...SENDER, heightM: 30 };
  /** Strong enough to disturb the victim from 1 km away. */
  async function reachingOneKm(geometry) {
    const probe = limiting({ stations: [ear, { ...truck, ...at(1), powerDbm: 0 }] });
    return limiting({ stations: [ear], areas: [{ ...truck, geometry, powerDbm: await marginDb(plain, probe) }] });
  }

  test('loses the disc from which it disturbs, and little more', async () => {
    const found = await checked(plain, await reachingOneKm(box(point(0.2, -2), point(4.2, 2))), [POWER, PART]);
    const segmentKm2 = Math.acos(0.2) - 0.2 * Math.sqrt(1 - 0.2 ** 2);
    expect(found[PART].coverageLostShare).toBeGreaterThan(segmentKm2 / 16);
    expect(found[PART].coverageLostShare).toBeLessThan((1.25 * segmentKm2) / 16);
    expect([at(0.9), at(1.3)].map(containedIn(layer(found.result, 'left-out')))).toEqual([true, false]);
    expect(tableOf(found.result, 'left-out').rows).toMatchObject([{ protects: 'ear' }]);
    // A fifth of the distance is 14 dB, and so a fifth of the range.
    expect(found[POWER].coverageLostShare).toBeCloseTo(0.8, 1);
  });

  test('that is a road loses the chord of that disc', async () => {
    const study = await reachingOneKm({ type: 'LineString', coordinates: [point(-3, 0.6), point(3, 0.6)] });
    const found = await checked(plain, study, [POWER, PART]);
    expect(found[PART].change.geometry.coordinates.map((line) => line.length)).toEqual([2, 2]);
    expect(Math.abs(6 * found[PART].coverageLostShare - 1.6)).toBeLessThan(0.1);
    const [{ record }] = await plain.explain(study, 'limits', [at(0, 2)]);
    expect(record.excessDb).toBeCloseTo(-20 * Math.log10(0.6), 0);
  });

  test('that is a list of sites loses those in that disc', async () => {
    const study = await reachingOneKm({
      type: 'MultiPoint',
      coordinates: [0.5, 0.9, 1.1, 3].map((km) => point(km, 0)),
    });
    const { change, coverageLostShare } = (await checked(plain, study, [POWER, PART]))[PART];
    expect(change.geometry.coordinates.map(([lon, lat]) => course(ear, { lat, lon }).distanceKm.toFixed(2))).toEqual([
      '1.10',
      '3.00',
    ]);
    expect(coverageLostShare).toBe(0.5);
  });

  test('that is flown under another flight can also lower its ceiling', async () => {
    const other = { id: 'other', ...LISTENER, points: [point(-3, 0, 3000), point(3, 0, 3000)] };
    const study = await overBy(
      3,
      plain,
      limiting({ areas: [{ id: 'it', ...SENDER, geometry: square, ceilingM: 2000 }], tracks: [other] }),
    );
    const found = await checked(plain, study, [POWER, LOWER, PART]);
    expect(Math.abs(found[LOWER].change.ceilingM - (3000 - 1000 * Math.SQRT2))).toBeLessThan(30);
    // A band 1 km to each side of the flight.
    expect(Math.abs(found[PART].coverageLostShare - 0.54)).toBeLessThan(0.05);
  });

  test('among hills clears a victim and a trigger at once', async () => {
    const trigger = { id: 'pfd', kind: 'trigger', source: 'it', administrations: ['NBR'], radiusKm: 4, insideKm: 0 };
    const parts = {
      stations: [{ ...ear, ...at(5, 2) }],
      areas: [{ ...truck, heightM: 10, geometry: square }],
      ...bordersAt(at(0, -3).lat),
    };
    const loud = await overBy(3, hills, limiting(parts));
    const pfdDbwM2 = -(await marginDb(hills, studyOf({ ...loud, analyses: [{ ...trigger, levelDbwM2: 0 }] })));
    const found = await checked(hills, limiting(loud, [{ ...trigger, levelDbwM2: pfdDbwM2 - 2 }]), [POWER, PART]);
    expect(found[PART].coverageLostShare).toBeLessThan(0.5);
  });
});

test('a station protects a flight, a balloon and a flying volume', async () => {
  const gdt = { id: 'it', type: 'm2114-s2-ground', ...at(0) };
  const listener = { ...LISTENER, frequencyGHz: 23.025 };
  const study = limiting({
    stations: [gdt, { id: 'balloon', ...listener, ...at(-6), altitudeM: 4000 }],
    tracks: [{ id: 'air', ...listener, points: [point(5, -3, 1000), point(5, 3, 1500)] }],
    areas: [{ id: 'range', ...listener, ceilingM: 1200, geometry: box(point(-0.5, 6), point(0.5, 7)) }],
  });
  const { choices } = (await plain.run(study, 'limits')).details;
  expect(await marginDb(plain, study)).toBeLessThan(-10);
  expect(choices.length).toBeGreaterThanOrEqual(2);
  for (const { change, edits, cost } of choices) {
    expect(await marginDb(plain, study, change)).toBeGreaterThanOrEqual(0);
    expect(edits).toEqual([{ id: 'it', change }]);
    expect(cost).toMatch(/^Costs [\d.]+ % of the coverage at 3000 m\.$/);
  }
});

test('an airborne station is offered no limit that its second terminal, as a relay, would escape', async () => {
  const study = limiting({
    stations: [
      { id: 'it', type: 'm2114-s2-air', ...at(0), altitudeM: 4000 },
      { id: 'balloon', ...LISTENER, frequencyGHz: 23.025, ...at(6), altitudeM: 3000 },
    ],
    tracks: [{ id: 'air', type: 'm2114-s2-air', powerDbm: -60, servedBy: ['it'], points: [point(-9, 0, 1000)] }],
  });
  const result = await plain.run(study, 'limits');
  expect(await marginDb(plain, study, { powerDbm: -100 })).toBeLessThan(-40);
  expect([result.passes, result.details.choices]).toEqual([false, []]);
  expect(noteOf(result, 'limits.choice-fails').values.excess.value).toBeGreaterThan(40);
});
