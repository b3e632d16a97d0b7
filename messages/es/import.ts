import type { Translation } from '../codes.ts';
import type { importing as english } from '../en/import.ts';

export const importing: Translation<typeof english> = {
  'option.as': 'Leer como',
  'option.type': 'Tipo de terminal',
  'option.part': 'Hoja, o archivo dentro del comprimido',
  'option.altitudeUnit': 'Unidad de altitudes y alturas',
  'option.above': 'Referencia de las altitudes',
  'option.altitudeM': 'Altitud de una trayectoria que no la tiene, en metros',
  'option.homeM': 'Altura del punto de origen de un plan sobre el nivel del mar, en metros',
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
};
