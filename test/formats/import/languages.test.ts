import { describe, expect, test } from 'vitest';
import { importFile } from '../../../formats/import/index.ts';
import { wordingFor } from '../../../study/names.ts';
import { parseStudy } from '../../../study/read.ts';
import { GPX, PLAN, REGISTER_CSV, TRACK_CSV } from './samples.ts';
import { bytesOf } from './support.ts';

const LINKS = 'Name,Latitude,Longitude,Frequency\nA,49.6,19.9,23125\nB,95.20,19.9,23125\nC,49.7,19.9,23125\n';
const readIn = (lang, content, units?) => importFile(bytesOf(content), 'links.csv', {}, { lang, units });

describe.each([
  ['es', 'línea 3'],
  ['fr', 'ligne 3'],
])('in %s', (lang, line) => {
  test('a bad row has the file, the line, the column and the figure as it was written', async () => {
    const [bad] = (await readIn(lang, LINKS)).badRows;
    expect(bad.line).toBe(3);
    for (const fact of ['links.csv', line, 'Latitude', '95.20']) expect(bad.message).toContain(fact);
  });

  test('every note, default, label and reason is translated, and a note keeps its column and unit', async () => {
    const texts = ({ format, notes, defaulted, choices }) => [
      format,
      ...notes,
      ...defaulted.map(({ message }) => message),
      ...choices.flatMap(({ label, reason }) => [label, reason]),
    ];
    const [english, other] = [texts(await readIn('en', LINKS)), texts(await readIn(lang, LINKS))];
    expect(other.filter((text) => english.includes(text))).toEqual([]);
    expect(other).toContainEqual(expect.stringMatching(/Frequency.*MHz/));
  });

  test.each(Object.entries({ GPX, PLAN, REGISTER_CSV, TRACK_CSV }))(
    '%s gives what it does in English',
    async (_, file) => {
      const data = ({ kind, stations, areas, tracks, remarks, choices }) => ({
        kind,
        stations,
        areas,
        tracks,
        remarks,
        choices: choices.map(({ option, value, values }) => [option, value, values]),
      });
      expect(data(await readIn(lang, file, { heights: 'ft' }))).toEqual(data(await readIn('en', file)));
    },
  );

  test("a study's fault has the file, the field and the figure", async () => {
    const stations = [{ id: 'a', type: 'fixed-link', lat: 95.5, lon: 0 }];
    const error = await (async () => parseStudy({ format: 'rlos-study', version: 1, stations }, 'valley.json'))().catch(
      (thrown) => thrown,
    );
    const text = (await wordingFor(undefined, { lang })).text(error.words);
    for (const fact of ['valley.json', 'stations[0].lat', '95,5']) expect(text).toContain(fact);
    expect(text).not.toContain('outside');
  });
});

test('remarks are the notes and the defaults, the gravest first', async () => {
  const { remarks, notes, defaulted } = await readIn('en', LINKS);
  expect(remarks).toHaveLength(notes.length + defaulted.length);
  expect(remarks[0]).toMatchObject({ code: 'import.default-station-type', severity: 'caution', values: { count: 2 } });
  expect(remarks.at(-1).severity).toBe('info');
});

test("a range is in the reader's units", async () => {
  const { badRows } = await readIn('en', 'name,lat,lon,height (ft)\nA,49,19,30\nB,49,19,70000\n', { heights: 'ft' });
  expect(badRows[0].message).toMatch(/70000 ft .* 65617 ft/);
});

test('the two ends of a link with one name can be told apart, and ends with their own names keep them', async () => {
  const names = async (heading, cells) =>
    (await readIn('en', `${heading},Lat A,Lon A,Lat B,Lon B\n${cells},49.6,19.9,49.7,20\n`)).stations.map(
      ({ name }) => name,
    );
  expect(await names('Name', 'Hop')).toEqual(['Hop (A)', 'Hop (B)']);
  expect(await names('Name A,Name B', 'Hill,Town')).toEqual(['Hill', 'Town']);
});
