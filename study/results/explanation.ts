import type { Fact } from './result.ts';

/** A path in section. Heights are above sea level, so the ray sags. */
export interface PathView {
  /** `[lon, lat]` of the two ends. */
  from: [number, number];
  to: [number, number];
  distanceKm: number[];
  groundM: number[];
  rayM: number[];
}

/** One place worked out on its own profile with the plain form of the model. */
export interface Explanation {
  /** What `rlos explain --json` prints. */
  record: { lat: number; lon: number; [field: string]: unknown };
  /** The conclusion, in a sentence. */
  verdict: string;
  sections: { title: string; facts: Fact[] }[];
  path?: PathView;
  warnings: string[];
}
