import { bearing, bearingToAzimuth, distance, length, lineString } from '@turf/turf';
import type { Position } from 'geojson';

export interface Measurement {
  lengthKm: number;
  /** At the start of the last leg. */
  azimuthDeg: number;
}

/** On a sphere: for reading off the map, never for the study. Undefined until the line has a length. */
export function measure(positions: Position[]): Measurement | undefined {
  // While a line is drawn, its last point repeats until the pointer moves on.
  const end = positions.findLastIndex((to, i) => i > 0 && distance(positions[i - 1], to) > 0);
  if (end < 0) return undefined;
  return {
    lengthKm: length(lineString(positions)),
    azimuthDeg: bearingToAzimuth(bearing(positions[end - 1], positions[end])),
  };
}
