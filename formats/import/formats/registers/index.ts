import type { Format } from '../../source.ts';
import { fccUls } from './fcc-uls.ts';

export const REGISTER_FORMATS: Format[] = [fccUls];
