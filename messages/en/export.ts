/** What exports say of themselves. */
export const exporting = {} as const;
