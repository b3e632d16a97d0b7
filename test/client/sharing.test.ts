import { expect, test } from 'vitest';
import { commit } from '../../client/forms/commit.ts';
import { areaKm2Of, deploymentGroups } from '../../client/forms/deployment.ts';
import { typeOptions } from '../../client/forms/equipment.ts';
import { fromText, toText } from '../../client/forms/text.ts';
import { verdictRings } from '../../client/map/rings.ts';
import { asProvisional } from '../../client/state/interim.ts';
import { selectionOf } from '../../client/state/notes.ts';
import { showMoment } from '../../client/state/orbits.ts';
import { remove } from '../../client/state/removal.ts';
import { addDeployment, addSatellite, setSatelliteType } from '../../client/state/sharing.ts';
import { study } from '../../client/state/study.ts';
import { camera, lookAt, viewBounds } from '../../client/state/view.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { note } from '../../messages/notes.ts';
import { changesBetween } from '../../study/edits/changes.ts';
import { fieldSteps, trail } from '../../study/labels.ts';
import { RED } from '../../study/layers.ts';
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

test('a new satellite that would be out of view is brought into it, with the place that was in view', () => {
  open({});
  camera.value = { lat: 50, lon: 20, zoom: 8 };
  viewBounds.value = { south: 49, north: 51, west: 18, east: 22 };
  addSatellite();
  expect(lookAt.value.bounds).toEqual({ south: 0, north: 50, west: 20, east: 20 });
});

test('a worst moment is shown with the interferers on the ground', () => {
  deployed('imt-base');
  showMoment('sounder', { lat: 9, lon: -4 }, 0, ['many', 'a-satellite']);
  expect(lookAt.value.bounds).toEqual({ south: 0, north: 9, west: -4, east: 1 });
});

test('a marked station has a ring in the colour of its gravest verdict', () => {
  const swatch = (colour, verdict, id, on = true) => ({
    on,
    style: { colour },
    features: [{ geometry: { type: 'Point', coordinates: [0, 0] }, properties: { layer: 'victim', id, verdict } }],
  });
  const rings = (...swatches) =>
    verdictRings([{ swatches }], new Set(['gdt'])).map(({ properties }) => properties.colour);
  const green = swatch('green', 'passes', 'gdt');
  expect(rings(swatch(RED, 'fails', 'gdt'), green)).toEqual([RED]);
  expect(rings(swatch('orange', 'may fail', 'gdt'), green)).toEqual(['orange']);
  expect(rings(green, swatch(RED, 'fails', 'gdt', false), swatch(RED, 'fails', 'other'))).toEqual(['green']);
});

test('a provisional result has no verdict, and is still unfit where more than its run makes it so', () => {
  const victim = { properties: { layer: 'victim', verdict: 'passes', meanInrDb: -30 } };
  const shown = (...more) =>
    asProvisional({
      verdict: 'It passes.',
      passes: false,
      features: [victim],
      notes: [note('unfit', 'statistics.under-way'), ...more],
    });
  expect([ENGLISH.text(shown().verdict), shown().passes, shown().notes]).toEqual([
    expect.stringMatching(/^Provisional/),
    undefined,
    [],
  ]);
  expect(shown().features[0].properties.verdict).toBe('may fail');
  expect(ENGLISH.text(shown(note('unfit', 'sweep.no-case')).verdict)).toMatch(/^Not fit.*Provisional/);
});

test('a criterion’s bandwidth has a name that stands without its table', () => {
  const label = trail(...fieldSteps(['criteria', 0, 'referenceBandwidthMHz']));
  expect(ENGLISH.text(label)).toBe('Protection criteria › Reference bandwidth › 1');
});
