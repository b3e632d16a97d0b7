/** The forms of the analyses. */
export const kinds = {} as const;
