import type { Translation } from '../codes.ts';
import type { registers as english } from '../en/registers.ts';

export const registers: Translation<typeof english> = {
  'register.band-reversed': 'le bord inférieur de la bande dépasse son bord supérieur.',
  'register.id-taken':
    '{id} est l’identifiant d’une station, d’une aire ou d’une trajectoire. Donnez-en un autre au registre.',
  'register.none-counts':
    'Aucune station de {registers} ne passe son filtre tout en {radio, select, tx {émettant} other {recevant}}.',
  'register.up-to': 'jusqu’à {frequency}',
  'register.from': 'à partir de {frequency}',
  'register.within': 'à moins de {distance} de {place}',
  'register.filtered':
    'Le filtre du registre {register} ({filter}) écarte {count, number} de ses {total, number} stations. Ce résultat n’en dit rien.',
  'register.rests-on': 'Le registre {register} compte {total, plural, one {# station} other {# stations}} : {origin}.',
  'register.made': 'Le nouveau registre {register} compte {count, plural, one {# station} other {# stations}}.',
  'register.replaced':
    'Stations du registre {register} : ajouts, {added, number} ; modifications, {changed, number} ; retraits, {dropped, number} ; sans changement, {unchanged, number}.',
  'register.older': 'Ce fichier date du {is}, avant celui du {was} qu’il remplace.',
  'register.mostly-dropped':
    'La plupart des stations du registre sont retirées. Est-ce le même registre, entier et dans la même bande ?',
  'register.unread-rows':
    '{count, plural, one {# ligne du fichier n’a pas pu être lue} other {# lignes du fichier n’ont pas pu être lues}} : une station a pu être retirée pour cette seule raison.',
  'register.overruled':
    'Les valeurs du fichier remplacent vos corrections de {count, plural, one {# station} other {# stations}} : {stations}.',
  'register.corrections-lost':
    'Le fichier retire {count, plural, one {# station que vous aviez corrigée} other {# stations que vous aviez corrigées}} : {stations}.',
  'register.spared':
    'Une analyse dépend {count, plural, one {d’une station que le fichier retire ; elle reste} other {de # stations que le fichier retire ; elles restent}} dans l’étude, hors du registre : {stations}.',
  'register.deleted-return':
    'Vous aviez supprimé {count, plural, one {# station} other {# stations}} de ce registre. Celles que le fichier contient encore figurent parmi les ajouts.',
  'register.corrections-kept':
    'Vos corrections de {count, plural, one {# station} other {# stations}} sont conservées, car le fichier n’a pas modifié ces champs : {stations}.',
  'register.adopted':
    '{count, plural, one {# station était déjà dans l’étude et rejoint} other {# stations étaient déjà dans l’étude et rejoignent}} le registre.',
  'register.line-lost': 'Retirée avec votre correction : {station}',
  'register.line-kept': 'La vôtre est conservée : {change}',
  'register.line-overruled': 'Celle du fichier est prise : {change}',
  'register.out-of-band':
    '{count, plural, one {# ligne d’une autre bande est écartée} other {# lignes d’autres bandes sont écartées}}. {option} choisit la bande.',
  'reason.large-file': 'le fichier est trop grand pour être pris en entier',
  'reason.every-band': 'toutes par défaut, ou par exemple 21.2-23.6',
  'register.narrowed':
    'Le fichier a tant de lignes que seule la bande {band} est prise. {option} en choisit une autre.',
  'register.endless-line': 'il contient une ligne trop longue pour être celle d’un tableau.',
  'register.recalled': 'Les choix faits pour un fichier précédent ayant ces colonnes ont été repris : {choices}.',
  'register.many-unread':
    '{count, number} des {total, number} colonnes du tableau n’ont pas été comprises. Si l’une contient une valeur qui manque ici, indiquez sa colonne.',
  'register.layout': 'registre {name}',
  'register.one-table': 'c’est une seule table du registre {layout}, sans positions. Donnez l’archive zip entière.',
  'register.lacks-tables': 'il manque {files} à cette archive du registre {layout}.',
  'register.lacks-column': '{file} n’a pas de colonne {heading}.',
  'register.without-table': 'Il manque {file} à l’archive : ce qu’il dit de chaque station reste inconnu.',
  'register.no-row': '{file} n’a pas de ligne {key}.',
  'register.no-place':
    '{count, plural, one {# ligne de la bande n’a pas de position et est écartée} other {# lignes de la bande n’ont pas de position et sont écartées}}. Une licence valable pour toute une aire n’en a pas.',
  'register.lapsed':
    '{count, plural, one {# ligne est écartée} other {# lignes sont écartées}} faute d’être en vigueur, avec l’état {statuses}.',
  'register.paired-by-pointing':
    'Le fichier ne nomme pas les extrémités distantes. {count, number} stations ont été appariées parce qu’elles ont le même titulaire et le même canal, et se visent l’une l’autre.',
  'register.unpaired':
    'Aucune extrémité distante n’a été trouvée pour {count, plural, one {# station} other {# stations}}. Si l’étude la contient, elle compte comme brouilleur tant qu’elle n’est pas désignée comme correspondante.',
  'register.withdrawn':
    '{count, plural, one {# fiche supprime ou retire} other {# fiches suppriment ou retirent}} une assignation : il n’en résulte aucune station.',
  'register.receiving-areas':
    '{count, plural, one {# récepteur est une aire et non un point ; il est écarté} other {# récepteurs sont des aires et non des points ; ils sont écartés}}.',
  'register.borrowed-antenna':
    'Une fiche ne donne pas l’antenne de son récepteur. {count, plural, one {# récepteur a} other {# récepteurs ont}} celle de l’émetteur qui répond depuis le même lieu.',
  'register.no-tail': 'ses fiches se terminent sans leur dernière section, TAIL : il est peut-être tronqué.',
  'register.notice-count': 'Le fichier annonce {stated, number} fiches et en contient {count, number}.',
  'register.not-a-key': '{text} n’est ni une section ni une clé suivie de sa valeur.',
  'register.stray-tag': '{tag} n’est pas à sa place. Une section précédente n’est peut-être pas fermée.',
  'register.open-section': '{tag} n’est jamais fermé : le fichier est peut-être tronqué.',
  'stage.reading': 'Lecture',
  'register.only-stations': 'un registre ne contient que des stations.',
  'register.unknown': 'L’étude n’a pas de registre {id}. Ses registres : {known}.',
  'register.none': 'elle n’a aucun registre.',
  'register.count': '{count, plural, one {# station} other {# stations}}',
  'register.filter-line': '{count, plural, one {# passe} other {# passent}} son filtre : {filter}',
  'register.corrected-count': '{count, plural, one {# corrigée} other {# corrigées}} par vous',
  'register.hidden-line': 'Masqué sur la carte. Les analyses le comptent toujours.',
  'register.not-a-date': '{text} n’est pas une date telle que 2026-12-01.',
  'register.not-a-country': '{text} n’est pas un pays. Donnez son code à trois lettres, tel que SVK.',
  'register.near-and-within': 'Une distance demande à la fois --near et --within.',
  'register.in-use':
    '{count, plural, one {L’analyse {analyses} dépend} other {Les analyses {analyses} dépendent}} du registre {id}. Ajoutez --force pour {count, plural, one {la} other {les}} supprimer aussi.',
  'register.removed': 'Le registre {id} a été supprimé avec {count, plural, one {sa station} other {ses # stations}}.',
  'register.analyses-removed':
    '{count, plural, one {L’analyse {analyses} a été supprimée} other {Les analyses {analyses} ont été supprimées}} avec lui.',
  'register.flag-needs': '{flag} demande {other}.',
  'register.could-be':
    'Avec --register et un identifiant, un fichier plus récent remplacerait ces stations au lieu de s’y ajouter.',
  'register.more-in-json': 'et {count, number} de plus, que --json énumère',
  'register.dry-run': 'Rien n’a été enregistré.',
  'register.part-added': 'Ajouts',
  'register.part-changed': 'Modifications',
  'register.part-dropped': 'Retraits',
  'register.part-corrections': 'Vos corrections',
  'register.list': 'Registres',
  'register.tab': 'Registre : {register}',
  'register.count-of': '{count, number} sur {total, plural, one {# station} other {# stations}}',
  'register.hide': 'Masquer {name} sur la carte',
  'register.show': 'Afficher {name} sur la carte',
  'register.open-table': 'Ouvrir le tableau',
  'register.replace': 'Remplacer par un fichier plus récent',
  'register.member': 'Dans le registre',
  'register.member-corrected': 'Vous l’avez corrigée.',
  'register.member-left-out': 'Le filtre du registre l’écarte.',
  'form.register': 'Registre',
  'form.country': 'Pays',
  'form.country.help': 'Seul le filtre d’un registre le lit.',
  'form.registers.administration': 'Administration',
  'form.registers.administration.help': 'Celle qui tient ce registre.',
  'form.registers.source': 'Fichier',
  'form.registers.source.help': 'Celui dont il a été lu.',
  'form.registers.date': 'Date',
  'form.registers.date.help': 'Celle de ce fichier. Les résultats l’indiquent.',
  'form.registers.hidden': 'Masqué',
  'form.filter': 'Filtre',
  'form.filter.help':
    'Ce qu’il écarte reste dans l’étude, sans être dessiné ni compté. Un bond reste entier si l’une de ses extrémités passe.',
  'form.filter.lowGHz': 'Bande à partir de',
  'form.filter.lowGHz.help': 'Un canal compte si une partie en est dans la bande.',
  'form.filter.highGHz': 'Bande jusqu’à',
  'form.filter.near.withinKm': 'À moins de',
  'form.filter.near.withinKm.help': 'D’un lieu, qui est d’abord votre premier GDT ou, à défaut, le centre de la carte.',
  'form.filter.countries': 'Pays',
  'form.filter.countries.help': 'Une station trop proche d’une frontière pour qu’on sache son pays est gardée.',
  'register.any': 'sans limite',
  'register.search': 'Nom, identifiant ou valeur',
  'register.rows': 'Stations listées',
  'register.rows-counted': 'Toutes celles qui comptent',
  'register.rows-corrected': 'Celles que vous avez corrigées',
  'register.rows-left-out': 'Celles que le filtre écarte',
  'register.tick-all': 'Sélectionner les {count, number}',
  'register.tick': 'Sélectionner {name}',
  'register.ticked': '{count, plural, one {# sélectionnée} other {# sélectionnées}}',
  'register.column-id': 'Identifiant',
  'register.column-sends': 'Émet sur',
  'register.column-receives': 'Reçoit sur',
  'register.corrected': 'Corrigé par vous',
  'register.bulk-field': 'Champ à fixer',
  'register.bulk-value': 'Nouvelle valeur',
  'register.bulk-default': 'celle du type',
  'register.bulk-far-ends': 'Et {count, plural, one {son autre extrémité} other {leurs # autres extrémités}}',
  'register.bulk-apply': 'Fixer',
  'register.bulk-delete': 'Supprimer les stations sélectionnées',
  'register.bulk-done': '{field} : valeur fixée pour {count, plural, one {# station} other {# stations}}.',
  'register.bulk-deleted': '{count, plural, one {# station supprimée} other {# stations supprimées}}.',
  'register.target': 'Mettre les stations',
  'register.target.help':
    'Un registre peut être remplacé par un fichier plus récent, filtré et désigné dans une analyse.',
  'register.target-none': 'Dans aucun registre',
  'register.target-new': 'Dans un nouveau registre',
  'register.target-replace': 'À la place de {register}',
  'register.do-replace': 'Remplacer le registre',
  'register.forget': 'Le lire sans les choix mémorisés',
  'register.corrections-keep': 'Les garder',
  'register.corrections-drop': 'Les abandonner',
  'register.corrections.help': 'Si le fichier a lui-même modifié un champ, sa valeur est prise dans les deux cas.',
  'register.cut-short':
    'sa dernière ligne est tronquée, le fichier est donc sans doute incomplet. Procurez-vous-le à nouveau, ou supprimez cette ligne s’il ne manque rien.',
  'register.maybe-cut':
    'Le fichier s’arrête sur un nombre qui a moins de chiffres que les précédents, et sans fin de ligne. Il est peut-être incomplet.',
  'register.far-column':
    'L’extrémité distante de chaque bond est lue dans {column}. Si c’est une erreur, indiquez une colonne pour {field}.',
  'register.choices-unused':
    'Le fichier précédent a été lu avec des choix qui n’ont pas servi pour celui-ci : {choices}. Indiquez-les à nouveau s’ils s’appliquent encore.',
  'register.renumbered':
    'Les identifiants du fichier sont passés d’une station à une autre, comme des numéros de ligne. Les stations ont été rapprochées par leur lieu, leur canal et leur nom, et gardent leurs identifiants.',
};
