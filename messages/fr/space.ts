import type { Translation } from '../codes.ts';
import type { space as english } from '../en/space.ts';

export const space: Translation<typeof english> = {
  'kind.statistics': 'Statistiques',
  'type.relay-satellite': 'Satellite relais de données',
  'type.relay-user': 'Utilisateur d’un relais de données',
  'type.cross-link': 'Liaisons inter-satellites d’une constellation',
  'type.research-spacecraft': 'Engin de recherche spatiale',
  'type.earth-exploration-satellite': 'Satellite d’exploration de la Terre, liaison descendante',
  'type.fss-satellite': 'Faisceau ponctuel du service fixe par satellite',
  'type.passive-sensor': 'Capteur passif, balayage conique, 23,6–24 GHz',
  'type.passive-sensor-amsr2': 'Capteur passif semblable à AMSR2, 23,6–24 GHz',
  'type.passive-sensor-cross-track': 'Capteur passif, balayage transversal, 23,6–24 GHz',
  'type.passive-sensor-nadir': 'Capteur passif, au nadir, 23,6–24 GHz',
  'type.passive-sensor-22.2': 'Capteur passif, balayage conique, 22,21–22,5 GHz',
  'type.flux-limit': 'Satellite à la limite de puissance surfacique',
  'type-source.satellite': 'Rec. UIT-R {criterion} (critère) et {pattern} (diagramme).',
  'type-source.cross-link':
    'Une constellation semblable à Iridium. Le diagramme de la Rec. UIT-R S.1528 est notre propre choix.',
  'type-source.spot-beam': 'Valeurs types des études de partage, avec le diagramme de la Rec. UIT-R S.672.',
  'type-source.sensor': 'Rec. UIT-R RS.2017 (critère), RS.1861 (capteur) et RS.1813 (diagramme).',
  'type-source.flux-limit': 'Tableau 21-4 du Règlement des radiocommunications, à confirmer.',
  'pattern.satellite': '{name}, satellite, lobes latéraux à {level} dB',
  'pattern.s1528-low': 'S.1528, satellite en orbite basse',
  'pattern.rs1813': 'RS.1813, capteur passif, lobes latéraux {envelope, select, peak {de crête} other {moyens}}',
  'pattern.sensor-too-small':
    'RS.1813 vaut pour les réflecteurs de plus de 2 longueurs d’onde. Indiquez un gain ou un diamètre plus grand.',
  'default.orbit': 'à {altitude}, inclinée de {inclination}',
  'fault.needs-statistics':
    '{id} est un {target, select, satellite {satellite} other {déploiement}}, que seule une analyse de type « statistics » peut prendre en compte.',
  'orbit.no-form':
    'il faut une orbite : "longitudeDeg" si elle est géostationnaire, "altitudeKm" et "inclinationDeg" si elle est circulaire, ou un jeu d’éléments dans "tle" ou "omm".',
  'orbit.two-forms': '{fields} relèvent de façons différentes de décrire une orbite. N’en gardez qu’une.',
  'orbit.needs-inclination': 'une orbite circulaire demande une inclinaison.',
  'orbit.too-many': 'une constellation de {count, number} satellites dépasse la limite de {limit, number}.',
  'orbit.of-member': 'satellite {member} : {cause}',
  'orbit.decayed':
    'd’après son jeu d’éléments du {epoch}, le satellite est déjà retombé le {time}. Utilisez un jeu plus récent, un instant plus proche de son époque, ou une orbite circulaire.',
  'orbit.breaks-down':
    'son jeu d’éléments du {epoch} ne donne aucune orbite pour le {time}. Vérifiez le moyen mouvement et l’excentricité.',
  'tle.wrong-line': 'il faut ici la ligne {line} d’un jeu d’éléments à deux lignes. Elle commence par "{line} ".',
  'tle.wrong-length':
    'cette ligne a {length} caractères, et celle d’un jeu d’éléments en a {expected}. Recopiez-la, avec tous ses espaces.',
  'tle.checksum':
    'la somme de contrôle à la fin de cette ligne est {found}, mais ses chiffres donnent {expected}. La ligne a été modifiée : recopiez-la.',
  'tle.bad-field':
    'les colonnes {from} à {to} contiennent {text}, qui n’est pas une valeur de ce champ. Recopiez la ligne.',
  'tle.other-theory': 'ce jeu est destiné à SGP4-XP, et rlos emploie SGP4. Utilisez un jeu ordinaire.',
  'tle.two-satellites':
    'la première ligne est celle du satellite {first}, et la seconde celle du satellite {second}. Donnez les deux lignes d’un même jeu.',
  'satellite.scan-incomplete': 'un balayage demande son "kind" et, sauf si celui-ci est "nadir", son "offNadirDeg".',
  'satellite.two-aims': 'un satellite n’admet qu’un seul des champs "partner", "aimAt", "pointing" et "scan".',
  'satellite.type-on-earth': '« {type} » est un type de satellite. Placez l’entrée dans la liste "satellites".',
  'deployment.count-or-density': 'un déploiement demande soit "count", soit "densityPerKm2", mais pas les deux.',
  'deployment.ceiling-low': 'un plafond demande une "altitudeM" qui ne le dépasse pas.',
  'deployment.band-backwards': 'la limite inférieure de la bande doit venir en premier.',
  'deployment.how-many': 'un déploiement demande "count" ou "densityPerKm2".',
};
