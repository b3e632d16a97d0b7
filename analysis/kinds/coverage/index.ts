import { frameAround, project } from '../../../common/geometry/frame.ts';
import { placesOver } from '../../../common/geometry/places.ts';
import type { Region } from '../../../common/geometry/region.ts';
import { round } from '../../../common/numbers.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { allOf, km, say } from '../../../messages/values.ts';
import type { CoverageDetails } from '../../../study/results/coverage.ts';
import type { Fact, Findings, ResultFeature, Table } from '../../../study/results/result.ts';
import { crosses } from '../../../terrain/extent.ts';
import { summitOverM } from '../../../terrain/relief.ts';
import type { Context, Ground, Kind } from '../../context.ts';
import { figure } from '../../coupling/facts.ts';
import { rasterOf } from '../../field/raster.ts';
import { lineFeatures, regionAbove, regionFeatures } from '../../field/region.ts';
import { affordMap } from '../../memory.ts';
import { wedgesOf } from '../../sweep/fan.ts';
import {
  ALTITUDES,
  createGrid,
  endOfRun,
  extremesAbove,
  type Grid,
  nodeAt,
  valueAt,
  wholeLevelCode,
} from '../../sweep/grid.ts';
import { askedCellKm, defaultCellKm } from '../../sweep/resolution.ts';
import { concluded } from '../../verdict.ts';
import { type CoverageRequest, type CoverageSetup, setUpCoverage } from './setup.ts';
import { spokeCount } from './spoke.ts';
import { type Survey, survey } from './survey.ts';
import type { SweepOutput, SweepPlan } from './sweeper.ts';
import { type HorizonPoint, sweep } from './tasks.ts';
import { levelOf, printedKm2, verdictOf } from './words.ts';

/** Loaded on demand: a run needs none of its code. */
export const explain: Kind<CoverageRequest>['explain'] = async (request, places, context) =>
  (await import('./explain.ts')).explain(request, places, context);

const CELLS_PER_RADIUS = { final: 1100, preview: 70 };
/** Within this distance, an obstacle may be a tree or a roof in the elevation data. */
const NEAR_OBSTACLE_KM = 0.5;
/** One thread sweeps this many points of radials in about half a second. */
const LIGHT_POINTS = 3e7;
const TRACING = { side: 'shrink', smooth: true } as const;

export async function run(request: CoverageRequest, context: Context): Promise<Findings> {
  const setup = await setUpCoverage(request, context);
  const surveyed = await survey(request, setup, context);
  const { ground, view } = surveyed;
  const plan = planSweep(request, setup, surveyed, context);
  const { cellKm } = plan.aboveSea.frame;
  const [{ outputs, failures }, horizon] = await Promise.all([sweepAll(plan, ground, context), surveyed.horizon]);

  const lowest = plan.aboveGround ?? plan.aboveSea;
  const linkRegion = failures && linkRegions(lowest, failures);
  const layers = setup.altitudesM.map((altitudeM, i) => {
    const rlos = regionAbove(lowest, altitudeM, TRACING);
    const linkFails = outputs.some((output) => output.linkFails & (1 << i));
    const link = plan.link && (linkRegion && linkFails ? linkRegion(altitudeM, 1 << i) : rlos);
    return { altitudeM, rlos, link, cutOff: outputs.some((output) => output.reachesRim & (1 << i)) };
  });

  const { above } = setup;
  // Ground can only hide what lies behind it, so a gap counts if an aircraft is in RLOS over it. Above the ground, a summit in it may lift one.
  ground.dependsOn((gap) => {
    const topM = Math.max(...setup.altitudesM);
    return (
      placesOver(gap).some((place) => {
        const node = nodeAt(lowest.frame, ...project(lowest.frame, place));
        if (node < 0 || lowest.codes[node] === 0) return false;
        return (
          valueAt(lowest, node) < topM + summitOverM(above === 'ground' ? ground.heightM(place.lat, place.lon) : 0)
        );
      }) || extremesAbove(lowest, topM).some((place) => crosses(view.site, place, gap))
    );
  });
  const details = detailsOf(view, horizon);
  const levels = layers.filter((layer) => layer.cutOff).map((layer) => levelOf(layer.altitudeM, above));
  const cutOff = note('caution', 'coverage.cut-off', { levels: allOf(levels), radius: km(view.radiusKm) });
  const notes = [...setup.notes, ...(levels.length > 0 ? [concerning(cutOff, onAnalysis('radiusKm'))] : [])];
  return {
    ...concluded({ verdict: verdictOf(layers, above) }, notes),
    features: [
      ...horizonFeatures(horizon),
      ...layers.flatMap(({ altitudeM, rlos }) => regionFeatures(rlos, { layer: 'rlos', altitudeM, above })),
      ...layers.flatMap(({ altitudeM, link }) =>
        link ? regionFeatures(link, { layer: 'link', altitudeM, above }) : [],
      ),
    ],
    summary: [
      figure(say('fact.antenna-altitude'), view.site.antennaM, 1, 'm'),
      ...layers.flatMap(({ altitudeM, rlos, link }) => [
        coveredFact(say('coverage.rlos-at', { level: levelOf(altitudeM, above) }), rlos),
        ...(link ? [coveredFact(say('coverage.link-closes-at', { level: levelOf(altitudeM, above) }), link)] : []),
      ]),
    ],
    parameters: {
      source: { id: setup.station.id, ...view.site, terminal: setup.terminal },
      altitudesM: setup.altitudesM,
      above,
      radiusKm: view.radiusKm,
      resolutionM: round(1000 * cellKm, 1),
      stepM: round(ground.stepM(view.site), 2),
      kFactor: request.kFactor ?? null,
      link: setup.link && { ...setup.link.conditions, aircraft: setup.link.aircraft },
    },
    models: setup.models,
    rasters: [
      rasterOf(plan.aboveSea, { id: 'lowest-altitude', title: say('coverage.raster-altitude'), unit: 'altitude' }),
      ...(plan.aboveGround
        ? [rasterOf(plan.aboveGround, { id: 'lowest-height', title: say('coverage.raster-height'), unit: 'm' })]
        : []),
    ],
    tables: [horizonTable(details)],
    details,
  };
}

function planSweep(
  request: CoverageRequest,
  setup: CoverageSetup,
  { ground, view }: Survey,
  context: Context,
): SweepPlan {
  const { preview } = context;
  const { site, radiusKm } = view;
  const finalKm =
    request.resolutionM === undefined
      ? defaultCellKm(ground.stepM(site), radiusKm, CELLS_PER_RADIUS.final)
      : askedCellKm(request.resolutionM, radiusKm);
  const cellKm = Math.min(radiusKm / 8, preview ? Math.max(finalKm, radiusKm / CELLS_PER_RADIUS.preview) : finalKm);
  const frame = frameAround([site], radiusKm, cellKm);
  // Where the link fails, its bits and a spare grid come on top.
  const linkBytes = setup.link ? 2 + failureType(setup.altitudesM).BYTES_PER_ELEMENT : 0;
  affordMap(
    { frame, bytesPerNode: (setup.above === 'ground' ? 4 : 2) + linkBytes, tracedBytes: 0, radiusKm },
    ground,
    context,
  );
  return {
    ...view,
    altitudesM: setup.altitudesM,
    aboveSea: createGrid(frame, ALTITUDES),
    aboveGround: setup.above === 'ground' ? createGrid(frame, ALTITUDES) : undefined,
    link: preview ? undefined : setup.link,
  };
}

/** It has a bit for each altitude. */
function failureType(altitudesM: number[]): {
  new (buffer: SharedArrayBuffer): Uint8Array | Uint32Array;
  BYTES_PER_ELEMENT: number;
} {
  return altitudesM.length <= 8 ? Uint8Array : Uint32Array;
}

/** Fresh memory is dear, so there is no record of the link's failures until a wedge has met one. */
async function sweepAll(
  plan: SweepPlan,
  ground: Ground,
  context: Context,
): Promise<Pick<SweepPlan, 'failures'> & { outputs: SweepOutput[] }> {
  const { cellKm, columns, rows } = plan.aboveSea.frame;
  const wedges = wedgesOf(spokeCount(plan.radiusKm, cellKm), context.preview ? 1 : 24);
  const light = (4 * spokeCount(plan.radiusKm, cellKm) * 1000 * plan.radiusKm) / ground.stepM(plan.site) < LIGHT_POINTS;
  const first = await context.run(sweep, { stage: 'stage.line-of-sight', ground, shared: plan, items: wedges, light });
  const unfinished = wedges.filter((_, i) => first[i].linkFails !== 0);
  if (unfinished.length === 0) return { outputs: first };
  const Bits = failureType(plan.altitudesM);
  const failures = new Bits(new SharedArrayBuffer(Bits.BYTES_PER_ELEMENT * columns * rows));
  const second = await context.run(sweep, {
    stage: 'stage.link',
    ground,
    shared: { ...plan, failures },
    items: unfinished,
    light,
  });
  return { outputs: [...first, ...second], failures };
}

/** The part of an altitude's RLOS where its bit is not among the failures. One spare grid serves all the altitudes. */
function linkRegions(lowest: Grid, failures: ArrayLike<number>): (altitudeM: number, bit: number) => Region {
  const codes = new Uint16Array(lowest.codes.length);
  return (altitudeM, bit) => {
    const threshold = wholeLevelCode(lowest, altitudeM);
    codes.set(lowest.codes);
    for (let i = 0, end = 0; i < codes.length; i = end) {
      end = endOfRun(codes, i, codes.length, threshold);
      if (codes[i] > threshold) clearFailures(codes, failures, bit, i, end);
    }
    return regionAbove({ ...lowest, codes }, altitudeM, TRACING);
  };
}

function clearFailures(codes: Uint16Array, failures: ArrayLike<number>, bit: number, first: number, end: number): void {
  for (let i = first; i < end; i++) if (failures[i] & bit) codes[i] = 0;
}

function coveredFact(label: Phrase, region: Region): Fact<Value> {
  return { label, value: printedKm2(region), unit: 'km²' };
}

function horizonFeatures(horizon: HorizonPoint[]): ResultFeature[] {
  return lineFeatures(
    [...horizon, horizon[0]].map(({ lat, lon }) => [lon, lat]),
    { layer: 'horizon' },
  );
}

function detailsOf(view: Survey['view'], horizon: HorizonPoint[]): CoverageDetails {
  return {
    kind: 'coverage',
    groundM: view.site.groundM,
    antennaM: view.site.antennaM,
    horizon: {
      azimuthDeg: horizon.map((_, i) => (360 * i) / horizon.length),
      elevationDeg: horizon.map((point) => round(point.elevationDeg, 3)),
      distanceKm: horizon.map((point) => round(point.distanceKm, 3)),
      near: horizon.map((point) => point.distanceKm <= NEAR_OBSTACLE_KM),
    },
  };
}

function horizonTable({ horizon }: CoverageDetails): Table<Value> {
  return {
    id: 'horizon',
    title: say('fact.terrain-horizon'),
    columns: [
      { key: 'azimuthDeg', title: say('fact.azimuth'), unit: '°' },
      { key: 'elevationDeg', title: say('fact.elevation'), unit: '°' },
      { key: 'distanceKm', title: say('fact.distance'), unit: 'km' },
    ],
    rows: horizon.azimuthDeg.map((azimuthDeg, i) => ({
      azimuthDeg,
      elevationDeg: horizon.elevationDeg[i],
      distanceKm: horizon.distanceKm[i],
    })),
  };
}
