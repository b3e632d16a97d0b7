/** The frequencies that are taken from a register. Its file holds every service and band. */
import { type Note, note } from '../../messages/notes.ts';
import { option, range, say } from '../../messages/values.ts';
import { parseBand } from '../../study/registers/band.ts';
import { equipment } from '../../study/schema/equipment.ts';
import type { Reading } from './reading.ts';

export type Band = [lowGHz: number, highGHz: number];

/** The bands of M.2114, and the whole of the 23, 26 and 28 GHz bands of the fixed and mobile services round them. */
const NEIGHBOURHOOD: Band = [21.2, 29.5];
const { minValue, maxValue } = equipment.frequencyGHz.unwrap();

export const OUT_OF_BAND = (count: number): Note =>
  note('info', 'register.out-of-band', { count, option: option('band') });
export const TAKE_FEWER = say('format.fcc-take-fewer', { option: option('band') });

/** The band that was given or chosen before, if any. */
export function bandInUse(reading: Reading): Band | undefined {
  const text = reading.options.band ?? reading.result.choices.find(({ option }) => option === 'band')?.value;
  return text ? parseBand(reading.choose('band', text, 'reason.given'), option('band')) : undefined;
}

/** By default, all that rlos can model. */
export function modelledBand(reading: Reading): Band {
  reading.choose('band', `${minValue}-${maxValue}`, 'reason.all-modelled');
  return bandInUse(reading) as Band;
}

/** The default for a file with too many rows to take them all. */
export function narrowBand(reading: Reading): Band {
  reading.choose('band', NEIGHBOURHOOD.join('-'), 'reason.large-file');
  reading.note('caution', 'register.narrowed', { band: range(...NEIGHBOURHOOD, 'GHz'), option: option('band') });
  return NEIGHBOURHOOD;
}
