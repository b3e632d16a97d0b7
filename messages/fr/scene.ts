import type { Translation } from '../codes.ts';
import type { scene as english } from '../en/scene.ts';

export const scene: Translation<typeof english> = {
  'climate.default':
    'Le climat est une valeur par défaut (ΔN = {deltaN} ; N₀ = {n0}). Saisissez les valeurs locales de la Rec. UIT-R P.452.',
  'borders.no-authority':
    'Les frontières intégrées sont grossières (Natural Earth, 1:10 millions) et ne font pas foi. Chargez des frontières officielles dans l’étude avant de signer.',
  'tuning.displaced':
    '« {aircraft} » ne peut pas s’accorder sur les {stated} qu’indique « {server} » : leur liaison {way, select, uplink {montante} other {descendante}} est donc sur {used}. Le brouillage est calculé sur les deux fréquences. Indiquez un canal que les deux peuvent utiliser.',
  'shape.crosses-itself':
    'La limite se recoupe en {place}. Elle a été réparée en gardant toutes les boucles. Vérifiez ses points.',
  'shape.empty': 'Le polygone de « {subject} » n’enferme aucun terrain. Pour une route, utilisez une ligne.',
  'track.times-miscounted':
    'La trajectoire « {track} » a {points, plural, one {# point} other {# points}} mais {times, plural, one {# horodatage} other {# horodatages}}. Donnez un horodatage par point, ou aucun.',
  'track.times-backwards':
    'Les horodatages reculent au point {point} ({time}) et n’ont donc pas servi. Les points sont parcourus dans l’ordre donné, à {speed}. Vérifiez les horodatages.',
  'track.times-stand-still':
    'Les horodatages n’avancent pas et n’ont donc pas servi. Les points sont parcourus dans l’ordre donné, à {speed}. Vérifiez les horodatages.',
  'track.times-slip': 'Les horodatages reculent, pour la première fois au point {point}. L’horloge y a été figée.',
  'track.bad-time':
    'Trajectoire « {track} », horodatage {point} : « {text} » n’est pas une heure ISO 8601 comme 2024-05-17T09:30:00Z.',
  'track.bad-start-time':
    'Trajectoire « {track} », heure de départ : « {text} » n’est pas une heure ISO 8601 comme 2024-05-17T09:30:00Z.',
  'track.point': 'point {point}',
  'track.after': 'après {distance}',
  'track.too-long':
    'La trajectoire « {track} » mesure {length} ; la limite est de {limit}. Ses points sont-ils en désordre, ou issus de plusieurs vols ?',
  'track.too-high':
    'Trajectoire « {track} », {where} : une altitude de {altitude} dépasse la limite des modèles, {limit}. Est-elle en pieds ?',
  'track.flight-levels':
    'Les niveaux de vol ont été pris pour des altitudes au-dessus de la mer, comme en atmosphère type. L’altitude vraie varie avec la météo.',
  'track.through-terrain':
    'La trajectoire traverse le terrain entre {from} et {to} de son parcours, jusqu’à {depth} en {place}{others, plural, =0 {} one {, et en # autre endroit} other {, et en # autres endroits}}. Elle y a été relevée au niveau du sol. Vérifiez ses altitudes, leur unité et leur référence.',
  'track.below-ground':
    'La trajectoire passe sous le sol entre {from} et {to} de son parcours, jusqu’à {depth} en {place}{others, plural, =0 {} one {, et en # autre endroit} other {, et en # autres endroits}}. Elle y a été relevée au niveau du sol.',
  'area.ceiling-underground':
    'le plafond de « {area} », {ceiling}, est partout sous le terrain. C’est une altitude au-dessus de la mer.',
  'area.no-ground': 'Aucun terrain de l’aire « {area} » ne respecte ses limites de hauteur et de pente.',
  'area.needs-type': 'l’aire « {area} » a besoin d’un type : le terminal qui peut s’y trouver.',
  'area.needs-ceiling':
    'l’aire « {area} » a un type aéroporté et a donc besoin d’un plafond : la plus grande altitude au-dessus de la mer à laquelle son aéronef peut voler.',
  'area.no-ceiling':
    'L’aire n’a pas de plafond : son aéronef peut être à toute altitude jusqu’à {limit}. Indiquez-en un.',
  'station.underground':
    'l’altitude de « {station} », {altitude}, est sous terre, car le sol y est à {ground} au-dessus de la mer. S’il s’agit d’une hauteur au-dessus du sol, saisissez-la comme hauteur d’antenne.',
  'scene.no-such-entry': 'L’étude n’a aucune {kinds} « {id} ».',
  'scene.a-station': 'station',
  'scene.a-area': 'aire',
  'scene.a-track': 'trajectoire',
  'scene.not-an-interferer': '« {entry} » n’émet pas et ne peut donc pas être un brouilleur.',
  'scene.not-a-victim': '« {entry} » ne reçoit pas et ne peut donc pas être une victime.',
  'scene.more-notes':
    '{count, plural, one {# autre note sur les stations n’est pas listée} other {# autres notes sur les stations ne sont pas listées}}.',
  'tuning.clash':
    '« {server} » et « {aircraft} » indiquent des canaux différents pour leur liaison {way, select, uplink {montante} other {descendante}} : {first} et {second}. Indiquez-le sur un seul, ou le même sur les deux.',
  'tuning.serves-itself': '« {entry} » ne peut pas se desservir elle-même. Retirez-la des terminaux qui la desservent.',
  'tuning.impossible':
    '« {server} » ne peut pas desservir « {client} » : aucun ne peut s’accorder sur les canaux de l’autre. « {server} » {serverTuning}, et « {client} » {clientTuning}.',
  'tuning.of-radio': '{way, select, transmit {émet} other {reçoit}} sur {frequency} (plage {range})',
  'tuning.kept-apart': '{fault} Chacun garde les siens.',
};
