// What people read of every kind of analysis, in each language and in their own units.
import { beforeAll, describe, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { noteWords } from '../../messages/notes.ts';
import { wordingFor } from '../../study/names.ts';
import { cellText, explanationInWords, factValue, resultInWords } from '../../study/results/words.ts';
import { polygonOf } from '../support/accuracy.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { boxAt } from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

const SITE = { lat: 49.5, lon: 19.5 };
const at = (azimuthDeg, distanceKm) => destination(SITE, azimuthDeg, distanceKm);
const fix = ({ lat, lon }, altitudeM) => [lon, lat, altitudeM];
const [GROUND, AIR] = ['m2114-s1-ground', 'm2114-s1-air'];
const flight = { type: AIR, powerDbm: 30, startTime: '2024-05-17T09:30:00Z' };
const coarse = { radiusKm: 6, resolutionM: 250 };

// Every id begins with `id-`.
const study = studyOf({
  administration: 'POL',
  types: [{ id: 'id-hop', name: 'Our hop', base: 'fixed-link', frequencyGHz: 23.1 }],
  borders: [
    { id: 'POL', geometry: polygonOf({ south: 49.47, north: 49.9, west: 19.1, east: 19.9 }) },
    { id: 'SVK', geometry: polygonOf({ south: 49.1, north: 49.47, west: 19.1, east: 19.9 }) },
  ],
  stations: [
    { id: 'id-gdt', name: 'Valley', type: GROUND, ...SITE, clutterPercent: 20, heightM: 20 },
    { id: 'id-ear', name: 'Tower', type: 'id-hop', ...at(20, 4) },
  ],
  areas: [
    { id: 'id-field', name: 'Meadow', geometry: polygonOf(boxAt(at(300, 3), 0.005)) },
    { id: 'id-around', name: 'Marsh', geometry: polygonOf(boxAt(at(270, 3), 0.01)) },
    { id: 'id-plot', name: 'Plot', type: GROUND, geometry: polygonOf(boxAt(at(270, 3), 0.003)) },
  ],
  tracks: [
    { ...flight, id: 'id-relay', name: 'Kite', servedBy: ['id-gdt'], points: [fix(at(0, 3), 3000)] },
    {
      ...flight,
      id: 'id-near',
      name: 'Patrol',
      servedBy: ['id-gdt'],
      points: [fix(at(0, 2), 2000), fix(at(0, 5), 2000)],
    },
    {
      ...flight,
      id: 'id-far',
      name: 'Survey',
      servedBy: ['id-gdt', 'id-relay'],
      points: [fix(at(90, 2), 250), fix(at(90, 9), 250)],
    },
  ],
  analyses: [
    { id: 'id-coverage', kind: 'coverage', source: 'id-gdt', rain: { rateMmH: 20 }, ...coarse },
    { id: 'id-zone', kind: 'zone', source: 'id-gdt', ...coarse },
    { id: 'id-link', kind: 'link', source: 'id-far' },
    { id: 'id-assessment', kind: 'assessment', victims: ['id-ear', 'id-near'], interferers: ['id-gdt', 'id-relay'] },
    { id: 'id-exposure', kind: 'exposure', interferers: ['id-ear'], receiver: { type: 'fixed-link' }, ...coarse },
    { id: 'id-trigger', kind: 'trigger', source: 'id-gdt', radiusKm: 5 },
    { id: 'id-siting', kind: 'siting', source: 'id-plot', mission: ['id-near'], exclude: ['id-around'] },
    { id: 'id-sites', kind: 'siting', source: 'id-plot', mission: ['id-near'], proposals: 2 },
    { id: 'id-free', kind: 'free-area', source: 'id-field', protect: 'stations', resolutionM: 250 },
    { id: 'id-limits', kind: 'limits', source: 'id-gdt', victims: ['id-ear'], radiusKm: 5 },
    { id: 'id-channels', kind: 'channels', mission: ['id-near'], bandwidthsMHz: [100], stepMHz: 200 },
  ],
});

const IDS = study.analyses.map(({ id }) => id);
const found = {};
let [engine] = [];

beforeAll(async () => {
  const ridgeM = (_lat, lon) => (Math.abs(lon - 19.56) < 0.005 ? 245 : 200);
  engine = engineOn([writeTiles([{ south: 49, west: 19 }], ridgeM, { side: 401 })]);
  for (const id of IDS) {
    const [explanation] = await engine.budgets(study, id, [at(20, 4)]);
    found[id] = { result: await engine.compute(study, id), explanation };
  }
}, 120_000);

/** Every text that a person is shown. */
function textsOf({ result, explanation }, wording) {
  const ofFact = (fact) => [fact.label, factValue(fact), fact.note];
  const values = [
    ...[result, explanation].flatMap(({ verdict, notes }) => [
      verdict,
      ...notes.map((note) => noteWords(note, { amongOthers: true })),
    ]),
    ...result.summary.flatMap(ofFact),
    ...result.models,
    ...explanation.sections.flatMap(({ title, facts }) => [title, ...facts.flatMap(ofFact)]),
    ...(result.rasters ?? []).map(({ title, unit }) => wording.heading(title, unit)),
    ...(result.charts ?? []).flatMap(({ title, xLabel, xUnit, yLabel, yUnit, series, threshold }) => [
      ...[title, wording.heading(xLabel, xUnit), wording.heading(yLabel, yUnit), threshold?.title],
      ...series.map((line) => line.title),
    ]),
    ...(result.tables ?? []).flatMap(({ title, columns, rows }) => [
      title,
      ...columns
        .filter(({ hidden }) => !hidden)
        .flatMap((column) => [
          wording.heading(column.title, column.unit),
          ...rows.map((row) => cellText(column, row[column.key], wording)),
        ]),
    ]),
  ];
  return [...new Set(values.map((value) => wording.text(value)))];
}

const FAULTS = {
  'an id': /\bid-|\b(POL|SVK)\b|m2114-|fixed-link/,
  'a field name': /\b(?!dB)[a-z]{2,}[A-Z]/,
  'a placeholder': /[{}]|undefined|\bnull\b|NaN|\[object/,
  'a metric length': /(\d\s|, )k?m²?(?![\p{L}/])/u,
  'an ISO time': /\dT\d\d:/,
};
const ENGLISH_WORDS = /\b(the|of|with|and|Slovakia|Poland|fails|passes|exceeded|clear)\b/;

describe.each(['en', 'es', 'fr'])('in %s, with feet and nautical miles', (lang) => {
  test.each(IDS)('%s shows no id, field name, placeholder or metric length', async (id) => {
    const texts = textsOf(found[id], await wordingFor(study, { lang, units: { heights: 'ft', distances: 'NM' } }));
    const faults = Object.entries({ ...FAULTS, ...(lang !== 'en' && { English: ENGLISH_WORDS }) });
    expect(
      faults.flatMap(([fault, pattern]) =>
        texts.filter((text) => pattern.test(text)).map((text) => `${fault}: ${text}`),
      ),
    ).toEqual([]);
  });
});

/** What scripts read: every number and flag, and the strings that are ids or codes. */
function dataIn(value, key = '') {
  if (typeof value === 'string')
    return /^(id|layer|code|key|verdict|state|chain|server|where|cause|unit|severity)$/.test(key) ? value : '';
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? null : value;
  return Object.entries(value).map(([name, inner]) => [name, dataIn(inner, name)]);
}

test.each(IDS)('%s has the same numbers, ids, layers and verdict values in every language', async (id) => {
  const audiences = [{}, { lang: 'es' }, { lang: 'fr', units: { heights: 'FL', distances: 'NM' } }];
  const wordings = await Promise.all(audiences.map((audience) => wordingFor(study, audience)));
  const [english, ...others] = wordings.map((wording) => {
    const result = resultInWords(found[id].result, wording);
    return dataIn([{ ...result, verdict: '' }, explanationInWords(found[id].explanation, wording).record]);
  });
  for (const other of others) expect(other).toEqual(english);
});

test.each(IDS)('%s has a verdict of one line, and no note twice', async (id) => {
  const { verdict, warnings, notes, passes } = resultInWords(found[id].result, await wordingFor(study, {}));
  expect(verdict).toMatch(/^[A-Z\d].+\.$/);
  expect(new Set(warnings).size).toBe(notes.length);
  if (notes.some(({ severity }) => severity === 'unfit')) expect(passes).not.toBe(true);
});

const noted = (id, code) => noteOf(found[id].result, code);

test('a zone and a trigger that their radius cuts off are unfit, and point to it', () => {
  for (const kind of ['zone', 'trigger']) {
    expect(noted(`id-${kind}`, `${kind}.cut-off`)).toMatchObject({
      severity: 'unfit',
      concerns: [{ list: 'analyses', entry: `id-${kind}`, field: 'radiusKm' }],
    });
  }
});

test('limits pass on a trigger’s note as that trigger’s own', () => {
  for (const code of ['trigger.cut-off', 'trigger.unconfirmed'])
    expect(noted('id-limits', code)).toEqual(noted('id-trigger', code));
});

test('a default is the same note from a zone’s other station, an exposure’s receiver and a station of the study', () => {
  const [zone, sum] = ['id-zone', 'id-assessment'].map((id) => noted(id, 'terminal.unconfirmed'));
  expect(sum.values).toEqual(zone.values);
  expect(found['id-exposure'].result.notes.filter(({ code }) => code === zone.code)).toMatchObject([
    { values: zone.values },
  ]);
  expect(sum.concerns).toEqual([{ entry: 'id-ear', field: 'bandwidthMHz' }]);
});

test.each(['id-zone', 'id-trigger', 'id-coverage'])(
  '%s stops warning of the defaults that are confirmed',
  async (id) => {
    const { notes } = found[id].result;
    const confirmed = notes.flatMap(({ defaults = [] }) => defaults);
    expect(confirmed.length).toBeGreaterThan(0);
    expect((await engine.compute({ ...study, confirmed }, id)).notes).toEqual(
      notes.filter(({ defaults }) => !defaults),
    );
  },
);

test('a stretch of a flight says whether it is relayed', async () => {
  const direct = await engine.compute({ ...study, analyses: [{ id: 'it', kind: 'link', source: 'id-near' }] }, 'it');
  const stretches = [direct, found['id-link'].result].flatMap((result) => layer(result, 'flight'));
  expect(stretches.map(({ properties }) => [properties.chain, properties.relayed])).toEqual([
    ['id-gdt', false],
    ['id-gdt → id-relay', true],
  ]);
});

test('every proposed site and nearest miss has a name', async () => {
  const wording = await wordingFor(study, { lang: 'es' });
  const names = ['id-sites', 'id-siting'].flatMap((id) =>
    resultInWords(found[id].result, wording).features.map(({ properties }) => properties.name),
  );
  expect(names).toEqual(['Emplazamiento 1', 'Emplazamiento 2', 'Mejor aproximación']);
});

test('a note on a register lists a hundred stations, and counts the rest', async () => {
  const stations = Array.from({ length: 250 }, (_, i) => ({
    id: `s${i}`,
    type: 'fixed-link',
    role: 'receive',
    ...at(i, 5),
  }));
  const { notes } = await engine.compute(studyOf({ stations, analyses: [{ id: 'sum', kind: 'assessment' }] }), 'sum');
  expect(notes.find(({ code }) => code === 'terminal.unconfirmed').concerns).toHaveLength(100);
  expect(notes.find(({ code }) => code === 'terminal.unconfirmed').unlisted).toBe(150);
});
