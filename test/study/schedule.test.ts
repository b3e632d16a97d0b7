import { expect, test } from 'vitest';
import { openHours, parseHours, parsePeriod } from '../../study/agreement/schedule.ts';

const HOUR_MS = 3_600_000;
const SEASON = [Date.UTC(2027, 2, 1), Date.UTC(2027, 10, 1)];

test.each([
  '2027-03-01 to 2027-10-31',
  '2027-03-01/2027-10-31',
  '2027-03-01 – 2027-10-31',
  '2027-03-01 - 2027-10-31',
  '2027-03-01..2027-10-31',
  'from 1 March 2027 until 31 October 2027',
  'du 2027-03-01 au 2027-10-31',
  '01.03.2027–31.10.2027',
  '2027-03-01T00:00Z/2027-11-01T00:00Z',
])('the period "%s" runs to the end of its last day', (text) => {
  expect(parsePeriod(text)).toEqual(SEASON);
});

test.each([
  'Summer 2027',
  'March to October 2027',
  '01/03/2027 to 02/10/2027',
  '2027-10-31 to 2027-03-01',
  '2027-03-01 to 2027-02-30',
  '2027-03-01 to 2027-10-31, except Sundays',
  '2027-03-01 and 2027-10-31',
  '',
])('the period "%s" is not guessed at', (text) => {
  expect(parsePeriod(text)).toBeUndefined();
});

test.each([
  ['08:00-18:00', [[8, 18]]],
  ['0800-1800Z', [[8, 18]]],
  ['8:00 to 18:00 UTC', [[8, 18]]],
  ['08:00–18:00 +02:00', [[6, 16]]],
  [
    '08h00 à 12h00, 13h30 à 17h00 CET',
    [
      [7, 11],
      [12.5, 16],
    ],
  ],
  ['22:00-06:00', [[22, 30]]],
  ['00:00-24:00', [[0, 24]]],
  ['H24', [[0, 24]]],
])('the hours "%s" are %j in UTC', (text, hours) => {
  expect(parseHours(text)).toEqual(hours.map((span) => span.map((hour) => hour * HOUR_MS)));
});

test.each([
  'Daylight',
  '08:00-18:00 local time',
  '08:00-18:00 (local)',
  '08:00-18:00, weekdays',
  '8-18',
  '08:00-25:00',
  '',
])('the hours "%s" are not guessed at', (text) => {
  expect(parseHours(text)).toBeUndefined();
});

test('hours that run all day join across midnight', () => {
  const [[fromMs, toMs], ...rest] = openHours(parseHours('H24'), [SEASON[0] - HOUR_MS, SEASON[0] + HOUR_MS]);
  expect([fromMs < SEASON[0] - HOUR_MS, toMs > SEASON[0] + HOUR_MS, rest]).toEqual([true, true, []]);
});
