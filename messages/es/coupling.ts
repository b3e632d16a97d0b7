import type { Translation } from '../codes.ts';
import type { coupling as english } from '../en/coupling.ts';

export const coupling: Translation<typeof english> = {};
