import type { Translation } from '../codes.ts';
import type { limits as english } from '../en/limits.ts';

export const limits: Translation<typeof english> = {
  'form.silent': 'Radios éteintes',
  'form.silent.help': 'Tronçons de la route sur lesquels l’aéronef n’émet ni ne reçoit.',
  'form.fromKm': 'De',
  'form.fromKm.help': 'Le long de la route, depuis son début',
  'form.toKm': 'À',
  'form.toKm.help': 'Plus loin sur la route',
  'group.silence': 'Tronçons silencieux',
  'fault.stretch-backwards': 'Le tronçon finit à {to}, ce qui n’est pas au-delà de son début à {from}.',
  'track.always-silent':
    'La trajectoire « {track} » est silencieuse sur la totalité de ses {length}. Raccourcissez ses tronçons silencieux ou supprimez-la.',
  'layer.silent': 'Radios éteintes',
  'layer.avoid': 'Tronçons à éviter',
  'layer.left-out': 'Partie à exclure',
  'link.state-silent': 'radios éteintes',
  'link.verdict-here-silent': 'Pas de liaison : {aircraft} est sur un tronçon silencieux, radios éteintes.',
  'siting.silent':
    'Les radios sont éteintes pendant {share} du temps de vol, et aucun site ne donne alors de liaison. Les parts desservies portent sur le reste.',
  'assessment.flight-inr': 'I/N le long de chaque vol',
  'assessment.time-utc': 'Heure (UTC)',
  'limits.relay-power-at-most': 'La puissance de son second terminal est d’au plus {power}.',
  'limits.fly-lower': 'Voler plus bas',
  'limits.no-higher':
    'L’aéronef ne vole pas à plus de {altitude}{above, select, ground { au-dessus du sol} pressure {, en altitude-pression} other { au-dessus du niveau de la mer}}.',
  'limits.avoid': 'Garder le silence sur une partie de la route',
  'limits.silent-between': 'Les radios sont éteintes de {from} à {to} le long de la route.',
  'limits.leave-out': 'Exclure une partie de l’aire',
  'limits.keeps-out-of':
    'Le terminal reste hors de {area}, {count, plural, one {en une partie, à} other {en # parties, la plus grande à}} {place}.',
  'limits.not-at': 'Le site à {place} n’est pas utilisé.',
  'limits.not-between': 'Les {length} de route entre {from} et {to} ne sont pas utilisés.',
  'limits.cost': 'Coût',
  'limits.cost-link':
    '{flight} perd sa liaison pendant {share} de son temps : elle est assurée à {after}, au lieu de {before}.',
  'limits.cost-no-link': 'Rien ne dessert le vol, le coût pour sa liaison n’a donc pas pu être établi.',
  'limits.cost-lower': 'Il vole jusqu’à {height} plus bas.',
  'limits.cost-silent': 'Il est silencieux sur {share} de la route.',
  'limits.cost-air': 'Le plafond est abaissé de {height}, ce qui coûte {share} du volume.',
  'limits.cost-part': 'Coûte {share} {form, select, road {de la route} sites {des sites} other {de l’aire}}.',
  'limits.cost-from-highest': 'Coûte {share} de la couverture à {altitude}, depuis le site le plus haut de l’aire.',
  'limits.cost-range': 'Avec {cut} de moins, ce qu’il émet perd {share} de sa portée en espace libre.',
  'limits.no-power': 'Aucune puissance plus faible ne respecte toutes les victimes et tous les seuils.',
  'limits.no-ceiling':
    'Voler plus bas n’est pas proposé : aucun des plafonds essayés, jusqu’à {clearance} du sol, ne respecte toutes les victimes et tous les seuils.',
  'limits.no-part':
    'Exclure une partie n’est pas proposé : aucune partie {kind, select, track {de la route} other {de l’aire}} n’a été trouvée acceptable à cette puissance.',
  'limits.choice-fails':
    '« {choice} » n’est pas proposé : une fois appliqué, l’évaluation laisse {protects} en dépassement de {excess}.',
  'limits.verdict-no-choice':
    'En l’état, {station} dépasse de {excess} ce qu’admet {protects}. Aucun choix de limites n’y suffit à lui seul.',
  'limits.verdict-at': 'Ici, il dépasse de {excess} ce qu’admet {protects} : la puissance est d’au plus {power}.',
  'limits.verdict-at-clear': 'Ici, aucune limite n’est nécessaire.',
  'limits.excess-here': 'Dépassement depuis ce point',
  'limits.position': 'Sa position',
  'apply.out-needs-number': '--out demande le numéro d’un choix. Omettez les deux pour lister les choix.',
  'apply.needs-file': 'Un choix s’écrit dans un fichier, et - n’en est pas un. Indiquez-en un avec --out.',
  'apply.no-choices-of-kind':
    '« {analysis} » est d’un type qui ne propose aucun choix. Indiquez-en une qui en propose, comme une analyse de limites.',
  'apply.no-choices': '« {analysis} » n’a aucun choix à appliquer. {verdict}',
  'apply.changed': '{file} a changé pendant le calcul des choix, et rien n’a été appliqué. Relancez la commande.',
  'apply.written': 'Le choix {number} a été appliqué et {file} a été écrit.',
  'limits.cost-none': '{flight} garde sa liaison aussi longtemps qu’avant : {after} de son temps.',
};
