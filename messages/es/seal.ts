import type { Translation } from '../codes.ts';
import type { seal as english } from '../en/seal.ts';

export const seal: Translation<typeof english> = {
  'seal.digest': 'Huella de los datos técnicos',
  'seal.of-study': 'Estudio, sin sus etiquetas',
  'seal.not-a-signature':
    'Un sello es una huella, no una firma: cualquiera puede hacer uno. Compare la huella con la del anexo firmado.',
  'seal.readme':
    'Este es el acuerdo «{name}», sellado por rlos {version}. Lea annex.html o annex.docx. Las zonas están en annex.geojson, annex.kmz y annex.shp.zip, y los datos en study.json. Para volver a calcularlo, suelte este archivo en el mapa de rlos o ejecute «rlos agreement verify» con él.',
  'seal.not-sealed': 'No es un acuerdo sellado, que es un zip con un seal.json dentro.',
  'seal.locked': 'Tiene contraseña o está comprimido de un modo que rlos no lee. Pida el archivo tal como se selló.',
  'seal.too-large': 'Descomprimido ocuparía más de {mebibytes} MiB, lo que no ocurre con un acuerdo sellado.',
  'seal.damaged': 'Está dañado ({cause}). Pídalo de nuevo.',
  'seal.lacks': 'Le falta {name}. Pida el archivo tal como se selló.',
  'seal.later-version': 'Lo selló un rlos posterior. Actualice rlos para leerlo.',
  'seal.bad-field': '«{field}» falta o no es como lo escribe rlos.',
  'seal.not-an-agreement': '«{id}» no es un análisis del tipo «agreement».',
  'seal.study-altered': 'El estudio difiere: sus datos técnicos en este archivo no son los que se sellaron.',
  'seal.result-altered': 'El resultado difiere: las zonas de este archivo no son las que se sellaron.',
  'seal.digest-altered': 'Las huellas de seal.json no concuerdan entre sí.',
  'seal.files-altered': 'Cambiado, añadido o quitado tras el sellado: {names}.',
  'seal.other-terrain':
    'El terreno difiere. Procedía de {from} y ahora de {to}; las teselas o sus alturas no son las mismas.',
  'seal.other-borders': 'Las fronteras difieren: las del estudio o las que trae rlos.',
  'seal.other-program': 'La versión del programa difiere: rlos {from}, y ahora {to}.',
  'seal.other-result': 'El resultado difiere al volver a calcularlo.{changes}',
  'seal.verified': 'Verificado: calculado de nuevo aquí, tiene los mismos datos y da las mismas zonas.',
  'seal.differs':
    'No verificado: hay {count, plural, one {# diferencia} other {# diferencias}}.{result, select, same { Las zonas salen tal como se sellaron.} other {}}',
  'seal.same-terms': 'Los términos y las zonas son los mismos.',
  'seal.same-terms-other-zones': 'Los términos son los mismos, pero las zonas no. Verifique ambos archivos.',
  'seal.other-terms':
    'Los datos técnicos difieren: {terms, plural, one {# cambio} other {# cambios}} en los términos y {zones, plural, =0 {ninguno} other {#}} en las zonas y los perímetros.',
  'seal.terms': 'Términos',
  'seal.zones': 'Perímetros y zonas',
  'seal.labels': 'Fuera de la huella',
  'seal.more-changes': 'y {count, number} más',
  'seal.zone-new': 'nuevo, {to}',
  'seal.zone-gone': 'desaparece; era de {from}',
  'seal.outline-moved': 'de {from} a {to}; {gained} añadidos y {lost} cedidos',
  'cli.would-overwrite': 'Esta orden lee {file}, así que no puede escribirlo también. Dé otro nombre.',
  'cli.not-a-pass': 'No se cumple: {analyses}.',
  'check.go': 'Adelante: el plan cumple los términos y sus zonas quedan dentro de los perímetros sellados.',
  'check.go-provided':
    'También debe cumplir {count, plural, one {una condición} other {# condiciones}} que rlos no pudo comprobar.',
  'check.annex-unfit': 'El propio anexo figura como no apto para la coordinación.',
  'check.no-go': 'No procede, por {count, plural, one {un motivo} other {# motivos}}.',
  'check.least-change': 'Cambio mínimo',
  'check.mended': 'Con estos cambios, el plan obtiene el visto bueno.',
  'check.use-mend': 'Para obtener ese plan, añada --mend ARCHIVO.',
  'check.empty-plan': 'El plan no tiene ningún vuelo ni terminal M.2114.',
  'check.no-flight': 'No es un estudio y no contiene ningún vuelo.',
  'check.no-aircraft': 'El acuerdo no cubre ninguna aeronave, así que no sirve para comprobar un vuelo.',
  'check.no-sheet': 'El plan no procede, así que no tiene hoja de notificación.',
  'check.get-original': 'Compruebe una misión solo con el archivo tal como se selló.',
  'check.bad-start': '«{text}» no es una fecha con hora. Escríbala como 2027-05-04T09:00Z.',
  'check.not-checked': 'No es un terminal M.2114, así que no se comprobó.',
  'check.into-flight': 'a los {time} de vuelo',
  'check.place-and-time': '{place} ({when})',
  'check.stretch': 'Ocurre entre {from} y {to} de su ruta.',
  'check.outside-corridor':
    '{terminal} está {distance} fuera del corredor de {agreed}, de {width} de ancho, en {where}.',
  'check.outside-area': '{terminal} está {distance} fuera del lugar acordado para {agreed}, en {where}.',
  'check.bad-ground': '{terminal} está en terreno más alto o más empinado que lo acordado para {agreed}, en {where}.',
  'check.move': 'Desplácelo allí {distance} hacia {azimuth}, hasta {place}.',
  'check.shrink-area': 'Reduzca el área al terreno acordado para {agreed}.',
  'check.too-high':
    '{terminal} está demasiado alto: {end, select, air {{height} sobre el nivel del mar} other {su antena está a {height} del suelo}}, donde se acordó como máximo {most}, en {where}.',
  'check.lower': 'Bájelo allí {by}.',
  'check.other-channel':
    '{terminal} {way, select, tx {transmite} other {recibe}} en otro canal: {channel}. El acordado más cercano: {agreed}.',
  'check.retune': 'Sintonícelo en {agreed}.',
  'check.too-strong':
    '{terminal} es demasiado potente: con {power}, supera en {excess} la potencia, la p.i.r.e. o la densidad acordadas.',
  'check.lower-power': 'Baje su potencia a {power}.',
  'check.pointing':
    '{terminal} podría apuntar su haz adonde no se acordó. Los términos son: {agreed}{limits, plural, =0 {} one {, con # límite por acimut} other {, con # límites por acimut}}.',
  'check.copy-pointing': 'Dele el sector, las elevaciones y los límites de {agreed}.',
  'check.not-aimed': '{terminal} debe mantener su haz en un terminal acordado como {agreed}, y el plan no lo indica.',
  'check.serve-by': 'Haga que lo sirva {servers}.',
  'check.add-server': 'Añada ese terminal al plan e indíquelo en «servedBy».',
  'check.outside-dates':
    '{terminal} vuela del {from} al {to}. Queda fuera de las fechas acordadas ({agreed}) en {where}.',
  'check.outside-hours': '{terminal} vuela del {from} al {to}. Queda fuera del horario acordado ({agreed}) en {where}.',
  'check.stated-outside': 'El plan es para {stated}, y el acuerdo para {agreed}.',
  'check.keep-to': 'Aténgase a {agreed}.',
  'check.start-at': 'Haga que empiece el {time}.',
  'check.shorten': 'Acorte el vuelo: dura más de lo que permiten los horarios acordados.',
  'check.too-many': 'Hay más terminales a la vez que los acordados: {terminal} y {others} usan el lugar de {agreed}.',
  'check.too-many-beams':
    '{terminal} tendría {count} haces a la vez, y {most, plural, one {se acordó #} other {se acordaron #}}.',
  'check.fewer-aircraft': 'Haga que sirva a menos aeronaves a la vez.',
  'check.give-times': 'Dé a los vuelos horas que no se solapen, o quite uno.',
  'check.leave-out': 'Quítelo del plan.',
  'check.not-agreed':
    'El acuerdo no tiene ningún terminal {end, select, air {en el aire} other {en tierra}}, así que no cubre {terminal}.',
  'check.sealed-outline': 'el perímetro sellado',
  'check.outline-for': 'el perímetro acordado para {country}',
  'check.outside-outline': 'La zona «{zone}» rebasa {outline} en {area}, con el punto más lejano en {place}.',
  'check.keep-nearer':
    'Aténgase a las altitudes, el equipo y los enlaces de {agreed}. Compruebe por separado los vuelos sucesivos.',
  'check.clear-ground': 'Eleve el vuelo sobre el terreno, o compruebe a qué se refieren sus altitudes.',
  'check.get-terrain': 'Compruébelo con el terreno con el que se selló el acuerdo: {sources}.',
  'check.not-silent':
    '{terminal} tiene sus radios encendidas donde las de {agreed} deben estar apagadas, desde {where}.',
  'check.keep-silent': 'Apáguelas entre {from} y {to} de su ruta.',
  'check.leave-silence': 'Manténgalo fuera de esa parte del corredor.',
  'check.bad-rows':
    'No se {count, plural, one {ha podido leer # fila} other {han podido leer # filas}}, así que no puede comprobarse todo el vuelo. Corrija el archivo.',
  'check.disturbs-station': '{terminal} deja a {station} {excess} por encima de su criterio, desde {where}.',
  'check.exceeds-trigger': '{terminal} supera «{trigger}» hacia {country} en {excess}, desde {where}.',
  'check.nearer-or-weaker':
    'Manténgalo allí más cerca de la posición acordada de {agreed}, o baje su potencia a {power}.',
  'check.second-terminal': 'El segundo terminal de {relay}',
  'seal.other-ground':
    'Las zonas se apoyan en otras teselas de las mismas fuentes de terreno. Puede deberse a que una zona crece o mengua; verifique cada archivo para descartar otras alturas.',
};
