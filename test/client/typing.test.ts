import { afterEach, describe, expect, test } from 'vitest';
import { fromText, toText } from '../../client/forms/text.ts';
import { prefer } from '../../client/state/preferences.ts';
import { spoken } from '../../client/words.ts';
import { ENGLISH, loadWording } from '../../messages/languages.ts';

// A foot is 0.3048 m, a flight level 100 ft and a nautical mile 1.852 km, all exactly.
const ALTITUDES = { input: 'numbers', unit: 'altitude' };

function read(typed, spec, held) {
  try {
    return fromText(typed, spec, held);
  } catch (error) {
    return error.words.code;
  }
}

afterEach(() => {
  spoken.value = ENGLISH;
  prefer({ heights: 'm', distances: 'km' });
});

describe('what was not edited keeps its value', () => {
  test.each([
    ['changed', '3280.8, 10000, 19685', [1000, 3048, 6000]],
    ['inserted', '500, 3280.8, 9842.5, 19685', [152.4, 1000, 3000, 6000]],
    ['removed', '9842.5, 19685', [3000, 6000]],
    ['moved', '19685, 3280.8, 9842.5', [6000, 1000, 3000]],
    ['respaced', ' 3 280.8;9842.50 ;19685', [1000, 3000, 6000]],
  ])('in feet, with an item %s', (_, typed, metres) => {
    prefer({ heights: 'ft' });
    expect(read(typed, ALTITUDES, [1000, 3000, 6000])).toEqual(metres);
    expect(read(typed, { ...ALTITUDES, fallback: [1000, 3000, 6000] })).toEqual(metres);
  });

  test('of two that look alike, each keeps its own, and a figure with a unit is taken at its word', () => {
    prefer({ heights: 'FL' });
    expect(read('100, 100, 50', ALTITUDES, [3047, 3049, 1000])).toEqual([3047, 3049, 1524]);
    expect(read('FL100, 100', ALTITUDES, [3047, 3049])).toEqual([3048, 3049]);
  });

  test('a long figure, alone or in a list', () => {
    expect(read('3.141592654, 7', { input: 'numbers' }, [Math.PI, 6])).toEqual([Math.PI, 7]);
    expect(read(' 3.141592654 ', { input: 'lat' }, Math.PI)).toBe(Math.PI);
    prefer({ distances: 'NM' });
    expect(read('27.0 ', { unit: 'km' }, 50)).toBe(50);
    expect(toText(read('1.25', { unit: 'km' }), { unit: 'km' })).toBe('1.25');
  });

  test('a condition keeps its spaces and its line breaks', () => {
    const held = ['  a) by day ', 'two\r\nlines', '', 'last'];
    expect(read('  a) by day \ntwo\nlines\n\n last one \n', { input: 'lines' }, held)).toEqual([
      ...held.slice(0, 3),
      'last one',
    ]);
  });
});

describe.each(['en-GB', 'es-ES', 'fr-FR'])('in %s', (locale) => {
  const speak = async () => {
    spoken.value = await loadWording({ language: locale.slice(0, 2), locale });
  };

  test.each([' ', '\u00a0', '\u202f'])('thousands may be parted by %j', async (space) => {
    await speak();
    for (const typed of ['1_000, 6_096', '1_000,_6_096', '1_000_; 6_096', '1_000_m, 20_000_ft'])
      expect(read(typed.replaceAll('_', space), ALTITUDES), typed).toEqual([1000, 6096]);
    expect(read(`6${space}096`, ALTITUDES)).toEqual([6096]);
  });

  test.each([
    ['m', 100],
    ['ft', 30.48],
    ['FL', 3048],
  ])('a typed unit holds while the page is in %s', async (heights, hundredM) => {
    await speak();
    prefer({ heights });
    for (const typed of ['FL200', 'fl 200', '200 FL', '20000ft', '20 000 ft', '6096 m'])
      expect([read(typed, { unit: 'altitude' }), read(typed, ALTITUDES)], typed).toEqual([6096, [6096]]);
    expect(read('100, FL 200, 3000 ft, 2 km', ALTITUDES)).toEqual([hundredM, 6096, 914.4, 2000]);
    for (const typed of ['FL050,FL200', 'FL50 FL200', 'FL 50 FL 200'])
      expect(read(typed, ALTITUDES), typed).toEqual([1524, 6096]);
    expect(read('FL200', { unit: 'm' })).toBe('input.no-flight-level');
    expect(read('FL200', { unit: 'm', takesLevels: true })).toBe(6096);
  });
});

test('a field takes its own units and no others', () => {
  expect([read('10 NM', { unit: 'km' }), read('100 kt', { unit: 'km/h' })]).toEqual([18.52, 185.2]);
  expect([read('-3 dBm', { unit: 'dBm' }), read('5°', { unit: '°' }), read('1e3', {})]).toEqual([-3, 5, 1000]);
  expect(read('3 dBW', { unit: 'dBm' })).toBe('input.other-unit');
  expect(read('FL200 ft', { unit: 'altitude' })).toBe('input.not-a-number');
});

test('a list that can be read in two ways is refused', () => {
  expect(read('1000, 2000 ft', ALTITUDES)).toBe('input.unit-of-each');
  expect(read('1000, 2000 ft', ALTITUDES, [1000])).toEqual([1000, 609.6]);
  expect(read('FL100 200, 300', ALTITUDES)).toBe('input.unclear-list');
  prefer({ heights: 'FL' });
  expect(read('50 080', ALTITUDES)).toBe('input.unclear-list');
});
