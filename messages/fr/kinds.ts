import type { Translation } from '../codes.ts';
import type { kinds as english } from '../en/kinds.ts';

export const kinds: Translation<typeof english> = {};
