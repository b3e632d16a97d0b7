import { InputError } from '../../../common/errors.ts';
import { course, type LatLon } from '../../../common/geo.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { leastBy } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { note } from '../../../messages/notes.ts';
import { entry, metres, say } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { type Assessed, assess, marginOf } from '../../coupling/assess.ts';
import { explainSum } from '../../coupling/explain.ts';
import { placeCells } from '../../coupling/facts.ts';
import { type Scope, scopeOf } from '../../coupling/scope.ts';
import { ALWAYS_WORKED_OUT, NEGLIGIBLE_DB, WITHIN_CROWD } from '../../coupling/sum.ts';
import { type OpenSum, openSum } from '../../coupling/summation.ts';
import { noteOnAll, terminalParameters } from '../../scene/notes.ts';
import { analysisPath, named, type Platform } from '../../scene/platform.ts';
import type { Position } from '../../scene/position.ts';
import { footprintOf, shapeOfArea } from '../../scene/region.ts';
import { nearestOnFlight } from '../../scene/track.ts';
import { concluded } from '../../verdict.ts';
import { chartsOf, flightTables } from './flights.ts';
import { conclusionOf, fails, summaryOf, tablesOf, victimFeature } from './present.ts';

type Request = AnalysisOf<'assessment'>;

function scopeFor(request: Request, context: Context): Scope {
  const scope = scopeOf(context, request);
  if (scope.victims.length > 0) return scope;
  const problem = say('assessment.needs-victim');
  throw new InputError(problem, analysisPath(context.study, request, 'victims'));
}

function touchingNotes(assessed: Assessed[]): Note[] {
  const touched = assessed.filter(({ worst }) => worst.touching !== undefined);
  const example = touched[0]?.worst.touching;
  if (example === undefined) return [];
  const touching = note('caution', 'assessment.touching', { interferer: entry(example), distance: metres(10) });
  return noteOnAll(
    touching,
    touched.map(({ platform }) => platform),
  );
}

function unrankedNotes(assessed: Assessed[]): Note[] {
  const count = assessed.filter(({ worst }) => worst.unranked).length;
  return count > 0 ? [note('info', 'assessment.unranked', { count })] : [];
}

/** The summed I/N at each receiver of the study. */
export async function run(request: Request, context: Context): Promise<Findings> {
  const scope = scopeFor(request, context);
  const sum = await openSum(scope, request, context);
  const assessed = await assess(sum, scope.victims, context);
  const ranked = assessed.toSorted(
    (a, b) => marginOf(a.worst) - marginOf(b.worst) || a.platform.index - b.platform.index,
  );
  return {
    ...concluded(conclusionOf(ranked), [...touchingNotes(assessed), ...unrankedNotes(assessed), ...sum.notes]),
    features: assessed.map(victimFeature),
    summary: summaryOf(ranked),
    parameters: {
      victims: request.victims ?? 'all',
      interferers: request.interferers ?? 'all',
      pairs: scope.aeronauticalOnly ? 'aeronautical' : 'all',
      criterionDb: request.criterionDb,
      timePercent: request.timePercent,
      climate: sum.summation.plan.climate,
      bounds: {
        alwaysWorkedOut: ALWAYS_WORKED_OUT,
        belowCriterionDb: NEGLIGIBLE_DB,
        ...(assessed.some(({ inCrowd }) => inCrowd) && { withinCrowd: WITHIN_CROWD }),
      },
      ...terminalParameters(context.scene, sum.present),
    },
    models: sum.models,
    tables: [...tablesOf(ranked), ...flightTables(ranked)],
    charts: ranked.flatMap(chartsOf),
    details: { kind: 'assessment', victims: assessed.length, failures: assessed.filter(fails).length },
  };
}

/** A station, an aircraft where it passes nearest to a place, or an area's terminal at its worst. */
async function positionNear(sum: OpenSum, platform: Platform, place: LatLon, context: Context): Promise<Position> {
  const { positions } = sum.summation.locator.whereabouts(platform);
  if (platform.kind === 'area') return (await assess(sum, [platform], context))[0].worst.position ?? positions[0];
  return nearestOnFlight(positions, place);
}

/** Explains the victim nearest to each place. */
export async function explain(request: Request, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const whole = scopeFor(request, context);
  const marks = whole.victims.flatMap((platform) =>
    footprintOf(platform).points.map(({ lat, lon }) => ({ lat, lon, platform })),
  );
  const isAround = (platform: Platform, place: LatLon): boolean =>
    platform.kind === 'area' && insideTest(shapeOfArea(platform))(place);
  const chosen = places.map((place) => {
    const nearest = leastBy(marks, (mark) => course(mark, place).distanceKm);
    const onIt = nearest.platform.kind !== 'area' && course(nearest, place).distanceKm < 1;
    return (!onIt && whole.victims.find((platform) => isAround(platform, place))) || nearest.platform;
  });
  const sum = await openSum({ ...whole, victims: [...new Set(chosen)] }, request, context);
  const explanations: ExplanationData[] = [];
  for (const [i, platform] of chosen.entries()) {
    const position = await positionNear(sum, platform, places[i], context);
    const sums = sum.summation.victimsOn(platform).flatMap((victim) => victim.sumsAt(position));
    const explained = explainSum(sum.summation.paths, sums, placeCells(position), named(platform));
    explanations.push({
      ...explained,
      record: { id: platform.id, timeS: position.timeS, ...explained.record },
      notes: sum.notes,
    });
  }
  return explanations;
}
