import type { Translation } from '../codes.ts';
import type { flightFiles as english } from '../en/flight-files.ts';

export const flightFiles: Translation<typeof english> = {};
