import { expect, test } from 'vitest';
import { commit } from '../../client/forms/commit.ts';
import { areaKm2Of, deploymentGroups } from '../../client/forms/deployment.ts';
import { typeOptions } from '../../client/forms/equipment.ts';
import { fromText, toText } from '../../client/forms/text.ts';
import { selectionOf } from '../../client/state/notes.ts';
import { remove } from '../../client/state/removal.ts';
import { addDeployment, addSatellite, setSatelliteType } from '../../client/state/sharing.ts';
import { study } from '../../client/state/study.ts';
import { camera } from '../../client/state/view.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { changesBetween } from '../../study/edits/changes.ts';
import { bandOf, decadesOf } from '../../study/results/chart.ts';
import { analysisField, fieldIn, open } from './support.ts';

// biome-ignore format: a ring a line
const box = (west, east) => ({ type: 'Polygon', coordinates: [[[west, 0], [east, 0], [east, 1], [west, 1], [west, 0]]] });
const deployed = (type) => open({ deployments: [{ id: 'many', type, count: 5, geometry: box(0, 1) }] });
const groups = () => deploymentGroups(study.value, study.value.deployments[0]);
const set = (key, value) => commit(['deployments', 0], fieldIn(groups(), key), value);

test('a new satellite takes no id that was ever used, and always has an orbit', () => {
  open({ stations: [{ id: 'satellite-1', type: 'fixed-link', lat: 0, lon: 0 }] });
  camera.value = { lat: 50, lon: -12.3, zoom: 5 };
  addSatellite();
  remove({ list: 'satellites', id: 'satellite-2' });
  addSatellite();
  expect(study.value.satellites).toMatchObject([{ id: 'satellite-3', orbit: { longitudeDeg: -12 } }]);
  setSatelliteType(0, 'passive-sensor');
  expect(study.value.satellites[0].orbit).toBeUndefined();
  setSatelliteType(0, undefined);
  expect(study.value.satellites).toEqual([{ id: 'satellite-3', name: 'Satellite 3', orbit: { longitudeDeg: -12 } }]);
  expect(selectionOf({ entry: 'satellite-3' })).toEqual({ list: 'satellites', id: 'satellite-3' });
});

test('only statistics offer satellites and deployments, and no terminal is offered a satellite’s type', () => {
  const offered = (kind) => {
    open({ satellites: [{ id: 'up', type: 'passive-sensor' }], analyses: [{ id: 'a', kind }] });
    addDeployment(box(0, 1));
    return analysisField('victims').options.lists.flatMap((list) => list.map(({ id }) => id));
  };
  expect([offered('statistics'), offered('assessment')]).toEqual([['up', 'deployment-1'], []]);
  expect(typeOptions().filter(({ value }) => /satellite|sensor|relay|flux/.test(value))).toEqual([]);
});

test.each([
  ['imt-base', ['clutter', 'downlinkPercent', 'synchronised', 'unwanted']],
  ['fixed-link', ['linkKm', 'clutter']],
  ['m2114-s1-ground', ['altitudeM', 'linkKm', 'clutter']],
  ['m2114-s1-air', ['altitudeM', 'ceilingM', 'linkKm']],
])('a deployment of %s has the fields that it uses', (type, wanted) => {
  deployed(type);
  const all = ['altitudeM', 'ceilingM', 'linkKm', 'clutter', 'downlinkPercent', 'synchronised', 'unwanted'];
  expect(all.filter((key) => fieldIn(groups(), key))).toEqual(wanted);
});

test('a deployment keeps a count or a density, and a ceiling above its altitude', () => {
  deployed('m2114-s1-air');
  const before = study.value;
  expect([set('count', undefined), set('ceilingM', 2000)]).not.toContain(undefined);
  expect([set('densityPerKm2', 0.5), set('ceilingM', 5000)]).toEqual([undefined, undefined]);
  expect([set('altitudeM', 6000), set('altitudeM', undefined)]).not.toContain(undefined);
  expect(changesBetween(before, study.value, 9).changes.map(({ words }) => ENGLISH.text(words))).toEqual([
    expect.stringMatching(/Density.*0\.5 \/km²/),
    expect.stringMatching(/altitude.*3000 m/),
    expect.stringMatching(/Ceiling.*5000 m/),
    expect.stringMatching(/Exact number.*5/),
  ]);
});

test('a square degree on the equator has 12,308 km², drawn either way round or across the antimeridian', () => {
  for (const geometry of [box(0, 1), box(1, 0), box(179.5, -179.5)])
    expect(areaKm2Of({ id: 'many', geometry })).toBeCloseTo(12_308, -1);
});

test('a place is read back as it is shown', () => {
  const [spec, place] = [{ input: 'place' }, { lat: -49.6025, lon: 179 }];
  expect(fromText(toText(place, spec), spec)).toEqual(place);
  expect(() => fromText('north', spec)).toThrow(/latitude and a longitude/);
});

test('a logarithmic axis spans whole decades, and an open band runs to the edge', () => {
  const band = { low: [null, 1, null], high: [4, null, null] };
  const chart = { x: [0.1, 3, 100], series: [{ y: [3, 2, null] }], band, marks: [{ x: 0.02, y: 0 }] };
  expect(decadesOf(chart)).toEqual([0.01, 0.1, 1, 10, 100]);
  expect(bandOf(chart, -9, 9)).toEqual([[-9, 4], [1, 9], null]);
});
