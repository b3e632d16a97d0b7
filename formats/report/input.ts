import type { MultiPolygon, Polygon } from 'geojson';
import type { Bounds } from '../../common/geo.ts';
import type { Language } from '../../messages/languages.ts';
import type { Value } from '../../messages/values.ts';
import type { LeftOut, Seal } from '../../study/results/agreement.ts';
import type { Result } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';

export interface ReportBorder {
  id: string;
  name?: string;
  /** Where it is given, the geometry is read only if this is near the map. */
  bounds?: Bounds;
  readonly geometry: Polygon | MultiPolygon;
}

export interface ReportInput {
  study: Study;
  result: Result;
  /** The result, and those of the other analyses that a report quotes. */
  results: Result[];
  /** Those that it would have quoted. */
  leftOut?: LeftOut<Value>[];
  /** Of an agreement. */
  seal?: Seal;
  /** The built-in borders. The study's own are drawn over them. */
  borders: readonly ReportBorder[];
  /** Set beside the result's own language. */
  secondLang?: Language;
}
