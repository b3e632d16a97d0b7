import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { parseDraft, parseStudy, readStudy, studyFaults, studyNotes, studyWarnings } from '../../study/read.ts';
import { ENCODINGS } from '../formats/import/support.ts';

const base = { id: 'base', type: 'm2114-s1-ground', lat: 49.6, lon: 19.9 };
const reach = { id: 'reach', kind: 'coverage', source: 'base' };
const studyOf = (changes = {}) => ({
  format: 'rlos-study',
  version: 1,
  name: 'Vallée €',
  stations: [base],
  areas: [],
  tracks: [],
  analyses: [reach],
  ...changes,
});
const readText = (text) => readStudy(Buffer.from(text), 'valley.json');

function errorOf(read) {
  try {
    read();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error('It was accepted.');
}

test.each(Object.keys(ENCODINGS))('a study in %s reads the same', (way) => {
  expect(readStudy(ENCODINGS[way](JSON.stringify(studyOf(), null, 2)), 'valley.json')).toEqual(studyOf());
});

test('a study that is not Unicode is warned of', () => {
  const warnings = (way) => studyWarnings(readStudy(ENCODINGS[way](JSON.stringify(studyOf())), 'valley.json'));
  expect([warnings('Windows-1252'), warnings('UTF-16')]).toEqual([[expect.stringMatching(/Windows-1252/)], []]);
});

test('letter case, quoted numbers, nulls and the spelling of times make no difference', () => {
  const flight = { id: 'f', type: 'm2114-s1-air', points: [[19, 49, 1000]] };
  const typed = studyOf({
    stations: [{ ID: 'base', Type: 'M2114-S1-Ground', LAT: '49,6', lon: '19.9', heightM: null }],
    tracks: [{ ...flight, points: [['19', '49', 1000]], startTime: '14/03/2024 10:00' }],
    analyses: [{ ...reach, kind: 'Coverage' }],
  });
  expect(parseStudy(typed)).toEqual(studyOf({ tracks: [{ ...flight, startTime: '2024-03-14T10:00:00Z' }] }));
});

test.each([
  [
    { stations: [{ ...base, lat: 95 }] },
    ['stations', 0, 'lat'],
    /^valley.json, stations\[0\].lat: 95 is outside .*swapped/,
  ],
  [{ stations: [{ ...base, powerDbm: 400 }] }, ['stations', 0, 'powerDbm'], /400 dBm is outside -300 dBm/],
  [{ stations: [{ ...base, lon: undefined }] }, ['stations', 0, 'lon'], /it is missing/],
  [{ stations: [{ ...base, heightM: 'tall' }] }, ['stations', 0, 'heightM'], /"tall" is not a number/],
  [{ stations: [{ ...base, type: 'fixed-lnk' }] }, ['stations', 0, 'type'], /Did you mean "fixed-link"/],
  [{ stations: [base, base] }, ['stations', 1, 'id'], /"base" is already the id of stations\[0\]/],
  [{ stations: [{ ...base, partner: 'far' }] }, ['stations', 0, 'partner'], /has the id "far"/],
  [{ analyses: [{ ...reach, kind: 'coverge' }] }, ['analyses', 0, 'kind'], /Did you mean "coverage"/],
  [{ analyses: [{ ...reach, source: 'bsae' }] }, ['analyses', 0, 'source'], /has the id "bsae"/],
  [{ analyses: [{ ...reach, kind: 'link' }] }, ['analyses', 0, 'source'], /stations\[0\], which is no track/],
  [
    { analyses: [{ id: 'sum', kind: 'assessment', victims: ['base', 'bases'] }] },
    ['analyses', 0, 'victims', 1],
    /Did you mean "base"/,
  ],
  [
    { analyses: [{ ...reach, radiusKm: 500, resolutionM: 1 }] },
    ['analyses', 0, 'resolutionM'],
    /500 km at 1 m .* the limit is 4,000/,
  ],
  [{ analyses: [{ ...reach, radiusKm: 500, resolutionM: 100 }] }, ['analyses', 0, 'resolutionM'], /Use 125 m or more/],
  [{ version: 2, stations: 'changed' }, ['version'], /format version 2, and this rlos reads up to version 1/],
  [{ format: undefined }, ['format'], /not an rlos study/],
])('%j is refused with its field and cause', (changes, path, message) => {
  expect(errorOf(() => readText(JSON.stringify(studyOf(changes))))).toMatchObject({
    path,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['{\n  "name": "a",\n}', /line 3, column 1: JSON allows no comma/],
  ['{\n  "a": 1\n  "b": 2 }', /line 3, column 3: JSON needs a comma/],
  ['{ "lat": 49,6 }', /line 1, column 13: .*decimals with a point/],
  ['{ // note\n}', /line 1, column 3: .*no comments/],
  ['{ “a”: 1 }', /straight double quotes/],
  ['{ "a": "C:\\data" }', /column 8: .*backslash/],
  ['{ "a": [1,', /cut short/],
  ['', /empty/],
])('the syntax error in %j has its line and column', (text, message) => {
  expect(errorOf(() => readText(text)).message).toMatch(message);
});

test('unknown fields survive, and are warned of with the nearest known name', () => {
  const study = studyOf({
    later: { a: 1 },
    stations: [
      { ...base, height: 5 },
      { ...base, id: 'b', height: 6 },
    ],
  });
  expect(parseStudy(study)).toEqual(study);
  expect(studyNotes(parseStudy(study))).toMatchObject([
    {
      code: 'study.misspelt-field',
      values: { field: { path: ['stations', 0, 'height'] }, others: 1, nearest: 'heightM' },
    },
    { code: 'study.unknown-field', values: { field: { path: ['later'] }, others: 0 } },
  ]);
  expect(studyWarnings(parseStudy(study))[0]).toMatch(/^stations\[0\].height .*1 other.*"heightM"/);
});

test('a study in mid-edit can be held, and its sound analyses can be run', () => {
  const draft = studyOf({ analyses: [reach, { ...reach, id: 'orphan', source: 'deleted' }] });
  expect(studyFaults(parseDraft(draft)).map(({ path }) => path)).toEqual([['analyses', 1, 'source']]);
  expect(parseStudy(draft, undefined, 'reach')).toEqual(draft);
  expect(() => parseStudy(draft, undefined, 'orphan')).toThrow(/"deleted"/);
});

test('a study with any piece cut out or typed over is read, or refused with an InputError', () => {
  const text = JSON.stringify(studyOf());
  const property = fc.property(fc.nat(text.length), fc.nat(20), fc.string({ maxLength: 3 }), (at, length, patch) => {
    try {
      readText(text.slice(0, at) + patch + text.slice(at + length));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 2114, numRuns: 500 });
});
