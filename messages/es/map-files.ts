import type { Translation } from '../codes.ts';
import type { mapFiles as english } from '../en/map-files.ts';

export const mapFiles: Translation<typeof english> = {};
