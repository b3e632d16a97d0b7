import type { Translation } from '../codes.ts';
import type { importing as english } from '../en/import.ts';

export const importing: Translation<typeof english> = {
  'option.as': 'Leer como',
  'option.type': 'Tipo de equipo',
  'option.part': 'Hoja, o archivo dentro del comprimido',
  'option.altitudeUnit': 'Unidad de altitudes y alturas',
  'option.above': 'Referencia de las altitudes',
  'option.altitudeM': 'Altitud de una trayectoria que no la tiene, en metros',
  'option.homeM': 'Altura del punto de despegue sobre el nivel del mar, en metros',
  'option.frequencyUnit': 'Unidad de frecuencias',
  'option.bandwidthUnit': 'Unidad de anchuras de banda',
  'option.powerUnit': 'Unidad de potencias',
  'option.gainUnit': 'Unidad de ganancias',
  'option.band': 'Frecuencias que tomar de un archivo de licencias, en GHz',
  'option.decimal': 'Separador decimal',
  'option.dateOrder': 'Orden de día, mes y año',
  'option.encoding': 'Página de códigos de un archivo que no es Unicode',
  'option.crs': 'Sistema de coordenadas',
  'option.closedLines': 'Las líneas cerradas son',
  'option.levels': 'Niveles del diagrama',
  'option.gainDbi': 'Ganancia máxima del diagrama, en dBi',
  'import.unknown-option': '{name} no es una opción de importación.',
  'option-value.as':
    '{value, select, track {una trayectoria} stations {estaciones} area {un área} border {una frontera} other {un diagrama de antena}}',
  'option-value.part': '{value, select, all {todas} other {{value}}}',
  'option-value.altitudeUnit': '{value, select, m {metros} ft {pies} km {kilómetros} other {niveles de vuelo}}',
  'option-value.above':
    '{value, select, sea {nivel del mar} ground {suelo} takeoff {punto de despegue} ellipsoid {elipsoide WGS 84} other {presión estándar (niveles de vuelo)}}',
  'option-value.decimal': '{value, select, point {punto} other {coma}}',
  'option-value.dateOrder': '{value, select, dmy {día, mes, año} ymd {año, mes, día} other {mes, día, año}}',
  'option-value.closedLines': '{value, select, lines {líneas} other {polígonos}}',
  'option-value.levels':
    '{value, select, db {decibelios} attenuation {decibelios bajo el máximo} field {relaciones de intensidad de campo} other {relaciones de potencia}}',
  'import.at-line': 'línea {number}',
  'import.at-row': 'fila {number}',
  'import.at-entry': 'entrada {number}',
  'import.at-feature': 'entidad {number}',
  'import.at-item': 'elemento {number}',
  'import.at-record': 'registro {number}',
  'import.at-fix': 'posición {number}',
  'import.fault-at': '{file}, {place}: {cause}',
  'import.fault-in-column': '{file}, {place}, {column}: {cause}',
  'import.too-many-bad-rows': 'hay más filas erróneas que el límite de {limit, number}. La primera es {first}',
  'import.not-a-number': '{text} no es un número.',
  'import.default-station-type':
    'Por defecto: el tipo «{type}», para {count, plural, one {# estación} other {# estaciones}}. Cámbielo con {option}.',
  'import.default-track-type':
    'Por defecto: el tipo «{type}», para {count, plural, one {# trayectoria} other {# trayectorias}}. Cámbielo con {option}.',
  'import.split-file': 'Divida el archivo.',
  'import.unpack-first': 'Descomprímalo antes.',
  'import.simplify': 'Simplifique las formas.',
  'import.thin-pattern': 'Reduzca sus puntos.',
  'import.thin-track': 'Reduzca sus posiciones o divídala.',
  'import.delete-columns': 'Elimine las que no hagan falta.',
  'import.save-sheet': 'Guarde como CSV la hoja que necesite.',
  'reason.given': 'según lo indicado',
  'reason.none-given': 'el archivo no lo indica',
  'reason.file': 'según el archivo',
  'reason.not-in-file': 'no figura en el archivo',
  'reason.heading': 'según el encabezado',
  'reason.assumed': 'por suposición',
  'import.too-many':
    'hay más {things, select, archives {archivos comprimidos anidados} bytes {bytes en el archivo} files {archivos en el comprimido} unpacked {bytes descomprimidos} vertices {vértices} features {entidades} patternPoints {puntos en el diagrama} cuts {cortes en el diagrama} stations {estaciones} fixes {posiciones en una trayectoria} properties {nombres de propiedades} points {puntos} placemarks {marcas de posición} shapes {formas} columns {columnas} cells {celdas} other {filas}} que el límite de {limit, number}. {advice}',
  'import.tracks':
    '{count, plural, one {# trayectoria} other {# trayectorias}} de {fixes, plural, one {# posición} other {# posiciones}}',
  'import.stations': '{count, plural, one {# estación} other {# estaciones}}',
  'import.areas': '{count, plural, one {# área} other {# áreas}}',
  'import.borders': '{count, plural, one {# frontera} other {# fronteras}}',
  'import.patterns': '{count, plural, one {# diagrama de antena} other {# diagramas de antena}}',
  'import.nothing': 'nada',
  'import.read-as': '{file}: leído como {format}: {summary}.',
  'import.bad-rows-unlisted':
    '{count, plural, one {No se muestra # fila errónea más} other {No se muestran # filas erróneas más}}.',
  'import.nothing-read': 'no se ha podido importar nada de este archivo ({format}).',
  'import.elevation-file':
    'es un archivo de elevaciones ({format}). {packed, select, yes {Descomprímalo y páselo} other {Páselo}} a --dem, o añádalo en Terreno.',
  'import.unknown-format': 'su formato es desconocido.',
  'import.empty-archive': 'el archivo comprimido no contiene nada que se pueda importar.',
  'import.which-file': '¿Qué archivo del comprimido desea?',
  'import.zip-archive': 'archivo zip',
  'import.no-such-file': 'el comprimido no contiene el archivo «{name}».',
  'import.ascii-grid': 'malla ASCII de Esri',
  'import.srtm-tile': 'tesela SRTM',
  'import.damaged-zip': 'el archivo zip está dañado o truncado ({cause}).',
  'import.password': 'el archivo comprimido tiene contraseña. Descomprímalo antes.',
  'import.packing-method': '{name} está comprimido con un método distinto de deflate. Descomprímalo antes.',
  'import.member-too-large':
    'hay más bytes descomprimidos en {name} que el límite de {limit, number}. Divida el archivo.',
  'import.damaged-gzip': 'el archivo gzip está dañado o truncado ({cause}).',
  'import.closed-lines':
    '{count, plural, one {Se ha conservado # línea cerrada como línea} other {Se han conservado # líneas cerradas como líneas}}, sin el terreno interior. Para incluirlo, elija polígonos en {option}.',
  'import.no-country-code':
    'No se ha encontrado el código ISO 3166 alfa-3 de {count, plural, one {# frontera} other {# fronteras}}. Dé a cada una como identificador el código de la frontera integrada a la que sustituye.',
  'import.open-border':
    'una frontera debe encerrar su territorio, y esto es un punto o una línea abierta. Impórtelo como área.',
  'reason.drawn': 'como están dibujadas',
  'import.no-coordinates': 'su {type} no tiene coordenadas.',
  'import.unknown-geometry': '{type} no es un tipo de geometría.',
  'import.no-geometry': 'falta la geometría.',
  'import.not-a-list': 'su {type} tiene {found} donde debería haber una lista.',
  'import.not-a-position': '{text} no es una posición.',
  'import.places-not-pattern': 'contiene lugares, no un diagrama de antena.',
  'reason.shapes': 'según sus formas',
  'import.left-out-points':
    '{count, plural, one {Se ha omitido # punto} other {Se han omitido # puntos}}, que {option} permite leer como estaciones.',
  'import.left-out-fixes':
    '{count, plural, one {Se ha omitido # punto con hora} other {Se han omitido # puntos con hora}}, que {option} permite leer como estaciones.',
  'import.left-out-lines':
    '{count, plural, one {Se ha omitido # línea} other {Se han omitido # líneas}}, que {option} permite leer como área.',
  'import.left-out-polygons':
    '{count, plural, one {Se ha omitido # polígono} other {Se han omitido # polígonos}}, que {option} permite leer como área.',
  'import.times-mismatch':
    'tiene {positions, plural, one {# posición} other {# posiciones}} pero {times, plural, one {# hora} other {# horas}}.',
  'import.too-many-stations': '{file}: el estudio tendría {count, number} estaciones, y el límite es {limit, number}.',
  'import.give-columns': 'Indique --column CAMPO=COLUMNA para cada una, por ejemplo --column lat=2 --column lon=3.',
  'import.give-option': 'Indique {option}.',
  'import.cut-json': 'el JSON está incompleto. Un Shapefile solo conserva 254 bytes de cada campo.',
  'import.pattern-not-places': 'es un diagrama de antena, y no contiene lugares.',
  'import.no-cut': 'no tiene ningún corte con dos ángulos o más.',
  'import.no-peak-gain':
    'El archivo no da la ganancia máxima. Indíquela con {option}; si no, se usa la ganancia de cada estación.',
  'import.highest-cut': 'El diagrama es el máximo de {count} cortes en cada ángulo, girado en torno a su eje.',
  'import.pattern-ends': 'El archivo termina a {angle} del eje. Más allá se mantiene su último nivel.',
  'import.coarse-beam': 'El haz abarca menos de tres muestras, por lo que su anchura no queda bien descrita.',
  'import.at-pattern': 'el diagrama',
  'import.cut-without-level': 'el corte «{name}» no tiene ningún nivel mayor que cero.',
  'import.cut-angle': 'el corte «{name}» tiene el ángulo {angle}, fuera del intervalo de −360 a 360.',
  'import.cut-axis': 'El corte «{name}» tiene su máximo en {angle}, que se ha tomado como eje.',
  'import.unknown-crs':
    'el sistema de coordenadas {name} es desconocido. Convierta el archivo con: ogr2ogr -t_srs EPSG:4326 out.geojson ARCHIVO',
  'import.converted': 'Las coordenadas se han convertido de {name} a WGS 84.',
  'import.no-datum-shift':
    'No se conoce la transformación del dátum de {name} a WGS 84, por lo que los lugares pueden desviarse unos cientos de metros. Convierta el archivo a WGS 84, o indique en {option} una cadena PROJ con +towgs84.',
  'import.not-in-crs': '{point} no es un lugar en {name}.',
  'import.which-crs': 'Las coordenadas no son grados. ¿En qué sistema de coordenadas están (por ejemplo, EPSG:32634)?',
  'reason.not-unicode': 'el archivo no es Unicode',
  'import.not-unicode':
    'El archivo no es Unicode, y se ha leído como Windows-1252. Si los nombres se ven mal, indique {option}.',
  'import.default-height':
    'Por defecto: la altura de antena de {count, plural, one {# estación} other {# estaciones}} es la del tipo.',
  'import.default-frequency':
    'Por defecto: la frecuencia de {count, plural, one {# estación} other {# estaciones}} es la del tipo.',
  'import.default-bandwidth':
    'Por defecto: la anchura de banda de {count, plural, one {# estación} other {# estaciones}} es la del tipo.',
  'import.default-power':
    'Por defecto: la potencia de {count, plural, one {# estación} other {# estaciones}} es la del tipo.',
  'import.default-gain':
    'Por defecto: la ganancia de {count, plural, one {# estación} other {# estaciones}} es la del tipo.',
  'import.default-noise-figure':
    'Por defecto: el factor de ruido de {count, plural, one {# estación} other {# estaciones}} es el del tipo.',
  'import.default-pointing':
    'Por defecto: el apuntamiento de {count, plural, one {# estación} other {# estaciones}} es el peor que admite el tipo.',
  'import.same-ends': 'los dos extremos están en el mismo lugar.',
  'source.third-coordinate': 'la tercera coordenada',
  'import.null-island':
    '{count, plural, one {Se ha descartado # posición} other {Se han descartado # posiciones}} en 0, 0, que los registradores escriben cuando no conocen la posición.',
  'import.altitudes-filled':
    'Se ha interpolado la altitud de {count, plural, one {# posición que no la tenía} other {# posiciones que no la tenían}}.',
  'import.times-filled':
    'Se ha interpolado la hora de {count, plural, one {# posición que no la tenía} other {# posiciones que no la tenían}}.',
  'import.too-high':
    'Hay {count, plural, one {# posición} other {# posiciones}} por encima de {limit}. ¿Es correcta la unidad?',
  'import.on-ground':
    '{count, plural, one {Se ha puesto # posición} other {Se han puesto # posiciones}} en tierra a {height}, desde donde un análisis las eleva al terreno.',
  'import.only-a-track': 'contiene una trayectoria, y no se puede leer como otra cosa. Cambie {option}.',
  'reason.source': 'según {source}',
  'import.altitudes':
    'Altitudes según {source}, en {unit}, {above, select, sea {sobre el nivel del mar} ground {sobre el suelo} takeoff {sobre el punto de despegue} ellipsoid {sobre el elipsoide WGS 84} other {como altitud de presión}}.',
  'import.altitudes-assumed':
    'Altitudes según {source}, en {unit}, {above, select, sea {sobre el nivel del mar} ground {sobre el suelo} takeoff {sobre el punto de despegue} ellipsoid {sobre el elipsoide WGS 84} other {como altitud de presión}} (es una suposición: cámbiela con {option}).',
  'import.which-altitude': 'La trayectoria no tiene altitudes. ¿A qué altitud se vuela, en metros?',
  'import.same-times': 'Todas las posiciones tienen la misma hora, por lo que se han omitido las horas.',
  'import.sorted': 'Las posiciones no estaban en orden cronológico, y se han ordenado.',
  'import.underground':
    'La trayectoria «{track}» tiene {count, plural, one {# posición} other {# posiciones}} bajo tierra, hasta {depth}{terrain, select, coarse { según el relieve de baja resolución} other {}}. Un análisis las eleva al suelo.',
  'import.out-of-memory': '{file}: leerlo requiere más de {limit} de memoria. Divida el archivo.',
  'import.options-not-object': 'options: indique un objeto, por ejemplo {example}.',
  'import.column-flag': '--column {text}: escriba CAMPO=COLUMNA, por ejemplo lat=2 o lat=Latitud.',
  'import.no-folder': '{file}: no existe la carpeta {folder}.',
  'import.added-to': 'Añadido {study, select, new {al nuevo estudio} other {a}} {file}: {summary}.',
  'import.adding-terrain': 'Añadiendo {file} al terreno…',
  'import.terrain-added': '{name} ya forma parte del terreno.',
  'import.added': 'Añadido: {summary}.',
  'import.choose': 'Elija…',
  'import.column': 'Columna {number}',
  'import.not-read': 'No se lee',
  'import.reading': 'Leyendo…',
  'import.preview': 'Leído como {format}: {summary}. Aún no se ha añadido nada.',
  'import.columns': 'Columnas',
  'import.columns-read': '{count, plural, one {# leída} other {# leídas}}',
  'import.rows-left-out': '{count, plural, one {# fila omitida} other {# filas omitidas}}',
  'import.add': 'Añadir al estudio',
  'import.cancel': 'Cancelar',
  'import.notes': 'Notas',
};
