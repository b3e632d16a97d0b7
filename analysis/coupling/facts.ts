import type { LatLon } from '../../common/geo.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import type { Phrase, Quantity, Value } from '../../messages/values.ts';
import { db, km2, metres, percent, place, say } from '../../messages/values.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Column, Fact } from '../../study/results/result.ts';
import type { Position } from '../scene/position.ts';

export function figure(label: Value, value: number, decimals: number, unit: string, note?: Value): Fact<Value> {
  return { label, value: round(value, decimals), unit, ...(note && { note }) };
}

export function decibels(label: Value, value: number, unit = 'dB', note?: Value): Fact<Value> {
  return figure(label, value, 2, unit, note);
}

/** JSON has no infinity, so no interference is null. */
export function levelOf(levelDb: number): number | null {
  return Number.isFinite(levelDb) ? round(levelDb, 3) : null;
}

export const VERDICT_TERMS = {
  'no interferer': say('assessment.no-interferer'),
  passes: say('assessment.passes'),
  fails: say('assessment.fails'),
  'may fail': say('assessment.may-fail'),
};

export const PLACE_COLUMNS: Column<Value>[] = [
  { key: 'lat', title: say('fact.latitude'), unit: '°' },
  { key: 'lon', title: say('fact.longitude'), unit: '°' },
];

/** A place as results give it. */
export function placeCells({ lat, lon }: LatLon): { lat: number; lon: number } {
  return { lat: round(lat, 6), lon: round(wrap180(lon), 6) };
}

function areaDecimals(areaKm2: number): number {
  return areaKm2 < 100 ? 2 : 0;
}

export function areaFact(label: Value, areaKm2: number): Fact<Value> {
  return figure(label, areaKm2, areaDecimals(areaKm2), 'km²');
}

export function areaWords(areaKm2: number): Quantity {
  return km2(round(areaKm2, areaDecimals(areaKm2)));
}

/** For a message that says "3.2 dB over". */
export function overOrUnder(excessDb: number): { amount: Quantity; side: 'over' | 'under' } {
  return { amount: db(Math.abs(excessDb), 1), side: excessDb > 0 ? 'over' : 'under' };
}

export function forTime(timePercent: number): Phrase {
  return say('remark.for-time', { time: percent(timePercent) });
}

export function recommendation(name: string): Phrase {
  return say('method.recommendation', { name });
}

/** Where in its area or on its flight a platform is. */
export function positionFacts({ lat, lon, groundM, antennaM, timeS, alongKm }: Position): Fact<Value>[] {
  return [
    { label: say('fact.place'), value: place({ lat, lon }) },
    figure(say('fact.ground'), groundM, 0, 'm'),
    figure(say('fact.antenna-altitude'), antennaM, 0, 'm'),
    ...(alongKm === undefined ? [] : [figure(say('fact.along-track'), alongKm, 2, 'km')]),
    ...(timeS === undefined ? [] : [figure(say('fact.into-flight'), timeS / 60, 1, 'min')]),
  ];
}

/** The models behind the paths among some terminals. */
export function modelsOf(terminals: Terminal[]): Value[] {
  const [aloft, grounded] = [true, false].map((airborne) =>
    terminals.some((terminal) => terminal.airborne === airborne),
  );
  const clutter = terminals.some((terminal) => !terminal.airborne && terminal.clutterPercent !== undefined);
  return [
    ...(terminals.filter((terminal) => !terminal.airborne).length > 1 || !aloft ? GROUND_MODELS : []),
    ...(aloft ? [...AIR_MODELS, ...(grounded ? SHIELDING_MODELS : [])] : []),
    ...(clutter ? [recommendation('P.2108-1')] : []),
  ];
}

export const AIR_MODELS = [recommendation('P.528-5'), recommendation('P.835-6'), say('method.ray-trace')];
/** Further models of a path with one end on the ground. */
export const SHIELDING_MODELS = [say('method.shielding'), say('method.low-aircraft', { height: metres(3000) })];

export const GROUND_MODELS = [recommendation('P.452-18'), say('method.line-by-line')];
