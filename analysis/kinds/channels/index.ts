import { course, type LatLon } from '../../../common/geo.ts';
import { leastBy, minOf } from '../../../common/numbers.ts';
import { concerning, type Note, note, onAnalysis } from '../../../messages/notes.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Context } from '../../context.ts';
import { terminalParameters } from '../../scene/notes.ts';
import { concluded } from '../../verdict.ts';
import type { ChannelsRequest } from './mission.ts';
import { featuresOf, figuresOf, stateOf, summaryOf, tablesOf } from './present.ts';
import { isSum } from './problem.ts';
import { reasonsFor } from './reasons.ts';
import { SEARCH_STEPS, type Solution, solve } from './solve.ts';
import { linkWords, proposalsOf, verdictOf } from './words.ts';

function searchNotes(solution: Solution): Note[] {
  if (solution.outcome === 'plan' && !solution.best)
    return [concerning(note('info', 'channels.maybe-not-best'), onAnalysis('stepMHz'))];
  if (solution.outcome !== 'clash') return [];
  const { minimal, constraints } = solution.clash;
  return [
    ...(minimal ? [] : [note('info', 'channels.maybe-not-minimal')]),
    ...(constraints.some(isSum) ? [note('info', 'channels.worst-together')] : []),
  ];
}

/** With a plan, what is said of the terminals holds once it is applied. */
function notesOf(solution: Solution): Note[] {
  const { notes } = solution.outcome === 'plan' ? solution.after : solution.before;
  return [...solution.model.notes, ...searchNotes(solution), ...notes];
}

/** Channels and bandwidths for all the links of a mission, or the clash that leaves none. */
export async function run(request: ChannelsRequest, context: Context): Promise<Findings> {
  const solution = await solve(request, context);
  const { links, channels, sum, scope } = solution.model;
  const { scene } = context;
  const linkParameters = links.map(({ aircraft, widths }, link) => ({
    id: aircraft.id,
    bandwidthsMHz: widths.filter(({ tried }) => tried).map(({ widthMHz }) => widthMHz),
    stepMHz: Object.fromEntries(channels.filter((one) => one.link === link).map(({ way, stepMHz }) => [way, stepMHz])),
  }));
  return {
    ...concluded({ verdict: verdictOf(solution), passes: solution.outcome === 'clear' }, notesOf(solution)),
    features: featuresOf(solution),
    summary: summaryOf(solution),
    parameters: {
      ...{ mission: linkParameters, preferential: request.preferential, searchSteps: SEARCH_STEPS },
      ...{ victims: request.victims ?? 'all', interferers: request.interferers ?? 'all' },
      pairs: scope.aeronauticalOnly ? 'aeronautical' : 'all',
      ...{ criterionDb: request.criterionDb, timePercent: request.timePercent, climate: sum.summation.plan.climate },
      ...terminalParameters(
        scene,
        sum.present.map(({ index }) => scene.platforms[index]),
      ),
    },
    models: sum.models,
    tables: tablesOf(solution),
    details: { kind: 'channels', outcome: solution.outcome, choices: proposalsOf(solution) },
  };
}

/** Explains the link whose aircraft comes nearest to each place. */
export async function explain(
  request: ChannelsRequest,
  places: LatLon[],
  context: Context,
): Promise<ExplanationData[]> {
  const solution = await solve(request, context);
  const { model, present } = solution;
  const { locator } = model.sum.summation;
  return places.map(({ lat, lon }) => {
    const link = leastBy([...model.links.keys()], (i) =>
      minOf(locator.whereabouts(model.links[i].aircraft).first, (one) => course(one, { lat, lon }).distanceKm),
    );
    const plan = solution.outcome === 'plan' ? solution.plan : solution.outcome === 'clear' && present;
    return {
      record: { lat, lon, ...figuresOf(solution, link) },
      verdict: plan ? linkWords(model, plan, link, stateOf(solution, link) === 'changed') : verdictOf(solution),
      sections: reasonsFor(solution, link),
      notes: notesOf(solution),
    };
  });
}
