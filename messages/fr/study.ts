import type { Translation } from '../codes.ts';
import type { study as english } from '../en/study.ts';

export const study: Translation<typeof english> = {
  'text.did-you-mean': 'Vouliez-vous dire « {nearest} » ?',
  'text.at-line': '{file}, ligne {line} : {cause}',
  'text.at-column': '{file}, ligne {line}, colonne {column} : {cause}',
  'text.unknown-encoding': '{file} : le codage « {encoding} » est inconnu. Enregistrez le fichier en UTF-8.',
  'text.too-deep': 'l’imbrication dépasse la limite de {limit, number}.',
  'text.empty-file': 'le fichier est vide.',
  'text.open-quote': 'un guillemet n’est jamais fermé.',
  'text.too-many-cells': 'le nombre de cellules dépasse la limite de {limit}.',
  'json.too-many-values': 'le nombre de valeurs dépasse la limite de {limit, number}.',
  'json.too-many-containers': 'le nombre de listes et d’objets dépasse la limite de {limit, number}.',
  'json.cut-short': 'le JSON se termine trop tôt. Le fichier est-il tronqué ?',
  'json.trailing-comma': 'JSON n’admet pas de virgule avant « {mark} ».',
  'json.unexpected':
    'JSON attend ici {wanted, select, value {une valeur} name {un nom de champ entre guillemets doubles} colon {un deux-points} comma {une virgule, un crochet fermant ou une accolade fermante} other {la fin du fichier}}, et non {found}.',
  'json.no-comments': 'JSON n’admet pas de commentaires.',
  'json.straight-quotes': 'Utilisez des guillemets doubles droits.',
  'json.literals': 'JSON n’admet que des nombres, du texte, true, false et null.',
  'json.special-space': 'C’est une espace spéciale : retapez-la.',
  'json.decimal-point': 'Écrivez les décimales avec un point.',
  'json.open-text': 'ce texte n’a pas de guillemet fermant sur sa ligne.',
  'json.bad-escape': 'ce texte contient une tabulation ou une barre oblique inverse isolée. Écrivez-les \\t et \\\\.',
  'xml.too-many-elements': 'le nombre d’éléments d’un enregistrement dépasse la limite de {limit, number}.',
  'xml.never-closed':
    'la balise {tag} de la ligne {line} n’est jamais fermée. Le fichier est-il tronqué ou endommagé ?',
  'angle.empty': 'la valeur manque.',
  'angle.ambiguous-o':
    'le O de {text} désigne l’est en allemand, et l’ouest en français ou en espagnol. Écrivez E ou W.',
  'angle.unreadable': '{text} n’est pas une {axis, select, lat {latitude} other {longitude}}.',
  'angle.other-axis': '{text} est une {axis, select, lat {latitude} other {longitude}}.',
  'angle.not-a-number': 'la {axis, select, lat {latitude} other {longitude}} n’est pas un nombre.',
  'angle.outside': '{value} est hors de la plage de −{limit} à {limit}.',
  'angle.swapped': 'La latitude et la longitude sont-elles inversées ?',
  'angle.in-degrees': 'La valeur est-elle en degrés ?',
  'angle.no-mgrs-square': '{text} ressemble à du MGRS, mais ce carré n’existe pas.',
  'zip.no-end': 'la fin de l’archive zip manque',
  'zip.ends-early': 'elle se termine trop tôt',
  'zip.larger': 'un de ses fichiers est plus grand que déclaré',
  'zip.wrong-size': 'un de ses fichiers n’a pas la taille déclarée',
  'zip.checksum': 'une somme de contrôle est fausse',
  'zip.broken-list': 'la liste de ses fichiers est endommagée : {cause}',
  'fault.missing':
    'la valeur manque. Indiquez {wanted, select, string {un texte entre guillemets} number {un nombre} int {un nombre entier} boolean {true ou false} list {une liste} other {un objet}}.',
  'fault.wrong-type':
    '{value} n’est pas {wanted, select, string {un texte entre guillemets} number {un nombre} int {un nombre entier} boolean {true ou false} list {une liste} other {un objet}}.',
  'fault.missing-choice': 'la valeur manque. Indiquez l’une de celles-ci : {allowed}.',
  'fault.not-among': '{value} n’est aucune de ces valeurs : {allowed}.',
  'fault.too-few':
    'il y a {count, plural, one {# élément} other {# éléments}}, et il en faut au moins {limit, number}.',
  'fault.too-many': 'il y a {count, plural, one {# élément} other {# éléments}}, et la limite est de {limit, number}.',
  'fault.too-short':
    'il y a {count, plural, one {# caractère} other {# caractères}}, et il en faut au moins {limit, number}.',
  'fault.too-long':
    'il y a {count, plural, one {# caractère} other {# caractères}}, et la limite est de {limit, number}.',
  'fault.too-small': '{value} est trop petit. La limite est {limit}.',
  'fault.too-large': '{value} est trop grand. La limite est {limit}.',
  'fault.invalid': '{value} n’est pas valable ici.',
  'fault.outside': '{value} est hors de la plage de {low} à {high}.',
  'fault.p452-range': 'C’est la plage de la Rec. UIT-R P.452.',
  'fault.in-mhz': 'La valeur est-elle en MHz ?',
  'fault.widths-decrease': 'Les largeurs à 3, 20 et 60 dB ne doivent pas décroître.',
  'fault.id-taken': '{id} est déjà l’identifiant de {owner}.',
  'fault.unknown-id':
    '{wanted, select, terminal {aucune station, aire ou trajectoire} mission {aucune trajectoire ou aire} station {aucune station} area {aucune aire} track {aucune trajectoire} party {aucune station, aire, trajectoire, ni aucun satellite ou déploiement} followed {aucune station ni aucun satellite} freeArea {aucune analyse de zone libre} other {aucune analyse de seuil frontalier}} n’a l’identifiant {id}.',
  'fault.wrong-target':
    '{id} désigne {found}, qui n’est {wanted, select, terminal {ni une station, ni une aire, ni une trajectoire} mission {ni une trajectoire ni une aire} station {pas une station} area {pas une aire} track {pas une trajectoire} party {ni une station, ni une aire, ni une trajectoire, ni un satellite, ni un déploiement} followed {ni une station ni un satellite} freeArea {pas une analyse de zone libre} other {pas une analyse de seuil frontalier}}.',
  'fault.unknown-type': '{type} n’est pas un type connu.',
  'fault.known-types': 'Les types sont : {types}.',
  'fault.too-fine':
    '{radius} au pas de {resolution} font {cells, number} cellules le long du rayon, et la limite est de {limit, number}. Prenez {finest} ou plus, ou un rayon plus petit.',
  'fault.ambiguous-time':
    '{text} n’est pas une date et une heure sans ambiguïté. Écrivez-la sous la forme 2024-05-31T14:30:00Z.',
  'fault.later-version':
    'l’étude est dans la version {version} du format, et ce rlos lit jusqu’à la version {latest}. Mettez rlos à jour.',
  'study.unnamed-file': 'étude',
  'study.fault': '{file}, {field} : {cause}',
  'study.more-faults': 'Et {count, plural, one {# autre erreur} other {# autres erreurs}}.',
  'study.not-a-study':
    '{file} : ce n’est pas une étude rlos, qui porte "format": "rlos-study". Les autres fichiers peuvent être importés dans une étude.',
  'study.unknown-field':
    '{field}{others, plural, =0 {} one { (et dans # autre élément)} other { (et dans # autres éléments)}} n’est pas un champ connu, et reste sans effet.',
  'study.misspelt-field':
    '{field}{others, plural, =0 {} one { (et dans # autre élément)} other { (et dans # autres éléments)}} n’est pas un champ connu, et reste sans effet. Vouliez-vous dire « {nearest} » ?',
  'study.not-unicode':
    'Le fichier n’est pas en Unicode, et a été lu en Windows-1252. Si des noms s’affichent mal, enregistrez-le en UTF-8.',
  'study.not-found': 'L’étude « {id} » n’existe pas.',
  'study.many-faults': 'Et d’autres : la vérification s’est arrêtée après {count} erreurs.',
  'study.changed-elsewhere':
    'Cette étude a été modifiée ailleurs ; l’enregistrement n’a donc pas eu lieu. Relisez-la, puis refaites la modification.',
};
