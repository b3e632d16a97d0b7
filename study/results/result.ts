import type { Feature, Geometry } from 'geojson';
import type { Bounds } from '../../common/geo.ts';
import type { TerrainUse } from '../../common/terrain-use.ts';
import type { AnalysisKind } from '../schema/study.ts';
import type { AssessmentDetails } from './assessment.ts';
import type { CoverageDetails } from './coverage.ts';
import type { LimitsDetails } from './limits.ts';
import type { LinkDetails } from './link.ts';
import type { SitingDetails } from './siting.ts';
import type { ZoneDetails } from './zone.ts';

export type ResultFeature = Feature<Geometry, { layer: string; [property: string]: unknown }>;

/** A field in equal steps of latitude and longitude, north row first. `bounds` are the outer edges; NaN is no data. */
export interface Raster {
  id: string;
  title: string;
  unit: string;
  bounds: Bounds;
  width: number;
  height: number;
  /** Resamples on each call, so a result that nobody draws does not pay for it. */
  values(): Float32Array;
}

export type Cell = string | number | boolean | null;

export interface Column {
  key: string;
  title: string;
  unit?: string;
}

/** A row with `lat` and `lon` is tied to the map. */
export interface Table {
  id: string;
  title: string;
  columns: Column[];
  rows: Record<string, Cell>[];
}

/** Lines against one axis. A null breaks a line; `places` ties each x to the map as `[lon, lat]`. */
export interface Chart {
  id: string;
  title: string;
  xLabel: string;
  yLabel: string;
  x: number[];
  series: { title: string; y: (number | null)[] }[];
  threshold?: { title: string; y: number };
  places?: [number, number][];
}

/** One headline figure or one term of a budget. */
export interface Fact {
  label: string;
  value: string | number;
  unit?: string;
  /** Where it comes from, such as "P.452-18 §4.4". */
  note?: string;
}

/** What only one kind of analysis has to show. */
export type Details = CoverageDetails | ZoneDetails | LinkDetails | AssessmentDetails | SitingDetails | LimitsDetails;

/** What an analysis works out. */
export interface Findings {
  features: ResultFeature[];
  summary: Fact[];
  /** Every parameter used, defaults too. */
  parameters: Record<string, unknown>;
  /** The models and their editions. */
  models: string[];
  warnings: string[];
  rasters?: Raster[];
  tables?: Table[];
  charts?: Chart[];
  details?: Details;
}

export interface Result extends Findings {
  id: string;
  kind: AnalysisKind;
  /** Of rlos. */
  version: string;
  /** A quick picture with none of the guarantees of a final result. */
  preview: boolean;
  terrain: TerrainUse;
  /** It rests on the terrain at hand, and a download would improve it. */
  pendingTerrain: boolean;
}
