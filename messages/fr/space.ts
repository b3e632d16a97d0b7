import type { Translation } from '../codes.ts';
import { space as english } from '../en/space.ts';

export const space: Translation<typeof english> = { ...english };
