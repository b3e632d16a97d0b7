/** An analysis fills the `Text` of these with values. `words.ts` makes strings of them, for scripts and files. */
import type { Feature, Geometry, Position } from 'geojson';
import type { Bounds } from '../../common/geo.ts';
import type { TerrainUse } from '../../common/terrain-use.ts';
import type { Note } from '../../messages/notes.ts';
import type { Phrase, Value } from '../../messages/values.ts';
import type { AnalysisKind } from '../schema/study.ts';
import type { AgreementDetails } from './agreement.ts';
import type { AssessmentDetails } from './assessment.ts';
import type { ChannelsDetails } from './channels.ts';
import type { CoverageDetails } from './coverage.ts';
import type { LimitsDetails } from './limits.ts';
import type { LinkDetails } from './link.ts';
import type { SitingDetails } from './siting.ts';
import type { ZoneDetails } from './zone.ts';

/** A property that is a sentence is a `Phrase`. */
export type ResultFeature = Feature<Geometry, { layer: string; [property: string]: unknown }>;

export function polygonsOf({ geometry }: ResultFeature): Position[][][] {
  if (geometry.type === 'MultiPolygon') return geometry.coordinates;
  return geometry.type === 'Polygon' ? [geometry.coordinates] : [];
}

/** A field in equal steps of latitude and longitude, north row first. `bounds` are the outer edges; NaN is no data. */
export interface Raster<Text = string> {
  id: string;
  title: Text;
  unit: string;
  bounds: Bounds;
  width: number;
  height: number;
  /** Resamples on each call, so a result that nobody draws does not pay for it. */
  values(): Float32Array;
}

export type Cell<Text = string> = Text | string | number | boolean | null;

/** Its cells are the same in every language, unless they are sentences. The rest says how people are shown them. */
export interface Column<Text = string> {
  key: string;
  title: Text;
  unit?: string;
  /** Its cells are ids, and people see the names. */
  names?: 'entry' | 'type' | 'country';
  /** Its cells are codes, and people see these. */
  terms?: Record<string, Text>;
  /** Only scripts need it. */
  hidden?: boolean;
}

/** A row with `lat` and `lon` is tied to the map. */
export interface Table<Text = string> {
  id: string;
  title: Text;
  columns: Column<Text>[];
  rows: Record<string, Cell<Text>>[];
}

/** A table whose rows are made when they are first read. Those of a large register take more memory than its map. */
export function withLazyRows<Text>(head: Omit<Table<Text>, 'rows'>, make: () => Table<Text>['rows']): Table<Text> {
  let rows: Table<Text>['rows'] | undefined;
  return {
    ...head,
    get rows() {
      rows ??= make();
      return rows;
    },
    set rows(given) {
      rows = given;
    },
  };
}

/** Lines against one axis. A null breaks a line; `places` ties each x to the map as `[lon, lat]`. */
export interface Chart<Text = string> {
  id: string;
  title: Text;
  /** In words, each label ends with its unit. */
  xLabel: Text;
  yLabel: Text;
  xUnit?: string;
  yUnit?: string;
  x: number[];
  series: { title: Text; y: (number | null)[] }[];
  threshold?: { title: Text; y: number };
  places?: [number, number][];
  xScale?: 'log';
  /** Shaded round the first series. A null edge is open: the band runs off the chart there. */
  band?: { title: Text; low: (number | null)[]; high: (number | null)[] };
  /** Single points, such as criteria. */
  marks?: { title: Text; x: number; y: number }[];
}

/** One headline figure or one term of a budget. */
export interface Fact<Text = string> {
  label: Text;
  value: Text | number;
  unit?: string;
  /** Where it comes from, such as "P.452-18 §4.4". */
  note?: Text;
  /** Names it in every language: the code of its label. */
  code?: string;
}

/** What only one kind of analysis has to show. */
export type Details<Text = string> =
  | CoverageDetails
  | ZoneDetails
  | LinkDetails
  | AssessmentDetails
  | SitingDetails<Text>
  | LimitsDetails<Text>
  | AgreementDetails<Text>
  | ChannelsDetails<Text>;

/** What an analysis works out. It holds no sentence. */
export interface Findings<Text = Value, Sentence = Phrase | string> {
  /** The answer to its question, in one line. */
  verdict: Text;
  /** Whether that answer is good news, where the question has a yes and a no. */
  passes?: boolean;
  features: ResultFeature[];
  summary: Fact<Text>[];
  /** Every parameter used, defaults too. */
  parameters: Record<string, unknown>;
  /** The models and their editions. */
  models: Text[];
  notes: Note[];
  rasters?: Raster<Text>[];
  tables?: Table<Text>[];
  charts?: Chart<Text>[];
  details?: Details<Sentence>;
}

/** How a result was made. */
interface Provenance {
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

/** A result that is not yet in any language. */
export interface ResultData extends Findings, Provenance {}

/** A result in one language. Its figures stay in the study's units. */
export interface Result extends Findings<string, string>, Provenance {
  /** The text of each note. */
  warnings: string[];
}

/** The kinds whose question has a yes and a no. */
const JUDGED: AnalysisKind[] = [
  'link',
  'assessment',
  'trigger',
  'limits',
  'siting',
  'free-area',
  'channels',
  'agreement',
  'statistics',
];

/** A result with no yes or no stands unless it is unfit. One with both must be a yes without reserve. */
export function isPass({ kind, passes, notes }: Pick<ResultData, 'kind' | 'passes' | 'notes'>): boolean {
  return passes ?? !(JUDGED.includes(kind) || notes.some(({ severity }) => severity === 'unfit'));
}
