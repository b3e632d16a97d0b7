import type { Translation } from '../codes.ts';
import type { scene as english } from '../en/scene.ts';

export const scene: Translation<typeof english> = {
  'climate.default':
    'El clima es un valor por defecto (ΔN = {deltaN}; N₀ = {n0}). Introduzca los valores locales de la Rec. UIT-R P.452.',
  'borders.no-authority':
    'Las fronteras integradas son aproximadas (Natural Earth, 1:10 millones) y carecen de valor oficial. Cargue fronteras oficiales en el estudio antes de firmar.',
  'tuning.displaced':
    '«{aircraft}» no puede sintonizar los {stated} que indica «{server}», por lo que su enlace {way, select, uplink {ascendente} other {descendente}} está en {used}. La interferencia se calcula en ambas frecuencias. Indique un canal que ambos puedan usar.',
  'shape.crosses-itself':
    'El límite se cruza consigo mismo en {place}. Se ha reparado conservando todos los bucles. Compruebe sus puntos.',
  'shape.empty': 'El polígono de «{subject}» no encierra terreno. Para una carretera, use una línea.',
  'track.times-miscounted':
    'La trayectoria «{track}» tiene {points, plural, one {# punto} other {# puntos}} pero {times, plural, one {# hora} other {# horas}}. Indique una hora por punto, o ninguna.',
  'track.times-backwards':
    'Las horas retroceden en el punto {point} ({time}), por lo que no se han usado. Los puntos se recorren en el orden dado, a {speed}. Compruebe las horas.',
  'track.times-stand-still':
    'Las horas no avanzan, por lo que no se han usado. Los puntos se recorren en el orden dado, a {speed}. Compruebe las horas.',
  'track.times-slip': 'Las horas retroceden, por primera vez en el punto {point}. Allí se ha detenido el reloj.',
  'track.bad-time': 'Trayectoria «{track}», hora {point}: «{text}» no es una hora ISO 8601 como 2024-05-17T09:30:00Z.',
  'track.bad-start-time':
    'Trayectoria «{track}», hora de inicio: «{text}» no es una hora ISO 8601 como 2024-05-17T09:30:00Z.',
  'track.point': 'punto {point}',
  'track.after': 'tras {distance}',
  'track.too-long':
    'La trayectoria «{track}» mide {length}; el límite es {limit}. ¿Están sus puntos desordenados, o son de varios vuelos?',
  'track.too-high':
    'Trayectoria «{track}», {where}: una altitud de {altitude} supera el límite de los modelos, {limit}. ¿Está en pies?',
  'track.flight-levels':
    'Los niveles de vuelo se han tomado como altitudes sobre el nivel del mar, como en la atmósfera tipo. La altitud real varía con el tiempo atmosférico.',
  'track.through-terrain':
    'La trayectoria atraviesa el terreno entre {from} y {to} de su recorrido, hasta {depth} en {place}{others, plural, =0 {} one {, y en # lugar más} other {, y en # lugares más}}. Allí se ha elevado hasta el suelo. Compruebe sus altitudes, su unidad y su referencia.',
  'track.below-ground':
    'La trayectoria queda bajo el suelo entre {from} y {to} de su recorrido, hasta {depth} en {place}{others, plural, =0 {} one {, y en # lugar más} other {, y en # lugares más}}. Allí se ha elevado hasta el suelo.',
  'area.ceiling-underground':
    'el techo de «{area}», {ceiling}, queda por debajo de todo su terreno. Es una altitud sobre el nivel del mar.',
  'area.no-ground': 'Ningún terreno del área «{area}» cumple sus límites de altura y pendiente.',
  'area.needs-type': 'el área «{area}» necesita un tipo: el terminal que puede situarse en ella.',
  'area.needs-ceiling':
    'el área «{area}» tiene un tipo aerotransportado, por lo que necesita un techo: la mayor altitud sobre el nivel del mar a la que puede volar su aeronave.',
  'area.no-ceiling':
    'El área no tiene techo, por lo que su aeronave puede estar a cualquier altitud hasta {limit}. Indique uno.',
  'station.underground':
    'la altitud de «{station}», {altitude}, queda bajo tierra, pues allí el suelo está a {ground} sobre el nivel del mar. Si es una altura sobre el suelo, introdúzcala como altura de la antena.',
  'scene.no-such-entry': 'El estudio no tiene ninguna {kinds} «{id}».',
  'scene.a-station': 'estación',
  'scene.a-area': 'área',
  'scene.a-track': 'trayectoria',
  'scene.not-an-interferer': '«{entry}» no transmite, por lo que no puede ser fuente interferente.',
  'scene.not-a-victim': '«{entry}» no recibe, por lo que no puede ser víctima.',
  'scene.more-notes':
    '{count, plural, one {No se muestra # nota más} other {No se muestran # notas más}} sobre estaciones.',
  'tuning.clash':
    '«{server}» y «{aircraft}» indican canales distintos para su enlace {way, select, uplink {ascendente} other {descendente}}: {first} y {second}. Indíquelo solo en uno, o el mismo en ambos.',
  'tuning.serves-itself':
    '«{entry}» no puede darse servicio a sí misma. Quítela de los terminales que le dan servicio.',
  'tuning.impossible':
    '«{server}» no puede dar servicio a «{client}»: no pueden sintonizar sus canales respectivos. «{server}» {serverTuning}, y «{client}» {clientTuning}.',
  'tuning.of-radio': '{way, select, transmit {transmite} other {recibe}} en {frequency} (gama {range})',
  'tuning.kept-apart': '{fault} Cada uno conserva los suyos.',
};
