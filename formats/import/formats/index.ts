import type { Format } from '../source.ts';
import { delimited } from './delimited.ts';
import { FLIGHT_FORMATS } from './flights/index.ts';
import { MAP_FORMATS } from './maps/index.ts';
import { PATTERN_FORMATS } from './patterns/index.ts';
import { REGISTER_FORMATS } from './registers/index.ts';
import { SPACE_FORMATS } from './space/index.ts';
import { xlsx } from './xlsx.ts';

/** The first that recognises a file reads it. Delimited text takes almost anything, so it comes last. */
export const FORMATS: Format[] = [
  xlsx,
  ...SPACE_FORMATS,
  ...REGISTER_FORMATS,
  ...FLIGHT_FORMATS,
  ...MAP_FORMATS,
  ...PATTERN_FORMATS,
  delimited,
];
