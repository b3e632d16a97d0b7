import { expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { slantClutterDb, terrestrialClutterDb } from '../../radio/p2108.ts';

// The expected values, to four decimals, were computed with NTIA/ITS's reference implementation of P.2108, version 1.1.
const PERCENTS = [1, 10, 50, 90, 99];

test.each([
  [22.5, 0.25, 8.701, 14.9566, 22.6289, 30.3013, 36.5569],
  [23.6, 0.5, 16.2486, 22.1717, 29.4362, 36.7007, 42.3258],
  [25.25, 1, 22.6862, 27.1858, 32.7044, 38.1314, 42.3254],
  [26, 2, 23.6508, 27.8445, 32.988, 38.1315, 42.3252],
  [27.5, 30, 23.6524, 27.8456, 32.9886, 38.1264, 42.3066],
])(
  'clutter at %f GHz on a ground path of %f km is that of the reference',
  (frequencyGHz, distanceKm, ...expectedDb) => {
    for (const [i, percent] of PERCENTS.entries()) {
      expect(terrestrialClutterDb(frequencyGHz, distanceKm, percent)).toBeCloseTo(expectedDb[i], 4);
    }
  },
);

test.each([
  [22.5, 0, 3.2791, 16.6061, 46.1307, 85.6702, 121.8787],
  [22.5, 2, 1.843, 11.6025, 32.5865, 60.1732, 85.1651],
  [23.6, 5, 0.8385, 8.042, 22.8816, 41.8684, 58.7982],
  [25.25, 10, 0.0365, 5.1432, 14.9675, 26.994, 37.4435],
  [26, 30, -1.0114, 1.2614, 4.6783, 8.2416, 11.0709],
  [27.5, 60, -1.4086, -0.3082, 0.9997, 2.2117, 3.1378],
  [27.5, 90, -1.3961, -0.769, 0.0, 0.769, 1.3961],
])('clutter at %f GHz and %f° of elevation is that of the reference', (frequencyGHz, elevationDeg, ...expectedDb) => {
  for (const [i, percent] of PERCENTS.entries()) {
    expect(slantClutterDb(frequencyGHz, elevationDeg, percent)).toBeCloseTo(expectedDb[i], 4);
  }
});

test.each([
  [() => terrestrialClutterDb(70, 1, 50), '0.5 to 67 GHz'],
  [() => terrestrialClutterDb(26, 0.2, 50), 'begins at 0.25 km'],
  [() => terrestrialClutterDb(26, 1, 100), 'between 0 and 100 %'],
  [() => slantClutterDb(5, 10, 50), '10 to 100 GHz'],
  [() => slantClutterDb(26, -1, 50), '0 to 90 degrees'],
  [() => slantClutterDb(26, 10, 0), 'between 0 and 100 %'],
])('P.2108 refuses what is outside its range, and gives the range (%#)', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
