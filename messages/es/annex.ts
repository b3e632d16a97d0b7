import type { Translation } from '../codes.ts';
import type { annex as english } from '../en/annex.ts';

export const annex: Translation<typeof english> = {
  'annex.title': 'Anexo técnico a un acuerdo de coordinación',
  'annex.parties': 'Partes',
  'annex.conditions-are': 'Las zonas, los niveles y los márgenes de este anexo solo valen con estas condiciones.',
  'annex.for-all': 'Para todos los terminales',
  'annex.system': 'El sistema',
  'annex.emissions-are':
    'El servicio es móvil aeronáutico: clase FA en tierra y MA en el aire. Los anchos de banda son a 3 dB. La clase de emisión, G7D, está por confirmar. No se supone control de potencia.',
  'annex.places': 'Estaciones, vértices de las áreas y puntos de ruta, en WGS 84',
  'annex.thinned': 'Solo se indican algunos puntos de {entries}. El archivo del estudio los tiene todos.',
  'annex.zones-are':
    'Una zona es el terreno en el que una estación desconocida de un servicio podría ser interferida por un terminal, o interferirlo, con el terminal en cualquier lugar que permitan las condiciones. Exige un estudio más detallado y no es una zona de exclusión. Cada terminal se toma por separado. La profundidad es la mayor distancia a la frontera de la administración solicitante. Cada fila da el lugar de esa profundidad, el criterio determinante allí y la posición más desfavorable del terminal.',
  'annex.services-are':
    'Cada una se prueba en todas partes, en el canal de su banda más cercano al del terminal y apuntada hacia él tanto como pueda.',
  'annex.no-zone': 'sin zona',
  'annex.at-sea': 'en el mar',
  'annex.outlines': 'Perímetros',
  'annex.outlines-are':
    'El perímetro de una administración contiene todas las zonas de su territorio y solo concierne a ese territorio. El perímetro total las contiene todas. Los vértices están en WGS 84 y los lados son rectos en latitud y longitud.',
  'annex.whole-outline': 'Perímetro total',
  'annex.triggers-are':
    'Un umbral es una densidad de flujo de potencia, en un ancho de banda de referencia, sobre una línea, a una altura sobre el suelo, durante un porcentaje del tiempo y según un modelo. Un vuelo se toma sobre su ruta.',
  'annex.no-triggers': 'No se comprobó ningún umbral.',
  'annex.stations': 'Estaciones conocidas',
  'annex.stations-are':
    'Cada receptor del estudio recibe la suma de todos sus transmisores, con apuntamientos y canales reales. Un vuelo se toma sobre su ruta. Un margen negativo supera el criterio.',
  'annex.no-stations': 'El estudio no tiene estaciones de otro servicio.',
  'annex.article-21-is':
    'La Rec. UIT-R M.2114 aplica dos límites en 25,25–27,5 GHz. El número 21.5 permite 40 dBm en la antena. El número 21.2 permite una p.i.r.e. de 24 dBW en cualquier MHz a menos de 1,5° de la órbita geoestacionaria.',
  'annex.other-analyses': 'Otros análisis',
  'annex.maps': 'Mapas',
  'annex.map-outlines': 'Los perímetros',
  'annex.map-terminals': 'Los terminales, las estaciones conocidas y las líneas de los umbrales',
  'annex.zone-key': '{way, select, transmit {Hacia: {service}} other {Desde: {service}}}',
  'annex.smaller-zones': 'Zonas menores',
  'annex.signatures': 'Firmas',
  'annex.verify-this':
    'Con el archivo sellado y rlos {version}, esta orden vuelve a calcular el anexo y dice qué difiere. Las huellas son SHA-256.',
  'sheet.title': 'Notificación de una misión',
  'sheet.from': 'De',
  'sheet.to': 'Para',
  'sheet.agreement': 'En virtud del acuerdo',
  'sheet.provisos': 'El operador responde de estas condiciones, que rlos no pudo comprobar:',
  'sheet.mission': 'La misión',
  'sheet.under': 'Acordado como',
  'annex.beside-statistics':
    'Este es el caso más desfavorable entre las estaciones enumeradas. No incluye satélites ni despliegues, y una antena que sigue a un satélite tiene su peor apuntamiento. Las estadísticas que siguen los incluyen, e indican con qué frecuencia se alcanza un nivel.',
};
