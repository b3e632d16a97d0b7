import type { Translation } from '../codes.ts';
import type { zones as english } from '../en/zones.ts';

export const zones: Translation<typeof english> = {};
