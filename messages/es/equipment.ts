import type { Translation } from '../codes.ts';
import type { equipment as english } from '../en/equipment.ts';

export const equipment: Translation<typeof english> = {};
