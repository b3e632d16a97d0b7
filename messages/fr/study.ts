import type { Translation } from '../codes.ts';
import type { study as english } from '../en/study.ts';

export const study: Translation<typeof english> = {};
