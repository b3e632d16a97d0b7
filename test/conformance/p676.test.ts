import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { gasDbPerKm, specificAttenuation } from '../../radio/p676.ts';
import { describeWith, sharedPath } from '../support/needs.ts';

function expectRowsMet(file, count) {
  const rows = Papa.parse(readFileSync(file, 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  expect(rows).toHaveLength(count);
  for (const row of rows) {
    const found = specificAttenuation(row.frequencyGHz, row.dryPressureHpa, row.temperatureK, row.vapourDensityGm3);
    for (const name of ['dryDbPerKm', 'vapourDbPerKm']) {
      expect(Math.abs(found[name] - row[name]), JSON.stringify(row)).toBeLessThanOrEqual(1e-10 * row[name]);
    }
  }
}

test('P.676 meets 100 values from sea level to 20 km, at 22 to 27.5 GHz, within 10⁻¹⁰ of each', () => {
  expectRowsMet(new URL('../fixtures/p676.csv', import.meta.url), 100);
});

test.each([
  [22.5, 0.08713558, 0.25448517],
  [26, 0.05829774, 0.16394283],
  [27.5, 0.05128063, 0.13809639],
])('the gases at %f GHz take %f dB/km in dry weather and %f over the sea', (frequencyGHz, dryDb, seaDb) => {
  expect(gasDbPerKm(frequencyGHz, 1013, 288.15, 3)).toBeCloseTo(dryDb, 8);
  expect(gasDbPerKm(frequencyGHz, 1013, 288.15, 10)).toBeCloseTo(seaDb, 8);
});

test('a vacuum absorbs nothing', () => {
  expect(gasDbPerKm(26, 0, 200, 0)).toBe(0);
});

describeWith(['shared'], 'P.676 against the ITU-R validation examples', () => {
  test('all 350 values from 1 to 350 GHz are met within 10⁻¹⁰ of each', () => {
    expectRowsMet(sharedPath('reference/p676/check-sg3.csv'), 350);
  });
});
