import type { Translation } from '../codes.ts';
import type { study as english } from '../en/study.ts';

export const study: Translation<typeof english> = {
  'text.did-you-mean': '¿Quiso decir «{nearest}»?',
  'text.at-line': '{file}, línea {line}: {cause}',
  'text.at-column': '{file}, línea {line}, columna {column}: {cause}',
  'text.unknown-encoding': '{file}: la codificación «{encoding}» es desconocida. Guarde el archivo en UTF-8.',
  'text.too-deep': 'el anidamiento supera el límite de {limit, number}.',
  'text.empty-file': 'el archivo está vacío.',
  'text.open-quote': 'hay unas comillas sin cerrar.',
  'text.too-many-cells': 'tiene más celdas que el límite de {limit}.',
  'json.too-many-values': 'hay más valores que el límite de {limit, number}.',
  'json.too-many-containers': 'hay más listas y objetos que el límite de {limit, number}.',
  'json.cut-short': 'el JSON termina antes de tiempo. ¿Está truncado el archivo?',
  'json.trailing-comma': 'JSON no admite una coma antes de «{mark}».',
  'json.unexpected':
    'JSON requiere aquí {wanted, select, value {un valor} name {un nombre de campo entre comillas dobles} colon {dos puntos} comma {una coma, o un corchete o una llave de cierre} other {el final del archivo}}, no {found}.',
  'json.no-comments': 'JSON no admite comentarios.',
  'json.straight-quotes': 'Use comillas dobles rectas.',
  'json.literals': 'JSON solo admite números, texto, true, false y null.',
  'json.special-space': 'Es un espacio especial: vuelva a escribirlo.',
  'json.decimal-point': 'Escriba los decimales con punto.',
  'json.open-text': 'este texto no tiene comillas de cierre en su línea.',
  'json.bad-escape': 'este texto contiene un tabulador o una barra inversa suelta. Escríbalos como \\t y \\\\.',
  'xml.too-many-elements': 'un registro tiene más elementos que el límite de {limit, number}.',
  'xml.never-closed': '{tag}, de la línea {line}, no se cierra. ¿Está truncado o dañado el archivo?',
  'angle.empty': 'falta el valor.',
  'angle.ambiguous-o': 'la O de {text} es este en alemán, y oeste en francés o español. Escriba E o W.',
  'angle.unreadable': '{text} no es una {axis, select, lat {latitud} other {longitud}}.',
  'angle.other-axis': '{text} es una {axis, select, lat {latitud} other {longitud}}.',
  'angle.not-a-number': 'la {axis, select, lat {latitud} other {longitud}} no es un número.',
  'angle.outside': '{value} está fuera del intervalo de −{limit} a {limit}.',
  'angle.swapped': '¿Están intercambiadas la latitud y la longitud?',
  'angle.in-degrees': '¿Está en grados?',
  'angle.no-mgrs-square': '{text} parece MGRS, pero ese cuadrado no existe.',
  'zip.no-end': 'falta el final del archivo zip',
  'zip.ends-early': 'termina antes de tiempo',
  'zip.larger': 'contiene un archivo mayor de lo declarado',
  'zip.wrong-size': 'contiene un archivo que no tiene el tamaño declarado',
  'zip.checksum': 'una suma de control es incorrecta',
  'zip.broken-list': 'su lista de archivos está dañada: {cause}',
  'fault.missing':
    'falta el valor. Indique {wanted, select, string {un texto entre comillas} number {un número} int {un número entero} boolean {true o false} list {una lista} other {un objeto}}.',
  'fault.wrong-type':
    '{value} no es {wanted, select, string {un texto entre comillas} number {un número} int {un número entero} boolean {true o false} list {una lista} other {un objeto}}.',
  'fault.missing-choice': 'falta el valor. Indique uno de estos: {allowed}.',
  'fault.not-among': '{value} no es ninguno de estos valores: {allowed}.',
  'fault.too-few': 'tiene {count, plural, one {# elemento} other {# elementos}}, y necesita al menos {limit, number}.',
  'fault.too-many': 'tiene {count, plural, one {# elemento} other {# elementos}}, y el límite es {limit, number}.',
  'fault.too-short':
    'tiene {count, plural, one {# carácter} other {# caracteres}}, y necesita al menos {limit, number}.',
  'fault.too-long': 'tiene {count, plural, one {# carácter} other {# caracteres}}, y el límite es {limit, number}.',
  'fault.too-small': '{value} es demasiado pequeño. El límite es {limit}.',
  'fault.too-large': '{value} es demasiado grande. El límite es {limit}.',
  'fault.invalid': '{value} no es válido aquí.',
  'fault.outside': '{value} está fuera del intervalo de {low} a {high}.',
  'fault.p452-range': 'Es el intervalo de la Rec. UIT-R P.452.',
  'fault.in-mhz': '¿Está el valor en MHz?',
  'fault.widths-decrease': 'Las anchuras a 3, 20 y 60 dB no deben disminuir.',
  'fault.id-taken': '{id} ya es el identificador de {owner}.',
  'fault.unknown-id':
    '{wanted, select, terminal {ninguna estación, área ni trayectoria} mission {ninguna trayectoria ni área} station {ninguna estación} area {ningún área} track {ninguna trayectoria} party {ninguna estación, área, trayectoria, satélite ni despliegue} followed {ninguna estación ni satélite} freeArea {ningún análisis de zona libre} other {ningún análisis de umbral fronterizo}} tiene el identificador {id}.',
  'fault.wrong-target':
    '{id} es {found}, que no es {wanted, select, terminal {una estación, un área ni una trayectoria} mission {una trayectoria ni un área} station {una estación} area {un área} track {una trayectoria} party {una estación, un área, una trayectoria, un satélite ni un despliegue} followed {una estación ni un satélite} freeArea {un análisis de zona libre} other {un análisis de umbral fronterizo}}.',
  'fault.unknown-type': '{type} no es un tipo conocido.',
  'fault.known-types': 'Los tipos son: {types}.',
  'fault.too-fine':
    '{radius} a {resolution} son {cells, number} celdas a lo largo del radio, y el límite es {limit, number}. Use {finest} o más, o un radio menor.',
  'fault.ambiguous-time': '{text} no es una fecha y hora inequívoca. Escríbala como 2024-05-31T14:30:00Z.',
  'fault.later-version':
    'el estudio está en la versión {version} del formato, y este rlos lee hasta la versión {latest}. Actualice rlos.',
  'study.unnamed-file': 'estudio',
  'study.fault': '{file}, {field}: {cause}',
  'study.more-faults': 'Y {count, plural, one {# error más} other {# errores más}}.',
  'study.not-a-study':
    '{file}: no es un estudio de rlos, que lleva "format": "rlos-study". Los demás archivos se pueden importar a un estudio.',
  'study.unknown-field':
    '{field}{others, plural, =0 {} one { (y en # elemento más)} other { (y en # elementos más)}} no es un campo conocido, y no tiene efecto.',
  'study.misspelt-field':
    '{field}{others, plural, =0 {} one { (y en # elemento más)} other { (y en # elementos más)}} no es un campo conocido, y no tiene efecto. ¿Quiso decir «{nearest}»?',
  'study.not-unicode':
    'El archivo no es Unicode, y se ha leído como Windows-1252. Si los nombres se ven mal, guárdelo en UTF-8.',
  'study.not-found': 'No existe el estudio «{id}».',
  'study.many-faults': 'Y más: la comprobación se detuvo tras {count} errores.',
  'study.changed-elsewhere':
    'Este estudio se modificó en otro lugar, así que no se ha guardado. Vuelva a leerlo y repita el cambio.',
};
