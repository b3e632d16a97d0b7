/** The files of flights: logs, missions and plans. */
export const flightFiles = {} as const;
