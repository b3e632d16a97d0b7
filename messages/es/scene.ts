import type { Translation } from '../codes.ts';
import type { scene as english } from '../en/scene.ts';

export const scene: Translation<typeof english> = {
  'climate.default':
    'El clima es un valor por defecto (ΔN = {deltaN}; N₀ = {n0}). Introduzca los valores locales de la Rec. UIT-R P.452.',
  'borders.no-authority':
    'Las fronteras incorporadas son aproximadas (Natural Earth, 1:10 millones) y carecen de valor oficial. Cargue fronteras oficiales en el estudio antes de firmar.',
  'tuning.displaced':
    '«{aircraft}» no puede sintonizar los {stated} que indica «{server}», por lo que su enlace {way, select, uplink {ascendente} other {descendente}} está en {used}. La interferencia se calcula en ambas frecuencias. Indique un canal que ambos puedan usar.',
};
