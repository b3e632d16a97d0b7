import type { Translation } from '../codes.ts';
import type { history as english } from '../en/history.ts';

export const history: Translation<typeof english> = {
  'edits.in-use':
    '« {name} » n’a pas été supprimé, car {users} {count, plural, one {l’utilise} other {l’utilisent}}. Changez d’abord cela.',
};
