/** Importing each format. */
export const formats = {} as const;
