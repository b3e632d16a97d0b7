import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { greatestBy, maxOf, round } from '../../../common/numbers.ts';
import { climateNotes, climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { airWarnings } from '../../coupling/air-path.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import { explainSum } from '../../coupling/explain.ts';
import { areaFact, figure, modelsOf } from '../../coupling/facts.ts';
import { otherAt, visitorSides } from '../../coupling/pairing.ts';
import { Victim } from '../../coupling/sum.ts';
import { openSum } from '../../coupling/summation.ts';
import { rasterOf } from '../../field/raster.ts';
import { contourRegions, regionAbove, regionFeatures } from '../../field/region.ts';
import { inEnglish } from '../../scene/english.ts';
import { clutterWarnings, terminalParameters } from '../../scene/notes.ts';
import { analysisPath } from '../../scene/platform.ts';
import { outlineOf } from '../../scene/region.ts';
import { countAbove, dilated, exceededAtRim, type Grid, greatest, shifted } from '../../sweep/grid.ts';
import { addendsOf, type SumRequest, sharingSpectrum, UNMAPPED_BELOW_DB } from '../../sweep/sum/field.ts';
import type { Addends } from '../../sweep/sum/tasks.ts';
import { frameFor, totalsOf } from '../../sweep/sum/total.ts';

type Request = AnalysisOf<'exposure'>;

const CONTOUR_STEPS_DB = [-10, 10, 20, 30];
/** For the sites of an area, and the places in a cell, that lie between those tried. */
const RASTER_MARGIN_DB = 0.2;

function setUp(request: Request, { study, scene }: Context): SumRequest & { warnings: string[] } {
  const entry = request.receiver ?? { type: DEFAULTS.exposure.receiver };
  const path = analysisPath(study, request, 'receiver');
  if (!resolveTerminal(study, entry, path).rx)
    throw new InputError(`The receiver of an exposure must receive, and "${entry.type}" does not.`, path);
  const altitudeM = request.receiver?.altitudeM;
  // It only listens here, so nothing is to be said of its emission.
  const [receiver] = visitorSides(
    [resolveTerminal(study, { ...entry, role: 'receive' }, path)],
    altitudeM !== undefined,
  );
  const { terminal } = receiver;
  const criteria = criteriaOf(terminal, request);
  const transmitting = scene.withRadio('tx', request.interferers, analysisPath(study, request, 'interferers'));
  return {
    ...{ receiver, altitudeM, criteria, radiusKm: request.radiusKm, resolutionM: request.resolutionM },
    interferers: sharingSpectrum(scene, transmitting, terminal, criteria),
    warnings: [...inEnglish(terminal.notes), ...clutterWarnings('the receiver', terminal, terminal.heightM)],
  };
}

/** The summed I/N that a new receiver would meet, anywhere. */
export async function run(request: Request, context: Context): Promise<Findings> {
  const { study, scene } = context;
  const exposure = setUp(request, context);
  const { receiver, altitudeM, criteria, interferers, radiusKm } = exposure;
  const count = { label: 'Transmitters on its channel', value: interferers.length };
  const parameters = {
    receiver: { ...receiver.terminal, altitudeM },
    ...{ criteria, radiusKm, climate: climateOf(study), unmappedBelowDb: UNMAPPED_BELOW_DB },
    ...terminalParameters(scene, interferers),
  };
  if (interferers.length === 0) {
    const silence = `No transmitter of the study shares the receiver's channel on ${receiver.terminal.rx?.frequencyGHz} GHz, so there is no map.`;
    return { features: [], summary: [count], parameters, models: [], warnings: [silence, ...exposure.warnings] };
  }

  const places = interferers.flatMap(outlineOf);
  const addends = await addendsOf(exposure, context);
  const totals = await totalsOf(addends, { frame: frameFor(addends, places, radiusKm), places, radiusKm }, context);
  const excess = greatest(totals.map((total, c) => shifted(total, -criteria[c].inrDb)));
  const zone = regionAbove(excess, 0, { side: 'grow' });

  // The raster and the contours show the criterion that is exceeded most widely.
  const lead = greatestBy([...totals.keys()], (c) => countAbove(totals[c], criteria[c].inrDb));
  const { inrDb: criterionDb, timePercent } = criteria[lead];
  const askedDb = request.contoursDb ?? CONTOUR_STEPS_DB.map((stepDb) => round(criterionDb + stepDb, 2));
  const contoursDb = [...new Set([round(criterionDb, 2), ...askedDb])].sort((a, b) => a - b);
  const contours = contourRegions(totals[lead], contoursDb).flatMap((region, i) =>
    regionFeatures(region, { layer: 'contour', inrDb: contoursDb[i], timePercent }),
  );

  const terminals = [receiver.terminal, ...interferers.map((platform) => scene.terminalOf(platform))];
  const aloft = terminals.some(({ airborne }) => airborne);
  // On the ground, the edge of a shadow may cut through a cell between its radials. Paths through the air are bounded over each cell.
  const overGround = !receiver.terminal.airborne && terminals.slice(1).some(({ airborne }) => !airborne);
  const shown = overGround ? shifted(dilated(totals[lead]), RASTER_MARGIN_DB) : totals[lead];
  const warnings = [
    ...extentWarnings(request, excess, addends, context),
    ...exposure.warnings,
    ...(aloft ? criteria.flatMap((criterion) => airWarnings(criterion.timePercent)) : []),
    ...inEnglish(climateNotes(study)),
    ...addends.warnings,
  ];
  return {
    features: [...regionFeatures(zone, { layer: 'zone' }), ...contours],
    summary: [
      areaFact('Over the criterion', zone.areaKm2),
      figure('Criterion', criterionDb, 2, 'dB', `summed I/N, for ${timePercent} % of the time`),
      count,
    ],
    parameters: { ...parameters, resolutionM: round(1000 * excess.frame.cellKm, 1), contoursDb },
    models: modelsOf(terminals),
    warnings,
    rasters: [rasterOf(shown, { id: 'inr', title: `Summed I/N, ${timePercent} % of the time`, unit: 'dB' })],
  };
}

function extentWarnings(
  { radiusKm, resolutionM = Infinity }: Request,
  excess: Grid,
  { grids }: Addends,
  { preview }: Context,
): string[] {
  const warnings: string[] = [];
  if (radiusKm !== undefined && exceededAtRim(excess, 0))
    warnings.push(
      `The map is cut off by the radius of ${radiusKm} km: the criterion is still exceeded there. Raise or remove radiusKm.`,
    );
  const coarsestM = Math.round(1000 * maxOf(grids, ([grid]) => grid.frame.cellKm, excess.frame.cellKm));
  if (!preview && coarsestM > resolutionM + 1)
    warnings.push(
      `This sum is too large to map at ${resolutionM} m. Cells of up to ${coarsestM} m were used, which only raises it.`,
    );
  return warnings;
}

export async function explain(request: Request, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const { receiver, altitudeM, interferers, warnings } = setUp(request, context);
  const { terminal } = receiver;
  const visitors = {
    places,
    terminals: [terminal],
    altitudeM: terminal.airborne ? (altitudeM ?? terminal.heightM) : undefined,
  };
  const sum = await openSum({ victims: [], interferers, aeronauticalOnly: false, visitors }, request, context);
  const victim = new Victim(sum.summation, receiver);
  return places.map((place) => {
    const sums = victim.sumsAt(otherAt({ other: terminal, otherAltitudeM: altitudeM }, sum.ground, place));
    return {
      ...explainSum(sum.summation.paths, sums, place, 'A receiver here'),
      warnings: [...warnings, ...sum.warnings],
    };
  });
}
