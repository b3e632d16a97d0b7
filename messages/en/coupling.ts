/** Paths, budgets and sums. */
export const coupling = {} as const;
