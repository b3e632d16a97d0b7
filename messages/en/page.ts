/** The bar and the panel. */
export const page = {} as const;
