import type { Translation } from '../codes.ts';
import type { exporting as english } from '../en/export.ts';

export const exporting: Translation<typeof english> = {
  'export.track-altitudes':
    'La tercera coordenada de una trayectoria está en metros, y no es sobre el elipsoide. Su zAbove indica qué es: «sea», sobre el nivel medio del mar; «ground», sobre el suelo; y «flight-level», altitud de presión.',
  'export.result-altitudes':
    'La tercera coordenada está en metros sobre el nivel medio del mar, no sobre el elipsoide.',
  'export.not-written': '{analysis}, como {format}',
};
