import { expect, test } from 'vitest';
import { setUp } from '../../analysis/kinds/statistics/setup.ts';
import { course, destination } from '../../common/geo.ts';
import { angleDeg, wayOf } from '../../radio/space/frames.ts';
import { engineOn, layer, noteOf, studyOf } from '../support/analysis.ts';
import {
  AT_ONE_KM_DBM,
  expectHolds,
  expectWithin,
  NOISE_DBM,
  PLAIN,
  SEA,
  statisticsOf,
} from '../support/statistics.ts';
import { writeTiles } from '../support/terrain.ts';

const RAD = Math.PI / 180;
const FREE = { model: 'free-space' };
const EQUATOR = { lat: 0, lon: -120 };
const GSO_KM = 42_164.17 - 6378.137;
/** Any interference at all is over it. */
const ANY = [{ inrDb: -200, timePercent: 50 }];
const hears = (place, more = {}) => ({ id: 'victim', ...PLAIN, role: 'receive', heightM: 0, ...place, ...more });
const sends = (more) => ({ id: 'source', ...PLAIN, role: 'transmit', ...more });
const inrAt = (rangeKm) => AT_ONE_KM_DBM - 20 * Math.log10(rangeKm) - NOISE_DBM;

test('a geostationary satellite and the station under it are a free-space path apart, either way', async () => {
  const orbit = { longitudeDeg: EQUATOR.lon };
  const up = await statisticsOf({ stations: [sends(EQUATOR)], satellites: [hears({}, { orbit })] }, FREE);
  const down = await statisticsOf({ stations: [hears(EQUATOR)], satellites: [sends({ orbit })] }, FREE);
  for (const { victim, at } of [up, down]) {
    for (const levelDb of [victim.meanInrDb, at(50).inrDb, at(1).lowDb, at(1).highDb])
      expectWithin(levelDb, inrAt(GSO_KM), 0.01);
    expect(victim.verdict).toBe('passes');
  }
});

test('on terrain the path to the zenith loses pycraf’s 0.29 dB in gases as well', async () => {
  const { victim } = await statisticsOf({
    stations: [sends({ ...EQUATOR, heightM: 10 })],
    satellites: [hears({}, { orbit: { longitudeDeg: EQUATOR.lon } })],
  });
  expectWithin(inrAt(GSO_KM) - victim.meanInrDb, 0.29, 0.02);
});

test.each(['free-space', 'terrain'])('in the model %s the Earth hides a satellite', async (model) => {
  const { victim, at } = await statisticsOf(
    { stations: [hears(EQUATOR)], satellites: [sends({ orbit: { longitudeDeg: 0 } })] },
    { model },
  );
  expect([victim.meanInrDb, at(1).inrDb, victim.verdict]).toEqual([null, null, 'passes']);
});

test('a ridge hides a low satellite, and only on its own side', async () => {
  const site = { lat: 0.5, lon: -120.5 };
  // 1,500 m at 11 km to the east is 7.7° up, and a satellite 76° away is 5.4° up.
  const engine = engineOn([
    writeTiles({ points: [site], radiusKm: 70 }, (_, lon) => (Math.abs(lon + 120.39) < 0.01 ? 1600 : 100), {
      side: 401,
    }),
  ]);
  const meanFrom = async (eastDeg) =>
    (
      await statisticsOf(
        {
          stations: [hears(site, { heightM: 10 })],
          satellites: [sends({ orbit: { longitudeDeg: site.lon + eastDeg } })],
        },
        {},
        engine,
      )
    ).victim.meanInrDb;
  expect(await meanFrom(76)).toBeNull();
  expect(await meanFrom(-76)).toBeGreaterThan(inrAt(41_000) - 4);
  expect(await meanFrom(70)).toBeGreaterThan(inrAt(41_000) - 4);
});

test.each([
  [0, -105],
  [66.6, -110],
  [80, -115],
])('a satellite with no data, %f° away, brings the flux limit of %i dBW/m² in each MHz', async (eastDeg, fluxDbwM2) => {
  const satellites = [{ id: 'unknown', orbit: { longitudeDeg: EQUATOR.lon + eastDeg } }];
  const { victim, result } = await statisticsOf({ stations: [hears(EQUATOR, { gainDbi: 33 })], satellites }, FREE);
  expectWithin(victim.meanInrDb, fluxDbwM2 + 33 - 20 * Math.log10(26) - 21.46 + 143.975, 0.03);
  expect(noteOf(result, 'statistics.flux-limit').concerns).toEqual([{ entry: 'unknown', field: 'powerDbm' }]);
});

const POLAR = { altitudeKm: 700, inclinationDeg: 90 };
/** The orbit's radius, and the pole's. */
const [ORBIT_KM, POLE_KM] = [7078.137, 6356.752];
const POLAR_PERIOD_S =
  (2 * Math.PI * Math.sqrt(ORBIT_KM ** 3 / 398_600.4418)) / (1 - 1.5 * 0.00108263 * (6378.137 / ORBIT_KM) ** 2);
const POLE = { lat: 90, lon: 0 };

test('from the pole, a polar orbit is above 5° for the share and the time of the closed form', async () => {
  const viewDeg = Math.acos((POLE_KM * Math.cos(5 * RAD)) / ORBIT_KM) / RAD - 5;
  const stations = [hears(POLE, { criteria: ANY, partner: 'followed', minElevationDeg: 5 })];
  const satellites = [{ id: 'followed', type: 'isotropic', role: 'receive', orbit: POLAR }, sends({ orbit: POLAR })];
  const { victim } = await statisticsOf({ stations, satellites }, { ...FREE, days: 20, victims: ['victim'] });
  expect(victim.shareOf).toBe('contact');
  expectWithin(victim.countedPercent, (100 * viewDeg) / 180, 0.06);
  expectWithin(victim.longestEventS, (POLAR_PERIOD_S * viewDeg) / 180, 0.1);
});

test.each(['steps', 'snapshots'])(
  'by %s, the level from a polar orbit at the pole follows from its angle',
  async (sampling) => {
    const parts = { stations: [hears(POLE, { criteria: ANY })], satellites: [sends({ orbit: POLAR })] };
    const { victim, at } = await statisticsOf(parts, { ...FREE, sampling, trials: 20_000, percents: [20, 10, 5, 1] });
    for (const percent of [10, 5, 1]) {
      const rangeKm = Math.sqrt(ORBIT_KM ** 2 + POLE_KM ** 2 - 2 * ORBIT_KM * POLE_KM * Math.cos(1.8 * percent * RAD));
      expectHolds(at(percent), inrAt(rangeKm), 0.01, `${percent} %`);
    }
    expect(at(20).inrDb).toBeNull();
    const viewShare = Math.acos(POLE_KM / ORBIT_KM) / Math.PI;
    expectWithin(victim.percentOver, 100 * viewShare, sampling === 'steps' ? 0.05 : 0.82);
    if (sampling === 'steps') expectWithin(victim.longestEventS, POLAR_PERIOD_S * viewShare, 1.5);
  },
);

test.each([0, 0.02, 0.037])(
  'a flight that passes %f° from the axis of a 0.1° beam is within 6 dB for the time of the closed form',
  async (missDeg) => {
    const [altitudeKm, speedKmS, beamwidthDeg] = [10, 0.25, 0.1];
    const dish = { pattern: 's672', gainDbi: 60, beamwidthDeg, pointing: { azimuthDeg: 0, elevationDeg: 90 } };
    const criteria = [{ inrDb: inrAt(altitudeKm) + 60 - 6, timePercent: 1 }];
    const abeam = destination(EQUATOR, 0, altitudeKm * Math.tan(missDeg * RAD) * (6378 / 6388));
    const expectedS =
      (2 / ((speedKmS * 6388) / 6378 / altitudeKm / RAD)) * Math.sqrt((beamwidthDeg ** 2 * 6) / 12 - missDeg ** 2);
    for (const beforeKm of [50, 50.0137, 61.3]) {
      const points = [270, 90]
        .map((azimuthDeg, i) => destination(abeam, azimuthDeg, i ? 50 : beforeKm))
        .map(({ lat, lon }) => [lon, lat, 1000 * altitudeKm]);
      const tracks = [sends({ points, speedKmh: 3600 * speedKmS })];
      const { victim } = await statisticsOf({ stations: [hears(EQUATOR, { ...dish, criteria })], tracks }, FREE);
      expect(victim.events).toBe(1);
      expectWithin(victim.longestEventS / expectedS, 1, 0.03);
      expectWithin(victim.percentOver / ((100 * expectedS * speedKmS) / (50 + beforeKm)), 1, 0.03);
    }
  },
);

const flight = (more = {}) =>
  sends({
    points: [
      [-121, 0, 9000],
      [-119, 0.3, 9000],
    ],
    speedKmh: 111.2,
    ...more,
  });

test('the hours in which nothing flies count only when asked for', async () => {
  const parts = { tracks: [flight()], satellites: [hears({}, { orbit: { longitudeDeg: -120 }, criteria: ANY })] };
  const hours = course({ lat: 0, lon: -121 }, { lat: 0.3, lon: -119 }).distanceKm / 111.2;
  const [flown, all] = await Promise.all(
    [{}, { shareOf: 'all' }].map((more) => statisticsOf(parts, { ...FREE, ...more })),
  );
  expect([flown.victim.shareOf, flown.victim.percentOver, all.victim.shareOf]).toEqual(['flight', 100, 'time']);
  for (const share of [flown.victim.flyingPercent, all.victim.percentOver])
    expectWithin(share, (100 * hours) / 24, 0.01);
  expectWithin(all.victim.longestEventS, 3600 * hours, 1);
  const halved = await statisticsOf(
    { ...parts, tracks: [flight({ silent: [{ fromKm: 50, toKm: 50 + 55.6 * hours }] })] },
    FREE,
  );
  expectWithin(halved.victim.percentOver, 50, 0.05);
});

test('a relay has its user in sight for the time of the closed form, and its beam sweeps over a station', async () => {
  const satellites = [
    hears(
      {},
      {
        orbit: { longitudeDeg: -120 },
        partner: 'user',
        pattern: 's672',
        gainDbi: 58,
        beamwidthDeg: 0.2,
        criteria: [{ inrDb: inrAt(GSO_KM) + 55, timePercent: 0.1 }],
      },
    ),
    { id: 'user', type: 'isotropic', orbit: { altitudeKm: 400, inclinationDeg: 0 } },
  ];
  const { victim } = await statisticsOf(
    { stations: [sends(EQUATOR)], satellites },
    { ...FREE, days: 20, victims: ['victim'] },
  );
  const [userKm, relayKm, grazeKm] = [6778.137, 42_164.17, 6478.137];
  const seenRad = Math.acos(grazeKm / userKm) + Math.acos(grazeKm / relayKm);
  expectWithin(victim.countedPercent, (100 * seenRad) / Math.PI, 0.2);
  // The user is within 0.1° of the nadir. It is never followed on the far side.
  const withinRad = (0.1 * RAD * (relayKm - userKm)) / userKm;
  expectWithin(victim.percentOver / ((100 * withinRad) / seenRad), 1, 0.03);
  expect(victim.contributions.map(({ id }) => id)).toEqual(['source']);
});

test('a spot beam has the gain of S.672 at the angle from its centre', async () => {
  const aimAt = { lat: 0, lon: -117 };
  const offDeg = Math.atan((6378.137 * Math.sin(3 * RAD)) / (42_164.17 - 6378.137 * Math.cos(3 * RAD))) / RAD;
  const satellites = [
    hears({}, { orbit: { longitudeDeg: -120 }, aimAt, pattern: 's672', gainDbi: 46.6, beamwidthDeg: 0.8 }),
  ];
  const { victim } = await statisticsOf({ stations: [sends(EQUATOR)], satellites }, FREE);
  expectWithin(victim.meanInrDb, inrAt(GSO_KM) + 46.6 - 12 * (offDeg / 0.8) ** 2, 0.02);
});

test('an earth station that tracks a satellite has its full gain towards another in the same place, and ignores its own', async () => {
  const orbit = { altitudeKm: 700, inclinationDeg: 30 };
  const stations = [hears(EQUATOR, { pattern: 'sa509', gainDbi: 60, partner: 'followed', minElevationDeg: 30 })];
  const satellites = [sends({ id: 'followed', orbit, powerDbm: 60 }), { id: 'twin', orbit }];
  const { at, victim } = await statisticsOf({ stations, satellites }, { days: 10, percents: [99, 1] });
  // From 30° up the flux limit is constant, and the gases take 0.29 to 0.58 dB.
  const limitDb = -105 + 60 - 20 * Math.log10(26) - 21.46 + 143.975;
  expectWithin(at(1).inrDb, limitDb - 0.29, 0.05);
  expectWithin(at(99).inrDb, limitDb - 0.58, 0.05);
  expect(victim.contributions.map(({ id }) => id)).toEqual(['twin']);
});

test.each([
  { altitudeKm: 780, inclinationDeg: 86.4, planes: 6, perPlane: 11, phasing: 3, planeSpacingDeg: 31.6 },
  // Neighbours that pass within a few kilometres over the poles.
  { altitudeKm: 550, inclinationDeg: 89.9, planes: 12, perPlane: 20, phasing: 0, planeSpacingDeg: 15 },
  { altitudeKm: 20_000, inclinationDeg: 125, planes: 3, perPlane: 4, phasing: 1 },
])('no cross-link turns farther in a step than its bound allows, at $altitudeKm km', async (orbit) => {
  const request = { id: 'odds', kind: 'statistics', victims: ['victim'], ...FREE };
  const satellites = [{ id: 'links', type: 'cross-link', powerDbm: 30, frequencyGHz: 26, orbit }];
  const context = engineOn().context(studyOf({ stations: [hears(EQUATOR)], satellites, analyses: [request] }));
  const { interferers } = (await setUp(request, context)).runs[0].reception;
  expect(interferers.length).toBeGreaterThan(3 * orbit.planes * orbit.perPlane);
  let widestDeg = 0;
  for (const { mover } of interferers.filter(({ mover }) => mover.member % orbit.perPlane === 0)) {
    const poseAt = (timeS) => mover.at({ flightS: timeS, timeMs: 1e12 + 1000 * timeS });
    for (let timeS = 0; timeS < 43_200; ) {
      const before = poseAt(timeS);
      timeS += 2 / before.turnDegS;
      const ways = [before, poseAt(timeS)].map(({ vantage, position }) => wayOf(vantage, position.aims[0]));
      widestDeg = Math.max(widestDeg, angleDeg(...ways));
    }
  }
  // A link that shortens within the step may add a few hundredths.
  expect(widestDeg).toBeGreaterThan(0.5);
  expect(widestDeg).toBeLessThan(2.05);
});

test('the forward cross-link of 11 satellites in a plane points 16.4° down', async () => {
  const orbit = { altitudeKm: 780, inclinationDeg: 0, perPlane: 11 };
  const satellites = [
    {
      id: 'victim',
      type: 'cross-link',
      orbit,
      criteria: ANY,
      frequencyGHz: 26,
      bandwidthMHz: 200,
      noiseFigureDb: 0,
      beamwidthDeg: 2.5,
      gainDbi: 36.6,
      pattern: 's672',
    },
  ];
  const { victim, result } = await statisticsOf({ stations: [sends(EQUATOR)], satellites }, { ...FREE, days: 1 });
  const levelsDb = Array.from({ length: 2000 }, (_, i) => {
    const down = Math.acos(6378.137 / 7158.137) + (i + 0.5) / 4000;
    const rangeKm = 7158.137 * Math.sin(down) - Math.sqrt(6378.137 ** 2 - (7158.137 * Math.cos(down)) ** 2);
    return inrAt(rangeKm) + 36.6 - 25 * Math.log10((down / RAD - 180 / 11) / 1.25);
  });
  expectWithin(victim.worstInrDb, Math.max(...levelsDb), 0.02);
  expect(result.tables.find(({ id }) => id === 'criteria').rows.map(({ receiver }) => receiver)).toEqual([
    'forward link',
    'rearward link',
  ]);
});

const sensor = (scan, more = {}) =>
  hears(
    {},
    {
      orbit: { altitudeKm: 824, inclinationDeg: 98.7 },
      pattern: 's672',
      gainDbi: 40,
      beamwidthDeg: 2,
      scan,
      measurementAreaKm2: 2e6,
      ...more,
    },
  );

test.each([
  [{ kind: 'nadir' }, 0],
  [{ kind: 'conical', offNadirDeg: 46.6 }, 46.6],
])(
  'with the scan %o, the share of the samples within 3 dB is that of the footprint in the measurement area',
  async (scan, offNadirDeg) => {
    const incidence = Math.asin((7202.137 / 6378.137) * Math.sin(offNadirDeg * RAD));
    const rangeKm = 7202.137 * Math.cos(offNadirDeg * RAD) - 6378.137 * Math.cos(incidence);
    const footprintKm2 = (Math.PI * (rangeKm * RAD) ** 2) / Math.cos(incidence);
    const satellites = [sensor(scan, { criteria: [{ inrDb: inrAt(rangeKm) + 37, timePercent: 0.01 }] })];
    const { victim, result } = await statisticsOf(
      { stations: [sends(EQUATOR)], satellites },
      { ...FREE, days: offNadirDeg ? 60 : 2000 },
    );
    expect(victim.shareOf).toBe('samples');
    expectWithin(victim.percentOver / ((100 * footprintKm2) / 2e6), 1, 0.1);
    expectWithin(layer(result, 'measurement-area')[0].properties.areaKm2 / 2e6, 1, 0.01);
  },
);

test('a cross-track sensor has the same curve by steps as by snapshots', async () => {
  const parts = { stations: [sends(SEA)], satellites: [sensor({ kind: 'cross-track', offNadirDeg: 52.7 })] };
  const request = { ...FREE, percents: [50, 5, 0.5], days: 120 };
  const [stepped, drawn] = [
    await statisticsOf(parts, request),
    await statisticsOf(parts, { ...request, sampling: 'snapshots', trials: 5000 }),
  ];
  for (const percent of request.percents)
    expectHolds(drawn.at(percent), stepped.at(percent).inrDb, 0.1, `${percent} %`);
});

test('a sensor that never sees its measurement area does not pass', async () => {
  const satellites = [sensor({ kind: 'nadir' }, { orbit: { altitudeKm: 824, inclinationDeg: 5 } })];
  for (const sampling of ['steps', 'snapshots']) {
    const { victim, result } = await statisticsOf(
      { stations: [sends(SEA)], satellites },
      { ...FREE, sampling, days: 2 },
    );
    expect([victim.verdict, result.passes]).toEqual(['may fail', undefined]);
    expect(noteOf(result, 'statistics.never-counts')).toBeDefined();
  }
});

test('a few passes cannot settle a rare criterion, and the trials that the result asks for do', async () => {
  const parts = {
    stations: [hears(SEA, { criteria: [{ inrDb: inrAt(500), timePercent: 0.01 }] })],
    satellites: [sends({ orbit: POLAR })],
  };
  let trials = 100;
  const first = await statisticsOf(parts, { ...FREE, trials });
  expect(first.victim).toMatchObject({ verdict: 'may fail', highDb: null });
  expect(noteOf(first.result, 'statistics.too-short').values.trials).toBe(first.victim.trialsNeeded);
  trials = first.victim.trialsNeeded;
  expect((await statisticsOf(parts, { ...FREE, trials })).victim.verdict).toBe('passes');
});

test('an orbit that decays within the run is refused, by its name and the time', async () => {
  const tle = [
    '1 90002U 25999A   25079.25000000  .00000000  00000-0  25000-3 0  9995',
    '2 90002  51.6000 210.0000 0006000  30.0000 100.0000 15.50000000    10',
  ];
  const parts = { stations: [hears(SEA)], satellites: [sends({ orbit: { tle } })] };
  expect((await statisticsOf(parts, { ...FREE, days: 1 })).victim.worstTime).toMatch(/^2025-03-2[01]/);
  await expect(statisticsOf(parts, { ...FREE, start: '2060-01-01', days: 1 })).rejects.toThrow(
    /satellites\[0\]\.orbit.*source.*decayed by.*2060/,
  );
});

test('a run past its limit is refused before it starts', async () => {
  const satellites = [sends({ orbit: { ...POLAR, planes: 100, perPlane: 100 } })];
  await expect(statisticsOf({ stations: [hears(SEA)], satellites }, { days: 30 })).rejects.toThrow(
    /too long.*7,200,000.*limit is 5,000,000/,
  );
});

test('an assessment that leaves out a satellite on its channel is no pass, and cannot be asked to take one', async () => {
  const parts = { stations: [hears(SEA)], satellites: [sends({ orbit: POLAR })] };
  const run = (more, satellites = parts.satellites) =>
    engineOn().run(studyOf({ ...parts, satellites, analyses: [{ id: 'sum', kind: 'assessment', ...more }] }), 'sum');
  const result = await run({});
  expect([result.passes, noteOf(result, 'sum.needs-statistics').concerns]).toEqual([undefined, [{ entry: 'source' }]]);
  expect(noteOf(await run({}, [sends({ orbit: POLAR, frequencyGHz: 23 })]), 'sum.needs-statistics')).toBeUndefined();
  expect(() => run({ interferers: ['source'] })).toThrow(/"source" is a satellite.*"statistics"/);
});
