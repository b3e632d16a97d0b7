import { join } from 'node:path';
import { expect, test } from 'vitest';
import { p528 } from '../../radio/p528/plain.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { csvRows, ituTableErrors, worstOf } from '../support/p528.ts';

const TERMS = ['lossDb', 'freeSpaceDb', 'absorptionDb', 'excessDb', 'variabilityDb', 'lowHorizonKm', 'rampStartKm'];

function expectReference(rows) {
  const results = rows.map((row) => p528(row));
  expect(results.map((result) => result.mode)).toEqual(rows.map((row) => row.mode));
  for (const term of TERMS) {
    expect(worstOf(rows.map((row, i) => results[i][term] - row[term])), term).toBeLessThan(0.003);
  }
}

test('P.528 gives the loss, its terms and the mode of the reference software in 100 cases', () => {
  const rows = csvRows(join(import.meta.dirname, '../fixtures/p528.csv'));
  expect(rows).toHaveLength(100);
  expectReference(rows);
});

describeWith(['shared'], 'P.528 against all the reference data', () => {
  test('all 3,400 cases of the reference software are met', () => {
    const rows = csvRows(sharedPath('reference/p528/band.csv'));
    expect(rows).toHaveLength(3400);
    expectReference(rows);
  }, 300_000);

  test('a sample of the ITU’s published tables is met to their rounding', () => {
    const errors = ituTableErrors(53);
    expect(errors.length).toBeGreaterThan(8000);
    expect(worstOf(errors)).toBeLessThan(0.06);
  }, 300_000);
});
