import type { Translation } from '../codes.ts';
import type { page as english } from '../en/page.ts';

export const page: Translation<typeof english> = {};
