/** The HTTP API and the study store. */
export const server = {} as const;
