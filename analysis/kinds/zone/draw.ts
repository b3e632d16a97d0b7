import type { Region } from '../../../common/geometry/region.ts';
import { round } from '../../../common/numbers.ts';
import type { ResultFeature } from '../../../study/results/result.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Case } from '../../coupling/pairing.ts';
import { enclose, type Outline } from '../../field/outline.ts';
import { contourGrid, contourRegions, regionAbove, regionFeatures } from '../../field/region.ts';
import { excessGrid } from '../../sweep/field.ts';
import { countAbove, type Grid, shifted } from '../../sweep/grid.ts';

/** Auxiliary contours lower the loss needed by these amounts, after the manner of RR Appendix 7. */
const RELIEFS_DB = [5, 10, 15, 20];
const CONTOUR_STEPS_DB = [0, 10, 20, 30, 40];

export interface Drawing {
  /** By how much the worst case exceeds its criterion. */
  excess: Grid;
  /** The case that sets most of the zone, which the contours show, and its I/N. */
  leading: Case;
  inr: Grid;
  contoursDb: number[];
  zone: Region;
  outline: Outline;
  features: ResultFeature[];
}

export interface DrawOptions {
  contoursDb: number[] | undefined;
  maxVertices: number;
  preview: boolean;
}

/** Turns the coupling of each case into the zone, its outline and the contours. */
export function draw(cases: Case[], coupling: Grid[], options: DrawOptions): Drawing {
  const sizes = cases.map((each, i) => (cases.length > 1 ? countAbove(coupling[i], thresholdDb(each)) : 0));
  const lead = sizes.indexOf(Math.max(...sizes));
  const leading = cases[lead];
  const inr = shifted(coupling[lead], leading.offsetDb);
  const excess = excessGrid(cases, coupling);

  const zone = regionAbove(excess, 0, { side: 'grow' });
  const outline = enclose(excess, 0, options.maxVertices);
  const contoursDb = options.contoursDb ?? CONTOUR_STEPS_DB.map((stepDb) => round(leading.criterionDb + stepDb, 2));
  const { timePercent, direction } = leading;
  const roughExcess = contourGrid(excess);
  const roughInr = inr.codes === excess.codes ? { ...roughExcess, zero: inr.zero } : inr;
  const contours = contourRegions(roughInr, options.preview ? [] : contoursDb).flatMap((region, i) =>
    regionFeatures(region, { layer: 'contour', inrDb: contoursDb[i], timePercent, direction }),
  );
  const auxiliary = contourRegions(roughExcess, options.preview ? [] : RELIEFS_DB).flatMap((region, i) =>
    regionFeatures(region, { layer: 'auxiliary', reliefDb: RELIEFS_DB[i] }),
  );
  const features = [
    ...regionFeatures(zone, { layer: 'zone' }),
    ...contours,
    ...auxiliary,
    ...regionFeatures(outline, { layer: 'outline' }),
  ];
  return { excess, leading, inr, contoursDb, zone, outline, features };
}
