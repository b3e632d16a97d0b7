import { booleanPointInPolygon } from '@turf/turf';
import { expect, test } from 'vitest';
import { basemapLayer } from '../../terrain/basemap.ts';
import { builtInBorders } from '../../terrain/borders.ts';

const holders = (lat, lon) =>
  builtInBorders()
    .filter(({ bounds }) => lat >= bounds.south && lat <= bounds.north && lon >= bounds.west && lon <= bounds.east)
    .filter(({ geometry }) => booleanPointInPolygon([lon, lat], geometry))
    .map(({ id }) => id);

test.each([
  ['Simferopol', 44.95, 34.1, 'UKR'],
  ['Sevastopol', 44.57, 33.55, 'UKR'],
  ['Kerch', 45.37, 36.4, 'UKR'],
  ['Krasnodar', 45.04, 38.98, 'RUS'],
  ['Chukotka, east of the antimeridian', 67, -177, 'RUS'],
  ['Vanua Levu', -16.6, 179.3, 'FJI'],
  ['Zakopane', 49.3, 19.95, 'POL'],
  ['Poprad', 49.06, 20.3, 'SVK'],
  ['Maseru’s hinterland', -29.5, 28.2, 'LSO'],
  ['the Antarctic plateau', -88, 100, 'ATA'],
])('%s lies in one territory', (_, lat, lon, id) => {
  expect(holders(lat, lon)).toEqual([id]);
});

test('the Norwegian Sea and the Atlantic lie in none, though rings that cross the antimeridian span their latitudes', () => {
  expect([...holders(67, 0), ...holders(-16.6, -20)]).toEqual([]);
});

test('every territory has its own code, a whole name, a label inside it, and no edge across the world', () => {
  const borders = builtInBorders();
  expect(new Set(borders.map(({ id }) => id)).size).toBe(254);
  for (const { id, name, label, geometry } of borders) {
    expect(`${id} ${name}`).toMatch(/^[A-Z]{3} \p{Lu}.*[^.]$/u);
    expect(booleanPointInPolygon(label, geometry), name).toBe(true);
    const jumps = geometry.coordinates
      .flat()
      .flatMap((ring) =>
        ring.filter(
          ([lon, lat], i) => Math.abs(lon) > 180 || (i > 0 && lat > -89 && Math.abs(lon - ring[i - 1][0]) > 90),
        ),
      );
    expect(jumps, name).toEqual([]);
  }
});

test.each(['light', 'detailed'])(
  'the %s base map has land, and no border across Crimea or round the world',
  (detail) => {
    const onLand = (place) => basemapLayer('land', detail).features.some((land) => booleanPointInPolygon(place, land));
    expect([onLand([20, 50]), onLand([0, 67])]).toEqual([true, false]);
    const lines = basemapLayer('borders', detail).features.map(({ geometry }) => geometry.coordinates);
    expect(lines.flat().some(([lon, lat]) => Math.hypot(lon - 20.09, lat - 49.18) < 0.1)).toBe(true);
    expect(lines.flat().some(([lon, lat]) => lon > 33 && lon < 36 && lat > 45 && lat < 46.5)).toBe(false);
    expect(lines.some((line) => line.some(([lon], i) => i > 0 && Math.abs(lon - line[i - 1][0]) > 90))).toBe(false);
  },
);
