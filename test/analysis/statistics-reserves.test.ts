// Each of these studies could be given a pass that the truth does not bear out.
import { expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { noteOf } from '../support/analysis.ts';
import {
  AT_ONE_KM_DBM,
  disc,
  expectHolds,
  expectWithin,
  NOISE_DBM,
  PLAIN,
  ring,
  SEA,
  statisticsOf,
} from '../support/statistics.ts';

const FREE = { model: 'free-space' };
const EQUATOR = { lat: 0, lon: -120 };
const hears = (place, more = {}) => ({ id: 'victim', ...PLAIN, role: 'receive', ...place, ...more });
const sends = (id, more) => ({ id, ...PLAIN, role: 'transmit', ...more });
const inrAt = (rangeKm) => AT_ONE_KM_DBM - 20 * Math.log10(rangeKm) - NOISE_DBM;
const leg = (from, lengthKm) => [from, destination(from, 90, lengthKm)].map(({ lat, lon }) => [lon, lat, 3000]);

function expectReserve({ result }, code) {
  expect(noteOf(result, code)?.severity).toBe('caution');
  expect(result.passes).not.toBe(true);
}

test.each(['terrain', 'free-space'])(
  'in the model %s, a steady background does not vouch for the passes that a short run missed',
  async (model) => {
    const parts = {
      stations: [
        hears(SEA, { criteria: [{ inrDb: inrAt(1500), timePercent: 0.1 }] }),
        sends('weak', { ...destination(SEA, 0, 5), powerDbm: -70 }),
      ],
      tracks: [sends('faint', { points: leg(SEA, 300), powerDbm: -80 })],
      satellites: [sends('low', { orbit: { altitudeKm: 700, inclinationDeg: 60 } })],
    };
    expect((await statisticsOf(parts, { model, trials: 3 })).victim).toMatchObject({
      verdict: 'may fail',
      highDb: null,
    });
    expect((await statisticsOf({ ...parts, tracks: [] }, { model, days: 20 })).victim.verdict).toBe('fails');
  },
);

test('a drawn victim is worth no more than the places that it took', async () => {
  const deployments = [
    { id: 'victim', ...PLAIN, role: 'receive', geometry: disc(SEA, 20), count: 10 },
    sends('far', { geometry: disc(destination(SEA, 0, 200), 1), count: 2 }),
  ];
  const outcome = await statisticsOf({ deployments }, { ...FREE, victims: ['victim'], trials: 1000 });
  expect(outcome.victim).toMatchObject({ verdict: 'may fail', highDb: null, shareOf: 'stations' });
  expectReserve(outcome, 'statistics.pooled');
});

test('a victim deployment on a band is tried on the channel of its interferer', async () => {
  const deployments = [
    { id: 'victim', ...PLAIN, role: 'receive', bandGHz: [25, 27], geometry: disc(SEA, 0.01), count: 10, heightM: 0 },
  ];
  const { victim } = await statisticsOf(
    { stations: [sends('above', { ...SEA, altitudeM: 10_000, frequencyGHz: 25.3 })], deployments },
    { ...FREE, victims: ['victim'], trials: 50 },
  );
  expectWithin(victim.meanInrDb, inrAt(10) + 20 * Math.log10(26 / 25.3), 0.01);
});

test('a sensor measures over one of two distant towns, and tells of the other', async () => {
  const geometry = {
    type: 'MultiPolygon',
    coordinates: [EQUATOR, { lat: 0, lon: -75 }].map((centre) => [ring(centre, 5)]),
  };
  const satellites = [
    hears({}, { orbit: { altitudeKm: 824, inclinationDeg: 98.7 }, scan: { kind: 'nadir' }, measurementAreaKm2: 1e4 }),
  ];
  const outcome = await statisticsOf(
    { satellites, deployments: [sends('towns', { geometry, count: 1000 })] },
    { ...FREE, trials: 1, days: 3000 },
  );
  expectReserve(outcome, 'statistics.outside-area');
  const [lon] = outcome.result.features.find(({ properties }) => properties.layer === 'measurement-area').geometry
    .coordinates[0][0];
  expect(Math.min(Math.abs(lon + 120), Math.abs(lon + 75))).toBeLessThan(0.6);
});

test('two small plots far apart each hold half of the stations', async () => {
  const geometry = {
    type: 'MultiPolygon',
    coordinates: [SEA, { lat: -5, lon: -100 }].map((centre) => [ring(centre, 0.03, 4)]),
  };
  const { victim } = await statisticsOf(
    { stations: [hears(SEA, { altitudeM: 5010 })], deployments: [sends('plots', { geometry, count: 1e5 })] },
    { ...FREE, trials: 50 },
  );
  expectWithin(victim.meanInrDb, inrAt(5) + 47, 0.03);
});

test('a long and faint flight does not hide a short and strong one', async () => {
  const tracks = [
    sends('near', { points: leg(SEA, 3) }),
    sends('far', { points: leg(destination(SEA, 0, 100), 900), powerDbm: -50 }),
  ];
  const outcome = await statisticsOf(
    { stations: [hears(SEA, { criteria: [{ inrDb: inrAt(20), timePercent: 1 }] })], tracks },
    FREE,
  );
  expectReserve(outcome, 'statistics.diluted');
});

test('a flight on another day is told of', async () => {
  const on = (day) => ({ points: leg(SEA, 30), startTime: `2027-05-0${day}T09:00Z` });
  expectReserve(await statisticsOf({ tracks: [hears({}, on(4)), sends('other', on(5))] }, FREE), 'statistics.never-on');
});

test('a station that two satellites name, or that cannot see its own, is no pass', async () => {
  const satellite = (id, longitudeDeg, more) => ({
    id,
    type: 'isotropic',
    role: 'receive',
    orbit: { longitudeDeg },
    ...more,
  });
  const uplink = sends('uplink', { ...EQUATOR, pattern: 's465', gainDbi: 50 });
  const request = { ...FREE, victims: ['victim'] };
  const named = [
    satellite('one', -150, { partner: 'uplink' }),
    satellite('other', -100, { partner: 'uplink' }),
    hears({}, { orbit: { longitudeDeg: -100 } }),
  ];
  expectReserve(await statisticsOf({ stations: [uplink], satellites: named }, request), 'statistics.several-partners');
  expectReserve(
    await statisticsOf(
      { stations: [{ ...uplink, partner: 'hidden' }], satellites: [satellite('hidden', 60), named[2]] },
      request,
    ),
    'statistics.never-on',
  );
});

test('the members of a synchronous constellation are not evened out in silence', async () => {
  const satellites = [hears({}, { orbit: { altitudeKm: 35_786, inclinationDeg: 0, perPlane: 6 } })];
  expectReserve(
    await statisticsOf({ stations: [sends('one', EQUATOR)], satellites }, { ...FREE, days: 1 }),
    'statistics.pooled',
  );
});

test('a satellite that drifts must be followed all the way round', async () => {
  const parts = {
    stations: [hears(EQUATOR, { criteria: [{ inrDb: -200, timePercent: 50 }] })],
    satellites: [sends('slow', { orbit: { altitudeKm: 35_900, inclinationDeg: 0 } })],
  };
  const short = await statisticsOf(parts, FREE);
  expectReserve(short, 'statistics.drifts');
  const { result } = await statisticsOf(parts, {
    ...FREE,
    days: noteOf(short.result, 'statistics.drifts').values.days,
  });
  expect(noteOf(result, 'statistics.drifts')).toBeUndefined();
  const { victim } = await statisticsOf(parts, { ...FREE, days: 7000 });
  expectWithin(victim.percentOver, (100 * Math.acos(6378.137 / 42_278.137)) / Math.PI, 0.4);
});

test('towards another satellite, one with no data sends what the flux limit allows it towards the ground', async () => {
  const satellites = [{ id: 'unknown', orbit: { longitudeDeg: 0 } }, hears({}, { orbit: { longitudeDeg: 1 } })];
  const outcome = await statisticsOf({ satellites }, FREE);
  // From the geostationary orbit the ground is 39,070 km away at 25°, and a neighbour 1° along is 736 km away.
  expectWithin(
    outcome.victim.meanInrDb,
    -105 + 20 * Math.log10(39_070 / 735.9) - 20 * Math.log10(26) - 21.46 + 143.975,
    0.03,
  );
  expectReserve(outcome, 'statistics.flux-in-orbit');
});

test('a relay that states no channel is no pass at a victim on another channel of its band', async () => {
  const parts = (more) => ({
    stations: [hears(EQUATOR, { frequencyGHz: 22.7 })],
    satellites: [{ id: 'relay', type: 'relay-satellite', orbit: { longitudeDeg: -120 }, ...more }],
  });
  expectReserve(await statisticsOf(parts({}), { ...FREE, victims: ['victim'] }), 'statistics.usual-channel');
  expect((await statisticsOf(parts({ txFrequencyGHz: 23.05 }), { ...FREE, victims: ['victim'] })).result.passes).toBe(
    true,
  );
});

test('a separation is a condition of the verdict', async () => {
  const stations = [hears(SEA), sends('loud', { ...destination(SEA, 0, 5), powerDbm: 70 })];
  expect((await statisticsOf({ stations }, FREE)).result.passes).toBe(false);
  expect((await statisticsOf({ stations }, { ...FREE, separationKm: 10 })).result.verdict).toContain(
    'within 10 km are taken to be silent',
  );
});

test('a narrow receiver hears one user in three, at three times the density', async () => {
  const deployments = [
    { id: 'users', type: 'imt-user', frequencyGHz: 26, geometry: disc(SEA, 0.1), count: 1, unwanted: false },
  ];
  const at = async (bandwidthMHz, percent) =>
    (
      await statisticsOf(
        { stations: [hears(SEA, { altitudeM: 5000, bandwidthMHz })], deployments },
        { ...FREE, percents: [percent] },
      )
    ).at(percent);
  expectHolds(await at(10, 5), (await at(200, 15)).inrDb + 4.77, 0.6);
  expect((await at(10, 40)).inrDb).toBeNull();
});

test('a flight’s own GDT is not left out in silence, where it is the one that sends in the victim’s channel', async () => {
  const parts = (frequencyGHz) => ({
    stations: [
      { id: 'gdt', type: 'm2114-s1-ground', ...SEA, txFrequencyGHz: 23.1 },
      hears(destination(SEA, 0, 50), { frequencyGHz }),
    ],
    tracks: [{ id: 'flight', type: 'm2114-s1-air', servedBy: ['gdt'], points: leg(destination(SEA, 90, 5), 5) }],
  });
  const run = (frequencyGHz, interferers) =>
    statisticsOf(parts(frequencyGHz), { ...FREE, victims: ['victim'], interferers });
  expectReserve(await run(23.1, ['flight']), 'statistics.partner-left-out');
  for (const { result } of [await run(23.1, ['flight', 'gdt']), await run(26.45, ['flight'])])
    expect(noteOf(result, 'statistics.partner-left-out')).toBeUndefined();
});

test.each([
  [[-130, 155], 'caution'],
  [[-179, 179], 'caution'],
  [[-180, 180], undefined],
  [[-130, 10], undefined],
])('a deployment between the longitudes %j says if it was taken the short way', async ([west, east], severity) => {
  const corners = [west, east, east, west, west].map((lon, i) => [lon, i === 2 || i === 3 ? -39 : -40]);
  const deployments = [{ id: 'wide', ...PLAIN, count: 3, geometry: { type: 'Polygon', coordinates: [corners] } }];
  const { result } = await statisticsOf({ stations: [hears(EQUATOR)], deployments }, { ...FREE, trials: 20 });
  expect(noteOf(result, 'deployment.short-way')?.severity).toBe(severity);
});
