/** Reading and checking a study. */
export const study = {} as const;
