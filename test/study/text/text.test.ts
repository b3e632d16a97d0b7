import { expect, test } from 'vitest';
import { parseAngle, parseCoordinates } from '../../../study/text/coordinates.ts';
import { decodeText } from '../../../study/text/decode.ts';
import { parseNumber } from '../../../study/text/numbers.ts';
import { parseTime } from '../../../study/text/times.ts';

test.each([
  '-13.6, -172.5',
  '-13.6,-172.5',
  '−13,6 −172,5',
  '-13,6; -172,5',
  '13.6S 172.5W',
  '172.5° W, 13.6° S',
  `13°36'00"S 172°30'00"W`,
  '13°36′S, 172°30′W',
  'S13 36.0 W172 30.0',
  '-13 36 0 -172 30 0',
  '13d36m0sS 172d30m0sW',
  '13-36-0 S / 172-30-0 W',
  '133600S1723000W',
  '13S3600 172W3000',
  'lon: -172.5, lat: -13.6',
  '(-13.6, 187.5)',
])('%s is a place in Samoa', (text) => {
  expect(parseCoordinates(text)).toEqual({ lat: expect.closeTo(-13.6, 9), lon: expect.closeTo(-172.5, 9) });
});

test('an MGRS square on the equator at the middle of zone 34 is at 21° E', () => {
  expect(parseCoordinates('34n ef 00000 00000')).toEqual({ lat: expect.closeTo(0, 4), lon: expect.closeTo(21, 4) });
});

test.each(['Kraków', 'New Delhi', 'West End', '49.6', '', '49 61 0 N 19 0 0 E', '49N 19S'])(
  '%j is not a place',
  (text) => {
    expect(parseCoordinates(text)).toBeUndefined();
  },
);

test('a latitude of 95, or one with the letter of a longitude, suggests that the two are swapped', () => {
  expect(() => parseCoordinates('95, 10')).toThrow(/swapped/);
  expect(() => parseAngle('19°54′E', 'lat')).toThrow(/swapped/);
});

test('a line of Windows-1252 in a UTF-8 file spoils neither', () => {
  const bytes = Buffer.concat([Buffer.from('Łódź\nZürich\n'), Buffer.from('Malmö', 'latin1')]);
  expect(decodeText(bytes, 'sites.csv').text).toBe('Łódź\nZürich\nMalmö');
});

test('zero degrees west is west', () => {
  expect([parseAngle('0 12 0 W', 'lon'), parseAngle('-0 12 0', 'lon')]).toEqual([-0.2, -0.2]);
});

test.each([
  ['1,234.5', undefined, 1234.5],
  ['1.234,5', undefined, 1234.5],
  ['1 234,5', undefined, 1234.5],
  ["1'234.5", undefined, 1234.5],
  ['−1,5E3', undefined, -1500],
  ['0,125', 'point', 0.125],
  ['(3.5)', undefined, -3.5],
  ['3.5-', undefined, -3.5],
  ['４９.６', undefined, 49.6],
  ['1,234', 'point', 1234],
  ['1,234', 'comma', 1.234],
  ['1.234', 'comma', 1234],
  ['1,234', undefined, Number.NaN],
  ['0x10', undefined, Number.NaN],
  ['1e999', undefined, Number.NaN],
  ['', undefined, Number.NaN],
])('%j with the decimal mark %s is %d', (text, mark, value) => {
  expect(parseNumber(text, mark)).toBe(value);
});

test.each([
  '2024-03-14T15:04:05Z',
  '2024-03-14 17:04:05+0200',
  '2024-03-14T10:04:05.000-05',
  '2024/3/14 15:04:05 UTC',
  '20240314T150405',
  '14.03.2024 16:04:05 CET',
  '14/03/24 15:04:05',
  '3/14/2024 3:04:05 PM',
  '14-Mar-2024 15:04:05',
  'March 14th, 2024 at 3:04:05 p.m.',
  'Thu, 14 Mar 2024 15:04:05 GMT',
  'Thu Mar 14 15:04:05 2024',
])('%s is one moment', (text) => {
  expect(parseTime(text)).toBe(Date.UTC(2024, 2, 14, 15, 4, 5));
});

test.each(['2024-02-30T00:00:00Z', '01/02/2024 10:00', '2024-03-14 25:00', '2024-03-14 10:00 IST', 'soon'])(
  '%s is no certain time',
  (text) => {
    expect(parseTime(text)).toBeNaN();
  },
);
