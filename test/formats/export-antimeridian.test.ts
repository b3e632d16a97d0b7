import { expect, test } from 'vitest';
import { exportStudy } from '../../formats/export/index.ts';
import { importFile } from '../../formats/import/index.ts';
import { studyOf } from '../support/analysis.ts';
import { validityByGdal } from '../support/gdal.ts';
import { describeWith } from '../support/needs.ts';

const box = (west, east, south, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const AIR = 'm2114-s1-air';
const ROUND = Array.from({ length: 41 }, (_, i) => {
  const east = 0.5 + Math.cos(((i % 40) * Math.PI) / 20);
  return [east > 0 ? east - 180 : east + 180, Math.sin(((i % 40) * Math.PI) / 20)];
});
const study = studyOf({
  areas: [
    {
      id: 'reef',
      geometry: { type: 'Polygon', coordinates: [box(179, -178, -18, -16).reverse(), box(179.5, -179, -17.5, -17)] },
    },
    { id: 'round', name: 'Żółw '.repeat(99).trim(), geometry: { type: 'Polygon', coordinates: [ROUND] } },
    { id: 'halves', geometry: { type: 'MultiPolygon', coordinates: [[box(179, 180, 1, 2)], [box(-180, -179, 1, 2)]] } },
    {
      id: 'ferry',
      geometry: {
        type: 'LineString',
        coordinates: [
          [179, 10],
          [-177, 14],
        ],
      },
    },
  ],
  tracks: [
    {
      id: 'there-and-back',
      type: AIR,
      points: [
        [170, 60, 1000],
        [-170, 60, 3000],
        [179, 61, 3000],
      ],
      times: ['2026-05-01T10:00:00Z', '2026-05-01T14:00:00+02:00', '2026-05-01T13:00:00Z'],
    },
    {
      id: 'touching',
      type: AIR,
      above: 'ground',
      points: [
        [179, 0, 50],
        [180, 0, 60],
        [-180, 1, 70],
        [-179, 1, 80],
      ],
    },
  ],
});

const collectionOf = async (one) => JSON.parse(Buffer.from((await exportStudy('geojson', one))[0].bytes).toString());
const { features, rlos } = await collectionOf(study);
const featureOf = (id) => features.find(({ properties }) => properties.id === id);
const twiceArea = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0);

test.each(['geojson', 'kml', 'kmz', 'shp', 'csv'])('what is cut in %s imports again as it was', async (format) => {
  const read = await Promise.all(
    (await exportStudy(format, study)).map((file) => importFile(file.bytes, file.fileName)),
  );
  for (const list of ['areas', 'tracks']) {
    const back = read.flatMap((imported) => imported[list]);
    expect(back).toEqual(expect.arrayContaining(study[list]));
    expect(back).toHaveLength(study[list].length);
  }
});

test('an area is cut into right-handed pieces that have all its ground', () => {
  const pieces = featureOf('reef').geometry.coordinates.map(([outer]) => twiceArea(outer) / 2);
  // Square degrees on each side, less their parts of the hole.
  expect(pieces.sort()).toEqual([2 - 0.25, 4 - 0.5]);
  expect(featureOf('ferry').geometry.coordinates).toEqual([
    [
      [179, 10],
      [180, 11],
    ],
    [
      [-180, 11],
      [-177, 14],
    ],
  ]);
});

test('a track is cut on its geodesic, with the altitude and the time there', () => {
  const { geometry, properties } = featureOf('there-and-back');
  // The vertex of the great circle, from which that of the geodesic differs by 0.0003°.
  const lat = expect.closeTo((Math.atan(Math.tan(Math.PI / 3) / Math.cos(Math.PI / 18)) * 180) / Math.PI, 2);
  expect(geometry.coordinates.map(({ length }) => length)).toEqual([2, 3, 2]);
  expect(geometry.coordinates.flat().slice(1, 3)).toEqual([
    [180, lat, 2000],
    [-180, lat, 2000],
  ]);
  expect(properties.times).toHaveLength(7);
  expect(properties.times[1]).toBe('2026-05-01T11:00:00Z');
});

test.each(['kml', 'csv'])('no edge of an area in %s runs round the world', async (format) => {
  const text = Buffer.from((await exportStudy(format, studyOf({ areas: [study.areas[3]] })))[0].bytes).toString();
  expect(text).toMatch(/179,10\W+180,11\D.*-180,11\W+177,14/);
});

test('an export says what the third coordinate is above', async () => {
  expect(['there-and-back', 'touching'].map((id) => featureOf(id).properties.zAbove)).toEqual(['sea', 'ground']);
  expect(rlos.altitudes).toMatch(/not above the ellipsoid.*mean sea level/);
  expect(Buffer.from((await exportStudy('kml', study))[0].bytes).toString()).toContain('not above the ellipsoid');
});

test('an open ring is closed, wound and written without its heights', async () => {
  const open = box(10, 11, 50, 51)
    .slice(0, 4)
    .reverse()
    .map((corner) => [...corner, 99]);
  const exported = await collectionOf(
    studyOf({ areas: [{ id: 'open', geometry: { type: 'Polygon', coordinates: [open] } }] }),
  );
  expect(exported.features[0].geometry.coordinates).toEqual([
    [
      [10, 51],
      [10, 50],
      [11, 50],
      [11, 51],
      [10, 51],
    ],
  ]);
});

test('pieces that were edited since the export are imported as they now are', async () => {
  const edited = structuredClone(featureOf('reef'));
  edited.geometry.coordinates.pop();
  const { areas } = await importFile(Buffer.from(JSON.stringify(edited)), 'edited.geojson');
  expect(areas).toEqual([{ id: 'reef', geometry: edited.geometry }]);
});

describeWith(['gdal'], 'GDAL', () => {
  test('finds every cut geometry valid', () => {
    expect(validityByGdal(features)).toEqual(features.map(() => 'Valid Geometry'));
  });
});
