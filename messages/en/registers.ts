/** Registers: their files, their replacement and their table. */
export const registers = {} as const;
