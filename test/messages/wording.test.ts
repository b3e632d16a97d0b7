import { describe, expect, test } from 'vitest';
import { languageOf, loadWording } from '../../messages/languages.ts';
import { concerning, mergedNotes, note, onEntry, onStudy } from '../../messages/notes.ts';
import {
  allOf,
  altitude,
  country,
  db,
  km,
  km2,
  metres,
  moment,
  percent,
  plain,
  range,
  say,
} from '../../messages/values.ts';

const reader = (language, more = {}) => loadWording({ language, ...more });
const AVIATOR = { units: { heights: 'FL', distances: 'NM' } };

test('quantities follow the units: 1 NM is 1852 m, and 1 ft is 0.3048 m', async () => {
  const wording = await reader('en', AVIATOR);
  const shown = [km(185.2), km2(3.429904), metres(30.48), altitude(3048), altitude(914.4), range(1.852, 3.704, 'km')];
  expect(shown.map((one) => wording.text(one))).toEqual(['100 NM', '1 NM²', '100 ft', 'FL100', 'FL030', '1–2 NM']);
});

test('numbers, lists, dates and countries follow the language', async () => {
  const values = [db(-12.345, 1), allOf(['A', 'B', 'C']), moment('2026-08-01'), country('DEU', 'Germany')];
  const texts = async (language) => values.map((await reader(language)).text, await reader(language));
  expect(await texts('en')).toEqual(['-12.3 dB', 'A, B and C', '1 Aug 2026', 'Germany']);
  expect(await texts('es')).toEqual(['-12,3 dB', 'A, B y C', '1 ago 2026', 'Alemania']);
  expect(await texts('fr')).toEqual(['-12,3 dB', 'A, B et C', '1 août 2026', 'Allemagne']);
});

test('names that hold commas are parted by semicolons, and a long list is cut with a count', async () => {
  const wording = await reader('en');
  expect(wording.text(allOf(['A, north', 'A, south', 'B', 'C'], 2))).toBe('A, north; A, south and 2 more');
});

test('a territory with no ISO code keeps its name', async () => {
  expect((await reader('fr')).text(country('XKX', 'Kosovo'))).toBe('Kosovo');
});

test('one number both picks a plural and is shown with the decimal mark', async () => {
  const wording = await reader('fr');
  expect([1, 2].map((count) => wording.text(say('list.more', { count })))).toEqual(['1 autre', '2 autres']);
  expect(wording.text(plain(0.5))).toBe('0,5');
});

test("a user's text is never read as a message", async () => {
  const name = "{x, plural} <b>'#'</b>";
  expect((await reader('es')).text(plain(name))).toBe(name);
});

test('a language is told from any form of its tag', () => {
  expect(['FR', 'es-MX', 'en_GB.UTF-8', 'de', 'fry'].map(languageOf)).toEqual(['fr', 'es', 'en', undefined, undefined]);
});

describe('notes', () => {
  const about = (id, severity = 'info', text = 'same') => concerning(note(severity, 'plain', { text }), onEntry(id));

  test('that are alike become one with all their entries, and the gravest comes first', () => {
    const merged = mergedNotes([
      about('a'),
      about('b'),
      about('a'),
      about('c', 'caution', 'x'),
      about('d', 'unfit', 'y'),
    ]);
    expect(merged.map(({ severity, concerns }) => [severity, concerns.map(({ entry }) => entry)])).toEqual([
      ['unfit', ['d']],
      ['caution', ['c']],
      ['info', ['a', 'b']],
    ]);
  });

  test('on missing terrain become one, with every tile and the range of the shares', async () => {
    const coarse = (share, tiles) => note('unfit', 'terrain.coarse', { share: percent(share), tiles: allOf(tiles) });
    const [one, ...others] = mergedNotes([coarse(22, ['N1', 'N2']), coarse(2, ['N2', 'N3'])]);
    expect(others).toEqual([]);
    expect((await reader('en')).text(one)).toMatch(/^2–22 %.*N1, N2 and N3/);
  });

  test('go only when every default that they name is confirmed', () => {
    const defaulted = { ...concerning(note('info', 'none'), onStudy('climate')), defaults: ['one', 'two'] };
    expect([['one'], ['two', 'one']].map((confirmed) => mergedNotes([defaulted], confirmed).length)).toEqual([1, 0]);
  });
});
