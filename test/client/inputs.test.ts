// The page sends the server only a part of the study. That part must give what the whole gives.
import { beforeAll, describe, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import { fitToRun } from '../../study/read.ts';
import { polygonOf } from '../support/accuracy.ts';
import { HILLS } from '../support/aggregate.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { boxAt, sceneAround, withAnalysis } from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

const LISTS = ['stations', 'areas', 'tracks'];
const PLACE = destination(HILLS, 100, 14);
const pageInputs = (study) => inputsOf(study, study.analyses.at(-1));

let engine: ReturnType<typeof engineOn>;
beforeAll(() => {
  engine = engineOn([writeTiles([{ south: 49, west: 19 }], () => 200, { side: 121 })]);
});

const recordOf = async (study) => (await engine.explain(study, 'it', [PLACE]))[0].record;

function moved(study, id) {
  const { lat, lon } = destination(HILLS, 222, 7);
  const places = {
    stations: { lat, lon },
    areas: { geometry: polygonOf(boxAt({ lat, lon }, 0.005)) },
    tracks: { points: [[lon, lat, 4000]] },
  };
  const lists = LISTS.map((list) => [
    list,
    study[list].map((entry) => (entry.id === id ? { ...entry, ...places[list] } : entry)),
  ]);
  return { ...study, ...Object.fromEntries(lists) };
}

const named = sceneAround(HILLS, 2);
named.tracks = named.tracks.map((track, i) => ({ ...track, bandwidthMHz: 20, rxFrequencyGHz: 23.2 + i / 10 }));
const unnamed = { ...named, tracks: named.tracks.map(({ servedBy, ...track }) => track) };
const ids = LISTS.flatMap((list) => named[list].map(({ id }) => id));

describe.each([
  ['name their servers', named],
  ['name none', unnamed],
])('with flights that %s', (_, scene) => {
  test.each(['zone', 'trigger', 'coverage'])('a %s of each source is the same on the page', async (kind) => {
    for (const source of kind === 'coverage' ? ['gdt'] : ids) {
      const study = withAnalysis(scene, { kind, source, timePercent: 20 });
      expect([source, await recordOf(pageInputs(study))]).toEqual([source, await recordOf(study)]);
    }
  });

  test('a move that leaves a result standing does not change it', async () => {
    let standing = 0;
    for (const source of ['gdt', 'far', 'relay', 'b']) {
      const study = withAnalysis(scene, { kind: 'zone', source, timePercent: 20 });
      const before = await recordOf(study);
      for (const id of ids.filter((each) => sameInputs(pageInputs(study), pageInputs(moved(study, each))))) {
        expect([source, id, await recordOf(moved(study, id))]).toEqual([source, id, before]);
        standing++;
      }
    }
    expect(standing).toBeGreaterThan(20);
  });
});

test('a GDT’s zone follows the channel of its flight, but not the flight’s waypoints', () => {
  const study = withAnalysis(named, { kind: 'zone', source: 'gdt' });
  const retuned = { ...study, tracks: study.tracks.with(0, { ...study.tracks[0], rxFrequencyGHz: 23 }) };
  const stands = (changed) => sameInputs(pageInputs(study), pageInputs(changed));
  expect([stands(retuned), stands(moved(study, 'a')), stands(moved(study, 'gdt'))]).toEqual([false, true, false]);
});

test('a siting that keeps to a free area reads every flight, since the free area protects them', () => {
  const analyses = [
    { id: 'free', kind: 'free-area', source: 'truck', protect: 'stations' },
    { id: 'it', kind: 'siting', source: 'truck', mission: ['range'], freeArea: 'free' },
  ];
  const tracks = [...named.tracks, { id: 'other', type: 'isotropic', points: named.tracks[0].points }];
  const study = { ...withAnalysis({ ...named, tracks }, analyses[0]), analyses };
  expect(LISTS.map((list) => pageInputs(study)[list])).toEqual(LISTS.map((list) => study[list]));
});

describe('statistics that name their victims and interferers', () => {
  const geo = (id, longitudeDeg, more = {}) => ({ id, type: 'relay-satellite', orbit: { longitudeDeg }, ...more });
  const dish = (id, more = {}) => ({ id, type: 'isotropic', frequencyGHz: 26, ...HILLS, ...more });
  const odds = {
    id: 'it',
    kind: 'statistics',
    victims: ['dish'],
    interferers: ['loud'],
    model: 'free-space',
    trials: 50,
  };
  const sharing = (analyses = [odds]) =>
    studyOf({
      stations: [dish('dish', { partner: 'followed' }), dish('idle', { partner: 'its-own' })],
      satellites: [
        geo('stranger', 0),
        geo('its-own', 5),
        { id: 'loud', orbit: { longitudeDeg: 10 } },
        geo('followed', 15),
        geo('follower', 20, { partner: 'loud' }),
        geo('second-hand', 25, { partner: 'follower' }),
      ],
      deployments: [{ id: 'city', type: 'imt-base', count: 5, geometry: polygonOf(boxAt(HILLS, 0.01)) }],
      analyses,
    });
  const readBy = (study) =>
    study.satellites.flatMap(({ id }, i) => {
      const satellites = study.satellites.with(i, { ...study.satellites[i], orbit: { longitudeDeg: 30 } });
      return sameInputs(pageInputs(study), pageInputs({ ...study, satellites })) ? [] : id;
    });

  test('read only the satellites and deployments that are linked to those', () => {
    const study = sharing();
    expect(readBy(study)).toEqual(['loud', 'followed', 'follower', 'second-hand']);
    const more = { ...study, satellites: [geo('new', 1), ...study.satellites], deployments: [] };
    expect(sameInputs(pageInputs(study), pageInputs(more))).toBe(true);
  });

  test('give the same result from that part as from the whole', async () => {
    const [part, whole] = await Promise.all(
      [pageInputs(sharing()), sharing()].map((one) => engine.run(fitToRun(one, 'it'), 'it')),
    );
    expect(part).toEqual(whole);
  });

  test('read every satellite if one list is left open, or if a sweep varies it', () => {
    const sweep = (vary) => sharing([odds, { id: 'cases', kind: 'sweep', analysis: 'it', vary: [vary] }]);
    expect(readBy(sharing([{ ...odds, victims: undefined }]))).toHaveLength(6);
    expect(readBy(sweep({ field: 'interferers', values: ['stranger'] }))).toHaveLength(6);
    expect(readBy(sweep({ field: 'seed', values: [1, 2] }))).toHaveLength(4);
  });
});
