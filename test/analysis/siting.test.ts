import { describe, expect, test } from 'vitest';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { mastHeight } from '../../analysis/kinds/siting/tools.ts';
import { course } from '../../common/geo.ts';
import { highestGround } from '../../terrain/highest.ts';
import { engineOn, layer, studyOf } from '../support/analysis.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { againstEveryCell, box, forwardShare, GDT, sitingStudy } from '../support/siting.ts';
import { writeTiles } from '../support/terrain.ts';

// A plain at 100 m, with a wall of 900 m along 10.5° E, a hill of 200 m to its west and one of 100 m to its east.
const KM_PER_DEG = 111.3;
const [WEST_HILL, EAST_HILL] = [
  { lat: 0.5, lon: 10.45 },
  { lat: 0.5, lon: 10.55 },
];
const cone = (top, riseM, lat, lon) => Math.max(0, riseM * (1 - Math.hypot(lat - top.lat, lon - top.lon) / 0.01));
const heightM = (lat, lon) =>
  100 + (Math.abs(lon - 10.5) < 0.004 ? 900 : 0) + cone(WEST_HILL, 200, lat, lon) + cone(EAST_HILL, 100, lat, lon);
const folder = writeTiles([{ south: 0, west: 10 }], heightM, { side: 401 });
const engine = engineOn([folder]);

const PLOT = [10.43, 0.48, 10.57, 0.52];
const WEST_PLOT = [10.431, 0.481, 10.471, 0.521];
/** From a 10 m mast on the plain, an aircraft at 30 m is lost at about 36 km. */
const NORTHWARD = {
  above: 'ground',
  points: [
    [10.4, 0.55, 30],
    [10.4, 0.99, 30],
  ],
};
const ACROSS = {
  above: 'ground',
  points: [
    [10.2, 0.5, 30],
    [10.7, 0.5, 30],
  ],
};
const site = (...parts) => engine.run(sitingStudy(...parts), 'where');

describe('siting', () => {
  test('the hill is proposed first, the proposals lie apart, and each covers what the forward analysis finds', async () => {
    const study = sitingStudy(WEST_PLOT, NORTHWARD, { proposals: 3, separationKm: 1.5 }, { feederLossDb: 2 });
    const result = await engine.run(study, 'where');
    const { proposals, set } = result.details;
    expect(proposals[0]).toMatchObject({
      station: { ...WEST_HILL, type: GDT, heightM: 10, feederLossDb: 2 },
      coveredShare: 1,
    });
    expect(set).toHaveLength(1);
    expect(layer(result, 'site').map((feature) => feature.properties.rank)).toEqual([1, 2, 3]);
    for (const [i, { station, coveredShare }] of proposals.entries()) {
      expect(Math.abs(coveredShare - (await forwardShare(engine, study, station)))).toBeLessThan(0.01);
      for (const other of proposals.slice(0, i))
        expect(course(station, other.station).distanceKm).toBeGreaterThan(1.499);
    }
    expect(() => studyOf({ ...study, stations: proposals.map(({ station }) => station) })).not.toThrow();
  });

  test('the map gives a place the share that explain finds there, and leaves excluded ground empty', async () => {
    const study = sitingStudy(WEST_PLOT, NORTHWARD, { proposals: 1 });
    study.analyses[0].exclude = ['no'];
    study.areas.push({ id: 'no', geometry: box(10.43, 0.48, 10.44, 0.49) });
    const [{ bounds, width, height, values }] = (await engine.run(study, 'where')).rasters;
    const percentAt = ({ lat, lon }) =>
      values()[
        Math.floor((height * (bounds.north - lat)) / (bounds.north - bounds.south)) * width +
          Math.floor((width * (lon - bounds.west)) / (bounds.east - bounds.west))
      ];
    const places = [WEST_HILL, { lat: 0.515, lon: 10.435 }, { lat: 0.485, lon: 10.455 }, { lat: 0.485, lon: 10.435 }];
    const explained = await engine.explain(study, 'where', places);
    for (const { record } of explained.slice(0, 3))
      expect(Math.abs(percentAt(record) - 100 * record.coveredShare)).toBeLessThan(1.5);
    expect(explained[2].record.coveredShare).toBeLessThan(0.2);
    expect(percentAt(places[3])).toBeNaN();
    expect(explained[3].verdict).toMatch(/but it lies in the excluded area "no"/);
  });

  test('with the wall too high to stand on, a site on each side covers the flight', async () => {
    const study = sitingStudy(PLOT, ACROSS, { proposals: 1 }, { maxGroundM: 150 });
    const { set } = (await engine.run(study, 'where')).details;
    expect(set.slice(0, 2).map(({ station }) => station.lon > 10.5)).toEqual([false, true]);
    expect(set[0].addedShare).toBeCloseTo(0.6, 1);
    expect(await forwardShare(engine, study, ...set.map(({ station }) => station))).toBeGreaterThan(0.98);
  });

  test('a limit on slope keeps a proposal off the flanks of the hill', async () => {
    const result = await site(WEST_PLOT, NORTHWARD, { proposals: 4, separationKm: 0.2 }, { maxSlopeDeg: 1 });
    // The flanks fall at 10°, and the very top is level on average.
    for (const { station } of result.details.proposals.slice(1))
      expect(course(station, WEST_HILL).distanceKm).toBeGreaterThan(1.1);
  });

  test('with a taller mast allowed, a proposal gets the lowest that serves as much', async () => {
    const study = sitingStudy([10.401, 0.501, 10.409, 0.509], NORTHWARD, { proposals: 1, maxMastM: 200 });
    const [{ station, coveredShare }] = (await engine.run(study, 'where')).details.proposals;
    expect(coveredShare).toBe(1);
    expect(await forwardShare(engine, study, { ...station, heightM: station.heightM + 1 })).toBe(1);
    expect(await forwardShare(engine, study, { ...station, heightM: station.heightM - 3 })).toBeLessThan(1);
  });

  test('an area at an altitude is a mission, and a road is ground to stand on', async () => {
    const study = studyOf({
      areas: [
        {
          id: 'road',
          type: GDT,
          geometry: {
            type: 'LineString',
            coordinates: [
              [10.42, 0.6],
              [10.43, 0.6],
            ],
          },
        },
        { id: 'sky', geometry: box(10.35, 0.55, 10.55, 0.65) },
      ],
      analyses: [{ id: 'where', kind: 'siting', source: 'road', mission: ['sky'], altitudeM: 500, proposals: 1 }],
    });
    const { details, warnings } = await engine.run(study, 'where');
    // Three quarters of the area lie on the road's side of the wall.
    expect(details.proposals[0].coveredShare).toBeCloseTo(0.75, 1);
    expect(details.proposals[0].station.lat).toBe(0.6);
    expect(warnings).toContainEqual(expect.stringMatching(/^sky: .* 500 m/));
    delete study.analyses[0].altitudeM;
    await expect(engine.run(study, 'where')).rejects.toThrow(/analyses\[0\]\.altitudeM/);
  });

  test('a free area keeps the proposals behind the wall from a station that they would disturb', async () => {
    const study = sitingStudy(
      [10.47, 0.697, 10.53, 0.703],
      { points: [[10.5, 0.7, 5000]], processingGainDb: 40 },
      { proposals: 12 },
      { powerDbm: -15, maxGroundM: 150 },
    );
    const pointing = { azimuthDeg: 90, elevationDeg: 0 };
    study.stations.push({ id: 'hop', type: 'fixed-link', lat: 0.7, lon: 10.4, frequencyGHz: 23.1, pointing });
    study.analyses.push({ id: 'free', kind: 'free-area', source: 'plot', protect: 'stations' });
    const westernmost = async () =>
      Math.min(
        ...(await engine.run(study, 'where', { preview: true })).details.proposals.map(({ station }) => station.lon),
      );
    expect(await westernmost()).toBeLessThan(10.5);
    study.analyses[0].freeArea = 'free';
    expect(await westernmost()).toBeGreaterThan(10.5);
  });

  test('where the limits allow no ground, the result says so and gives the nearest miss', async () => {
    const result = await site(WEST_PLOT, NORTHWARD, {}, { maxGroundM: 50 });
    expect(result.details).toMatchObject({
      proposals: [],
      nearestMiss: { reason: 'its ground, at 100 m, is above 50 m' },
    });
    expect(result.warnings).toContainEqual(expect.stringMatching(/^No site qualifies: the limits allow no ground/));
  });

  test('where no place sees the mission, the nearest miss says how much higher it would have to fly', async () => {
    const { details } = await site(WEST_PLOT, { points: [[10.6, 0.6, 300]] });
    expect(details.proposals).toEqual([]);
    expect(details.nearestMiss.reason).toMatch(/behind terrain: it would have to fly \d+ m higher/);
  });

  test('the result does not depend on how the work is shared out, and a preview finds the hill too', async () => {
    const eachAlone = {
      run: async (batch, ...rest) =>
        (await Promise.all(batch.items.map((item) => inlineRunner.run({ ...batch, items: [item] }, ...rest)))).flat(),
    };
    const study = sitingStudy(WEST_PLOT, NORTHWARD);
    const [one, many] = await Promise.all(
      [engine, engineOn([folder], eachAlone)].map((it) => it.run(study, 'where', { preview: true })),
    );
    expect(many.details).toEqual(one.details);
    expect(many.rasters[0].values()).toEqual(one.rasters[0].values());
    expect(course(one.details.proposals[0].station, WEST_HILL).distanceKm).toBeLessThan(0.3);
  });

  test('a resolution that is too fine for the area is refused, with the limit', async () => {
    await expect(site([10, -2, 14, 2], NORTHWARD, { resolutionM: 10 })).rejects.toThrow(/The finest is \d+ m/);
  });
});

describeWith(['shared'], 'siting on real terrain', () => {
  test('the best proposal is within 1 point of the best of every cell', async () => {
    const track = {
      above: 'ground',
      points: [
        [19.42, 50.47, 60],
        [19.6, 50.47, 60],
      ],
    };
    const real = engineOn([sharedPath('terrain/srtm3')]);
    const found = await againstEveryCell(real, [19.5004, 50.4004, 19.5104, 50.4084], track, { proposals: 1 });
    expect(found.best).toBeGreaterThan(found.median + 0.05);
    expect(found.proposed).toBeGreaterThanOrEqual(found.best - 0.01);
  });
});

describe("the planner's tools", () => {
  const { ground } = engine.context(studyOf({}));
  const mast = (target, tracks = []) =>
    mastHeight(
      { study: studyOf({ stations: [{ id: 's', type: GDT, lat: 0.8, lon: 10.4 }], tracks }), station: 's', target },
      ground,
    );

  test('the highest ground is a summit within reach, the rim on a slope, and the place itself on a plain', async () => {
    expect(await highestGround({ lat: 0.51, lon: 10.44, radiusKm: 3 }, ground)).toEqual({ ...WEST_HILL, groundM: 300 });
    const onRim = await highestGround({ lat: 0.5, lon: 10.435, radiusKm: 0.01 * KM_PER_DEG }, ground);
    expect(onRim).toEqual({
      lat: expect.closeTo(0.5, 4),
      lon: expect.closeTo(10.445, 4),
      groundM: expect.closeTo(200, 0),
    });
    expect(await highestGround({ lat: 0.8, lon: 10.2, radiusKm: 2 }, ground)).toEqual({
      lat: 0.8,
      lon: 10.2,
      groundM: 100,
    });
  });

  test('the mast that sees over a wall is the one of similar triangles', async () => {
    // The wall's near edge is 10.85 km off and the aircraft 22.26 km; the Earth bulges 6.7 m between.
    const { heightM } = await mast({ lat: 0.8, lon: 10.6, altitudeM: 1500 });
    const share = 10.85 / 22.26;
    expect(Math.abs(heightM - ((1006.7 - 1500 * share) / (1 - share) - 100))).toBeLessThan(25);
  });

  test('the mast for a track sees all of it, and a lower one does not', async () => {
    const track = {
      id: 'flight',
      type: 'm2114-s1-air',
      above: 'ground',
      points: [
        [10.1, 0.8, 30],
        [10.1, 0.3, 30],
        [10.3, 0.5, 30],
      ],
    };
    const { heightM } = await mast({ track: 'flight' }, [track]);
    const share = (mastM) =>
      forwardShare(engine, studyOf({ tracks: [track] }), { id: 's', type: GDT, lat: 0.8, lon: 10.4, heightM: mastM });
    expect(await share(heightM)).toBe(1);
    expect(await share(heightM - 0.2)).toBeLessThan(1);
  });

  test('no mast sees the foot of the far side of the wall', async () => {
    expect(await mast({ lat: 0.8, lon: 10.51 })).toEqual({
      heightM: null,
      notes: [expect.objectContaining({ code: 'mast.hopeless' })],
      warnings: [expect.stringMatching(/1000 m/)],
    });
  });
});
