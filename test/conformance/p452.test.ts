import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { p452 } from '../../radio/p452/plain.ts';
import { describeWith, sharedPath } from '../support/needs.ts';

function readCases(file) {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** Every expected term, in its own unit, that is missed by 10⁻⁶ or more. */
function misses(cases) {
  return cases.flatMap(({ input, expected }, i) => {
    const result = p452(input);
    return Object.entries(expected)
      .filter(([name, value]) => (name === 'path' ? result.path !== value : !(Math.abs(result[name] - value) < 1e-6)))
      .map(([name, value]) => `case ${i + 1}, ${name}: ${result[name]} instead of ${value}`);
  });
}

test('P.452 gives every term of the 32 kept cases within 10⁻⁶', () => {
  const cases = readCases(new URL('../fixtures/p452/small.jsonl', import.meta.url));
  expect(cases).toHaveLength(32);
  expect(misses(cases)).toEqual([]);
});

describeWith(['shared'], 'P.452 against the reference implementation', () => {
  test('every term of the 595 ITU-R validation cases is met within 10⁻⁶', () => {
    const cases = readCases(sharedPath('reference/p452/sg3.jsonl'));
    for (const { input } of cases) {
      input.profile = JSON.parse(readFileSync(sharedPath('reference/p452', input.profileFile), 'utf8'));
    }
    expect(cases).toHaveLength(595);
    expect(misses(cases)).toEqual([]);
  });

  test('every term of the 200 cases at 22.5 to 27.5 GHz is met within 10⁻⁶', () => {
    const cases = readCases(sharedPath('reference/p452/band.jsonl'));
    expect(cases).toHaveLength(200);
    expect(misses(cases)).toEqual([]);
  });
});
