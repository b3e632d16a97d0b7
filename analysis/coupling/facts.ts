import type { LatLon } from '../../common/geo.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Column, Fact } from '../../study/results/result.ts';
import type { Position } from '../scene/position.ts';

export function figure(label: string, value: number, decimals: number, unit: string, note?: string): Fact {
  return { label, value: round(value, decimals), unit, ...(note && { note }) };
}

export function decibels(label: string, value: number, unit = 'dB', note?: string): Fact {
  return figure(label, value, 2, unit, note);
}

export const PLACE_COLUMNS: Column[] = [
  { key: 'lat', title: 'Latitude', unit: '°' },
  { key: 'lon', title: 'Longitude', unit: '°' },
];

/** A place as results give it. */
export function placeCells({ lat, lon }: LatLon): { lat: number; lon: number } {
  return { lat: round(lat, 6), lon: round(wrap180(lon), 6) };
}

export function placeText({ lat, lon }: LatLon, decimals = 5): string {
  return `${lat.toFixed(decimals)}, ${wrap180(lon).toFixed(decimals)}`;
}

export function areaFact(label: string, km2: number): Fact {
  return figure(label, km2, km2 < 100 ? 2 : 0, 'km²');
}

/** Such as "3.2 dB over". */
export function overOrUnder(excessDb: number): string {
  return `${Math.abs(excessDb).toFixed(1)} dB ${excessDb > 0 ? 'over' : 'under'}`;
}

/** Where in its area or on its flight a platform is. */
export function positionFacts({ lat, lon, groundM, antennaM, timeS, alongKm }: Position): Fact[] {
  return [
    { label: 'Place', value: placeText({ lat, lon }) },
    figure('Ground', groundM, 0, 'm'),
    figure('Antenna above sea level', antennaM, 0, 'm'),
    ...(alongKm === undefined ? [] : [figure('Along the track', alongKm, 2, 'km')]),
    ...(timeS === undefined ? [] : [figure('Into the flight', timeS / 60, 1, 'min')]),
  ];
}

/** The models behind the paths among some terminals. */
export function modelsOf(terminals: Terminal[]): string[] {
  const [aloft, grounded] = [true, false].map((airborne) =>
    terminals.some((terminal) => terminal.airborne === airborne),
  );
  const clutter = terminals.some((terminal) => !terminal.airborne && terminal.clutterPercent !== undefined);
  return [
    ...(terminals.filter((terminal) => !terminal.airborne).length > 1 || !aloft ? GROUND_MODELS : []),
    ...(aloft ? [...AIR_MODELS, ...(grounded ? SHIELDING_MODELS : [])] : []),
    ...(clutter ? ['Rec. ITU-R P.2108-1'] : []),
  ];
}

export const AIR_MODELS = ['Rec. ITU-R P.528-5', 'Rec. ITU-R P.835-6', 'Rec. ITU-R P.676-12 Annex 1, ray trace'];
/** Further models of a path with one end on the ground. */
export const SHIELDING_MODELS = [
  'Terrain shielding by rlos, after Recs. ITU-R P.526 and P.619-5',
  'Rec. ITU-R P.452-18, for aircraft within 3 km of the ground',
];

export const GROUND_MODELS = ['Rec. ITU-R P.452-18', 'Rec. ITU-R P.676-13, line by line'];
