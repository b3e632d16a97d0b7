import type { Translation } from '../codes.ts';
import type { layers as english } from '../en/layers.ts';

export const layers: Translation<typeof english> = {};
