import { expect, test } from 'vitest';
import { networkOf } from '../../analysis/coupling/deployment/by-stations.ts';
import { Emissions } from '../../analysis/coupling/deployment/emissions.ts';
import { Levels } from '../../analysis/coupling/deployment/levels.ts';
import { PopulationSum } from '../../analysis/coupling/deployment/population-sum.ts';
import { gainAlong } from '../../analysis/coupling/deployment/site-paths.ts';
import { Distribution, ranksAround } from '../../analysis/kinds/statistics/distribution.ts';
import { setUp } from '../../analysis/kinds/statistics/setup.ts';
import { settingOf } from '../../analysis/kinds/statistics/snapshots.ts';
import { powerSumDb } from '../../common/decibels.ts';
import { course, destination } from '../../common/geo.ts';
import { streamsOf } from '../../common/random.ts';
import { airClutterDb } from '../../radio/air/conditions.ts';
import { arrayGainDbi, BASE_STATION_PANEL, inPanelFrame } from '../../radio/antennas/m2101.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { downlinkBeam, drawUplink, drawUserPlace, unwantedBands, urbanMicro, userPowerDbm } from '../../radio/imt.ts';
import { pointingOf } from '../../radio/space/frames.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { describeWith } from '../support/needs.ts';
import {
  AT_ONE_KM_DBM,
  disc,
  expectHolds,
  expectWithin,
  NOISE_DBM,
  PLAIN,
  SEA,
  spaceRows,
  statisticsOf,
} from '../support/statistics.ts';
import { writeTiles } from '../support/terrain.ts';

const FREE = { model: 'free-space' };
const IMT = { type: 'imt-base', frequencyGHz: 26, downlinkPercent: 100 };
const aloft = (place, altitudeM, more = {}) => ({
  id: 'victim',
  ...PLAIN,
  role: 'receive',
  ...place,
  altitudeM,
  ...more,
});
const plain = (geometry, more) => ({ id: 'many', ...PLAIN, heightM: 0, geometry, ...more });
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The first deployment of a study against its first victim. */
async function opened(parts, model, engine = engineOn()) {
  const request = { id: 'odds', kind: 'statistics', model };
  const { reception } = (await setUp(request, engine.context(studyOf({ ...parts, analyses: [request] })))).runs[0];
  return { reception, ...settingOf(reception, reception.deployments[0]) };
}

describeWith(['shared'], 'IMT into an aircraft, against pycraf', () => {
  const below = { lat: 45, lon: 5 };
  const engine = engineOn([writeTiles({ points: [below], radiusKm: 60 }, () => 0, { side: 121 })]);
  const dish = { pattern: 'm1851', gainDbi: 33, beamwidthDeg: 3, pointing: { azimuthDeg: 90, elevationDeg: -12 } };
  const receivers = { isotropic: aloft(below, 8000), dish: aloft(below, 8000, dish) };
  const network = { id: 'imt', ...IMT, geometry: disc(below, 50), count: 942, activePercent: 16 };
  const sums = spaceRows('imt-aggregate.csv');

  test('each of 20 listed base stations, and their sum', async () => {
    const { reception, paths, population } = await opened(
      { stations: [receivers.dish], deployments: [network] },
      'free-space-gas',
      engine,
    );
    const pose = reception.victims[0].at({ flightS: 0, timeMs: 0 });
    const levels = spaceRows('imt-stations.csv').map((row) => {
      const path = paths.inFull(paths.spotAt(population.siteAt({ lat: row.lat_deg, lon: row.lon_deg })), pose);
      const base = {
        panel: BASE_STATION_PANEL,
        facing: { azimuthDeg: row.panel_azimuth_deg, elevationDeg: -10 },
        heightM: 6,
      };
      const { beam } = downlinkBeam(base, { offsetDeg: row.user_offset_deg, distanceM: row.user_distance_m });
      const gainDbi = arrayGainDbi(base.panel, beam, inPanelFrame(base.facing, path.tx));
      const { tx, fixedLossDb } = population.terminal;
      const levelDbm =
        tx.powerDbm -
        fixedLossDb +
        gainDbi -
        path.lossDb[0] -
        airClutterDb(row.clutter_percent, 26, path.tx.elevationDeg);
      const dishDbi = gainAlong(reception.meetings.beamOf({ radio: reception.radio, pose }), pose, path);
      const label = JSON.stringify(row);
      expectWithin(path.tx.azimuthDeg, row.azimuth_deg, 0.01, label);
      expectWithin(path.tx.elevationDeg, row.elevation_deg, 0.01, label);
      expectWithin(
        offAxisDeg(dish.pointing, pointingOf(pose.vantage, path.rxWay)),
        row.aircraft_off_axis_deg,
        0.01,
        label,
      );
      expectWithin(gainDbi, row.gain_dbi, 0.05, label);
      expectWithin(dishDbi, row.aircraft_gain_dbi, 0.05, label);
      expectWithin(levelDbm, row.isotropic_dbm, 0.3, label);
      return { isotropic: levelDbm, dish: levelDbm + dishDbi };
    });
    expect(levels).toHaveLength(20);
    for (const { receiver, level_dbm } of sums.filter((row) => row.case === 'listed'))
      expectWithin(powerSumDb(levels.map((each) => each[receiver])), level_dbm, 0.15);
  });

  test.each([
    ['random-no-clutter', 'isotropic'],
    ['random', 'isotropic'],
    ['random', 'dish'],
  ])('the distribution of the case %s into the receiver %s', async (name, receiver) => {
    const parts = { stations: [receivers[receiver]], deployments: [{ ...network, clutter: name === 'random' }] };
    const { victim, at } = await statisticsOf(parts, { model: 'free-space-gas', trials: 20_000 }, engine);
    const rows = sums.filter((row) => row.case === name && row.receiver === receiver);
    expect(rows).toHaveLength(4);
    for (const { statistic, level_dbm, low_dbm, high_dbm } of rows) {
      const slackDb = 0.15 + (high_dbm - low_dbm) / 2;
      // A mean of as many trials has the same interval as the reference's.
      if (statistic === 'mean')
        expectWithin(victim.meanInrDb + NOISE_DBM, level_dbm, slackDb + (high_dbm - low_dbm) / 2);
      else expectHolds(at(Number(statistic.split('-')[1])), level_dbm - NOISE_DBM, slackDb, statistic);
    }
  });

  test('the path of a user and its power', () => {
    const rows = spaceRows('imt-power-control.csv');
    expect(rows).toHaveLength(6);
    for (const row of rows) {
      const { sightChance, sightDb, obstructedDb } = urbanMicro(row.frequency_ghz, row.base_height_m, row.distance_m);
      expectWithin(sightChance, row.los_probability, 1e-4);
      expectWithin(sightDb, row.los_db, 0.01);
      expectWithin(obstructedDb, row.nlos_db, 0.01);
      expectWithin(userPowerDbm(sightDb, row.both_gains_dbi), row.los_power_dbm, 0.01);
      expectWithin(userPowerDbm(obstructedDb, row.both_gains_dbi), row.nlos_power_dbm, 0.01);
    }
  });
});

test('a disc under a receiver has the mean and the variance of Campbell’s theorem', async () => {
  const parts = { stations: [aloft(SEA, 10_000)], deployments: [plain(disc(SEA, 100), { densityPerKm2: 0.1 })] };
  const { victim, at } = await statisticsOf(parts, { ...FREE, percents: [15.87, 84.13] });
  // The Earth's curve lengthens the far paths a little.
  expectWithin(victim.meanInrDb + NOISE_DBM, -119.13, 0.03);
  const [high, low] = [15.87, 84.13].map((percent) => 10 ** ((at(percent).inrDb - victim.meanInrDb) / 10));
  expectWithin((high - low) / 2, 0.0385, 0.0015);
});

test.each([10_000, 1000])(
  'an aircraft that moves at %i m has coarser cells, and its mean is within 0.1 dB',
  async (altitudeM) => {
    const tracks = [
      { id: 'victim', ...PLAIN, points: [SEA, destination(SEA, 70, 3)].map(({ lat, lon }) => [lon, lat, altitudeM]) },
    ];
    const { victim } = await statisticsOf(
      { tracks, deployments: [plain(disc(SEA, 100), { densityPerKm2: 1000 })] },
      { ...FREE, trials: 200 },
    );
    expectWithin(
      victim.meanInrDb + NOISE_DBM,
      AT_ONE_KM_DBM + 10 * Math.log10(Math.PI * 1000 * Math.log(1 + (1e5 / altitudeM) ** 2)),
      0.1,
    );
  },
);

test('twice the density is 3.01 dB more, and an area in two parts is the same as in one', async () => {
  const meanOf = async (...deployments) =>
    (await statisticsOf({ stations: [aloft(SEA, 10_000)], deployments }, { ...FREE, trials: 2000 })).victim.meanInrDb;
  const whole = await meanOf(plain(disc(SEA, 100), { densityPerKm2: 0.1 }));
  expectWithin((await meanOf(plain(disc(SEA, 100), { densityPerKm2: 0.2 }))) - whole, 3.01, 0.02);
  const parts = [
    plain(disc(SEA, 100, 30), { densityPerKm2: 0.1 }),
    plain(disc(SEA, 30), { id: 'inner', densityPerKm2: 0.1 }),
  ];
  expectWithin(await meanOf(...parts), whole, 0.02);
});

test.each([
  [700, -121.52],
  [35_786, -139.15],
])('all the Earth that a satellite at %i km sees sums to %f dBm', async (altitudeKm, expectedDbm) => {
  const [west, east] = [-179, 179];
  const edge = (lat, from, to) => [from, 0, to].map((lon) => [lon, lat]);
  const geometry = { type: 'Polygon', coordinates: [[...edge(-90, west, east), ...edge(90, east, west), [west, -90]]] };
  // Over a quarter of an hour the low one stays near the equator at Greenwich.
  const orbit = altitudeKm > 700 ? { longitudeDeg: 0 } : { altitudeKm, inclinationDeg: 0, phaseDeg: 280 };
  const parts = {
    satellites: [{ id: 'victim', ...PLAIN, role: 'receive', orbit }],
    deployments: [plain(geometry, { densityPerKm2: 0.1, altitudeM: undefined })],
  };
  const { victim } = await statisticsOf(parts, { ...FREE, trials: 20, days: 0.01 });
  // The closed form is for a sphere with no mountains.
  expectWithin(victim.meanInrDb + NOISE_DBM, expectedDbm, 0.06);
});

test('all the sea that an aircraft at 10 km sees sums to −117.24 dBm', async () => {
  const horizonKm = 6371 * Math.acos(6371 / 6381);
  const parts = { stations: [aloft(SEA, 10_000)], deployments: [plain(disc(SEA, horizonKm), { densityPerKm2: 0.1 })] };
  expectWithin((await statisticsOf(parts, { ...FREE, trials: 1000 })).victim.meanInrDb + NOISE_DBM, -117.24, 0.03);
});

test.each(['redrawn', 'fixed'])(
  'of 100 equal stations that are each active with the chance 0.16, 16, 25 and 28 are on at once (%s)',
  async (network) => {
    const deployments = [plain(disc(SEA, 0.01), { count: 100, activePercent: 16, network })];
    const { at } = await statisticsOf(
      { stations: [aloft(SEA, 10_000)], deployments },
      { ...FREE, trials: 40_000, percents: [50, 1, 0.1] },
    );
    const stations = (percent) => 10 ** ((at(percent).inrDb + NOISE_DBM - AT_ONE_KM_DBM + 20) / 10);
    expect([50, 1, 0.1].map((percent) => Math.round(stations(percent)))).toEqual([16, 25, 28]);
  },
);

test('a whole plane with a loss as the fourth power has Lévy’s distribution', () => {
  // Rings from 1 m to 100 km, with one station to the square kilometre.
  const [edges, one] = [Array.from({ length: 2001 }, (_, i) => 0.001 * 10 ** (i / 400)), Levels.of([1], [1])];
  const patches = edges.slice(1).map((km, i) => ({
    share: (km ** 2 - edges[i] ** 2) / 1e4,
    couplingDb: -20 * Math.log10(km * edges[i]),
    levels: one,
  }));
  const field = new PopulationSum(patches, { stations: Math.PI * 1e4, exactly: false, activeShare: 1 });
  const streams = streamsOf(1, 'plane');
  const levelsDb = Float64Array.from({ length: 40_000 }, (_, i) => 10 * Math.log10(field.draw(streams(i))));
  const sums = new Distribution([[{ levelsDb, weights: levelsDb.map(() => 1) }]], {
    independent: 'trials',
    trials: 40_000,
  });
  for (const [percent, expectedDb] of [
    [50, 15.32],
    [10, 29.92],
    [1, 49.94],
  ])
    expectHolds(sums.exceeded(percent), expectedDb);
});

test('the nearest of a Poisson population is beyond r with the chance exp(−πρr²)', async () => {
  const { population } = await opened(
    { stations: [aloft(SEA, 100)], deployments: [plain(disc(SEA, 4), { densityPerKm2: 1 })] },
    'free-space',
  );
  const streams = streamsOf(1, 'nearest');
  const clear = Array.from({ length: 3000 }, (_, i) => {
    const random = streams(i);
    return Array.from({ length: population.drawCount(random) }, () => population.drawSite(random)).every(
      (site) => course(SEA, site).distanceKm > 0.6,
    );
  });
  const chance = Math.exp(-Math.PI * 0.36);
  expectWithin(mean(clear.map(Number)), chance, 3.29 * Math.sqrt((chance * (1 - chance)) / clear.length));
});

test('places are uniform in area, and none lies in a hole', async () => {
  const edge = (lat, ...lons) => lons.map((lon) => [lon, lat]);
  const outer = [...edge(0, -130, -110), ...edge(-80, -110, -130), [-130, 0]];
  const hole = [...edge(-10, -125, -115), ...edge(-20, -115, -125), [-125, -10]];
  const { population } = await opened(
    {
      stations: [aloft(SEA, 100)],
      deployments: [plain({ type: 'Polygon', coordinates: [outer, hole] }, { count: 20_000 })],
    },
    'free-space',
  );
  const sites = networkOf(population).stations.map(({ site }) => site);
  expect(sites.filter(({ lat, lon }) => lat < -10 && lat > -20 && lon > -125 && lon < -115)).toEqual([]);
  const sin = (deg) => Math.sin((deg * Math.PI) / 180);
  const whole = 20 * sin(80) - 10 * (sin(20) - sin(10));
  expectWithin(mean(sites.map(({ lat }) => Number(lat < -50))), (20 * (sin(80) - sin(50))) / whole, 0.011);
  expectWithin(population.area.areaKm2 / (((whole * Math.PI) / 180) * 6371 ** 2), 1, 0.003);
});

test('users deviate by 26.39° in azimuth, and half are within 38.98 m', () => {
  const random = streamsOf(1, 'users')(0);
  const users = Array.from({ length: 100_000 }, () => drawUserPlace(random));
  expectWithin(Math.sqrt(mean(users.map(({ offsetDeg }) => offsetDeg ** 2))), 26.39, 0.17);
  expectWithin(users.map(({ distanceM }) => distanceM).sort((a, b) => a - b)[50_000], 38.98, 0.28);
});

test('shadowing raises the mean power of a near user by 0.11513 σ² dB', () => {
  // At 10 m the path is clear, with σ = 4 dB, and no power reaches a limit.
  const base = {
    panel: BASE_STATION_PANEL,
    facing: { azimuthDeg: 0, elevationDeg: -10 },
    heightM: 6,
    frequencyGHz: 26,
  };
  const random = streamsOf(1, 'shadowing')(0);
  const shadowsDb = Array.from({ length: 50_000 }, () => {
    const { panel, beam, powerDbm } = drawUplink(base, { offsetDeg: 0, distanceM: 10 }, random);
    return powerDbm + arrayGainDbi(panel, beam, beam);
  });
  expectWithin(powerSumDb(shadowsDb) - 10 * Math.log10(shadowsDb.length) - mean(shadowsDb), 0.11513 * 16, 0.06);
});

test.each([
  [0, 17.22, 3.95],
  [2, 14.78, 1.89],
  [5, 12.38, -2.57],
  [10, 9.65, -10.08],
  [30, 3.93, -15.62],
  [60, 0.86, -25.51],
])(
  'at %f°, clutter takes %f dB from the mean, and a base station’s mean gain is %f dBi',
  async (elevationDeg, clutterDb, gainDbi) => {
    const [bare, cluttered] = await Promise.all(
      [false, true].map(async (clutter) => {
        const deployments = [{ id: 'imt', ...IMT, geometry: disc(SEA, 1), count: 1, clutter }];
        const { population, channels } = await opened({ stations: [aloft(SEA, 8000)], deployments }, 'free-space-gas');
        return new Emissions(population, channels, true).meanDb(elevationDeg, 10) - channels.terms.offsetDb;
      }),
    );
    expectWithin(bare, gainDbi, 0.1);
    expectWithin(bare - cluttered, clutterDb, 0.05);
  },
);

test('level links of 36.9 dBi have a mean gain of 15.54 dBi towards the horizon, and a median of −10.3', async () => {
  const links = {
    id: 'links',
    type: 'fixed-link',
    frequencyGHz: 26,
    gainDbi: 36.9,
    minElevationDeg: 0,
    maxElevationDeg: 0,
    geometry: disc(SEA, 1),
    count: 1,
  };
  const { population, channels } = await opened({ stations: [aloft(SEA, 30)], deployments: [links] }, 'free-space');
  const { levels } = new Emissions(population, channels, false).towards(0, 10, 'either');
  const gainAt = (chance) => levels.topDb + 10 * Math.log10(levels.ratioAt(chance)) - channels.terms.offsetDb;
  expectWithin(levels.meanDb - channels.terms.offsetDb, 15.54, 0.02);
  expectWithin(gainAt(0.5), -10.3, 0.2);
  expectWithin(gainAt(2.4 / 360), 33.9, 0.3);
});

test('outside its channel IMT has −5 dBm/MHz for 20 MHz, and the limit of Resolution 750 in the passive band', () => {
  const at = (who, ghz) =>
    unwantedBands(who, 24.25, 24.45)
      .filter(({ lowGHz, highGHz }) => lowGHz < ghz && ghz < highGHz)
      .map(({ densityDbmMHz }) => Math.round(10 * densityDbmMHz) / 10);
  expect([24.3, 24.46, 24.6, 25, 24.1, 23.9, 23.7, 23.1].map((ghz) => at('base', ghz))).toEqual([
    [],
    [-5],
    [-19.4],
    [-13],
    [-19.4],
    [-26],
    [-26],
    [-13],
  ]);
  expect([24.6, 23.7].map((ghz) => at('user', ghz))).toEqual([[-13], [-22]]);
});

test.each([
  [1000, 0.01, 983, 997],
  [10_000, 0.01, 9880, 9920],
  [10_000, 0.001, 9983, 9997],
  [100_000, 0.001, 99_880, 99_920],
  [1_000_000, 0.0001, 999_880, 999_920],
])(
  'of %i trials, the level exceeded with the chance %f lies between the ranks %i and %i',
  (count, share, low, high) => {
    expect(ranksAround(count, share)).toEqual([low, high]);
    const levelsDb = Float64Array.from({ length: count }, (_, i) => i + 1);
    const sums = new Distribution([[{ levelsDb, weights: levelsDb.map(() => 1) }]], {
      independent: 'trials',
      trials: count,
    });
    expect(sums.exceeded(100 * share)).toMatchObject({
      inrDb: Math.round(count * (1 - share)),
      lowDb: low,
      highDb: high,
    });
  },
);
