import type { Translation } from '../codes.ts';
import type { history as english } from '../en/history.ts';

export const history: Translation<typeof english> = {
  'edits.in-use':
    'No se ha eliminado «{name}», porque {count, plural, one {lo usa} other {lo usan}} {users}. Cambie eso primero.',
};
