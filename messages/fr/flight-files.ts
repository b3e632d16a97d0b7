import type { Translation } from '../codes.ts';
import type { flightFiles as english } from '../en/flight-files.ts';

export const flightFiles: Translation<typeof english> = {
  'option.timeUnit': 'Unité des heures qui sont de simples nombres',
  'option-value.timeUnit':
    '{value, select, s {secondes} ms {millisecondes} us {microsecondes} ns {nanosecondes} days {jours de tableur} other {heures du jour (HHMMSS)}}',
  'source.waypoints': 'les points de cheminement',
  'flight.millimetres': 'millimètres',
  'flight.which-home':
    'Les hauteurs sont comptées depuis le point de décollage. À combien de mètres au-dessus de la mer est-il ?',
  'flight.home-added':
    'La hauteur du point de décollage, {height} m, a été ajoutée pour rapporter les altitudes au niveau de la mer.',
  'flight.home-unused':
    'La valeur de {option} n’a pas été ajoutée aux altitudes d’après {source}, qui ne sont pas comptées depuis le point de décollage.',
  'flight.geoid': 'Les hauteurs au-dessus de l’ellipsoïde ont été rapportées au niveau de la mer avec le géoïde EGM96.',
  'flight.mixed-heights':
    'Le plan a {marked, plural, one {# point de cheminement} other {# points de cheminement}} au-dessus du sol et {others, number} au-dessus du point de décollage. Une trajectoire n’a qu’une référence : certaines hauteurs sont donc fausses d’autant que le sol monte ou descend depuis le point de décollage. Choisissez la référence avec {option}.',
  'flight.mean-speed':
    'Les segments d’une route ont des vitesses différentes. Elle a reçu la vitesse unique qui lui donne la même durée.',
  'flight.no-utc': '{column} ne contient aucune heure : les heures viennent donc de {other}.',
  'flight.which-date-order': 'Dans quel ordre sont l’année, le mois et le jour dans {date} ?',
  'flight.doubtful-time-unit':
    'Prises pour des {unit} depuis 1970, les heures vont de {from} à {to}. Comptent-elles des millisecondes ou des microsecondes depuis le démarrage de l’enregistreur ? Si oui, donnez leur unité avec {option}, ou choisissez une autre colonne pour l’heure.',
  'flight.lasts-months': 'La trajectoire « {track} » dure {days, number} jours, de {from} à {to}. {cause}',
  'flight.long-pause':
    'Sa plus longue pause, de {hours, number} h, finit à {time}. Si l’horloge était fausse d’un côté de cette pause, retirez ces positions. Si le fichier contient plusieurs vols, ils sont réunis en un seul : scindez-le, ou choisissez la colonne du tableau qui désigne le vol.',
  'flight.or-option': 'Si les heures ont été mal lues, changez {option}. {otherwise}',
  'flight.much-underground': 'La trajectoire « {track} » est sous terre sur {share} de sa longueur. {cause}',
  'flight.above-take-off':
    'Ses altitudes ressemblent à des hauteurs au-dessus du point de décollage ou du sol. Si c’est le cas, indiquez-le avec {above}, et donnez la hauteur du point de décollage avec {home}.',
  'flight.above-ellipsoid':
    'Ses altitudes sont peut-être comptées depuis l’ellipsoïde, qui est ici à {height} au-dessus de la mer. Si c’est le cas, indiquez-le avec {above}.',
  'flight.check-altitudes':
    'Vérifiez l’unité de ses altitudes ({unit}), leur référence ({above}) et, s’il y a lieu, la hauteur du point de décollage ({home}).',
  'flight.wpml-no-waypoints':
    'Cette mission DJI n’a pas de points de cheminement. Pour obtenir sa route, exportez-la de nouveau, avec son waylines.wpml, depuis le programme qui l’a préparée.',
  'flight.wpml-which-mode':
    'Le mode de hauteur d’une route, {mode}, n’est pas connu. Quelle est la référence de ses hauteurs ?',
  'flight.wpml-height': 'la hauteur du point de cheminement, {text}, n’est pas un nombre.',
  'flight.fpl-no-route': 'le plan de vol n’a pas de route : l’ordre de ses points n’est donc pas connu.',
  'flight.fpl-waypoint':
    'la table des points de cheminement {found, select, several {a plusieurs lieux} other {n’a aucun lieu}} du nom de {name}.',
};
