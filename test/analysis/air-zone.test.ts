import { beforeAll, describe, expect, test } from 'vitest';
import { airPath } from '../../analysis/coupling/air-path.ts';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { course, densify, destination } from '../../common/geo.ts';
import { p528 } from '../../radio/p528/plain.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { zoneFigures } from '../support/accuracy.ts';
import { containedIn, engineOn, layer, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const CENTRE = { lat: 50.5, lon: 20.5 };
const GDT = { id: 'gdt', type: 'm2114-s1-ground', ...CENTRE };
const PLAIN = { type: 'isotropic', frequencyGHz: 26, bandwidthMHz: 10, noiseFigureDb: 4, heightM: 10 };
/** kTB in 10 MHz at 290 K, and the noise figure. */
const NOISE_DBM = -103.98 + 4;
const SMALL = { radiusKm: 50, resolutionM: 1000, criterionDb: -10, timePercent: 20 };
// biome-ignore format: a ring
const SQUARE = { type: 'Polygon', coordinates: [[[20.4, 50.45], [20.6, 50.45], [20.6, 50.55], [20.4, 50.55], [20.4, 50.45]]] };
const leg = (altitudeM) => [20.35, 20.65].map((lon) => [lon, 50.52, altitudeM]);
const track = (points, more) => ({ tracks: [{ id: 'source', type: 'm2114-s1-air', points, ...more }] });
const area = (more) => ({ areas: [{ id: 'source', geometry: SQUARE, ...more }] });
const zoneOf = (parts, request) =>
  studyOf({
    stations: [GDT],
    ...parts,
    analyses: [{ id: 'zone', kind: 'zone', source: 'source', ...SMALL, ...request }],
  });

let folder: string;
let engine: ReturnType<typeof engineOn>;
beforeAll(() => {
  const hills = (lat, lon) => 400 + 250 * Math.sin(23 * lat) * Math.sin(17 * lon) + 60 * Math.sin(97 * lat + 61 * lon);
  folder = writeTiles({ points: [CENTRE], radiusKm: 100 }, hills, { side: 241 });
  engine = engineOn([folder]);
}, 120_000);

const explained = async (study, place) => (await engine.explain(study, 'zone', [place]))[0];
const outlineKm2 = async (study) => layer(await engine.run(study, 'zone'), 'outline')[0].properties.areaKm2;

describe('air zones', { timeout: 300_000 }, () => {
  const aloft = { type: 'm2114-s1-air', altitudeM: 900 };
  test.each([
    [
      'a low flight',
      track(leg(100), { above: 'ground', powerDbm: 0 }),
      { criterionDb: undefined, timePercent: undefined },
    ],
    ['a served flight, both ways', track(leg(1500), { servedBy: ['gdt'], powerDbm: 10 }), { direction: 'both' }],
    ['a volume', area({ type: 'm2114-s1-air', ceilingM: 900, powerDbm: -10 }), {}],
    [
      'a flight against an aircraft',
      track(leg(1500), { servedBy: ['gdt'], powerDbm: 20 }),
      { against: { ...aloft, type: 'm2114-s1-ground' } },
    ],
    ['a station against an aircraft', { stations: [{ ...GDT, id: 'source', powerDbm: 10 }] }, { against: aloft }],
    ['an area of sites against an aircraft', area({ type: 'm2114-s1-ground', powerDbm: 0 }), { against: aloft }],
  ])('the zone of %s holds every place that explain puts over the criterion', async (_, parts, request) => {
    const disc = { centre: CENTRE, radiusKm: 49, count: 70, summitCount: 20 };
    const found = await zoneFigures(engine, zoneOf(parts, request), 'zone', disc);
    expect(found.over).toBeGreaterThan(5);
    expect(found.outsideOutline).toBe(0);
    expect(found.randomInZone).toBe(1);
  });

  test('an aircraft that sends alike all round has the round zone that P.528 gives', async () => {
    const input = { frequencyGHz: 26, timePercent: 20, lowHeightM: 5000, highHeightM: 6000, polarization: 'vertical' };
    const powerDbm = NOISE_DBM - 10 + p528({ ...input, distanceKm: 30 }).lossDb;
    const study = zoneOf(track([[20.5, 50.5, 6000]], { ...PLAIN, powerDbm }), {
      against: { ...PLAIN, altitudeM: 5000 },
      resolutionM: 400,
    });
    const result = await engine.run(study, 'zone');
    expect(result.details.areaKm2 / (Math.PI * 30 ** 2)).toBeGreaterThan(1);
    expect(result.details.areaKm2 / (Math.PI * 30 ** 2)).toBeLessThan(1.15);
    expect(result.details.cutOff).toBe(false);
    expect((await explained(study, destination(CENTRE, 70, 30))).record.inrDb).toBeCloseTo(-10, 1);
  });

  test('explain finds the position that a search of the whole track with the plain forms finds', async () => {
    const study = zoneOf(track(leg(800), { ...PLAIN, powerDbm: 40 }), { against: PLAIN });
    const terrain = await engine.context(study).ground({ points: [CENTRE], radiusKm: 60 });
    const conditions = { frequencyGHz: 26, timePercent: 20, polarization: 'circular', climate: DEFAULTS.climate };
    const positions = densify(
      leg(800).map(([lon, lat]) => ({ lat, lon })),
      0.5,
    );
    for (const azimuthDeg of [10, 130, 250]) {
      const place = destination(CENTRE, azimuthDeg, 40);
      const station = { ...place, antennaM: terrain.heightM(place.lat, place.lon) + 10, airborne: false };
      const lossesDb = positions.map(
        (at) => airPath(terrain, station, { ...at, antennaM: 800, airborne: true }, conditions).lossDb,
      );
      expect(Math.abs((await explained(study, place)).record.lossDb - Math.min(...lossesDb))).toBeLessThan(0.5);
    }
  });

  test('the beam follows the terminal that serves it, and with none named points anywhere', async () => {
    const loiter = destination(CENTRE, 270, 30);
    const gainAt = async (place, more) =>
      (await explained(zoneOf(track([[loiter.lon, loiter.lat, 1000]], more)), place)).record.txGainDbi;
    const [ahead, behind] = [destination(loiter, course(loiter, CENTRE).azimuthDeg, 32), destination(loiter, 270, 30)];
    expect(await gainAt(ahead, { servedBy: ['gdt'] })).toBeGreaterThan(32);
    expect(await gainAt(behind, { servedBy: ['gdt'] })).toBeLessThan(5);
    expect(await gainAt(behind, {})).toBe(33);
  });

  test('more points along the legs, or a racetrack flown three times, leave the outline as it was', async () => {
    // biome-ignore format: a ring
    const lap = [[20.4, 50.5], [20.6, 50.5], [20.6, 50.55], [20.4, 50.55], [20.4, 50.5]].map(([lon, lat]) => ({ lat, lon }));
    const flown = (places) =>
      zoneOf(
        track(
          places.map(({ lat, lon }) => [lon, lat, 1200]),
          { powerDbm: -30 },
        ),
        { radiusKm: undefined },
      );
    const onceKm2 = await outlineKm2(flown(lap));
    expect(Math.abs((await outlineKm2(flown(densify(lap, 0.7)))) / onceKm2 - 1)).toBeLessThan(0.02);
    expect(Math.abs((await outlineKm2(flown([...lap, ...lap, ...lap]))) / onceKm2 - 1)).toBeLessThan(0.02);
  });

  test('the zone does not depend on the order or the sharing of its tasks', async () => {
    const scattered = {
      async run(batch, signal, onItemDone) {
        const outputs = [];
        for (let i = batch.items.length - 1; i >= 0; i--) {
          [outputs[i]] = await inlineRunner.run({ ...batch, items: [batch.items[i]] }, signal, onItemDone);
        }
        return outputs;
      },
    };
    const study = zoneOf(track(leg(800), { powerDbm: 0 }), { resolutionM: 2000 });
    expect((await engineOn([folder], scattered).run(study, 'zone')).features).toEqual(
      (await engine.run(study, 'zone')).features,
    );
  });

  test('a zone that its radius cuts off says so, as does one that needs P.528 below 1 %', async () => {
    const { warnings } = await engine.run(zoneOf(track(leg(4000)), { radiusKm: 5, timePercent: 0.01 }), 'zone');
    expect(warnings.join()).toMatch(/cut off by the radius of 5 km/);
    expect(warnings.join()).toMatch(/may be understated/);
  });

  test.each([
    [
      'across the antimeridian',
      [179.8, -179.8].map((lon) => [lon, -17, 4000]),
      { lat: -17, lon: 179.99 },
      { lat: -17, lon: 0 },
    ],
    ['beside the pole', [[10, 89.9, 4000]], { lat: 89.95, lon: -170 }, { lat: 88, lon: 10 }],
  ])('a flight %s has its zone there and nowhere else', async (_, points, near, far) => {
    const inZone = containedIn(layer(await engine.run(zoneOf(track(points), { resolutionM: 2500 }), 'zone'), 'zone'));
    expect([inZone(near), inZone(far)]).toEqual([true, false]);
  });

  test.each([
    [area({ type: 'm2114-s1-air' }), /areas\[0\]\.ceilingM/],
    [area({ type: 'm2114-s1-air', ceilingM: 20 }), /below all of its ground/],
    [track(leg(3000), { ...PLAIN, frequencyGHz: 38 }), /0.1 to 30 GHz/],
  ])('a source that cannot be mapped is refused with the reason (%#)', async (parts, message) => {
    await expect(engine.run(zoneOf(parts), 'zone')).rejects.toThrow(message);
  });
});
