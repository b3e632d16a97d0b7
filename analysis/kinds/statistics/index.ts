import { type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { leastBy, minOf, round } from '../../../common/numbers.ts';
import { type Note, note } from '../../../messages/notes.ts';
import { km, say, sentences, type Value } from '../../../messages/values.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import { isoTime } from '../../../study/text/times.ts';
import type { Context } from '../../context.ts';
import { terminalParameters } from '../../scene/notes.ts';
import { isPlatform } from '../../scene/participants.ts';
import { concluded } from '../../verdict.ts';
import { type Assessed, assessedOf } from './assessed.ts';
import { compute, leastSeparationKm } from './compute.ts';
import { explained } from './explain.ts';
import { inputsTable } from './inputs.ts';
import { modelsFor, outcomeNotes, participantsOf, populationsOf, setupNotes } from './notes.ts';
import type { Outcome } from './outcome.ts';
import type { Request } from './plan.ts';
import { areaFeatures, conclusionOf, drawFeatures, summaryOf, victimFeature } from './present.ts';
import { reserveNotes } from './reserves.ts';
import { placesOf, type Setup, setUp } from './setup.ts';
import { tablesAndCharts } from './tables.ts';

const MOST_SATELLITES_LISTED = 100;

function parametersOf(setup: Setup): Record<string, unknown> {
  const { plan, sharing, runs } = setup;
  const { id: _id, kind: _kind, name: _name, victims = 'all', interferers = 'all', ...stated } = plan.request;
  const { separationKm: _separation, ...defaults } = DEFAULTS.statistics;
  const participants = participantsOf(setup);
  const dated = runs.find(({ schedule }) => schedule.dated)?.schedule.timeline;
  const satellites = participants
    .filter((participant) => participant.kind === 'satellite')
    .slice(0, MOST_SATELLITES_LISTED);
  return {
    ...{ victims, interferers, ...defaults, ...stated },
    ...(dated && { start: isoTime(dated.terms.startMs), days: round(dated.days, 3) }),
    climate: plan.options.climate,
    ...terminalParameters(sharing.participants.scene, participants.filter(isPlatform)),
    satellites: satellites.map((participant) => {
      const { stated: orbit, scan, measurementAreaKm2 } = sharing.spacecraftOf(participant);
      return {
        id: participant.id,
        orbit,
        scan,
        measurementAreaKm2,
        terminals: sharing.participants.radiosOf(participant).map(({ terminal }) => terminal),
      };
    }),
    deployments: populationsOf(setup).map(({ participant, terms, area, stations, channelsGHz, terminal }) => ({
      ...{
        id: participant.id,
        ...terms,
        areaKm2: round(area.areaKm2, 3),
        stations: round(stations, 1),
        channelsGHz,
        terminal,
      },
    })),
  };
}

/** A separation is a condition of the answer. */
function conditioned(
  { verdict, passes }: ReturnType<typeof conclusionOf>,
  { separationKm }: Request,
): { verdict: Value; passes?: boolean } {
  return {
    verdict: separationKm ? sentences(verdict, say('statistics.if-apart', { distance: km(separationKm) })) : verdict,
    passes,
  };
}

/** The distribution of the summed I/N at each victim, over time and over draws. */
export async function run(request: Request, context: Context): Promise<Findings> {
  const setup = await setUp(request, context);
  const notes = [...reserveNotes(setup), ...setupNotes(setup, context.study)];
  const draws = populationsOf(setup).flatMap(drawFeatures);
  const inputs = inputsTable(setup);
  const findingsOf = (outcomes: Outcome[], more: (ranked: Assessed[]) => Note[]): Findings => {
    const ranked = assessedOf(outcomes);
    const { tables, charts } = tablesAndCharts(ranked);
    return {
      ...concluded(conditioned(conclusionOf(ranked), request), [...more(ranked), ...notes]),
      features: [...ranked.flatMap(areaFeatures), ...draws, ...ranked.map(victimFeature)],
      summary: summaryOf(ranked),
      parameters: parametersOf(setup),
      models: modelsFor(setup),
      tables: [...tables, inputs],
      charts,
    };
  };
  const { show } = context;
  const showSoFar =
    show && ((outcomes: Outcome[]): void => show(findingsOf(outcomes, () => [note('unfit', 'statistics.under-way')])));

  const outcomes = await compute(setup, context, showSoFar);
  for (const [receiver, outcome] of request.findSeparation ? outcomes.entries() : []) {
    if (outcome.binding.verdict === 'passes') continue;
    showSoFar?.(outcomes);
    outcome.separationKm = await leastSeparationKm(setup, receiver, context);
  }
  return findingsOf(outcomes, (ranked) => ranked.flatMap(outcomeNotes));
}

/** Explains the victim nearest to each place. A satellite is where the result shows it: at its worst moment. */
export async function explain(request: Request, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const setup = await setUp(request, context);
  const notes = [...reserveNotes(setup), ...setupNotes(setup, context.study)];
  const ranked = assessedOf(await compute(setup, context));
  return places.map((place) => {
    const awayKm = (each: Assessed): number =>
      minOf([each.place, ...placesOf(setup.sharing, each.participant)], (own) => roughDistanceKm(own, place));
    const nearest = leastBy(ranked, awayKm);
    return { ...explained(nearest, place), notes: [...outcomeNotes(nearest), ...notes] };
  });
}
