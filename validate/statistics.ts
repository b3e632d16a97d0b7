// Holds the statistics to slow methods on real terrain, to finer steps and cells, and their intervals to their confidence.
import { compute } from '../analysis/kinds/statistics/compute.ts';
import { setUp } from '../analysis/kinds/statistics/setup.ts';
import { settingOf } from '../analysis/kinds/statistics/snapshots.ts';
import { powerSumDb } from '../common/decibels.ts';
import { destination } from '../common/geo.ts';
import { streamsOf } from '../common/random.ts';
import { studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';
import { disc, PLAIN, SEA } from '../test/support/statistics.ts';

const HILLS = { lat: 49.72, lon: 20.1 };
const way = (altitudeM, ...places) => places.map(({ lat, lon }) => [lon, lat, altitudeM]);
const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...HILLS };
const patrol = (altitudeM, more = {}) => ({
  ...{ id: 'flight', type: 'm2114-s1-air', servedBy: ['gdt'], ...more },
  points: way(altitudeM, destination(HILLS, 0, 30), destination(HILLS, 90, 60), destination(HILLS, 200, 20)),
});
const signed = (db) => `${db >= 0 ? '+' : ''}${db.toFixed(2)} dB`;

await onRealTerrain(async (engine) => {
  async function opened(parts, fields, finer = 1) {
    const request = { id: 'odds', kind: 'statistics', ...fields };
    const context = engine.context(studyOf({ ...parts, analyses: [request] }));
    return { context, setup: await setUp(request, context, finer) };
  }
  async function distributionOf(...given) {
    const { setup, context } = await opened(...given);
    return (await compute(setup, context))[0].distribution;
  }

  // Station by station, each has its own place and its own profile.
  const network = { id: 'imt', type: 'imt-base', geometry: disc(destination(HILLS, 60, 8), 15), count: 500 };
  const pointed = { ...gdt, pointing: { azimuthDeg: 70, elevationDeg: 0.5 } };
  const inAir = { txFrequencyGHz: 23.1, rxFrequencyGHz: 26.45, servedBy: undefined, partner: 'gdt' };
  const links = { id: 'imt', type: 'fixed-link', frequencyGHz: 26.45, geometry: disc(HILLS, 40), count: 100 };
  const cases = [
    ['IMT into a pointed GDT', { stations: [pointed], deployments: [network] }, 'gdt'],
    [
      'IMT into a GDT that follows a flight',
      { stations: [gdt], tracks: [patrol(2500)], deployments: [network] },
      'gdt',
    ],
    [
      'IMT into a flight',
      { stations: [{ ...gdt, type: 'isotropic' }], tracks: [patrol(2500, inAir)], deployments: [network] },
      'flight',
    ],
    ['Fixed links into a pointed GDT', { stations: [pointed], deployments: [links] }, 'gdt'],
    [
      'IMT into a low relay',
      {
        satellites: [{ id: 'relay', type: 'relay-satellite', orbit: { longitudeDeg: 85 }, aimAt: HILLS }],
        deployments: [network],
      },
      'relay',
    ],
  ];
  for (const [label, parts, victim] of cases) {
    const request = { victims: [victim], interferers: ['imt'], trials: 10_000 };
    const oneByOne = {
      ...parts,
      deployments: parts.deployments.map((each) => ({ ...each, sector: { fromDeg: 0, toDeg: 360 } })),
    };
    const [tabled, drawn] = [
      await distributionOf(parts, request),
      await distributionOf(oneByOne, { ...request, seed: 2 }),
    ];
    for (const share of [50, 10, 1]) {
      const [ours, slow] = [tabled, drawn].map((each) => each.exceeded(share));
      const samplingDb = (Math.hypot(ours.highDb - ours.lowDb, slow.highDb - slow.lowDb) / 2) * (3.29 / 1.96);
      const errorDb = ours.inrDb - slow.inrDb;
      report(
        `${label}, ${share} %: cells over station by station`,
        signed(errorDb),
        `within 0.5 and ${samplingDb.toFixed(2)} of sampling`,
        Math.abs(errorDb) <= 0.5 + samplingDb,
      );
    }
  }

  // A moving aircraft has no profile to each site, but the site's own ridges.
  for (const altitudeM of [1800, 3000, 9000]) {
    const parts = {
      tracks: [{ ...patrol(altitudeM), ...PLAIN, servedBy: undefined }],
      deployments: [{ id: 'many', ...PLAIN, heightM: 6, geometry: disc(destination(HILLS, 0, 30), 100), count: 1 }],
    };
    const { reception, schedule } = (await opened(parts, { victims: ['flight'], interferers: ['many'] })).setup.runs[0];
    const { paths, population } = settingOf(reception, reception.deployments[0]);
    const random = streamsOf(1, 'sites')(0);
    for (const timePercent of [50, 1]) {
      const node = reception.weather.nodes.indexOf(timePercent);
      const pairs = Array.from({ length: 4000 }, () => {
        const [spot, pose] = [
          paths.spotAt(population.drawSite(random)),
          reception.victims[0].at({ ...schedule.timeline.draw(random), random }),
        ];
        return [-paths.atOnce(spot, pose, node).lossDb[0], -paths.inFull(spot, pose).lossDb[node]];
      });
      const errorDb = powerSumDb(pairs.map(([quick]) => quick)) - powerSumDb(pairs.map(([, full]) => full));
      report(
        `Sum into an aircraft at ${altitudeM} m, ${timePercent} %: by ridges over by profiles`,
        signed(errorDb),
        '−0.2 to +1',
        errorDb >= -0.2 && errorDb <= 1,
      );
    }
  }

  const flown = { stations: [gdt], tracks: [patrol(6000, { startTime: '2027-05-04T09:00Z' })] };
  const stepped = [
    [
      'A flight into a relay',
      { ...flown, satellites: [{ id: 'it', type: 'relay-satellite', orbit: { longitudeDeg: 85 } }] },
      ['it'],
      ['flight'],
      300,
    ],
    [
      'A GDT into a conical sensor',
      { stations: [pointed], satellites: [{ id: 'it', type: 'passive-sensor' }] },
      ['it'],
      ['gdt'],
      30,
    ],
    [
      'A constellation into a flight',
      { ...flown, satellites: [{ id: 'it', type: 'cross-link' }] },
      ['flight'],
      ['it'],
      60,
    ],
    [
      'A flight into cross-links',
      {
        stations: [gdt],
        tracks: [patrol(6000, { ...inAir, txFrequencyGHz: 23.28, startTime: '2027-05-04T09:00Z' })],
        satellites: [{ id: 'it', type: 'cross-link' }],
      },
      ['it'],
      ['flight'],
      60,
    ],
    [
      'A flight into a tracking dish',
      {
        ...flown,
        stations: [gdt, { id: 'dish', type: 'earth-exploration', partner: 'it', ...destination(HILLS, 80, 25) }],
        satellites: [
          {
            id: 'it',
            type: 'earth-exploration-satellite',
            orbit: { altitudeKm: 700, inclinationDeg: 60, planes: 4, perPlane: 3 },
          },
        ],
      },
      ['dish'],
      ['flight'],
      100,
    ],
  ];
  for (const [label, parts, victims, interferers, days] of stepped) {
    const [usual, halved] = [
      await distributionOf(parts, { victims, interferers, days }),
      await distributionOf(parts, { victims, interferers, days }, 2),
    ];
    const movedDb = Math.max(
      ...[10, 1, 0.1, 0.01].map((share) => Math.abs(usual.exceeded(share).inrDb - halved.exceeded(share).inrDb) || 0),
    );
    report(
      `${label}: the most that halving every step moves a level`,
      `${movedDb.toFixed(2)} dB`,
      'under 0.1',
      movedDb < 0.1,
    );
  }

  const wide = { ...cases[2][1], deployments: [{ ...network, geometry: disc(HILLS, 120), count: 30_000 }] };
  const request = { victims: ['flight'], interferers: ['imt'], trials: 4000 };
  const [usual, finer] = [await distributionOf(wide, request), await distributionOf(wide, request, 2)];
  for (const share of [50, 1]) {
    const [{ inrDb }, { lowDb, highDb }] = [finer.exceeded(share), usual.exceeded(share)];
    const figure = `${inrDb.toFixed(2)} dB, against ${lowDb.toFixed(2)} to ${highDb.toFixed(2)}`;
    report(
      `30,000 stations, ${share} %: with cells half as wide and 16 times as many drawn`,
      figure,
      'within, or by 0.1',
      inrDb >= lowDb - 0.1 && inrDb <= highDb + 0.1,
    );
  }

  // Many short runs, each from another date, against one long one.
  const dish = {
    id: 'dish',
    ...PLAIN,
    role: 'receive',
    ...SEA,
    pattern: 'm1851',
    gainDbi: 33,
    beamwidthDeg: 7,
    pointing: { azimuthDeg: 90, elevationDeg: 20 },
  };
  const sky = {
    stations: [dish],
    satellites: [{ id: 'it', ...PLAIN, role: 'transmit', orbit: { altitudeKm: 690, inclinationDeg: 65 } }],
  };
  const long = await distributionOf(sky, { model: 'free-space', days: 7000 });
  const runs = [];
  for (let i = 0; i < 200; i++)
    runs.push(
      await distributionOf(sky, {
        model: 'free-space',
        days: 30,
        start: new Date(Date.UTC(2001, 0, 1 + 31.37 * i)).toISOString(),
      }),
    );
  for (const share of [1, 0.1, 0.01]) {
    const { inrDb } = long.exceeded(share);
    const held =
      runs.map((run) => run.exceeded(share)).filter(({ lowDb, highDb }) => lowDb <= inrDb && inrDb <= highDb).length /
      runs.length;
    report(
      `Intervals of 30 days that hold the level of 19 years, ${share} %`,
      percent(held),
      '95 %, or 90 by chance',
      held >= 0.9,
    );
  }
});
