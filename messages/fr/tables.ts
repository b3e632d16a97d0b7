import type { Translation } from '../codes.ts';
import type { tables as english } from '../en/tables.ts';

export const tables: Translation<typeof english> = {};
