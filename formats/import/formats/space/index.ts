import type { Format } from '../../source.ts';
import { ommCsv, ommJson, ommKvn, ommXml } from './omm.ts';
import { ownSatellites } from './own.ts';
import { tle } from './tle.ts';

export const SPACE_FORMATS: Format[] = [ownSatellites, ommJson, ommXml, ommKvn, ommCsv, tle];
