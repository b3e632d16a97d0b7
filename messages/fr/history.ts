import type { Translation } from '../codes.ts';
import type { history as english } from '../en/history.ts';

export const history: Translation<typeof english> = {
  'edits.in-use':
    '« {name} » n’a pas été supprimé, car {users} {count, plural, one {l’utilise} other {l’utilisent}}. Changez d’abord cela.',
  'store.locked': 'Un autre programme écrit {file} depuis trop longtemps. Réessayez quand il aura fini.',
  'store.read-only':
    'rlos ne peut pas écrire dans le dossier {folder} : {cause, select, EROFS {son disque est en lecture seule} other {cet utilisateur n’en a pas le droit}}. Rien n’a été modifié. Autorisez l’écriture, ou utilisez un autre dossier.',
  'store.unreadable': '{file} : cet utilisateur n’a pas le droit de le lire.',
  'history.damaged': 'La version du {time} est illisible : {file} est absent ou endommagé.',
  'history.no-version': 'Cette étude n’a pas de version « {version} ».',
  'history.none-kept':
    '{file} n’a pas d’historique. rlos en tient un pour les études de la carte, dans son dossier de données.',
  'history.several-studies': 'Plusieurs études s’appellent {name}. Donnez l’un de leurs identifiants : {ids}.',
  'history.no-study': 'Il n’y a pas d’étude {study} dans {folder}. {advice}',
  'history.see-list': '« rlos history list » les énumère, et --data choisit un autre dossier.',
  'history.no-studies': 'Il n’y a aucune étude dans {folder}. Choisissez un autre dossier avec --data.',
  'history.no-changes': 'Rien n’a changé.',
  'history.restored': 'La version « {version} » est rétablie. Ce qu’elle remplace reste dans l’historique.',
  'change.added':
    'Ajout {list, select, registers {du registre} stations {de la station} areas {de l’aire} tracks {de la trajectoire} satellites {du satellite} deployments {du déploiement} analyses {de l’analyse} types {du type} patterns {du diagramme} other {de la frontière}} « {name} »',
  'change.deleted':
    'Suppression {list, select, registers {du registre} stations {de la station} areas {de l’aire} tracks {de la trajectoire} satellites {du satellite} deployments {du déploiement} analyses {de l’analyse} types {du type} patterns {du diagramme} other {de la frontière}} « {name} »',
  'change.added-many':
    'Ajout de {count, number} {list, select, registers {registres} stations {stations} areas {aires} tracks {trajectoires} satellites {satellites} deployments {déploiements} analyses {analyses} types {types} patterns {diagrammes} other {frontières}}',
  'change.deleted-many':
    'Suppression de {count, number} {list, select, registers {registres} stations {stations} areas {aires} tracks {trajectoires} satellites {satellites} deployments {déploiements} analyses {analyses} types {types} patterns {diagrammes} other {frontières}}',
  'change.renamed': '« {from} » a pris le nom « {to} »',
  'change.moved': 'Déplacement de « {name} » de {distance}, jusqu’à {place}',
  'change.value': 'de {from} à {to}',
  'change.set': 'désormais {to}',
  'change.emptied': 'valeur effacée, qui était {from}',
  'change.count': 'modification, de {from, number} à {to, number} en tout',
  'change.other': 'modification',
  'bar.editing': 'Saisie…',
  'banner.offline':
    'Le serveur rlos ne répond pas. Vos modifications sont gardées dans ce navigateur et seront enregistrées à son retour.',
  'banner.not-saved': 'L’étude n’est pas enregistrée. {cause} rlos continue d’essayer.',
  'banner.deleted': 'Cette étude a été supprimée ailleurs, peut-être dans un autre onglet.',
  'banner.keep': 'En garder une copie',
  'banner.use-mine': 'Appliquer la mienne',
  'banner.keep-other': 'Garder l’autre',
  'edits.kept-in-use':
    'Un type, un diagramme ou une frontière supprimé d’un côté est utilisé de l’autre : il a donc été conservé.',
  'edits.undone-in-part': 'Une partie de cette étape a depuis été modifiée ailleurs, et reste telle quelle.',
  'edits.left-unsaved':
    'Les dernières modifications de « {name} » ne sont pas encore enregistrées. Ce navigateur les garde, et les enregistrera quand vous rouvrirez cette étude.',
  'history.title': 'Historique',
  'history.open': 'Ouvrir l’historique',
  'history.lead':
    'Chaque enregistrement est une version. Ouvrez-en une pour voir ce qui a changé depuis, ou pour la rétablir. Les anciennes sont élaguées, sauf si elles ont un nom.',
  'history.name': 'Nom de la version actuelle',
  'history.name.prompt': 'Ex. : « Envoyée à Bratislava »',
  'history.name.help': 'Enregistrée le {time}. Une version nommée est conservée pour toujours.',
  'history.name-it': 'Nommer',
  'history.named': 'Versions nommées',
  'history.all': 'Toutes les versions',
  'history.as-found': 'L’étude telle qu’elle était',
  'history.current': 'actuelle',
  'history.back': 'Retour à l’historique',
  'history.since': 'Modifié depuis',
  'history.bring-back': 'La rétablir',
  'history.as-copy': 'Ouvrir une copie',
  'history.compare': 'Résultats comparés',
  'history.to-compare': 'Résultat à comparer',
  'history.then': 'Avant',
  'history.now': 'Maintenant',
  'history.not-then': 'Cette version n’avait pas cette analyse.',
  'history.legend': '{analysis}, selon « {version} »',
  'history.stood': 'Ancien emplacement d’une station',
  'edits.bad-patch':
    'Étape {number} du correctif : l’étude n’a rien à « {path} ». Un élément se désigne par son indice, à partir de 0.',
  'edits.failed-test': 'Étape {number} du correctif : l’étude a une autre valeur à « {path} ».',
  'edits.last-server':
    '« {name} » a été supprimé. C’était le seul désigné pour desservir {flights} ; tout GDT peut désormais le faire.',
  'change.default': '{value} (par défaut)',
  'banner.unreadable':
    'Le fichier de l’étude est illisible. {cause} Corrigez le fichier, ou gardez en copie ce qui est sur la page.',
  'store.unwritable':
    'rlos ne peut pas écrire dans le dossier {folder} : ses études peuvent être lues, mais pas modifiées.',
  'history.revision-gone':
    'Cette étude n’a pas de révision « {revision} », ou ne la conserve plus. Son historique donne la révision de chaque version.',
  'history.compare.help':
    'Sur la carte, le résultat antérieur est en magenta. Les deux sont calculés sur le terrain d’aujourd’hui.',
  'history.name-taken': 'La version du {time} s’appelle déjà « {name} ». Choisissez un autre nom, ou renommez-la.',
  'history.name-reserved': '« {name} » pourrait désigner une autre version. Choisissez un autre nom.',
  'history.study-deleted':
    'L’étude « {id} » a été supprimée. Restaurez-la sur la page, ou avec « rlos history restore {id} latest ».',
  'history.undeleted': 'L’étude « {id} » n’est plus supprimée.',
  'history.mended': 'La version « {version} » a été rétablie. Le fichier illisible est désormais {file}.',
  'banner.clash':
    '{others, plural, =0 {} one {Une autre question suit. } other {# autres questions suivent. }}La même chose a été modifiée ou supprimée ailleurs, comme le montre la page. Votre modification ferait ceci :',
  'change.row': 'ligne {number, number}',
};
