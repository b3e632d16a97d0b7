import type { Translation } from '../codes.ts';
import type { scene as english } from '../en/scene.ts';

export const scene: Translation<typeof english> = {
  'climate.default':
    'Le climat est une valeur par défaut (ΔN = {deltaN} ; N₀ = {n0}). Saisissez les valeurs locales de la Rec. UIT-R P.452.',
  'borders.no-authority':
    'Les frontières intégrées sont grossières (Natural Earth, 1:10 millions) et ne font pas foi. Chargez des frontières officielles dans l’étude avant de signer.',
  'tuning.displaced':
    '« {aircraft} » ne peut pas s’accorder sur les {stated} qu’indique « {server} » : leur liaison {way, select, uplink {montante} other {descendante}} est donc sur {used}. Le brouillage est calculé sur les deux fréquences. Indiquez un canal que les deux peuvent utiliser.',
};
