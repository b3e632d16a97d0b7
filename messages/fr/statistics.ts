import type { Translation } from '../codes.ts';
import type { statistics as english } from '../en/statistics.ts';

export const statistics: Translation<typeof english> = {
  'stage.trials': 'Tirages',
  'stage.separation': 'Recherche de la séparation',
  'method.earth-space':
    'Rec. UIT-R P.619-5 (gaz et réfraction selon P.676 et P.835, et étalement du faisceau), sans pluie, nuages ni scintillation',
  'method.sgp4': 'SGP4, avec les constantes du WGS 72',
  'method.circular-orbit': 'Orbites circulaires avec la dérive due à J2',
  'caveat.area-drawn': 'Le pire site d’une aire n’a pas été recherché.',
  'caveat.outside-area': 'Certains brouilleurs sont hors d’une zone de mesure.',
  'caveat.needs-statistics': 'Les satellites et les déploiements ont été omis.',
  'sum.needs-statistics':
    'Il rayonne sur le canal d’une victime, mais un satellite ou un déploiement n’a pas de position unique : il est donc omis de cette somme. Une analyse de type « statistics » le prend en compte. Pour l’omettre à dessein, désignez les brouilleurs.',
  'deployment.too-many':
    'le déploiement a {count, number} stations, et la limite est de {limit, number}. Vérifiez la densité et l’aire.',
  'deployment.channels':
    'la bande contient {count, plural, one {# canal} other {# canaux}} de {width}, et elle doit en contenir de 1 à {limit, number}. Vérifiez la bande et la largeur de bande.',
  'deployment.network':
    '{network, select, fixed {Les positions, le pointage et les obstacles sont tirés une fois : les pourcentages valent donc pour un seul réseau, et une autre graine en donne un autre.} other {Tout est renouvelé à chaque tirage : les pourcentages portent donc sur tous les réseaux qui pourraient être construits.}}',
  'deployment.unconfirmed': 'Ces valeurs par défaut d’un déploiement du type « {type} » sont à confirmer : {defaults}.',
  'deployment.default':
    '{field, select, activePercent {{value} de stations actives} downlinkPercent {liaison descendante pendant {value} de la trame} altitudeM {aéronefs à {value}} linkKm {liaisons de {value}} other {rayonnements non désirés selon le Groupe d’action 5/1 et la Résolution 750}}',
  'deployment.beyond-terrain':
    'Une partie du déploiement est trop loin des victimes, ou l’ensemble trop étendu, pour que son terrain soit chargé. Rien n’y masque les stations, ce qui ne peut que surestimer le brouillage.',
  'statistics.needs-victim':
    'Les statistiques demandent une victime : une station, une trajectoire ou un satellite qui reçoit. Un déploiement n’est une victime que s’il est désigné comme telle.',
  'statistics.too-many-victims':
    'Il y a {count, number} victimes, et les statistiques en admettent au plus {limit, number}. Désignez les victimes ; une évaluation montre lesquelles comptent.',
  'statistics.too-long':
    'La simulation pour « {victim} » est trop longue : ses heures multipliées par ses paires brouilleur-récepteur font {size, number}, et la limite est de {limit, number}. Raccourcissez-la, désignez moins de brouilleurs, ou prenez des instants au hasard.',
  'statistics.too-many-draws':
    'La simulation pour « {victim} » est trop longue : ses tirages multipliés par les stations calculées une à une font {size, number}, et la limite est de {limit, number}. Réduisez le nombre de tirages. Un déploiement se calcule bien plus vite s’il est tiré à chaque fois et n’a ni pointage, ni secteur, ni plafond.',
  'statistics.network-too-large':
    '« {deployment} » a {count, number} stations, et un réseau tiré une fois en admet au plus {limit, number}. Faites-le tirer à chaque fois, ou réduisez-le.',
  'statistics.under-way': 'La simulation est encore en cours, et ces chiffres vont changer.',
  'statistics.too-short':
    'La simulation est trop courte pour savoir si « {victim} » respecte son critère à {time}. Environ {trials, number} tirages{sampling, select, steps {, soit {days, plural, one {# jour} other {# jours}},} other {}} devraient suffire à trancher.',
  'statistics.beyond-settling':
    'Aucune simulation dans les limites permises ne peut dire si « {victim} » respecte son critère à {time} : le niveau en est trop proche. Convenez d’une marge, ou de la réduction de puissance.',
  'statistics.never-counts':
    'Pendant la période simulée, {counted, select, samples {aucun échantillon de « {victim} » ne tombe dans sa zone de mesure} contact {« {victim} » n’est jamais en contact avec ce que vise son antenne} other {« {victim} » n’est jamais en service}} : on ne sait donc rien de cette victime. Vérifiez l’orbite, le pointage et les heures des vols, ou allongez la simulation.',
  'statistics.few-events':
    'Pour « {victim} », le critère a été dépassé lors de {count, plural, one {# événement} other {# événements}}. Avec moins de {enough} événements, le pourcentage de temps et l’événement le plus long ne sont qu’approximatifs.',
  'statistics.no-separation':
    'Aucune séparation n’a été trouvée à laquelle « {victim} » respecte ses critères : {cause, select, satellites {les satellites brouillent à toute distance} other {la simulation est trop courte pour qu’aucune suffise}}.',
  'statistics.while-flying':
    'Seul le temps où un vol est en cours est compté, comme s’il y en avait toujours un. Cela représente {share} du temps total.',
  'statistics.any-hour':
    'Aucun vol n’indique son heure de départ : celui de chaque jour part donc à une heure différente.',
  'statistics.far-from-epoch':
    'La simulation va jusqu’à {days, number} jours de l’époque d’un jeu d’éléments. Ses chiffres valent comme statistiques, mais ses instants ne sont pas des prévisions.',
  'statistics.flux-limit':
    'Aucune puissance n’est indiquée : le satellite est donc supposé rayonner partout à la limite de puissance surfacique du Tableau 21-4 du RR (à confirmer). Un satellite réel est en général bien plus faible.',
  'statistics.worst-pointing':
    'Rien n’indique où pointe l’antenne : elle a donc son plus grand gain possible vers toutes les autres stations à la fois. Donnez-lui un pointage, ou bien une autre extrémité ou un vol à suivre.',
  'statistics.area-drawn':
    'La position de son terminal est tirée au hasard parmi les sites de l’aire. Une évaluation trouve le pire d’entre eux.',
  'statistics.outside-area':
    'La zone de mesure de « {sensor} » ne contient pas entièrement {interferers} : certains échantillons pris au-dessus de ces brouilleurs ne sont donc pas comptés. Étudiez ces brouilleurs à part.',
  'caveat.diluted': 'Un vol pris seul pourrait dépasser un critère.',
  'caveat.drifts': 'Un satellite dérive au-delà de la période couverte.',
  'caveat.flux-in-orbit': 'La puissance entre deux satellites a été supposée.',
  'caveat.never-on': 'Un brouilleur n’a jamais émis.',
  'caveat.pooled':
    'Les stations ou les satellites d’une victime ont été comptés ensemble : le plus touché peut l’être davantage.',
  'caveat.partner-left-out': 'L’autre extrémité de la liaison d’un brouilleur a été omise.',
  'caveat.unlinked': 'Les satellites hors formation ont été omis.',
  'statistics.partner-left-out':
    'Il est relié à un brouilleur et émet dans le canal d’une victime, mais ne figure pas parmi les brouilleurs. Ajoutez-le à ceux-ci.',
  'statistics.links-found':
    'Les jeux d’éléments ne disent pas quels satellites sont reliés entre eux. Chacun est supposé relié au plus proche devant lui, derrière lui et dans chaque plan voisin.',
  'statistics.unlinked':
    'Sur ses {members, number} satellites, {count, plural, one {# n’a} other {# n’ont}} aucun voisin en formation, donc aucune liaison qui compte. Importez-la de nouveau sans ceux de réserve ni ceux hors service.',
  'statistics.members-lost':
    '{count, number} satellites de « {constellation} » sont retombés avant le {time}, ou ne peuvent pas être suivis jusque-là : {names}. Importez-la de nouveau sans eux, ou raccourcissez la simulation.',
  'deployment.short-way':
    'Son côté de la longitude {from} à {to} prend le plus court chemin, à travers l’antiméridien. Si vous vouliez le plus long, ajoutez un sommet entre les deux.',
  'caveat.several-partners': 'Toutes les liaisons d’une antenne n’ont pas été essayées.',
  'caveat.usual-channel': 'Un brouilleur n’a été essayé que sur un canal.',
  'statistics.diluted':
    '« {victim} » est conforme sur la durée de tous les vols réunis, mais pourrait ne pas l’être sur celle du plus court. Étudiez aussi chaque vol séparément.',
  'statistics.drifts':
    'Une trace au sol dérive de {drift} par jour, et la simulation ne couvre qu’une partie de son tour de la Terre. Couvrez {days, number} jours, ou donnez un satellite géostationnaire par sa longitude.',
  'statistics.flux-in-orbit':
    'La limite de puissance surfacique ne s’impose pas à un faisceau qui manque la Terre. Il est supposé émettre vers les autres satellites le plus qu’il peut émettre vers le sol. Indiquez sa puissance.',
  'statistics.never-on':
    'Il n’émet jamais pendant qu’une victime écoute : il ne voit pas ce qu’il vise, ou il vole à un autre moment. Vérifiez son correspondant et ses horaires.',
  'statistics.pooled':
    'Ses stations ou ses satellites sont comptés ensemble : l’un d’eux peut donc être bien plus touché que ne l’indiquent les chiffres. Saisissez un à un ceux qui comptent.',
  'statistics.several-partners':
    'Plusieurs autres le désignent comme correspondant, et son unique faisceau suit le premier qu’il peut. Désignez son propre correspondant, et étudiez chaque liaison tour à tour.',
  'statistics.usual-channel':
    'Aucun canal n’est indiqué : il est donc sur {frequency}, à l’écart d’une victime dont il pourrait aussi prendre le canal. Indiquez sa fréquence ou sa bande.',
  'statistics.if-apart': 'Les brouilleurs à moins de {distance} sont supposés muets.',
  'statistics.of-stations': 'de ses stations et du temps',
  'statistics.kept-off':
    'On suppose qu’aucune station d’un déploiement n’est à moins de {distance} d’une victime au sol.',
  'statistics.verdict-fails':
    '{victims, plural, one {« {worst} »} other {{alike, plural, one {# victime} other {# victimes}} sur # {alike, plural, one {n’est pas conforme} other {ne sont pas conformes}}. La plus touchée, « {worst} »,}} dépasse de {amount} son critère à {time}.',
  'statistics.verdict-open':
    '{victims, plural, one {« {worst} » n’est peut-être pas conforme} other {{alike, plural, one {# victime} other {# victimes}} sur # {alike, plural, one {n’est peut-être pas conforme} other {ne sont peut-être pas conformes}}. La plus exposée est « {worst} »}} : cette simulation ne permet pas de trancher sur son critère à {time}.',
  'statistics.verdict-passes':
    '{victims, plural, one {« {worst} » est conforme, et reste} other {Les # victimes sont conformes. La plus exposée, « {worst} », reste}} à {amount} au-dessous de son critère à {time}.',
  'statistics.verdict-clear':
    '{victims, plural, one {La victime est conforme} other {Les # victimes sont conformes}} : aucun brouillage n’est reçu aussi longtemps qu’un critère le permet.',
  // Each basis carries its own "de", which contracts with the article.
  'statistics.of-time': 'du temps total',
  'statistics.of-flight': 'de la durée du vol',
  'statistics.of-contact': 'du temps de contact',
  'statistics.of-contact-in-flight': 'du temps de contact pendant un vol',
  'statistics.of-samples': 'des échantillons de la zone de mesure',
  'statistics.of-samples-in-flight': 'des échantillons de la zone de mesure pendant un vol',
  'statistics.of-networks': 'des tirages',
  'statistics.share-of': 'En pourcentage',
  'statistics.exceeded-for': 'Dépassé pendant',
  'statistics.exceeded-for-of': 'Pourcentage {basis}',
  'statistics.level': 'I/N dépassé',
  'statistics.level-for': 'I/N dépassé pendant {time}',
  'statistics.low': 'Au moins',
  'statistics.high': 'Au plus',
  'statistics.band': 'Confiance à 95 %',
  'statistics.interval': 'de {low} à {high}, avec une confiance de 95 %',
  'statistics.mean': 'I/N moyen',
  'statistics.over': 'Au-dessus du critère',
  'statistics.out-of': '{basis}',
  'statistics.events': 'Événements',
  'statistics.longest-event': 'Événement le plus long',
  'statistics.of-events': '{count, plural, one {le seul} other {parmi # événements}}',
  'statistics.power-cut': 'Réduction de puissance nécessaire',
  'statistics.separation': 'Séparation nécessaire',
  'statistics.trials': 'Tirages',
  'statistics.trials-needed': 'Tirages nécessaires',
  'statistics.snapshots': 'instants indépendants',
  'statistics.stepped-days': 'pas à pas sur {days} {days, plural, one {jour} other {jours}}',
  'statistics.criteria': 'Critères',
  'statistics.beam': 'Faisceau',
  'statistics.receiver': 'récepteur {number}',
  'statistics.cross-link':
    '{link, select, fore {liaison vers l’avant} aft {liaison vers l’arrière} east {liaison vers le plan suivant} other {liaison vers le plan précédent}}',
  'statistics.contributors': 'Principales contributions',
  'statistics.share-of-mean': 'Part de la moyenne',
  'statistics.curve': 'La courbe',
  'statistics.worst-moment': 'Le pire instant de la simulation',
  'statistics.eirp-at-limit': 'P.i.r.e. à la limite de puissance surfacique',
  'statistics.spreading': 'Étalement du faisceau',
  'statistics.polarization': 'Polarisation',
  'statistics.one-station': 'Une station de {deployment}',
  'statistics.stations': 'Stations au total',
  'statistics.active': 'Actives',
  'statistics.mean-eirp': 'P.i.r.e. moyenne dans le canal du récepteur',
  'statistics.mean-eirp-note':
    'sur ses pointages et ses utilisateurs, déduction faite des obstacles, des lignes d’alimentation et du rejet',
  'deployment.imt-power':
    'La puissance des IMT est celle des stations de base dans leurs canaux. Les utilisateurs et les rayonnements non désirés ne la suivent pas, et une réduction doit valoir pour eux aussi. Pour en essayer une, donnez un "powerCutDb" au déploiement.',
  'sum.follows-satellite':
    'Elle suit un satellite, et a donc son pire pointage dans cette somme. Une analyse de type "statistics" indique à quelle fréquence cela arrive.',
  'statistics.too-rare':
    'Le critère à {time} de « {victim} » est trop rare pour être borné dans les limites permises : il faudrait environ {trials, number} tirages{sampling, select, steps {, soit {days, number} jours} other {}}. Une évaluation donne le pire cas.',
  'statistics.no-cut':
    'La simulation montre que « {victim} » n’est pas conforme, mais elle est trop courte pour dire de combien au plus. Davantage de tirages donneraient la réduction de puissance.',
  'statistics.nothing-arrives':
    'Rien n’a atteint « {victim} » de toute la simulation : ses brouilleurs étaient hors de vue, ou muets.',
  'statistics.same-hour':
    'Le vol a lieu chaque jour à la même heure, et un satellite ne passe qu’à certaines heures : le résultat ne vaut donc que pour cette heure. Retirez sa date pour qu’il ait lieu à toute heure.',
  'statistics.no-date':
    'Rien ne donne de date : la simulation commence donc le {start}. Ses dates indiquent seulement où étaient les satellites.',
  'statistics.very-high': 'Son orbite est à {altitude} d’altitude. Vérifiez que celle-ci n’a pas été donnée en mètres.',
  'statistics.all': 'tous',
  'statistics.by-upper-end': 'd’après la borne supérieure de l’intervalle',
  'statistics.stepped-flights': 'pas à pas sur {flights, number} vols en {days, number} jours',
  'inputs.title': 'Données d’entrée',
  'inputs.where': 'Où',
  'inputs.station': '{place}, à {height} du sol',
  'inputs.flight': 'Un vol au départ de {place}, à {altitude}',
  'inputs.geostationary': 'Géostationnaire, à la longitude {longitude}',
  'inputs.circular': '{count, plural, one {Une orbite circulaire} other {# satellites en orbites circulaires}} {orbit}',
  'inputs.elements':
    '{count, plural, one {Les éléments {name}, du} other {# jeux d’éléments, le plus récent du}} {epoch}',
  'inputs.deployed': '{count, plural, one {# station} other {# stations}} sur {area}, actives à {active}',
  'inputs.cut': 'avec une réduction de {cut}',
};
