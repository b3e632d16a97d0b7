/** The country of each of very many places, by the built-in borders. */
import type { LatLon } from '../common/geo.ts';
import { insideTest } from '../common/geometry/shape.ts';
import { RAD_PER_DEG, wrap180 } from '../common/numbers.ts';
import { builtInBorders } from './borders.ts';

/** The borders may be 2 km out, so a place is looked round at this distance, of about 3 km. */
const DOUBT_DEG = 0.03;
const ROUND = Array.from({ length: 8 }, (_, i) => [Math.cos((i * Math.PI) / 4), Math.sin((i * Math.PI) / 4)]);

/** Gives a place's country, or nothing if it is at sea or so near a border that it may be in another. */
export function countryFinder(): (place: LatLon) => string | undefined {
  const bySquare = new Map<string, { id: string; holds(place: LatLon): boolean }[]>();
  const tests = new Map<string, (place: LatLon) => boolean>();
  const near = ({ lat, lon }: LatLon): { id: string; holds(place: LatLon): boolean }[] => {
    const [south, west] = [Math.floor(lat), Math.floor(lon)];
    const found =
      bySquare.get(`${south} ${west}`) ??
      builtInBorders()
        .filter(
          ({ bounds }) =>
            bounds.south <= south + 2 &&
            bounds.north >= south - 1 &&
            bounds.west <= west + 2 &&
            bounds.east >= west - 1,
        )
        .map(({ id, geometry }) => {
          const holds = tests.get(id) ?? insideTest({ polygons: geometry.coordinates });
          tests.set(id, holds);
          return { id, holds };
        });
    bySquare.set(`${south} ${west}`, found);
    return found;
  };
  const known = new Map<string, string | undefined>();
  return (exact) => {
    // The stations of one mast, and of one town, share an answer.
    const [lat, lon] = [exact.lat, exact.lon].map((degrees) => Math.round(100 * degrees) / 100);
    const key = `${lat} ${lon}`;
    if (!known.has(key)) {
      const eastDeg = DOUBT_DEG / Math.max(Math.cos(lat * RAD_PER_DEG), 0.1);
      const places = [[0, 0], ...ROUND].map(([x, y]) => ({
        lat: lat + y * DOUBT_DEG,
        lon: wrap180(lon + x * eastDeg),
      }));
      const touched = near(exact).filter(({ holds }) => places.some(holds));
      known.set(key, touched.length === 1 ? touched[0].id : undefined);
    }
    return known.get(key);
  };
}
