import type { Translation } from '../codes.ts';
import type { mapFiles as english } from '../en/map-files.ts';

export const mapFiles: Translation<typeof english> = {
  'airspace.reaches-pole':
    'el círculo o el arco se acerca demasiado a un polo para poder trazarlo. Compruebe su centro y su radio.',
  'airspace.not-a-circle': 'la extensión {text} no es un círculo con un radio en metros.',
  'airspace.floors':
    'Un estudio no tiene límites inferiores: {count, plural, one {# área que empieza en el aire llega} other {# áreas que empiezan en el aire llegan}} hasta el suelo.',
  'airspace.no-ceiling':
    '{count, plural, one {# área no tiene} other {# áreas no tienen}} un techo que se haya podido leer. Introduzca uno sobre el nivel del mar.',
  'airspace.ceilings-above-ground':
    '{count, plural, one {Se ha omitido # techo} other {Se han omitido # techos}} sobre el suelo, porque los de un estudio son sobre el nivel del mar. Introduzca el terreno más alto más esa altura.',
  'airspace.not-airborne':
    '{count, plural, one {Se ha omitido # techo} other {Se han omitido # techos}}. Los techos se conservan cuando {option} es un tipo de aeronave integrado, como m2114-s1-air.',
  'airspace.flight-levels':
    '{count, plural, one {# techo es un nivel de vuelo, y se ha tomado} other {# techos son niveles de vuelo, y se han tomado}} sobre el nivel del mar, como en la atmósfera tipo.',
  'airspace.lowered':
    '{count, plural, one {# techo se ha bajado} other {# techos se han bajado}} a {limit}, el máximo que admite un estudio.',
  'airspace.ellipsoidal': 'Los techos sobre el elipsoide se han referido al nivel del mar con el geoide EGM96.',
  'openair.no-outline': 'el espacio aéreo no tiene círculo ni arco, y tiene menos de tres vértices.',
  'openair.terrain': 'Se han omitido los contornos de terreno (TO y TC).',
  'openair.airway': 'una aerovía (DY) no se lee, así que se omite su espacio aéreo. Indique sus vértices con DP.',
  'openair.radii-differ':
    'Los extremos del arco de la línea {line} están a {from} y a {to} de su centro. El área abarca ambos: compruebe el centro.',
  'openair.no-centre': 'ningún centro (V X=) precede a este círculo o arco, así que se omite su espacio aéreo.',
  'openair.unknown-command':
    '{text} no es una orden de OpenAir, así que se omite el espacio aéreo en que esté. Un comentario empieza por *.',
  'openair.not-a-place': '{text} no es un lugar como 49:30:00 N 020:00:00 E, así que se omite su espacio aéreo.',
  'openair.not-two-places': '{text} no son los dos extremos de un arco, así que se omite su espacio aéreo.',
  'openair.not-a-radius': '{text} no es un radio en millas náuticas, así que se omite su espacio aéreo.',
  'openair.not-an-arc': '{text} no es un radio y dos acimuts, así que se omite su espacio aéreo.',
  'geopackage.damaged': 'el GeoPackage está dañado ({cause}). Guárdelo de nuevo.',
  'geopackage.cut-short': 'el GeoPackage está incompleto. Cópielo o descárguelo de nuevo.',
  'geopackage.endless':
    'una capa del GeoPackage es calculada, y puede no terminar nunca. Guarde la capa como una tabla simple en un archivo nuevo.',
  'geopackage.damaged-geometry': 'la geometría está dañada.',
  'geopackage.no-column':
    'a la capa «{name}» le falta la columna de geometría que el GeoPackage indica. Guárdela de nuevo.',
  'geopackage.empty': 'el GeoPackage no tiene capas.',
  'geopackage.only-rasters':
    'el GeoPackage solo contiene rásteres. Si son elevaciones, conviértalos a GeoTIFF, con QGIS o gdal_translate.',
  'geopackage.raster': 'Se ha omitido la capa «{name}», que es un ráster.',
  'geopackage.no-places': 'Se ha omitido la tabla «{name}», que no tiene lugares.',
  'geopackage.no-system':
    'La capa «{name}» no indica ningún sistema de coordenadas. Sus coordenadas están en el intervalo de los grados, y se han tomado como WGS 84.',
  'geopackage.open-elsewhere':
    'El GeoPackage puede estar abierto en otro programa, y entonces pueden faltar sus últimos cambios. En tal caso, ciérrelo e impórtelo de nuevo.',
};
