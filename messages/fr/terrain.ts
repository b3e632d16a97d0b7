import type { Translation } from '../codes.ts';
import type { terrain as english } from '../en/terrain.ts';

export const terrain: Translation<typeof english> = {};
