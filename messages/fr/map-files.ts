import type { Translation } from '../codes.ts';
import type { mapFiles as english } from '../en/map-files.ts';

export const mapFiles: Translation<typeof english> = {
  'airspace.reaches-pole':
    'le cercle ou l’arc passe trop près d’un pôle pour être tracé. Vérifiez son centre et son rayon.',
  'airspace.not-a-circle': 'l’étendue {text} n’est pas un cercle avec un rayon en mètres.',
  'airspace.floors':
    'Une étude n’a pas de planchers : {count, plural, one {# aire qui commence en altitude descend} other {# aires qui commencent en altitude descendent}} jusqu’au sol.',
  'airspace.no-ceiling':
    '{count, plural, one {# aire n’a} other {# aires n’ont}} pas de plafond lisible. Saisissez-en un au-dessus du niveau de la mer.',
  'airspace.ceilings-above-ground':
    '{count, plural, one {# plafond au-dessus du sol a été omis} other {# plafonds au-dessus du sol ont été omis}}, car ceux d’une étude sont au-dessus du niveau de la mer. Saisissez le sol le plus haut augmenté de cette hauteur.',
  'airspace.not-airborne':
    '{count, plural, one {# plafond a été omis} other {# plafonds ont été omis}}. Les plafonds sont gardés quand {option} est un type aéroporté intégré, tel que m2114-s1-air.',
  'airspace.flight-levels':
    '{count, plural, one {# plafond est un niveau de vol, et a été pris} other {# plafonds sont des niveaux de vol, et ont été pris}} au-dessus du niveau de la mer, comme en atmosphère type.',
  'airspace.lowered':
    '{count, plural, one {# plafond a été abaissé} other {# plafonds ont été abaissés}} à {limit}, le maximum d’une étude.',
  'airspace.ellipsoidal':
    'Les plafonds au-dessus de l’ellipsoïde ont été ramenés au niveau de la mer avec le géoïde EGM96.',
  'openair.no-outline': 'l’espace aérien n’a ni cercle ni arc, et moins de trois sommets.',
  'openair.terrain': 'Les contours de terrain (TO et TC) ont été omis.',
  'openair.airway': 'une voie aérienne (DY) n’est pas lue, et son espace aérien est omis. Donnez ses sommets avec DP.',
  'openair.radii-differ':
    'Les extrémités de l’arc de la ligne {line} sont à {from} et à {to} de son centre. L’aire englobe les deux : vérifiez le centre.',
  'openair.no-centre': 'aucun centre (V X=) ne précède ce cercle ou cet arc, et son espace aérien est omis.',
  'openair.unknown-command':
    '{text} n’est pas une commande d’OpenAir, et l’espace aérien où elle figure est omis. Un commentaire commence par *.',
  'openair.not-a-place': '{text} n’est pas un lieu tel que 49:30:00 N 020:00:00 E, et son espace aérien est omis.',
  'openair.not-two-places': '{text} ne donne pas les deux extrémités d’un arc, et son espace aérien est omis.',
  'openair.not-a-radius': '{text} n’est pas un rayon en milles marins, et son espace aérien est omis.',
  'openair.not-an-arc': '{text} ne donne pas un rayon et deux azimuts, et son espace aérien est omis.',
  'geopackage.damaged': 'le GeoPackage est endommagé ({cause}). Enregistrez-le de nouveau.',
  'geopackage.cut-short': 'le GeoPackage est tronqué. Copiez-le ou téléchargez-le de nouveau.',
  'geopackage.endless':
    'une couche du GeoPackage est calculée, et peut ne jamais finir. Enregistrez la couche comme une simple table dans un nouveau fichier.',
  'geopackage.damaged-geometry': 'la géométrie est endommagée.',
  'geopackage.no-column':
    'il manque à la couche « {name} » la colonne de géométrie que le GeoPackage indique. Enregistrez-la de nouveau.',
  'geopackage.empty': 'le GeoPackage n’a aucune couche.',
  'geopackage.only-rasters':
    'le GeoPackage ne contient que des rasters. Si ce sont des altitudes, convertissez-les en GeoTIFF, avec QGIS ou gdal_translate.',
  'geopackage.raster': 'La couche « {name} », qui est un raster, a été omise.',
  'geopackage.no-places': 'La table « {name} », qui n’a pas de lieux, a été omise.',
  'geopackage.no-system':
    'La couche « {name} » n’indique aucun système de coordonnées. Ses coordonnées sont dans la plage des degrés, et ont été prises en WGS 84.',
  'geopackage.open-elsewhere':
    'Le GeoPackage est peut-être ouvert dans un autre programme, et ses dernières modifications peuvent alors manquer. Dans ce cas, fermez-le et importez-le de nouveau.',
};
