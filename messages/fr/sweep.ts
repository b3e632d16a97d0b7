import type { Translation } from '../codes.ts';
import { sweep as english } from '../en/sweep.ts';

export const sweep: Translation<typeof english> = { ...english };
