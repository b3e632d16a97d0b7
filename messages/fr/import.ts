import type { Translation } from '../codes.ts';
import type { importing as english } from '../en/import.ts';

export const importing: Translation<typeof english> = {
  'option.as': 'Lire comme',
  'option.type': 'Type de terminal',
  'option.part': 'Feuille, ou fichier de l’archive',
  'option.altitudeUnit': 'Unité des altitudes et des hauteurs',
  'option.above': 'Référence des altitudes',
  'option.altitudeM': 'Altitude d’une trajectoire qui n’en a pas, en mètres',
  'option.homeM': 'Hauteur du point de départ d’un plan au-dessus de la mer, en mètres',
  'option.frequencyUnit': 'Unité des fréquences',
  'option.bandwidthUnit': 'Unité des largeurs de bande',
  'option.powerUnit': 'Unité des puissances',
  'option.gainUnit': 'Unité des gains',
  'option.band': 'Fréquences à prendre dans une archive de licences, en GHz',
  'option.decimal': 'Séparateur décimal',
  'option.dateOrder': 'Ordre du jour, du mois et de l’année',
  'option.encoding': 'Page de codes d’un fichier qui n’est pas en Unicode',
  'option.crs': 'Système de coordonnées',
  'option.closedLines': 'Les lignes fermées sont des',
  'option.levels': 'Niveaux du diagramme',
  'option.gainDbi': 'Gain maximal du diagramme, en dBi',
};
