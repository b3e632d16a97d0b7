import type { Translation } from '../codes.ts';
import type { terrain as english } from '../en/terrain.ts';

export const terrain: Translation<typeof english> = {
  'terrain.coarse-harmless':
    'Une partie du terrain provient du relief grossier intégré (ETOPO5), mais seulement là où il ne peut pas changer le résultat.',
  'terrain.sparse':
    'Les altitudes de {source} sont espacées de {spacing} : des sommets et des crêtes sont perdus. Utilisez un terrain plus fin si vous en avez un.',
  'terrain.too-sparse':
    'Les altitudes de {source} sont espacées de {spacing}, si bien que des sommets et des crêtes sont perdus : le résultat n’est qu’une première approche, impropre à la coordination. Utilisez un terrain plus fin.',
  'terrain.surface-model':
    'Le terrain ({source}) est un modèle de surface, comme SRTM et Copernicus : il inclut arbres et toits, qui peuvent faire écran à tort et réduire une zone. Utilisez un modèle du sol nu si vous en avez un.',
  'terrain.thinned':
    'Pour tenir en mémoire, le détail de {count, plural, one {# tuile} other {# tuiles}} à partir de {distance} a été réduit, jusqu’à 1 ligne et 1 colonne sur {step}. Leurs sommets peuvent être abaissés. Un rayon plus petit l’évite.',
  'terrain.not-had': 'Le terrain n’a pas pu être obtenu pour {tiles} : {reason}.',
  'terrain.assumed': '{file} : {doubt}',
  'terrain.left-out': 'Écarté du terrain : {reason}',
  'terrain.more-files':
    '{count, plural, one {# autre fichier d’altitude a} other {# autres fichiers d’altitude ont}} une note de ce genre.',
  'terrain.nowhere': '{lat} ; {lon} n’est pas un lieu sur Terre. La latitude et la longitude sont-elles inversées ?',
  'terrain.too-far':
    'Un lieu à {distance} dépasse la limite de {limit}. La latitude et la longitude sont-elles inversées ?',
  'terrain.move-too-far': '{radius} est hors de l’intervalle de 0 à {limit}.',
  'download.offline': 'Le terrain ne peut pas être téléchargé quand rlos est hors ligne.',
  'download.too-many': 'La région compte {count} tuiles ; {most} au plus sont téléchargées à la fois.',
  'download.bad-url': 'L’URL des tuiles « {url} » n’est pas une adresse commençant par http:// ou https://.',
  'download.too-large': 'la réponse est trop grande pour être une tuile',
  'download.status': 'le serveur de tuiles a répondu {status}',
  'download.stalled': 'le serveur de tuiles ne répond plus',
  'download.cut-short': 'le téléchargement a été interrompu',
  'download.unreachable': 'le serveur de tuiles est injoignable ({code})',
  'download.damaged': 'la tuile est arrivée endommagée',
  'download.other-place': 'le serveur a envoyé la tuile d’un autre lieu',
  'download.no-tile': 'le serveur n’a pas cette tuile, alors qu’il y a de la terre ; vérifiez son URL',
  'download.cache': 'impossible d’écrire dans le dossier du cache ({code})',
  'download.not-kept': 'elle n’a pas été conservée',
  'download.cache-damaged': 'la copie en cache était endommagée et a été supprimée',
  'dem.convert': 'Convertissez-le avec : {command}',
  'dem.unpacks-large': 'décompressé, il dépasse 512 Mio, ou il est endommagé. Décompressez-le d’abord.',
  'dem.encrypted': 'il est chiffré, ou compressé autrement que par deflate. Décompressez-le d’abord.',
  'dem.many-members': 'il contient plus de {most} fichiers, ou il est endommagé. Décompressez-le d’abord.',
  'dem.projection': 'rlos ne connaît pas sa projection.',
  'dem.datum': 'rlos ne sait pas rattacher son système géodésique au WGS 84.',
  'dem.prj': 'rlos ne peut pas lire le système de coordonnées de son fichier .prj.',
  'dem.taken-as-degrees':
    'il n’indique pas de système de coordonnées ; elles ont donc été prises pour des degrés WGS 84.',
  'dem.taken-as-metres':
    'ses coordonnées sont en pieds et il ne donne pas l’unité des altitudes, prises pour des mètres. Si ce sont des pieds, indiquez-le dans un GeoTIFF : gdal_edit.py -units ft FILE.tif',
  'dem.nowhere': 'ses coordonnées ne sont pas un lieu sur Terre. Son système de coordonnées est-il le bon ?',
  'dem.tile-absent': 'l’archive ne contient pas la tuile dont elle porte le nom.',
  'dem.missing': 'ce fichier ou dossier d’altitude n’existe pas.',
  'dem.forbidden': 'sa lecture n’est pas permise.',
  'dem.damaged': 'le fichier est endommagé ou tronqué ({cause}). Procurez-vous une autre copie.',
  'dem.checksum': 'la somme de contrôle de l’enregistrement {record} est fausse',
  'dem.dted-header': 'l’en-tête de ce fichier DTED est endommagé. Procurez-vous une autre copie.',
  'dem.dted-size': 'ce fichier DTED a {size} octets sur {whole}.',
  'dem.count': 'il a {count} altitudes, et non les {width} × {height} de son en-tête.',
  'dem.ascii-header': 'l’en-tête de cette grille ASCII Esri n’a pas de « {key} » valide.',
  'dem.too-short': 'il est trop court pour les {width} × {height} altitudes de son en-tête.',
  'dem.not-a-height': '{file}, ligne {row}, colonne {column} : {word} n’est pas une altitude.',
  'dem.blocks-short': 'sa liste de blocs est incomplète',
  'dem.pixels-beyond': 'ses pixels sont au-delà de sa fin',
  'dem.compression': 'rlos ne lit pas la compression TIFF {compression}.',
  'dem.samples': 'ses échantillons sont d’un type inhabituel, ou ses blocs dépassent 256 Mio.',
  'dem.unplaced': 'ce TIFF n’indique pas où il se situe, ou seulement par des points de contrôle.',
  'dem.system': 'rlos ne connaît pas son système de coordonnées ({system}).',
  'dem.unit-code': 'rlos ne connaît pas l’unité de ses altitudes (EPSG:{unit}).',
  'dem.lzw': 'un code LZW est hors limites',
  'dem.unit':
    'ses valeurs sont en {unit}, qui n’est pas une unité de hauteur connue de rlos. Si ce sont des mètres, indiquez-le : gdal_edit.py -units m FILE',
  'dem.picture':
    'ce TIFF est une image, tel un relief ombré, et non des altitudes. Si ses valeurs sont bien des mètres, convertissez-le : gdal_translate -b 1 -ot Int16 FILE out.tif',
  'dem.tag-beyond': 'une balise est au-delà de sa fin',
  'dem.scale': 'son échelle ou son décalage n’est pas un nombre',
  'dem.block-incomplete': 'un bloc de pixels est incomplet',
  'dem.hgt-size':
    'une tuile SRTM fait 2884802 octets (3″) ou 25934402 (1″), mais celle-ci en fait {size}. Est-elle tronquée ?',
  'dem.hgt-values':
    'ses valeurs ne sont pas des altitudes. Une tuile SRTM contient des mètres sur 16 bits gros-boutistes.',
  'dem.hgt-name': 'une tuile SRTM doit porter le nom de son coin sud-ouest, comme N49E020.hgt.',
  'dem.bytes': '{size} octets sur {whole}',
  'dem.too-high':
    'il a des altitudes supérieures à {most} m. Si ce ne sont pas des mètres, indiquez leur unité dans un GeoTIFF : gdal_edit.py -units ft FILE.tif',
  'dem.other-format': 'rlos ne lit pas les fichiers {format}.',
  'dem.nested': 'zip ou gzip imbriqués',
  'dem.to-geotiff': 'Convertissez-le en GeoTIFF : gdal_translate FILE out.tif',
  'dem.grid-it': 'Tirez-en d’abord un GeoTIFF du sol, par exemple avec PDAL ou gdal_grid.',
  'dem.no-picture':
    'Une image n’indique ni où elle se situe ni comment elle code les altitudes. Procurez-vous les mêmes données en GeoTIFF.',
  'dem.unpack': 'Décompressez-le d’abord.',
  'dem.use-hgt': 'Utilisez la tuile SRTM .hgt dont il est issu.',
  'dem.empty': 'il n’y a là aucune donnée d’altitude. rlos lit les SRTM .hgt, GeoTIFF, DTED et grilles ASCII Esri.',
  'dem.format-of':
    'de {kind, select, grid {grille} binary {grille binaire} cloud {nuage de points} virtual {raster virtuel} other {texte}} {name}',
  'dem.format-tiles': '{name} (Terrarium ou Terrain-RGB)',
  'dem.format-raw': 'de raster brut ou ENVI',
  'terrain.coarse':
    '{share} du terrain provient du relief grossier intégré (ETOPO5) : le résultat n’est qu’une première approche, impropre à la coordination. Laissez rlos télécharger le terrain fin, ou ajoutez des fichiers d’altitude. Il manque pour {tiles}.',
  'download.slow': 'le serveur de tuiles a envoyé moins de {least}',
  'download.certificate':
    'le certificat du serveur de tuiles n’est pas reconnu ({code}). Si votre réseau inspecte le HTTPS, indiquez dans NODE_EXTRA_CA_CERTS le fichier PEM de son autorité',
  'download.bad-proxy':
    '{name} n’est pas l’adresse d’un proxy, telle que http://proxy.example:8080. Dans un mot de passe, écrivez chaque caractère spécial avec son code %',
  'download.proxy-unreachable': 'le proxy {proxy} est injoignable ({code}) ; vérifiez HTTPS_PROXY et HTTP_PROXY',
  'download.proxy-login':
    'le proxy {proxy} exige un nom d’utilisateur et un mot de passe valides dans son adresse (407)',
  'download.proxy-status': 'le proxy {proxy} a répondu {status}',
  'download.through-proxy': '{reason}, via le proxy {proxy}',
  'dem.no-system':
    'il n’indique aucun système de coordonnées. Placez son fichier .prj à côté, ou donnez son code EPSG avec {option}, par exemple EPSG:27700.',
  'dem.unknown-code': '{code} n’est pas un code EPSG connu de rlos. Donnez-en un tel que EPSG:27700.',
  'dem.side-file': '{file} ne fait que décrire un fichier d’altitude. Ajoutez-le avec ce fichier.',
  'terrain.hides-finer':
    '{coarse} ({coarseSpacing}) masque {fine} ({fineSpacing}), plus fin, car le premier --dem l’emporte. Donnez {fine} en premier pour l’utiliser.',
  'terrain.list-damaged':
    'La liste des fichiers d’altitude ajoutés est endommagée : tous sont utilisés et le plus fin l’emporte. Retirez-les ou réordonnez-les à nouveau.',
  'terrain.no-data':
    'Le dossier de données {folder} n’existe pas. Donnez à --data le dossier avec lequel la page est servie.',
  'terrain.no-file': 'Le terrain n’a pas de fichier {file}.',
  'terrain.not-withdrawn': '{file} est utilisé. Retirez-le avant de le supprimer.',
  'terrain.changed': 'Les fichiers d’altitude ont changé pendant le calcul. Relancez l’analyse.',
  'terrain.file-cover': 'pas de {spacing}, de {from} à {to}',
  'terrain.given': 'Fichiers donnés avec --dem',
  'terrain.standard': 'Terrain téléchargé et intégré',
  'terrain.out-of-view': 'Aucun dans la vue',
  'terrain.finer-wins': 'Là où les sources se recouvrent, la plus fine l’emporte.',
  'terrain.own-order': 'Cet ordre est le vôtre : une source grossière peut en masquer une plus fine.',
  'terrain.reset-order': 'La plus fine d’abord',
  'terrain.move-up': 'Monter {name}',
  'terrain.move-down': 'Descendre {name}',
  'terrain.withdraw': 'Retirer {name}',
  'terrain.withdrew': '{name} est retiré du terrain.',
  'terrain.withdrawn': 'Fichiers retirés',
  'terrain.restore': 'Rétablir {name}',
  'terrain.erase': 'Supprimer {name} définitivement',
  'terrain.erase-sure': 'Supprimer {name} définitivement ? C’est irréversible.',
  'terrain.erased': '{name} est supprimé.',
  'terrain.added-below':
    '{name} fait maintenant partie du terrain. Les sources plus fines l’emportent toujours là où elles le recouvrent.',
  'terrain.which-crs':
    '{count, plural, one {{files} n’indique aucun système de coordonnées. Donnez son code EPSG, ou déposez ici son fichier .prj.} other {{files} n’indiquent aucun système de coordonnées. Donnez leur code EPSG, ou déposez ici leurs fichiers .prj.}}',
  'terrain.needs-crs': 'Le code EPSG de {file} est nécessaire pour l’ajouter.',
  'terrain.give-crs': 'Donner le code',
  'terrain.crs': 'Code EPSG',
  'terrain.add': 'Ajouter',
  'terrain.file-band': 'pas de {spacing}, tout autour du globe de {south} à {north}',
  'terrain.below-relief':
    '{file} est plus grossier que le relief intégré. Il ne sert que si vous le placez au-dessus du terrain téléchargé.',
  'dem.ellipsoidal': 'il indique des hauteurs ellipsoïdales, qui ont donc été ramenées au niveau de la mer avec EGM96.',
};
