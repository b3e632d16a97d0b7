/** The report and the exports. */
export const report = {} as const;
