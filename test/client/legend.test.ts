import { expect, test } from 'vitest';
import { legend } from '../../client/state/legend.ts';
import { results } from '../../client/state/runs.ts';
import { replaceStudy } from '../../client/state/study.ts';
import { activeId } from '../../client/state/view.ts';
import { styleOf } from '../../study/layers.ts';
import { studyOf } from '../support/analysis.ts';

const featureOf = (properties) => ({ type: 'Feature', geometry: { type: 'Polygon', coordinates: [] }, properties });

test('zones of different sources differ in colour, and only the active one is filled', () => {
  const ids = ['north', 'south', 'west'];
  const stations = ids.map((id, i) => ({ id, type: 'm2114-s1-ground', lat: 49 + i, lon: 20 }));
  replaceStudy('three', studyOf({ stations, analyses: ids.map((id) => ({ id, kind: 'zone', source: id })) }));
  results.value = Object.fromEntries(ids.map((id) => [id, { features: [featureOf({ layer: 'zone' })], rasters: [] }]));
  activeId.value = 'south';
  expect(new Set(legend.value.map(({ swatches }) => swatches[0].style.colour)).size).toBe(3);
  expect(legend.value.map(({ fillShare }) => fillShare)).toEqual([0, 1, 0]);
});

test('a relayed stretch differs from a direct one in more than its colour', () => {
  const [direct, relayed] = ['linked', 'relayed'].map((state) => styleOf(featureOf({ layer: 'flight', state }), []));
  expect(relayed.colour).not.toBe(direct.colour);
  expect(!relayed.dashed).not.toBe(!direct.dashed);
});
