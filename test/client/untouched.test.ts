import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commit } from '../../client/forms/commit.ts';
import { equipmentGroups } from '../../client/forms/equipment.ts';
import { speedField } from '../../client/forms/speed.ts';
import { changeStation } from '../../client/state/entries.ts';
import { notices } from '../../client/state/notices.ts';
import { study, undo } from '../../client/state/study.ts';
import { areaChains, moveVertex, splitLeg, trackChain } from '../../client/state/vertices.ts';
import { importFile } from '../../formats/import/index.ts';
import { engineOn } from '../support/analysis.ts';
import { box, GDT } from '../support/siting.ts';
import { writeTiles } from '../support/terrain.ts';
import { analysisField, fieldIn, open, setInAnalysis } from './support.ts';

const engine = engineOn([writeTiles([{ south: 0, west: 10 }], () => 100, { side: 101 })]);
const SITE = { id: 'site', type: GDT, lat: 0.5, lon: 10.5 };
const FLIGHT = {
  id: 'flight',
  type: 'm2114-s1-air',
  points: [
    [10.4, 0.5, 1000],
    [10.6, 0.5, 1000],
  ],
};

const first = () => study.value.stations[0];
const setInStation = (key, value) =>
  commit(['stations', 0], fieldIn(equipmentGroups(study.value, first()), key) ?? { key }, value);

describe('one field of a station', () => {
  test('half a sector is emptied or set without the other half, be that the station’s or its type’s', () => {
    open({ stations: [{ ...SITE, sector: { fromDeg: 90, toDeg: 180 } }] });
    setInStation('sector.fromDeg', undefined);
    expect(first().sector).toEqual({ fromDeg: 0, toDeg: 180 });
    setInStation('sector.toDeg', undefined);
    expect(first()).toEqual(SITE);

    const own = { id: 'own', base: GDT, sector: { fromDeg: 90, toDeg: 180 }, pointing: { azimuthDeg: 120 } };
    open({ types: [own], stations: [{ ...SITE, type: 'own' }] });
    setInStation('sector.fromDeg', 100);
    setInStation('pointing.elevationDeg', 5);
    expect(first()).toMatchObject({
      sector: { fromDeg: 100, toDeg: 180 },
      pointing: { azimuthDeg: 120, elevationDeg: 5 },
    });
  });

  test('an elevation invents no azimuth, and the user is told when it goes with one', () => {
    open({ stations: [SITE] });
    expect(setInStation('pointing.elevationDeg', 5).code).toBe('input.azimuth-first');
    setInStation('pointing.azimuthDeg', 40);
    setInStation('pointing.elevationDeg', 5);
    setInStation('pointing.azimuthDeg', undefined);
    expect(first()).toEqual(SITE);
    expect(notices.value.map(({ text }) => text.code)).toEqual(['input.emptied-too']);
  });

  test('a first row keeps the rows of the type', () => {
    const limits = [{ fromDeg: 10, toDeg: 20, maxPowerDbm: 0 }];
    const criteria = [
      { inrDb: -10, timePercent: 20 },
      { inrDb: 14, timePercent: 0.01 },
    ];
    open({ types: [{ id: 'own', base: GDT, limits, criteria }], stations: [{ ...SITE, type: 'own' }] });
    setInStation('limits', [{ fromDeg: 0, toDeg: 90 }]);
    setInStation('criteria', criteria.slice(0, 1));
    expect(first()).toMatchObject({ limits: [...limits, { fromDeg: 0, toDeg: 90 }], criteria });
  });
});

describe('tracks and areas', () => {
  test('a speed leaves the time of departure', () => {
    open({ tracks: [{ ...FLIGHT, times: ['2024-05-31T14:00:00Z', '2024-05-31T15:00:00Z'] }] });
    commit(['tracks', 0], speedField(study.value.tracks[0]), 200);
    expect(study.value.tracks[0]).toEqual({ ...FLIGHT, speedKmh: 200, startTime: '2024-05-31T14:00:00Z' });
  });

  test('a point added between times with no zone is timed in UTC, as they are', () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    onTestFinished(() => vi.unstubAllEnvs());
    open({ tracks: [{ ...FLIGHT, times: ['2024-05-31T14:00:00', '2024-05-31T15:00:00'] }] });
    splitLeg(trackChain(['tracks', 0], study.value.tracks[0]), 0);
    expect(study.value.tracks[0].times[1]).toBe('2024-05-31T14:30:00.000Z');
  });

  test.each([
    ['closed', [10, 0, 8], []],
    ['open', [10, 1, 8], [[10, 0, 5]]],
  ])('a dragged point of a %s ring leaves every other point and height', (_, last, closing) => {
    const ring = [[10, 0, 5], [11, 0, 6], [11, 1, 7], last];
    open({ areas: [{ id: 'plot', geometry: { type: 'Polygon', coordinates: [ring] } }] });
    moveVertex(areaChains(['areas', 0], study.value.areas[0])[0], 1, { lat: 0.1, lon: 12 });
    expect(study.value.areas[0].geometry.coordinates).toEqual([[...ring.with(1, [12, 0.1, 6]), ...closing]]);
  });
});

describe('a terminal inside an analysis', () => {
  const figures = { type: GDT, powerDbm: 20, gainDbi: 38 };
  const areas = [{ id: 'plot', geometry: box(10.4, 0.4, 10.5, 0.5), maxSlopeDeg: 10, ...figures }];
  const free = { id: 'free', kind: 'free-area', source: 'plot' };
  const edited = () => study.value.analyses[0];

  test('a free area’s GDT keeps the area’s figures, shows them as defaults and goes back to them', () => {
    open({ areas, analyses: [free] });
    expect(analysisField('terminal.powerDbm').fallback).toBe(20);
    setInAnalysis('terminal.heightM', 25);
    setInAnalysis('terminal.powerDbm', 30);
    expect(edited().terminal).toEqual({ ...figures, heightM: 25, powerDbm: 30 });
    expect(analysisField('terminal.powerDbm').fallback).toBe(20);
    setInAnalysis('terminal.powerDbm', undefined);
    expect(edited().terminal).toEqual({ ...figures, heightM: 25 });
    setInAnalysis('terminal.heightM', undefined);
    expect(edited()).toEqual(free);
  });

  test('a file’s own terminal takes nothing from the area', () => {
    open({ areas, analyses: [{ ...free, terminal: { type: GDT } }] });
    // Rec. ITU-R M.2114, Table 1.
    expect(analysisField('terminal.gainDbi').fallback).toBe(46);
    setInAnalysis('terminal.heightM', 25);
    expect(edited().terminal).toEqual({ type: GDT, heightM: 25 });
  });

  test.each([
    ['zone', 'against', 'fixed-link'],
    ['exposure', 'receiver', GDT],
  ])('going back to the default type of a %s’s %s leaves its figures', (kind, key, type) => {
    open({
      stations: [SITE],
      analyses: [{ id: 'one', kind, source: 'site', [key]: { type: 'isotropic', heightM: 7 } }],
    });
    setInAnalysis(`${key}.type`, undefined);
    expect(edited()[key]).toEqual({ type, heightM: 7 });
  });

  test('a coverage’s aircraft stays on the link’s channel: a loss of 0 dB changes no figure of the budget', async () => {
    open({
      stations: [{ ...SITE, rxFrequencyGHz: 26 }],
      tracks: [{ ...FLIGHT, servedBy: ['site'], bandwidthMHz: 20, rxFrequencyGHz: 23.28 }],
      analyses: [{ id: 'reach', kind: 'coverage', source: 'site' }],
    });
    const budget = async () => (await engine.explain(study.value, 'reach', [{ lat: 0.6, lon: 10.6 }]))[0].sections;
    const before = await budget();
    setInAnalysis('aircraft.feederLossDb', 0);
    expect(edited().aircraft.feederLossDb).toBe(0);
    expect(await budget()).toEqual(before);
  });
});

describe('a hop', () => {
  // On the equator, east is 90° and west 270°; along a meridian, north is 0° and south 180°.
  const end = (id, lon, partner, pointing) => ({ id, type: 'fixed-link', lat: 0, lon, heightM: 30, partner, pointing });
  const NORTH_OF_B = { lat: 0.1, lon: 10.6 };
  const pointings = () => study.value.stations.map(({ pointing }) => pointing);

  test('from a link table, moved, gives the result of one imported at its new place', async () => {
    const hop = async (place) => {
      const table = `name,lat1,lon1,height1 (m),ground1 (m),lat2,lon2,height2 (m),ground2 (m)\nHop,${place},30,100,0.5,10.6,90,100\n`;
      const { stations } = await importFile(new TextEncoder().encode(table), 'links.csv');
      expect(stations[0].pointing.elevationDeg).toBeGreaterThan(0);
      const analyses = [
        { id: 'sum', kind: 'assessment', interferers: ['site'], victims: stations.map(({ id }) => id) },
      ];
      open({ stations: [...stations, { ...SITE, lat: 0.62, lon: 10.6 }], analyses });
    };
    const sums = async () => (await engine.run(study.value, 'sum')).tables[0].rows.map(({ inrDb }) => inrDb);
    await hop('0.6,10.6');
    const expected = await sums();
    await hop('0.5,10.5');
    changeStation(first().id, { lat: 0.6, lon: 10.6 });
    const found = await sums();
    expect(found).toHaveLength(2);
    for (const [i, inrDb] of expected.entries()) expect(Math.abs(found[i] - inrDb)).toBeLessThan(0.05);
  });

  test.each([
    ['latitude', () => setInStation('lat', 0.1)],
    ['height', () => setInStation('heightM', 80)],
    ['mast', () => changeStation('a', { heightM: 80, altitudeM: undefined })],
  ])('with a new %s leaves the aiming to the scene, in one step of undo', (_, change) => {
    const stations = [
      end('a', 10.5, 'b', { azimuthDeg: 90, elevationDeg: 1 }),
      end('b', 10.6, 'a', { azimuthDeg: 270, elevationDeg: -1.075 }),
      end('c', 10.7, undefined, { azimuthDeg: 270 }),
    ];
    open({ stations });
    const before = study.value;
    change();
    expect(pointings()).toEqual([undefined, undefined, { azimuthDeg: 270 }]);
    expect(study.value.stations[2]).toBe(before.stations[2]);
    undo();
    expect(study.value).toBe(before);
  });

  test.each([
    ['faces', 90, 270, [180, 0]],
    ['was left behind by an earlier move', 60, 240, [180, 0]],
    ['was set elsewhere at one end', 90, 300, [180, 300]],
    ['was set elsewhere at both ends', 45, 300, [45, 300]],
  ])('whose azimuth %s', (_, aDeg, bDeg, expectedDeg) => {
    open({ stations: [end('a', 10.5, 'b', { azimuthDeg: aDeg }), end('b', 10.6, 'a', { azimuthDeg: bDeg })] });
    changeStation('a', NORTH_OF_B);
    expect(pointings()).toEqual(expectedDeg.map((azimuthDeg) => ({ azimuthDeg })));
  });

  test('keeps a tilt that was set on purpose', () => {
    open({
      stations: [
        end('a', 10.5, 'b', { azimuthDeg: 90, elevationDeg: 8 }),
        end('b', 10.6, 'a', { azimuthDeg: 270, elevationDeg: 0 }),
      ],
    });
    changeStation('a', NORTH_OF_B);
    expect(first().pointing).toEqual({ azimuthDeg: 180, elevationDeg: 8 });
  });
});
