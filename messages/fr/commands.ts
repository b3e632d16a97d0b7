import type { Translation } from '../codes.ts';
import type { commands as english } from '../en/commands.ts';

export const commands: Translation<typeof english> = {};
