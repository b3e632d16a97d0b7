import { expect, test } from 'vitest';
import { course } from '../../common/geo.ts';
import { neighboursOf } from '../../terrain/neighbours.ts';
import { territoryByCode } from '../../terrain/territories.ts';

test.each([0.05, 2, 15])('the line %f km inside a winding border is that far from it all along', (insideKm) => {
  const border = Array.from({ length: 3000 }, (_, i) => {
    const bendDeg = 0.05 * Math.sin(i / 190) + 0.01 * Math.sin(i / 23) + 0.001 * Math.sin(i / 3);
    return [-41 + i / 1500, 30 + bendDeg];
  });
  const side = (id, lat) => {
    const ring = [...border, [border.at(-1)[0], lat], [-41, lat], border[0]];
    return { id, geometry: { type: 'Polygon', coordinates: [ring] } };
  };
  const study = { borders: [side('AAA', 31), side('BBB', 29)] };
  const query = { places: [{ lat: 30.2, lon: -40 }], radiusKm: 70, insideKm, home: territoryByCode(study, 'AAA') };
  const [{ lines }] = neighboursOf(study, query);
  const places = lines.find((line) => line.insideKm === insideKm).parts.flat();
  expect(course(places[0], places.at(-1)).distanceKm).toBeGreaterThan(100);

  for (const place of places.filter((_, i) => i % Math.ceil(places.length / 25) === 0)) {
    // On the azimuthal equidistant plane of the place, distances from it are true.
    const near = border
      .filter(([lon]) => Math.abs(lon - place.lon) < 0.01 + insideKm / 90)
      .map(([lon, lat]) => course(place, { lat, lon }))
      .map(({ distanceKm, azimuthDeg }) =>
        [Math.sin, Math.cos].map((f) => distanceKm * f((azimuthDeg * Math.PI) / 180)),
      );
    const distancesKm = near.slice(1).map(([x, y], i) => {
      const [dx, dy] = [near[i][0] - x, near[i][1] - y];
      const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy)));
      return Math.hypot(x + share * dx, y + share * dy);
    });
    expect(Math.abs(Math.min(...distancesKm) - insideKm)).toBeLessThan(0.01);
  }
});
