import type { Format } from '../../source.ts';
import { msi } from './msi.ts';
import { nsma } from './nsma.ts';
import { radioMobile } from './radio-mobile.ts';
import { splat } from './splat.ts';

export const PATTERN_FORMATS: Format[] = [msi, nsma, splat, radioMobile];
