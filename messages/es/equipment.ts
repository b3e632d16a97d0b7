import type { Translation } from '../codes.ts';
import type { equipment as english } from '../en/equipment.ts';

export const equipment: Translation<typeof english> = {
  'pattern.isotropic': 'La misma ganancia en todas las direcciones',
  'pattern.m1851':
    'M.1851, {aperture, select, line {fuente lineal} other {abertura circular}}, {envelope, select, peak {máscara de cresta} average {máscara media} other {diagrama teórico}}',
  'pattern.matched': 'Haz ajustado: M.1851, no más ancho de lo que permite la ganancia',
  'pattern.f699': 'F.699, enlace fijo, envolvente de cresta',
  'pattern.f1245': 'F.1245, enlace fijo, lóbulos laterales medios',
  'pattern.s465': 'S.465, estación terrena',
  'pattern.s580': 'S.580, estación terrena',
  'pattern.sa509': 'SA.509, estación de investigación espacial, una fuente interferente',
  'pattern.sa509-multiple': 'SA.509, estación de investigación espacial, varias fuentes interferentes',
  'pattern.ra1631': 'RA.1631, radiotelescopio',
  'pattern.m2101': 'M.2101, estación de base, 8 × 8',
  'pattern.m2101-user': 'M.2101, terminal de usuario, 4 × 4',
  'pattern.m2101-envelope': 'Sistema de antenas M.2101, ganancia máxima en su gama de orientación',
  'pattern.measured': 'Diagrama medido «{pattern}»',
  'pattern.own': '{name} (medido)',
  'pattern.unknown': '«{id}» no es un diagrama conocido. Los diagramas son: {known}.',
  'pattern.round': '«{pattern}» es un haz circular. Use un diagrama M.1851.',
  'pattern.angles-fall': 'los ángulos de «{pattern}» deben ser crecientes, y el del punto {point} no lo es.',
  'pattern.dish-too-small':
    '{name} es para reflectores de {least} longitudes de onda o más, y este tiene {wavelengths}. Use el diagrama S.465.',
  'pattern.gain-below-side-lobe':
    'una ganancia de {gain} no supera el primer lóbulo lateral de un reflector de ese tamaño, {sideLobe}. Coteje la ganancia con la anchura de haz o el diámetro.',
  'pattern.has-nulls':
    'El diagrama teórico tiene nulos que una antena real rellena, por lo que la interferencia puede subestimarse. Para la coordinación, elija una máscara.',
  'pattern.ends-early': 'El diagrama «{pattern}» termina en {angle}, y más allá se mantiene su último valor, {level}.',
  'pattern.too-few-samples':
    'El diagrama «{pattern}» tiene menos de tres muestras en su haz, insuficientes para describirlo. Añada puntos cerca del eje.',
  'pattern.peak-not-zero':
    'El máximo del diagrama «{pattern}» es {peak}, no 0. Sus niveles se toman respecto a ese valor. Compruebe la ganancia.',
  'band.astronomy': 'radioastronomía, RR 5.149',
  'band.astronomy-and-sensors': 'radioastronomía y sensores pasivos, RR 5.149',
  'band.no-emission': 'emisiones prohibidas, RR 5.340',
  'band.reached': '{band} ({use}) a {below} por debajo de su potencia',
  'type-source.own': 'Este estudio, a partir de «{base}»: {source}',
  'type-source.m2114': 'Rec. UIT-R M.2114-0, Cuadro 1. La altura y el 1 % del tiempo son elección nuestra.',
  'type-source.downlink':
    'Rec. UIT-R {recommendation} (criterios) y SA.509 (diagrama). La altura y el canal son elección nuestra.',
  'type-source.uplink': 'Rec. UIT-R {recommendation} (diagrama). El resto son valores típicos de elección nuestra.',
  'type-source.telescope': 'Rec. UIT-R RA.769 (niveles), RA.1513 (tiempo) y RA.1631 (diagrama).',
  'type-source.borrowed-level':
    'RA.769 no tiene fila para esta banda: tomar su nivel para rayas en {frequency} es convención nuestra.',
  'type-source.fixed-link':
    'Rec. UIT-R F.758 (ganancia, criterio a largo plazo) y F.699. El criterio a corto plazo es un valor por defecto nuestro, por confirmar. El resto son valores prudentes de elección nuestra.',
  'type-source.imt-base':
    'Rec. UIT-R M.2101, con los parámetros para 26 GHz del Grupo de Tareas Especiales 5/1. El 1 % del tiempo es elección nuestra.',
  'type-source.imt-user':
    'Rec. UIT-R M.2101, con los parámetros para 26 GHz del Grupo de Tareas Especiales 5/1. La pérdida del radomo representa la pérdida debida al cuerpo. El 1 % del tiempo es elección nuestra.',
  'type-source.isotropic': 'Referencia propia, para mapas simples de pérdida de trayecto.',
  'default.of-type':
    '{field, select, heightM {altura} bandwidthMHz {anchura de banda} powerDbm {potencia} gainDbi {ganancia} diameterM {diámetro} noiseFigureDb {factor de ruido} minElevationDeg {elevación mínima} orbit {órbita} partner {órbita del usuario} scan {ángulo respecto del nadir} measurementAreaKm2 {zona de medición} other {criterios}} {value}',
  'default.inr': 'I/N {level} durante el {time} del tiempo',
  'default.level': '{level} en {bandwidth} durante el {time} del tiempo',
  'terminal.unconfirmed':
    'Estos valores por defecto del tipo «{type}» deben confirmarse con los textos vigentes: {defaults}.',
  'terminal.field-of': '{field} («{entry}»)',
  'terminal.type-needed': 'se necesita un tipo. Los tipos son: {known}.',
  'terminal.type-unknown': '«{id}» no es un tipo conocido. Los tipos son: {known}.',
  'terminal.base-unknown': '«{id}», la base de «{type}», no es un tipo conocido. Los tipos son: {known}.',
  'terminal.type-circular': 'el tipo «{type}» se basa en sí mismo. Asígnele una base integrada.',
  'terminal.elevations-crossed': '{least} supera la elevación máxima, {greatest}.',
  'terminal.criterion-ambiguous': 'cada criterio necesita una I/N («inrDb») o un nivel («levelDbw»), pero no ambos.',
  'terminal.role-impossible':
    'el tipo «{type}» no puede {role, select, transmit {transmitir} other {recibir}}. Quite la función.',
  'terminal.telescope-unpointed':
    'Sin apuntamiento, un radiotelescopio tiene 0 dBi, como supone RA.769. Eso no cubre una aeronave en su haz principal: indique un apuntamiento para comprobarlo.',
  'terminal.gain-over-aperture':
    'Una ganancia de {gain} supera en {excess} lo que permite una anchura de haz de {beamwidth}, por lo que la interferencia es una cota superior. Introduzca la ganancia real, o elija el haz ajustado o un diagrama medido.',
  'terminal.over-legal-power':
    '{power} a la entrada de la antena superan en {excess} los 10 W del RR 21.5, aplicable en {band}. Se calcula tal como se pide. Reduzca la potencia.',
  'terminal.power-excess': '{power} a la entrada de la antena superan en {excess} los 10 W del RR 21.5',
  'terminal.eirp-excess': 'una p.i.r.e. de {eirp} supera en {excess} los 55 dBW del RR 21.3',
  'terminal.may-exceed-article-21':
    'Si el Cuadro 21-2 del Reglamento de Radiocomunicaciones abarca {band} (por confirmar), {excesses}.',
  'terminal.in-protected-band':
    'La emisión en {frequency} alcanza {bands}. Compruebe si hay estaciones que las usen, o desplace o estreche el canal.',
  'terminal.near-protected-band': 'El flanco de la emisión en {frequency} alcanza {bands}.',
  'terminal.outside-band':
    'El {share} de la emisión en {frequency} queda fuera de la banda {band}. La frecuencia central válida más próxima es {nearest}.',
  'terminal.wider-than-band':
    'El {share} de la emisión en {frequency} queda fuera de la banda {band}. Ninguna frecuencia central sirve: la emisión debe ser más estrecha.',
  'terminal.over-type-power': '{power} es más que los {most} que puede entregar el tipo. Compruebe la potencia.',
  'terminal.outside-tuning':
    'Se ha ajustado para {way, select, transmit {transmitir} other {recibir}} en {frequency}, fuera de su gama de sintonía de {range}. Compruebe la frecuencia.',
  'terminal.mast-raised': 'Una antena a {height} se considera situada a {least}.',
  'terminal.above-clutter':
    'La antena supera los obstáculos circundantes, de {clutter}, por lo que no tiene pérdida por obstáculos. Si los edificios son más altos, indique la altura de los obstáculos.',
  'terminal.second': 'El repetidor lleva un segundo terminal, del tipo «{type}», al que también se refieren sus notas.',
};
