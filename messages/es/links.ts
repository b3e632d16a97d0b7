import type { Translation } from '../codes.ts';
import type { links as english } from '../en/links.ts';

export const links: Translation<typeof english> = {};
