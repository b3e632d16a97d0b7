/** Terminals and their defaults. */
export const equipment = {} as const;
