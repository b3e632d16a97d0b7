import type { Translation } from '../codes.ts';
import type { exporting as english } from '../en/export.ts';

export const exporting: Translation<typeof english> = {};
