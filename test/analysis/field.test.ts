import { area, booleanClockwise } from '@turf/turf';
import { describe, expect, test } from 'vitest';
import { enclose } from '../../analysis/field/outline.ts';
import { rasterOf } from '../../analysis/field/raster.ts';
import { contourRegions, regionAbove, regionFeatures } from '../../analysis/field/region.ts';
import { createGrid, DECIBELS, encode } from '../../analysis/sweep/grid.ts';
import { paintDisc } from '../../analysis/sweep/paint.ts';
import { course, destination } from '../../common/geo.ts';
import { cutLine } from '../../common/geometry/antimeridian.ts';
import { frameAround, project, unproject } from '../../common/geometry/frame.ts';
import { containedIn, seeded } from '../support/analysis.ts';
import { validityByGdal } from '../support/gdal.ts';
import { describeWith } from '../support/needs.ts';

const CENTRES = {
  'mid-latitudes': { lat: 50, lon: 20 },
  'the equator at 0.1 W': { lat: 0, lon: -0.1 },
  'the antimeridian': { lat: -17, lon: 179.9 },
  'the north pole': { lat: 89.8, lon: 30 },
  'the south pole': { lat: -89.9, lon: -170 },
};

/** A grid of `levelAt(east, north)`, in km, within a radius. */
function gridOf(centre, radiusKm, cellKm, levelAt) {
  const grid = createGrid(frameAround([centre], radiusKm, cellKm), DECIBELS);
  const { columns, origin } = grid.frame;
  grid.codes.forEach((_, i) => {
    const [east, north] = [((i % columns) - origin[0]) * cellKm, (Math.floor(i / columns) - origin[1]) * cellKm];
    if (Math.hypot(east, north) <= radiusKm) grid.codes[i] = encode(grid, levelAt(east, north));
  });
  return grid;
}

function speckled(centre, seed) {
  const random = seeded(seed);
  return gridOf(centre, 50, 1.3, (east, north) => 30 * random() - 8 - 0.42 * Math.hypot(east, north));
}

const featuresOf = (region) => regionFeatures(region, { layer: 'test' });
const ringsOf = (region) => region.polygons.flat();

describe.each(Object.entries(CENTRES))('at %s', (_, centre) => {
  test('a traced disc has the area of a disc, right-hand rings and longitudes within ±180', () => {
    const disc = gridOf(centre, 50, 0.5, (east, north) => 40 - Math.hypot(east, north));
    const region = regionAbove(disc, 0, { side: 'grow', smooth: true });
    expect(region.areaKm2 / (Math.PI * 40 ** 2)).toBeCloseTo(1, 2);
    for (const ring of ringsOf(region)) {
      expect(booleanClockwise(ring)).toBe(false);
      expect(Math.max(...ring.map(([lon]) => Math.abs(lon)))).toBeLessThanOrEqual(180);
    }
    const inside = containedIn(featuresOf(region));
    for (const azimuthDeg of [3, 93, 183, 273]) {
      expect([39, 41].map((km) => inside(destination(centre, azimuthDeg, km)))).toEqual([true, false]);
    }
  });

  test.each(['grow', 'shrink'])('a speckled region, traced to %s, holds exactly the nodes above the level', (side) => {
    const grid = speckled(centre, 1);
    const inside = containedIn(featuresOf(regionAbove(grid, 0, { side })));
    const wrong = [...grid.codes.keys()].filter((i) => {
      const { lat, lon } = unproject(grid.frame, (i % grid.frame.columns) + 0.01, Math.floor(i / grid.frame.columns));
      return inside({ lat, lon: ((lon + 540) % 360) - 180 }) !== grid.codes[i] > encode(grid, 0);
    });
    expect(wrong).toEqual([]);
  });

  test.each([3, 4, 7, 30, 360])('an outline of at most %i vertices has no hole and contains the region', (most) => {
    const grid = speckled(centre, most);
    const outline = enclose(grid, 0, most);
    expect(outline.vertices.length).toBeLessThanOrEqual(most);
    expect(outline.polygons.map((rings) => rings.length)).not.toContain(2);
    const inside = containedIn(featuresOf(outline));
    const vertices = ringsOf(regionAbove(grid, 0, { side: 'grow' })).flat();
    const offTheCut = vertices.filter(([lon, lat]) => Math.abs(lon) < 180 && Math.abs(lat) < 90);
    expect(offTheCut.filter(([lon, lat]) => !inside({ lat, lon }))).toEqual([]);
  });
});

describeWith(['gdal'], 'GDAL', () => {
  test('finds speckled regions, contours and outlines valid everywhere on the globe', () => {
    const features = Object.values(CENTRES).flatMap((centre, seed) => {
      const grid = speckled(centre, seed);
      return [
        regionAbove(grid, 0, { side: 'grow' }),
        regionAbove(grid, 0, { side: 'shrink', smooth: true }),
        ...contourRegions(grid, [-10, 5]),
        ...[5, 40, 360].map((most) => enclose(grid, 0, most)),
      ].flatMap(featuresOf);
    });
    expect(validityByGdal(features)).toEqual(features.map(() => 'Valid Geometry'));
  });
});

test('the outline of three quarters of a disc is concave, and close to it', () => {
  const grid = gridOf(CENTRES['mid-latitudes'], 50, 0.1, (east, north) => (east > 0 && north > 0 ? -1 : 1));
  const areaKm2 = area(featuresOf(enclose(grid, 0, 360))[0]) / 1e6;
  expect(areaKm2 / (0.75 * Math.PI * 50 ** 2)).toBeGreaterThan(0.995);
  expect(areaKm2 / (0.75 * Math.PI * 50 ** 2)).toBeLessThan(1.04);
});

test('the region of a painted point contains that point, wherever it lies in its cell', () => {
  const random = seeded(5);
  for (let i = 0; i < 200; i++) {
    const grid = createGrid(frameAround([CENTRES['mid-latitudes']], 2, 1), DECIBELS);
    const [x, y] = grid.frame.origin.map((at) => at + random());
    paintDisc(grid, x, y, 0, 1);
    expect(containedIn(featuresOf(regionAbove(grid, 0, { side: 'grow' })))(unproject(grid.frame, x, y))).toBe(true);
  }
});

test('a raster and its contour, 200 km across at 55 N, put a spot in the same place', () => {
  const centre = { lat: 55, lon: 18 };
  const spot = destination(centre, 50, 90);
  const grid = createGrid(frameAround([centre], 100, 0.2), DECIBELS);
  paintDisc(grid, ...project(grid.frame, spot), 1, 10);
  const { bounds, width, height, values } = rasterOf(grid, { id: 'spot', title: 'Spot', unit: 'dB' });
  const pixels = [...values().entries()].filter(([, value]) => value > 0).map(([i]) => i);
  const mean = (numbers) => numbers.reduce((sum, value) => sum + value) / numbers.length;
  const inRaster = {
    lat:
      bounds.north - ((mean(pixels.map((i) => Math.floor(i / width))) + 0.5) / height) * (bounds.north - bounds.south),
    lon: bounds.west + ((mean(pixels.map((i) => i % width)) + 0.5) / width) * (bounds.east - bounds.west),
  };
  expect(course(spot, inRaster).distanceKm).toBeLessThan(0.1);
  const ring = ringsOf(contourRegions(grid, [0])[0])[0];
  for (const [lon, lat] of ring) expect(Math.abs(course(spot, { lat, lon }).distanceKm - 1)).toBeLessThan(0.45);
});

test('a line across the antimeridian is cut there, and takes the short way', () => {
  const line = [
    [179.5, 10, 100],
    [-179.5, 12, 300],
  ];
  expect(cutLine(line)).toEqual([
    [line[0], [180, 11, 200]],
    [[-180, 11, 200], line[1]],
  ]);
});
