import type { Translation } from '../codes.ts';
import type { zones as english } from '../en/zones.ts';

export const zones: Translation<typeof english> = {
  'zone.cut-off':
    'La zone est tronquée par le rayon de {radius} : le critère y est encore dépassé. Augmentez le rayon ou laissez-le vide.',
  'zone.none': 'Le critère n’est dépassé nulle part : il n’y a donc pas de zone.',
  'zone.ground-unexamined':
    'Les hauteurs au-delà de {radius} n’ont pas été examinées. Un trajet dégagé pourrait dépasser le critère jusqu’à {reach}. Augmentez le rayon ou laissez-le vide.',
  'zone.coarsened':
    'Cette zone est trop grande pour un pas de {asked} ; le pas de {used} utilisé ne peut que l’agrandir.',
  'zone.envelope-unsettled':
    'L’enveloppe grandissait encore un peu à la fin de la recherche de sites. Divisez l’aire pour l’affiner.',
  'zone.other-lifted': 'Ici, le sol est plus haut que {altitude} : l’autre station y a donc été relevée.',
  'zone.source-too-large':
    '« {source} » est trop grande pour une seule zone : la limite est de {limit} de bout en bout. Divisez-la.',
  'zone.verdict': 'La zone couvre {area}.',
  'zone.verdict-of-site': 'La zone couvre {area}, jusqu’à {distance} du site.',
  'zone.verdict-cut-off': 'La zone est tronquée par le rayon de {radius} : elle couvre donc au moins {area}.',
  'zone.verdict-abroad': 'Elle atteint {count, plural, one {un voisin} other {# voisins}} : {countries}.',
  'zone.verdict-at-home': 'Elle n’atteint aucun voisin.',
  'zone.area': 'Zone',
  'zone.outline': 'Surface dans le périmètre',
  'zone.greatest-distance': 'Distance maximale',
  'zone.of-outline': 'du périmètre',
  'zone.greatest-zone-distance': 'Distance maximale de la zone',
  'zone.set-by': 'Fixée surtout par',
  'zone.leading-criterion':
    'I/N {way, select, transmit {causé} other {reçu}} supérieur à {criterion} pendant {time} du temps',
  'zone.area-in': 'Territoire : {country}',
  'zone.depth': 'jusqu’à {depth} de profondeur',
  'zone.inr-of-way': 'I/N {way, select, transmit {causé} other {reçu}}, {time} du temps',
  'zone.criterion-on': 'critère {criterion} ; {frequency}',
  'zone.other-criteria': 'Autres critères',
  'zone.raster-inr': 'I/N, {time} du temps',
  'zone.raster-excess': 'Dépassement du critère',
  'zone.raster-loss': 'Affaiblissement sur le trajet moins les deux gains, {time} du temps',
  'zone.administrations': 'Administrations touchées',
  'zone.code': 'Code',
  'zone.administration': 'Administration',
  'zone.area-touched': 'Superficie',
  'zone.greatest-depth': 'Profondeur maximale',
  'zone.vertices': 'Sommets du périmètre',
  'zone.vertex': 'Sommet',
  'zone.distances': 'Distances par azimut',
  'sweep.resolution-too-fine':
    'Une résolution de {resolution} est trop fine pour une carte qui s’étend à {radius} : la limite est de {cells} cellules du centre au bord. Prenez {finest} ou plus, ou un rayon plus petit.',
  'memory.too-little': 'Cette tâche demanderait environ {needed} Mio de mémoire, et peut en prendre {available} Mio.',
  'memory.coarser': 'Elle tiendrait avec une résolution de {resolution}.',
  'memory.shorter': 'Elle tiendrait avec un rayon de {radius}.',
  'memory.fewer-victims': 'Elle tiendrait avec {count, plural, one {# victime} other {# victimes}} à la fois.',
  'memory.fewer-stations':
    'Elle tiendrait dans une étude de {count, plural, one {# station} other {# stations}} : n’importez qu’une partie du registre.',
  'memory.workers': 'Elle tiendrait avec {count, plural, one {# fil} other {# fils}} de calcul : voir --workers.',
  'memory.fewer-workers': 'Chaque fil de calcul prend de la mémoire ; essayez avec moins, par --workers.',
  'memory.no-remedy':
    'Aucun réglage de l’analyse ne la ferait tenir. Accordez-en plus avec --memory, ou prenez une machine plus grande.',
  'exposure.receiver-deaf': 'Le récepteur d’une exposition doit recevoir, et « {type} » ne reçoit pas.',
  'exposure.silent':
    'Aucun émetteur de l’étude ne partage le canal du récepteur sur {frequency} : il n’y a donc pas de carte. Vérifiez sa fréquence.',
  'exposure.cut-off':
    'La carte est tronquée par le rayon de {radius} : le critère y est encore dépassé. Augmentez le rayon ou laissez-le vide.',
  'exposure.coarsened':
    'Cette somme est trop grande pour un pas de {asked}. Des cellules allant jusqu’à {used} ont servi, ce qui ne peut que l’augmenter.',
  'exposure.verdict':
    'Un nouveau récepteur dépasserait son critère sur {area}, avec {count, plural, one {# émetteur} other {# émetteurs}} sur son canal.',
  'exposure.verdict-cut-off':
    'La carte est tronquée par son rayon : un nouveau récepteur dépasserait son critère sur au moins {area}, avec {count, plural, one {# émetteur} other {# émetteurs}} sur son canal.',
  'exposure.verdict-none':
    'Un nouveau récepteur ne dépasserait son critère nulle part sur la carte, avec {count, plural, one {# émetteur} other {# émetteurs}} sur son canal.',
  'exposure.verdict-silent':
    'Un nouveau récepteur sur {frequency} ne partagerait son canal avec aucun émetteur de l’étude.',
  'exposure.transmitters': 'Émetteurs sur son canal',
  'exposure.area': 'Au-dessus du critère',
  'exposure.summed-for-time': 'I/N cumulé, pendant {time} du temps',
  'exposure.raster': 'I/N cumulé, {time} du temps',
  'exposure.receiver-here': 'Un récepteur placé ici',
  'trigger.source-silent': '« {source} » n’émet pas et ne peut donc pas dépasser un seuil.',
  'trigger.unknown-administration':
    '« {code} » n’est pas une administration connue. Donnez un code ISO 3166 alpha-3 comme « SVK », ou l’identifiant d’une frontière de l’étude.',
  'trigger.unconfirmed': 'Ces données du seuil sont des exemples, à confirmer d’après l’accord : {defaults}.',
  'trigger.default-level': 'niveau {level}',
  'trigger.default-bandwidth': 'largeur de bande de référence {bandwidth}',
  'trigger.default-line': 'ligne à {distance} de la frontière',
  'trigger.default-height': 'hauteur {height}',
  'trigger.default-time': '{time} du temps',
  'trigger.default-model-terrain': 'le modèle avec terrain',
  'trigger.out-of-range': 'Frontière non vérifiée, car à plus de {radius} : {countries}. Augmentez le rayon.',
  'trigger.no-neighbour': 'Aucun voisin ne se trouve à moins de {radius}.',
  'trigger.no-line':
    '{country} : à moins de {radius}, aucun terrain n’est à {inside} de la frontière ; il n’y a donc pas de ligne de seuil.',
  'trigger.cut-off':
    'Les lignes n’ont été suivies que jusqu’à {radius} de la source, et le seuil peut être dépassé plus loin. Laissez le rayon vide pour vérifier tout le terrain à portée.',
  'trigger.followed-to':
    'Les lignes n’ont été suivies que jusqu’à {radius} de la source. Indiquez un rayon plus grand pour aller plus loin.',
  'trigger.no-home':
    'La source n’est sur aucun territoire connu : toute administration compte donc comme voisine. Indiquez l’administration de l’étude.',
  'trigger.verdict-exceeded': 'Le seuil est dépassé de {amount} en {place} ({country}).',
  'trigger.verdict-also': 'Il est aussi dépassé ailleurs : {countries}.',
  'trigger.verdict-unchecked': 'Il n’a pas été vérifié au-delà de {radius}.',
  'trigger.verdict-met': 'Le seuil est respecté. La marge minimale est de {amount}, en {place} ({country}).',
  'trigger.verdict-met-within':
    'Le seuil est respecté jusqu’à {radius} et n’a pas été vérifié au-delà. La marge minimale est de {amount}, en {place} ({country}).',
  'trigger.verdict-no-line':
    'Aucune ligne de seuil n’est à moins de {radius} de la source, et rien n’a été vérifié plus loin.',
  'trigger.verdict-here':
    'Ici, la puissance surfacique vaut {pfd} dans {bandwidth} : {amount} {side, select, over {au-dessus} other {au-dessous}} du seuil de {level}.',
  'trigger.trigger': 'Seuil',
  'trigger.met': 'respecté',
  'trigger.exceeded': 'dépassé',
  'trigger.for-information': 'pour information',
  'trigger.met-within': 'respecté jusqu’à {radius}, non vérifié au-delà',
  'trigger.exceeded-towards': 'dépassé : {countries}',
  'trigger.none-in-range': 'aucune ligne de seuil à portée',
  'trigger.on-line': 'sur la ligne',
  'trigger.beyond-line': 'au-delà de la ligne',
  'trigger.border': 'Frontière ({country})',
  'trigger.inner-line': '{inside} à l’intérieur ({country})',
  'trigger.margin-on': 'Marge : {line}',
  'trigger.level-at': '{pfd} en {place}',
  'trigger.level-beyond': '{pfd} en {place}, au-delà de la ligne',
  'trigger.lines': 'Niveau maximal sur chaque ligne et au-delà',
  'trigger.line': 'Ligne',
  'trigger.highest-level': 'Niveau maximal dans {bandwidth}',
  'trigger.level-in': 'Niveau dans {bandwidth}',
  'trigger.found': 'Trouvé',
  'trigger.from-latitude': 'Latitude d’origine',
  'trigger.from-longitude': 'Longitude d’origine',
  'trigger.checked-within': 'Vérifié seulement jusqu’à',
  'trigger.along-line': 'Le long de la ligne',
  'trigger.pfd': 'Puissance surfacique',
  'trigger.power-in': 'Puissance dans {bandwidth}',
  'trigger.type-on': '{type}, sur {frequency}',
  'trigger.feeder-and-radome': 'Ligne d’alimentation et radôme',
  'trigger.to-flux': 'De la puissance à la puissance surfacique',
  'trigger.aperture': '20 lg f + 21,46',
  'remark.above-ground': '{height} au-dessus du sol',
  'free-area.airborne': 'Une zone libre concerne un terminal au sol.',
  'free-area.against-airborne': 'À l’étranger, une zone libre protège des stations au sol.',
  'free-area.needs-polygon': 'L’aire « {area} » doit être un polygone pour qu’on y cherche du terrain libre.',
  'free-area.needs-ground':
    'Une zone libre demande un terrain à explorer : désignez une aire comme source, ou donnez à l’administration de l’étude un code comme POL.',
  'free-area.no-home': 'L’aire n’est sur aucun territoire connu : indiquez l’administration de l’étude.',
  'free-area.no-stations':
    'L’étude n’a ni station, ni vol, ni aire que ce terminal pourrait brouiller : rien de tel ne limite donc la zone libre. Ajoutez les stations à protéger.',
  'free-area.none':
    'Aucun terrain n’est libre avec une marge sûre. Le point le moins défavorable est {place}. {verdict} Essayez une puissance moindre ou un mât plus bas.',
  'free-area.verdict': 'Un GDT peut s’installer librement sur {area}, soit {share} du terrain exploré.',
  'free-area.verdict-none': 'Aucun terrain n’est libre. Le point le moins défavorable est {place}.',
  'free-area.verdict-here':
    'Un GDT placé ici est {amount} {side, select, over {au-dessus} other {au-dessous}} du critère pour {victim}.',
  'free-area.verdict-nothing-in-reach': 'Rien de protégé n’est à portée d’un GDT placé ici.',
  'free-area.gdt-here': 'Un GDT placé ici',
  'free-area.own-receiver': 'son propre récepteur',
  'free-area.worst-abroad': 'le pire endroit à l’étranger',
  'free-area.area': 'Terrain libre',
  'free-area.share': 'Part du terrain exploré',
  'free-area.raster': 'Dépassement du critère, au moins',
  'trigger.verdict-out-of-reach':
    'Le seuil est respecté : aucun voisin ne se trouve dans les {radius} où la source pourrait le dépasser.',
};
