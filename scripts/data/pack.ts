import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';

export function writeData(name: string, bytes: Uint8Array): void {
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
