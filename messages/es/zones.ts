import type { Translation } from '../codes.ts';
import type { zones as english } from '../en/zones.ts';

export const zones: Translation<typeof english> = {
  'zone.cut-off':
    'La zona queda recortada por el radio de {radius}: allí aún se supera el criterio. Aumente el radio o déjelo vacío.',
  'zone.none': 'El criterio no se supera en ningún lugar, por lo que no hay zona.',
  'zone.ground-unexamined':
    'No se ha examinado el terreno elevado más allá de {radius}. Un trayecto despejado podría superar el criterio hasta {reach}. Aumente el radio o déjelo vacío.',
  'zone.coarsened':
    'Esta zona es demasiado grande para trazarla a {asked}; se ha usado {used}, lo que solo la agranda.',
  'zone.envelope-unsettled':
    'La envolvente aún crecía un poco al terminar la búsqueda de emplazamientos. Divida el área para afinarla.',
  'zone.other-lifted':
    'Aquí el suelo está por encima de {altitude}, por lo que la otra estación se ha elevado hasta él.',
  'zone.source-too-large':
    '«{source}» es demasiado grande para una sola zona: el límite es {limit} de extremo a extremo. Divídala.',
  'zone.verdict': 'La zona abarca {area}.',
  'zone.verdict-of-site': 'La zona abarca {area}, hasta {distance} del emplazamiento.',
  'zone.verdict-cut-off': 'La zona queda recortada por el radio de {radius}, así que abarca al menos {area}.',
  'zone.verdict-abroad': 'Alcanza a {count, plural, one {un vecino} other {# vecinos}}: {countries}.',
  'zone.verdict-at-home': 'No alcanza a ningún vecino.',
  'zone.area': 'Zona',
  'zone.outline': 'Superficie dentro del perímetro',
  'zone.greatest-distance': 'Distancia máxima',
  'zone.of-outline': 'del perímetro',
  'zone.greatest-zone-distance': 'Distancia máxima de la zona',
  'zone.set-by': 'Determinada sobre todo por',
  'zone.leading-criterion':
    'I/N {way, select, transmit {causada} other {recibida}} superior a {criterion} durante el {time} del tiempo',
  'zone.area-in': 'En {country}',
  'zone.depth': 'hasta {depth} hacia el interior',
  'zone.inr-of-way': 'I/N {way, select, transmit {causada} other {recibida}}, {time} del tiempo',
  'zone.criterion-on': 'criterio {criterion}; {frequency}',
  'zone.other-criteria': 'Otros criterios',
  'zone.raster-inr': 'I/N, {time} del tiempo',
  'zone.raster-excess': 'Exceso sobre el criterio',
  'zone.raster-loss': 'Pérdida de trayecto menos ambas ganancias, {time} del tiempo',
  'zone.administrations': 'Administraciones afectadas',
  'zone.code': 'Código',
  'zone.administration': 'Administración',
  'zone.area-touched': 'Superficie',
  'zone.greatest-depth': 'Penetración máxima',
  'zone.vertices': 'Vértices del perímetro',
  'zone.vertex': 'Vértice',
  'zone.distances': 'Distancias por acimut',
  'sweep.resolution-too-fine':
    'Una resolución de {resolution} es demasiado fina para un mapa que llega a {radius}: el límite es de {cells} celdas del centro al borde. Use {finest} o más, o un radio menor.',
  'memory.too-little': 'Esta tarea necesitaría unos {needed} MiB de memoria, y puede ocupar {available} MiB.',
  'memory.coarser': 'Cabría con una resolución de {resolution}.',
  'memory.shorter': 'Cabría con un radio de {radius}.',
  'memory.fewer-victims': 'Cabría con {count, plural, one {# víctima} other {# víctimas}} cada vez.',
  'memory.fewer-stations':
    'Cabría en un estudio de {count, plural, one {# estación} other {# estaciones}}: importe solo una parte del registro.',
  'memory.workers': 'Cabría con {count, plural, one {# hilo} other {# hilos}} de trabajo; véase --workers.',
  'memory.fewer-workers': 'Cada hilo de trabajo ocupa memoria; pruebe con menos, mediante --workers.',
  'memory.no-remedy': 'Ningún ajuste del análisis haría que cupiera. Permita más con --memory, o use un equipo mayor.',
  'exposure.receiver-deaf': 'El receptor de una exposición debe recibir, y «{type}» no recibe.',
  'exposure.silent':
    'Ningún transmisor del estudio comparte el canal del receptor en {frequency}, por lo que no hay mapa. Compruebe su frecuencia.',
  'exposure.cut-off':
    'El mapa queda recortado por el radio de {radius}: allí aún se supera el criterio. Aumente el radio o déjelo vacío.',
  'exposure.coarsened':
    'Esta suma es demasiado grande para trazarla a {asked}. Se han usado celdas de hasta {used}, lo que solo la aumenta.',
  'exposure.verdict':
    'Un nuevo receptor superaría su criterio en {area}, con {count, plural, one {# transmisor} other {# transmisores}} en su canal.',
  'exposure.verdict-cut-off':
    'El mapa queda recortado por su radio: un nuevo receptor superaría su criterio en al menos {area}, con {count, plural, one {# transmisor} other {# transmisores}} en su canal.',
  'exposure.verdict-none':
    'Un nuevo receptor no superaría su criterio en ningún lugar del mapa, con {count, plural, one {# transmisor} other {# transmisores}} en su canal.',
  'exposure.verdict-silent':
    'Un nuevo receptor en {frequency} no compartiría su canal con ningún transmisor del estudio.',
  'exposure.transmitters': 'Transmisores en su canal',
  'exposure.area': 'Por encima del criterio',
  'exposure.summed-for-time': 'I/N agregada, durante el {time} del tiempo',
  'exposure.raster': 'I/N agregada, {time} del tiempo',
  'exposure.receiver-here': 'Un receptor situado aquí',
  'trigger.source-silent': '«{source}» no transmite, por lo que no puede superar un umbral.',
  'trigger.unknown-administration':
    '«{code}» no es una administración conocida. Indique un código ISO 3166 alfa-3 como «SVK», o el identificador de una frontera del estudio.',
  'trigger.unconfirmed': 'Estos datos del umbral son ejemplos, que deben confirmarse con el acuerdo: {defaults}.',
  'trigger.default-level': 'nivel {level}',
  'trigger.default-bandwidth': 'anchura de banda de referencia {bandwidth}',
  'trigger.default-line': 'línea a {distance} de la frontera',
  'trigger.default-height': 'altura {height}',
  'trigger.default-time': '{time} del tiempo',
  'trigger.default-model-terrain': 'el modelo con terreno',
  'trigger.out-of-range':
    'No hay frontera de {countries} a menos de {radius}, por lo que no se ha comprobado. Aumente el radio.',
  'trigger.no-neighbour': 'No hay ningún vecino a menos de {radius}.',
  'trigger.no-line':
    'A menos de {radius}, ningún terreno de {country} dista {inside} de su frontera, por lo que no tiene línea de umbral.',
  'trigger.cut-off':
    'Las líneas solo se han seguido hasta {radius} de la fuente, y el umbral puede superarse más lejos. Deje vacío el radio para comprobar todo el terreno al alcance.',
  'trigger.followed-to':
    'Las líneas solo se han seguido hasta {radius} de la fuente. Indique un radio mayor para llegar más lejos.',
  'trigger.no-home':
    'La fuente no está en ningún territorio conocido, por lo que toda administración cuenta como vecina. Indique la administración del estudio.',
  'trigger.verdict-exceeded': 'El umbral se supera en {amount} en {country} ({place}).',
  'trigger.verdict-also': 'También se supera hacia {countries}.',
  'trigger.verdict-unchecked': 'No se ha comprobado más allá de {radius}.',
  'trigger.verdict-met': 'El umbral se cumple. El margen mínimo es de {amount}, hacia {country}, en {place}.',
  'trigger.verdict-met-within':
    'El umbral se cumple hasta {radius}, y no se ha comprobado más allá. El margen mínimo es de {amount}, hacia {country}, en {place}.',
  'trigger.verdict-no-line':
    'No hay ninguna línea de umbral a menos de {radius} de la fuente, y no se ha comprobado nada más lejos.',
  'trigger.verdict-here':
    'Aquí la densidad de flujo de potencia es de {pfd} en {bandwidth}: {amount} por {side, select, over {encima} other {debajo}} del umbral de {level}.',
  'trigger.trigger': 'Umbral',
  'trigger.met': 'se cumple',
  'trigger.exceeded': 'se supera',
  'trigger.for-information': 'a título informativo',
  'trigger.met-within': 'se cumple hasta {radius}; sin comprobar más allá',
  'trigger.exceeded-towards': 'se supera hacia {countries}',
  'trigger.none-in-range': 'ninguna línea de umbral al alcance',
  'trigger.on-line': 'en la línea',
  'trigger.beyond-line': 'más allá de la línea',
  'trigger.border': 'Frontera de {country}',
  'trigger.inner-line': '{inside} dentro de {country}',
  'trigger.margin-on': 'Margen: {line}',
  'trigger.level-at': '{pfd} en {place}',
  'trigger.level-beyond': '{pfd} en {place}, más allá de la línea',
  'trigger.lines': 'Nivel máximo en cada línea y más allá',
  'trigger.line': 'Línea',
  'trigger.highest-level': 'Nivel máximo en {bandwidth}',
  'trigger.level-in': 'Nivel en {bandwidth}',
  'trigger.found': 'Ubicación',
  'trigger.from-latitude': 'Latitud de origen',
  'trigger.from-longitude': 'Longitud de origen',
  'trigger.checked-within': 'Comprobado solo hasta',
  'trigger.along-line': 'A lo largo de la línea',
  'trigger.pfd': 'Densidad de flujo de potencia',
  'trigger.power-in': 'Potencia en {bandwidth}',
  'trigger.type-on': '{type}, en {frequency}',
  'trigger.feeder-and-radome': 'Alimentador y radomo',
  'trigger.to-flux': 'De potencia a densidad de flujo',
  'trigger.aperture': '20 lg f + 21,46',
  'remark.above-ground': '{height} sobre el suelo',
  'free-area.airborne': 'Una zona libre es para un terminal en tierra.',
  'free-area.against-airborne': 'En el extranjero, una zona libre protege estaciones en tierra.',
  'free-area.needs-polygon': 'El área «{area}» debe ser un polígono para buscar en ella terreno libre.',
  'free-area.needs-ground':
    'Una zona libre necesita terreno donde buscar: indique un área como fuente, o dé a la administración del estudio un código como POL.',
  'free-area.no-home': 'El área no está en ningún territorio conocido: indique la administración del estudio.',
  'free-area.no-stations':
    'El estudio no tiene estación, vuelo ni área que este terminal pueda interferir, por lo que nada de ello limita la zona libre. Añada las estaciones que deban protegerse.',
  'free-area.none':
    'Ningún terreno queda libre con un margen seguro. La mejor aproximación es {place}. {verdict} Pruebe con menos potencia o un mástil más bajo.',
  'free-area.verdict': 'Un GDT puede situarse libremente en {area}, el {share} del terreno explorado.',
  'free-area.verdict-none': 'No hay terreno libre. La mejor aproximación es {place}.',
  'free-area.verdict-here':
    'Un GDT situado aquí queda {amount} por {side, select, over {encima} other {debajo}} del criterio en {victim}.',
  'free-area.verdict-nothing-in-reach': 'Nada protegido queda al alcance de un GDT situado aquí.',
  'free-area.gdt-here': 'Un GDT situado aquí',
  'free-area.own-receiver': 'su propio receptor',
  'free-area.worst-abroad': 'el peor lugar del extranjero',
  'free-area.area': 'Terreno libre',
  'free-area.share': 'Fracción del terreno explorado',
  'free-area.raster': 'Exceso sobre el criterio, como mínimo',
  'trigger.verdict-out-of-reach':
    'El umbral se cumple: no hay ningún vecino en los {radius} en que la fuente podría superarlo.',
};
