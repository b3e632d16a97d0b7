/** The forms of stations, areas, tracks and settings. */
export const forms = {} as const;
