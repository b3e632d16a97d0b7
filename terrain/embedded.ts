import { existsSync, openSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inflateRawSync } from 'node:zlib';
import type { Position } from 'geojson';
import { COAST_SIZE, type Mask } from './cell.ts';

let dataDir: string | undefined;

/** A file of data/, which is found by walking up from this module, be it in terrain/ or bundled in dist/. */
export function dataPath(name: string): string {
  if (!dataDir) {
    let root = dirname(fileURLToPath(import.meta.url));
    while (!existsSync(join(root, 'package.json')) || !existsSync(join(root, 'data'))) {
      if (dirname(root) === root) throw new Error('The data folder of rlos is missing. Install rlos again.');
      root = dirname(root);
    }
    dataDir = join(root, 'data');
  }
  return join(dataDir, name);
}

/** Open files, so that a command reads only the blocks that it needs. */
const packs = new Map<string, number>();

function readPack(name: string, start: number, end: number): Buffer {
  const pack = packs.get(name) ?? openSync(dataPath(name), 'r');
  packs.set(name, pack);
  const bytes = Buffer.alloc(end - start);
  readSync(pack, bytes, 0, bytes.length, start);
  return bytes;
}

/**
 * One block of a pack: a file of little-endian 32-bit offsets, one for each block and one for the end, then the blocks.
 * A block is deflated, unless it is a single byte.
 */
export function packedBlock(name: string, block: number): Buffer {
  const offsets = readPack(name, 4 * block, 4 * block + 8);
  const bytes = readPack(name, offsets.readUInt32LE(0), offsets.readUInt32LE(4));
  return bytes.length === 1 ? bytes : inflateRawSync(bytes);
}

/** Heights kept as the difference from the one before, zigzag coded: all the low bytes, then all the high ones. */
export function unpackHeights<Heights extends Int16Array | Float32Array>(bytes: Uint8Array, heights: Heights): Heights {
  if (bytes.length === 1) return heights;
  for (let i = 0, heightM = 0; i < heights.length; i++) {
    const code = bytes[i] | (bytes[heights.length + i] << 8);
    heightM += (code >> 1) ^ -(code & 1);
    heights[i] = heightM;
  }
  return heights;
}

/** A mask is kept as runs: pairs of a class and a length, each row after the first as its change from the row above. */
export function unpackMask(bytes: Uint8Array): Mask['classes'] {
  if (bytes.length === 1) return bytes[0];
  const classes = new Uint8Array(new SharedArrayBuffer(COAST_SIZE ** 2));
  for (let i = 0, at = 0; i < bytes.length; at += bytes[i + 1], i += 2) {
    if (bytes[i] !== 0) classes.fill(bytes[i], at, at + bytes[i + 1]);
  }
  for (let at = COAST_SIZE; at < classes.length; at++) classes[at] ^= classes[at - COAST_SIZE];
  return classes;
}

/** Outlines are kept in whole numbers of this fraction of a degree. */
export const UNITS_PER_DEG = 1e4;

/**
 * Groups of lines, such as the rings of polygons. They are kept as zigzag varints: each list follows its length, and
 * each coordinate is the difference from the one before.
 */
export function unpackOutlines(bytes: Uint8Array): Position[][][] {
  let [at, x, y] = [0, 0, 0];
  const next = (): number => {
    let code = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      code |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    return (code >> 1) ^ -(code & 1);
  };
  const list = <Item>(read: () => Item): Item[] => {
    const items = [];
    for (let left = next(); left > 0; left--) items.push(read());
    return items;
  };
  const position = (): Position => {
    x += next();
    y += next();
    return [x / UNITS_PER_DEG, y / UNITS_PER_DEG];
  };
  return list(() => list(() => list(position)));
}
