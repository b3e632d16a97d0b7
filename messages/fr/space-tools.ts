import type { Translation } from '../codes.ts';
import type { spaceTools as english } from '../en/space-tools.ts';

export const spaceTools: Translation<typeof english> = {
  'orbit.no-satellite': 'il n’y a pas de satellite {id}. L’étude contient : {known}.',
  'orbit.out-of-reach':
    'son jeu d’éléments du {epoch} ne peut pas être propagé jusqu’au {time}. Utilisez un jeu plus proche de cette date, ou une orbite circulaire.',
  'orbit.far-from-epoch':
    'Un jeu d’éléments est utilisé à {days, number} jours de son époque. Un satellite s’écarte de son jeu de quelques kilomètres par jour : ce n’est donc pas sa position réelle. Importez un jeu plus proche de cette date.',
  'orbit.too-many-positions':
    'Cela fait {count, number} positions, et la limite est de {limit, number}. Demandez moins d’instants à la fois.',
  'orbit.time-number': 'instant {number}',
  'orbit.give-times':
    'Donnez des instants tels que 2027-05-04T09:00Z, ou « now », en arguments ou sur l’entrée standard.',
  'orbit.not-an-observer':
    '{text} n’est pas un lieu avec son altitude. Écrivez LAT,LON,ALTITUDE_M, par exemple -33.9,18.4,50.',
  'orbit.not-an-elevation': '{text} n’est pas une élévation comprise entre −90° et 90°.',
  'orbit.bad-period': 'donnez un début et une fin ultérieure, séparés de {days} jours au plus, ou seulement un début.',
  'orbit.look':
    'azimut {azimuth}  élévation {elevation}  distance {range}  vitesse radiale {rate}  angle au nadir {offNadir}',
  'orbit.pass': 'de {rise} à {set}  culmine à {elevation} à {highest}',
  'orbit.no-pass': 'Il n’y a aucun passage au-dessus de {elevation} pendant cette période.',
  'omm.not-sgp4':
    'la valeur est {found}, et rlos n’accepte que des éléments pour SGP4, qui portent ici {wanted}. D’autres éléments donneraient une orbite fausse.',
  'option.only': 'Seulement les satellites ayant ces noms ou numéros',
  'option.without': 'Omettre ceux qui ont ces noms ou numéros',
  'reason.whole-file': 'séparés par des virgules ; sans rien, tout le fichier est pris',
  'elements.no-match': 'il n’a aucun satellite ayant le nom ou le numéro {term}. Vérifiez {option}.',
  'elements.none-dropped': 'Le fichier n’a aucun satellite {term} à omettre.',
  'option.constellation': 'Réunir les satellites en une constellation nommée',
  'reason.each-alone': 'sans nom, chacun est une entrée distincte',
  'import.satellites': '{count, plural, one {# satellite} other {# satellites}}',
  'import.constellation': 'une constellation de {count, number} satellites',
  'import.deployments': '{count, plural, one {# déploiement} other {# déploiements}}',
  'export.deployment': 'Déploiement',
  'unreadable.other-ccsds': 'un message CCSDS sans éléments moyens',
  'unreadable.to-omm': 'Utilisez un OMM ou un jeu d’éléments à deux lignes.',
  'elements.stray-line': '{text} n’est ni une ligne d’un jeu d’éléments ni le nom d’un jeu.',
  'elements.line-missing': 'il manque à ce jeu d’éléments sa ligne {line}. Recopiez les deux lignes.',
  'elements.missing': 'la valeur manque, et SGP4 en a besoin.',
  'elements.bad-epoch':
    '{text} n’est pas une date avec une heure à la seconde, telle que 2027-05-04T09:00:00.250. Si un tableur a enregistré le fichier, utilisez l’original.',
  'elements.other-unit': 'son unité est {found}, et la norme n’admet que {wanted}.',
  'elements.no-drag':
    'BSTAR manque dans {count, plural, one {# jeu d’éléments} other {# jeux d’éléments}}, et la traînée a été prise nulle.',
  'elements.newest-kept':
    'Le fichier contient plusieurs jeux d’éléments de {names}. Le plus récent de chaque satellite est gardé, et {count, plural, one {# autre est écarté} other {# autres sont écartés}}.',
  'elements.falling':
    '{count, plural, one {L’orbite de {names} passe} other {Les orbites de {names} passent}} à moins de {height} du sol, ou sous le sol. Un tel satellite est en train de retomber, ou son jeu d’éléments est faux. Un calcul qui va au-delà de sa chute est refusé.',
  'elements.too-many':
    'il contient {count, number} satellites, et la limite est de {limit, number}. Prenez un fichier limité à ceux qui comptent.',
  'elements.study-full':
    'l’étude aurait {count, number} satellites, et la limite est de {limit, number}. Réunissez-les en une constellation.',
  'elements.only-satellites': 'il contient des jeux d’éléments, et ne peut pas être lu autrement. Omettez {option}.',
  'elements.no-type':
    'Le fichier ne donne aucun type. Un satellite sans type rayonne à la limite de puissance surfacique du Tableau 21-4 du RR, et ne reçoit rien. Choisissez-en un avec {option}.',
  'elements.merged':
    'Entrées de satellites : {added, plural, one {# nouvelle} other {# nouvelles}}, {updated, plural, one {# mise à jour} other {# mises à jour}}, {unchanged, number} sans changement.',
  'elements.would-merge':
    'Un satellite déjà présent dans l’étude prend le jeu d’éléments le plus récent, et garde ses autres champs. {summary}',
  'elements.retyped': 'Le type devient « {type} ».',
  'elements.study-newer':
    'L’étude a des éléments plus récents que le fichier, et les garde. Pour utiliser les plus anciens, supprimez d’abord l’entrée.',
  'elements.members-dropped':
    'La constellation perd {count, plural, one {# satellite} other {# satellites}} que le fichier ne contient pas.',
  'elements.twice':
    'Un satellite d’ici figure aussi dans une nouvelle entrée : une analyse des deux le compte donc deux fois.',
  'method.protected-positions':
    'Rec. UIT-R SA.1276 (positions des satellites relais de données) et F.1249 (niveau dans leur direction), à titre indicatif',
  'protected.title': 'Positions des relais de données',
  'protected.greatest': 'P.i.r.e. maximale vers un relais de données',
  'protected.none-in-view': 'aucun en visibilité',
  'protected.position': '{angle} {side, select, west {O} other {E}}',
  'protected.towards':
    'à {position}, à {separation} du faisceau ; {count, plural, one {# position} other {# positions}} en visibilité',
  'protected.within':
    'Les faisceaux ne dépassent pas {level} vers les positions des satellites relais de données. Ce niveau n’est qu’indicatif, et le respecter ne protège pas un satellite relais : une analyse de type « statistics » montre s’il est protégé.',
  'protected.over':
    'Un faisceau dépasse {level} vers {positions}, jusqu’à {duration} pour une même position. Ce niveau n’est qu’indicatif, et n’entre pas dans le verdict. Le respecter ne protégerait pas un satellite relais de données : une analyse de type « statistics » montre s’il est protégé.',
  'protected.unconfirmed':
    'Pour le contrôle des positions des relais de données, ces valeurs par défaut sont à confirmer : {defaults}.',
  'protected.default-list': 'les {count} positions de la Rec. UIT-R SA.1276',
  'protected.default-level': 'les {level} de la Rec. UIT-R F.1249',
  'protected.longitude': 'Position, vers l’est',
  'protected.separation': 'Écart minimal',
  'protected.eirp': 'P.i.r.e. maximale',
  'protected.time-over': 'Durée au-dessus du niveau',
  'form.protectedLongitudesDeg': 'Longitudes protégées',
  'form.protectedLongitudesDeg.help':
    'Les positions géostationnaires des satellites relais de données, par défaut celles de la Rec. UIT-R SA.1276. L’ouest est négatif.',
  'form.protectedEirpDbwPerMHz': 'P.i.r.e. dans leur direction',
  'form.protectedEirpDbwPerMHz.help':
    'La Rec. UIT-R F.1249 fixe ce niveau pour les liaisons fixes. Pour un aéronef il est indicatif, et ne change pas le verdict.',
};
