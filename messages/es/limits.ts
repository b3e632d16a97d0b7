import type { Translation } from '../codes.ts';
import type { limits as english } from '../en/limits.ts';

export const limits: Translation<typeof english> = {
  'form.silent': 'Radios apagadas',
  'form.silent.help': 'Tramos de la ruta en los que la aeronave no emite ni recibe.',
  'form.fromKm': 'Desde',
  'form.fromKm.help': 'A lo largo de la ruta, desde su inicio',
  'form.toKm': 'Hasta',
  'form.toKm.help': 'Más adelante en la ruta',
  'group.silence': 'Tramos en silencio',
  'fault.stretch-backwards': 'El tramo termina en {to}, que no está más allá de su inicio en {from}.',
  'track.always-silent':
    'La trayectoria «{track}» está en silencio en todos sus {length}. Acorte sus tramos en silencio o elimine la trayectoria.',
  'layer.silent': 'Radios apagadas',
  'layer.avoid': 'Tramos que evitar',
  'layer.left-out': 'Parte que excluir',
  'link.state-silent': 'radios apagadas',
  'link.verdict-here-silent': 'Sin enlace: {aircraft} está en un tramo en silencio, con las radios apagadas.',
  'siting.silent':
    'Las radios están apagadas durante el {share} del tiempo de vuelo, y ningún emplazamiento da enlace entonces. Las proporciones servidas se refieren al resto.',
  'assessment.flight-inr': 'I/N a lo largo de cada vuelo',
  'assessment.time-utc': 'Hora (UTC)',
  'limits.relay-power-at-most': 'La potencia de su segundo terminal es como máximo de {power}.',
  'limits.fly-lower': 'Volar más bajo',
  'limits.no-higher':
    'La aeronave no vuela a más de {altitude}{above, select, ground { sobre el suelo} pressure {, en altitud de presión} other { sobre el nivel del mar}}.',
  'limits.avoid': 'Guardar silencio en parte de la ruta',
  'limits.silent-between': 'Las radios están apagadas desde {from} hasta {to} de la ruta.',
  'limits.leave-out': 'Excluir parte del área',
  'limits.keeps-out-of':
    'El terminal queda fuera de {area}, {count, plural, one {en una parte, en} other {en # partes, la mayor en}} {place}.',
  'limits.not-at': 'No se usa el emplazamiento de {place}.',
  'limits.not-between': 'No se usan los {length} de carretera entre {from} y {to}.',
  'limits.cost': 'Coste',
  'limits.cost-link':
    '{flight} pierde su enlace durante el {share} de su tiempo: lo tiene el {after}, en lugar del {before}.',
  'limits.cost-no-link': 'Nada da servicio al vuelo, por lo que no se ha podido hallar el coste para su enlace.',
  'limits.cost-lower': 'Vuela hasta {height} más bajo.',
  'limits.cost-silent': 'Guarda silencio en el {share} de la ruta.',
  'limits.cost-air': 'El techo baja {height}, lo que cuesta el {share} del volumen.',
  'limits.cost-part':
    'Cuesta el {share} {form, select, road {de la carretera} sites {de los emplazamientos} other {del área}}.',
  'limits.cost-from-highest':
    'Cuesta el {share} de la cobertura a {altitude}, desde el emplazamiento más alto del área.',
  'limits.cost-range': 'Con {cut} menos, lo que emite pierde el {share} de su alcance en el espacio libre.',
  'limits.no-power': 'No se ha hallado una potencia menor que respete todas las víctimas y todos los umbrales.',
  'limits.no-ceiling':
    'No se ofrece volar más bajo: ninguno de los techos probados, hasta {clearance} sobre el suelo, respeta todas las víctimas y todos los umbrales.',
  'limits.no-part':
    'No se ofrece excluir una parte: no se ha hallado ninguna parte {kind, select, track {de la ruta} other {del área}} aceptable con esta potencia.',
  'limits.choice-fails':
    'No se ofrece «{choice}»: la evaluación, una vez aplicada, deja {protects} con un exceso de {excess}.',
  'limits.verdict-no-choice':
    'Tal como está, {station} excede en {excess} lo que admite {protects}. Ninguna opción de límites lo resuelve por sí sola.',
  'limits.verdict-at': 'Aquí excede en {excess} lo que admite {protects}: la potencia es como máximo de {power}.',
  'limits.verdict-at-clear': 'Aquí no necesita ningún límite.',
  'limits.excess-here': 'Exceso desde aquí',
  'limits.position': 'Dónde está',
  'apply.out-needs-number': '--out necesita el número de una opción. Omita ambos para ver las opciones.',
  'apply.needs-file': 'Una opción se escribe en un archivo, y - no lo es. Indique uno con --out.',
  'apply.no-choices-of-kind':
    '«{analysis}» es de un tipo que no ofrece opciones. Indique uno que las ofrezca, como un análisis de límites.',
  'apply.no-choices': '«{analysis}» no tiene ninguna opción que aplicar. {verdict}',
  'apply.changed': '{file} ha cambiado mientras se calculaban las opciones, y no se ha aplicado nada. Repita la orden.',
  'apply.written': 'Se ha aplicado la opción {number} y se ha escrito {file}.',
  'limits.cost-none': '{flight} conserva su enlace tanto como antes: el {after} de su tiempo.',
};
