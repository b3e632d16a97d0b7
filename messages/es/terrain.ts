import type { Translation } from '../codes.ts';
import type { terrain as english } from '../en/terrain.ts';

export const terrain: Translation<typeof english> = {
  'terrain.coarse-harmless':
    'Parte del terreno procede del relieve aproximado integrado (ETOPO5), pero solo donde no puede cambiar el resultado.',
  'terrain.sparse':
    'Las alturas de {source} distan {spacing} entre sí, por lo que se pierden cumbres y crestas. Use un terreno más detallado si lo tiene.',
  'terrain.too-sparse':
    'Las alturas de {source} distan {spacing} entre sí, por lo que se pierden cumbres y crestas: el resultado es una primera aproximación no apta para la coordinación. Use un terreno más detallado.',
  'terrain.surface-model':
    'El terreno ({source}) es un modelo de superficie, como SRTM y Copernicus: incluye árboles y tejados, que pueden producir un apantallamiento ficticio y reducir una zona. Use un modelo del suelo desnudo si lo tiene.',
  'terrain.thinned':
    'Para que quepa en memoria se ha reducido el detalle de {count, plural, one {# tesela} other {# teselas}} a partir de {distance}, hasta 1 de cada {step} filas y columnas. Sus cumbres pueden quedar más bajas de lo que son. Un radio menor lo evita.',
  'terrain.not-had': 'No se pudo obtener el terreno de {tiles}: {reason}.',
  'terrain.assumed': '{file}: {doubt}',
  'terrain.left-out': 'Excluido del terreno: {reason}',
  'terrain.more-files':
    '{count, plural, one {Otro archivo de elevación tiene} other {Otros # archivos de elevación tienen}} una nota como esta.',
  'terrain.nowhere': '{lat}; {lon} no es ningún lugar de la Tierra. ¿Están intercambiadas la latitud y la longitud?',
  'terrain.too-far':
    'Un lugar a {distance} supera el límite de {limit}. ¿Están intercambiadas la latitud y la longitud?',
  'terrain.move-too-far': '{radius} está fuera del intervalo de 0 a {limit}.',
  'download.offline': 'No se puede descargar terreno mientras rlos está sin conexión.',
  'download.too-many': 'El área tiene {count} teselas; se descargan como máximo {most} a la vez.',
  'download.bad-url': 'La URL de las teselas «{url}» no es una dirección que empiece por http:// o https://.',
  'download.too-large': 'la respuesta es demasiado grande para ser una tesela',
  'download.status': 'el servidor de teselas respondió {status}',
  'download.stalled': 'el servidor de teselas dejó de responder',
  'download.cut-short': 'la descarga se interrumpió',
  'download.unreachable': 'no se puede acceder al servidor de teselas ({code})',
  'download.damaged': 'la tesela llegó dañada',
  'download.other-place': 'el servidor envió la tesela de otro lugar',
  'download.no-tile': 'el servidor no tiene esa tesela, aunque allí hay tierra; compruebe su URL',
  'download.cache': 'no se puede escribir en la carpeta de la caché ({code})',
  'download.not-kept': 'no se conservó',
  'download.cache-damaged': 'la copia en caché estaba dañada y se ha eliminado',
  'dem.convert': 'Conviértalo con: {command}',
  'dem.unpacks-large': 'descomprimido ocupa más de 512 MiB, o está dañado. Descomprímalo antes.',
  'dem.encrypted': 'está cifrado, o comprimido con un método distinto de deflate. Descomprímalo antes.',
  'dem.many-members': 'contiene más de {most} archivos, o está dañado. Descomprímalo antes.',
  'dem.projection': 'rlos no conoce su proyección.',
  'dem.datum': 'rlos no conoce la relación de su datum con WGS 84.',
  'dem.prj': 'rlos no puede leer el sistema de coordenadas de su archivo .prj.',
  'dem.taken-as-degrees': 'no indica sistema de coordenadas, por lo que se han tomado como grados en WGS 84.',
  'dem.taken-as-metres':
    'sus coordenadas están en pies y no indica la unidad de las alturas, que se han tomado como metros. Si son pies, indíquelo en un GeoTIFF: gdal_edit.py -units ft FILE.tif',
  'dem.nowhere': 'sus coordenadas no son ningún lugar de la Tierra. ¿Es correcto su sistema de coordenadas?',
  'dem.tile-absent': 'el archivo comprimido no contiene la tesela que le da nombre.',
  'dem.missing': 'no existe ese archivo o carpeta de elevación.',
  'dem.forbidden': 'no hay permiso para leerlo.',
  'dem.damaged': 'el archivo está dañado o incompleto ({cause}). Consiga otra copia.',
  'dem.checksum': 'la suma de control del registro {record} es incorrecta',
  'dem.dted-header': 'la cabecera de este archivo DTED está dañada. Consiga otra copia.',
  'dem.dted-size': 'este archivo DTED tiene {size} de {whole} bytes.',
  'dem.count': 'tiene {count} alturas, y no las {width} × {height} de su cabecera.',
  'dem.ascii-header': 'la cabecera de esta malla ASCII de Esri no tiene un «{key}» válido.',
  'dem.too-short': 'es demasiado corto para las {width} × {height} alturas de su cabecera.',
  'dem.not-a-height': '{file}, fila {row}, columna {column}: {word} no es una altura.',
  'dem.blocks-short': 'su lista de bloques está incompleta',
  'dem.pixels-beyond': 'sus píxeles quedan más allá de su final',
  'dem.compression': 'rlos no lee la compresión TIFF {compression}.',
  'dem.samples': 'sus muestras son de un tipo inusual, o sus bloques superan los 256 MiB.',
  'dem.unplaced': 'este TIFF no indica dónde se sitúa, o solo mediante puntos de control.',
  'dem.system': 'rlos no conoce su sistema de coordenadas ({system}).',
  'dem.unit-code': 'rlos no conoce la unidad de sus alturas (EPSG:{unit}).',
  'dem.ellipsoidal':
    'sus alturas son elipsoidales, pero se han tomado sobre el nivel del mar. El error puede llegar a {most}.',
  'dem.lzw': 'un código LZW está fuera de rango',
  'dem.unit':
    'sus valores están en {unit}, que no es una unidad de altura conocida por rlos. Si son metros, indíquelo: gdal_edit.py -units m FILE',
  'dem.picture':
    'este TIFF es una imagen, como un relieve sombreado, y no alturas. Si aun así sus valores son metros, conviértalo: gdal_translate -b 1 -ot Int16 FILE out.tif',
  'dem.tag-beyond': 'una etiqueta queda más allá de su final',
  'dem.scale': 'su escala o su desplazamiento no es un número',
  'dem.block-incomplete': 'un bloque de píxeles está incompleto',
  'dem.hgt-size': 'una tesela SRTM tiene 2884802 bytes (3″) o 25934402 (1″), pero esta tiene {size}. ¿Está incompleta?',
  'dem.hgt-values': 'sus valores no son alturas. Una tesela SRTM contiene metros en 16 bits big-endian.',
  'dem.hgt-name': 'una tesela SRTM debe llevar el nombre de su esquina suroeste, como N49E020.hgt.',
  'dem.bytes': '{size} de {whole} bytes',
  'dem.too-high':
    'tiene alturas superiores a {most} m. Si no son metros, indique su unidad en un GeoTIFF: gdal_edit.py -units ft FILE.tif',
  'dem.other-format': 'rlos no lee archivos {format}.',
  'dem.nested': 'zip o gzip anidados',
  'dem.to-geotiff': 'Conviértalo a GeoTIFF: gdal_translate FILE out.tif',
  'dem.grid-it': 'Genere antes con él un GeoTIFF del suelo, por ejemplo con PDAL o gdal_grid.',
  'dem.no-picture':
    'Una imagen no indica dónde se sitúa ni cómo codifica las alturas. Consiga los mismos datos en GeoTIFF.',
  'dem.unpack': 'Descomprímalo antes.',
  'dem.use-hgt': 'Use la tesela SRTM .hgt de la que procede.',
  'dem.empty': 'no contiene datos de elevación. rlos lee SRTM .hgt, GeoTIFF, DTED y mallas ASCII de Esri.',
  'dem.format-of':
    'de {kind, select, grid {malla} binary {malla binaria} cloud {nube de puntos} virtual {ráster virtual} other {texto}} {name}',
  'dem.format-tiles': '{name} (Terrarium o Terrain-RGB)',
  'dem.format-raw': 'de ráster en bruto o ENVI',
  'terrain.coarse':
    'El {share} del terreno procede del relieve aproximado integrado (ETOPO5), por lo que el resultado es una primera aproximación no apta para la coordinación. Deje que rlos descargue terreno detallado o añada archivos de elevación. Falta en {tiles}.',
  'download.slow': 'el servidor de teselas envió menos de {least}',
  'download.certificate':
    'el certificado del servidor de teselas no es de confianza ({code}). Si su red inspecciona HTTPS, indique en NODE_EXTRA_CA_CERTS el archivo PEM de su autoridad',
  'download.bad-proxy':
    '{name} no es la dirección de un proxy, como http://proxy.example:8080. En una contraseña, escriba cada carácter especial con su código %',
  'download.proxy-unreachable': 'no se puede conectar con el proxy {proxy} ({code}); revise HTTPS_PROXY y HTTP_PROXY',
  'download.proxy-login': 'el proxy {proxy} exige un usuario y una contraseña válidos en su dirección (407)',
  'download.proxy-status': 'el proxy {proxy} respondió {status}',
  'download.through-proxy': '{reason}, a través del proxy {proxy}',
  'dem.no-system':
    'no indica sistema de coordenadas. Ponga a su lado su archivo .prj, o indique su código EPSG con {option}, por ejemplo EPSG:27700.',
  'dem.unknown-code': '{code} no es un código EPSG que rlos conozca. Indique uno como EPSG:27700.',
  'dem.side-file': '{file} solo describe un archivo de elevaciones. Añádalo junto con ese archivo.',
  'terrain.hides-finer':
    '{coarse} ({coarseSpacing}) oculta {fine} ({fineSpacing}), que es más fino, porque prevalece el primer --dem. Indique primero {fine} para usarlo.',
  'terrain.list-damaged':
    'La lista de los archivos de elevaciones añadidos está dañada, así que se usan todos y prevalece el más fino. Vuelva a retirarlos u ordenarlos.',
  'terrain.no-data':
    'No existe la carpeta de datos {folder}. Indique en --data la carpeta con la que se sirve la página.',
  'terrain.no-file': 'El terreno no tiene ningún archivo {file}.',
  'terrain.not-withdrawn': '{file} está en uso. Retírelo antes de eliminarlo.',
  'terrain.changed': 'Los archivos de elevaciones cambiaron durante el cálculo. Repita el análisis.',
  'terrain.file-cover': 'malla de {spacing}, de {from} a {to}',
  'terrain.given': 'Archivos indicados con --dem',
  'terrain.standard': 'Terreno descargado e integrado',
  'terrain.out-of-view': 'Nada a la vista',
  'terrain.finer-wins': 'Donde las fuentes se solapan, prevalece la más fina.',
  'terrain.own-order': 'Este orden es el suyo, así que una fuente gruesa puede ocultar otra más fina.',
  'terrain.reset-order': 'Primero la más fina',
  'terrain.move-up': 'Subir {name}',
  'terrain.move-down': 'Bajar {name}',
  'terrain.withdraw': 'Retirar {name}',
  'terrain.withdrew': '{name} se ha retirado del terreno.',
  'terrain.withdrawn': 'Archivos retirados',
  'terrain.restore': 'Restaurar {name}',
  'terrain.erase': 'Eliminar {name} definitivamente',
  'terrain.erase-sure': '¿Eliminar {name} definitivamente? No se puede deshacer.',
  'terrain.erased': '{name} se ha eliminado.',
  'terrain.added-below':
    '{name} ya forma parte del terreno. Las fuentes más finas siguen prevaleciendo donde se solapan con él.',
  'terrain.which-crs':
    '{count, plural, one {{files} no indica sistema de coordenadas. Escriba su código EPSG o suelte aquí su archivo .prj.} other {{files} no indican sistema de coordenadas. Escriba su código EPSG o suelte aquí sus archivos .prj.}}',
  'terrain.needs-crs': '{file} necesita su código EPSG antes de poder añadirse.',
  'terrain.give-crs': 'Indicar el código',
  'terrain.crs': 'Código EPSG',
  'terrain.add': 'Añadir',
  'terrain.file-band': 'malla de {spacing}, alrededor del mundo de {south} a {north}',
  'terrain.below-relief':
    '{file} es más grueso que el relieve integrado. Solo se usa si lo pone por encima del terreno descargado.',
};
