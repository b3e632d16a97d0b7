import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { openFile } from '../../terrain/formats/open.ts';
import { gridHeightM, sharedFloat32, VOID } from '../../terrain/grid.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { Mosaic } from '../../terrain/sources/mosaic.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { offlineStore, scratchFolder } from '../support/terrain.ts';
import { geoTiffBytes } from '../support/tile-server.ts';

const saved = (name, bytes, folder = scratchFolder()) => {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
};

/** The bilinear height from the decoder alone, before the sea is levelled and voids are filled. */
async function decoder(file) {
  if ('corner' in file) {
    const { grid } = await file.read({ passing: true });
    const heights = sharedFloat32(grid.heights.length);
    for (let at = 0; at < heights.length; at++) heights[at] = grid.heights[at] === VOID ? Number.NaN : grid.heights[at];
    return async (lat, lon) => gridHeightM({ ...grid, heights }, lat, lon);
  }
  const mosaic = new Mosaic(file);
  const all = { left: 0, top: 0, right: file.width, bottom: file.height, stride: 1 };
  const lattice = { north: 0, west: 0, rowsPerDeg: 1, columnsPerDeg: 1, rows: file.height, columns: file.width };
  const grid = { ...lattice, heights: await file.readWindow(all) };
  return async (lat, lon) => {
    const [column, row] = mosaic.pixelOf(lat, lon);
    return gridHeightM(grid, -row, column);
  };
}

describeWith(['shared'], 'the sample elevation files', () => {
  const table = readFileSync(sharedPath('terrain/formats/expected.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  const rows = table.map((line) => line.split(','));
  const names = [...new Set(rows.map(([name]) => name))];

  test.each(names.filter((name) => !name.startsWith('tiles/')))(
    '%s gives the heights that GDAL gives',
    async (name) => {
      const path = sharedPath('terrain/formats', name);
      const { files } = await openFile(path);
      const decoders = await Promise.all(files.map(decoder));
      const store = offlineStore([path]);
      const points = rows.filter(([file]) => file === name).map(([, lon, lat, text]) => [+lat, +lon, text]);
      expect(points).toHaveLength(10);
      for (const [lat, lon, text] of points) {
        const decoded = (await Promise.all(decoders.map((heightM) => heightM(lat, lon)))).find((h) => !Number.isNaN(h));
        const { heightM, source } = await store.heightAt({ lat, lon });
        if (text === '') {
          expect(decoded).toBeUndefined();
          expect(source).toMatch(/^(the surroundings of a void|ETOPO5|Sea)/);
          continue;
        }
        expect(Math.abs(decoded - text)).toBeLessThan(0.05);
        if (name.includes('ETOPO1') && text < 0) expect(heightM).toBeGreaterThanOrEqual(0);
        else expect(Math.abs(heightM - text)).toBeLessThan(0.05);
        const terrain = openSnapshot((await store.load({ points: [{ lat, lon }], radiusKm: 0 })).snapshot);
        // Paths sample a projected file after one more bilinear step.
        expect(Math.abs(terrain.heightM(lat, lon) - heightM)).toBeLessThan(files[0].projection ? 3 : 0.001);
      }
    },
  );

  test.each(names.filter((name) => name.startsWith('tiles/')))('%s is refused by name', async (name) => {
    const refusal = /\d+\.\w+: rlos does not read (PNG|WebP) \(Terrarium or Terrain-RGB\) files.* as GeoTIFF/;
    await expect(offlineStore().addFile(sharedPath('terrain/formats', name))).rejects.toThrow(refusal);
  });

  test.each(['dted/e020/n49.dt0', 'geotiff-made/int16-packbits.tif'])('%s is known by its content', async (name) => {
    const [, lon, lat, heightM] = rows.find(([file, , , text]) => file === name && text !== '');
    const store = offlineStore([saved('N10E010.hgt', readFileSync(sharedPath('terrain/formats', name)))]);
    expect((await store.heightAt({ lat: +lat, lon: +lon })).heightM).toBeCloseTo(+heightM, 2);
  });
});

describe('an Esri ASCII grid', () => {
  const header = 'ncols 3\nnrows 2\nxllcenter 20.5\nyllcenter 49.5\ncellsize 0.01\nNODATA_value -1\n';
  const body = '100.5 200 300\n400 500 600\n';
  const place = { lat: 49.505, lon: 20.505 };

  test.each([
    ['plain', header + body],
    [
      'with a byte-order mark, tabs and CRLF',
      `\ufeff${(header + body).replaceAll(' ', '\t').replaceAll('\n', '\r\n')}`,
    ],
    ['with its rows wrapped anywhere', header + body.replaceAll(' ', '\n\n ')],
    ['with decimal commas', (header + body).replaceAll('.', ',')],
    [
      'by its corner, with dx and dy',
      `NROWS 2\nNCOLS 3\nXLLCORNER 20.495\nYLLCORNER 49.495\nDX 0.01\nDY 0.01\n${body}`,
    ],
  ])('%s is read, with a note that it has no .prj', async (_, text) => {
    const store = offlineStore([saved('grid.txt', text)]);
    expect((await store.heightAt(place)).heightM).toBeCloseTo(300.125, 6);
    expect(await store.notes()).toEqual([expect.stringMatching(/^grid\.txt: .* taken as degrees on WGS 84/)]);
  });

  test('in a zip archive finds its .prj, even of the old kind, with heights in feet', async () => {
    const grid = `ncols 3\nnrows 2\nxllcenter 499950\nyllcenter 0\ncellsize 100\n${body}`;
    const prj = 'Projection UTM\nZone 33\nDatum WGS84\nUnits METERS\nZunits FEET\nParameters\n';
    const path = saved('dem.zip', zipSync({ 'a/dem.asc': Buffer.from(grid), 'a/DEM.PRJ': Buffer.from(prj) }));
    // The zone's central meridian, 15 E, is at an easting of 500,000 m.
    expect((await offlineStore([path]).heightAt({ lat: 1e-9, lon: 15 })).heightM).toBeCloseTo(450 * 0.3048, 2);
  });

  test.each([
    [`${header}100 200 300\n400 500\n`, /grid\.asc: it has 5 heights, not the 3 × 2/],
    [header + body.replace('500', '5o0'), /grid\.asc, row 2, column 2: "5o0" is not a height/],
    [header.replace('cellsize 0.01\n', '') + body, /grid\.asc: .* no valid "cellsize"/],
    [header.replace('20.5', '390000').replace('0.01', '50') + body, /grid\.asc: it names no coordinate system/],
    [header + body.replaceAll('00', '4000'), /grid\.asc: it has heights above 9000 m/],
  ])('that is wrong says where (%#)', async (text, message) => {
    await expect(offlineStore([saved('grid.asc', text)]).heightAt(place)).rejects.toThrow(message);
  });
});

describeWith(['gdal'], 'a file that GDAL writes', () => {
  const plane = (lat, lon) => 1500 + 4000 * (Math.abs(lat) % 1) + 2000 * (Math.abs(lon) % 1);
  const gdal = (tool, options, from, name = 'out.tif') => {
    const path = join(scratchFolder(), name);
    execFileSync(tool, ['-q', ...options.split(' '), from, path]);
    return path;
  };
  const source = (lat, lon, heightM = plane) =>
    saved(
      'in.tif',
      geoTiffBytes({ north: lat + 0.05, west: lon - 0.05, rows: 101, columns: 101, latStep: 0.001 }, heightM),
    );
  const [place, hole] = [
    { lat: 49.4812, lon: 20.4734 },
    { lat: 49.53, lon: 20.53 },
  ];
  let holed: string;
  beforeAll(() => {
    const heightM = (lat, lon) => (Math.hypot(lat - hole.lat, lon - hole.lon) < 0.005 ? 77 : plane(lat, lon));
    holed = source(49.5, 20.5, heightM);
  });

  test.each([
    '-co COMPRESS=LZMA',
    '-co COMPRESS=LERC_ZSTD -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=48',
    '-co COMPRESS=LZW -co PREDICTOR=3',
    '-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG',
    '-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=3 -b 1 -b 1',
    '-ot Int32 -scale 0 1 0 100 -a_scale 0.01 -a_nodata 7700 -co COMPRESS=LZW -co PREDICTOR=2 -b 1 -b 1 -co INTERLEAVE=BAND',
    '-ot UInt32 -scale 0 1 0 100 -a_scale 0.01 -a_nodata 7700 -co NBITS=20',
    '-co PROFILE=GeoTIFF',
    '-co PROFILE=BASELINE -co TFW=YES',
    '-of AAIGrid',
  ])('with %s is read, and its void too', async (options) => {
    const store = offlineStore([
      gdal('gdal_translate', `-a_nodata 77 ${options}`.replace(/^\S+ 77 (.*nodata)/, '$1'), holed),
    ]);
    expect((await store.heightAt(place)).heightM).toBeCloseTo(plane(place.lat, place.lon), 1);
    expect((await store.heightAt(hole)).source).toMatch(/void/);
  });

  test.each([
    ['an alpha band', 'gdalwarp', '-dstalpha -dstnodata None'],
    ['the mask of LERC', 'gdalwarp', '-dstnodata nan -co COMPRESS=LERC'],
    ['a mask after the image', 'gdal_translate', '--config GDAL_TIFF_INTERNAL_MASK YES -mask mask,1 -a_nodata none'],
  ])('with its voids in %s has them', async (_, tool, options) => {
    const store = offlineStore([gdal(tool, options, gdal('gdal_translate', '-a_nodata 77', holed))]);
    expect((await store.heightAt(place)).heightM).toBeCloseTo(plane(place.lat, place.lon), 1);
    expect((await store.heightAt(hole)).source).toMatch(/void/);
  });

  // The plane rises 4 cm a metre, so leaving out a datum's shift would miss by several metres.
  test.each([
    ['Poland’s grid', 2180, 49.5, 20.5],
    ['Gauss-Krüger on DHDN', 31467, 50.5, 9.5],
    ['Křovák', 5514, 49.5, 15.5],
    ['the Dutch grid', 28992, 52.5, 6.5],
    ['Lambert on the Paris meridian', 27572, 46.5, 2.5],
    ['the Greek grid', 2100, 39.5, 22.5],
    ['degrees on OSGB36', 4277, 52.5, -1.5],
    ['polar stereographic', 3413, 75.5, -40.5],
    ['Albers', 5070, 39.5, -100.5],
    ['a state plane in feet', 2285, 48.5, -120.5],
    [
      'its own Lambert in feet',
      '+proj=lcc +lat_0=38 +lon_0=-99 +lat_1=39 +lat_2=41 +x_0=400000 +y_0=9000 +datum=NAD83 +units=us-ft',
      39.5,
      -100.5,
    ],
    ['its own equal-area projection', '+proj=laea +lat_0=49 +lon_0=19 +datum=WGS84', 49.5, 20.5],
    ['its own Albers', '+proj=aea +lat_0=30 +lon_0=10 +lat_1=43 +lat_2=62 +datum=WGS84', 49.5, 20.5],
    ['its own polar stereographic', '+proj=stere +lat_0=90 +lat_ts=75 +lon_0=-30 +datum=WGS84', 75.5, -40.5],
    ['the sinusoidal of MODIS', '+proj=sinu +R=6371007.181', 49.5, 20.5],
    ['its own Mercator', '+proj=merc +lat_ts=40 +lon_0=10 +datum=WGS84', 49.5, 20.5],
    ['its own equirectangular', '+proj=eqc +lat_ts=40 +lon_0=10 +R=6378137', 49.5, 20.5],
    ['Web Mercator', 3857, 49.5, 20.5],
    ['Equal Earth', 8857, 49.5, 20.5],
    ['a grid that counts west and south', 2053, -26.5, 28.5],
  ])('in %s lies in the right place, as GeoTIFF and as a grid with a .prj', async (_, code, lat, lon) => {
    const definition = typeof code === 'number' ? `EPSG:${code}` : saved('system.txt', code);
    const tiff = gdal('gdalwarp', `-t_srs ${definition} -r bilinear -et 0 -dstnodata -9999`, source(lat, lon));
    for (const path of [tiff, gdal('gdal_translate', '-of AAIGrid', tiff, 'out.asc')]) {
      const store = offlineStore([path]);
      const terrain = openSnapshot((await store.load({ points: [{ lat, lon }], radiusKm: 1 })).snapshot);
      expect(Math.abs((await store.heightAt({ lat, lon })).heightM - plane(lat, lon)), path).toBeLessThan(0.5);
      expect(Math.abs(terrain.heightM(lat, lon) - plane(lat, lon))).toBeLessThan(0.5);
    }
  });

  test('in feet with no unit for its heights says what was assumed', async () => {
    const store = offlineStore([gdal('gdalwarp', '-t_srs EPSG:2285', source(48.5, -120.5))]);
    expect(await store.notes()).toEqual([expect.stringMatching(/coordinates are in feet .* taken as metres/)]);
  });

  test('of ten thousand million pixels is read by window', async () => {
    const path = join(scratchFolder(), 'huge.tif');
    const options = '-outsize 100000 100000 -ot Float32 -a_srs EPSG:4326 -a_ullr 0 80 100 -20 -a_nodata -1';
    const layout = '-co TILED=YES -co BLOCKXSIZE=512 -co BLOCKYSIZE=512 -co SPARSE_OK=YES -co BIGTIFF=YES';
    execFileSync('gdal_create', [...`${options} ${layout}`.split(' '), path]);
    execFileSync('gdalwarp', ['-q', '-r', 'bilinear', source(49.5, 20.5), path]);
    const { snapshot } = await offlineStore([path]).load({ points: [place], radiusKm: 2 });
    expect(openSnapshot(snapshot).heightM(place.lat, place.lon)).toBeCloseTo(plane(place.lat, place.lon), 1);
  });

  test.each([
    ['-of netCDF', 'dem.tif', /does not read netCDF/],
    ['-of HFA', 'dem.img', /does not read Erdas Imagine/],
    ['-of EHdr', 'dem.bil', /does not read Esri BIL/],
    ['-of XYZ', 'dem.asc', /does not read XYZ text/],
    ['-of GS7BG', 'dem.grd', /does not read Surfer grid/],
    ['-ot Byte -scale', 'shade.tif', /shade\.tif: this TIFF is a picture/],
    [
      '-a_srs EPSG:4326 -a_ullr 400000 5500000 410000 5490000',
      'dem.tif',
      /dem\.tif: its coordinates are no place on Earth/,
    ],
  ])('with %s is refused by name', async (options, name, message) => {
    await expect(offlineStore().addFile(gdal('gdal_translate', options, holed, name))).rejects.toThrow(message);
  });
});

describeWith(['gdal'], 'a GeoTIFF of heights above the ellipsoid', () => {
  test('gives the heights above the sea that PROJ gives', async () => {
    const path = join(scratchFolder(), 'ellipsoidal.tif');
    const grid = '-outsize 400 400 -ot Int16 -burn 500 -a_srs EPSG:4979 -a_ullr 19.8 49.6 20.2 49.2';
    execFileSync('gdal_create', ['-q', ...grid.split(' '), path]);
    const input = '19.9 49.5 500\n20.13 49.27 500\n';
    const byProj = execFileSync('gdaltransform', ['-s_srs', 'EPSG:4979', '-t_srs', 'EPSG:4326+5773'], { input });
    const heightAt = await decoder((await openFile(path)).files[0]);
    for (const line of byProj.toString().trim().split('\n')) {
      const [lon, lat, heightM] = line.split(' ').map(Number);
      expect(heightM).toBeLessThan(470);
      expect(await heightAt(lat, lon)).toBeCloseTo(heightM, 1);
    }
  });
});
