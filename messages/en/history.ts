/** Saving, merging and the history of a study. */
export const history = {
  'edits.in-use':
    '“{name}” is not deleted, because {users} {count, plural, one {uses} other {use}} it. Change that first.',
} as const;
