import { course, type LatLon } from '../../../common/geo.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { peakBetween } from '../../coupling/crossings.ts';
import type { End } from '../../coupling/end.ts';
import { placesOf, planScene } from '../../coupling/plan.ts';
import { ALWAYS_WORKED_OUT, Listener, NEGLIGIBLE_DB } from '../../coupling/sum.ts';
import { type Assessed, assess, marginDb } from '../../coupling/victims.ts';
import { castFor, scopeWarnings } from './cast.ts';
import { modelsOf, presenceOf, sceneWarnings, someOf } from './caveats.ts';
import { explainSum } from './explanation.ts';
import { type Party, terminalParameters } from './parties.ts';
import { chartsOf, fails, summaryOf, tablesOf, victimFeature } from './present.ts';
import { Scene } from './scene.ts';

type Request = AnalysisOf<'assessment'>;

function resultWarnings(assessed: Assessed[]): string[] {
  const touched = assessed.filter(({ worst }) => worst.touching !== undefined);
  if (touched.length === 0) return [];
  return [
    `An interferer, such as "${touched[0].worst.touching}", is within 10 m of ${someOf(touched.map(({ party }) => party.id))}. ` +
      'No path model holds so near, and that I/N is only a sign that the isolation must be measured.',
  ];
}

export async function run(request: Request, context: Context): Promise<Findings> {
  const { study } = context;
  const cast = castFor(study, request);
  const { plan, region } = planScene(study, cast, request);
  const ground = await context.ground(region);
  const scene = new Scene(plan, ground, cast.parties);
  const { present, aloft } = presenceOf(cast);
  // A station that is underground is refused here, before any work.
  for (const party of present) scene.endOf(party);

  const assessed = await assess(plan, cast.parties, cast.victims, ground, context);
  const ranked = assessed.toSorted((a, b) => marginDb(a.worst) - marginDb(b.worst) || a.party.index - b.party.index);
  return {
    features: assessed.map(victimFeature),
    summary: summaryOf(ranked),
    parameters: {
      victims: request.victims ?? 'all',
      interferers: request.interferers ?? 'all',
      pairs: cast.aeronauticalOnly ? 'aeronautical' : 'all',
      criterionDb: request.criterionDb,
      timePercent: request.timePercent,
      climate: plan.climate,
      bounds: { alwaysWorkedOut: ALWAYS_WORKED_OUT, belowCriterionDb: NEGLIGIBLE_DB },
      ...terminalParameters(study, present),
    },
    models: modelsOf(
      present.map((party) => party.terminal),
      aloft,
    ),
    warnings: [...scopeWarnings(study, request, cast), ...resultWarnings(assessed), ...sceneWarnings(scene, cast)],
    tables: tablesOf(ranked),
    charts: ranked.flatMap(chartsOf),
    details: { kind: 'assessment', victims: assessed.length, failures: assessed.filter(fails).length },
  };
}

function indexOfNearest(places: LatLon[], place: LatLon): number {
  const distancesKm = places.map((each) => course(each, place).distanceKm);
  return distancesKm.reduce((best, km, i) => (km < distancesKm[best] ? i : best), 0);
}

/** A station, or an aircraft where it passes nearest to a place. */
function endNear(scene: Scene, party: Party, place: LatLon): End {
  if (party.kind === 'station') return scene.endOf(party);
  const { ends } = scene.flown(party);
  const i = indexOfNearest(ends, place);
  const [fromS = 0, toS = 0] = [ends[Math.max(i - 1, 0)].timeS, ends[Math.min(i + 1, ends.length - 1)].timeS];
  const between = peakBetween(
    fromS,
    toS,
    (timeS) => scene.endOf(party, timeS),
    (end) => -course(end, place).distanceKm,
  );
  return [ends[i], between][indexOfNearest([ends[i], between], place)];
}

/** Explains the victim nearest to each place. */
export async function explain(request: Request, places: LatLon[], context: Context): Promise<Explanation[]> {
  const { study } = context;
  const whole = castFor(study, request);
  const marks = whole.victims.flatMap((party) => placesOf(party).map(({ lat, lon }) => ({ lat, lon, party })));
  const chosen = places.map((place) => marks[indexOfNearest(marks, place)].party);
  const cast = { ...whole, victims: [...new Set(chosen)] };
  const { plan, region } = planScene(study, cast, request);
  const scene = new Scene(plan, await context.ground(region), cast.parties);
  const warnings = [...scopeWarnings(study, request, cast), ...sceneWarnings(scene, cast)];
  return chosen.map((party, i) => {
    const end = endNear(scene, party, places[i]);
    const explained = explainSum(scene, new Listener(scene, party.terminal, party), end, party.entry.name ?? party.id);
    return { ...explained, record: { id: party.id, timeS: end.timeS, ...explained.record }, warnings };
  });
}
