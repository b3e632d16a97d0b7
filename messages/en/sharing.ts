/** Assessments and limits. */
export const sharing = {} as const;
