export const spacePage = {} as const;
