import { PNG } from 'pngjs';

const SIDE = 256;

/** A tile of heights as a Terrarium PNG, in which height = 256 red + green + blue / 256 − 32768. */
export function terrariumPng(heightsM: ArrayLike<number>): Buffer {
  const png = new PNG({ width: SIDE, height: SIDE });
  for (let i = 0; i < SIDE * SIDE; i++) {
    // Quarter metres are smooth enough for shading, and pack far better than the full 1/256.
    const code = Math.round((heightsM[i] + 32768) * 4) * 64;
    png.data[3 * i] = code >> 16;
    png.data[3 * i + 1] = (code >> 8) & 255;
    png.data[3 * i + 2] = code & 255;
  }
  return PNG.sync.write(png, { colorType: 2, inputColorType: 2, inputHasAlpha: false, filterType: 1, deflateLevel: 1 });
}
