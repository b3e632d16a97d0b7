import type { Translation } from '../codes.ts';
import { statistics as english } from '../en/statistics.ts';

export const statistics: Translation<typeof english> = { ...english };
