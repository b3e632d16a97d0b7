/** The command line. */
export const commands = {} as const;
