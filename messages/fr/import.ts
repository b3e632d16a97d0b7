import type { Translation } from '../codes.ts';
import type { importing as english } from '../en/import.ts';

export const importing: Translation<typeof english> = {
  'option.as': 'Lire comme',
  'option.type': 'Type d’équipement',
  'option.part': 'Feuille, ou fichier de l’archive',
  'option.altitudeUnit': 'Unité des altitudes et des hauteurs',
  'option.above': 'Référence des altitudes',
  'option.altitudeM': 'Altitude d’une trajectoire qui n’en a pas, en mètres',
  'option.homeM': 'Hauteur du point de décollage au-dessus de la mer, en mètres',
  'option.frequencyUnit': 'Unité des fréquences',
  'option.bandwidthUnit': 'Unité des largeurs de bande',
  'option.powerUnit': 'Unité des puissances',
  'option.gainUnit': 'Unité des gains',
  'option.band': 'Fréquences à prendre dans une archive de licences, en GHz',
  'option.decimal': 'Séparateur décimal',
  'option.dateOrder': 'Ordre du jour, du mois et de l’année',
  'option.encoding': 'Page de codes d’un fichier qui n’est pas en Unicode',
  'option.crs': 'Système de coordonnées',
  'option.closedLines': 'Les lignes fermées sont des',
  'option.levels': 'Niveaux du diagramme',
  'option.gainDbi': 'Gain maximal du diagramme, en dBi',
  'import.unknown-option': '{name} n’est pas une option d’import.',
  'option-value.as':
    '{value, select, track {une trajectoire} stations {des stations} area {une aire} border {une frontière} other {un diagramme d’antenne}}',
  'option-value.part': '{value, select, all {toutes} other {{value}}}',
  'option-value.altitudeUnit': '{value, select, m {mètres} ft {pieds} km {kilomètres} other {niveaux de vol}}',
  'option-value.above':
    '{value, select, sea {niveau de la mer} ground {sol} takeoff {point de décollage} ellipsoid {ellipsoïde WGS 84} other {pression standard (niveaux de vol)}}',
  'option-value.decimal': '{value, select, point {point} other {virgule}}',
  'option-value.dateOrder':
    '{value, select, dmy {jour, mois, année} ymd {année, mois, jour} other {mois, jour, année}}',
  'option-value.closedLines': '{value, select, lines {lignes} other {polygones}}',
  'option-value.levels':
    '{value, select, db {décibels} attenuation {décibels sous le maximum} field {rapports de champ} other {rapports de puissance}}',
  'import.at-line': 'ligne {number}',
  'import.at-row': 'ligne {number}',
  'import.at-entry': 'entrée {number}',
  'import.at-feature': 'entité {number}',
  'import.at-item': 'élément {number}',
  'import.at-record': 'enregistrement {number}',
  'import.at-fix': 'position {number}',
  'import.fault-at': '{file}, {place} : {cause}',
  'import.fault-in-column': '{file}, {place}, {column} : {cause}',
  'import.too-many-bad-rows':
    'il y a plus de lignes erronées que la limite de {limit, number}. La première est {first}',
  'import.not-a-number': '{text} n’est pas un nombre.',
  'import.default-station-type':
    'Par défaut : le type « {type} », pour {count, plural, one {# station} other {# stations}}. Changez-le avec {option}.',
  'import.default-track-type':
    'Par défaut : le type « {type} », pour {count, plural, one {# trajectoire} other {# trajectoires}}. Changez-le avec {option}.',
  'import.split-file': 'Scindez le fichier.',
  'import.unpack-first': 'Décompressez-la d’abord.',
  'import.simplify': 'Simplifiez les formes.',
  'import.thin-pattern': 'Réduisez le nombre de points.',
  'import.thin-track': 'Allégez-la ou scindez-la.',
  'import.delete-columns': 'Supprimez celles qui sont inutiles.',
  'import.save-sheet': 'Enregistrez en CSV la feuille voulue.',
  'reason.given': 'comme indiqué',
  'reason.none-given': 'le fichier n’en donne pas',
  'reason.file': 'd’après le fichier',
  'reason.not-in-file': 'ne figure pas dans le fichier',
  'reason.heading': 'd’après l’en-tête',
  'reason.assumed': 'par hypothèse',
  'import.too-many':
    'il y a plus {things, select, archives {d’archives imbriquées} bytes {d’octets dans le fichier} files {de fichiers dans l’archive} unpacked {d’octets décompressés} vertices {de sommets} features {d’entités} patternPoints {de points dans le diagramme} cuts {de coupes dans le diagramme} stations {de stations} fixes {de positions dans une trajectoire} properties {de noms de propriétés} points {de points} placemarks {de repères} shapes {de formes} columns {de colonnes} cells {de cellules} other {de lignes}} que la limite de {limit, number}. {advice}',
  'import.tracks':
    '{count, plural, one {# trajectoire} other {# trajectoires}} {fixes, plural, one {d’une position} other {de # positions}}',
  'import.stations': '{count, plural, one {# station} other {# stations}}',
  'import.areas': '{count, plural, one {# aire} other {# aires}}',
  'import.borders': '{count, plural, one {# frontière} other {# frontières}}',
  'import.patterns': '{count, plural, one {# diagramme d’antenne} other {# diagrammes d’antenne}}',
  'import.nothing': 'rien',
  'import.read-as': '{file} : lu comme {format} : {summary}.',
  'import.bad-rows-unlisted':
    '{count, plural, one {# autre ligne erronée n’est pas affichée} other {# autres lignes erronées ne sont pas affichées}}.',
  'import.nothing-read': 'rien n’a pu être importé de ce fichier ({format}).',
  'import.elevation-file':
    'c’est un fichier d’altitude ({format}). {packed, select, yes {Décompressez-le et donnez-le} other {Donnez-le}} à --dem, ou ajoutez-le sous Terrain.',
  'import.unknown-format': 'son format est inconnu.',
  'import.empty-archive': 'l’archive ne contient rien qui puisse être importé.',
  'import.which-file': 'Quel fichier de l’archive voulez-vous ?',
  'import.zip-archive': 'archive zip',
  'import.no-such-file': 'l’archive ne contient pas de fichier « {name} ».',
  'import.ascii-grid': 'grille ASCII Esri',
  'import.srtm-tile': 'tuile SRTM',
  'import.damaged-zip': 'l’archive zip est endommagée ou tronquée ({cause}).',
  'import.password': 'l’archive a un mot de passe. Décompressez-la d’abord.',
  'import.packing-method': '{name} est compressé par une autre méthode que deflate. Décompressez-le d’abord.',
  'import.member-too-large':
    'il y a plus d’octets décompressés dans {name} que la limite de {limit, number}. Scindez le fichier.',
  'import.damaged-gzip': 'le fichier gzip est endommagé ou tronqué ({cause}).',
  'import.closed-lines':
    '{count, plural, one {# ligne fermée est restée une ligne} other {# lignes fermées sont restées des lignes}}, sans le terrain intérieur. Pour l’inclure, choisissez les polygones avec {option}.',
  'import.no-country-code':
    'Aucun code ISO 3166 alpha-3 n’a été trouvé pour {count, plural, one {# frontière} other {# frontières}}. Donnez à chacune pour identifiant le code de la frontière intégrée qu’elle remplace.',
  'import.open-border':
    'une frontière doit enclore son territoire, et ceci est un point ou une ligne ouverte. Importez-le comme aire.',
  'reason.drawn': 'telles que tracées',
  'import.no-coordinates': 'son {type} n’a pas de coordonnées.',
  'import.unknown-geometry': '{type} n’est pas un type de géométrie.',
  'import.no-geometry': 'la géométrie manque.',
  'import.not-a-list': 'son {type} contient {found} là où il faut une liste.',
  'import.not-a-position': '{text} n’est pas une position.',
  'import.places-not-pattern': 'il contient des lieux, et non un diagramme d’antenne.',
  'reason.shapes': 'd’après ses formes',
  'import.left-out-points':
    '{count, plural, one {# point laissé} other {# points laissés}} de côté, que {option} permet de lire comme stations.',
  'import.left-out-fixes':
    '{count, plural, one {# point horodaté laissé} other {# points horodatés laissés}} de côté, que {option} permet de lire comme stations.',
  'import.left-out-lines':
    '{count, plural, one {# ligne laissée} other {# lignes laissées}} de côté, que {option} permet de lire comme aire.',
  'import.left-out-polygons':
    '{count, plural, one {# polygone laissé} other {# polygones laissés}} de côté, que {option} permet de lire comme aire.',
  'import.times-mismatch':
    'il y a {positions, plural, one {# position} other {# positions}} mais {times, plural, one {# heure} other {# heures}}.',
  'import.too-many-stations': '{file} : l’étude aurait {count, number} stations, et la limite est de {limit, number}.',
  'import.give-columns': 'Indiquez --column CHAMP=COLONNE pour chacune, par exemple --column lat=2 --column lon=3.',
  'import.give-option': 'Indiquez {option}.',
  'import.cut-json': 'le JSON est incomplet. Un Shapefile ne garde que 254 octets d’un champ.',
  'import.pattern-not-places': 'c’est un diagramme d’antenne, qui ne contient pas de lieux.',
  'import.no-cut': 'il n’a aucune coupe d’au moins deux angles.',
  'import.no-peak-gain':
    'Le fichier ne donne pas le gain maximal. Indiquez-le avec {option}, sinon le gain de chaque station est utilisé.',
  'import.highest-cut': 'Le diagramme est le maximum de {count} coupes à chaque angle, tourné autour de son axe.',
  'import.pattern-ends': 'Le fichier s’arrête à {angle} de l’axe. Son dernier niveau est maintenu au-delà.',
  'import.coarse-beam': 'Le faisceau couvre moins de trois échantillons : sa largeur est donc mal décrite.',
  'import.at-pattern': 'le diagramme',
  'import.cut-without-level': 'la coupe « {name} » n’a aucun niveau supérieur à zéro.',
  'import.cut-angle': 'la coupe « {name} » contient l’angle {angle}, hors de la plage de −360 à 360.',
  'import.cut-axis': 'La coupe « {name} » a son maximum à {angle}, qui a été pris pour axe.',
  'import.unknown-crs':
    'le système de coordonnées {name} est inconnu. Convertissez le fichier avec : ogr2ogr -t_srs EPSG:4326 out.geojson FICHIER',
  'import.converted': 'Les coordonnées ont été converties de {name} en WGS 84.',
  'import.no-datum-shift':
    'Aucune transformation n’est connue du système géodésique de {name} vers WGS 84 : les lieux peuvent être décalés de quelques centaines de mètres. Convertissez le fichier en WGS 84, ou donnez à {option} une chaîne PROJ avec +towgs84.',
  'import.not-in-crs': '{point} n’est pas un lieu dans {name}.',
  'import.which-crs': 'Les coordonnées ne sont pas des degrés. Dans quel système sont-elles (par exemple EPSG:32634) ?',
  'reason.not-unicode': 'le fichier n’est pas en Unicode',
  'import.not-unicode':
    'Le fichier n’est pas en Unicode, et a été lu en Windows-1252. Si des noms s’affichent mal, indiquez {option}.',
  'import.default-height':
    'Par défaut : la hauteur d’antenne {count, plural, one {d’une station} other {de # stations}} est celle du type.',
  'import.default-frequency':
    'Par défaut : la fréquence {count, plural, one {d’une station} other {de # stations}} est celle du type.',
  'import.default-bandwidth':
    'Par défaut : la largeur de bande {count, plural, one {d’une station} other {de # stations}} est celle du type.',
  'import.default-power':
    'Par défaut : la puissance {count, plural, one {d’une station} other {de # stations}} est celle du type.',
  'import.default-gain':
    'Par défaut : le gain {count, plural, one {d’une station} other {de # stations}} est celui du type.',
  'import.default-noise-figure':
    'Par défaut : le facteur de bruit {count, plural, one {d’une station} other {de # stations}} est celui du type.',
  'import.default-pointing':
    'Par défaut : le pointage {count, plural, one {d’une station} other {de # stations}} est le pire que permet le type.',
  'import.same-ends': 'les deux extrémités sont au même endroit.',
  'source.third-coordinate': 'la troisième coordonnée',
  'import.null-island':
    '{count, plural, one {# position écartée} other {# positions écartées}} en 0, 0, ce qu’écrivent les enregistreurs faute de position.',
  'import.altitudes-filled':
    'L’altitude {count, plural, one {d’une position qui n’en avait pas} other {de # positions qui n’en avaient pas}} a été interpolée.',
  'import.times-filled':
    'L’heure {count, plural, one {d’une position qui n’en avait pas} other {de # positions qui n’en avaient pas}} a été interpolée.',
  'import.too-high':
    'Il y a {count, plural, one {# position} other {# positions}} au-dessus de {limit}. L’unité est-elle la bonne ?',
  'import.on-ground':
    '{count, plural, one {# position au sol a été mise} other {# positions au sol ont été mises}} à {height}, d’où une analyse les remonte au niveau du terrain.',
  'import.only-a-track': 'il contient une trajectoire, et ne peut pas être lu autrement. Changez {option}.',
  'reason.source': 'd’après {source}',
  'import.altitudes':
    'Altitudes d’après {source}, en {unit}, {above, select, sea {au-dessus du niveau de la mer} ground {au-dessus du sol} takeoff {au-dessus du point de décollage} ellipsoid {au-dessus de l’ellipsoïde WGS 84} other {en altitude-pression}}.',
  'import.altitudes-assumed':
    'Altitudes d’après {source}, en {unit}, {above, select, sea {au-dessus du niveau de la mer} ground {au-dessus du sol} takeoff {au-dessus du point de décollage} ellipsoid {au-dessus de l’ellipsoïde WGS 84} other {en altitude-pression}} (c’est une hypothèse : changez-la avec {option}).',
  'import.which-altitude': 'La trajectoire n’a pas d’altitudes. À quelle altitude se fait le vol, en mètres ?',
  'import.same-times': 'Toutes les positions ont la même heure : les heures ont donc été omises.',
  'import.sorted': 'Les positions n’étaient pas dans l’ordre chronologique, et ont été triées.',
  'import.underground':
    'La trajectoire « {track} » a {count, plural, one {# position} other {# positions}} sous terre, jusqu’à {depth}{terrain, select, coarse { d’après le relief grossier} other {}}. Une analyse les remonte au sol.',
  'import.out-of-memory': '{file} : sa lecture demande plus de {limit} de mémoire. Scindez le fichier.',
  'import.options-not-object': 'options : indiquez un objet, par exemple {example}.',
  'import.column-flag': '--column {text} : écrivez CHAMP=COLONNE, par exemple lat=2 ou lat=Latitude.',
  'import.no-folder': '{file} : le dossier {folder} n’existe pas.',
  'import.added-to': 'Ajouté à {study, select, new {la nouvelle étude } other {}}{file} : {summary}.',
  'import.adding-terrain': 'Ajout de {file} au terrain…',
  'import.terrain-added': '{name} fait désormais partie du terrain.',
  'import.added': 'Ajouté : {summary}.',
  'import.choose': 'Choisissez…',
  'import.column': 'Colonne {number}',
  'import.not-read': 'Non lu',
  'import.reading': 'Lecture…',
  'import.preview': 'Lu comme {format} : {summary}. Rien n’est encore ajouté.',
  'import.columns': 'Colonnes',
  'import.columns-read': '{count, plural, one {# lue} other {# lues}}',
  'import.rows-left-out': '{count, plural, one {# ligne écartée} other {# lignes écartées}}',
  'import.add': 'Ajouter à l’étude',
  'import.cancel': 'Annuler',
  'import.notes': 'Notes',
};
