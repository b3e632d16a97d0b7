import type { Translation } from '../codes.ts';
import type { formats as english } from '../en/formats.ts';

export const formats: Translation<typeof english> = {};
