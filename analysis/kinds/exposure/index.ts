import type { LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import { climateOf, climateWarnings } from '../../../study/defaults.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Context } from '../../context.ts';
import { airWarnings } from '../../coupling/air-path.ts';
import { End } from '../../coupling/end.ts';
import { placesOf, planScene } from '../../coupling/plan.ts';
import { Listener } from '../../coupling/sum.ts';
import { rasterOf } from '../../field/raster.ts';
import { contourRegions, regionAbove, regionFeatures } from '../../field/region.ts';
import { PARKED_HEIGHT_M } from '../../scene/flight/flight.ts';
import { mastAt } from '../../scene/platform.ts';
import { countAbove, greatest, shifted } from '../../sweep/grid.ts';
import { fieldsOf, UNMAPPED_BELOW_DB } from '../../sweep/sum/fields.ts';
import { exceededAtRim, totalsOf } from '../../sweep/sum/total.ts';
import { areaWarnings, sceneWarnings } from '../assessment/caveats.ts';
import { explainSum } from '../assessment/explanation.ts';
import { terminalParameters, terminalWarnings } from '../assessment/parties.ts';
import { Scene } from '../assessment/scene.ts';
import { type ExposureRequest, setUpExposure } from './setup.ts';

const CONTOUR_STEPS_DB = [-10, 10, 20, 30];

export async function run(request: ExposureRequest, context: Context): Promise<Findings> {
  const { study } = context;
  const exposure = setUpExposure(study, request);
  const { receiver, altitudeM, criteria, interferers } = exposure;
  const { radiusKm } = request;
  const count = { label: 'Transmitters on its channel', value: interferers.length };
  const parameters = {
    receiver: { ...receiver, altitudeM },
    ...{ criteria, radiusKm, climate: climateOf(study), unmappedBelowDb: UNMAPPED_BELOW_DB },
    ...terminalParameters(study, interferers),
  };
  const caveats = [...areaWarnings(study, request.interferers), ...receiver.warnings];
  if (interferers.length === 0) {
    const silence = `No transmitter of the study shares the receiver's channel on ${receiver.rx?.frequencyGHz} GHz, so there is no map.`;
    return { features: [], summary: [count], parameters, models: [], warnings: [silence, ...caveats] };
  }

  const places = interferers.flatMap(placesOf);
  const fields = await fieldsOf(exposure, places, context);
  const totals = await totalsOf(fields, places, radiusKm, context);
  const excess = greatest(totals.map((total, c) => shifted(total, -criteria[c].inrDb)));
  const zone = regionAbove(excess, 0, { side: 'grow' });
  // The raster and the contours show the criterion that is exceeded most widely.
  const sizes = totals.map((total, c) => countAbove(total, criteria[c].inrDb));
  const lead = sizes.indexOf(Math.max(...sizes));
  const { inrDb: criterionDb, timePercent } = criteria[lead];
  const askedDb = request.contoursDb ?? CONTOUR_STEPS_DB.map((stepDb) => round(criterionDb + stepDb, 2));
  const contoursDb = [...new Set([round(criterionDb, 2), ...askedDb])].sort((a, b) => a - b);
  const contours = contourRegions(totals[lead], contoursDb).flatMap((region, i) =>
    regionFeatures(region, { layer: 'contour', inrDb: contoursDb[i], timePercent }),
  );

  const resolutionM = round(1000 * excess.frame.cellKm, 1);
  const warnings = [...caveats, ...fields.warnings, ...terminalWarnings(interferers)];
  if (radiusKm !== undefined && exceededAtRim(excess, 0)) {
    warnings.unshift(
      `The map is cut off by the radius of ${radiusKm} km: the criterion is still exceeded there. Raise or remove radiusKm.`,
    );
  }
  const coarsestM = Math.round(
    1000 * fields.grids.reduce((most, [grid]) => Math.max(most, grid.frame.cellKm), excess.frame.cellKm),
  );
  if (!context.preview && coarsestM > (request.resolutionM ?? Infinity) + 1) {
    warnings.push(
      `This sum is too large to map at ${request.resolutionM} m. Cells of up to ${coarsestM} m were used, which only raises it.`,
    );
  }
  return {
    features: [...regionFeatures(zone, { layer: 'zone' }), ...contours],
    summary: [
      { label: 'Over the criterion', value: round(zone.areaKm2, zone.areaKm2 < 100 ? 2 : 0), unit: 'km²' },
      {
        label: 'Criterion',
        value: round(criterionDb, 2),
        unit: 'dB',
        note: `summed I/N, for ${timePercent} % of the time`,
      },
      count,
    ],
    parameters: { ...parameters, resolutionM, contoursDb },
    models: fields.models,
    warnings,
    rasters: [rasterOf(totals[lead], { id: 'inr', title: `Summed I/N, ${timePercent} % of the time`, unit: 'dB' })],
  };
}

export async function explain(request: ExposureRequest, places: LatLon[], context: Context): Promise<Explanation[]> {
  const { study } = context;
  const { receiver, altitudeM, criteria, parties, interferers } = setUpExposure(study, request);
  const airborne = receiver.airborne || altitudeM !== undefined;
  const visitors = { places, altitudeM: airborne ? (altitudeM ?? receiver.heightM) : undefined };
  const cast = { parties, victims: [], interferers, aeronauticalOnly: false, visitors };
  const { plan, region } = planScene(study, cast, request);
  const ground = await context.ground(region);
  const scene = new Scene(plan, ground, parties);
  const listener = new Listener(scene, receiver);
  const aloft = airborne || interferers.some((party) => party.kind === 'track' || party.terminal.airborne);
  const warnings = [
    ...areaWarnings(study, request.interferers),
    ...receiver.warnings,
    ...(aloft ? criteria.flatMap(({ timePercent }) => airWarnings(timePercent)) : []),
    ...sceneWarnings(scene, cast),
    ...climateWarnings(study),
  ];
  return places.map((place) => {
    const heightM =
      altitudeM === undefined
        ? receiver.heightM
        : Math.max(altitudeM - ground.heightM(place.lat, place.lon), PARKED_HEIGHT_M);
    const end = new End(mastAt(ground, place, heightM), receiver, { airborne });
    return { ...explainSum(scene, listener, end, 'A receiver here'), warnings };
  });
}
