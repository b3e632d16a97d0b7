/** What every import says. */
export const importing = {} as const;
