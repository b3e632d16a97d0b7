import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { geoidHeightM } from '../../../common/geoid.ts';
import { undergroundNotes } from '../../../server/underground.ts';
import { describeWith } from '../../support/needs.ts';
import { offlineStore, writeTiles } from '../../support/terrain.ts';
import { GPX, IGC, WAYPOINTS } from './samples.ts';
import { openOptions, read } from './support.ts';
import { altitudesOf, fileOf, onlyTrack, readWhole, WAYLINES } from './user-samples.ts';

/** EGM96 at 49.6, 19.9 and at 36.5, −84.3, by `cs2cs EPSG:4979 EPSG:4326+5773`. */
const [POLAND_M, TENNESSEE_M] = [41.174, -30.548];
/** The model is kept in centimetres, and so is a corrected height. */
const near = (heightM) => expect.toSatisfy((value) => Math.abs(value - heightM) <= 0.011, `${heightM} m`);

const logOf = (headings, cells) => `time,lat,lon,${headings}\n2026-05-14T08:15:00Z,49.6,19.9,${cells}\n`;
const altitudeOf = async (content, options?) => (await onlyTrack(content, options)).points[0][2];

describeWith(['gdal'], 'the geoid', () => {
  test("is PROJ's EGM96 all over the world, and on the edges of its grid", () => {
    const thousandths = (limit) => fc.integer({ min: -1000 * limit, max: 1000 * limit }).map((value) => value / 1000);
    const edges = [-180, -179.9, -0.25, -0.01, 0, 179.75, 179.99, 180].flatMap((lon) =>
      [-90, -17, 0, 90].map((lat) => [lon, lat]),
    );
    const places = [
      ...edges,
      ...fc.sample(fc.noBias(fc.tuple(thousandths(180), thousandths(90))), { seed: 96, numRuns: 2000 }),
    ];
    const input = places.map(([lon, lat]) => `${lon} ${lat} 0\n`).join('');
    const lines = execFileSync('gdaltransform', ['-s_srs', 'EPSG:4326+5773', '-t_srs', 'EPSG:4979'], {
      input,
      encoding: 'utf8',
    }).split('\n');
    const errorsM = places.map(([lon, lat], i) => Math.abs(geoidHeightM(lat, lon) - Number(lines[i].split(' ')[2])));
    expect(Math.max(...errorsM)).toBeLessThan(0.006);
  });
});

describe('a height above the ellipsoid', () => {
  test.each([
    'Ellipsoidal height (m)',
    'alt_ellipsoid_m',
    'Height above WGS84 ellipsoid [m]',
    'WGS 84 altitude (m)',
    'GPS altitude (m, WGS84)',
    'HAE (m)',
    'h_ell_m',
  ])('under %s is brought to sea level', async (heading) => {
    const track = await onlyTrack(logOf(`"${heading}"`, 1000));
    expect([track.above, track.points[0][2]]).toEqual([undefined, near(1000 - POLAND_M)]);
  });

  test.each(['alt_m', 'Altitude MSL (m)', 'hMSL (m)', 'Orthometric height (m)', 'Elevation (m)', 'GPS altitude (m)'])(
    'gives way to %s',
    async (heading) => {
      expect(await altitudeOf(logOf(`Ellipsoidal height (m),${heading}`, '1000,900'))).toBe(900);
    },
  );

  test("in PX4's millimetres gives the log's own altitude above sea level, to the coarseness of its geoid", async () => {
    // EGM96 is 41.962 m there, and the log has 41.8 m.
    const altitudeM = await altitudeOf(fileOf('px4-gps-position.csv'), { columns: { altitude: 'alt_ellipsoid' } });
    expect(altitudeM).toEqual(near(1054.145 - 41.962));
  });

  test('is corrected in a DJI mission', async () => {
    const track = await onlyTrack(WAYLINES.replace('relativeToStartPoint', 'WGS84'));
    expect(altitudesOf(track)).toEqual([60 - 41.449, 80 - 41.435, 100 - 41.424, 60 - 41.411].map(near));
  });

  test('is corrected in an IWG1 packet that has no other', async () => {
    expect(await altitudeOf('IWG1,2024-03-14T10:00:00,49.6,19.9,,1000,3000,\n')).toEqual(near(1000 - POLAND_M));
  });

  test('is corrected in an IGC file only where its header says so', async () => {
    const saying = (datum) => IGC.replace('\n', `\nHFALGALTGPS:${datum}\n`);
    expect([await altitudeOf(saying('ELL')), await altitudeOf(saying('GEO')), await altitudeOf(IGC)]).toEqual([
      near(1000 - POLAND_M),
      1000,
      1000,
    ]);
  });

  test('is corrected where a readsb trace flags it, and the ground stays the ground', async () => {
    const traceOf = (...entries) => ({
      timestamp: 1778578200,
      trace: entries.map(([feet, flags], i) => [i, 36.5, -84.3, feet, 0, 0, flags]),
    });
    const geometric = await onlyTrack(traceOf(['ground', 0], [10000, 8]));
    expect([geometric.above, altitudesOf(geometric)]).toEqual([undefined, [0, near(3048 - TENNESSEE_M)]]);
    const mixed = await onlyTrack(traceOf([10000, 0], [10000, 9]));
    expect([mixed.above, altitudesOf(mixed)]).toEqual(['flight-level', [3048, expect.closeTo(3048 - TENNESSEE_M, 0)]]);
  });
});

describe('a height above take-off', () => {
  test.each([
    'height_above_takeoff(meters)',
    'OSD.height [m]',
    'rel_alt (m)',
    'relative_alt_m',
    'Altitude above home (m)',
  ])('under %s has the take-off point added', async (heading) => {
    expect(openOptions(await read(logOf(heading, 50)))).toEqual(['homeM']);
    expect(await altitudeOf(logOf(heading, 50), { homeM: '600' })).toBe(650);
  });

  test('is what a plain altitude is taken for once the take-off point is given, but not one above sea level', async () => {
    expect(await altitudeOf(logOf('alt_m', 50), { homeM: '600' })).toBe(650);
    const { tracks, notes } = await readWhole(logOf('alt_msl_m', 50), { homeM: '600' });
    expect([tracks[0].points[0][2], notes.join()]).toEqual([50, expect.stringContaining('--home-m was not added')]);
  });
});

test.each([
  ['a table', logOf('alt_m', 1000)],
  ['GPX', GPX.replace(/<trkpt.*<\/trkpt>/s, '<trkpt lat="49.6" lon="19.9"><ele>1000</ele></trkpt>')],
  ['a plan', `${WAYPOINTS.split('\n', 2).join('\n')}\n1\t0\t0\t16\t0\t0\t0\t0\t49.6\t19.9\t1000\t1\n`],
])('the user can say that the altitudes of %s are above take-off or the ellipsoid', async (_, file) => {
  const { values, terms } = (await read(file)).choices.find(({ option }) => option === 'above');
  expect(new Set(values.map((value) => terms[value])).size).toBe(5);
  expect(openOptions(await read(file, { above: 'take-off' }))).toEqual(['homeM']);
  expect(await altitudeOf(file, { above: 'take-off', homeM: '600' })).toBe(1600);
  expect(await altitudeOf(file, { above: 'ellipsoid' })).toEqual(near(1000 - POLAND_M));
});

describe('over ground at 600 m', () => {
  const store = offlineStore([writeTiles([{ south: 36, west: -85 }], () => 600, { side: 121 })]);
  const along = (...altitudesM) => altitudesM.map((altitudeM, i) => [-84.4 + i / 100, 36.4, altitudeM]);
  const doubtOf = async (points) =>
    (await undergroundNotes([{ id: 'a', type: 'm2114-s1-air', points }], store)).find(
      ({ code }) => code === 'flight.much-underground',
    );

  test.each([
    [[0, 50, 120, 50, 0], 'flight.above-take-off'],
    [[570, 575, 580, 575, 570], 'flight.above-ellipsoid'],
    [[400, 450, 500, 450, 400], 'flight.check-altitudes'],
  ])('a track at %j m is questioned, with its likely cause', async (altitudesM, code) => {
    expect(await doubtOf(along(...altitudesM))).toMatchObject({
      severity: 'caution',
      values: { share: { value: 100 }, cause: { code } },
    });
  });

  test('a flight that stood long on an apron logged as 0 m is not', async () => {
    const apron = Array(50).fill([-84.4, 36.4, 0]);
    expect(await doubtOf([...apron, ...along(650, 900, 900, 650)])).toBeUndefined();
  });
});

test('on the coarse relief, a flight up a valley of the Tatras is questioned only if it starts from zero', async () => {
  const codesOf = async (tracks) => (await undergroundNotes(tracks, offlineStore())).map(({ code }) => code);
  const track = await onlyTrack(fileOf('px4-gps-position.csv'));
  expect(await codesOf([track])).toEqual(['import.underground']);
  const points = track.points.map(([lon, lat, altitudeM]) => [lon, lat, altitudeM - 1012]);
  expect(await codesOf([{ ...track, points }])).toEqual(['import.underground', 'flight.much-underground']);
});
