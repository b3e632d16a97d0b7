import type { Translation } from '../codes.ts';
import type { spaceTools as english } from '../en/space-tools.ts';

export const spaceTools: Translation<typeof english> = {
  'orbit.no-satellite': 'no hay ningún satélite {id}. El estudio tiene: {known}.',
  'orbit.out-of-reach':
    'su conjunto de elementos del {epoch} no se puede propagar hasta el {time}. Use un conjunto más cercano a esa fecha, o una órbita circular.',
  'orbit.far-from-epoch':
    'Se usa un conjunto de elementos a {days, number} días de su época. Un satélite se aparta de su conjunto unos kilómetros al día, así que esta no es su posición real. Importe un conjunto más cercano a esa fecha.',
  'orbit.too-many-positions':
    'Son {count, number} posiciones, y el límite es de {limit, number}. Pida menos instantes a la vez.',
  'orbit.time-number': 'instante {number}',
  'orbit.give-times': 'Indique instantes como 2027-05-04T09:00Z, o «now», como argumentos o por la entrada estándar.',
  'orbit.not-an-observer':
    '{text} no es un lugar con su altitud. Escriba LAT,LON,ALTITUD_M, por ejemplo -33.9,18.4,50.',
  'orbit.not-an-elevation': '{text} no es una elevación entre −90° y 90°.',
  'orbit.bad-period': 'indique un inicio y un fin posterior, separados como máximo {days} días, o solo un inicio.',
  'orbit.look':
    'acimut {azimuth}  elevación {elevation}  distancia {range}  velocidad radial {rate}  ángulo al nadir {offNadir}',
  'orbit.pass': 'de {rise} a {set}  culmina a {elevation} en {highest}',
  'orbit.no-pass': 'No hay ningún paso por encima de {elevation} en ese periodo.',
  'omm.not-sgp4':
    'es {found}, y rlos solo admite elementos para SGP4, que aquí llevan {wanted}. Otros elementos darían una órbita errónea.',
  'option.only': 'Solo los satélites con estos nombres o números',
  'option.without': 'Omitir los que tienen estos nombres o números',
  'reason.whole-file': 'separados por comas; si queda vacío, se toma todo el archivo',
  'elements.no-match': 'no tiene ningún satélite con el nombre o el número {term}. Revise {option}.',
  'elements.none-dropped': 'El archivo no tiene ningún satélite {term} que omitir.',
  'option.constellation': 'Reunir los satélites en una constelación llamada',
  'reason.each-alone': 'sin nombre, cada uno es una entrada aparte',
  'import.satellites': '{count, plural, one {# satélite} other {# satélites}}',
  'import.constellation': 'una constelación de {count, number} satélites',
  'import.deployments': '{count, plural, one {# despliegue} other {# despliegues}}',
  'export.deployment': 'Despliegue',
  'unreadable.other-ccsds': 'un mensaje CCSDS sin elementos medios',
  'unreadable.to-omm': 'Use un OMM o un conjunto de elementos de dos líneas.',
  'elements.stray-line': '{text} no es ni una línea de un conjunto de elementos ni el nombre de uno.',
  'elements.line-missing': 'a este conjunto de elementos le falta su línea {line}. Copie de nuevo las dos líneas.',
  'elements.missing': 'falta, y SGP4 lo necesita.',
  'elements.bad-epoch':
    '{text} no es una fecha con hora y segundos, como 2027-05-04T09:00:00.250. Si el archivo se guardó con una hoja de cálculo, use el original.',
  'elements.other-unit': 'su unidad es {found}, y la norma solo admite {wanted}.',
  'elements.no-drag':
    'Falta BSTAR en {count, plural, one {# conjunto de elementos} other {# conjuntos de elementos}}, y el rozamiento se ha tomado como nulo.',
  'elements.newest-kept':
    'El archivo tiene varios conjuntos de elementos de {names}. Se conserva el más reciente de cada satélite, y {count, plural, one {se omite #} other {se omiten #}}.',
  'elements.falling':
    '{count, plural, one {La órbita de {names} pasa} other {Las órbitas de {names} pasan}} a menos de {height} del suelo, o por debajo de él. Un satélite así está cayendo, o su conjunto de elementos es erróneo. Se rechaza todo cálculo que vaya más allá de su caída.',
  'elements.too-many':
    'tiene {count, number} satélites, y el límite es de {limit, number}. Use un archivo con solo los que importan.',
  'elements.study-full':
    'el estudio tendría {count, number} satélites, y el límite es de {limit, number}. Reúnalos en una constelación.',
  'elements.only-satellites': 'contiene conjuntos de elementos, y no se puede leer como otra cosa. Omita {option}.',
  'elements.no-type':
    'El archivo no indica ningún tipo. Un satélite sin tipo radia al límite de densidad de flujo del Cuadro 21-4 del RR, y no recibe nada. Elija uno con {option}.',
  'elements.merged':
    'Entradas de satélites: {added, plural, one {# nueva} other {# nuevas}}, {updated, plural, one {# actualizada} other {# actualizadas}}, {unchanged, number} sin cambios.',
  'elements.would-merge':
    'Un satélite que ya está en el estudio toma el conjunto de elementos más reciente, y conserva sus demás campos. {summary}',
  'elements.retyped': 'El tipo pasa a ser «{type}».',
  'elements.study-newer':
    'El estudio tiene elementos más recientes que el archivo, y los conserva. Para usar los anteriores, borre antes la entrada.',
  'elements.members-dropped':
    'La constelación pierde {count, plural, one {# satélite} other {# satélites}} que el archivo no contiene.',
  'elements.twice':
    'Un satélite de aquí figura también en una entrada nueva, así que un análisis de ambas lo cuenta dos veces.',
  'method.protected-positions':
    'Rec. UIT-R SA.1276 (posiciones de los satélites de retransmisión de datos) y F.1249 (nivel hacia ellas), a título orientativo',
  'protected.title': 'Posiciones de retransmisión de datos',
  'protected.greatest': 'P.i.r.e. máxima hacia un satélite de retransmisión',
  'protected.none-in-view': 'ninguno a la vista',
  'protected.position': '{angle} {side, select, west {O} other {E}}',
  'protected.towards':
    'en {position}, a {separation} del haz; {count, plural, one {# posición} other {# posiciones}} a la vista',
  'protected.within':
    'Los haces no superan {level} hacia las posiciones de los satélites de retransmisión de datos. Es solo una orientación, y cumplirla no protege a esos satélites: un análisis de tipo «statistics» muestra si uno está protegido.',
  'protected.over':
    'Un haz supera {level} hacia {positions}, hasta {duration} en una misma posición. Es solo una orientación, y no cuenta en el veredicto. Cumplirla no protegería a un satélite de retransmisión de datos: un análisis de tipo «statistics» muestra si está protegido.',
  'protected.unconfirmed':
    'Para comprobar las posiciones de retransmisión de datos, estos valores por defecto están por confirmar: {defaults}.',
  'protected.default-list': 'las {count} posiciones de la Rec. UIT-R SA.1276',
  'protected.default-level': 'los {level} de la Rec. UIT-R F.1249',
  'protected.longitude': 'Posición, al este',
  'protected.separation': 'Separación mínima',
  'protected.eirp': 'P.i.r.e. máxima',
  'protected.time-over': 'Tiempo sobre el nivel',
  'form.protectedLongitudesDeg': 'Longitudes protegidas',
  'form.protectedLongitudesDeg.help':
    'Las posiciones geoestacionarias de los satélites de retransmisión de datos; por defecto, las de la Rec. UIT-R SA.1276. El oeste es negativo.',
  'form.protectedEirpDbwPerMHz': 'P.i.r.e. hacia ellas',
  'form.protectedEirpDbwPerMHz.help':
    'La Rec. UIT-R F.1249 fija este nivel para los enlaces fijos. Para una aeronave es orientativo, y no cambia el veredicto.',
};
