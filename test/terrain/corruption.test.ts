import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { hgtBytes, offlineStore, scratchFolder } from '../support/terrain.ts';
import { geoTiffBytes } from '../support/tile-server.ts';

const RUNS = 25;

/** Cuts a file or overwrites a few of its bytes, mostly near its ends, where the headers are. */
function damaged(bytes) {
  const last = bytes.length - 1;
  const near = fc.nat(Math.min(last, 400));
  const offset = fc.oneof(
    near,
    near,
    near.map((at) => last - at),
    fc.nat(last),
  );
  const changes = fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 4 });
  const overwritten = (list) => list.reduce((copy, [at, value]) => copy.fill(value, at, at + 1), Buffer.from(bytes));
  const options = [
    { arbitrary: offset.map((at) => bytes.subarray(0, at)), weight: 1 },
    { arbitrary: changes.map(overwritten), weight: 4 },
  ];
  return fc.noShrink(fc.noBias(fc.oneof(...options)));
}

async function survivesDamage(name, bytes, place) {
  const path = join(scratchFolder(), name);
  let refused = 0;
  const readsOrRefuses = async (content) => {
    writeFileSync(path, content);
    const outcome = await offlineStore([path])
      .load({ points: [place], radiusKm: 1 })
      .catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome).toMatchObject({ name: 'InputError', message: expect.stringContaining(name) });
      refused++;
    } else {
      const { heightM } = openSnapshot(outcome.snapshot).radial(place, 45, 1, 90);
      expect([...heightM].every((value) => value >= -11_100 && value <= 9000)).toBe(true);
    }
  };
  await fc.assert(fc.asyncProperty(damaged(bytes), readsOrRefuses), { seed: 2114, numRuns: RUNS });
  expect(refused).toBeGreaterThan(0);
}

const hills = (lat, lon) => 600 + 200 * Math.sin(lat * 50) * Math.cos(lon * 40);
const hgt = hgtBytes({ south: 49, west: 20 }, hills, 61);
const grid = `ncols 20\nnrows 20\nxllcorner 20.4\nyllcorner 49.4\ncellsize 0.01\n${'512.5 498 '.repeat(200)}`;

test.each([
  ['N49E020.hgt', hgt],
  ['N49E020.hgt.gz', gzipSync(hgt)],
  ['tiles.zip', Buffer.from(zipSync({ 'N49E020.hgt': [hgt, { mtime: '2020-01-01' }] }))],
  ['grid.asc', Buffer.from(grid)],
  ['dem.tif', geoTiffBytes({ north: 49.6, west: 20.4, rows: 20, columns: 20, latStep: 0.01 }, hills)],
])('a damaged %s gives heights or an error that names it', (name, bytes) =>
  survivesDamage(name, bytes, { lat: 49.5, lon: 20.5 }),
);

describeWith(['shared'], 'a damaged sample', () => {
  test.each([
    ['dted/e020/n49.dt0', 49.5, 20.5],
    ['geotiff-made/int16-big-endian-lzw-predictor2.tif', 45.9, 6.8],
    ['geotiff-made/int16-bigtiff.tif', 45.9, 6.8],
    ['geotiff-made/int16-zstd-tiled.tif', 45.9, 6.8],
    ['geotiff-made/int16-packbits.tif', 45.9, 6.8],
    ['geotiff-made/utm32n-epsg32632.tif', 45.9, 6.8],
  ])('%s gives heights or an error that names it', (name, lat, lon) =>
    survivesDamage(basename(name), readFileSync(sharedPath('terrain/formats', name)), { lat, lon }),
  );
});
