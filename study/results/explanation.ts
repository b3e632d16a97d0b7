import type { Note } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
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
export interface ExplanationData<Text = Value> {
  /** What `rlos explain --json` prints. */
  record: { lat: number; lon: number; [field: string]: unknown };
  /** The conclusion, in a sentence. */
  verdict: Text;
  sections: { title: Text; facts: Fact<Text>[] }[];
  path?: PathView;
  notes: Note[];
}

/** An explanation in one language. */
export interface Explanation extends ExplanationData<string> {
  /** The text of each note. */
  warnings: string[];
}
