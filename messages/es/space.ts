import type { Translation } from '../codes.ts';
import type { space as english } from '../en/space.ts';

export const space: Translation<typeof english> = {
  'kind.statistics': 'Estadísticas',
  'type.relay-satellite': 'Satélite de retransmisión de datos',
  'type.relay-user': 'Usuario de un satélite de retransmisión de datos',
  'type.cross-link': 'Enlaces entre satélites de una constelación',
  'type.research-spacecraft': 'Vehículo de investigación espacial',
  'type.earth-exploration-satellite': 'Satélite de exploración de la Tierra, enlace descendente',
  'type.fss-satellite': 'Haz puntual del servicio fijo por satélite',
  'type.passive-sensor': 'Sensor pasivo, barrido cónico, 23,6–24 GHz',
  'type.passive-sensor-amsr2': 'Sensor pasivo similar al AMSR2, 23,6–24 GHz',
  'type.passive-sensor-cross-track': 'Sensor pasivo, barrido transversal, 23,6–24 GHz',
  'type.passive-sensor-nadir': 'Sensor pasivo, al nadir, 23,6–24 GHz',
  'type.passive-sensor-22.2': 'Sensor pasivo, barrido cónico, 22,21–22,5 GHz',
  'type.flux-limit': 'Satélite en el límite de densidad de flujo',
  'type-source.satellite': 'Rec. UIT-R {criterion} (criterio) y {pattern} (diagrama).',
  'type-source.cross-link':
    'Una constelación similar a Iridium. El diagrama de la Rec. UIT-R S.1528 es elección nuestra.',
  'type-source.spot-beam': 'Valores típicos de los estudios de compartición, con el diagrama de la Rec. UIT-R S.672.',
  'type-source.sensor': 'Rec. UIT-R RS.2017 (criterio), RS.1861 (sensor) y RS.1813 (diagrama).',
  'type-source.flux-limit': 'Cuadro 21-4 del Reglamento de Radiocomunicaciones, por confirmar.',
  'pattern.satellite': '{name}, satélite, lóbulos laterales a {level} dB',
  'pattern.s1528-low': 'S.1528, satélite en órbita baja',
  'pattern.rs1813': 'RS.1813, sensor pasivo, lóbulos laterales {envelope, select, peak {de cresta} other {medios}}',
  'pattern.sensor-too-small':
    'RS.1813 es para reflectores de más de 2 longitudes de onda. Indique una ganancia o un diámetro mayores.',
  'default.orbit': 'a {altitude} con una inclinación de {inclination}',
  'fault.needs-statistics':
    '{id} es un {target, select, satellite {satélite} other {despliegue}}, y solo lo admite un análisis de tipo «statistics».',
  'orbit.no-form':
    'falta la órbita: indique "longitudeDeg" si es geoestacionaria, "altitudeKm" e "inclinationDeg" si es circular, o un conjunto de elementos en "tle" u "omm".',
  'orbit.two-forms': '{fields} corresponden a formas distintas de indicar una órbita. Conserve una sola.',
  'orbit.needs-inclination': 'una órbita circular necesita su inclinación.',
  'orbit.too-many': 'una constelación de {count, number} satélites supera el límite de {limit, number}.',
  'orbit.of-member': 'satélite {member}: {cause}',
  'orbit.decayed':
    'según su conjunto de elementos del {epoch}, el {time} el satélite ya ha reentrado en la atmósfera. Use un conjunto más reciente, un instante más cercano a su época, o una órbita circular.',
  'orbit.breaks-down':
    'su conjunto de elementos del {epoch} no da ninguna órbita para el {time}. Compruebe el movimiento medio y la excentricidad.',
  'tle.wrong-line': 'aquí debe ir la línea {line} de un conjunto de elementos de dos líneas. Empieza por "{line} ".',
  'tle.wrong-length':
    'esta línea tiene {length} caracteres, y la de un conjunto de elementos tiene {expected}. Cópiela de nuevo, con todos sus espacios.',
  'tle.checksum':
    'la suma de control al final de esta línea es {found}, pero sus cifras dan {expected}. La línea se ha modificado: cópiela de nuevo.',
  'tle.bad-field':
    'las columnas {from} a {to} contienen {text}, que no es un valor de ese campo. Copie de nuevo la línea.',
  'tle.other-theory': 'este conjunto es para SGP4-XP, y rlos usa SGP4. Use un conjunto ordinario.',
  'tle.two-satellites':
    'la primera línea es del satélite {first}, y la segunda del {second}. Indique las dos líneas de un mismo conjunto.',
  'satellite.scan-incomplete': 'un barrido necesita su "kind" y, salvo que sea "nadir", su "offNadirDeg".',
  'satellite.two-aims': 'un satélite solo admite uno de los campos "partner", "aimAt", "pointing" y "scan".',
  'satellite.type-on-earth': '«{type}» es un tipo de satélite. Ponga la entrada en la lista "satellites".',
  'deployment.count-or-density': 'un despliegue necesita "count" o "densityPerKm2", pero no ambos.',
  'deployment.ceiling-low': 'un techo necesita una "altitudeM" que no lo supere.',
  'deployment.band-backwards': 'el límite inferior de la banda debe ir primero.',
  'deployment.how-many': 'un despliegue necesita "count" o "densityPerKm2".',
};
