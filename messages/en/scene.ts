/** Platforms, links and flights. */
export const scene = {} as const;
