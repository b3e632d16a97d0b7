import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { ROOT, SCRATCH, TILES, timed } from './measure.ts';

/** A hill in the Kraków-Częstochowa Upland. */
export const SITE = { lat: 50.4525, lon: 19.5525 };
const PEER_TILES = /^N(49|50|51)E0(17|18|19|20|21|22)\.hgt$/;

/** Every program reads the same plain tiles. Unpacking them is not timed. */
export function unpackTiles(): void {
  const folder = resolve(process.env.RLOS_SHARED ?? join(ROOT, '../shared'), 'terrain/srtm3');
  mkdirSync(TILES);
  for (const archive of readdirSync(folder)) {
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(folder, archive))))) {
      writeFileSync(join(TILES, name), bytes);
    }
  }
}

function peerTiles(): string[] {
  return readdirSync(TILES)
    .filter((name) => PEER_TILES.test(name))
    .map((name) => join(TILES, name));
}

/** Path loss to every 3″ cell within 100 km, for 30 m receivers. */
export function splatSeconds(): number {
  for (const tile of peerTiles()) timed('srtm2sdf', ['-d', '/dev/null', tile]);
  // SPLAT! counts longitude westwards.
  writeFileSync(join(SCRATCH, 'tx.qth'), ['tx', SITE.lat, 360 - SITE.lon, '10m', ''].join('\n'));
  writeFileSync(join(SCRATCH, 'tx.lrp'), [15, 0.005, 301, 20_000, 5, 0, 0.5, 0.5, ''].join('\n'));
  return timed('splat', '-t tx.qth -L 30 -olditm -R 100 -metric -N -o loss.ppm'.split(' ')).seconds;
}

/** The lowest visible altitude in every 90 m cell within 100 km. Each new site needs both steps, which give their times. */
export function gdalSteps(): Record<'warp' | 'viewshed', () => number> {
  timed('gdalbuildvrt', ['dem.vrt', ...peerTiles()]);
  const plane = `+proj=aeqd +lat_0=${SITE.lat} +lon_0=${SITE.lon} +datum=WGS84`;
  const grid = '-overwrite -te -100035 -100035 100035 100035 -tr 90 90 -r bilinear -ot Float32 dem.vrt site.tif';
  const view = '-q -ox 0 -oy 0 -oz 10 -cc 0.75 -md 100000 -om DEM site.tif lowest.tif';
  const warp = (): number => timed('gdalwarp', ['-t_srs', plane, ...grid.split(' ')]).seconds;
  warp();
  return { warp, viewshed: () => timed('gdal_viewshed', view.split(' ')).seconds };
}
