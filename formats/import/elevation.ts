import { say, type Value } from '../../messages/values.ts';

/** The sizes of SRTM tiles, which have no header: 3 and 1 arc-seconds. */
const HGT_BYTES = [2 * 1201 ** 2, 2 * 3601 ** 2];

/** The name of the elevation format that a file is in, if any. Its first kilobyte is enough, with its whole `size`. */
export function elevationFormat(bytes: Uint8Array, fileName = '', size = bytes.length): Value | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1000));
  if (['II*\0', 'II+\0', 'MM\0*', 'MM\0+'].includes(start.slice(0, 4))) return 'GeoTIFF';
  if (/^(UHL1|(VOL|HDR)1[\s\S]{76,156}UHL1)/.test(start)) return 'DTED';
  const words = start.replaceAll('\0', '');
  if (/^\W{0,6}(ncols|nrows)\s+\d+\s+(ncols|nrows)\s/i.test(words.replace(/^[\x80-\xff]+/, '')))
    return say('import.ascii-grid');
  const binary = bytes.subarray(0, 1000).some((byte) => byte < 9 || byte > 0xf4);
  return /\.hgt$/i.test(fileName) || (binary && HGT_BYTES.includes(size)) ? say('import.srtm-tile') : undefined;
}

export function isElevationFile(bytes: Uint8Array, fileName?: string, size?: number): boolean {
  return elevationFormat(bytes, fileName, size) !== undefined;
}
