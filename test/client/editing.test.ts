import { expect, test } from 'vitest';
import { equipmentGroups, servedByField } from '../../client/forms/equipment.ts';
import { firstOptions } from '../../client/forms/options.ts';
import { fromText } from '../../client/forms/text.ts';
import { KINDS } from '../../client/kinds/index.ts';
import { prefer } from '../../client/state/preferences.ts';
import { remove } from '../../client/state/removal.ts';
import { replaceStudy, study, undo } from '../../client/state/study.ts';
import { splitLeg, trackChain } from '../../client/state/vertices.ts';
import { inputsOf } from '../../study/inputs.ts';
import { parseDraft, studyFaults } from '../../study/read.ts';

const station = (id) => ({ id, type: 'm2114-s1-ground', lat: 50, lon: 20 });
const FLIGHT = {
  id: 'flight',
  type: 'm2114-s1-air',
  points: [
    [20, 0, 1000],
    [22, 0, 3000],
  ],
};
const open = (parts) => replaceStudy('trial', parseDraft({ format: 'rlos-study', version: 1, ...parts }));

test('deleting a station takes its analyses and every mention of it, and undo brings all back', () => {
  open({
    stations: [station('a'), { ...station('b'), partner: 'a' }],
    tracks: [{ ...FLIGHT, servedBy: ['a', 'b'] }],
    analyses: [
      { id: 'border', kind: 'trigger', source: 'a' },
      { id: 'only-a', kind: 'assessment', victims: ['a'] },
      { id: 'limits', kind: 'limits', source: 'b', victims: ['a', 'flight'], triggers: ['border'] },
    ],
  });
  const before = study.value;
  remove({ list: 'stations', id: 'a' });
  expect(study.value.analyses).toEqual([{ id: 'limits', kind: 'limits', source: 'b', victims: ['flight'] }]);
  expect(study.value.tracks[0].servedBy).toEqual(['b']);
  expect(studyFaults(study.value)).toEqual([]);
  undo();
  expect(study.value).toBe(before);
});

test('a point added to a leg lies midway in place, altitude and time', () => {
  open({ tracks: [{ ...FLIGHT, times: ['2024-05-31T14:00:00Z', '2024-05-31T15:00:00Z'] }] });
  splitLeg(trackChain(['tracks', 0], study.value.tracks[0]), 0);
  const { points, times } = study.value.tracks[0];
  expect(points[1]).toEqual([21, 0, 2000]);
  expect(Date.parse(times[1])).toBe(Date.parse('2024-05-31T14:30:00Z'));
});

test('flight levels and nautical miles are stored as metres and kilometres', () => {
  prefer({ heights: 'FL', distances: 'NM' });
  expect(fromText('100, 250', { input: 'numbers', unit: 'altitude' })).toEqual([3048, 7620]);
  expect(fromText('50', { unit: 'm' })).toBe(15.24);
  expect(fromText('2,5', { unit: 'km' })).toBe(4.63);
});

test('the clutter height follows the clutter field, only where the entry or its type has clutter on', () => {
  open({ types: [{ id: 'urban', base: 'fixed-link', clutterPercent: 50 }] });
  const afterClutter = (entry) => {
    const { fields } = equipmentGroups(study.value, entry).find(({ title }) => title?.code === 'group.antenna');
    return fields[fields.findIndex(({ key }) => key === 'clutterPercent') + 1];
  };
  const height = { key: 'clutterHeightM', unit: 'm', fallback: 15 };
  expect(afterClutter({ type: 'fixed-link' })).toBeUndefined();
  expect(afterClutter({ type: 'fixed-link', clutterPercent: 50 })).toMatchObject(height);
  expect(afterClutter({ type: 'urban' })).toMatchObject(height);
});

const area = (id, type) => ({ id, type, geometry: { type: 'Point', coordinates: [20, 50] } });
const WITH_AREAS = {
  stations: [station('a')],
  areas: [{ ...area('field', 'm2114-s1-ground'), name: 'Airfield' }, area('sky', 'm2114-s1-air'), area('lake')],
  tracks: [{ ...FLIGHT, servedBy: ['field', 'a'] }],
};
const offered = ({ options }) =>
  firstOptions(options, 10)
    .map(({ value }) => value)
    .sort();

test('an area with a GDT in it is offered as a server, and no other area is', () => {
  open(WITH_AREAS);
  expect(offered(servedByField(study.value, 'flight'))).toEqual(['a', 'field']);
  expect(offered(servedByField(study.value, 'sky'))).toEqual(['a', 'field', 'flight']);
});

test('a link reads the area that serves its flight', () => {
  open({ ...WITH_AREAS, analyses: [{ id: 'link', kind: 'link', source: 'flight' }] });
  expect(inputsOf(study.value, study.value.analyses[0]).areas.map(({ id }) => id)).toEqual(['field']);
});

test('deleting an area takes it from among servers and victims', () => {
  open({ ...WITH_AREAS, analyses: [{ id: 'sum', kind: 'assessment', victims: ['field', 'a'] }] });
  remove({ list: 'areas', id: 'field' });
  expect(study.value.tracks[0].servedBy).toEqual(['a']);
  expect(study.value.analyses[0].victims).toEqual(['a']);
});

test.each([
  ['assessment', 'victims'],
  ['assessment', 'interferers'],
  ['exposure', 'interferers'],
  ['limits', 'victims'],
])('the %s form offers stations, tracks and areas with a type as %s', (kind, key) => {
  open(WITH_AREAS);
  const fields = KINDS[kind].form({ id: 'trial', kind }, study.value).flatMap((group) => group.fields);
  expect(offered(fields.find((spec) => spec.key === key))).toEqual(['a', 'field', 'flight', 'sky']);
});
