import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { figuresOf } from '../../analysis/kinds/sweep/figures.ts';
import { destination } from '../../common/geo.ts';
import { percent, say } from '../../messages/values.ts';
import { inputsOf } from '../../study/inputs.ts';
import { isPass } from '../../study/results/result.ts';
import { ANNEX, SMALL, STRICT_TRIGGER } from '../browser/small-agreement.ts';
import { fileOf } from '../server/made-up.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import { runCli } from '../support/server.ts';

const engine = engineOn();
const ATLANTIC = { lat: 30, lon: -40 };
// With these, I/N is the power less the loss less the noise of 1 MHz.
const ISOTROPIC = { type: 'isotropic', frequencyGHz: 26, bandwidthMHz: 1, noiseFigureDb: 0, heightM: 100 };
const NOISE_DBM = -113.975;
const freeSpaceDb = (km) => 92.4 + 20 * Math.log10(26 * km) + 0.164 * km;
const LOUD = { id: 'loud', name: 'Loud', ...ISOTROPIC, ...ATLANTIC, powerDbm: 0, role: 'transmit' };
const EAR = { id: 'ear', ...ISOTROPIC, ...destination(ATLANTIC, 90, 5), role: 'receive' };
const SUM = { kind: 'assessment', criterionDb: -10, timePercent: 50 };
const marginDb = (powerDbm, criterionDb = -10) => criterionDb - (powerDbm - freeSpaceDb(5) - NOISE_DBM);
const ZONE = { kind: 'zone', source: 'loud', against: ISOTROPIC, timePercent: 50, criterionDb: -10, resolutionM: 100 };
const REACH = { kind: 'coverage', source: 'loud', kFactor: 4 / 3, altitudesM: [100], resolutionM: 400 };

const sweeping = (inner, vary, { figure, ...parts } = {}) =>
  studyOf({
    stations: [LOUD, EAR],
    ...parts,
    analyses: [
      { ...inner, id: 'inner' },
      { id: 'sweep', kind: 'sweep', analysis: 'inner', vary, figure },
    ],
  });
const swept = (...given) => engine.run(sweeping(...given), 'sweep');
const powers = (...values) => ({ entry: 'loud', field: 'powerDbm', values });
const column = ({ tables }, key) => tables[0].rows.map((row) => row[key]);
const near = (values, within) =>
  values.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= within, `${value} ± ${within}`));

describe('over open sea', () => {
  test('a zone’s area against power is that of the discs of free space, and each disc is kept', async () => {
    const radiiKm = [8, 4, 6];
    const values = radiiKm.map((km) => freeSpaceDb(km) + NOISE_DBM - 10);
    const result = await swept(ZONE, [powers(...values)]);
    expect(column(result, 'zone.area').map((km2) => Math.sqrt(km2 / Math.PI))).toEqual(near(radiiKm, 0.25));
    const [{ x, xLabel, series }] = result.charts;
    expect([x, xLabel]).toEqual([[values[1], values[2], values[0]], 'Loud › Power, dBm']);
    expect(series[0].y.map((km2) => Math.sqrt(km2 / Math.PI))).toEqual(near([4, 6, 8], 0.25));
    expect(layer(result, 'zone').map(({ properties }) => properties['loud.powerDbm'])).toEqual(values);
    expect(isPass(result)).toBe(true);
  });

  test('two fields give a row for each pair, and a line for each value of the second', async () => {
    const result = await swept(SUM, [powers(0, 10, 20), { field: 'criterionDb', values: [-10, 0] }]);
    const expected = [-10, 0].map((criterionDb) => [0, 10, 20].map((dbm) => marginDb(dbm, criterionDb)));
    expect(column(result, 'fact.least-margin')).toEqual(near(expected.flat(), 0.3));
    expect(column(result, 'outcome')).toEqual(expected.flat().map((db) => (db > 0 ? 'passes' : 'fails')));
    expect(result.charts[0].series).toEqual([
      { title: 'I/N criterion: -10 dB', y: near(expected[0], 0.3) },
      { title: 'I/N criterion: 0 dB', y: near(expected[1], 0.3) },
    ]);
    expect(result.verdict).toContain('Cases that pass: 5 of 6.');
  });

  const horizonKm = (heightM) => Math.sqrt(2 * (4 / 3) * 6371 * (heightM / 1000));
  const radiiOf = (areas) => areas.map((km2) => Math.sqrt(km2 / Math.PI));

  test('a mast’s height counts although the station states an altitude', async () => {
    const stations = [{ ...LOUD, altitudeM: 500 }];
    const result = await swept(REACH, [{ entry: 'loud', field: 'heightM', values: [10, 40] }], { stations });
    const expected = [10, 40].map((heightM) => horizonKm(heightM) + horizonKm(100));
    expect(radiiOf(result.charts[0].series[0].y)).toEqual(near(expected, 0.6));
  });

  test('a coverage against its altitude is one column and one line', async () => {
    const result = await swept(REACH, [{ field: 'altitudesM', values: [50, 200] }]);
    const expected = [50, 200].map((altitudeM) => horizonKm(100) + horizonKm(altitudeM));
    expect(radiiOf(column(result, 'coverage.rlos-at:*'))).toEqual(near(expected, 0.6));
    expect(result.parameters.figure).toBe('coverage.rlos-at:*');
  });

  test('a built-in type changes every station of it', async () => {
    const { powerDbm: _own, ...plain } = LOUD;
    const vary = [{ list: 'types', entry: 'isotropic', field: 'powerDbm', values: [0, 7] }];
    const result = await swept(SUM, vary, { stations: [plain, EAR] });
    expect(column(result, 'fact.least-margin')).toEqual(near([marginDb(0), marginDb(7)], 0.3));
  });

  test('a choice is numbered on the axis, or makes the lines where the other field is a number', async () => {
    const stations = [{ ...LOUD, polarization: 'vertical' }, EAR];
    const choice = { entry: 'ear', field: 'polarization', values: ['Vertical', 'horizontal'] };
    const [alone, both] = [await swept(SUM, [choice], { stations }), await swept(SUM, [choice, powers(0, 5)])];
    expect(column(alone, 'ear.polarization')).toEqual(['vertical', 'horizontal']);
    expect(alone.charts[0]).toMatchObject({ x: [1, 2], xLabel: 'ear › Polarisation: 1 = Vertical; 2 = Horizontal' });
    expect([both.charts[0].x, both.charts[0].series.length]).toEqual([[0, 5], 2]);
  });

  test('the keys and figures are the same in French and in feet', async () => {
    const study = sweeping(SUM, [{ entry: 'ear', field: 'heightM', values: [50, 100] }]);
    const [english, french] = [{}, { lang: 'fr', units: { heights: 'ft' } }].map(async (audience) => {
      const { tables, verdict } = await engine.run(study, 'sweep', audience);
      return { verdict, rows: tables[0].rows.map(({ verdict: _words, ...row }) => row) };
    });
    expect((await french).rows).toEqual((await english).rows);
    expect((await french).verdict).toMatch(/^Marge minimale/);
  });

  test('explain gives each case’s budget at a place', async () => {
    const [{ record, sections }] = await engine.explain(sweeping(ZONE, [powers(0, 10)]), 'sweep', [EAR]);
    const expected = [0, 10].map((dbm) => dbm - freeSpaceDb(5) - NOISE_DBM);
    expect(record.cases.map(({ inrDb }) => inrDb)).toEqual(near(expected, 0.3));
    expect(sections[0].facts.map(({ label }) => label)).toEqual(['0 dBm', '10 dBm']);
  });

  test('rlos run prints the table as CSV', async () => {
    const args = ['run', fileOf(sweeping(SUM, [powers(0, 20)])), '--only', 'sweep', '--format', 'csv'];
    const { code, stdout } = await runCli(args);
    const { data } = Papa.parse(stdout.trim(), { header: true, dynamicTyping: true });
    expect([code, data.map((row) => row['loud.powerDbm'])]).toEqual([0, [0, 20]]);
    expect(data.map((row) => row['fact.least-margin'])).toEqual(near([marginDb(0), marginDb(20)], 0.3));
  });
});

describe('a case is what the analysis gives for the study edited by hand', () => {
  const base = { ...SMALL, administration: 'XEA' };
  const [valley] = SMALL.stations;
  const [north] = SMALL.tracks;
  const small = { source: 'valley', radiusKm: 3, resolutionM: 300 };
  const zone = { kind: 'zone', ...small };
  const link = { kind: 'link', source: 'north' };
  const ear = { id: 'ear', type: 'fixed-link', lat: 36.595, lon: -84.225, frequencyGHz: 25.4 };
  const heard = { stations: [{ ...valley, txFrequencyGHz: 25.4 }, ear] };
  const mast = { entry: 'valley', field: 'heightM', value: 60 };
  const tall = { stations: [{ ...valley, heightM: 60 }] };

  test.each([
    ['zone.area', zone, { field: 'against.heightM', value: 90 }, {}, { against: { type: 'fixed-link', heightM: 90 } }],
    ['zone.area', zone, { field: 'climate.deltaN', value: 150 }, { climate: { deltaN: 150 } }],
    ['coverage.rlos-at:700', { kind: 'coverage', ...small, altitudesM: [700] }, mast, tall],
    [
      'link.covered',
      link,
      { entry: 'north', field: 'altitudeM', value: 900 },
      { tracks: [{ ...north, points: north.points.map(([lon, lat]) => [lon, lat, 900]) }] },
    ],
    ['zone.outline', { ...ANNEX, radiusKm: 2, sources: ['valley'] }, mast, tall],
    [
      'exposure.area',
      { kind: 'exposure', radiusKm: 2, resolutionM: 400, receiver: { type: 'fixed-link' } },
      mast,
      tall,
    ],
  ])('%s, %#', async (key, inner, { value, ...variation }, parts, request = {}) => {
    const study = sweeping(inner, [{ ...variation, values: [value] }], base);
    const result = await engine.run(inputsOf(study, study.analyses[1]), 'sweep');
    const alone = await engine.run(
      studyOf({ ...base, ...parts, analyses: [{ ...inner, ...request, id: 'inner' }] }),
      'inner',
    );
    const numbers = alone.summary.filter((fact) => typeof fact.value === 'number');
    const { columns, rows } = result.tables[0];
    const found = columns.slice(2, -2).map((one) => [one.title, rows[0][one.key]]);
    expect(found.sort()).toEqual(numbers.map((fact) => [fact.label, fact.value]).sort());
    expect(result.parameters.figure).toBe(key);
  });

  test('a trigger’s least margin follows its level, decibel for decibel', async () => {
    const result = await swept(STRICT_TRIGGER, [{ field: 'levelDbwM2', values: [-190, -170] }], base);
    const { summary } = await engine.run(studyOf({ ...base, analyses: [STRICT_TRIGGER] }), 'strict');
    expect(result.charts[0].series[0].y).toEqual(near([summary[1].value, summary[1].value + 20], 0.11));
    expect(result.parameters.figure).toBe('fact.least-margin');
  });

  test('limits that are not needed have an excess of nil', async () => {
    const limits = { kind: 'limits', source: 'loud', criterionDb: -10, timePercent: 50, radiusKm: 2 };
    const result = await swept(limits, [powers(0, 30)]);
    expect(result.charts[0].series[0].y).toEqual(near([0, -marginDb(30)], 0.3));
  });

  test('a criterion of the type is changed alone', async () => {
    const vary = [{ entry: 'ear', field: 'criteria.0.inrDb', values: [-60, -70] }];
    const result = await swept({ kind: 'assessment', victims: ['ear'] }, vary, { ...base, ...heard });
    const [first, second] = column(result, 'fact.least-margin');
    expect(first - second).toBeCloseTo(10, 0);
  });
});

describe('what goes wrong', () => {
  const UNDERGROUND = { entry: 'valley', field: 'altitudeM' };
  const reach = { kind: 'coverage', source: 'valley', altitudesM: [1500], radiusKm: 2, resolutionM: 400 };

  test('a mast underground is a row and a caution, and the other cases stand', async () => {
    const result = await swept(reach, [{ ...UNDERGROUND, values: [0, 1200] }], SMALL);
    expect(column(result, 'outcome')).toEqual(['error', null]);
    expect(result.charts[0].series[0].y).toEqual([null, ...near([Math.PI * 4], 0.5)]);
    expect(noteOf(result, 'sweep.case-failed').severity).toBe('caution');
  });

  test('a sweep in which every case fails is unfit', async () => {
    const result = await swept(reach, [{ ...UNDERGROUND, values: [0, 1] }], SMALL);
    expect([noteOf(result, 'sweep.no-case').severity, isPass(result)]).toEqual(['unfit', false]);
  });

  test('a zone that is cut off makes its row and the sweep unfit', async () => {
    const result = await swept({ ...ZONE, radiusKm: 5 }, [powers(0, 30)]);
    expect(column(result, 'outcome')).toEqual([null, 'unfit']);
    expect(column(result, 'notes')[1]).toContain('zone.cut-off');
    expect(noteOf(result, 'zone.cut-off')).toMatchObject({ severity: 'unfit', concerns: [{ entry: 'inner' }] });
    expect(result.verdict).toMatch(/^Not fit/);
  });

  test('coarse terrain makes unfit just the cases that are unfit alone, and is told once', async () => {
    const inland = { lat: 47, lon: 10 };
    const stations = [{ ...LOUD, ...inland }];
    const reach = { ...REACH, altitudesM: [3000], radiusKm: 20 };
    const result = await swept(reach, [{ entry: 'loud', field: 'lon', values: [10, -30, 11] }], { stations });
    expect(column(result, 'outcome')).toEqual(['unfit', null, 'unfit']);
    expect(column(result, 'notes').map((codes) => codes.includes('terrain.coarse'))).toEqual([true, false, true]);
    expect(column(result, 'verdict')[0]).toMatch(/^Not fit/);
    expect(result.notes.filter(({ code }) => code === 'terrain.coarse')).toHaveLength(1);
  });

  test('cases with different shares of coarse terrain give their range', async () => {
    const reach = { kind: 'coverage', source: 'valley', altitudesM: [3000], resolutionM: 400 };
    const result = await swept(reach, [{ field: 'radiusKm', values: [25, 60] }], SMALL);
    expect(result.warnings.filter((text) => text.includes('ETOPO5'))).toEqual([
      expect.stringMatching(/^\d+\D+\d+\s% of the ground/),
    ]);
  });

  test('a case that is no valid study stops the sweep before any work, and is named', async () => {
    const study = sweeping({ ...ZONE, resolutionM: 10, radiusKm: 1 }, [{ field: 'radiusKm', values: [1, 900] }]);
    const stages = [];
    const running = engine.run(study, 'sweep', { onProgress: (progress) => stages.push(progress) });
    await expect(running).rejects.toThrow(/With 900 km the study is not valid/);
    expect(stages).toEqual([]);
  });

  test('a field that changes nothing is a caution', async () => {
    const result = await swept(SUM, [{ entry: 'loud', field: 'sensitivityDbm', values: [-90, -80] }]);
    expect(noteOf(result, 'sweep.no-effect')).toBeDefined();
    expect(noteOf(await swept(SUM, [powers(0, 1)]), 'sweep.no-effect')).toBeUndefined();
  });

  test('`figure` chooses the chart, and a misspelt one does not cost the table', async () => {
    const chosen = await swept(SUM, [powers(0, 30)], { figure: 'assessment.failures' });
    expect(chosen.charts[0].series[0].y).toEqual([0, 1]);
    const misspelt = await swept(SUM, [powers(0, 30)], { figure: 'assessment.failurs' });
    expect(misspelt.warnings.join()).toContain('Did you mean "assessment.failures"?');
  });
});

describe('while it runs', () => {
  const study = sweeping(SUM, [powers(0, 1, 2)]);

  test('progress counts the cases, and the table so far is shown as unfit', async () => {
    const [steps, shown] = [new Set(), []];
    await engine.run(study, 'sweep', {
      onProgress: ({ code, done, total }) => steps.add(`${code} ${done}/${total}`),
      onInterim: (result) => shown.push(result),
    });
    expect([...steps]).toEqual(['stage.sweep 0/3', 'stage.sweep 1/3', 'stage.sweep 2/3']);
    expect([column(shown[0], 'loud.powerDbm'), noteOf(shown[0], 'sweep.unfinished').severity]).toEqual([[0], 'unfit']);
  });

  test('no case starts after a cancellation', async () => {
    const [controller, begun] = [new AbortController(), new Set()];
    const onProgress = ({ done }) => begun.add(done).has(1) && controller.abort();
    await expect(engine.run(study, 'sweep', { signal: controller.signal, onProgress })).rejects.toThrow(/abort/i);
    expect([...begun]).toEqual([0, 1]);
  });
});

test('figures whose labels only happen to hold a varied value stay apart', () => {
  const facts = [1, 10].map((share) => ({ label: say('remark.for-time', { time: percent(share) }), value: share }));
  const figures = figuresOf('statistics', [{ values: [1] }, { values: [10] }], [facts, facts]);
  expect(figures.map(({ key, values }) => [key, values])).toEqual([
    ['remark.for-time:1', [1, 1]],
    ['remark.for-time:10', [10, 10]],
  ]);
});
