import type { Translation } from '../codes.ts';
import type { forms as english } from '../en/forms.ts';

export const forms: Translation<typeof english> = {};
