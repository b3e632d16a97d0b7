// The fast forms of the map's inner loops, each against a plain one.
import { describe, expect, test } from 'vitest';
import { endsOf } from '../../analysis/coupling/contribution.ts';
import { otherAt, pairWithUnknown, sidesOf } from '../../analysis/coupling/pairing.ts';
import { Paths } from '../../analysis/coupling/paths.ts';
import { mastAt } from '../../analysis/scene/position.ts';
import { coarsen, createGrid, DECIBELS, endOfRun } from '../../analysis/sweep/grid.ts';
import { allSectors, openCanvas, paintSectors } from '../../analysis/sweep/ground/canvas.ts';
import { CouplingSweep } from '../../analysis/sweep/ground/coupling-sweep.ts';
import { Discs } from '../../analysis/sweep/ground/discs.ts';
import { course } from '../../common/geo.ts';
import { boundaryDistance } from '../../common/geometry/boundary-distance.ts';
import { frameAround, project } from '../../common/geometry/frame.ts';
import { convexHullOf, hullOf, ringArea } from '../../common/geometry/hull.ts';
import { Receivers } from '../../radio/p452/receivers.ts';
import { engineOn, seeded, studyOf } from '../support/analysis.ts';

const JACKSBORO = { lat: 36.6025, lon: -84.2483 };

function noisyGrid(radiusKm) {
  const random = seeded(7);
  const grid = createGrid(frameAround([JACKSBORO], radiusKm, 1), DECIBELS);
  for (let i = 0; i < grid.codes.length; i++) grid.codes[i] = 65_536 * random();
  return grid;
}

test.each([
  [2, 'grow', 10],
  [3, 'shrink', 21],
  [130, 'grow', 300],
  [130, 'shrink', 300],
])('a grid coarsened %i times to %s has the extreme code of each block', (factor, side, radiusKm) => {
  const grid = noisyGrid(radiusKm);
  const coarse = coarsen(grid, factor, side);
  const expected = new Map();
  grid.codes.forEach((code, i) => {
    const [x, y] = [i % grid.frame.columns, Math.floor(i / grid.frame.columns)].map((n) => Math.floor(n / factor) + 2);
    const node = y * coarse.frame.columns + x;
    expected.set(node, Math[side === 'grow' ? 'max' : 'min'](code, expected.get(node) ?? code));
  });
  expect([...coarse.codes]).toEqual([...coarse.codes.keys()].map((node) => expected.get(node) ?? 0));
});

test('a run ends at the first code on the other side of the threshold, whatever its length', () => {
  for (const [inside, outside] of [
    [100, 101],
    [101, 100],
  ]) {
    for (let length = 1; length <= 14; length++) {
      const codes = Uint16Array.from({ length: 20 }, (_, i) => (i === 2 + length ? outside : inside));
      expect([20, 9].map((end) => endOfRun(codes, 2, end, 100))).toEqual([2 + length, Math.min(2 + length, 9)]);
    }
  }
});

test('the convex hull has the area of the one that triangulation finds', () => {
  const random = seeded(3);
  const points = Array.from({ length: 500 }, () => [Math.round(40 * random()), Math.round(900 * random())]);
  expect(ringArea(convexHullOf(points))).toBeCloseTo(ringArea(hullOf(points)), 6);
});

test('the distance to a boundary is within 0.3 km and 0.3 % of that to its nearest point', () => {
  const ring = Array.from({ length: 2001 }, (_, i) => {
    const [angle, radiusDeg] = [(Math.PI * i) / 1000, 0.4 + 0.1 * Math.sin((Math.PI * i) / 100)];
    return [20 + radiusDeg * Math.cos(angle), 50 + radiusDeg * Math.sin(angle)];
  });
  const distanceKm = boundaryDistance({ polygons: [[ring]] });
  const random = seeded(5);
  for (let i = 0; i < 40; i++) {
    const place = { lat: 49 + 2 * random(), lon: 19 + 2 * random() };
    const nearestKm = Math.min(...ring.map(([lon, lat]) => course(place, { lat, lon }).distanceKm));
    expect(Math.abs(distanceKm(place) - nearestKm)).toBeLessThan(0.3 + 0.003 * nearestKm);
  }
});

describe('in the Jacksboro hills', () => {
  async function sceneOf(station, request) {
    const study = studyOf({
      stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...JACKSBORO, ...station }],
      analyses: [{ id: 'zone', kind: 'zone', source: 'gdt', ...request }],
    });
    const context = engineOn().context(study);
    const ground = await context.ground({ points: [JACKSBORO], radiusKm: 31 });
    const pairing = pairWithUnknown(study, sidesOf(context.scene.radiosOf(context.scene.platforms[0])), request, []);
    return { context, ground, pairing, site: mastAt(ground, JACKSBORO, pairing.own.heightM) };
  }

  test.each([
    ['both ways', {}, { direction: 'both' }],
    ['with a sector', { sector: { fromDeg: 20, toDeg: 100 } }, {}],
    ['with a limit on power', { limits: [{ fromDeg: 30, toDeg: 90, maxPowerDbm: 10 }] }, { direction: 'both' }],
    ['with clutter', { clutterPercent: 20 }, {}],
    ['against a pointed link', {}, { against: { type: 'fixed-link', pointing: { azimuthDeg: 221, elevationDeg: 1 } } }],
  ])('a radial swept whole has the couplings of the plain budgets, %s', async (_, station, request) => {
    const { ground, pairing, site } = await sceneOf(station, request);
    const paths = new Paths(ground, pairing.climate);
    const sweep = new CouplingSweep({ pairing, radiusKm: 10, horizons: true }, ground);
    const receivers = new Receivers();
    for (const azimuthDeg of [40.3, 200.3]) {
      const radial = sweep.startFrom(site, azimuthDeg);
      receivers.clear(radial.count);
      for (let k = 3; k < radial.count; k += 3) receivers.add(k, radial.heightM[k]);

      sweep.moveThrough(receivers);
      for (const [n, k] of receivers.point.subarray(0, receivers.count).entries()) {
        const other = otherAt(pairing, ground, { lat: radial.lat[k], lon: radial.lon[k] });
        for (const [i, each] of pairing.cases.entries()) {
          const { txGainDbi, rxGainDbi, lossDb, clutterLossDb } = paths.plain(
            endsOf(paths, each, site, other),
            each.timePercent,
          );
          expect(Math.abs(sweep.couplingsDb[i][n] - (txGainDbi + rxGainDbi - lossDb - clutterLossDb))).toBeLessThan(
            0.02,
          );
        }
      }
    }
  });

  test('discs stamped without atomics paint what single discs paint', async () => {
    const { context, ground, pairing, site } = await sceneOf({}, { criterionDb: -10, timePercent: 20 });
    const painted = async (oneSite) => {
      const canvas = await openCanvas({ pairing, radiusKm: 10, horizons: true, cellKm: 0.09 }, [site], ground, context);
      canvas.plan.oneSite = oneSite;
      await paintSectors(canvas, allSectors(canvas, [site]), '', ground, context);
      return canvas.plan.coupling[0].codes;
    };
    const [stamped, single] = [await painted(true), await painted(false)];
    const lastPointKm = 10 - ground.stepM(site) / 1000;
    expect(single.filter((code) => code > 0).length).toBeGreaterThan(Math.PI * (lastPointKm / 0.09) ** 2);
    // Single precision may round a level to the next code, or a node on the very edge of a disc to its other side.
    expect(stamped.filter((code, i) => Math.abs(code - single[i]) > 1).length).toBeLessThanOrEqual(2);
  });

  test('the last of 300,000 summits beside one radial still counts', async () => {
    const { context, ground, pairing, site } = await sceneOf({}, { criterionDb: -10, timePercent: 20 });
    const codesWith = async (lowOnes) => {
      const canvas = await openCanvas({ pairing, radiusKm: 10, horizons: true, cellKm: 1 }, [site], ground, context);
      const [x, y] = canvas.plan.coupling[0].frame.origin;
      canvas.plan.summits = new Float32Array(3 * lowOnes + 3).map((_, i) => [x + 0.1, y + 4, -400][i % 3]);
      canvas.plan.summits.set([x + 0.1, y + 9, 1500]);
      await paintSectors(canvas, allSectors(canvas, [site]), '', ground, context);
      return canvas.plan.coupling[0].codes;
    };
    expect(await codesWith(300_000)).toEqual(await codesWith(0));
  });

  test('each block of a radial is judged at its highest point, and the summits fall in between', async () => {
    const { ground, site } = await sceneOf({}, {});
    const radial = ground.radial(site, 70, 10, 90);
    const frame = frameAround([site], 10, 0.45);
    const [x, y] = project(frame, site);
    const discs = new Discs();
    const blocks = { from: 3, end: 101, block: 5, discKm: 0.4, highest: true };
    discs.place(
      frame,
      radial,
      blocks,
      Float32Array.of(x, y, 5000, 3, x, y, 5000, 50, x, y, 5000, 105, x, y, 5000, 900),
    );
    const expectedM = [];
    for (let k = 3; k < 101; k += 5) expectedM.push(Math.max(...radial.heightM.subarray(k, Math.min(k + 5, 101))));
    const [points, groundM] = [discs.point, discs.groundM].map((values) => [...values.subarray(0, discs.count)]);
    expect(groundM.filter((heightM) => heightM < 5000)).toEqual(expectedM);
    expect(points.filter((_, i) => groundM[i] === 5000)).toEqual([3, 50, 105]);
    expect(points).toEqual(points.toSorted((a, b) => a - b));
  });
});
