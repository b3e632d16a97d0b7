import { describe, expect, test } from 'vitest';
import { lengthOf, minus } from '../../radio/space/frames.ts';
import { studyNotes } from '../../study/read.ts';
import { spacecraftOf } from '../../study/space/satellite.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { studyOf } from '../support/analysis.ts';
import { EPOCH_MS, METADATA, OMM, summed, tleOf } from '../support/element-sets.ts';

const DAY_MS = 86_400_000;
const [FIRST, SECOND] = tleOf();
const CIRCULAR = { altitudeKm: 700, inclinationDeg: 98 };
const SQUARE = {
  type: 'Polygon',
  coordinates: [
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 0],
    ],
  ],
};

const craftOf = (entry) => {
  const study = studyOf({ satellites: [{ id: 's', ...entry }] });
  return spacecraftOf(study, study.satellites[0], ['satellites', 0]);
};
const positionKm = (orbit, days = 1) => craftOf({ orbit }).orbit.at(EPOCH_MS + days * DAY_MS).positionKm;
const apartKm = (a, b) => lengthOf(minus(positionKm(a), positionKm(b)));
const changed = (line, from, to) => summed(line.replace(from, to).slice(0, 68));

describe('an orbit is refused, with its field and the cause', () => {
  test.each([
    [{}, 'orbit: an orbit is needed'],
    [{ longitudeDeg: 9, altitudeKm: 700 }, 'orbit: "longitudeDeg" and "altitudeKm" belong to different forms'],
    [{ tle: [FIRST, SECOND], planes: 2 }, '"tle" and "planes" belong to different forms'],
    [{ altitudeKm: 700 }, 'orbit.inclinationDeg: a circular orbit needs its inclination'],
    [{ ...CIRCULAR, altitudeKm: 100 }, 'orbit.altitudeKm: 100 km is outside 150 km'],
    [{ ...CIRCULAR, planes: 101, perPlane: 100 }, 'satellites is past the limit of'],
    [{ tle: Array(10_001).fill([FIRST, SECOND]).flat() }, 'satellites is past the limit of'],
    [{ ...CIRCULAR, epoch: '01/02/2025' }, 'orbit.epoch: "01/02/2025" is not a time'],
    [{ tle: [] }, 'orbit.tle: line 1 of a two-line element set is needed'],
    [{ tle: [FIRST] }, 'orbit.tle[1]: line 2 of a two-line'],
    [{ tle: [SECOND, FIRST] }, 'orbit.tle[0]: line 1 of a two-line'],
    [
      { tle: ['NAME', FIRST, SECOND.replace('98.19', '98.18')] },
      'orbit.tle[2]: the checksum at the end of this line is 1, but its digits give 0',
    ],
    [{ tle: [FIRST.replace('   ', ' '), SECOND] }, 'orbit.tle[0]: this line has 67 characters'],
    [{ tle: [FIRST, changed(SECOND, ' 98.19', '198.19')] }, 'orbit.tle[1]: columns 9 to 16 hold "198.1900"'],
    [{ tle: [changed(FIRST, '25079', '25O79'), SECOND] }, 'columns 21 to 32'],
    [{ tle: [changed(FIRST, '-4 0', '-4 4'), SECOND] }, 'SGP4-XP'],
    [{ tle: [FIRST, tleOf({ number: '90002' })[1]] }, 'the first line is of satellite 90001, and the second of 90002'],
    [{ omm: [] }, 'orbit.omm'],
    [{ omm: { ...OMM, ECCENTRICITY: 1.2 } }, 'orbit.omm[0].ECCENTRICITY: 1.2 is outside'],
    [{ omm: [OMM, { ...OMM, EPOCH: 'spring' }] }, 'orbit.omm[1].EPOCH: "spring" is not a time'],
    [{ omm: { ...OMM, EPOCH: '2025-366T00:00:00' } }, 'orbit.omm[0].EPOCH'],
    [{ omm: { ...OMM, REF_FRAME: 'EME2000' } }, 'orbit.omm[0].REF_FRAME: it is "EME2000"'],
  ])('case %#', (orbit, message) => {
    expect(() => studyOf({ satellites: [{ id: 's', orbit }] })).toThrow(message);
  });
});

describe('an element set', () => {
  test('gives the same orbit as an OMM, alone or in a list, with numbers or with text', () => {
    const inText = Object.fromEntries(Object.entries(OMM).map(([key, value]) => [key, String(value)]));
    for (const omm of [
      OMM,
      [OMM],
      inText,
      { ...OMM, EPOCH: '2025-079T06:00:00' },
      { ...OMM, EPOCH: '2025-03-20 08:00+02:00' },
    ])
      expect(apartKm({ omm }, { tle: [FIRST, SECOND] })).toBeLessThan(0.001);
  });

  test('that is pasted in whole has no unknown field', () => {
    expect(studyNotes(studyOf({ satellites: [{ id: 's', orbit: { omm: { ...OMM, ...METADATA } } }] }))).toEqual([]);
  });

  test('keeps the microseconds of its epoch: at 7.5 km/s, 400 are 3 m', () => {
    const apartM = 1000 * apartKm({ omm: OMM }, { omm: { ...OMM, EPOCH: '2025-03-20T06:00:00.000400' } });
    expect(apartM).toBeCloseTo(3, 0);
  });

  test('may have blanks for zeros, as older ones do', () => {
    const blank = changed(tleOf({ drag: '  2000-3' })[0], ' 00000-0', '       0');
    expect(apartKm({ tle: [blank, SECOND] }, { tle: [FIRST, SECOND] })).toBeLessThan(1e-6);
  });

  const sinking = tleOf({ number: '90002', drag: ' 10000-1', motion: '16.00000000' });

  test('is refused from its decay on, however long after', () => {
    expect(lengthOf(positionKm({ tle: sinking }, 0))).toBeGreaterThan(6600);
    for (const days of [30, 300, 3000, 30_000])
      expect(() => positionKm({ tle: sinking }, days)).toThrow(/satellites\[0\].orbit.*of 20 Mar 2025.*has decayed by/);
  });

  test('that decays in a constellation is named by its name and its catalogue number', () => {
    const { orbit } = craftOf({ orbit: { tle: [FIRST, SECOND, '0 SINKER', ...sinking] } });
    expect(() => orbit.at(EPOCH_MS + 30 * DAY_MS, 1)).toThrow('satellite SINKER (90002): by its element set');
  });

  test('is not said to have decayed before its epoch, nor followed for over a century', () => {
    expect(() => positionKm({ tle: sinking }, -3000)).toThrow('cannot be followed as far as');
    expect(() => positionKm({ tle: tleOf({ drag: ' 00000-0' }) }, 40_000)).toThrow('cannot be followed as far as');
  });

  test('of an orbit inside the Earth, or of none, is refused', () => {
    for (const motion of ['19.00000000', ' 0.00000000'])
      expect(() => positionKm({ tle: tleOf({ motion }) })).toThrow('gives no orbit');
  });
});

test.each([
  [{ type: 'relay-satellite' }, 'an orbit is needed'],
  [{ orbit: CIRCULAR, scan: { kind: 'conical' } }, 'a scan needs its "kind"'],
  [{ orbit: CIRCULAR, scan: { offNadirDeg: 40 } }, 'a scan needs its "kind"'],
  [{ orbit: CIRCULAR, scan: { kind: 'nadir' }, aimAt: { lat: 0, lon: 0 } }, 'takes only one of'],
])('the satellite %j is refused', (entry, message) => {
  expect(() => craftOf(entry)).toThrow(message);
});

const city = (fields) => ({ deployments: [{ id: 'd', type: 'imt-base', geometry: SQUARE, ...fields }] });

test.each([
  [city({}), 'deployments[0]: a deployment needs a "count" or'],
  [city({ count: 5, densityPerKm2: 1 }), 'deployments[0].count: a deployment needs either'],
  [city({ count: 5, ceilingM: 3000 }), 'deployments[0].ceilingM: a ceiling needs'],
  [city({ count: 5, ceilingM: 3000, altitudeM: 4000 }), 'deployments[0].ceilingM: a ceiling needs'],
  [city({ count: 5, bandGHz: [27, 26] }), 'the lower edge of the band must come first'],
  [
    city({ count: 5, type: 'cross-link' }),
    'deployments[0].type: "Cross-links of a constellation" is the type of a satellite',
  ],
  [{ stations: [{ id: 'a', type: 'relay-satellite', lat: 0, lon: 0 }] }, 'stations[0].type'],
  [
    { ...city({ count: 5 }), analyses: [{ id: 'a', kind: 'statistics', start: 'soon' }] },
    'analyses[0].start: "soon" is not a time',
  ],
  [{ satellites: Array.from({ length: 10_001 }, (_, i) => ({ id: `s${i}`, type: 'relay-user' })) }, 'satellites: '],
])('a study is refused for its sharing entries, %#', (parts, message) => {
  expect(() => studyOf(parts)).toThrow(message);
});

describe('a study from before there were satellites', () => {
  test.each([['none'], [3], [['Inmarsat']], [{ relay: 9 }], [[{ name: 'EDRS-A' }]], [[{ id: 'edrs', lon: 9 }]]])(
    'keeps its own field "satellites", %j',
    (satellites) => {
      const study = studyOf({ satellites });
      expect([study.satellites, study.ownSatellites]).toEqual([undefined, satellites]);
    },
  );

  test.each([
    ['satellites', { id: 'edrs', type: 'GEO' }],
    ['satellites', { id: 'iss', orbit: 'low', type: 'isotropic' }],
    ['satellites', { id: 'iss', orbit: { periodMin: 93 } }],
    ['deployments', { id: 'spring', type: 'exercise' }],
    ['deployments', { id: 'spring', type: 'm2114-s1-ground', lat: 50, lon: 20 }],
    ['deployments', { id: 'spring', type: 'exercise', geometry: SQUARE }],
  ])('keeps its own list of %s that have ids, and runs: %j', (list, entry) => {
    const study = studyOf({ [list]: [entry] });
    expect([study[list], study[list === 'satellites' ? 'ownSatellites' : 'ownDeployments']]).toEqual([
      undefined,
      [entry],
    ]);
  });

  test.each([
    [{ satellites: [{ id: 's', type: 'relay-satelite' }] }, 'Did you mean "relay-satellite"?'],
    [{ satellites: [{ id: 's', type: 'GEO' }], analyses: [{ id: 'a', kind: 'statistics' }] }, 'satellites[0].type'],
    [city({ count: 5, type: 'exercise' }), 'deployments[0].type'],
    [{ deployments: [{ id: 'd', type: 'imt-base' }], analyses: [{ id: 'a', kind: 'statistics' }] }, 'geometry'],
  ])('is not confused with a new one that has a slip, %#', (parts, message) => {
    expect(() => studyOf(parts)).toThrow(message);
  });

  test('keeps the meaning of its own type "cross-link"', () => {
    const figures = { frequencyGHz: 23, powerDbm: 20 };
    const [own, plain] = ['cross-link', 'mine'].map((id) => {
      const study = studyOf({ types: [{ id, ...figures }], stations: [{ id: 'a', type: id, lat: 0, lon: 0 }] });
      const { tx, rx, pattern } = resolveTerminal(study, study.stations[0]);
      return { tx, rx, pattern };
    });
    expect(own).toEqual(plain);
  });
});
