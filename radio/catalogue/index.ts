import { M2114_TYPES } from './m2114.ts';
import { SATELLITE_TYPES } from './satellites.ts';
import { SPACE_TYPES } from './space.ts';
import type { StationType } from './station-type.ts';
import { ISOTROPIC_TYPE, TERRESTRIAL_TYPES } from './terrestrial.ts';

/** The built-in types, by id. */
export const CATALOGUE: ReadonlyMap<string, StationType> = new Map(
  [...M2114_TYPES, ...TERRESTRIAL_TYPES, ...SPACE_TYPES, ISOTROPIC_TYPE, ...SATELLITE_TYPES].map((type) => [
    type.id,
    type,
  ]),
);
