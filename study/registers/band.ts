import { InputError } from '../../common/errors.ts';
import { say, type Value } from '../../messages/values.ts';
import { parseDecimal } from '../text/numbers.ts';

/** No band of a register is above this, so a higher number is in another unit. */
const HIGHEST_GHZ = 1000;

/** A range such as `21.2-23.6`. `option` is what an error calls it. */
export function parseBand(text: string, option: Value): [lowGHz: number, highGHz: number] {
  const edges = text
    .replace(/\s*GHz$/i, '')
    .split(/\s*(?:[-–:]|to)\s*/)
    .map(parseDecimal);
  const [lowGHz, highGHz] = edges;
  if (edges.length === 2 && lowGHz <= highGHz && lowGHz <= HIGHEST_GHZ) return [lowGHz, highGHz];
  throw new InputError(say('format.fcc-bad-band', { band: text, option }));
}
