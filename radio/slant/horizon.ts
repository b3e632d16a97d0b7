import { traceFromLevel } from './layers.ts';

/** Of the square root of the height in metres, against which the range is nearly straight. */
const ROOT_STEP = 2;
const rangesKm: number[] = [0];

function nodeKm(i: number): number {
  rangesKm[i] ??= traceFromLevel(0, (i * ROOT_STEP) ** 2 / 1000, () => 0).rangeKm;
  return rangesKm[i];
}

/** The range of the sea horizon from a height, by the layered trace to within 0.1 km; 0 at and below sea level. */
export function seaHorizonKm(heightM: number): number {
  const position = Math.sqrt(Math.max(heightM, 0)) / ROOT_STEP;
  const i = position | 0;
  const belowKm = nodeKm(i);
  return belowKm + (position - i) * (nodeKm(i + 1) - belowKm);
}
