import type { Translation } from '../codes.ts';
import type { registers as english } from '../en/registers.ts';

export const registers: Translation<typeof english> = {};
