import type { Translation } from '../codes.ts';
import type { forms as english } from '../en/forms.ts';

export const forms: Translation<typeof english> = {
  'input.reset': 'Volver al valor por defecto',
  'input.default': 'Por defecto: {value}',
  'input.not-found': '{value} (no existe)',
  'input.type-name': 'Escriba un nombre',
  'input.or-type-name': '{blank} (escriba un nombre)',
  'input.none': 'Sin valor',
  'input.remove': 'Quitar {name}',
  'input.add': 'Añadir…',
  'input.cell': '{column}, fila {row}',
  'input.remove-row': 'Quitar la fila {row}',
  'input.add-row': 'Añadir una fila',
};
