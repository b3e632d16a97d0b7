import { describe, expect, test } from 'vitest';
import { exportStudy } from '../../../formats/export/index.ts';
import { mergeInto } from '../../../formats/import/merge.ts';
import { mergeSatellites } from '../../../formats/import/merge-satellites.ts';
import { toFeatureCollection } from '../../../formats/import/preview.ts';
import { parseStudy } from '../../../study/read.ts';
import { studyOf } from '../../support/analysis.ts';
import { METADATA, OMM, OMM_WRITERS, tleOf } from '../../support/element-sets.ts';
import { ENCODINGS, read, zipOf } from './support.ts';

const [A, B] = [tleOf(), tleOf({ number: 'A0002' })];
const LATER_A = tleOf({ epoch: '25080.50000000' });
const textOf = (...lines) => `${lines.flat().join('\n')}\n`;
const NAMED = textOf('SOUNDER                 ', A, '0 RELAY 2', B);
const codes = ({ remarks }) => remarks.map(({ code }) => code);
const faults = ({ badRows }) => badRows.map(({ message }) => message);

describe('two-line element sets', () => {
  const SATELLITES = [
    { id: 'SOUNDER', name: 'SOUNDER', orbit: { tle: A } },
    { id: 'RELAY 2', name: 'RELAY 2', orbit: { tle: B } },
  ];

  test.each(Object.entries(ENCODINGS))('are read with their names in %s', async (_name, encode) => {
    const imported = await read(encode(NAMED.replaceAll('\n', '  \n')));
    expect(imported).toMatchObject({ format: 'TLE', kind: 'satellites', badRowCount: 0 });
    expect(imported.satellites).toEqual(SATELLITES);
  });

  test('are read from an archive, and from a web page with its hard spaces', async () => {
    for (const file of [zipOf({ 'sets.txt': NAMED }), NAMED.replaceAll(' ', '\u00a0'), `# mine\n\n${NAMED.trim()}`])
      expect((await read(file)).satellites).toEqual(SATELLITES);
  });

  test('without names go by their catalogue numbers, where A0002 is 100002', async () => {
    const imported = await read(textOf(A, B, tleOf({ number: 'Z9999' }), tleOf({ number: '00005' })));
    expect(imported.satellites.map(({ id }) => id)).toEqual(['90001', '100002', '339999', '5']);
  });

  test('radiate at the flux limit, and say so, unless a type is given', async () => {
    expect((await read(NAMED)).defaulted).toMatchObject([{ count: 2, message: expect.stringContaining('flux limit') }]);
    const typed = await read(NAMED, { type: 'relay-user' });
    expect([typed.defaulted, typed.satellites.map(({ type }) => type)]).toEqual([[], ['relay-user', 'relay-user']]);
  });

  test('that dip under 100 km get a caution, in either form', async () => {
    // By Kepler's third law, 16.6 turns a day are at 112 km and 16.7 at 86 km.
    const cautions = async (file) => (await read(file)).remarks.filter(({ code }) => code === 'elements.falling');
    expect(await cautions(textOf(A, tleOf({ number: '90002', motion: '16.60000000' })))).toEqual([]);
    const files = [textOf(B, tleOf({ motion: '16.70000000' })), JSON.stringify([{ ...OMM, ECCENTRICITY: 0.1 }])];
    for (const file of files)
      expect(await cautions(file)).toMatchObject([{ severity: 'caution', values: { count: 1 } }]);
  });

  test('are chosen from a catalogue by whole words of their names, or by their numbers', async () => {
    const names = ['IRIDIUM 6 [-]', 'IRIDIUM 60 [+]', 'Iridium-7', 'FLOCK 6'];
    const file = textOf(names.flatMap((name, i) => [name, ...tleOf({ number: `0900${i}` })]));
    const chosen = async (options) => (await read(file, options)).satellites.map(({ name }) => names.indexOf(name));
    expect(await chosen({ only: 'iridium' })).toEqual([0, 1, 2]);
    expect(await chosen({ only: 'iridium 6, 09003' })).toEqual([0, 3]);
    expect(await chosen({ only: 'iridium', without: '[-],9002' })).toEqual([1]);
    expect(codes(await read(file, { without: 'starlink' }))).toContain('elements.none-dropped');
    await expect(chosen({ only: 'iridum' })).rejects.toThrow('no satellite with the name or the number "iridum"');
    await expect(chosen({ without: 'iridium, flock' })).rejects.toThrow('nothing could be imported');
  });

  test('may be joined into a constellation, which keeps their names', async () => {
    expect((await read(NAMED, { constellation: 'pair' })).satellites).toEqual([
      { id: 'pair', name: 'pair', orbit: { tle: ['0 SOUNDER', ...A, '0 RELAY 2', ...B] } },
    ]);
  });

  test('of one satellite leave the newest, and 1998 is before 2025', async () => {
    const imported = await read(textOf(A, LATER_A, B, tleOf({ epoch: '98300.00000000' })));
    expect(imported.satellites.map(({ orbit }) => orbit.tle)).toEqual([LATER_A, B]);
    expect(imported.notes).toEqual([expect.stringMatching(/several element sets of 90001.*left out 2 others/)]);
  });

  test('that share a name, or the number of all new satellites, are still apart', async () => {
    const unlisted = tleOf({ number: '99999' });
    const imported = await read(textOf('DEB', A, 'DEB', B, 'ONE', unlisted, 'TWO', unlisted));
    expect(imported.satellites.map(({ id }) => id)).toEqual(['DEB', 'DEB-2', 'ONE', 'TWO']);
  });

  test('at fault are listed by their lines, and lend no name to the next', async () => {
    const imported = await read(
      textOf('X', A[0], A[1].replace('98.19', '98.18'), 'Y', A[0], 'Z', A[1], B, 'END'),
      {},
      'sets.tle',
    );
    expect(imported.satellites).toEqual([{ id: '100002', orbit: { tle: B } }]);
    expect(faults(imported)).toEqual([
      expect.stringContaining('sets.tle, line 3: the checksum'),
      expect.stringContaining('sets.tle, line 5: this element set lacks its line 2'),
      expect.stringContaining('sets.tle, line 7: this element set lacks its line 1'),
      expect.stringContaining('sets.tle, line 10: "END" is neither'),
    ]);
  });

  test('are refused when their spaces were lost, as anything else, or past the limit', async () => {
    await expect(read(textOf(A).replace(/ +/g, ' '))).rejects.toThrow('line 1: this line has 63 characters');
    await expect(read(NAMED, { as: 'track' })).rejects.toThrow('it holds element sets');
    const many = Array.from({ length: 10_001 }, (_, i) => tleOf({ number: String(10_000 + i) }));
    await expect(read(textOf(...many))).rejects.toThrow(/10,?001 satellites, and the limit/);
  });

  test('are read again from what the command prints', async () => {
    expect((await read(toFeatureCollection(await read(NAMED)))).satellites).toEqual(SATELLITES);
  });
});

const KEPT = {
  OBJECT_NAME: 'SOUNDER [A]',
  OBJECT_ID: '2025-999A',
  NORAD_CAT_ID: '90001',
  EPOCH: '2025-03-20T06:00:00.000000Z',
  MEAN_MOTION: 14.571,
  ECCENTRICITY: 0.0001,
  INCLINATION: 98.19,
  RA_OF_ASC_NODE: 40,
  ARG_OF_PERICENTER: 90,
  MEAN_ANOMALY: 270,
  BSTAR: 0.00002,
};
const OTHER = { ...OMM, OBJECT_NAME: 'RELAY 2', NORAD_CAT_ID: 100002 };

describe.each(Object.entries(OMM_WRITERS))('an OMM as %s', (form, write) => {
  test('gives a satellite for each message', async () => {
    const imported = await read(write([OMM, OTHER]));
    expect(imported).toMatchObject({ format: `OMM (${form})`, badRowCount: 0 });
    expect(imported.satellites).toEqual([
      { id: 'SOUNDER [A]', name: 'SOUNDER [A]', orbit: { omm: [KEPT] } },
      { id: 'RELAY 2', name: 'RELAY 2', orbit: { omm: [{ ...KEPT, OBJECT_NAME: 'RELAY 2', NORAD_CAT_ID: '100002' }] } },
    ]);
  });

  test('may have its figures as text, a day of the year, and keywords of its own', async () => {
    const spelt = {
      ECCENTRICITY: '.0001',
      BSTAR: '.2E-4',
      EPOCH: '2025-079T06:00:00.000000',
      MEAN_ELEMENT_THEORY: 'SGP/SGP4',
    };
    const imported = await read(write([{ ...OMM, ...spelt, DECAY_DATE: null, TLE_LINE1: A[0], TLE_LINE2: A[1] }]));
    expect(imported.satellites[0].orbit).toEqual({ omm: [KEPT] });
  });

  test.each([
    ['MEAN_ELEMENT_THEORY', 'DSST', 'it is "DSST", and rlos takes only elements for SGP4'],
    ['MEAN_ELEMENT_THEORY', 'SGP4-XP', 'it is "SGP4-XP"'],
    ['REF_FRAME', 'EME2000', 'it is "EME2000"'],
    ['TIME_SYSTEM', 'TAI', 'it is "TAI"'],
    ['CENTER_NAME', 'MOON', 'it is "MOON"'],
    ['EPHEMERIS_TYPE', 4, 'this set is for SGP4-XP'],
    ['INCLINATION', 198, '198° is outside'],
    ['MEAN_MOTION', 'fast', '"fast" is not a number'],
    ['MEAN_ANOMALY', '', 'it is missing'],
    ['EPOCH', '20/03/2025 06:00', '"20/03/2025 06:00" is not a date with a time to the second'],
  ])('is refused for the %s %s, with its place', async (key, value, cause) => {
    const text = write([{ ...METADATA, ...OMM, [key]: value }]);
    const line = text.split('\n').findIndex((one) => new RegExp(`^<?${key}\\b`).test(one)) + 1;
    const place = { JSON: 'record 1', CSV: 'line 2' }[form] ?? `line ${line}`;
    await expect(read(text, {}, 'sets')).rejects.toThrow(`sets, ${place}, ${key}: ${cause}`);
  });
});

test('an OMM may give the units of the standard, and no others', async () => {
  const kvn = (unit) => OMM_WRITERS.KVN([{ ...OMM, COMMENT: 'a = b', INCLINATION: `98.19 [${unit}]` }]);
  const xml = (unit) => OMM_WRITERS.XML([OMM]).replace('<INCLINATION', `$& units="${unit}"`);
  for (const write of [kvn, xml]) {
    expect((await read(write('deg'))).satellites[0].orbit).toEqual({ omm: [KEPT] });
    await expect(read(write('rad'))).rejects.toThrow('INCLINATION: its unit is "rad"');
  }
});

test('one OMM in JSON needs no list, and one without drag says so', async () => {
  expect(codes(await read({ ...OMM, BSTAR: undefined }))).toContain('elements.no-drag');
});

test('a table of OMMs may have decimal commas, and a row that is cut short is left out', async () => {
  const csv = OMM_WRITERS.CSV([OMM, OTHER]);
  expect((await read(csv.replaceAll(',', ';').replaceAll('.', ','))).satellites[0].orbit.omm[0]).toMatchObject({
    MEAN_MOTION: 14.571,
    BSTAR: 0.00002,
  });
  expect(faults(await read(csv.slice(0, -6)))).toEqual([expect.stringContaining('line 3')]);
});

test('an ephemeris is refused as what it is', async () => {
  await expect(read('CCSDS_OEM_VERS = 2.0\nOBJECT_NAME = X\n')).rejects.toThrow('without mean elements');
});

describe('importing again', () => {
  const into = async (study, content, options = {}) => {
    const imported = await read(content, options);
    const { summary, notes } = mergeSatellites(study, imported);
    return { ...parseStudy(mergeInto(study, imported)), counts: summary.values, codes: notes.map(({ code }) => code) };
  };
  const MINE = { id: 'mine', name: 'Mine', type: 'passive-sensor', gainDbi: 50, orbit: { tle: A } };
  const study = studyOf({ satellites: [MINE] });

  test('gives a satellite its newer set, and keeps all else of it', async () => {
    const after = await into(study, textOf('RENAMED', LATER_A, B));
    expect(after.satellites).toEqual([
      { ...MINE, orbit: { tle: LATER_A } },
      { id: '100002', orbit: { tle: B } },
    ]);
    expect(after.counts).toEqual({ added: 1, updated: 1, unchanged: 0 });
  });

  test('changes nothing if the file is the same', async () => {
    for (const file of [
      NAMED,
      textOf('NEW', tleOf({ number: '99999' })),
      { ...OMM, NORAD_CAT_ID: null, OBJECT_NAME: null },
    ]) {
      const once = await into(studyOf({}), file);
      expect(await into(once, file)).toMatchObject({ satellites: once.satellites, counts: { added: 0, updated: 0 } });
    }
  });

  test('knows a satellite in either form', async () => {
    const after = await into(await into(study, textOf(B)), [{ ...OMM, NORAD_CAT_ID: '90001.0' }, OTHER]);
    expect(after.satellites.map(({ id, orbit }) => [id, Object.keys(orbit)])).toEqual([
      ['mine', ['omm']],
      ['100002', ['omm']],
    ]);
  });

  test('keeps a set that is newer than the file, and says so', async () => {
    const after = await into(study, textOf(tleOf({ epoch: '25001.00000000' })));
    expect([after.satellites, after.codes]).toEqual([[MINE], ['elements.study-newer']]);
  });

  test('with a type changes that of the satellite, unless it has several entries', async () => {
    const retyped = await into(study, textOf(A), { type: 'relay-user' });
    expect([retyped.satellites[0].type, retyped.codes]).toEqual(['relay-user', ['elements.retyped']]);
    const both = await into(studyOf({ satellites: [MINE, { ...MINE, id: 'too' }] }), textOf(LATER_A), {
      type: 'relay-user',
    });
    expect(both.satellites).toMatchObject(Array(2).fill({ type: 'passive-sensor', orbit: { tle: LATER_A } }));
  });

  test('gives a constellation the members of the file, even where its id was taken', async () => {
    const taken = studyOf({ stations: [{ id: 'pair', type: 'fixed-link', lat: 0, lon: 0 }] });
    const first = await into(taken, NAMED, { constellation: 'pair', type: 'cross-link' });
    const after = await into(first, textOf(LATER_A), { constellation: 'pair' });
    expect(after.satellites).toEqual([{ id: 'pair-2', name: 'pair', type: 'cross-link', orbit: { tle: LATER_A } }]);
    expect(after.codes).toEqual(['elements.members-dropped']);
  });

  test('warns of a satellite that is then both alone and in a constellation', async () => {
    expect((await into(study, NAMED, { constellation: 'pair' })).codes).toEqual(['elements.twice']);
  });

  test('gives no station the id of a satellite', async () => {
    expect((await into(study, 'id,lat,lon\nmine,49.5,20.1\n')).stations[0].id).toBe('mine-2');
  });
});

test.each(['geojson', 'kml', 'shp', 'csv'])(
  'a deployment is exported as %s, and comes back unchanged',
  async (format) => {
    const ring = (west, east) => [
      [west, 1],
      [west, 2],
      [east, 2],
      [east, 1],
      [west, 1],
    ];
    const deployments = [
      { id: 'city', type: 'imt-base', densityPerKm2: 2.4, activePercent: 20, bandGHz: [25.25, 27.5], clutter: false },
      { id: 'isles', name: 'Isles', type: 'm2114-s1-air', count: 3, altitudeM: 3000 },
    ].map((one, i) => ({ ...one, geometry: { type: 'Polygon', coordinates: [i ? ring(179, -179) : ring(5, 6)] } }));
    const [file] = await exportStudy(format, studyOf({ deployments }));
    const after = mergeInto(studyOf({}), await read(file.bytes));
    expect([after.deployments, after.areas]).toEqual([deployments, []]);
  },
);
