import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import type { Position } from 'geojson';
import { UNITS_PER_DEG } from '../../terrain/embedded.ts';

function writeData(name: string, bytes: Uint8Array): void {
  writeFileSync(join(import.meta.dirname, '../../data', name), bytes);
  console.log(`data/${name}: ${bytes.length} bytes`);
}

/** The counterpart of `packedBlock`. */
export function writePack(name: string, blocks: Uint8Array[]): void {
  const packed = blocks.map((block) => (block.length === 1 ? block : deflateRawSync(block, { level: 9 })));
  const offsets = Buffer.alloc(4 * (blocks.length + 1));
  let offset = offsets.length;
  for (let i = 0; i <= packed.length; offset += packed[i++]?.length ?? 0) offsets.writeUInt32LE(offset, 4 * i);
  writeData(name, Buffer.concat([offsets, ...packed]));
}

/** The counterpart of `unpackHeights`. */
export function packHeights(heights: Int16Array): Uint8Array {
  if (heights.every((heightM) => heightM === 0)) return Uint8Array.of(0);
  const bytes = new Uint8Array(2 * heights.length);
  heights.forEach((heightM, i) => {
    const change = heightM - (heights[i - 1] ?? 0);
    const code = (change << 1) ^ (change >> 31);
    bytes[i] = code;
    bytes[heights.length + i] = code >> 8;
  });
  return bytes;
}

/** The counterpart of `unpackOutlines`. */
export function packOutlines(groups: Position[][][]): Uint8Array {
  const bytes: number[] = [];
  const put = (value: number): void => {
    let code = (value << 1) ^ (value >> 31);
    for (; code > 127; code >>= 7) bytes.push((code & 127) | 128);
    bytes.push(code);
  };
  let before = [0, 0];
  put(groups.length);
  for (const group of groups) {
    put(group.length);
    for (const line of group) {
      put(line.length);
      for (const position of line) {
        const units = position.map((degrees) => Math.round(degrees * UNITS_PER_DEG));
        put(units[0] - before[0]);
        put(units[1] - before[1]);
        before = units;
      }
    }
  }
  return Uint8Array.from(bytes);
}
