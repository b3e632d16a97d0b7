import type { Translation } from '../codes.ts';
import type { registers as english } from '../en/registers.ts';

export const registers: Translation<typeof english> = {
  'register.band-reversed': 'el borde inferior de la banda está por encima del superior.',
  'register.id-taken': '{id} es el id de una estación, un área o una trayectoria. Dé otro al registro.',
  'register.none-counts':
    'Ninguna estación de {registers} {radio, select, tx {transmite} other {recibe}} y pasa su filtro.',
  'register.up-to': 'hasta {frequency}',
  'register.from': 'desde {frequency}',
  'register.within': 'a menos de {distance} de {place}',
  'register.filtered':
    'El filtro del registro {register} ({filter}) excluye {count, number} de sus {total, number} estaciones. Este resultado no dice nada de ellas.',
  'register.rests-on': 'El registro {register} tiene {total, plural, one {# estación} other {# estaciones}}: {origin}.',
  'register.made': 'El nuevo registro {register} tiene {count, plural, one {# estación} other {# estaciones}}.',
  'register.replaced':
    'Estaciones del registro {register}: altas, {added, number}; cambios, {changed, number}; bajas, {dropped, number}; sin cambios, {unchanged, number}.',
  'register.older': 'Este archivo es del {is}, anterior al del {was} al que sustituye.',
  'register.mostly-dropped':
    'Se da de baja la mayoría de las estaciones del registro. ¿Es el mismo registro, entero y en la misma banda?',
  'register.unread-rows':
    '{count, plural, one {No se pudo leer # fila} other {No se pudieron leer # filas}} del archivo, por lo que alguna baja puede deberse solo a eso.',
  'register.overruled':
    'Los valores del archivo sustituyen sus correcciones de {count, plural, one {# estación} other {# estaciones}}: {stations}.',
  'register.corrections-lost':
    'El archivo da de baja {count, plural, one {# estación} other {# estaciones}} que usted había corregido: {stations}.',
  'register.spared':
    'Un análisis depende de {count, plural, one {una estación que el archivo da de baja, por lo que sigue} other {# estaciones que el archivo da de baja, por lo que siguen}} en el estudio, fuera del registro: {stations}.',
  'register.deleted-return':
    'Usted había eliminado {count, plural, one {# estación} other {# estaciones}} de este registro. Las que sigan en el archivo figuran entre las altas.',
  'register.corrections-kept':
    'Se conservan sus correcciones de {count, plural, one {# estación} other {# estaciones}}, pues el archivo no ha cambiado esos campos: {stations}.',
  'register.adopted':
    '{count, plural, one {# estación ya estaba en el estudio y pasa} other {# estaciones ya estaban en el estudio y pasan}} al registro.',
  'register.line-lost': 'Baja, con su corrección: {station}',
  'register.line-kept': 'Se conserva la suya: {change}',
  'register.line-overruled': 'Se toma la del archivo: {change}',
  'register.out-of-band':
    '{count, plural, one {Se omite # fila} other {Se omiten # filas}} de otras bandas. {option} elige la banda.',
  'reason.large-file': 'el archivo es demasiado grande para tomarlo entero',
  'reason.every-band': 'todas por defecto, o por ejemplo 21.2-23.6',
  'register.narrowed': 'El archivo tiene tantas filas que solo se toma {band}. {option} elige otra banda.',
  'register.endless-line': 'tiene una línea demasiado larga para ser una fila de una tabla.',
  'register.recalled':
    'Se han vuelto a usar las opciones elegidas para un archivo anterior con estas columnas: {choices}.',
  'register.many-unread':
    'No se han entendido {count, number} de las {total, number} columnas de la tabla. Si alguna contiene un dato que falta aquí, indique su columna.',
  'register.layout': 'registro {name}',
  'register.one-table': 'es una sola tabla del registro {layout} y no tiene posiciones. Dé el archivo zip entero.',
  'register.lacks-tables': 'a este archivo del registro {layout} le falta {files}.',
  'register.lacks-column': '{file} no tiene la columna {heading}.',
  'register.without-table': 'Al archivo le falta {file}, por lo que no se sabe lo que dice de cada estación.',
  'register.no-row': '{file} no tiene la fila {key}.',
  'register.no-place':
    '{count, plural, one {Se omite # fila de la banda que no tiene} other {Se omiten # filas de la banda que no tienen}} posición. Una licencia para toda un área no la tiene.',
  'register.lapsed':
    '{count, plural, one {Se omite # fila} other {Se omiten # filas}} sin vigencia, con el estado {statuses}.',
  'register.paired-by-pointing':
    'El archivo no indica los extremos lejanos. Se han emparejado {count, number} estaciones porque comparten titular y canal y se apuntan entre sí.',
  'register.unpaired':
    'No se ha encontrado el extremo lejano de {count, plural, one {# estación} other {# estaciones}}. Si está en el estudio, cuenta como interferente hasta que se indique como corresponsal.',
  'register.withdrawn':
    '{count, plural, one {# notificación suprime o retira} other {# notificaciones suprimen o retiran}} una asignación, por lo que no aporta ninguna estación.',
  'register.receiving-areas':
    '{count, plural, one {Se omite # receptor que es un área y no un punto} other {Se omiten # receptores que son áreas y no puntos}}.',
  'register.borrowed-antenna':
    'Una notificación no da la antena de su receptor. {count, plural, one {# receptor tiene} other {# receptores tienen}} la del transmisor que responde desde el mismo lugar.',
  'register.no-tail': 'sus notificaciones terminan sin su última sección, TAIL, por lo que puede estar truncado.',
  'register.notice-count': 'El archivo dice tener {stated, number} notificaciones y tiene {count, number}.',
  'register.not-a-key': '{text} no es una sección ni una clave con su valor.',
  'register.stray-tag': '{tag} está fuera de lugar. Puede que una sección anterior no esté cerrada.',
  'register.open-section': '{tag} no se cierra, por lo que el archivo puede estar truncado.',
  'stage.reading': 'Lectura',
  'register.only-stations': 'un registro solo contiene estaciones.',
  'register.unknown': 'El estudio no tiene el registro {id}. Sus registros: {known}.',
  'register.none': 'no tiene ningún registro.',
  'register.count': '{count, plural, one {# estación} other {# estaciones}}',
  'register.filter-line': '{count, plural, one {# pasa} other {# pasan}} su filtro: {filter}',
  'register.corrected-count': '{count, plural, one {# corregida} other {# corregidas}} por usted',
  'register.hidden-line': 'Oculto en el mapa. Los análisis lo siguen contando.',
  'register.not-a-date': '{text} no es una fecha como 2026-12-01.',
  'register.not-a-country': '{text} no es un país. Indique su código de tres letras, como SVK.',
  'register.near-and-within': 'Una distancia necesita --near y --within.',
  'register.in-use':
    '{count, plural, one {El análisis {analyses} depende} other {Los análisis {analyses} dependen}} del registro {id}. Añada --force para {count, plural, one {eliminarlo} other {eliminarlos}} también.',
  'register.removed': 'Se eliminó el registro {id} con {count, plural, one {su estación} other {sus # estaciones}}.',
  'register.analyses-removed':
    'Con él {count, plural, one {se eliminó el análisis} other {se eliminaron los análisis}} {analyses}.',
  'register.flag-needs': '{flag} necesita {other}.',
  'register.could-be':
    'Con --register y un id, un archivo más reciente sustituiría estas estaciones en vez de sumarse a ellas.',
  'register.more-in-json': 'y {count, number} más, que --json enumera',
  'register.dry-run': 'No se ha guardado nada.',
  'register.part-added': 'Altas',
  'register.part-changed': 'Cambios',
  'register.part-dropped': 'Bajas',
  'register.part-corrections': 'Sus correcciones',
  'register.list': 'Registros',
  'register.tab': 'Registro: {register}',
  'register.count-of': '{count, number} de {total, plural, one {# estación} other {# estaciones}}',
  'register.hide': 'Ocultar {name} en el mapa',
  'register.show': 'Mostrar {name} en el mapa',
  'register.open-table': 'Abrir la tabla',
  'register.replace': 'Sustituir por un archivo más reciente',
  'register.member': 'En el registro',
  'register.member-corrected': 'Usted la ha corregido.',
  'register.member-left-out': 'El filtro del registro la excluye.',
  'form.register': 'Registro',
  'form.country': 'País',
  'form.country.help': 'Solo lo lee el filtro de un registro.',
  'form.registers.administration': 'Administración',
  'form.registers.administration.help': 'De quién es el registro.',
  'form.registers.source': 'Archivo',
  'form.registers.source.help': 'De dónde se leyó.',
  'form.registers.date': 'Fecha',
  'form.registers.date.help': 'De ese archivo. Los resultados la indican.',
  'form.registers.hidden': 'Oculto',
  'form.filter': 'Filtro',
  'form.filter.help':
    'Lo que excluye sigue en el estudio, pero no se dibuja ni se cuenta. Un vano se conserva entero si pasa uno de sus extremos.',
  'form.filter.lowGHz': 'Banda desde',
  'form.filter.lowGHz.help': 'Un canal cuenta si alguna parte está en la banda.',
  'form.filter.highGHz': 'Banda hasta',
  'form.filter.near.withinKm': 'A menos de',
  'form.filter.near.withinKm.help': 'De un lugar, que al principio es su primer GDT o, si no, el centro del mapa.',
  'form.filter.countries': 'Países',
  'form.filter.countries.help': 'Se conserva la estación tan próxima a una frontera que no se sepa su país.',
  'register.any': 'cualquiera',
  'register.search': 'Nombre, id o cifra',
  'register.rows': 'Estaciones listadas',
  'register.rows-counted': 'Todas las que cuentan',
  'register.rows-corrected': 'Las que usted corrigió',
  'register.rows-left-out': 'Las que excluye el filtro',
  'register.tick-all': 'Seleccionar las {count, number}',
  'register.tick': 'Seleccionar {name}',
  'register.ticked': '{count, plural, one {# seleccionada} other {# seleccionadas}}',
  'register.column-id': 'Id',
  'register.column-sends': 'Emite en',
  'register.column-receives': 'Recibe en',
  'register.corrected': 'Corregido por usted',
  'register.bulk-field': 'Campo que fijar',
  'register.bulk-value': 'Nuevo valor',
  'register.bulk-default': 'el del tipo',
  'register.bulk-far-ends': 'Y {count, plural, one {su otro extremo} other {sus # otros extremos}}',
  'register.bulk-apply': 'Fijar',
  'register.bulk-delete': 'Eliminar las estaciones seleccionadas',
  'register.bulk-done': '{field}: fijado en {count, plural, one {# estación} other {# estaciones}}.',
  'register.bulk-deleted': '{count, plural, one {Se eliminó # estación} other {Se eliminaron # estaciones}}.',
  'register.target': 'Poner las estaciones',
  'register.target.help':
    'Un registro puede sustituirse por un archivo más reciente, filtrarse y nombrarse en un análisis.',
  'register.target-none': 'En ningún registro',
  'register.target-new': 'En un registro nuevo',
  'register.target-replace': 'En lugar de {register}',
  'register.do-replace': 'Sustituir el registro',
  'register.forget': 'Leerlo sin las opciones recordadas',
  'register.corrections-keep': 'Conservarlas',
  'register.corrections-drop': 'Descartarlas',
  'register.corrections.help': 'Si el archivo ha cambiado un campo, se toma su valor en ambos casos.',
  'register.cut-short':
    'su última línea está truncada, por lo que el archivo probablemente está incompleto. Obténgalo de nuevo, o borre esa línea si no falta nada.',
  'register.maybe-cut':
    'El archivo termina en un número con menos cifras que los anteriores, y sin fin de línea. Puede estar incompleto.',
  'register.far-column':
    'El extremo distante de cada vano se lee de {column}. Si no es así, indique una columna para {field}.',
  'register.choices-unused':
    'El archivo anterior se leyó con opciones que no se han aplicado a este: {choices}. Indíquelas de nuevo si siguen valiendo.',
  'register.renumbered':
    'Los identificadores del archivo han pasado de una estación a otra, como los números de fila. Las estaciones se han emparejado por lugar, canal y nombre, y conservan los identificadores que tenían.',
};
