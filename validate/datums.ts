// Holds national grids on old datums to PROJ, by their EPSG code and by Esri's .prj. It needs GDAL.
import { execFileSync } from 'node:child_process';
import { course } from '../common/geo.ts';
import { read } from '../test/formats/import/support.ts';
import { report } from '../test/support/figures.ts';

/** Code, latitude and longitude. Wide datums such as NAD27 are left out, since PROJ shifts those region by region. */
const GRIDS = [
  [28992, 52.2, 5.4],
  [7415, 52.2, 5.4],
  [27700, 52.5, -1.5],
  [29903, 53, -8],
  [31370, 50.8, 4.4],
  [2169, 49.8, 6.1],
  [27572, 47, 2],
  [21781, 46.8, 8.2],
  [2056, 46.8, 8.2],
  [31287, 47.5, 14],
  [3003, 44, 11],
  [23700, 47, 19],
  [2100, 38, 23],
  [3021, 60, 16],
  [2393, 62, 26],
  [4658, 65, -19],
  [4200, 62.5, 105],
  [20355, -30, 147],
  [4633, -20.9, 167.3],
  [4641, -21.5, 168],
  [4662, -21.2, 165.5],
  [4727, 28.2, -177.4],
];

for (const [code, lat, lon] of GRIDS) {
  const crs = `EPSG:${code}`;
  const words = ['-s_srs', 'EPSG:4326', '-t_srs', crs, '-output_xy'];
  const written = execFileSync('gdaltransform', words, { input: `${lon} ${lat}\n`, encoding: 'utf8' });
  const point = { type: 'Point', coordinates: written.trim().split(/\s+/).map(Number) };
  const prj = execFileSync('gdalsrsinfo', ['-o', 'wkt_esri', crs], { encoding: 'utf8' });
  const readings = [await read(point, { crs }), await read(point, { crs: prj })];
  const missM = Math.max(...readings.map(({ stations }) => 1000 * course(stations[0], { lat, lon }).distanceKm));
  report(`${crs}, from PROJ`, `${missM.toFixed(2)} m`, 'under 1 m', missM < 1);
}
