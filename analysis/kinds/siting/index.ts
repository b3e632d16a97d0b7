import type { LatLon } from '../../../common/geo.ts';
import { widthKm } from '../../../common/geometry/shape.ts';
import { round } from '../../../common/numbers.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import { DEFAULT_PROPOSALS } from '../../../study/schema/analyses/siting.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { analysisPath } from '../../scene/platform.ts';
import { concluded } from '../../verdict.ts';
import { candidatesIn } from './candidates.ts';
import { explainSite } from './explain.ts';
import { nearestAllowed, nearestServing } from './miss.ts';
import { missReport, type Report, shareRaster, sitesReport } from './report.ts';
import { rulesOf } from './rules.ts';
import { EFFORT, type Search, search } from './search.ts';
import { type Setup, setUp } from './setup.ts';
import { lower } from './tasks.ts';

export async function run(request: AnalysisOf<'siting'>, context: Context): Promise<Findings> {
  const setup = await setUp(request, context);
  const { area, shape, ground } = setup;
  const { rules, models, notes } = await rulesOf(request, area, ground, context);
  const path = analysisPath(context.study, request, 'resolutionM');
  const fineness = { preview: context.preview, resolutionM: request.resolutionM, path };
  const candidates = candidatesIn(shape, rules, ground, fineness);
  const wanted = {
    proposals: request.proposals ?? DEFAULT_PROPOSALS,
    separationKm: request.separationKm ?? round(widthKm(shape) / 10, 3),
  };

  const found = candidates.places.length > 0 ? await search(setup, candidates, wanted, context) : undefined;
  let report: Report;
  if (!found)
    report = missReport(
      setup,
      nearestAllowed(candidatesIn(shape, [], ground, { ...fineness, preview: true }).places, rules),
    );
  else if (found.proposals.length === 0) report = missReport(setup, nearestServing(candidates.places, setup));
  else report = await proposalsReport(setup, found, context);

  const { source, mission, altitudeM, exclude, freeArea, maxMastM } = request;
  return {
    ...report,
    rasters: found ? [shareRaster(candidates, found.shares)] : [],
    parameters: {
      ...{ source, mission, altitudeM, exclude, freeArea, maxMastM, ...wanted, ...setup.radios.conditions },
      mastM: setup.mastM,
      maxGroundM: area.maxGroundM,
      maxSlopeDeg: area.maxSlopeDeg,
      resolutionM: round(candidates.cellM, 1),
      missionPoints: found?.points.length,
      links: setup.radios.pairs,
    },
    models: [...new Map([...setup.models, ...models].map((model) => [JSON.stringify(model), model])).values()],
    ...concluded(report, [...report.notes, ...setup.notes, ...notes]),
  };
}

async function proposalsReport(setup: Setup, found: Search, context: Context): Promise<Report> {
  const { ground, radios, mastM, leastMastM } = setup;
  if (leastMastM === mastM) return sitesReport(setup, found, () => mastM);
  const items = [...new Set([...found.proposals, ...found.set].map(({ site }) => site))];
  const shared = { ...radios, points: found.points, mastM, leastM: leastMastM };
  const mastsM = await context.run(lower, { stage: 'stage.lowering-masts', ground, shared, items });
  return sitesReport(setup, found, ({ site }) => mastsM[items.indexOf(site)]);
}

export async function explain(
  request: AnalysisOf<'siting'>,
  places: LatLon[],
  context: Context,
): Promise<ExplanationData[]> {
  const setup = await setUp(request, context, places);
  const { rules } = await rulesOf(request, setup.area, setup.ground, context);
  const points = setup.mission.points(EFFORT.final.finePoints);
  return places.map((place) => explainSite(setup, rules, points, place));
}
