import type { Translation } from '../codes.ts';
import type { server as english } from '../en/server.ts';

export const server: Translation<typeof english> = {};
