import { applyPatch } from 'rfc6902';
import { describe, expect, test } from 'vitest';
import { ENGLISH } from '../../messages/languages.ts';
import { changesBetween } from '../../study/edits/changes.ts';
import { differenceOf } from '../../study/edits/difference.ts';
import { merge } from '../../study/edits/merge.ts';
import { patchBetween, patched } from '../../study/edits/patch.ts';
import { without } from '../../study/edits/removal.ts';
import { setIn } from '../../study/paths.ts';
import { parseDraft, studyFaults } from '../../study/read.ts';
import { seeded } from '../support/analysis.ts';

const station = (id, more = {}) => ({ id, type: 'm2114-s1-ground', lat: 50, lon: 20, ...more });
const POINTS = [0, 1, 2].map((i) => [20 + i / 10, 50, 1000]);
const BASE = parseDraft({
  format: 'rlos-study',
  version: 1,
  name: 'Trial',
  types: [{ id: 'own', base: 'm2114-s1-ground' }],
  stations: [station('a', { name: 'Hill', heightM: 10 }), station('b'), station('c')],
  tracks: [{ id: 'flight', type: 'm2114-s1-air', points: POINTS, servedBy: ['a'] }],
  analyses: [{ id: 'reach', kind: 'coverage', source: 'a', altitudesM: [1000, 3000] }],
});

/** The base study with each value set at its path. */
const edited = (changes) =>
  Object.entries(changes).reduce(
    (study, [path, value]) =>
      setIn(
        study,
        path.split('.').map((step) => (/^\d/.test(step) ? Number(step) : step)),
        value,
      ),
    BASE,
  );

describe('a patch', () => {
  test('turns any study into any other, as another program applies it, and leaves the first untouched', () => {
    const random = seeded(7);
    const some = (list) => list.filter(() => random() < 0.8);
    const anyStudy = () => ({
      ...BASE,
      'odd/key~': random() < 0.5 ? undefined : { list: some([1, 2, 3, [4]]) },
      stations: some([...'abcdefgh'])
        .map((id) => station(id, random() < 0.3 ? { heightM: random() } : {}))
        .sort(() => (random() < 0.02 ? -1 : 1)),
      tracks: [{ ...BASE.tracks[0], points: some([...POINTS, ...POINTS]) }],
    });
    for (let i = 0; i < 300; i++) {
      const [before, after] = [anyStudy(), anyStudy()];
      const [text, patch] = [before, patchBetween(before, after)].map((value) => JSON.stringify(value));
      const other = JSON.parse(text);
      expect(applyPatch(other, JSON.parse(patch)).filter(Boolean)).toEqual([]);
      expect(other).toEqual(after);
      expect(patched(before, JSON.parse(patch))).toEqual(after);
      expect(JSON.stringify(before)).toBe(text);
    }
  });

  test('of one edit is one step, however long the register', () => {
    const large = { ...BASE, stations: Array.from({ length: 100_000 }, (_, i) => station(`s${i}`)) };
    expect(patchBetween(large, setIn(large, ['stations', 70_000, 'heightM'], 5))).toEqual([
      { op: 'add', path: '/stations/70000/heightM', value: 5 },
    ]);
    expect(patchBetween(large, without(large, { list: 'stations', id: 's3' }))).toEqual([
      { op: 'remove', path: '/stations/3' },
    ]);
  });

  test.each(['/__proto__/x', '/__proto__', '/constructor/prototype/x', '/stations/length', '/stations/9', '/name/0'])(
    'cannot reach %s',
    (path) => expect(() => patched(BASE, [{ op: 'add', path, value: 1 }])).toThrow(/Step 1/),
  );
});

describe('a merge', () => {
  test.each([
    ['two fields of one station', { 'stations.0.heightM': 20 }, { 'stations.0.powerDbm': 40 }],
    ['two settings', { 'climate.n0': 320 }, { 'climate.deltaN': 50 }],
    ['two waypoints', { 'tracks.0.points.0.2': 500 }, { 'tracks.0.points.2.0': 21 }],
    ['the same edit twice', { name: 'Same' }, { name: 'Same' }],
  ])('takes both of %s', (_, mine, theirs) => {
    const expected = { study: edited({ ...mine, ...theirs }), clashes: [], renames: [] };
    expect(merge(BASE, edited(mine), edited(theirs))).toEqual(expected);
  });

  test.each([
    ['one field', { 'stations.0.heightM': 20 }, { 'stations.0.heightM': 30 }],
    ['a height and an altitude', { 'stations.1.heightM': 20 }, { 'stations.1.altitudeM': 900 }],
    ['a waypoint that is edited and removed', { 'tracks.0.points.0.2': 500 }, { 'tracks.0.points': POINTS.slice(1) }],
    ['an edit and a deletion', { 'stations.2.heightM': 20 }, { stations: BASE.stations.slice(0, 2) }],
  ])('finds a clash in %s, and gives either side whole', (_, mine, theirs) => {
    const [own, other] = [edited(mine), edited(theirs)];
    expect(merge(BASE, own, other)).toMatchObject({ study: other, clashes: [expect.anything()] });
    expect(merge(BASE, own, other, 'mine').study).toEqual(own);
  });

  test('follows each row of a table, wherever the other side has put it', () => {
    const random = seeded(5);
    const rows = Array.from({ length: 12 }, (_, i) => [20 + i / 10, 50 + i / 100, 1000 + i]);
    const withRows = (points) => edited({ 'tracks.0.points': points });
    for (let round = 0; round < 200; round++) {
      // Each row is one side's to edit, remove, or follow with a new one. Two in a row are never the same side's.
      const fates = rows.map((row) => {
        const fresh = [21 + random(), 51 + random(), 5000 * random()];
        return [[row], [row.with(2, fresh[2])], [], [row, fresh]][Math.floor(4 * random())];
      });
      const [mine, theirs] = [0, 1].map((side) =>
        withRows(rows.flatMap((row, i) => (i % 2 === side ? fates[i] : [row]))),
      );
      const { study, clashes } = merge(withRows(rows), mine, theirs);
      expect([study.tracks[0].points.toSorted(), clashes]).toEqual([fates.flat().toSorted(), []]);
      const old = (points) => points.filter(([lon]) => rows.some((row) => row[0] === lon));
      expect(old(study.tracks[0].points)).toEqual(old(fates.flat()));
    }
  });

  test('keeps the first limit of each side, and a ring closed', () => {
    const [east, west] = [100, 200].map((fromDeg) => ({ fromDeg, toDeg: fromDeg + 20, maxPowerDbm: 30 }));
    const [mine, theirs] = [east, west].map((limit) => edited({ 'stations.0.limits': [limit] }));
    expect(merge(BASE, mine, theirs).study.stations[0].limits).toEqual([west, east]);

    const [a, b, c, d, moved] = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [2, -1],
    ];
    const area = (...ring) => edited({ areas: [{ id: 'x', geometry: { type: 'Polygon', coordinates: [ring] } }] });
    expect(merge(area(a, b, c, d, a), area(b, c, d, b), area(a, moved, c, d, a)).study).toEqual(
      area(moved, c, d, moved),
    );
  });

  test('finds a station by its id when the other side has shifted the list', () => {
    const { study } = merge(BASE, edited({ 'stations.2.heightM': 7 }), without(BASE, { list: 'stations', id: 'b' }));
    expect(study.stations).toEqual([BASE.stations[0], station('c', { heightM: 7 })]);
  });

  test('keeps the servers that each side gave to a flight', () => {
    const [mine, theirs] = ['b', 'c'].map((id) => edited({ 'tracks.0.servedBy': ['a', id] }));
    expect(merge(BASE, mine, theirs).study.tracks[0].servedBy).toEqual(['a', 'c', 'b']);
  });

  test.each(['mine', 'theirs'])('leaves nothing that names a deleted entry when %s wins', (winner) => {
    const user = edited({
      'stations.2.type': 'own',
      analyses: [...BASE.analyses, { id: 'zone', kind: 'zone', source: 'b' }],
    });
    const remover = without(without(BASE, { list: 'stations', id: 'b' }), { list: 'types', id: 'own' });
    const { study } = merge(BASE, user, remover, winner);
    expect(studyFaults(study)).toEqual([]);
    expect(study.analyses.length).toBe(winner === 'mine' ? 2 : 1);
    // The same from just what differs, as the browser keeps it.
    const { before, after } = differenceOf(BASE, user);
    expect(studyFaults(merge(before, after, remover, winner).study)).toEqual([]);
  });
});

test('changes are told by the names, labels and units of the page', () => {
  const after = edited({
    name: 'Spring trial',
    'stations.0.heightM': 25,
    'stations.0.powerDbm': 30,
    'stations.1.lat': 50.01,
    'stations.2': station('d', { name: 'Ford' }),
    'tracks.0.servedBy': ['a', 'd'],
    'tracks.0.points.1.2': 2444,
    'analyses.0.altitudesM': undefined,
  });
  const told = changesBetween(BASE, after, 10).changes.map(({ words }) => ENGLISH.text(words).replace(/\s/g, ' '));
  expect(told).toEqual([
    'Renamed “Trial” to “Spring trial”',
    'Added the station “Ford”',
    'Deleted the station “c”',
    expect.stringMatching(/^Hill.*Antenna height: from 10 m to 25 m$/),
    // Rec. ITU-R M.2114, Table 1.
    'Hill › Power: from 48 dBm (the default) to 30 dBm',
    // A hundredth of a degree of latitude at 50° N is 1,112 m.
    expect.stringMatching(/^Moved “b” by 1\.11 km/),
    'flight › Waypoints › row 2 › Altitude: from 1000 m to 2444 m',
    expect.stringMatching(/^flight.*Served by: from Hill to Hill and Ford$/),
    expect.stringMatching(/Hill.*Altitudes: emptied; it was 1000 m and 3000 m$/),
  ]);
  expect(changesBetween(BASE, after, 2).more).toBe(5);
});
