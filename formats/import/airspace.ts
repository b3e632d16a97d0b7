/** The vertical limits of airspace, of which a study keeps only a ceiling above sea level. */
import { round } from '../../common/numbers.ts';
import { type Note, note } from '../../messages/notes.ts';
import { altitude, option } from '../../messages/values.ts';
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Reading } from './reading.ts';
import type { Above } from './tracks.ts';

export interface Level {
  /** Infinite for airspace that is unlimited. */
  heightM: number;
  above: Above;
}

/** A limit that the file lacks, or gives in words, is undefined. */
export interface Airspace {
  floor: Level | undefined;
  ceiling: Level | undefined;
}

const FLOORS = (count: number): Note => note('info', 'airspace.floors', { count });
const NO_CEILING = (count: number): Note => note('caution', 'airspace.no-ceiling', { count });
const ABOVE_GROUND = (count: number): Note => note('caution', 'airspace.ceilings-above-ground', { count });
const NOT_AIRBORNE = (count: number): Note =>
  note('caution', 'airspace.not-airborne', { count, option: option('type') });
const FLIGHT_LEVELS = (count: number): Note => note('info', 'airspace.flight-levels', { count });
const LOWERED = (count: number): Note => note('info', 'airspace.lowered', { count, limit: altitude(LIMITS.altitudeM) });

/** The `ceilingM` of an area, and a word on what was left out. A ceiling would put a terminal of any type in the air. */
export function ceilingOf({ floor, ceiling }: Airspace, reading: Reading): { ceilingM?: number } {
  const airborne = CATALOGUE.get(reading.choose('type', '', 'reason.none-given'))?.airborne;
  if (floor && floor.heightM > 0) reading.tally(FLOORS);
  if (!ceiling) reading.tally(NO_CEILING);
  else if (ceiling.above === 'ground') reading.tally(ABOVE_GROUND);
  else if (!airborne) reading.tally(NOT_AIRBORNE);
  else {
    if (ceiling.above === 'flight-level') reading.tally(FLIGHT_LEVELS);
    if (ceiling.heightM > LIMITS.altitudeM) reading.tally(LOWERED);
    return { ceilingM: round(Math.min(ceiling.heightM, LIMITS.altitudeM), 3) };
  }
  return {};
}
