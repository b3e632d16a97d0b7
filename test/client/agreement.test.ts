import { booleanPointInPolygon } from '@turf/turf';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { refusalOf } from '../../client/forms/commit.ts';
import { pathLabel } from '../../client/labels.ts';
import { rowsOf } from '../../client/map/legend-rows.ts';
import { corridorOf } from '../../client/sealed/agreed.ts';
import { isSealedFile } from '../../client/sealed/detect.ts';
import { legend } from '../../client/state/legend.ts';
import { remove } from '../../client/state/removal.ts';
import { results, runs } from '../../client/state/runs.ts';
import { study } from '../../client/state/study.ts';
import { Task } from '../../client/state/task.ts';
import { text } from '../../client/words.ts';
import { analysisField, open, setInAnalysis } from './support.ts';

const IDS = ['a', 'b', 'c', 'd', 'e'];
const stations = IDS.map((id, i) => ({ id, type: 'm2114-s1-ground', lat: 49 + i, lon: 20 }));
const annex = () => study.value.analyses[0];
const openAnnex = (fields, parts = {}) =>
  open({ stations, ...parts, analyses: [{ id: 'annex', name: 'Annex', kind: 'agreement', ...fields }] });

test('a figure of one service is set and emptied without its other figures, or the other services', () => {
  const protect = [{ type: 'fixed-link', heightM: 30, own: 'kept' }, { type: 'imt-base' }];
  openAnnex({ protect });
  setInAnalysis('protect.1.gainDbi', 20);
  expect(annex().protect).toEqual([protect[0], { type: 'imt-base', gainDbi: 20 }]);
  setInAnalysis('protect.1.gainDbi', undefined);
  expect(annex().protect).toEqual(protect);
});

test('an error in a service is told at its field, and one in the list only at the list', () => {
  openAnnex({ protect: [{ type: 'fixed-link' }, { type: 'imt-base' }] });
  const toldAt = (path) => {
    runs.value = { annex: { state: 'failed', error: { words: 'No', entry: annex(), path } } };
    return ['protect', 'protect.0.gainDbi', 'protect.1.gainDbi'].filter((key) =>
      refusalOf(['analyses', 0], analysisField(key)),
    );
  };
  expect(toldAt(['protect'])).toEqual(['protect']);
  expect(toldAt(['protect', 1, 'gainDbi'])).toEqual(['protect', 'protect.1.gainDbi']);
  expect(text(pathLabel(['analyses', 'annex', 'protect', 0, 'heightM'], study.value))).toBe(
    'Annex › Services to protect › Height › 1',
  );
});

test('a deleted source leaves the agreement, which goes with its last, and a protected type cannot be deleted', () => {
  openAnnex({ sources: ['a', 'b'], protect: [{ type: 'own' }] }, { types: [{ id: 'own', base: 'fixed-link' }] });
  remove({ list: 'types', id: 'own' });
  remove({ list: 'stations', id: 'a' });
  expect([study.value.types.length, annex().sources]).toEqual([1, ['b']]);
  remove({ list: 'stations', id: 'b' });
  expect(study.value.analyses).toEqual([]);
});

test('the folded legend has one row for many sources and one for the outlines, and unfolded a row for each', () => {
  openAnnex({});
  const features = [
    ...IDS.map((source) => ({ layer: 'zone', source })),
    { layer: 'outline' },
    ...['POL', 'SVK'].map((administration) => ({ layer: 'national-outline', administration })),
  ].map((properties) => ({ type: 'Feature', geometry: { type: 'Polygon', coordinates: [] }, properties }));
  results.value = { annex: { features, rasters: [] } };
  const [{ swatches }] = legend.value;
  expect(rowsOf(swatches, false).map(({ title }) => title)).toEqual(['Zones of 5 sources', '3 outlines']);
  expect(rowsOf(swatches, true)).toHaveLength(8);
});

test('a sealed file is told from other zips by the name of a member', async () => {
  const isSealed = (name, content = '') =>
    isSealedFile(new Blob([zipSync({ [name]: Buffer.from(content) }, { level: 0 })]));
  const found = [
    isSealed('seal.json'),
    isSealed('unpacked/seal.json'),
    isSealed('grey-seal.json'),
    isSealed('doc.kml', '/seal.json'),
  ];
  expect(await Promise.all(found)).toEqual([true, true, false, false]);
});

test('a corridor 2 km wide reaches 1 km from the equator, where a degree of latitude is 110.574 km', () => {
  const corridor = corridorOf(
    {
      points: [
        [10, 0, 0],
        [10.5, 0, 0],
      ],
    },
    2,
  );
  const holds = (northKm) => booleanPointInPolygon([10.2, northKm / 110.574], corridor);
  expect([-1.01, -0.99, 0.99, 1.01].map(holds)).toEqual([false, true, true, false]);
});

test('a late answer to an earlier question is dropped', async () => {
  const task = new Task();
  const late = task.run(() => new Promise((resolve) => setTimeout(resolve, 10, 'earlier')));
  await task.run(async () => 'later');
  expect([await late, task.state.value]).toEqual([undefined, { reply: 'later' }]);
});
