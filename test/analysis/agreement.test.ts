import { area, featureCollection, intersect } from '@turf/turf';
import { beforeAll, describe, expect, test } from 'vitest';
import { systemOf } from '../../analysis/kinds/agreement/setup.ts';
import { Scene } from '../../analysis/scene/scene.ts';
import { course } from '../../common/geo.ts';
import { exportFiles } from '../../server/exports.ts';
import { excessDb, explainAll, placesInDisc } from '../support/accuracy.ts';
import { BORDER_LON, FIXED_LINK, SYSTEM, verticesOf, ZONE_TERMS } from '../support/agreement.ts';
import { containedIn, engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';

const engine = engineOn();
const [VALLEY] = SYSTEM.stations;
const [NORTH] = SYSTEM.tracks;
const IMT = { type: 'imt-base', powerDbm: 0 };
const rowsOf = ({ tables }, id) => tables.find((table) => table.id === id).rows;
const annexOf = (changes) => ({ ...SYSTEM.analyses[0], ...changes });
/** The fixed GDT alone, which is quick. */
const small = (parts = {}, request = {}) =>
  studyOf({
    ...SYSTEM,
    areas: [],
    tracks: [],
    analyses: [annexOf({ direction: 'transmit', ...request }), ...(parts.more ?? [])],
    ...parts,
    more: undefined,
  });
const textOf = async (study, result, options) => {
  const [{ bytes }] = await exportFiles('html', study, result, (id) => engine.run(study, id), options);
  return Buffer.from(bytes)
    .toString()
    .replace(/<style.*?<\/style>|<svg.*?<\/svg>/gs, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ')
    .replaceAll('&quot;', '"');
};

describe('a system of two GDTs and two flights', () => {
  const study = studyOf({
    ...SYSTEM,
    tracks: SYSTEM.tracks.map((track, i) => ({ ...track, powerDbm: [13, 3][i] })),
    analyses: [annexOf({ protect: [FIXED_LINK, IMT], corridorKm: 0.1 })],
  });
  let result: Awaited<ReturnType<typeof engine.run>>;
  beforeAll(async () => {
    result = await engine.run(study, 'annex');
  }, 120_000);
  const zoneOf = (source, against, direction) =>
    layer(result, 'zone').filter(
      ({ properties: p }) => p.source === source && p.against === against.type && p.direction === direction,
    );
  const alone = (source, against, direction) => ({
    ...study,
    analyses: [{ id: 'zone', kind: 'zone', source, against, direction, ...ZONE_TERMS }],
  });

  test('has a row for each source, service and direction', () => {
    const pairs = new Set(
      rowsOf(result, 'matrix').map(({ source, against, direction }) => `${source} ${against} ${direction}`),
    );
    expect(pairs.size).toBe(4 * 2 * 2);
  });

  test('gives a fixed GDT the zone that it has alone', async () => {
    const [own] = layer(await engine.run(alone('valley', FIXED_LINK, 'transmit'), 'zone'), 'zone');
    const [joint] = zoneOf('valley', FIXED_LINK, 'transmit');
    expect(joint.properties.areaKm2 / own.properties.areaKm2).toBeCloseTo(1, 1);
    expect(area(intersect(featureCollection([own, joint]))) / area(own)).toBeGreaterThan(0.995);
  });

  test.each([
    ['valley', IMT, 'receive'],
    ['meadow', FIXED_LINK, 'transmit'],
    ['meadow', IMT, 'receive'],
    ['north', FIXED_LINK, 'transmit'],
    ['south', IMT, 'transmit'],
  ])(
    'holds in the zone of %s against %j, to %s, the places that `explain` puts over',
    async (source, against, direction) => {
      const places = placesInDisc({ lat: 36.585, lon: -84.222 }, 3.5, 60, 3);
      const excess = await explainAll(engine, alone(source, against, direction), 'zone', places, excessDb);
      const over = places.filter((_, i) => excess[i] > 0);
      const inside = containedIn(zoneOf(source, against, direction));
      expect(over.length).toBeGreaterThan(0);
      expect(over.filter((place) => !inside(place))).toEqual([]);
      expect(places.every(inside)).toBe(false);
    },
  );

  test('has one outline round all the zones, and one for each administration round its part', () => {
    const vertices = verticesOf(layer(result, 'zone'));
    expect(layer(result, 'outline')).toHaveLength(1);
    const inOutline = containedIn(layer(result, 'outline'));
    expect(vertices.filter((vertex) => !inOutline(vertex))).toEqual([]);
    for (const code of ['XEA', 'XWE']) {
      const own = vertices.filter(({ lon }) => lon < BORDER_LON === (code === 'XWE'));
      const inside = containedIn(
        layer(result, 'national-outline').filter(({ properties }) => properties.administration === code),
      );
      expect(own.length).toBeGreaterThan(10);
      expect(own.filter((vertex) => !inside(vertex))).toEqual([]);
    }
    expect(result.details.parties.map(({ code, home, outline }) => [code, home, outline.length <= 60])).toEqual([
      ['XEA', true, true],
      ['XWE', false, true],
    ]);
  });

  test('gives the area and the depth abroad that the polygon has', () => {
    const [zone] = zoneOf('valley', FIXED_LINK, 'transmit');
    const abroad = intersect(
      featureCollection([zone, { type: 'Feature', properties: {}, geometry: SYSTEM.borders[1].geometry }]),
    );
    const row = rowsOf(result, 'matrix').find(
      (one) => one.source === 'valley' && one.direction === 'transmit' && one.administration === 'XWE',
    );
    const depthKm = Math.max(
      ...verticesOf([abroad]).map((vertex) => course(vertex, { ...vertex, lon: BORDER_LON }).distanceKm),
    );
    expect(Math.abs(row.areaKm2 / (area(abroad) / 1e6) - 1)).toBeLessThan(0.1);
    expect(Math.abs(row.depthKm - depthKm)).toBeLessThan(0.4);
    expect(row).toMatchObject({ criterionDb: -10, timePercent: 20, frequencyGHz: 23.35 });
  });

  test('explains a place by the zone that is exceeded most there', async () => {
    const place = { lat: 36.597, lon: -84.23 };
    const [{ record }] = await engine.explain(study, 'annex', [place]);
    const [own] = await engine.explain(alone('valley', FIXED_LINK, 'transmit'), 'zone', [place]);
    expect(record).toMatchObject({
      source: 'valley',
      against: 'fixed-link',
      direction: 'transmit',
      inrDb: own.record.inrDb,
    });
  });

  test('prints the parties, a block for each to sign, every waypoint and every vertex', async () => {
    const text = await textOf(study, result);
    expect(text).toMatch(/Requesting administration Eastland \(XEA\) Affected administrations Westland \(XWE\)/);
    expect(text.match(/For the \w+ administration — \w+/g)).toEqual([
      'For the requesting administration — Eastland',
      'For the affected administration — Westland',
    ]);
    // 36.56° N, 84.24° W.
    expect(text).toMatch(/south 2 36°33′36.00″N 84°14′24.00″W \d+ [\d.]+ 2600/);
    const vertices = result.details.parties.reduce(
      (count, { outline }) => count + outline.length,
      result.details.outline.length,
    );
    expect(text.match(/″N/g)).toHaveLength(vertices + 1 + 4 + 2 + 2);
  });

  test.each(['kmz', 'shp', 'csv', 'docx'])('exports as %s', async (format) => {
    const files = await exportFiles(format, study, result, () => result, { secondLang: 'fr' });
    expect(files.map(({ fileName }) => fileName)).toContain(
      { shp: 'annex.shp.zip', csv: 'annex-matrix.csv' }[format] ?? `annex.${format}`,
    );
  });
});

test('the home administration is asked for, and never taken from where the terminals are', async () => {
  await expect(engine.run(small({ administration: undefined }), 'annex')).rejects.toMatchObject({
    path: ['administration'],
  });
  const { details } = await engine.run(small({ administration: 'XWE' }), 'annex');
  expect(details.parties.map(({ code, home }) => [code, home])).toEqual([
    ['XWE', true],
    ['XEA', false],
  ]);
});

test('by default each source meets the services in and beside its own bands', () => {
  const study = studyOf({
    ...SYSTEM,
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', lat: 36.6, lon: -84.2 }],
    areas: [],
    tracks: [{ id: 'adt', type: 'm2114-s1-air', servedBy: ['gdt'], points: NORTH.points }],
    analyses: [{ id: 'annex', kind: 'agreement' }],
  });
  const { pairs, services } = systemOf(study, new Scene(study), study.analyses[0]);
  const met = (id, way) =>
    pairs
      .filter(({ source, direction }) => source.id === id && direction === way)
      .map(({ service }) => services[service].type);
  // The table "who meets whom" of the allocations.
  expect(met('gdt', 'transmit')).toEqual(
    expect.arrayContaining(['fixed-link', 'radio-telescope', 'radio-telescope-23.8']),
  );
  expect(met('gdt', 'transmit')).not.toContain('space-research');
  expect(met('gdt', 'receive').sort()).toEqual(['fixed-link', 'fss-uplink', 'imt-base', 'imt-user']);
  expect(met('adt', 'transmit')).toEqual(
    expect.arrayContaining(['fixed-link', 'imt-base', 'space-research', 'earth-exploration']),
  );
  expect(met('adt', 'transmit')).not.toContain('radio-telescope');
  expect(met('adt', 'receive')).toEqual(expect.arrayContaining(['fixed-link', 'space-research-uplink']));
});

describe('Article 21', () => {
  const flying = (equipment, points) =>
    engine.run(
      small(
        {
          stations: [{ ...VALLEY, type: 'm2114-s1-ground' }],
          tracks: [{ id: 'adt', type: 'm2114-s1-air', servedBy: ['valley'], points, ...equipment }],
        },
        { sources: ['adt'], radiusKm: 1, resolutionM: 500, corridorKm: 0.1 },
      ),
      'annex',
    );

  test('10 W and 33 dBi in 875.5 MHz are 13.6 dBW in 1 MHz, which meets both limits', async () => {
    const result = await flying({}, NORTH.points);
    const [emission] = rowsOf(result, 'emissions');
    expect(emission).toMatchObject({ designator: '865MG7D', powerDbm: 40, eirpDbw: 43, polarization: 'circular' });
    expect(emission.densityDbwMHz).toBeCloseTo(43 - 10 * Math.log10(875.51), 1);
    expect(rowsOf(result, 'article-21')).toMatchObject([{ power: 'met', orbit: 'met' }]);
  });

  test('a narrow channel is over 24 dBW, and complies only while its beam keeps off the orbit', async () => {
    const steep = await flying({ bandwidthMHz: 20, powerDbm: 43 }, NORTH.points);
    expect(rowsOf(steep, 'article-21')).toMatchObject([
      { power: 'not met', orbit: 'met as pointed', compliantDbm: 40 },
    ]);
    expect(steep.passes).toBe(false);
    const unaimed = await flying({ bandwidthMHz: 20, servedBy: undefined }, NORTH.points);
    const compliantDbm = 24 + 30 - 33 + 10 * Math.log10((875.51 * 20) / 865);
    expect(rowsOf(unaimed, 'article-21')).toMatchObject([
      { orbit: 'not met', compliantDbm: Math.floor(10 * compliantDbm) / 10 },
    ]);
  });
});

describe('what an annex quotes', () => {
  const TERMS = {
    levelDbwM2: -131,
    referenceBandwidthMHz: 4,
    insideKm: 0.5,
    heightM: 7,
    timePercent: 15,
    model: 'terrain',
  };
  const trigger = { id: 'border', kind: 'trigger', source: 'valley', administrations: ['XWE'], radiusKm: 8, ...TERMS };
  const link = {
    id: 'mill',
    type: 'fixed-link',
    lat: 36.6,
    lon: -84.23,
    frequencyGHz: 23,
    pointing: { azimuthDeg: 120 },
  };

  test('has each trigger with its six terms, and the margin that an assessment gives each station', async () => {
    const study = small({ stations: [VALLEY, link], more: [trigger] });
    const result = await engine.run(study, 'annex');
    expect(rowsOf(result, 'triggers')).toMatchObject([TERMS]);
    expect(await textOf(study, result)).toMatch(/Border trigger: Valley GDT Valley GDT −131 4 0.5 7 15 Over terrain/);
    expect(rowsOf(result, 'trigger-lines')[0].marginDb).toBe(
      rowsOf(await engine.run(study, 'border'), 'lines')[0].marginDb,
    );
    const sum = await engine.run(
      { ...study, analyses: [{ id: 'sum', kind: 'assessment', criterionDb: -10, timePercent: 20 }] },
      'sum',
    );
    expect(rowsOf(result, 'victims')).toEqual(rowsOf(sum, 'victims'));
    expect(result.passes).toBe(false);
  });

  test('names a hidden analysis and one that fails as left out, and is then no pass', async () => {
    const more = [trigger, { ...trigger, id: 'lost', name: 'Lost trigger', administrations: ['XXX'] }];
    const study = small({ more }, { leaveOut: ['border'] });
    const result = await engine.run(study, 'annex');
    expect(result.details.leftOut).toMatchObject([
      { id: 'border', why: 'hidden' },
      { id: 'lost', why: 'failed' },
    ]);
    expect([result.passes, noteOf(result, 'agreement.left-out').severity]).toEqual([undefined, 'caution']);
    expect(await textOf(study, result)).toMatch(/"Lost trigger" is left out, as it failed: .*XXX/);
  });

  test("a zone's report does the same, and guesses at no party", async () => {
    const zone = { id: 'zone', kind: 'zone', source: 'valley', against: FIXED_LINK, ...ZONE_TERMS };
    const study = small({
      administration: undefined,
      more: [zone, trigger, { ...trigger, id: 'lost', name: 'Lost', administrations: ['XXX'] }],
    });
    const text = await textOf(study, await engine.run(study, 'zone'), { hidden: ['border'] });
    expect(text).toMatch(/"Border trigger: Valley GDT" is left out, as it is hidden/);
    expect(text).toMatch(/"Lost" is left out, as it failed/);
    expect(text).toMatch(/Requesting administration Affected administrations Eastland \(XEA\) and Westland \(XWE\)/);
  });
});

test('the conditions of an annex and of a report hold the power, the channel and the sectors', async () => {
  const limits = [{ fromDeg: 200, toDeg: 320, maxPowerDbm: -9 }];
  const zone = { id: 'zone', kind: 'zone', source: 'valley', against: FIXED_LINK, ...ZONE_TERMS };
  const study = small({ stations: [{ ...VALLEY, powerDbm: -6.5, txFrequencyGHz: 23.45, limits }], more: [zone] });
  for (const id of ['annex', 'zone']) {
    const conditions = /\d\. Conditions.*?\d\. (The system|Method)/.exec(
      await textOf(study, await engine.run(study, id)),
    )[0];
    expect(conditions).toContain('transmits on 23.45 GHz, 143 MHz wide, with at most −6.5 dBm');
    expect(conditions).toContain('between azimuths 200° and 320°, the power is at most −9 dBm');
    expect(conditions).toContain('elevations from 15° to 90°');
  }
});
