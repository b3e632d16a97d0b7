/** The inputs of the propagation models. */
export const models = {} as const;
