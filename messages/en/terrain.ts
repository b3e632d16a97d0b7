/** Terrain and elevation files. */
export const terrain = {} as const;
