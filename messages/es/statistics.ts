import type { Translation } from '../codes.ts';
import type { statistics as english } from '../en/statistics.ts';

export const statistics: Translation<typeof english> = {
  'stage.trials': 'Ensayos',
  'stage.separation': 'Buscando la separación',
  'method.earth-space':
    'Rec. UIT-R P.619-5 (gases y refracción según P.676 y P.835, y dispersión del haz), sin lluvia, nubes ni centelleo',
  'method.sgp4': 'SGP4, con las constantes del WGS 72',
  'method.circular-orbit': 'Órbitas circulares con la deriva debida a J2',
  'caveat.area-drawn': 'No se ha buscado el peor emplazamiento de un área.',
  'caveat.outside-area': 'Algunas fuentes interferentes quedan fuera de una zona de medición.',
  'caveat.needs-statistics': 'Se han omitido los satélites y los despliegues.',
  'sum.needs-statistics':
    'Radia en el canal de una víctima, pero un satélite o un despliegue no tiene una posición única, por lo que se omite en esta suma. Un análisis de tipo «statistics» lo tiene en cuenta. Para omitirlo a propósito, indique las fuentes interferentes.',
  'deployment.too-many':
    'el despliegue tiene {count, number} estaciones, y el límite es de {limit, number}. Compruebe la densidad y el área.',
  'deployment.channels':
    'la banda contiene {count, number} canales de {width}, y debe contener de 1 a {limit, number}. Compruebe la banda y la anchura de banda.',
  'deployment.network':
    '{network, select, fixed {Las posiciones, el apuntamiento y los obstáculos se sortean una vez, así que los porcentajes valen para una sola red, y otra semilla da otra red.} other {Todo se sortea de nuevo en cada ensayo, así que los porcentajes abarcan todas las redes que podrían construirse.}}',
  'deployment.unconfirmed':
    'Estos valores por defecto de un despliegue del tipo «{type}» están por confirmar: {defaults}.',
  'deployment.default':
    '{field, select, activePercent {{value} de estaciones activas} downlinkPercent {enlace descendente durante el {value} de la trama} altitudeM {aeronaves a {value}} linkKm {enlaces de {value}} other {emisiones no deseadas según el Grupo de Tareas Especiales 5/1 y la Resolución 750}}',
  'deployment.beyond-terrain':
    'Parte del despliegue está demasiado lejos de las víctimas, o el conjunto es demasiado extenso, para cargar su terreno. Allí nada apantalla las estaciones, lo que solo puede sobrestimar la interferencia.',
  'statistics.needs-victim':
    'Las estadísticas necesitan una víctima: una estación, una trayectoria o un satélite que reciba. Un despliegue solo es víctima si se indica como tal.',
  'statistics.too-many-victims':
    'Hay {count, number} víctimas, y las estadísticas admiten como máximo {limit, number}. Indique las víctimas; una evaluación muestra cuáles importan.',
  'statistics.too-long':
    'La simulación de «{victim}» es demasiado larga: sus horas multiplicadas por sus pares de fuente interferente y receptor dan {size, number}, y el límite es de {limit, number}. Acórtela, indique menos fuentes interferentes, o use instantes al azar.',
  'statistics.too-many-draws':
    'La simulación de «{victim}» es demasiado larga: sus ensayos multiplicados por las estaciones que se calculan una a una dan {size, number}, y el límite es de {limit, number}. Use menos ensayos. Un despliegue se calcula mucho más rápido si se sortea en cada ensayo y no tiene apuntamiento, sector ni techo.',
  'statistics.network-too-large':
    '«{deployment}» tiene {count, number} estaciones, y una red sorteada una vez admite como máximo {limit, number}. Haga que se sortee en cada ensayo, o reduzca su tamaño.',
  'statistics.under-way': 'La simulación sigue en curso, y estas cifras cambiarán.',
  'statistics.too-short':
    'La simulación es demasiado corta para saber si «{victim}» cumple su criterio del {time}. Deberían bastar unos {trials, number} ensayos{sampling, select, steps {, o {days, plural, one {# día} other {# días}}} other {}}.',
  'statistics.beyond-settling':
    'Ninguna simulación dentro de los límites permite saber si «{victim}» cumple su criterio del {time}: el nivel está demasiado cerca del criterio. Acuerde un margen, o la reducción de potencia.',
  'statistics.never-counts':
    'En el periodo simulado, {counted, select, samples {ninguna muestra de «{victim}» cae en su zona de medición} contact {«{victim}» nunca está en contacto con aquello a lo que apunta} other {«{victim}» nunca está en funcionamiento}}, así que no se sabe nada de esta víctima. Compruebe la órbita, el apuntamiento y las horas de los vuelos, o alargue la simulación.',
  'statistics.few-events':
    'En «{victim}» el criterio se ha superado en {count, plural, one {# evento} other {# eventos}}. Con menos de {enough}, el porcentaje de tiempo y el evento más largo son solo aproximados.',
  'statistics.no-separation':
    'No se ha hallado ninguna separación con la que «{victim}» cumpla: {cause, select, satellites {los satélites interfieren a cualquier distancia} other {la simulación es demasiado corta para que baste ninguna}}.',
  'statistics.while-flying':
    'Solo se cuenta el tiempo en que hay un vuelo en curso, como si siempre lo hubiera. Es el {share} del tiempo total.',
  'statistics.any-hour': 'Ningún vuelo indica cuándo empieza, así que el de cada día sale a una hora distinta.',
  'statistics.far-from-epoch':
    'La simulación llega a {days, number} días de la época de un conjunto de elementos. Sus cifras valen como estadísticas, pero sus instantes no son predicciones.',
  'statistics.flux-limit':
    'No se indica ninguna potencia, así que se supone que el satélite radia en todas partes al límite de densidad de flujo del Cuadro 21-4 del RR (por confirmar). Uno real suele ser mucho más débil.',
  'statistics.worst-pointing':
    'Nada indica hacia dónde apunta la antena, así que se toma su mayor ganancia posible hacia todas las demás estaciones a la vez. Indique un apuntamiento, o bien otro extremo o un vuelo al que seguir.',
  'statistics.area-drawn':
    'La posición de su terminal se sortea entre los emplazamientos del área. Una evaluación halla el peor de ellos.',
  'statistics.outside-area':
    'La zona de medición de «{sensor}» no abarca del todo {interferers}, así que no se cuentan algunas muestras tomadas sobre esas fuentes. Estúdielas por separado.',
  'caveat.diluted': 'Un vuelo por sí solo podría superar un criterio.',
  'caveat.drifts': 'Un satélite deriva más allá del periodo cubierto.',
  'caveat.flux-in-orbit': 'Se supuso la potencia entre dos satélites.',
  'caveat.never-on': 'Una fuente interferente nunca estuvo encendida.',
  'caveat.pooled':
    'Las estaciones o los satélites de una víctima se contaron juntos, así que al más afectado puede irle peor.',
  'caveat.partner-left-out': 'Se dejó fuera el otro extremo del enlace de un interferente.',
  'caveat.unlinked': 'Se dejaron fuera los satélites que no vuelan en formación.',
  'statistics.partner-left-out':
    'Está enlazado con un interferente y transmite en el canal de una víctima, pero no figura entre los interferentes. Añádalo a ellos.',
  'statistics.links-found':
    'Los conjuntos de elementos no dicen qué satélites se enlazan entre sí. Se supone que cada uno se enlaza con el más cercano por delante, por detrás y en cada plano vecino.',
  'statistics.unlinked':
    'De sus {members, number} satélites, {count, plural, one {# no tiene} other {# no tienen}} ningún vecino en formación, ni por tanto un enlace que cuente. Impórtela de nuevo sin los de reserva ni los inactivos.',
  'statistics.members-lost':
    '{count, number} satélites de «{constellation}» han caído antes del {time}, o no pueden seguirse hasta entonces: {names}. Impórtela de nuevo sin ellos, o acorte la simulación.',
  'deployment.short-way':
    'Su borde de la longitud {from} a {to} va por el camino corto, cruzando el antimeridiano. Si quería el camino largo, añada un vértice entre ambos.',
  'caveat.several-partners': 'No se probaron todos los enlaces de una antena.',
  'caveat.usual-channel': 'Una fuente interferente se probó en un solo canal.',
  'statistics.diluted':
    '«{victim}» cumple en el tiempo de todos los vuelos juntos, pero podría no cumplir en el del más corto. Estudie también cada vuelo por separado.',
  'statistics.drifts':
    'Una traza deriva {drift} al día, y la simulación solo cubre parte de su recorrido alrededor de la Tierra. Cubra {days, number} días, o indique un satélite geoestacionario por su longitud.',
  'statistics.flux-in-orbit':
    'El límite de flujo no obliga a un haz que no toca la Tierra. Se supone que envía a otros satélites el máximo que puede enviar al suelo. Indique su potencia.',
  'statistics.never-on':
    'Nunca transmite mientras una víctima escucha: no ve aquello a lo que apunta, o vuela a otra hora. Revise su corresponsal y sus horas.',
  'statistics.pooled':
    'Sus estaciones o sus satélites se cuentan juntos, de modo que uno de ellos puede estar mucho peor de lo que dicen las cifras. Introduzca uno a uno los que importen.',
  'statistics.several-partners':
    'Varios lo nombran como corresponsal, y su único haz sigue al primero que puede. Indique su propio corresponsal y estudie cada enlace por turno.',
  'statistics.usual-channel':
    'No se indica ningún canal, así que está en {frequency}, lejos de una víctima cuyo canal también podría ocupar. Indique su frecuencia o su banda.',
  'statistics.if-apart': 'Se supone que las fuentes interferentes a menos de {distance} no transmiten.',
  'statistics.of-stations': 'de sus estaciones y del tiempo',
  'statistics.kept-off':
    'Se supone que ninguna estación de un despliegue está a menos de {distance} de una víctima en tierra.',
  'statistics.verdict-fails':
    '{victims, plural, one {«{worst}»} other {{alike} de # víctimas no {alike, plural, one {cumple} other {cumplen}}. La peor, «{worst}»,}} supera en {amount} su criterio del {time}.',
  'statistics.verdict-open':
    '{victims, plural, one {«{worst}» puede no cumplir} other {{alike} de # víctimas {alike, plural, one {puede} other {pueden}} no cumplir. La más expuesta es «{worst}»}}: esta simulación no permite saber si cumple su criterio del {time}.',
  'statistics.verdict-passes':
    '{victims, plural, one {«{worst}» cumple. Queda} other {Las # víctimas cumplen. La más expuesta, «{worst}», queda}} {amount} por debajo de su criterio del {time}.',
  'statistics.verdict-clear':
    '{victims, plural, one {La víctima cumple} other {Las # víctimas cumplen}}: ninguna interferencia llega durante tanto tiempo como admite un criterio.',
  // Each basis carries its own "de", which contracts with the article.
  'statistics.of-time': 'del tiempo total',
  'statistics.of-flight': 'del tiempo de vuelo',
  'statistics.of-contact': 'del tiempo de contacto',
  'statistics.of-contact-in-flight': 'del tiempo de contacto durante un vuelo',
  'statistics.of-samples': 'de las muestras de la zona de medición',
  'statistics.of-samples-in-flight': 'de las muestras de la zona de medición durante un vuelo',
  'statistics.of-networks': 'de los sorteos',
  'statistics.share-of': 'En porcentaje',
  'statistics.exceeded-for': 'Superada durante',
  'statistics.exceeded-for-of': 'Porcentaje {basis}',
  'statistics.level': 'I/N superada',
  'statistics.level-for': 'I/N superada durante el {time}',
  'statistics.low': 'Como mínimo',
  'statistics.high': 'Como máximo',
  'statistics.band': 'Confianza del 95 %',
  'statistics.interval': 'de {low} a {high}, con una confianza del 95 %',
  'statistics.mean': 'I/N media',
  'statistics.over': 'Por encima del criterio',
  'statistics.out-of': '{basis}',
  'statistics.events': 'Eventos',
  'statistics.longest-event': 'Evento más largo',
  'statistics.of-events': '{count, plural, one {el único} other {de # eventos}}',
  'statistics.power-cut': 'Reducción de potencia necesaria',
  'statistics.separation': 'Separación necesaria',
  'statistics.trials': 'Ensayos',
  'statistics.trials-needed': 'Ensayos necesarios',
  'statistics.snapshots': 'instantes independientes',
  'statistics.stepped-days': 'paso a paso durante {days} {days, plural, one {día} other {días}}',
  'statistics.criteria': 'Criterios',
  'statistics.beam': 'Haz',
  'statistics.receiver': 'receptor {number}',
  'statistics.cross-link':
    '{link, select, fore {enlace delantero} aft {enlace trasero} east {enlace con el plano siguiente} other {enlace con el plano anterior}}',
  'statistics.contributors': 'Contribuciones principales',
  'statistics.share-of-mean': 'Fracción de la media',
  'statistics.curve': 'La curva',
  'statistics.worst-moment': 'El peor momento de la simulación',
  'statistics.eirp-at-limit': 'P.i.r.e. en el límite de densidad de flujo',
  'statistics.spreading': 'Dispersión del haz',
  'statistics.polarization': 'Polarización',
  'statistics.one-station': 'Una estación de {deployment}',
  'statistics.stations': 'Estaciones en total',
  'statistics.active': 'Activas',
  'statistics.mean-eirp': 'P.i.r.e. media en el canal del receptor',
  'statistics.mean-eirp-note':
    'sobre sus apuntamientos y usuarios, descontados los obstáculos, los alimentadores y el rechazo',
  'deployment.imt-power':
    'La potencia de las IMT es la de sus estaciones de base dentro de sus canales. Sus usuarios y sus emisiones no deseadas no la siguen, y una reducción debe aplicarse también a ellos. Para probarla, dé al despliegue un "powerCutDb".',
  'sum.follows-satellite':
    'Sigue a un satélite, así que en esta suma tiene su peor apuntamiento. Un análisis de tipo "statistics" indica con qué frecuencia ocurre.',
  'statistics.too-rare':
    'El criterio del {time} de «{victim}» es demasiado raro para acotarlo dentro de los límites: harían falta unos {trials, number} ensayos{sampling, select, steps {, o {days, number} días} other {}}. Una evaluación da el caso más desfavorable.',
  'statistics.no-cut':
    'La simulación muestra que «{victim}» no cumple, pero es demasiado corta para saber por cuánto como máximo. Con más ensayos se obtendría la reducción de potencia.',
  'statistics.nothing-arrives':
    'Nada ha llegado a «{victim}» en toda la simulación: sus fuentes de interferencia no estaban a la vista, o no emitían.',
  'statistics.same-hour':
    'Se vuela cada día a la misma hora, y un satélite solo pasa a ciertas horas, así que el resultado vale solo para esta hora. Quítele la fecha para que se vuele a todas horas.',
  'statistics.no-date':
    'Nada indica una fecha, así que la simulación empieza el {start}. Sus fechas solo indican dónde estaban los satélites.',
  'statistics.very-high': 'Su órbita está a {altitude} de altitud. Compruebe que no se haya dado en metros.',
  'statistics.all': 'todos',
  'statistics.by-upper-end': 'según el extremo superior del intervalo',
  'statistics.stepped-flights': 'paso a paso durante {flights, number} vuelos en {days, number} días',
  'inputs.title': 'Datos de entrada',
  'inputs.where': 'Dónde',
  'inputs.station': '{place}, a {height} del suelo',
  'inputs.flight': 'Un vuelo desde {place}, a {altitude}',
  'inputs.geostationary': 'Geoestacionario, a una longitud de {longitude}',
  'inputs.circular': '{count, plural, one {Una órbita circular} other {# satélites en órbitas circulares}} {orbit}',
  'inputs.elements':
    '{count, plural, one {Los elementos {name}, del} other {# juegos de elementos, el más reciente del}} {epoch}',
  'inputs.deployed': '{count, plural, one {# estación} other {# estaciones}} en {area}, activas el {active}',
  'inputs.cut': 'con una reducción de {cut}',
};
