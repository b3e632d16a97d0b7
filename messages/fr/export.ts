import type { Translation } from '../codes.ts';
import type { exporting as english } from '../en/export.ts';

export const exporting: Translation<typeof english> = {
  'export.track-altitudes':
    'La troisième coordonnée d’une trajectoire est en mètres, et n’est pas au-dessus de l’ellipsoïde. Son zAbove dit ce qu’elle est : « sea » au-dessus du niveau moyen de la mer, « ground » au-dessus du sol, et « flight-level » pour l’altitude-pression.',
  'export.result-altitudes':
    'La troisième coordonnée est en mètres au-dessus du niveau moyen de la mer, et non de l’ellipsoïde.',
  'export.not-written': '{analysis}, en {format}',
};
