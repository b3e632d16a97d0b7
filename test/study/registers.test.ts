import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { interferes } from '../../analysis/scene/radio.ts';
import { Scene } from '../../analysis/scene/scene.ts';
import { mergeInto } from '../../formats/import/merge.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { replaceRegister } from '../../server/registers.ts';
import { without } from '../../study/edits/removal.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import { parseStudy } from '../../study/read.ts';
import { farEndsOf, withFieldsSet, withRegister } from '../../study/registers/edits.ts';
import { filedOf, isCorrected, shortDigest } from '../../study/registers/filed.ts';
import { leftOutOf } from '../../study/registers/members.ts';
import { replacementNotes, replacementParts } from '../../study/registers/words.ts';
import { studySchema } from '../../study/schema/study.ts';
import { countryFinder } from '../../terrain/countries.ts';
import { read } from '../formats/import/support.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';

const HEADER = 'id,lat,lon,height_m,frequency_ghz,gain_dbi';
const ROWS = { a: 'a,50,20,10,23,30', b: 'b,50.1,20,20,23,30', c: 'c,50.2,20,30,26,30' };

const put = async (study, rows, terms = {}, header = HEADER) => {
  const replacement = replaceRegister(study, await read([header, ...rows].join('\n'), {}, 'links-20261201.csv'), {
    id: 'pl',
    ...terms,
  });
  // As it would come back from its file.
  return { ...replacement, study: parseStudy(JSON.parse(JSON.stringify(replacement.study))) };
};
const first = async (parts = {}) => (await put(studyOf(parts), Object.values(ROWS))).study;
const idsOf = (stations) => stations.map(({ id }) => id);
const set = (study, id, fields) => withFieldsSet(study, new Set([id]), fields);
const codesOf = (replacement) => replacementNotes(replacement, 0).map(({ code }) => code);

describe('a newer file', () => {
  test('takes the place of the stations, and what it changed is listed', async () => {
    const own = { id: 'd', type: 'm2114-s1-ground', lat: 51, lon: 21 };
    const before = await first({ stations: [own] });
    expect(before.registers).toMatchObject([
      { id: 'pl', administration: 'POL', source: 'links-20261201.csv', date: '2026-12-01' },
    ]);
    const next = await put(before, ['d,50.3,20,40,23,30', 'b,50.1,20,25,23,30', ROWS.a]);
    expect(next.study.stations.map(({ id, register }) => [id, register])).toEqual([
      ['d', undefined],
      ['a', 'pl'],
      ['b', 'pl'],
      ['d-2', 'pl'],
    ]);
    expect(
      replacementParts(next).map(({ stations, linesOf }) =>
        stations.flatMap((_, i) => linesOf(i).map((line) => ENGLISH.text(line))),
      ),
    ).toEqual([
      ['d-2, 23 GHz, 50.3000, 20.0000'],
      ['b › Antenna height: from 20 m to 25 m'],
      ['c, 26 GHz, 50.2000, 20.0000'],
      [],
    ]);
    expect(next.unchanged).toBe(1);
  });

  test('with no ids is matched by its stations, in whatever order they come', async () => {
    const row = fc
      .tuple(fc.nat(3), fc.nat(2), fc.nat(2))
      .map(([place, height, channel]) => `50.${place},20,${10 + height},2${channel + 3},30`);
    const files = fc
      .array(row, { minLength: 2, maxLength: 12 })
      .chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: 1 })));
    const header = HEADER.slice(3);
    await fc.assert(
      fc.asyncProperty(files, async ([rows, kept]) => {
        const { study } = await put(studyOf({}), rows, {}, header);
        const { added, changed, dropped } = await put(study, kept, {}, header);
        expect([added, changed, dropped.length]).toEqual([[], [], rows.length - kept.length]);
      }),
      { seed: 2114, numRuns: 30 },
    );
  });

  test('moves a station that keeps its id, and never takes one licence for another', async () => {
    const next = await put(await first(), [ROWS.a.replace('50,20', '50.01,20.01'), ROWS.b.replace('b', 'x'), ROWS.c]);
    expect([next.changed.map(([{ id }]) => id), idsOf(next.added), idsOf(next.dropped)]).toEqual([['a'], ['x'], ['b']]);
  });

  test("keeps the user's corrections where it has not changed that field, and tells of each", async () => {
    let study = await first();
    study = set(set(study, 'a', { heightM: 11, gainDbi: undefined, pattern: 'f699' }), 'b', { heightM: 21 });
    study = set(study, 'c', { heightM: 31 });
    const rows = [ROWS.a.replace(',23,', ',23.1,'), 'b,50.1,20,25,23,30'];
    const next = await put(study, rows);
    expect(next.study.stations).toMatchObject([{ heightM: 11, pattern: 'f699', frequencyGHz: 23.1 }, { heightM: 25 }]);
    expect(next.study.stations[0].gainDbi).toBeUndefined();
    expect(codesOf(next)).toEqual(['register.overruled', 'register.corrections-lost', 'register.corrections-kept']);
    expect((await put(next.study, rows)).study.stations[0].heightM).toBe(11);
    const asFiled = (await put(study, rows, { corrections: 'drop' })).study.stations;
    expect([asFiled[0].heightM, asFiled[0].gainDbi, asFiled.some(isCorrected)]).toEqual([10, 30, false]);
  });

  test('leaves every analysis fit to run', async () => {
    const analyses = [
      { id: 'of-a', kind: 'zone', source: 'a' },
      { id: 'sum', kind: 'assessment', victims: ['b', 'c'] },
    ];
    const next = await put({ ...(await first()), analyses }, [ROWS.c]);
    expect(next.study.analyses).toEqual([analyses[0], { ...analyses[1], victims: ['c'] }]);
    expect(next.study.stations.map(({ id, register }) => [id, register])).toEqual([
      ['a', undefined],
      ['c', 'pl'],
    ]);
    expect(codesOf(next)).toEqual(['register.mostly-dropped', 'register.spared']);
  });

  test('takes back a station that was kept for an analysis, with its correction', async () => {
    const analyses = [{ id: 'one', kind: 'assessment', victims: ['a'] }];
    const spared = await put({ ...set(await first(), 'a', { gainDbi: 41 }), analyses }, [ROWS.b, ROWS.c]);
    const { study } = await put(spared.study, Object.values(ROWS));
    expect(study.stations.map(({ id, register, gainDbi }) => [id, register, gainDbi])).toEqual([
      ['a', 'pl', 41],
      ['b', 'pl', 30],
      ['c', 'pl', 30],
    ]);
  });

  test.each(['id', 'name'])('takes no station for another among thousands whose %ss all differ', async (label) => {
    const header = HEADER.replace('id', label);
    const rowsOf = (letter, lat) => Array.from({ length: 8000 }, (_, i) => `${letter}${i},${lat},${i / 1000},9,23,30`);
    const { study } = await put(studyOf({}), rowsOf('A', 40), {}, header);
    const { added, changed } = await put(study, rowsOf('B', 41), {}, header);
    expect([added.length, changed.length]).toEqual([8000, 0]);
  });

  test('does not replace one if its last line is broken off', async () => {
    const rows = [...Object.values(ROWS), ROWS.a.replace('a,50', 'd,51'), ROWS.a.replace('a,50', 'e,52'), 'f,53,2'];
    await expect(put(await first(), rows)).rejects.toThrow('links-20261201.csv: its last line is broken off');
    expect((await put(studyOf({}), rows)).added).toHaveLength(5);
  });

  test('takes in the same stations where an earlier import left them in no register', async () => {
    const { stations } = await read([HEADER, ROWS.a, ROWS.b].join('\n'));
    const { study, adopted } = await put(studyOf({ stations }), Object.values(ROWS));
    expect([idsOf(study.stations), adopted]).toEqual([['a', 'b', 'c'], 2]);
  });

  test('is refused if it holds no stations, or if the id is that of a station', async () => {
    await expect(put(await first(), [ROWS.a], { id: 'a' })).rejects.toThrow('is the id of a station');
    await expect(put(studyOf({}), ['50,20,1000,0', '51,20,1000,9'], {}, 'lat,lon,altitude_m,seconds')).rejects.toThrow(
      'nothing else',
    );
  });
});

describe('a newer file of hops', () => {
  const HOPS = 'id,lat_a,lon_a,lat_b,lon_b,frequency_ghz';
  const putHops = (study, rows, terms) => put(study, rows, terms, HOPS);
  const oneHop = async () => (await putHops(studyOf({}), ['L,50,20,50.1,20,23'])).study;

  test('that gives the ends the other way round leaves each correction on its mast', async () => {
    const { study, changed } = await putHops(set(await oneHop(), 'L-a', { powerDbm: 25 }), ['L,50.1,20,50,20,23']);
    expect([changed, study.stations[0]]).toMatchObject([[], { id: 'L-a', lat: 50, powerDbm: 25, partner: 'L-b' }]);
  });

  test('that moves one end keeps both ids', async () => {
    const { study, added } = await putHops(await oneHop(), ['L,50,20,50.2,20,23']);
    expect([added, study.stations[1]]).toMatchObject([[], { id: 'L-b', lat: 50.2 }]);
  });

  test('whose ids are the numbers of its rows is matched by its stations', async () => {
    const rowsOf = (lats) => lats.map((lat, i) => `${i + 1},${lat},20,${lat},20.1,23`);
    const { study } = await putHops(studyOf({}), rowsOf([41, 42, 43, 44]));
    const next = await putHops(set(study, '3-a', { powerDbm: 25 }), rowsOf([42, 43, 44, 45]));
    expect([next.dropped, next.added].map((some) => some.map(({ lat }) => lat))).toEqual([
      [41, 41],
      [45, 45],
    ]);
    expect(next.study.stations.filter(({ powerDbm }) => powerDbm)).toMatchObject([{ id: '3-a', lat: 43, lon: 20 }]);
    expect(codesOf(next)).toContain('register.renumbered');
  });

  test('leaves an end that the user moved facing the far end that the file moves', async () => {
    const moved = async (pointing) => {
      const { study } = await putHops(set(await oneHop(), 'L-a', { lat: 50.3, pointing }), ['L,50,20,50.2,20.0001,23']);
      return study.stations[0];
    };
    expect(await moved({ azimuthDeg: 180 })).toMatchObject({
      lat: 50.3,
      pointing: { azimuthDeg: expect.closeTo(180, 0) },
    });
    expect(await moved(undefined)).not.toHaveProperty('pointing');
  });

  test('pairs an end again with the one that the user had deleted', async () => {
    const next = await putHops(without(await oneHop(), { list: 'stations', id: 'L-a' }), ['L,50,20,50.1,20,23']);
    expect([next.study.stations.map(({ partner }) => partner), next.corrections]).toEqual([['L-a', 'L-b'], []]);
  });
});

test('a replacement warns of an earlier month, and of choices that did not serve again', async () => {
  const study = await first();
  const choices = { options: { columns: { height: 'Mast' } } };
  const next = await put(withRegister(study, { ...study.registers[0], choices }), Object.values(ROWS), {
    date: '2026-11',
  });
  expect(codesOf(next)).toEqual(['register.older', 'register.choices-unused']);
  expect(codesOf(await put(study, Object.values(ROWS), { date: '2026-12' }))).toEqual([]);
});

test('two receivers on one mast both want the signal of their one transmitter', async () => {
  const end = { type: 'fixed-link', lat: 50, frequencyGHz: 23 };
  const receivers = [20, 30].map((heightM) => ({
    ...end,
    id: `r${heightM}`,
    lon: 20.1,
    heightM,
    role: 'receive',
    partner: 't',
  }));
  const interferersOf = (stations) => {
    const scene = new Scene(studyOf({ stations: [{ ...end, id: 't', lon: 20, role: 'transmit' }, ...stations] }));
    const [beams, [victim]] = scene.platforms.map((one) => scene.radiosOf(one));
    return [beams.length, beams.filter((beam) => interferes(beam, victim)).length];
  };
  expect(interferersOf(receivers)).toEqual([1, 0]);
  expect(interferersOf([receivers[0], { ...receivers[1], lat: 50.1 }])).toEqual([2, 1]);
});

test('a stored digest still fits its station, and no two fields share one', () => {
  // Worked out apart from the product: FNV-1a of each text, the final mix, and six bits to a letter.
  expect(filedOf({ id: 'a', lat: 50.5, pointing: { azimuthDeg: 10 } }, 'key')).toBe('cqLJWdGlEoiHh5fD9qqb');
  const names = Object.keys(studySchema.shape.stations.unwrap().element.shape);
  expect(new Set(names.map((name) => shortDigest(name, 2))).size).toBe(names.length);
});

test("a second copy of a register's stations stays outside it", async () => {
  const study = await first();
  const copies = mergeInto(study, { ...(await read(`${HEADER}\n${ROWS.a}`)), stations: study.stations }).stations;
  expect(copies.map(({ register }) => register)).toEqual(['pl', 'pl', 'pl', undefined, undefined, undefined]);
  expect(copies.some(isCorrected)).toBe(false);
});

test('a removed register takes its stations, and the analyses that name nothing else', async () => {
  const own = { id: 'gdt', type: 'm2114-s1-ground', lat: 51, lon: 21, partner: 'a' };
  const analyses = [
    { id: 'only', kind: 'assessment', victims: ['pl'] },
    { id: 'also', kind: 'assessment', victims: ['pl', 'gdt'] },
  ];
  const before = await first();
  const after = without({ ...before, stations: [...before.stations, own], analyses }, { list: 'registers', id: 'pl' });
  expect(after).toMatchObject({
    registers: [],
    stations: [{ id: 'gdt' }],
    analyses: [{ id: 'also', victims: ['gdt'] }],
  });
  expect(after.stations[0].partner).toBeUndefined();
});

test('a filter leaves out only what is surely outside it, and never half of a hop', () => {
  const at = (id, lat, more) => ({ id, type: 'fixed-link', register: 'r', lat, lon: 20, frequencyGHz: 23, ...more });
  const stations = [
    at('edge', 50, { frequencyGHz: 22.48, bandwidthMHz: 56, country: 'POL' }),
    at('low', 50, { frequencyGHz: 22.48, bandwidthMHz: 28 }),
    at('untuned', 50, { frequencyGHz: undefined, country: 'SVK' }),
    // A degree of latitude is 111.2 km here.
    at('far', 51, { country: 'POL' }),
    at('far-end', 51, { partner: 'edge', country: 'SVK' }),
  ];
  const leftOut = (filter) => [...leftOutOf({ stations }, { id: 'r', filter })];
  expect(leftOut({ lowGHz: 22.5, highGHz: 23.6 })).toEqual(['low']);
  expect([111, 112].map((withinKm) => leftOut({ near: { lat: 50, lon: 20, withinKm } }))).toEqual([['far'], []]);
  expect(leftOut({ countries: ['POL'] })).toEqual(['untuned']);
});

test('a station has a country unless it is at sea or too near a border to tell', () => {
  const places = {
    Kraków: [50.06, 19.94],
    Poprad: [49.05, 20.3],
    Rysy: [49.179, 20.088],
    Baltic: [55.8, 18],
    Suva: [-18.1, 178.44],
  };
  const countryOf = countryFinder();
  expect(Object.values(places).map(([lat, lon]) => countryOf({ lat, lon }))).toEqual([
    'POL',
    'SVK',
    undefined,
    undefined,
    'FJI',
  ]);
});

test('a frequency that is set in bulk is mirrored at the far ends', () => {
  const stations = [{ id: 'a' }, { id: 'b', partner: 'a' }, { id: 'c' }];
  const ids = new Set(['a']);
  const after = withFieldsSet({ stations }, ids, { txFrequencyGHz: 23 }, farEndsOf(stations, ids));
  expect(after.stations).toEqual([
    { id: 'a', txFrequencyGHz: 23 },
    { id: 'b', partner: 'a', rxFrequencyGHz: 23 },
    { id: 'c' },
  ]);
});

describe('in an analysis', () => {
  const link = (id, lat, more) => ({
    id,
    type: 'fixed-link',
    lat,
    lon: -84.25,
    frequencyGHz: 26,
    register: 'r',
    ...more,
  });
  const stations = [
    { id: 'gdt', type: 'm2114-s1-ground', lat: 36.6, lon: -84.25, txFrequencyGHz: 26 },
    link('rx', 36.61, { role: 'receive' }),
    link('tx', 36.62, { role: 'transmit' }),
    link('both', 36.66),
    link('other', 36.58, { register: undefined }),
  ];
  const studyWith = (fields, registers) =>
    studyOf({ stations, registers, analyses: [{ id: 'a', kind: 'assessment', ...fields }] });
  const engine = engineOn();
  const victimsOf = (result) => layer(result, 'victim').map(({ properties: { id, inrDb } }) => [id, inrDb]);

  test("a register's id stands for those of its stations that have the radio, hidden or not", async () => {
    const listed = victimsOf(
      await engine.run(studyWith({ victims: ['rx', 'both'], interferers: ['gdt', 'tx', 'both'] }), 'a'),
    );
    expect(listed).toEqual([
      ['rx', expect.any(Number)],
      ['both', expect.any(Number)],
    ]);
    for (const registers of [undefined, [{ id: 'r', hidden: true }]])
      expect(
        victimsOf(await engine.run(studyWith({ victims: ['r'], interferers: ['gdt', 'r', 'tx'] }, registers), 'a')),
      ).toEqual(listed);
  });

  test('what a filter leaves out is not counted, and the result says so', async () => {
    const within = (withinKm) => [{ id: 'r', filter: { near: { lat: 36.6, lon: -84.25, withinKm } } }];
    const result = await engine.run(studyWith({}, within(3)), 'a');
    expect(
      victimsOf(result)
        .map(([id]) => id)
        .sort(),
    ).toEqual(['gdt', 'other', 'rx']);
    expect(noteOf(result, 'register.filtered')).toMatchObject({ severity: 'caution', values: { count: 1, total: 3 } });
    await expect(engine.run(studyWith({ victims: ['r'] }, within(0.1)), 'a')).rejects.toThrow(
      'No station of r receives',
    );
  });

  test('a filter makes a result stale, and hiding does not', () => {
    const study = studyWith({}, [{ id: 'r' }]);
    const isSame = (change) =>
      sameInputs(...[study, withRegister(study, { id: 'r', ...change })].map((one) => inputsOf(one, one.analyses[0])));
    expect([isSame({ hidden: true }), isSame({ filter: { lowGHz: 25 } })]).toEqual([true, false]);
  });

  test('a register cannot be a source', () => {
    expect(() => studyOf({ stations, analyses: [{ id: 'z', kind: 'zone', source: 'r' }] })).toThrow(
      'analyses[0].source',
    );
  });
});

test('a study whose own fields have the names that registers took opens, and loses none of them', () => {
  const station = { id: 'a', type: 'fixed-link', lat: 50, lon: 20 };
  const stations = [
    { ...station, register: true, country: ['PL', 'SK'], ownCountry: 1 },
    { ...station, id: 'b', country: 616 },
  ];
  const study = parseStudy({ format: 'rlos-study', version: 1, registers: ['UKE'], stations });
  expect(study).toMatchObject({ ownRegisters: ['UKE'] });
  expect(study.stations).toEqual([
    { ...station, ownRegister: true, ownCountry: 1, ownCountry_: ['PL', 'SK'] },
    { ...station, id: 'b', country: '616' },
  ]);
  expect(parseStudy(JSON.parse(JSON.stringify(study)))).toEqual(study);
});
