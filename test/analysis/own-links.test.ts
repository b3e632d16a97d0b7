// What a GDT does to the aircraft that it serves itself, in the assessment, the limits and the free area.
import { beforeAll, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { polygonOf } from '../support/accuracy.ts';
import { HILLS } from '../support/aggregate.ts';
import { engineOn } from '../support/analysis.ts';
import { boxAt, recordAt, victimsOf, withAnalysis } from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

const at = (azimuthDeg, distanceKm) => destination(HILLS, azimuthDeg, distanceKm);
const point = (azimuthDeg, distanceKm, altitudeM) => {
  const { lat, lon } = at(azimuthDeg, distanceKm);
  return [lon, lat, altitudeM];
};
const within = (value) => expect.toSatisfy((got) => Math.abs(got - value) <= 0.1, `${value} ± 0.1`);

let engine: ReturnType<typeof engineOn>;
beforeAll(() => {
  engine = engineOn([writeTiles([{ south: 49, west: 19 }], () => 200, { side: 121 })]);
});

const gdt = { id: 'gdt', type: 'm2114-s2-ground', ...HILLS };
const air = { type: 'm2114-s2-air', bandwidthMHz: 20, powerDbm: -20 };
const hub = { id: 'hub', ...air, servedBy: ['gdt'], points: [point(0, 10, 4000)], relay: { powerDbm: -20 } };
const far = { id: 'far', ...air, servedBy: ['hub'], rxFrequencyGHz: 23.3, txFrequencyGHz: 26.4 };
const relayed = (points) => ({ stations: [gdt], tracks: [hub, { ...far, points }] });
const limitsOf = (scene) => engine.run(withAnalysis(scene, { kind: 'limits', source: 'gdt', radiusKm: 5 }), 'it');
const changed = (scene, change) => ({
  ...scene,
  stations: scene.stations.with(0, { ...scene.stations[0], ...change }),
});

test('towards its own GDT, a relay’s second antenna is on the aircraft that it serves', async () => {
  const fromGdt = async (scene) =>
    (await victimsOf(engine, scene, { victims: ['hub'], interferers: ['gdt'] })).hub.inrDb;
  const [inLine, aside] = [point(0, 5, 2105), point(60, 20, 4000)].map((place) => relayed([place]));
  // The M.1851 pattern's floor lies 30 dB under its peak.
  expect((await fromGdt(inLine)) - (await fromGdt(aside))).toEqual(within(30));
});

test.each([
  ['its relay’s second receiver', relayed([point(20, 5, 2000), point(340, 5, 2000)])],
  [
    'two flights on its one channel',
    {
      stations: [gdt],
      tracks: [40, 130].map((deg) => ({
        ...{ id: `on ${deg}`, ...air, servedBy: ['gdt'] },
        points: [point(deg, 10, 3000), point(deg + 30, 15, 3000)],
      })),
    },
  ],
])('limits protect %s, and once applied leave nothing to limit', async (_, scene) => {
  const leastDb = async (change) => {
    const victims = await victimsOf(engine, changed(scene, change), { victims: scene.tracks.map(({ id }) => id) });
    return Math.min(...Object.values(victims).map(({ marginDb }) => marginDb ?? Infinity));
  };
  expect(await leastDb({})).toBeLessThan(-5);
  const { details, warnings } = await limitsOf(scene);
  expect(warnings.join()).toMatch(/from the station's own other links/);
  expect(details.choices.length).toBeGreaterThan(0);
  for (const { change } of details.choices) {
    expect(await leastDb(change)).toSatisfy((db) => db >= 0 && db < 1);
    expect((await limitsOf(changed(scene, change))).details.choices).toEqual([]);
  }
});

test('limits offer no channel on which the station’s own aircraft would fail', async () => {
  const hop = { type: 'fixed-link', bandwidthMHz: 28 };
  const scene = {
    stations: [
      { ...gdt, txFrequencyGHz: 23.1, powerDbm: 10 },
      { id: 'ear', ...hop, role: 'receive', frequencyGHz: 23.1, ...at(200, 8), pointing: { azimuthDeg: 110 } },
    ],
    tracks: [{ id: 'flight', ...air, servedBy: ['gdt'], points: [point(0, 10, 3000)] }],
  };
  const moveOf = async () =>
    (await limitsOf(scene)).details.choices.find(({ change }) => change.txFrequencyGHz !== undefined).change;
  const first = await moveOf();
  const beside = { ...at(90, 0.2), role: 'transmit', powerDbm: -15, pointing: { azimuthDeg: 0, elevationDeg: 15 } };
  scene.stations.push({ id: 'beacon', ...hop, bandwidthMHz: 7, frequencyGHz: first.txFrequencyGHz, ...beside });
  const verdictsOn = async (change) => {
    const { ear, flight } = await victimsOf(engine, changed(scene, change));
    return [ear.verdict, flight.verdict];
  };
  expect(await verdictsOn(first)).toEqual(['passes', 'fails']);
  expect(await verdictsOn(await moveOf())).toEqual(['passes', 'passes']);
});

test('limits repeat no condition where a stricter one is in force', async () => {
  const ear = { id: 'ear', type: 'fixed-link', role: 'receive', frequencyGHz: 23.025, ...at(90, 9) };
  const limits = [{ fromDeg: 350, toDeg: 90, maxPowerDbm: -100 }];
  const { tables } = await limitsOf({ stations: [{ ...gdt, limits }, ear] });
  const sectors = tables.find(({ id }) => id === 'sectors').rows.map(({ fromDeg }) => fromDeg);
  expect(sectors).toEqual(Array.from({ length: 52 }, (_, i) => 90 + 5 * i));
});

test('a free area protects the second receiver of the relay that its GDT serves', async () => {
  const { lat, lon, ...terminal } = gdt;
  const { tracks } = relayed([point(0, 5, 2105)]);
  const scene = { areas: [{ ...terminal, geometry: polygonOf(boxAt(HILLS, 0.00001)) }], tracks };
  const record = await recordAt(engine, scene, { kind: 'free-area', source: 'gdt', protect: 'stations' }, HILLS);
  const sums = await victimsOf(engine, { stations: [gdt], tracks }, { victims: ['hub'], interferers: ['gdt'] });
  expect([record.free, record.victim.name, record.inrDb]).toEqual([false, 'hub', within(sums.hub.inrDb)]);
});

test('a trigger’s budget names the terminal of a relay that sets the level', async () => {
  const scene = relayed([point(60, 20, 4000)]);
  scene.tracks[0] = { ...hub, relay: { powerDbm: 30 } };
  const [{ sections }] = await engine.explain(withAnalysis(scene, { kind: 'trigger', source: 'hub' }), 'it', [
    at(90, 9),
  ]);
  expect(sections[0].facts[0].note).toBe('M.2114 System 2 ground terminal, on 23.3 GHz');
});
