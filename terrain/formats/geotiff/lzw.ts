import { WordedError } from '../../../common/errors.ts';
import { say } from '../../../messages/values.ts';

const [CLEAR, END, FIRST_FREE] = [256, 257, 258];
const MOST_CODES = 4096;

/**
 * TIFF 6.0 §13. Unlike the decoder of `geotiff`, it cannot loop on damaged data. Each string in the table is a stretch
 * of the output so far.
 */
export function decodeLzw(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  const starts = new Int32Array(MOST_CODES);
  const lengths = new Int32Array(MOST_CODES);
  let [free, width, written, read, held, heldBits] = [FIRST_FREE, 9, 0, 0, 0, 0];
  while (written < size) {
    for (; heldBits < width && read < input.length; heldBits += 8) held = (held << 8) | input[read++];
    if (heldBits < width) break;
    heldBits -= width;
    const code = (held >> heldBits) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [free, width] = [FIRST_FREE, 9];
      continue;
    }
    if (code >= free) throw new WordedError(say('dem.lzw'));
    const start = written;
    if (code < CLEAR) output[written++] = code;
    else
      for (let at = starts[code], end = at + lengths[code]; at < end && written < size; )
        output[written++] = output[at++];
    if (free === MOST_CODES) continue;
    // The new string is this one and the first byte of the next.
    starts[free] = start;
    lengths[free++] = written - start + 1;
    if (free === 1 << width && width < 12) width++;
  }
  return output.subarray(0, written);
}
