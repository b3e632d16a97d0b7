import type { Translation } from '../codes.ts';
import { spacePage as english } from '../en/space-page.ts';

export const spacePage: Translation<typeof english> = { ...english };
