import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cellName } from '../../terrain/cell.ts';
import { regionCells } from '../../terrain/region.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import { TerrainStore } from '../../terrain/store.ts';

let root: string | undefined;
let count = 0;

/** An empty folder that is removed when the process ends. */
export function scratchFolder() {
  if (!root) {
    const made = mkdtempSync(join(tmpdir(), 'rlos-terrain-'));
    const remove = () => rmSync(made, { recursive: true, force: true });
    process.once('exit', remove);
    // Vitest ends its workers with this signal.
    process.once('SIGTERM', () => {
      remove();
      process.kill(process.pid, 'SIGTERM');
    });
    root = made;
  }
  // Results quote the folder's name, so a random one would change their text from run to run.
  const folder = join(root, `tiles-${++count}`);
  mkdirSync(folder);
  return folder;
}

/** The bytes of an SRTM tile of `heightM(lat, lon)`, rounded to metres. NaN is a void. */
export function hgtBytes({ south, west }, heightM, side = 1201) {
  const heights = new Int16Array(side * side);
  for (let row = 0, at = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const value = heightM(south + 1 - row / (side - 1), west + column / (side - 1));
      heights[at++] = Number.isNaN(value) ? -32768 : Math.round(value);
    }
  }
  return Buffer.from(heights.buffer).swap16();
}

/**
 * Writes made-up tiles for a `TerrainRegion`, or for a list of `{south, west}`, and returns their folder.
 * A `side` of 1201 is 3″; 401 (9″) and 121 (30″) are much quicker, and give steps of 250 m.
 */
export function writeTiles(where, heightM, { side = 1201, folder = scratchFolder() } = {}) {
  for (const corner of Array.isArray(where) ? where : regionCells(where)) {
    writeFileSync(join(folder, `${cellName(corner)}.hgt`), hgtBytes(corner, heightM, side));
  }
  return folder;
}

/** A store that never downloads and sees no tile that an earlier run left in the user's cache. */
export function offlineStore(demPaths = [], options = {}) {
  return new TerrainStore({ demPaths, offline: true, cacheDir: scratchFolder(), ...options });
}

/** Made-up ground, loaded: `{terrain, snapshot, use, warnings, store, folder}`. */
export async function madeUpTerrain(region, heightM, options = {}) {
  const folder = writeTiles(region, heightM, options);
  const store = offlineStore([folder]);
  const loaded = await store.load(region);
  return { ...loaded, terrain: openSnapshot(loaded.snapshot), store, folder };
}
