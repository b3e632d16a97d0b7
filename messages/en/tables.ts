/** Importing tables. */
export const tables = {} as const;
