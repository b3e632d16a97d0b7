import { describe, expect, test } from 'vitest';
import { Rain } from '../../radio/rain.ts';

const TILTS = { 0: 'horizontal', 45: 'circular', 90: 'vertical' };
const rain = (frequencyGHz, tiltDeg, rateMmH, timePercent = 0.01) =>
  new Rain({ frequencyGHz, polarization: TILTS[tiltDeg], rateMmH, timePercent });

// Computed with ITU-Rpy, unless a test says otherwise.
describe('P.838-3', () => {
  test.each([
    [22.5, 0.121998, 1.027102, 0.122593, 0.966462],
    [23, 0.128642, 1.02137, 0.128363, 0.962997],
    [23.6, 0.136864, 1.014581, 0.135521, 0.958852],
    [24, 0.142496, 1.01011, 0.14044, 0.956086],
    [25, 0.15709, 0.999128, 0.153269, 0.949132],
    [25.25, 0.160852, 0.996427, 0.156596, 0.94738],
    [26, 0.172405, 0.988427, 0.166874, 0.942085],
    [27, 0.188415, 0.97801, 0.181268, 0.934929],
    [27.5, 0.196672, 0.972907, 0.188759, 0.931311],
  ])('gives the coefficients at %f GHz', (f, kH, alphaH, kV, alphaV) => {
    const [horizontal, vertical] = [0, 90].map((tilt) => rain(f, tilt, 1).specific(0));
    expect([horizontal.k, horizontal.alpha, vertical.k, vertical.alpha]).toEqual(
      [kH, alphaH, kV, alphaV].map((value) => expect.closeTo(value, 5)),
    );
  });

  test.each([
    [22.5, 42, 0, 0, 0.121998, 1.027102, 5.670149],
    [23.6, 22, 10, 90, 0.135542, 0.9597, 2.632667],
    [25.25, 95, 30, 45, 0.158724, 0.972232, 13.287692],
    [27.5, 5, 60, 0, 0.193705, 0.957707, 0.904791],
  ])('gives the specific attenuation at %f GHz in %f mm/h', (f, rate, elevation, tilt, k, alpha, dbPerKm) => {
    expect(rain(f, tilt, rate).specific(elevation)).toEqual({
      k: expect.closeTo(k, 5),
      alpha: expect.closeTo(alpha, 5),
      dbPerKm: expect.closeTo(dbPerKm, 5),
    });
  });
});

describe('P.530-17', () => {
  test.each([
    [22.5, 0.2, 42, 0, 5.4016, 2.8296, 1.068, 0.2904],
    [22.5, 5, 42, 0, 39.4801, 20.6813, 7.8057, 2.1227],
    [23.6, 20, 22, 90, 55.8087, 29.3287, 11.0651, 2.9971],
    [25.25, 10, 95, 45, 128.6053, 67.8876, 25.5986, 6.895],
    [27.5, 60, 32, 90, 132.7377, 70.4592, 26.5502, 7.102],
  ])('gives the attenuation at %f GHz over %f km', (f, distanceKm, rate, tilt, ...expectedDb) => {
    for (const [i, percent] of [0.001, 0.01, 0.1, 1].entries())
      expect(rain(f, tilt, rate, percent).terrestrialDb(distanceKm)).toBeCloseTo(expectedDb[i], 3);
  });
});

describe('P.618-14', () => {
  test.each([
    [50, 0.1, 3, 22.5, 30, 45, 32, 38.1981, 19.4316, 6.9663, 1.7601, 0.5466],
    [50, 0.1, 3, 23.6, 2, 0, 32, 157.9832, 94.6997, 40.0052, 11.91, 4.1484],
    [40, 1.2, 3.5, 25.25, 5, 90, 42, 103.6936, 59.2042, 23.8222, 6.7553, 2.2742],
    [20, 0, 4.9, 26, 10, 45, 95, 123.3153, 119.4882, 77.9884, 15.7694, 5.5859],
    [-10, 0.3, 5, 27.5, 60, 90, 63, 66.432, 48.0947, 23.9166, 5.2563, 1.7432],
    [60, 0, 2, 27.5, 85, 0, 8, 10.3548, 4.5298, 1.3965, 0.3034, 0.0848],
  ])(
    'gives the attenuation at latitude %f from %f km',
    (lat, stationKm, rainKm, f, elevation, tilt, rate, ...expectedDb) => {
      for (const [i, percent] of [0.001, 0.01, 0.1, 1, 5].entries())
        expect(rain(f, tilt, rate, percent).slantDb(rainKm - stationKm, elevation, lat)).toBeCloseTo(expectedDb[i], 3);
    },
  );

  test.each([
    [51.5, 0.031382984, 2.452733334, 29, 31.07699124, 0, 26.48052, 0.1, 8.570058],
    [51.5, 0.031382984, 2.452733334, 29, 31.07699124, 0, 26.48052, 0.01, 23.444445],
    [22.9, 0, 4.158778666, 29, 22.27833468, 0, 50.639304, 0.1, 29.318968],
    [22.9, 0, 4.158778666, 29, 22.27833468, 0, 50.639304, 0.01, 59.625764],
    [3.133, 0.051251456, 4.957974401, 29, 85.80459566, 90, 99.15117186, 0.1, 48.819968],
    [3.133, 0.051251456, 4.957974401, 29, 85.80459566, 90, 99.15117186, 0.01, 83.378562],
  ])(
    'equals the ITU-R Study Group 3 example %#',
    (lat, stationKm, rainKm, f, elevation, tilt, rate, percent, expectedDb) => {
      expect(rain(f, tilt, rate, percent).slantDb(rainKm - stationKm, elevation, lat)).toBeCloseTo(expectedDb, 4);
    },
  );
});

describe('rain on a ray between two heights', () => {
  const ray = (lengthKm, elevationDeg, lowestKm, highKm, lowestAtKm = 0) => ({
    lengthKm,
    elevationDeg,
    lowestKm,
    highKm,
    lowestAtKm,
  });

  test('a ray that climbs out of the rain has the attenuation of P.618', () => {
    expect(rain(23.6, 0, 32).rayDb(ray(150, 2, 0.1, 7), 3, 50)).toBeCloseTo(94.6997, 3);
  });

  test('a short level ray in the rain has at least the attenuation of P.530', () => {
    expect(rain(22.5, 0, 42).rayDb(ray(5, 0, 1, 1), 3, 50)).toBeCloseTo(20.6813, 3);
  });

  test('two aircraft above the rain lose nothing until their ray dips into it', () => {
    expect(rain(26, 45, 32).rayDb(ray(300, -1, 4.7, 6, 150), 3, 50)).toBe(0);
    // It is wet for 2 √(2 · 8500 · 0.1) = 82.5 km, as is a level ray that starts 0.4 km below the rain height.
    expect(rain(26, 45, 32).rayDb(ray(460, -1.5, 2.9, 6, 230), 3, 50)).toBeCloseTo(
      rain(26, 45, 32).slantDb(0.4, 0, 50),
      6,
    );
  });
});
