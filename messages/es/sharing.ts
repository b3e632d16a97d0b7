import type { Translation } from '../codes.ts';
import type { sharing as english } from '../en/sharing.ts';

export const sharing: Translation<typeof english> = {};
