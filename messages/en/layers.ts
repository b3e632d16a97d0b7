/** The layers of a result. */
export const layers = {} as const;
