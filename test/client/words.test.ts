import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { Refusal } from '../../client/api.ts';
import { fromText, toText, withEnglishWest } from '../../client/forms/text.ts';
import { preferences } from '../../client/state/preferences.ts';
import { replaceStudy, study } from '../../client/state/study.ts';
import { formatPlace } from '../../client/units.ts';
import { spoken, text } from '../../client/words.ts';
import { ENGLISH, loadWording } from '../../messages/languages.ts';
import { fieldPath, option, say } from '../../messages/values.ts';
import { parseDraft, parseStudy } from '../../study/read.ts';
import { parseCoordinates } from '../../study/text/coordinates.ts';

const LIST = { input: 'numbers' };

async function speak(locale) {
  spoken.value = await loadWording({ language: locale.slice(0, 2), locale });
}

function read(typed, spec = {}) {
  try {
    return fromText(typed, spec);
  } catch (error) {
    return error.words.code;
  }
}

afterEach(() => {
  spoken.value = ENGLISH;
});

describe.each([
  ['en-GB', '.', ','],
  ['es-MX', '.', ','],
  ['es-ES', ',', '.'],
  ['fr-FR', ',', '.'],
])('in %s', (locale, mark, other) => {
  test('a field takes either decimal mark, unless it could part thousands', async () => {
    await speak(locale);
    expect(['12,5', '12.5', '1 500', `23${mark}125`].map((typed) => read(typed))).toEqual([12.5, 12.5, 1500, 23.125]);
    expect(read(`1${other}000`)).toBe('input.two-readings');
  });

  test('what the page writes it reads back', async () => {
    await speak(locale);
    const values = [0.001, 1.125, -12.5, 100, 250, 12_000];
    expect(toText(1234.5, {})).toBe(`1234${mark}5`);
    expect(read(toText(values, LIST), LIST)).toEqual(values);
    const place = { lat: -36.6025, lon: -84.2483 };
    expect(parseCoordinates(withEnglishWest(formatPlace(place)))).toEqual(place);
  });

  test('a list is refused where a space or a mark may be inside a number', async () => {
    await speak(locale);
    expect(read('12,5; 1 500', LIST)).toEqual([12.5, 1500]);
    expect(read('10 20, 30', LIST)).toEqual([10, 20, 30]);
    expect(read('1 500 3 000', LIST)).toBe('input.unclear-list');
    expect(read(`1${other}500, 3${other}000`, LIST)).toMatch(/^input\./);
    expect(read('12,5', LIST)).toEqual(mark === ',' ? [12.5] : 'input.unclear-list');
  });
});

test('a refusal names the entry of the study that was sent, and the label of its field', () => {
  const station = (id, name) => ({ id, name, type: 'fixed-link', lat: 50, lon: 20 });
  const stations = [station('a', 'Alpha'), station('b', 'Bravo')];
  replaceStudy('trial', parseDraft({ format: 'rlos-study', version: 1, stations }));
  const error = { message: '', words: fieldPath(['stations', 0, 'lat']) };
  const cutDown = { stations: study.value.stations.slice(1) };
  expect(text(new Refusal(400, error, cutDown).words)).toMatch(/Bravo.*Latitude/);
  // A file that is refused is some other study.
  expect(text(new Refusal(400, error).words)).not.toMatch(/Alpha|stations/);
});

test('a fault in the open study begins with its entry, and one in a file with the file', () => {
  const stations = [{ id: 'a', name: 'Alpha', type: 'fixed-link', lat: 50, lon: 20, partner: 'gone' }];
  const sent = { format: 'rlos-study', version: 1, stations };
  replaceStudy('trial', parseDraft(sent));
  const refusal = (file) => {
    try {
      parseStudy(sent, file);
    } catch ({ words }) {
      return text(new Refusal(400, { message: '', words }, sent).words);
    }
  };
  expect(refusal()).toMatch(/^\W?Alpha/);
  expect(refusal('valley.json')).toMatch(/^valley\.json/);
});

test('a misspelt field keeps its key, and an option of the import has its label', () => {
  expect(text(fieldPath(['climate', 'delta']))).toMatch(/Climate.*delta/);
  expect(text(option('type'))).toContain(text(say('option.type')));
});

test('a field of flight levels takes FL100 as 3048 m, and does not take 50,100 for one level', async () => {
  await speak('fr-FR');
  const before = preferences.value;
  preferences.value = { ...before, heights: 'FL' };
  onTestFinished(() => {
    preferences.value = before;
  });
  const levels = { ...LIST, unit: 'altitude' };
  expect(read('FL050; FL100', levels)).toEqual([1524, 3048]);
  expect(read('50,100', levels)).toBe('input.unclear-list');
});
