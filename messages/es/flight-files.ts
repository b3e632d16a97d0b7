import type { Translation } from '../codes.ts';
import type { flightFiles as english } from '../en/flight-files.ts';

export const flightFiles: Translation<typeof english> = {
  'option.timeUnit': 'Unidad de las horas que son simples números',
  'option-value.timeUnit':
    '{value, select, s {segundos} ms {milisegundos} us {microsegundos} ns {nanosegundos} days {días de hoja de cálculo} other {horas del día (HHMMSS)}}',
  'source.waypoints': 'los puntos de ruta',
  'flight.millimetres': 'milímetros',
  'flight.which-home': 'Las alturas son sobre el punto de despegue. ¿A cuántos metros sobre el nivel del mar está?',
  'flight.home-added':
    'Se ha sumado la altura del punto de despegue, {height} m, para referir las altitudes al nivel del mar.',
  'flight.home-unused':
    'No se ha sumado {option} a las altitudes según {source}, porque no son sobre el punto de despegue.',
  'flight.geoid': 'Las alturas sobre el elipsoide se han referido al nivel del mar con el geoide EGM96.',
  'flight.mixed-heights':
    'El plan tiene {marked, plural, one {# punto de ruta} other {# puntos de ruta}} sobre el suelo y {others, number} sobre el punto de despegue. Una trayectoria tiene una sola referencia, así que algunas alturas se desvían tanto como suba o baje el terreno desde el punto de despegue. Elija la referencia con {option}.',
  'flight.mean-speed':
    'Los tramos de una ruta tienen distintas velocidades. Se le ha dado la velocidad única con la que dura lo mismo.',
  'flight.no-utc': '{column} no contiene ninguna hora, así que las horas se han tomado de {other}.',
  'flight.which-date-order': '¿En qué orden están el año, el mes y el día en {date}?',
  'flight.doubtful-time-unit':
    'Tomadas como {unit} desde 1970, las horas van de {from} a {to}. ¿Cuentan milisegundos o microsegundos desde el arranque del registrador? En tal caso, indique su unidad con {option} o elija otra columna para la hora.',
  'flight.lasts-months': 'La trayectoria «{track}» dura {days, number} días, de {from} a {to}. {cause}',
  'flight.long-pause':
    'Su pausa más larga, de {hours, number} h, termina en {time}. Si el reloj estaba mal a un lado de ella, elimine esas posiciones. Si el archivo contiene varios vuelos, quedan unidos en uno: divídalo, o elija la columna de la tabla que identifica el vuelo.',
  'flight.or-option': 'Si las horas se han leído mal, cambie {option}. {otherwise}',
  'flight.much-underground': 'La trayectoria «{track}» va bajo tierra en el {share} de su longitud. {cause}',
  'flight.above-take-off':
    'Sus altitudes parecen alturas sobre el punto de despegue o sobre el suelo. Si lo son, indíquelo con {above}, y dé la altura del punto de despegue con {home}.',
  'flight.above-ellipsoid':
    'Sus altitudes pueden ser sobre el elipsoide, que aquí está {height} por encima del nivel del mar. Si lo son, indíquelo con {above}.',
  'flight.check-altitudes':
    'Compruebe la unidad de sus altitudes ({unit}), su referencia ({above}) y, en su caso, la altura del punto de despegue ({home}).',
  'flight.wpml-no-waypoints':
    'Esta misión de DJI no tiene puntos de ruta. Para obtener su ruta, vuelva a exportarla, con su waylines.wpml, desde el programa que la planificó.',
  'flight.wpml-which-mode':
    'No se conoce el modo de altura de una ruta, {mode}. ¿Cuál es la referencia de sus alturas?',
  'flight.wpml-height': 'la altura del punto de ruta, {text}, no es un número.',
  'flight.fpl-no-route': 'el plan de vuelo no tiene ruta, así que no se conoce el orden de sus puntos.',
  'flight.fpl-waypoint':
    'la tabla de puntos de ruta {found, select, several {tiene varios lugares} other {no tiene ningún lugar}} con el nombre {name}.',
};
