import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { course, WGS84 } from '../../../common/geo.ts';
import { partsOf } from '../../../formats/import/feature.ts';
import { mergeInto } from '../../../formats/import/merge.ts';
import { toFeatureCollection } from '../../../formats/import/preview.ts';
import { parseStudy } from '../../../study/read.ts';
import { describeWith, sharedPath } from '../../support/needs.ts';
import { openOptions, read } from './support.ts';

/** The files that are ambiguous in themselves, what they must ask, and the answers. */
const ANSWERS = {
  'tracks/date-line.csv': ['altitudeUnit', { altitudeUnit: 'm', above: 'flight-level' }],
  'stations/anfr-sup_support.txt': [
    'columns',
    { columns: { id: '2', lat: '4-7', lon: '8', height: '12' }, altitudeUnit: 'm' },
  ],
  'stations/us-radio-astronomy.dat': ['columns', { columns: { name: '3', lat: '16', lon: '17' } }],
};
const METRES = { m: 1, ft: 0.3048, km: 1000 };

const near = (value, wanted, within) =>
  expect(Math.abs(value - wanted), `${value} for ${wanted}`).toBeLessThanOrEqual(within);
const at = ([lon, lat], wanted) => {
  near(lat, wanted.lat, 1e-5);
  near(lon, wanted.lon, 1e-5);
};
const lengthKm = (line) =>
  line
    .slice(1)
    .reduce((sum, [lon, lat], i) => sum + course({ lon: line[i][0], lat: line[i][1] }, { lon, lat }).distanceKm, 0);
const range = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

function expectBounds(positions, wanted, within) {
  const [[west, east], [south, north]] = [0, 1].map((axis) => range(positions.map((position) => position[axis])));
  for (const [i, edge] of [west, south, east, north].entries()) near(edge, wanted[i], within);
}

function ringKm2(ring) {
  const polygon = WGS84.Polygon(false);
  for (const [lon, lat] of ring) polygon.AddPoint(lat, lon);
  return Math.abs(polygon.Compute(false, true).area) / 1e6;
}

const CHECKS = {
  track({ tracks, badRowCount }, wanted) {
    expect([tracks.length, badRowCount]).toEqual([1, 0]);
    const [{ points, times, above = 'sea' }] = tracks;
    const { min, max, unit, datum, missing } = wanted.altitude;
    expect(points).toHaveLength(wanted.points);
    at(points[0], wanted.first);
    at(points.at(-1), wanted.last);
    near(lengthKm(points), wanted.length_km, Math.max(0.005 * wanted.length_km, 0.005));
    expect(above).toBe(datum === 'pressure' ? 'flight-level' : 'sea');

    const flown = points
      .map((point) => point[2] - (wanted.home_altitude_msl_m ?? 0))
      .filter((altitudeM) => !missing || altitudeM !== 0);
    expect(flown).toHaveLength(wanted.points - missing);
    for (const [i, altitudeM] of range(flown).entries())
      near(altitudeM / METRES[unit], [min, max][i], unit === 'km' ? 0.0005 : 0.005);
    expect(times?.[0].replace(/\.\d+/, '')).toBe(wanted.start_utc);
    if (times) near((Date.parse(times.at(-1)) - Date.parse(times[0])) / 1000, wanted.duration_s, 0.01);
  },

  stations({ stations, badRowCount }, wanted) {
    const positions = stations.map(({ lon, lat }) => [lon, lat]);
    expect(badRowCount).toBe(wanted.other_rows ?? 0);
    at(positions[0], wanted.first);
    at(positions.at(-1), wanted.last);
    expectBounds(positions, wanted.bbox_west_south_east_north, 1e-5);
    if (wanted.height_sum_m)
      near(
        stations.reduce((sum, { heightM = 0 }) => sum + heightM, 0),
        wanted.height_sum_m,
        1e-9,
      );
    if (!wanted.links) return expect(stations).toHaveLength(wanted.rows);

    const inBand = stations.filter(
      ({ role, frequencyGHz }) => role === 'transmit' && frequencyGHz >= 22.5 && frequencyGHz <= 23.6,
    );
    const paths = new Map(inBand.map((one) => [pathOf(one), inBand.filter((other) => pathOf(other) === pathOf(one))]));
    expect(paths.size).toBe(wanted.paths_in_band);
    for (const link of wanted.links) {
      const channels = paths.get(`${link.call_sign}-${link.path}`);
      const [tx] = channels;
      const rx = stations.find(({ id }) => id === tx.partner);
      at([tx.lon, tx.lat], { lat: link.tx[0], lon: link.tx[1] });
      at([rx.lon, rx.lat], { lat: link.rx[0], lon: link.rx[1] });
      expect([tx.heightM, tx.gainDbi]).toEqual([link.tx_height_m, link.tx_gain_dbi]);
      near(tx.pointing.azimuthDeg, link.tx_azimuth_deg, 0.2);
      expect(channels.map(({ frequencyGHz }) => Math.round(frequencyGHz * 1000)).sort()).toEqual(
        link.frequencies_mhz.map(Math.round),
      );
      near(Math.max(...channels.map(({ powerDbm, gainDbi }) => powerDbm + gainDbi)), link.max_eirp_dbm, 1e-6);
      const widestMHz = Math.max(...link.emissions.map((code) => Number(code.slice(0, 4).replace('M', '.'))));
      expect(Math.max(...channels.map(({ bandwidthMHz }) => bandwidthMHz))).toBe(widestMHz);
    }
  },

  area(imported, wanted) {
    const parts = toFeatureCollection(imported).features.map(({ geometry }) => partsOf(geometry));
    const [points, lines, polygons] = ['points', 'lines', 'polygons'].map((name) =>
      parts.flatMap((part) => part[name]),
    );
    const vertices = [...points, ...lines.flat(), ...polygons.flat(2)];
    expect([parts.length, polygons.length, vertices.length]).toEqual([
      wanted.features,
      wanted.polygons,
      wanted.vertices,
    ]);
    expectBounds(
      vertices,
      wanted.bbox_west_south_east_north,
      imported.choices.some(({ option }) => option === 'crs') ? 1e-4 : 1e-5,
    );
    const areaKm2 = polygons
      .flatMap((rings) => rings.map((ring, i) => (i ? -1 : 1) * ringKm2(ring)))
      .reduce((a, b) => a + b, 0);
    near(areaKm2, wanted.summed_area_km2, 0.005 * wanted.summed_area_km2);
    if (wanted.length_km) near(lengthKm(lines[0]), wanted.length_km, 0.005 * wanted.length_km);
  },

  antenna({ patterns: [pattern], cuts }, wanted) {
    expect(pattern.gainDbi ?? null).toBe(wanted.gain_dbi);
    if (wanted.frequency_mhz) near(pattern.frequencyGHz * 1000, wanted.frequency_mhz, 1e-6);
    const wantedCuts = [wanted.horizontal, wanted.vertical, wanted.vertical_by_line, wanted.cut].filter(Boolean);
    expect(cuts.map(({ points }) => points.length)).toEqual(wantedCuts.map(({ points }) => points));
    for (const [i, { first_angle_of_peak, lowest_db, db_at }] of wantedCuts.entries()) {
      const levels = new Map(cuts[i].points);
      expect(cuts[i].points.find(([, level]) => level === 0)[0]).toBe(first_angle_of_peak);
      near(Math.min(...levels.values()), lowest_db, 0.0051);
      for (const [angle, level] of Object.entries(db_at)) near(levels.get(Number(angle)), level, 0.0051);
    }
  },
};

function pathOf({ id }) {
  return id.split('-').slice(0, 2).join('-');
}

describeWith(['shared'], 'real files', () => {
  const fileOf = (name) => readFileSync(sharedPath('user-files', name));
  const { 'areas/toulouse-airspace.json': _, ...readable } = JSON.parse(fileOf('expected.json').toString());

  test.each(Object.keys(readable))('%s gives its known reading, and a study that is fit to run', async (name) => {
    const [question, answers] = ANSWERS[name] ?? [];
    if (question) expect(openOptions(await read(fileOf(name)))).toEqual([question]);
    const imported = await read(fileOf(name), answers);
    expect(imported.questions).toEqual([]);
    CHECKS[readable[name].kind](imported, readable[name]);
    parseStudy(mergeInto(parseStudy({ format: 'rlos-study', version: 1 }), imported));
  });

  test('JSON that only holds GeoJSON polygons is refused, with what to convert it to', async () => {
    await expect(read(fileOf('areas/toulouse-airspace.json'))).rejects.toThrow(/not GeoJSON.*Convert it to GeoJSON/);
  });

  test.each(['ascii', 'dted', 'geotiff-real'])('the elevation files in %s are sent to --dem', async (folder) => {
    const names = readdirSync(sharedPath('terrain/formats', folder), { recursive: true }).filter((name) =>
      /\.(asc|dt\d|tiff?)$/i.test(name),
    );
    expect(names.length).toBeGreaterThan(0);
    for (const name of names)
      await expect(read(readFileSync(sharedPath('terrain/formats', folder, name)))).rejects.toThrow(
        /elevation file.*--dem/,
      );
  });
});
