export const spaceTools = {} as const;
