import { expect, test } from 'vitest';
import { searchEntries } from '../../study/search.ts';

const idsFound = (entries, text) => searchEntries(entries, text).map(({ id }) => id);

test.each([
  ['Łódź Południe', 'lodz poludnie'],
  ['Lodz', 'ŁÓDŹ'],
  ['Kraków'.normalize('NFD'), 'Kraków'],
  ['Tromsø', 'tromso'],
  ['Tromsø', 'Tromsoe'],
  ['Münster', 'munster'],
  ['Münster', 'Muenster'],
  ['Münster'.normalize('NFD'), 'Muenster'],
  ['Muenster', 'Münster'],
  ['Århus', 'Aarhus'],
  ['Đakovo', 'dakovo'],
  ['Đakovo', 'Djakovo'],
  ['Gießen', 'GIESSEN'],
  ['Diyarbakır', 'DIYARBAKIR'],
  ['İzmir', 'izmir'],
  ['Næstved', 'naestved'],
  ['Þórshöfn', 'thorshofn'],
  ['Đà Nẵng', 'danang'],
  ['Βόλος', 'ΒΟΛΟΣ'],
  ['Βόλος', 'βολοσ'],
  ['Орёл', 'ОРЕЛ'],
  ['L’Aquila', "l'aquila"],
  ["L'Aquila", 'l aquila'],
  ['Hawaiʻi', 'hawaii'],
  ['Bielsko–Biała', 'bielsko-biala'],
  ['Bielsko-Biała', ' bielsko  biala '],
  ['Saint-Étienne', 'St. Etienne'],
  ['St Pölten', 'sankt poelten'],
  ['Mast №５', 'mast no 5'],
  ['Mast #', '#'],
])('an entry named %s is found by %s', (name, text) => {
  const entries = [
    { id: 'x', name: 'Other' },
    { id: 'y', name },
  ];
  expect(idsFound(entries, text)).toEqual(['y']);
});

test('a whole name or id comes first, then those that begin with the text, then those that hold it', () => {
  const entries = [{ id: 'mass-1' }, { id: 's-10' }, { id: 's-2' }, { id: 'x', name: 'S 1' }, { id: 's-1', name: 'A' }];
  expect(idsFound(entries, 's-1')).toEqual(['s-1', 'x', 's-10', 'mass-1']);
});

test('of ids that differ only in signs or case, the one typed comes first', () => {
  const entries = [{ id: 's-11' }, { id: 'S-1-1' }, { id: 's-1-1' }];
  for (const { id } of entries) expect(idsFound(entries, id)[0]).toBe(id);
});

test('blank text leaves every entry, and a sign that no entry has leaves none', () => {
  const entries = [{ id: 'a' }, { id: 'b', name: '★' }];
  expect([idsFound(entries, ' '), idsFound(entries, '?')]).toEqual([['a', 'b'], []]);
});

test('among 100,000 stations an id is not crowded out by those that begin with it', () => {
  const stations = Array.from({ length: 100_000 }, (_, i) => ({ id: `s-${99_999 - i}`, name: 'Łódź' }));
  const found = idsFound(stations, 'S-1');
  expect([found[0], found.length]).toEqual(['s-1', 1 + 10 + 100 + 1000 + 10_000]);
});
