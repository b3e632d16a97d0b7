import { expect, test } from 'vitest';
import { gasProfile } from '../../radio/slant/gas.ts';
import { eirpForFluxDbm, fluxLimitDbwM2 } from '../../radio/space/flux.ts';
import { beamSpreadingDb, raysToSpace, spaceRays } from '../../radio/space/slant.ts';
import { describeWith } from '../support/needs.ts';
import { expectWithin, spaceRows } from '../support/statistics.ts';

const bendingDeg = (heightKm, apparentDeg) => raysToSpace(() => 0, heightKm)(apparentDeg).bendingDeg;

describeWith(['shared'], 'the check values of the path to a satellite', () => {
  test('beam spreading is that of the fit of P.619', () => {
    const rows = spaceRows('beam-spreading.csv');
    expect(rows.length).toBeGreaterThan(10);
    for (const { height_km, free_space_elevation_deg, loss_db } of rows) {
      expectWithin(beamSpreadingDb(height_km, free_space_elevation_deg), loss_db, 0.001);
      expectWithin(spaceRays(23, 7.5)(1000 * height_km, free_space_elevation_deg, false).spreadingDb, loss_db, 0.001);
    }
  });

  test('bending and gases are those of pycraf, traced and from the tables', () => {
    const rows = spaceRows('earth-space.csv');
    expect(rows).toHaveLength(20);
    for (const row of rows) {
      const { height_km: heightKm, apparent_elevation_deg: apparentDeg } = row;
      const [label, toleranceDeg] = [JSON.stringify(row), apparentDeg < 0 ? 0.04 : 0.01];
      expectWithin(bendingDeg(heightKm, apparentDeg), row.bending_deg, toleranceDeg, label);
      for (const ghz of ['23.0', '23.8', '26.0']) {
        const expectedDb = row[`gas${ghz}_db`];
        const ray = spaceRays(Number(ghz), 7.5)(1000 * heightKm, apparentDeg - bendingDeg(heightKm, apparentDeg), true);
        for (const gasDb of [raysToSpace(gasProfile(Number(ghz)), heightKm)(apparentDeg).gasDb, ray.gasDb])
          expectWithin(gasDb, expectedDb, Math.max(0.06 * expectedDb, 0.01), `${ghz} ${label}`);
        expectWithin(ray.apparentDeg, apparentDeg, 0.002, label);
      }
    }
  });
});

test.each([
  [-2, 1.3, 0.05],
  [-2.8, 4, 0.5],
])('from 10 km, a beam at %f° spreads by %f dB', (apparentDeg, expectedDb, roundingDb) => {
  expectWithin(
    spaceRays(23, 7.5)(10_000, apparentDeg - bendingDeg(10, apparentDeg), true).spreadingDb,
    expectedDb,
    roundingDb,
  );
});

test('from 10 km, the spreading between −1° and 0.5° adds up to the 0.118° by which pycraf’s bending falls there', () => {
  const rays = spaceRays(23, 7.5);
  const slopes = Array.from({ length: 150 }, (_, i) => -0.995 + i / 100).map(
    (deg) => 10 ** (rays(10_000, deg - bendingDeg(10, deg), true).spreadingDb / 10) - 1,
  );
  expectWithin(
    slopes.reduce((sum, slope) => sum + slope / 100, 0),
    0.286 - 0.168,
    0.01,
  );
});

test('the flux limit rises from −115 to −105 dBW/m² between 5° and 25°', () => {
  expect([-3, 5, 15, 25, 90].map(fluxLimitDbwM2)).toEqual([-115, -115, -110, -105, -105]);
  // A sphere of 1 km has an area of 70.99 dB over 1 m².
  expectWithin(eirpForFluxDbm(-105, 1), -105 + 30 + 70.99, 0.005);
});
