import { strToU8, zlibSync } from 'fflate';
import type { Raster } from '../../study/results/result.ts';
import { type Markup, markup } from './markup.ts';

const NO_DATA = -9999;
const ROWS_A_STRIP = 64;

const [X_RESOLUTION, Y_RESOLUTION] = [282, 283];
/** The type of those two tags: a numerator and a denominator. */
const RATIONAL = 5;

type Value = string | Uint16Array | Uint32Array | Float64Array;

/** One band of 32-bit floats on WGS 84. The `geotiff` package can write neither compression nor a unit, hence our own. */
export function toGeoTiff({ bounds, width, height, values, title, unit }: Raster, note: string): Uint8Array {
  const pixels = values().map((value) => (Number.isNaN(value) ? NO_DATA : value));
  const strips = Array.from({ length: Math.ceil(height / ROWS_A_STRIP) }, (_, i) =>
    zlibSync(bytesOf(pixels.subarray(i * ROWS_A_STRIP * width, (i + 1) * ROWS_A_STRIP * width)), { level: 1 }),
  );
  const file = new Chunks();
  const offsets = strips.map((strip) => file.add(strip));
  const item = (role: string, text: string): Markup =>
    markup`<Item name="${role.toUpperCase()}" sample="0" role="${role}">${text}</Item>`;
  const tags: [tag: number, value: Value][] = [
    [256, Uint32Array.of(width)],
    [257, Uint32Array.of(height)],
    [258, Uint16Array.of(32)], // Bits a sample
    [259, Uint16Array.of(8)], // Deflate
    [262, Uint16Array.of(1)], // Black is zero
    [270, note],
    [273, Uint32Array.from(offsets)],
    [277, Uint16Array.of(1)], // Samples a pixel
    [278, Uint32Array.of(ROWS_A_STRIP)],
    [279, Uint32Array.from(strips, (strip) => strip.length)],
    [X_RESOLUTION, Uint32Array.of(1, 1)],
    [Y_RESOLUTION, Uint32Array.of(1, 1)],
    [296, Uint16Array.of(1)], // The resolution has no unit
    [339, Uint16Array.of(3)], // Floating point
    [33550, Float64Array.of((bounds.east - bounds.west) / width, (bounds.north - bounds.south) / height, 0)],
    [33922, Float64Array.of(0, 0, 0, bounds.west, bounds.north, 0)],
    // Three GeoTIFF keys: a geographic model, pixels as areas, EPSG:4326.
    [34735, Uint16Array.of(1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326)],
    [42112, markup`<GDALMetadata>${item('unittype', unit)}${item('description', title)}</GDALMetadata>`.text],
    [42113, String(NO_DATA)],
  ];

  const directory = new DataView(new ArrayBuffer(2 + 12 * tags.length + 4));
  directory.setUint16(0, tags.length, true);
  for (const [i, [tag, value]] of tags.entries()) {
    const data = typeof value === 'string' ? strToU8(`${value}\0`) : value;
    const at = 2 + 12 * i;
    directory.setUint16(at, tag, true);
    const rational = tag === X_RESOLUTION || tag === Y_RESOLUTION;
    directory.setUint16(at + 2, rational ? RATIONAL : TYPES_BY_SIZE[data.BYTES_PER_ELEMENT], true);
    directory.setUint32(at + 4, rational ? 1 : data.length, true);
    if (data.byteLength > 4) directory.setUint32(at + 8, file.add(bytesOf(data)), true);
    else bytesOf(directory).set(bytesOf(data), at + 8);
  }
  return file.close(file.add(bytesOf(directory)));
}

/** The TIFF types ASCII, SHORT, LONG and DOUBLE. */
const TYPES_BY_SIZE: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The pieces of a little-endian TIFF after its header, each at an even offset. */
class Chunks {
  private readonly pieces: [offset: number, bytes: Uint8Array][] = [];
  private length = 8;

  add(bytes: Uint8Array): number {
    const offset = this.length;
    this.pieces.push([offset, bytes]);
    this.length += bytes.length + (bytes.length % 2);
    return offset;
  }

  close(directoryOffset: number): Uint8Array {
    const file = new Uint8Array(this.length);
    file.set(strToU8('II*\0'));
    new DataView(file.buffer).setUint32(4, directoryOffset, true);
    for (const [offset, bytes] of this.pieces) file.set(bytes, offset);
    return file;
  }
}
