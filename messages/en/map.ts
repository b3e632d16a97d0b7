/** The map, its legend and its charts. */
export const map = {} as const;
