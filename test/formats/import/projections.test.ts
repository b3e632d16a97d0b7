import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { course } from '../../../common/geo.ts';
import { describeWith } from '../../support/needs.ts';
import { scratchFolder } from '../../support/terrain.ts';
import { userFile } from './map-files.ts';
import { read, zipOf } from './support.ts';

const point = (coordinates) => ({ type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates } });

/** One place as GDAL writes it in a system: a Shapefile with Esri's .prj, and GeoJSON with the EPSG code. */
function writtenIn(code, lat, lon) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'in.json'), JSON.stringify(point([lon, lat])));
  execFileSync('ogr2ogr', ['-t_srs', `EPSG:${code}`, 'out.shp', 'in.json'], { cwd: folder, stdio: 'pipe' });
  const parts = readdirSync(folder).filter((name) => name.startsWith('out.'));
  const shp = readFileSync(join(folder, 'out.shp'));
  const crs = { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } };
  return {
    shapefile: zipOf(Object.fromEntries(parts.map((name) => [name, readFileSync(join(folder, name))]))),
    geoJson: { type: 'FeatureCollection', crs, features: [point([shp.readDoubleLE(112), shp.readDoubleLE(120)])] },
  };
}

const missM = async (file, place, options?) => 1000 * course((await read(file, options)).stations[0], place).distanceKm;

test('the Dutch grid is read within a metre', async () => {
  const { stations } = await read(userFile('dutch-rd.geojson'));
  const places = [
    { lat: 52.155172, lon: 5.387204 },
    { lat: 52.372553, lon: 4.895282 },
  ];
  expect(stations.map(({ heightM }) => heightM)).toEqual([35, 22]);
  for (const [i, place] of places.entries()) expect(course(stations[i], place).distanceKm).toBeLessThan(0.001);
  // The grid with its heights.
  for (const crs of ['EPSG:7415', 'EPSG:28992+5709', 'urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709']) {
    expect(await missM(point([155000, 463000]), places[0], { crs })).toBeLessThan(1);
  }
});

describeWith(['gdal'], 'a datum whose first shift is superseded', () => {
  test.each([
    ['Amersfoort', 28992, 52.2, 5.4],
    ['Midway 1961', 4727, 28.2, -177.4],
    ['Hjorsey 1955', 4658, 65, -19],
  ])('%s is within a metre of PROJ by its .prj, its code, and WKT 2 as an option', async (_, code, lat, lon) => {
    const { shapefile, geoJson } = writtenIn(code, lat, lon);
    const wkt = execFileSync('gdalsrsinfo', ['-o', 'wkt2', `EPSG:${code}`], { encoding: 'utf8' });
    const [bare] = geoJson.features;
    for (const [file, crs] of [[shapefile], [geoJson], [bare, `EPSG:${code}`], [bare, wkt]]) {
      expect(await missM(file, { lat, lon }, { crs })).toBeLessThan(1);
    }
  });
});

describeWith(['gdal'], 'a map file', () => {
  test.each([
    ['Mercator with a standard parallel', 3994, -41.3, 174.8],
    ['northern polar stereographic', 3413, 75.5, -40.5],
    ['southern polar stereographic', 3031, -77.8, 166.7],
    ['the British grid, with the shift of its datum', 27700, 52.5, -1.5],
    ['degrees on ED50', 4230, 48.5, 2.5],
    ['grads from the Paris meridian', 4807, 46.5, 2.5],
    ['the New Zealand Map Grid', 27200, -41.3, 174.8],
    ['a grid that counts west and south', 2053, -26.5, 28.5],
  ])('in %s lies within 10 m of its place, by its .prj and by its code', async (_, code, lat, lon) => {
    for (const file of Object.values(writtenIn(code, lat, lon))) {
      expect(await missM(file, { lat, lon })).toBeLessThan(10);
    }
  });

  test('in the Swiss grid is read by WKT 2', async () => {
    const crs = execFileSync('gdalsrsinfo', ['-o', 'wkt2', '--single-line', 'EPSG:2056'], { encoding: 'utf8' });
    const place = { lat: 46.5, lon: 9.5 };
    expect(await missM(writtenIn(2056, place.lat, place.lon).shapefile, place, { crs })).toBeLessThan(10);
  });

  test.each([
    ['Křovák that counts south and west', 5513, 49.5, 15.5],
    ['the Gusterberg grid, which counts south and west', 8044, 49.5, 14.5],
    ['the oblique Mercator of Malaysia', 3375, 3.1, 101.7],
    ['the equirectangular projection of an ellipsoid', 4087, 49.5, 20.5],
  ])('in %s is refused, with how to convert it', async (_, code, lat, lon) => {
    for (const file of Object.values(writtenIn(code, lat, lon))) {
      await expect(read(file)).rejects.toThrow(/is not known.*ogr2ogr/);
    }
  });
});
