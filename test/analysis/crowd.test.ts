import { beforeAll, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { crowdFigures, HILLS, hillsM, mixedRegister } from '../support/aggregate.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...HILLS };
const stations = [gdt, ...mixedRegister(HILLS, 28, 1100, 3)];
const assessing = (request, more = []) =>
  studyOf({ stations: [...stations, ...more], analyses: [{ id: 'sum', kind: 'assessment', ...request }] });
let [hills] = [];

beforeAll(() => {
  hills = engineOn([writeTiles([{ south: 49, west: 19 }], hillsM, { side: 601 })]);
});

test('over a million pairs are all counted: no sum is too low, and the verdicts are those of the sums in full', async () => {
  const figures = await crowdFigures(hills, assessing(), 'sum', 150);
  expect(figures.result.parameters.pairs).toBe('all');
  expect(figures.result.parameters.bounds.withinCrowd).toEqual({ belowCriterionDb: 10, belowSumDb: 5.9 });
  expect(noteOf(figures.result, 'sum.aeronautical-only')).toBeUndefined();
  expect(figures.failing).toBeGreaterThan(15);
  expect(figures.failing).toBeLessThan(135);
  expect(figures.leastOverDb).toBeGreaterThan(-0.05);
  expect(figures.mostOverDb).toBeLessThan(1.05);
  expect([figures.otherVerdicts, figures.lowerCounts]).toEqual([[], []]);
  expect(Math.abs(figures.aeronauticalOverDb)).toBeLessThan(0.05);
});

test('a partner is no interferer, and a stranger in its place is', async () => {
  const hop = { type: 'fixed-link', frequencyGHz: 27.2, heightM: 400 };
  const [west, east] = [270, 90].map((azimuthDeg) => destination(HILLS, azimuthDeg, 2));
  const more = [
    { id: 'a', ...hop, ...west, partner: 'b' },
    { id: 'b', ...hop, ...east },
    { id: 'c', ...hop, ...east, heightM: 420, role: 'receive' },
  ];
  const victims = [...stations.slice(1).map(({ id }) => id), 'b', 'c'];
  const sums = layer(await hills.run(assessing({ victims }, more), 'sum'), 'victim').map((one) => one.properties);
  const [b, c] = sums.slice(-2);
  expect([b.id, b.contributions.map(({ id }) => id).includes('a')]).toEqual(['b', false]);
  expect([c.verdict, c.contributions[0].id]).toEqual(['fails', 'a']);
});

test('with only the aeronautical pairs, a link has the GDT alone as its interferer', async () => {
  const result = await hills.run(assessing({ pairs: 'aeronautical' }), 'sum');
  const links = layer(result, 'victim').filter(({ properties }) => properties.id !== 'gdt');
  expect(new Set(links.flatMap(({ properties }) => properties.contributions.map(({ id }) => id)))).toEqual(
    new Set(['gdt']),
  );
  expect(noteOf(result, 'sum.aeronautical-only')).toBeDefined();
});

test('the strongest interferer is named only where it is the strongest of the sum in full', async () => {
  const result = await hills.run(assessing(), 'sum');
  const named = result.tables[0].rows.filter(({ strongest }) => strongest !== null);
  const sample = named.filter((_, i) => i % Math.ceil(named.length / 150) === 0);
  const full = await hills.run(assessing({ victims: sample.map(({ id }) => id) }), 'sum');
  expect(full.parameters.bounds.withinCrowd).toBeUndefined();
  const rowOf = new Map(full.tables[0].rows.map((row) => [row.id, row]));
  const alike = sample.filter(({ id, timePercent }) => rowOf.get(id).timePercent === timePercent);
  expect(alike.length).toBeGreaterThan(50);
  expect(alike.filter(({ id, strongest }) => rowOf.get(id).strongest !== strongest)).toEqual([]);
  expect(noteOf(result, 'assessment.unranked')).toBeDefined();
});

test('notes about many channels do not push out those of another kind', async () => {
  const link = (i) => ({
    id: `on${i}`,
    type: 'fixed-link',
    ...destination(HILLS, 10 * i, 5),
    frequencyGHz: 23.07 + i / 1000,
  });
  const codesOf = async (count) => {
    const study = studyOf({
      stations: [gdt, ...Array.from({ length: count }, (_, i) => link(i))],
      analyses: [{ id: 'sum', kind: 'assessment' }],
    });
    return (await hills.run(study, 'sum')).notes.map(({ code }) => code);
  };
  expect(await codesOf(30)).toEqual(expect.arrayContaining([...(await codesOf(2)), 'scene.more-notes']));
});
