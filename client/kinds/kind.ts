import type { LucideIcon } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Value } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import type { Path } from '../../study/paths.ts';
import type { Fact } from '../../study/results/result.ts';
import type { AnalysisKind, AnalysisOf, Study } from '../../study/schema/study.ts';
import type { Group } from '../forms/spec.ts';

export type SourceList = 'stations' | 'tracks' | 'areas';

/** All that the page knows of one kind of analysis. Its results are drawn, listed and charted like any other's. */
export interface KindView<Kind extends AnalysisKind = AnalysisKind> {
  icon: LucideIcon;
  /** What its `source` may be. */
  sources: SourceList[];
  /** It can do without a source, and then takes in the whole study. */
  studyWide?: boolean;
  /** The fields that a new one needs besides its source, or why there can be none yet. */
  start?(study: Study, source: string | undefined): { fields: Record<string, unknown> } | { lacks: Value };
  /** What the user has still to fill in. Until then its refusal to run is no fault. */
  awaits?(analysis: AnalysisOf<Kind>): Value | undefined;
  form(analysis: AnalysisOf<Kind>, study: Study): Group[];
  /** What comes before its `form`, where one choice settles the next. */
  Fields?(props: { analysis: AnalysisOf<Kind>; at: Path }): VNode;
  /** It has a quick form that can follow a drag. */
  previews?: boolean;
  /** Its first raster is the answer, and so is drawn from the start. */
  leadsWithRaster?: boolean;
  /** Its charts share one tab of the drawer. Where they are the `answer`, that tab opens with the analysis. */
  curves?: 'answer' | 'quoted';
  /** Its charts join a few separate cases, so each has a dot. */
  dotted?: boolean;
  /** Layers that are not drawn until they are switched on. */
  offAtFirst?: string[];
  /** Its own names for layers whose usual names would mislead. */
  layerTitles?: Record<string, Value>;
  /** The figures of its summary that `Actions` does not show. The default is all of them. */
  facts?(result: ResultDataReply): Fact<Value>[];
  /** What the user can do with a result. */
  Actions?(props: { analysis: AnalysisOf<Kind>; result: ResultDataReply; stale: boolean }): VNode | null;
}
