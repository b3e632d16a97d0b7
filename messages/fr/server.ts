import type { Translation } from '../codes.ts';
import type { server as english } from '../en/server.ts';

export const server: Translation<typeof english> = {
  'server.no-route': 'Il n’y a pas de {method} {path}.',
  'server.not-built': 'La page n’est pas construite : lancez « npm run build ».',
  'server.too-large': 'La limite de cette requête est de {limit}.',
  'server.busy': 'Le serveur est occupé par d’autres grosses requêtes. Réessayez dans un instant.',
  'server.too-deep': 'Le JSON peut s’imbriquer sur {most} niveaux au plus.',
  'server.too-many-values': 'Une requête peut contenir {most} valeurs au plus.',
  'server.needs-token':
    'Écouter sur « {host} » ouvre l’accès à d’autres machines : il faut donc --token ou RLOS_TOKEN.',
  'server.short-token': 'Un jeton doit compter au moins {least} caractères.',
  'server.other-host': 'Ce serveur répond à localhost, pas à « {name} ».',
  'server.other-site': 'Les requêtes venant d’autres sites sont refusées.',
  'server.no-token': 'Ce serveur demande son jeton. Ouvrez l’adresse qu’il a affichée au démarrage.',
  'server.raster-gone': 'Ce raster n’est plus conservé. Relancez l’analyse.',
  'server.no-example': 'Il n’y a pas d’exemple « {example} ». Utilisez {known}.',
  'server.port-in-use': 'Le port {port} est utilisé, peut-être par un autre rlos. Choisissez-en un autre avec --port.',
  'server.thread-stopped': 'Le fil qui exécute les analyses s’est arrêté. Relancez l’analyse.',
  'server.queue-full': '{count} tâches sont en attente, ce qui est la limite. Réessayez dans un instant.',
  'server.worker-stopped': 'Un fil de calcul s’est arrêté {count} fois sur {task} : {cause}',
  'server.disk-full': 'Le disque est plein. Ce qui était enregistré est inchangé.',
  'server.not-json': 'La requête n’est pas du JSON : {cause}',
  'server.the-request': 'La requête',
  'server.send-bytes': 'Envoyez les octets du fichier comme corps.',
  'server.no-tile': 'Cette tuile n’existe pas à ce niveau de zoom.',
  'server.study-or-saved':
    'Envoyez l’étude dans « study », ou désignez une étude enregistrée dans « saved », mais pas les deux.',
  'server.result-gone': 'Ce résultat n’est plus conservé. Relancez l’analyse.',
  'server.too-many-containers': 'Une requête peut contenir {most} listes et objets au plus.',
};
