import { round, wrap180 } from '../../common/numbers.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Fact } from '../../study/results/result.ts';
import type { Position } from '../scene/position.ts';
import { AIR_MODELS, SHIELDING_MODELS } from './air-path.ts';
import { GROUND_MODELS } from './ground-path.ts';

export function decibels(label: string, value: number, unit = 'dB', note?: string): Fact {
  return { label, value: round(value, 2), unit, ...(note && { note }) };
}

export function areaFact(label: string, km2: number): Fact {
  return { label, value: round(km2, km2 < 100 ? 2 : 0), unit: 'km²' };
}

/** Such as "3.2 dB over". */
export function overOrUnder(excessDb: number): string {
  return `${Math.abs(excessDb).toFixed(1)} dB ${excessDb > 0 ? 'over' : 'under'}`;
}

/** Where in its area or on its flight a platform is. */
export function positionFacts({ lat, lon, groundM, antennaM, timeS, alongKm }: Position): Fact[] {
  return [
    { label: 'Place', value: `${lat.toFixed(5)}, ${wrap180(lon).toFixed(5)}` },
    { label: 'Ground', value: round(groundM, 0), unit: 'm' },
    { label: 'Antenna above sea level', value: round(antennaM, 0), unit: 'm' },
    ...(alongKm === undefined ? [] : [{ label: 'Along the track', value: round(alongKm, 2), unit: 'km' }]),
    ...(timeS === undefined ? [] : [{ label: 'Into the flight', value: round(timeS / 60, 1), unit: 'min' }]),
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
