/** A Shapefile's field holds 254 bytes. An export shortens a longer value, and keeps it whole in a file beside the table. */
import { strToU8 } from 'fflate';

export const LONGEST_FIELD_BYTES = 254;
/** After the layer's name. The file gives the whole values by record, from 1, and by field. */
export const LONG_FIELDS_EXTENSION = 'long.json';

export function fitsField(text: string): boolean {
  return 3 * text.length <= LONGEST_FIELD_BYTES || strToU8(text).length <= LONGEST_FIELD_BYTES;
}

/** The start of a text that does not fit, with an ellipsis. */
export function shortened(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(LONGEST_FIELD_BYTES - 3));
  return `${text.slice(0, read)}…`;
}
