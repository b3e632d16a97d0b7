/** Coverage, links and siting. */
export const links = {} as const;
