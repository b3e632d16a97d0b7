import { describe, expect, test } from 'vitest';
import { technicalInputs } from '../../study/agreement/technical.ts';
import { usersOf, without } from '../../study/edits/removal.ts';
import { withRenames } from '../../study/edits/renames.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import { pathOf, setIn } from '../../study/paths.ts';
import { parseDraft, studyNotes } from '../../study/read.ts';
import { ownerOf, withSetting } from '../../study/sweep/owner.ts';
import { studyOf } from '../support/analysis.ts';

const at = (id, type, lon) => ({ id, type, lat: 30, lon });
const PARTS = {
  // A station, a type and an analysis share the id `twin`.
  types: [{ id: 'twin', base: 'fixed-link' }],
  stations: [at('gdt', 'm2114-s1-ground', -40), at('twin', 'fixed-link', -41), at('far', 'fixed-link', -42)],
  satellites: [{ id: 'sat', orbit: { altitudeKm: 700, inclinationDeg: 98 } }],
};
const ANALYSES = [
  { id: 'zone', kind: 'zone', source: 'gdt' },
  { id: 'twin', kind: 'trigger', source: 'gdt' },
  { id: 'stats', kind: 'statistics' },
  { id: 'annex', kind: 'agreement' },
];
const sweeping = (vary, analysis = 'zone') =>
  studyOf({ ...PARTS, analyses: [...ANALYSES, { id: 'sweep', kind: 'sweep', analysis, vary }] });
const POWER = { entry: 'gdt', field: 'powerDbm', values: [30, 40] };
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const sweepIn = ({ analyses }) => analyses.find(({ id }) => id === 'sweep');

test.each([
  [[{ ...POWER, field: 'powerDb' }], /vary\[0\].field: .*no field "powerDb".* Did you mean "powerDbm"\?/],
  [[{ field: 'heightM', values: [1] }], /Did you mean "against.heightM"\?.*give its id as "entry"/],
  [[{ field: 'climate.deltan', values: [40] }], /Did you mean "climate.deltaN"\?/],
  [[{ ...POWER, field: 'id' }], /no field "id"/],
  [[{ ...POWER, field: 'constructor' }], /no field "constructor"/],
  [[{ ...POWER, field: 'pointing' }], /such as "pointing.azimuthDeg"/],
  [[{ ...POWER, field: 'criteria.7.inrDb' }], /no item "criteria.7.inrDb"/],
  [[{ ...POWER, values: [30, 400] }], /vary\[0\].values\[1\]: 400 dBm is outside/],
  [[{ ...POWER, values: [30, true] }], /values\[1\]: true/],
  [[{ ...POWER, values: [30, '30'] }], /30 is given twice/],
  [[{ ...POWER, values: undefined }], /Give the values/],
  [[{ field: 'direction', values: ['recieve'] }], /Did you mean "receive"\?/],
  [[{ field: 'against.type', values: ['fixed-lnk'] }], /Did you mean "fixed-link"\?/],
  [[{ ...POWER, entry: 'gdtt' }], /Did you mean "gdt"\?/],
  [[{ ...POWER, entry: 'fixed-link' }], /add "list": "types"/],
  [[{ ...POWER, entry: 'sweep', list: 'analyses' }], /cannot be swept/],
  [[POWER, POWER], /varied already/],
  [[POWER, POWER, POWER], /vary: /],
  [
    [
      { ...POWER, values: upTo(15) },
      { ...POWER, field: 'heightM', values: upTo(14) },
    ],
    /210 cases, and the limit is 200/,
  ],
])('the sweep %j is refused', (vary, message) => {
  expect(() => sweeping(vary)).toThrow(message);
});

test('a sweep of a sweep, or of nothing, is refused', () => {
  expect(() => sweeping([POWER], 'sweep')).toThrow(/"sweep" is a sweep/);
  expect(() => sweeping([POWER], 'zones')).toThrow(/no analysis has the id "zones". Did you mean "zone"\?/);
});

test('a draft may hold a sweep that is not ready, and none of its fields is unknown', () => {
  const study = sweeping([POWER]);
  expect(studyNotes(parseDraft(setIn(study, ['analyses', 4, 'vary', 0, 'values'], undefined)))).toEqual([]);
});

describe('a changed study', () => {
  function changed(variation, analysis = 'zone') {
    const study = sweeping([variation], analysis);
    const owner = ownerOf(study, sweepIn(study), variation);
    return withSetting(study, owner, pathOf([], variation.field), variation.values[0]);
  }

  test('has the change in the list that is named, where lists share an id', () => {
    const heights = (list) => {
      const { stations, types, analyses } = changed({ entry: 'twin', list, field: 'heightM', values: [7] });
      return [stations[1], types[0], analyses[1]].map(({ heightM }) => heightM);
    };
    expect([undefined, 'types', 'analyses'].map(heights)).toEqual([
      [7, undefined, undefined],
      [undefined, 7, undefined],
      [undefined, undefined, 7],
    ]);
  });

  test('keeps the rest of an orbit, and takes a flag', () => {
    const { satellites } = changed({ entry: 'sat', field: 'orbit.altitudeKm', values: [800] }, 'stats');
    expect(satellites[0].orbit).toEqual({ altitudeKm: 800, inclinationDeg: 98 });
    expect(changed({ field: 'findSeparation', values: [true] }, 'stats').analyses[2].findSeparation).toBe(true);
  });
});

describe('an edit', () => {
  const study = sweeping([
    { entry: 'twin', field: 'heightM', values: [5] },
    { field: 'source', values: ['gdt', 'far'] },
  ]);

  test.each([
    ['analyses', 'zone'],
    ['stations', 'twin'],
    ['stations', 'gdt'],
  ])('that deletes %s %s takes the sweep with it', (list, id) => {
    expect(sweepIn(without(study, { list, id }))).toBeUndefined();
  });

  test('that deletes a namesake leaves it, and one that deletes a value takes only that case', () => {
    expect(sweepIn(without(study, { list: 'analyses', id: 'twin' }))).toBe(sweepIn(study));
    expect(sweepIn(without(study, { list: 'stations', id: 'far' })).vary[1].values).toEqual(['gdt']);
  });

  test('cannot delete a type that is varied', () => {
    const ofType = sweeping([{ ...POWER, list: 'types', entry: 'twin' }]);
    expect(usersOf(ofType, { list: 'types', id: 'twin' })).toEqual([{ list: 'analyses', id: 'sweep' }]);
  });

  test('that renames entries is followed', () => {
    const renamed = withRenames(study, [
      { list: 'analyses', id: 'zone', to: 'zone-2' },
      { list: 'analyses', id: 'twin', to: 'other' },
      { list: 'stations', id: 'twin', to: 'twin-2' },
      { list: 'stations', id: 'far', to: 'far-2' },
    ]);
    expect(sweepIn(renamed)).toMatchObject({
      analysis: 'zone-2',
      vary: [{ entry: 'twin-2' }, { values: ['gdt', 'far-2'] }],
    });
  });

  test('runs a sweep again only if its analysis or a varied entry reads it', () => {
    const before = sweeping([{ entry: 'twin', field: 'heightM', values: [5] }]);
    const reruns = (key) => {
      const after = setIn(before, pathOf([], key), 9);
      return !sameInputs(inputsOf(before, sweepIn(before)), inputsOf(after, sweepIn(after)));
    };
    expect(['stations.0.gainDbi', 'stations.1.gainDbi', 'analyses.0.radiusKm'].map(reruns)).toEqual([true, true, true]);
    expect(['stations.2.gainDbi', 'analyses.1.radiusKm'].map(reruns)).toEqual([false, false]);
  });
});

test('a sweep is no part of what an agreement seals', () => {
  const plain = studyOf({ ...PARTS, analyses: ANALYSES });
  expect(technicalInputs(sweeping([POWER], 'twin'), 'annex')).toEqual(technicalInputs(plain, 'annex'));
});
