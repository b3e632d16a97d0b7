import type { Translation } from '../codes.ts';
import type { forms as english } from '../en/forms.ts';

export const forms: Translation<typeof english> = {
  'input.reset': 'Revenir à la valeur par défaut',
  'input.default': 'Par défaut : {value}',
  'input.not-found': '{value} (introuvable)',
  'input.type-name': 'Saisissez un nom',
  'input.or-type-name': '{blank} (saisissez un nom)',
  'input.none': 'Néant',
  'input.remove': 'Retirer {name}',
  'input.add': 'Ajouter…',
  'input.cell': '{column}, ligne {row}',
  'input.remove-row': 'Retirer la ligne {row}',
  'input.add-row': 'Ajouter une ligne',
};
