/** Zones, exposures, triggers and free areas. */
export const zones = {} as const;
