import type { Translation } from '../codes.ts';
import { spaceTools as english } from '../en/space-tools.ts';

export const spaceTools: Translation<typeof english> = { ...english };
