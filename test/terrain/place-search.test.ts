import { expect, test } from 'vitest';
import { searchPlaces } from '../../terrain/place-search.ts';

/** Where the towns are, to a tenth of a degree, and what they are called at home and abroad. */
const TOWNS = [
  [52.2, 21.0, 'Warsaw', 'Warszawa', 'Varsovie', 'Varsovia', 'Warschau'],
  [50.1, 19.9, 'Kraków', 'Krakow', 'Cracow', 'Cracovie', 'Cracovia'],
  [51.8, 19.5, 'Łódź', 'LODZ'],
  [48.2, 16.4, 'Vienna', 'Wien', 'Viena'],
  [50.1, 14.4, 'Prague', 'Praha', 'Praga'],
  [48.1, 11.6, 'Munich', 'München', 'Muenchen', 'Munchen'],
  [41.9, 12.5, 'Rome', 'Roma'],
  [38.7, -9.1, 'Lisbon', 'Lisboa', 'Lisbonne'],
  [46.2, 6.1, 'Geneva', 'Genève', 'Ginebra', 'Genf'],
  [55.8, 37.6, 'Moscow', 'Москва', 'Moskva', 'Moscou', 'Moscú'],
  [50.5, 30.5, 'Kyiv', 'Kiev', 'Київ'],
  [38.0, 23.7, 'Athens', 'Αθήνα', 'ΑΘΗΝΑ', 'Atenas'],
  [55.7, 12.6, 'Copenhagen', 'København', 'Kobenhavn', 'Copenhague'],
  [52.1, 4.3, 'The Hague', 'Den Haag', 'La Haye', 'La Haya', "'s-Gravenhage"],
  [50.8, 6.1, 'Aachen', 'Aix-la-Chapelle', 'aix la chapelle', 'Aquisgrán'],
  [51.5, -0.1, 'London', 'Londres'],
  [69.6, 19.0, 'Tromsø', 'Tromso', 'Tromsoe'],
  [50.6, 8.7, 'Gießen', 'Giessen'],
  [37.9, 40.2, 'Diyarbakır', 'DIYARBAKIR'],
  [42.4, 13.4, "L'Aquila", 'L’Aquila', 'l aquila'],
  [45.4, 4.4, 'Saint-Étienne', 'St Etienne'],
  [30.1, 31.2, 'Cairo', 'القاهرة', 'Le Caire', 'El Cairo'],
  [19.1, 72.9, 'Mumbai', 'Bombay'],
  [39.9, 116.4, 'Beijing', '北京', 'Pékin', 'Peking'],
  [35.7, 139.7, 'Tokyo', '東京', 'Tokio'],
  [40.7, -74.0, 'New York', 'Nueva York'],
  [38.9, -77.0, 'Washington, D.C.'],
];

test.each(TOWNS.flatMap(([lat, lon, ...names]) => names.map((name) => [name, lat, lon])))(
  '%s is first found at %d, %d',
  (name, lat, lon) => {
    const [first] = searchPlaces(name);
    expect(Math.hypot(first.lat - lat, first.lon - lon)).toBeLessThan(0.15);
  },
);

test('a town is listed once, and gives the name that matched only if that is not its own', () => {
  expect(searchPlaces('cracow')).toMatchObject([{ name: 'Kraków', matchedName: 'Cracow', countryCode: 'POL' }]);
  expect(Object.keys(searchPlaces('krakow')[0]).sort().join()).toBe('country,countryCode,lat,lon,name,population');
});

test("a town's own name counts for more than a larger town's rare name, and a shared name finds both", () => {
  expect(searchPlaces('Vienne', 2).map(({ countryCode }) => countryCode)).toEqual(['AUT', 'FRA']);
  expect(searchPlaces('New Delhi')[0].name).toBe('New Delhi');
});

test('the start of a name is enough, and no name finds nothing', () => {
  expect(searchPlaces('zakop')[0].name).toBe('Zakopane');
  expect(searchPlaces('warsz')[0].name).toBe('Warsaw');
  expect(searchPlaces(' , ')).toEqual([]);
});

test.each([
  ['london, can', 'CAN'],
  ['Córdoba, Spain', 'ESP'],
  ['Cordoue, Espagne', 'ESP'],
  ['Vienne, Francia', 'FRA'],
  ['Warszawa, Polska', 'POL'],
])('%s is narrowed to %s', (text, code) => {
  expect([...new Set(searchPlaces(text).map(({ countryCode }) => countryCode))]).toEqual([code]);
});
