import type { Translation } from '../codes.ts';
import type { history as english } from '../en/history.ts';

export const history: Translation<typeof english> = {
  'edits.in-use':
    'No se ha eliminado «{name}», porque {count, plural, one {lo usa} other {lo usan}} {users}. Cambie eso primero.',
  'store.locked': 'Otro programa lleva demasiado tiempo escribiendo {file}. Vuelva a intentarlo cuando termine.',
  'store.read-only':
    'rlos no puede escribir en la carpeta {folder}: {cause, select, EROFS {su disco es de solo lectura} other {este usuario no tiene permiso}}. No se ha cambiado nada. Permita la escritura o use otra carpeta.',
  'store.unreadable': '{file}: este usuario no tiene permiso para leerlo.',
  'history.damaged': 'No se puede leer la versión del {time}: falta {file} o está dañado.',
  'history.no-version': 'Este estudio no tiene la versión «{version}».',
  'history.none-kept': '{file} no tiene historial. rlos lo guarda para los estudios del mapa, en su carpeta de datos.',
  'history.several-studies': 'Varios estudios se llaman {name}. Indique uno de sus identificadores: {ids}.',
  'history.no-study': 'No hay ningún estudio {study} en {folder}. {advice}',
  'history.see-list': '«rlos history list» los enumera, y --data elige otra carpeta.',
  'history.no-studies': 'No hay estudios en {folder}. Elija otra carpeta con --data.',
  'history.no-changes': 'No ha cambiado nada.',
  'history.restored': 'Se ha recuperado la versión «{version}». Lo que sustituye queda en el historial.',
  'change.added':
    'Se añadió {list, select, registers {el registro} stations {la estación} areas {el área} tracks {la trayectoria} satellites {el satélite} deployments {el despliegue} analyses {el análisis} types {el tipo} patterns {el diagrama} other {la frontera de}} «{name}»',
  'change.deleted':
    'Se eliminó {list, select, registers {el registro} stations {la estación} areas {el área} tracks {la trayectoria} satellites {el satélite} deployments {el despliegue} analyses {el análisis} types {el tipo} patterns {el diagrama} other {la frontera de}} «{name}»',
  'change.added-many':
    'Se añadieron {count, number} {list, select, registers {registros} stations {estaciones} areas {áreas} tracks {trayectorias} satellites {satélites} deployments {despliegues} analyses {análisis} types {tipos} patterns {diagramas} other {fronteras}}',
  'change.deleted-many':
    'Se eliminaron {count, number} {list, select, registers {registros} stations {estaciones} areas {áreas} tracks {trayectorias} satellites {satélites} deployments {despliegues} analyses {análisis} types {tipos} patterns {diagramas} other {fronteras}}',
  'change.renamed': '«{from}» pasó a llamarse «{to}»',
  'change.moved': '«{name}» se desplazó {distance}, hasta {place}',
  'change.value': 'de {from} a {to}',
  'change.set': 'ahora {to}',
  'change.emptied': 'se vació; era {from}',
  'change.count': 'cambió, de {from, number} a {to, number} en total',
  'change.other': 'cambió',
  'bar.editing': 'Editando…',
  'banner.offline':
    'El servidor de rlos no responde. Sus cambios se conservan en este navegador y se guardarán cuando vuelva.',
  'banner.not-saved': 'El estudio no está guardado. {cause} rlos sigue intentándolo.',
  'banner.deleted': 'Este estudio se ha eliminado en otro lugar, quizá en otra pestaña.',
  'banner.keep': 'Conservarlo como copia',
  'banner.use-mine': 'Usar mi cambio',
  'banner.keep-other': 'Conservar el otro',
  'edits.kept-in-use':
    'Un tipo, un diagrama o una frontera que se eliminó en un lugar se usa en otro, así que se ha conservado.',
  'edits.undone-in-part': 'Parte de ese paso se ha cambiado después en otro lugar, y se ha dejado como está.',
  'edits.left-unsaved':
    'Los últimos cambios de «{name}» aún no están guardados. Este navegador los conserva y los guardará cuando vuelva a abrir ese estudio.',
  'history.title': 'Historial',
  'history.open': 'Abrir el historial',
  'history.lead':
    'Cada guardado es una versión. Abra una para ver qué ha cambiado desde entonces o para recuperarla. Las antiguas se van espaciando, salvo las que tienen nombre.',
  'history.name': 'Nombre de la versión actual',
  'history.name.prompt': 'Como «Enviada a Bratislava»',
  'history.name.help': 'Guardada el {time}. Una versión con nombre se conserva siempre.',
  'history.name-it': 'Nombrar',
  'history.named': 'Versiones con nombre',
  'history.all': 'Todas las versiones',
  'history.as-found': 'El estudio tal como estaba',
  'history.current': 'actual',
  'history.back': 'Volver al historial',
  'history.since': 'Cambios desde entonces',
  'history.bring-back': 'Recuperarla',
  'history.as-copy': 'Abrir como copia',
  'history.compare': 'Comparación de resultados',
  'history.to-compare': 'Resultado que comparar',
  'history.then': 'Antes',
  'history.now': 'Ahora',
  'history.not-then': 'Esa versión no tenía este análisis.',
  'history.legend': '{analysis}, según «{version}»',
  'history.stood': 'Dónde estaba una estación',
  'edits.bad-patch':
    'Paso {number} del parche: el estudio no tiene nada en «{path}». Un elemento se indica por su índice, desde 0.',
  'edits.failed-test': 'Paso {number} del parche: el estudio tiene otro valor en «{path}».',
  'edits.last-server':
    'Se ha eliminado «{name}». Era el único indicado para dar servicio a {flights}; ahora puede darlo cualquier GDT.',
  'change.default': '{value} (por defecto)',
  'banner.unreadable':
    'No se puede leer el archivo del estudio. {cause} Corrija el archivo, o conserve como copia lo que hay en la página.',
  'store.unwritable':
    'rlos no puede escribir en la carpeta {folder}, así que sus estudios se pueden leer pero no modificar.',
  'history.revision-gone':
    'Este estudio no tiene la revisión «{revision}», o ya no la conserva. Su historial da la revisión de cada versión.',
  'history.compare.help': 'En el mapa, el resultado anterior es magenta. Ambos se calculan con el terreno de hoy.',
  'history.name-taken': 'La versión del {time} ya se llama «{name}». Elija otro nombre, o cambie el de aquella.',
  'history.name-reserved': '«{name}» podría confundirse con otra versión. Elija otro nombre.',
  'history.study-deleted':
    'El estudio «{id}» se eliminó. Restáurelo en la página, o con «rlos history restore {id} latest».',
  'history.undeleted': 'El estudio «{id}» ya no está eliminado.',
  'history.mended': 'Se ha recuperado la versión «{version}». El archivo que no se podía leer es ahora {file}.',
  'banner.clash':
    '{others, plural, =0 {} one {Sigue otra pregunta. } other {Siguen # preguntas más. }}Lo mismo se ha cambiado o eliminado en otro lugar, como muestra la página. Su cambio haría esto:',
  'change.row': 'fila {number, number}',
};
