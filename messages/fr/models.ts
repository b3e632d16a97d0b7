import type { Translation } from '../codes.ts';
import type { models as english } from '../en/models.ts';

export const models: Translation<typeof english> = {
  'model.must-be': 'doit être {wanted}, et non {value}.',
  'model.outside': '{value} est hors de l’intervalle de {low} à {high} {unit}, celui de {model}.',
  'model.misspelt': 'n’est pas une entrée de {model}. Vouliez-vous dire {field} ?',
  'model.a-number': 'un nombre de {low} à {high} {unit}',
  'model.a-list': 'une liste',
  'model.an-object': 'un objet',
  'model.a-profile': 'un objet avec les listes distanceKm, heightM et zone',
  'model.a-zone': '"A1" (terres côtières), "A2" (intérieur) ou "B" (mer)',
  'model.a-list-of-points': 'une liste avec un élément par point',
  'model.few-points': 'P.452 demande au moins 4 points, et il y en a {count}.',
  'model.first-distance': 'doit valoir 0, l’émetteur, et non {value}.',
  'model.not-rising': '{value} suit {before}, mais les distances doivent croître.',
  'model.list-length': 'a {length} éléments, mais distanceKm en a {count}.',
  'model.circular':
    'Pour la polarisation circulaire, calculez les deux : l’affaiblissement le plus faible est le plus sûr pour le brouillage.',
  'model.swap-heights':
    '{low} m dépasse highHeightM, {high} m. Permutez-les : l’affaiblissement est le même dans les deux sens.',
  'model.no-path': 'les deux terminaux sont à moins de 1 m l’un de l’autre : il n’y a pas de trajet.',
  'model.clutter-short':
    'Obstacles selon P.2108 : un trajet de {distance} est trop court. Le modèle commence à {least}.',
  'model.clutter-share':
    'Obstacles selon P.2108 : le pourcentage d’emplacements doit être compris entre 0 et 100 %, et non valoir {value}.',
  'model.air-frequency':
    '{frequency} est hors de l’intervalle de {low} à {high}, celui de la Rec. UIT-R P.528 pour les trajets vers des aéronefs.',
  'model.not-an-object': 'L’entrée de {model} doit être un objet, et non {value}.',
  'model.missing': 'valeur manquante. Indiquez {wanted}.',
  'model.number-missing': 'valeur manquante. Indiquez un nombre de {low} à {high} {unit}.',
  'model.not-a-number': '{value} n’est pas un nombre. Indiquez-en un de {low} à {high} {unit}.',
  'model.unknown-field': 'champ inconnu. Vouliez-vous dire {field} ?',
  'model.clutter-range':
    'Obstacles selon P.2108 : {name, select, frequency {la fréquence} other {l’élévation}} de {value} est hors de l’intervalle de {low} à {high}{name, select, frequency { GHz} other { degrés}}.',
};
