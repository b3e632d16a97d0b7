import type { Translation } from '../codes.ts';
import type { models as english } from '../en/models.ts';

export const models: Translation<typeof english> = {
  'model.must-be': 'debe ser {wanted}, no {value}.',
  'model.outside': '{value} está fuera del intervalo de {low} a {high} {unit}, el de {model}.',
  'model.misspelt': 'no es una entrada de {model}. ¿Quería decir {field}?',
  'model.a-number': 'un número de {low} a {high} {unit}',
  'model.a-list': 'una lista',
  'model.an-object': 'un objeto',
  'model.a-profile': 'un objeto con las listas distanceKm, heightM y zone',
  'model.a-zone': '"A1" (tierra costera), "A2" (interior) o "B" (mar)',
  'model.a-list-of-points': 'una lista con un elemento por punto',
  'model.few-points': 'P.452 necesita al menos 4 puntos, y hay {count}.',
  'model.first-distance': 'debe ser 0, el transmisor, no {value}.',
  'model.not-rising': '{value} sigue a {before}, pero las distancias deben crecer.',
  'model.list-length': 'tiene {length} elementos, pero distanceKm tiene {count}.',
  'model.circular': 'Para la circular, calcule ambas: la pérdida menor es la segura en cuanto a interferencia.',
  'model.swap-heights':
    '{low} m supera highHeightM, {high} m. Intercámbielas: la pérdida es la misma en ambos sentidos.',
  'model.no-path': 'los dos terminales están a menos de 1 m, por lo que no hay trayecto.',
  'model.clutter-short':
    'Obstáculos según P.2108: un trayecto de {distance} es demasiado corto. El modelo empieza en {least}.',
  'model.clutter-share':
    'Obstáculos según P.2108: el porcentaje de emplazamientos debe estar entre 0 y 100 %, no en {value}.',
  'model.air-frequency':
    '{frequency} está fuera del intervalo de {low} a {high}, el de la Rec. UIT-R P.528 para trayectos hacia aeronaves.',
  'model.not-an-object': 'La entrada de {model} debe ser un objeto, no {value}.',
  'model.missing': 'falta. Indique {wanted}.',
  'model.number-missing': 'falta. Indique un número de {low} a {high} {unit}.',
  'model.not-a-number': '{value} no es un número. Indique uno de {low} a {high} {unit}.',
  'model.unknown-field': 'campo desconocido. ¿Quería decir {field}?',
  'model.clutter-range':
    'Obstáculos según P.2108: la {name, select, frequency {frecuencia} other {elevación}} de {value} está fuera del intervalo de {low} a {high}{name, select, frequency { GHz} other { grados}}.',
};
