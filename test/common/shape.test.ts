import { describe, expect, test } from 'vitest';
import { cutPolygons } from '../../common/geometry/antimeridian.ts';
import { subdivide } from '../../common/geometry/fill.ts';
import { signedAreaKm2 } from '../../common/geometry/region.ts';
import { cutArea } from '../../common/geometry/rfc7946.ts';
import { insideTest, shapeOf } from '../../common/geometry/shape.ts';

const [POLAR_KM, ECCENTRICITY] = [6356.752314, 0.0818191908];

/** The closed form for the area of WGS 84 between two parallels. */
function beltKm2(southDeg, northDeg) {
  const [south, north] = [southDeg, northDeg].map((lat) => {
    const sin = Math.sin((lat * Math.PI) / 180);
    return sin / (1 - (ECCENTRICITY * sin) ** 2) + Math.atanh(ECCENTRICITY * sin) / ECCENTRICITY;
  });
  return Math.PI * POLAR_KM ** 2 * (north - south);
}

const closed = (ring) => [...ring, ring[0]];
const box = (west, south, east, north) =>
  closed([
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ]);
const parallel = (lat, ...lons) => lons.map((lon) => [lon, lat]);
const areaKm2 = (polygons) => polygons.flat().reduce((sum, ring) => sum + signedAreaKm2(subdivide(ring, 0.5)), 0);

describe.each([
  ['the whole Earth', [box(-180, -90, 180, 90)], beltKm2(-90, 90), [0, 179], undefined],
  ['half of it', [box(0, -90, 180, 90)], beltKm2(-90, 90) / 2, [0, 179], [0, -1]],
  ['a belt of four vertices', [box(-180, -55, 180, 60)], beltKm2(-55, 60), [59, 20], [61, 20]],
  [
    'a belt with a hole',
    [box(-180, 0, 180, 60), box(160, 10, -164, 20)],
    beltKm2(0, 60) - beltKm2(10, 20) / 10,
    [15, 159],
    [15, -170],
  ],
  ['a ring round the North Pole', [closed(parallel(80, 0, 90, 180, -90))], beltKm2(80, 90), [89, -10], [79, 0]],
  ['a ring round the South Pole', [closed(parallel(-70, 10, -110, 130))], beltKm2(-90, -70), [-71, 0], [-69, 0]],
  [
    'a ring round a pole, with both sides of the antimeridian',
    [closed(parallel(80, -180, -60, 60, 180))],
    beltKm2(80, 90),
    [81, 170],
    [79, 170],
  ],
  [
    'a cap as RFC 7946 has it',
    [closed([...parallel(-65, -180, -60, 60, 180), ...parallel(-90, 180, -180)])],
    beltKm2(-90, -65),
    [-80, 5],
    [-64, 5],
  ],
  [
    'the ground between two rings round a pole',
    [closed(parallel(60, 0, 120, -120)), closed(parallel(80, 100, -140, -20))],
    beltKm2(60, 80),
    [70, 50],
    [85, 50],
  ],
  [
    'a box across the antimeridian, with a vertex on each side of it',
    [closed([...parallel(0, 162, 180, -180, -162), ...parallel(10, -162, -180, 180, 162)])],
    beltKm2(0, 10) / 10,
    [5, -170],
    [5, 0],
  ],
])('%s', (_, rings, expectedKm2, inside, outside) => {
  const wound = [rings, rings.map((ring) => ring.toReversed())];

  test.each(wound.map((coordinates) => [{ type: 'Polygon', coordinates }]))('is read and written whole, %#', (area) => {
    const shape = shapeOf('it', area);
    const again = shapeOf('it', cutArea(area) ?? area);
    for (const polygons of [shape.polygons, cutPolygons(shape.polygons), again.polygons]) {
      expect(areaKm2(polygons) / expectedKm2).toBeCloseTo(1, 6);
      const holds = (place) => place && insideTest({ polygons })({ lat: place[0], lon: place[1] });
      expect([holds(inside), holds(outside) ?? false]).toEqual([true, false]);
    }
    expect(shape.notes).toEqual([]);
  });
});
