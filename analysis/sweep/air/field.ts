import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import { InputError } from '../../../common/errors.ts';
import { course, type LatLon } from '../../../common/geo.ts';
import { type Frame, frameAround, project, type Xy } from '../../../common/geometry/frame.ts';
import { round } from '../../../common/numbers.ts';
import { LIMITS } from '../../../study/schema/fields.ts';
import type { Context, Ground } from '../../context.ts';
import type { ZoneField, ZoneSetup } from '../../kinds/zone/setup.ts';
import { groupsOf, type Position, standIn } from '../../scene/position.ts';
import { onePerSquare } from '../../scene/shape.ts';
import { planFan, wedgesOf } from '../fan.ts';
import { createGrid, DECIBELS, type Grid, valueAt } from '../grid.ts';
import { BLOCK, mapStrip, type Strip } from './mapper.ts';
import { notesOn } from './notes.ts';
import { Reach } from './reach.ts';
import { createRelief, surveyRelief } from './relief.ts';
import { lowestLatitudeDeg, type Scenario, scenarioOf } from './scenario.ts';
import { whereabouts } from './source.ts';
import { sweepStation } from './station.ts';

/** By default, cells across the reach over level ground. */
const CELLS_PER_REACH = { final: 260, preview: 50 };
const MOST_NODES = 12e6;
/** Positions are merged over this share of the radius, or over two cells if that is more. */
const GRAIN_SHARE = 1 / 150;
const MOST_SITES = 600;
/** Hubs lie this share of the radius apart, which leaves scallops of under 0.2 % in the rim. */
const HUB_SHARE = 1 / 20;
const BLOCKS_A_STRIP = 24;
/** Beyond this distance from the middle, straight lines on the map's plane stray from geodesics. */
const FARTHEST_FROM_MIDDLE_KM = 4000;

/** The ground that a field covers: all within `radiusKm` of the source. */
interface Extent {
  frame: Frame;
  ground: Ground;
  radiusKm: number;
  reachKm: number;
  /** The same on the plane: all within `radius` cells of a hub. */
  hubs: Xy[];
  radius: number;
}

export async function field(setup: ZoneSetup, context: Context): Promise<ZoneField> {
  const { request } = setup;
  const scenario = scenarioOf(setup);
  const source = await whereabouts(setup, scenario, context);
  const { positions } = source;
  const reach = new Reach(scenario, positions, lowestLatitudeDeg(positions));
  const limitKm = request.radiusKm ?? Infinity;
  const levelKm = reach.overGroundKm(positions.reduce((least, p) => Math.min(least, p.antennaM - p.aboveGroundM), 1e4));
  const reachKm = Math.max(levelKm, reach.overReliefKm(onePerSquare(positions, 40)));

  const cells = CELLS_PER_REACH[context.preview ? 'preview' : 'final'];
  const ownCellKm = 2 ** (Math.ceil(2 * Math.log2(Math.min(levelKm, limitKm) / cells)) / 2);
  const askedKm = request.resolutionM === undefined ? ownCellKm : request.resolutionM / 1000;
  const cellKm = context.preview ? Math.max(askedKm, ownCellKm) : askedKm;
  const extent = await extentOf(setup, positions, reachKm, cellKm, context);

  const coupling = scenario.cases.map(() => createGrid(extent.frame, DECIBELS));
  const alone = !scenario.ownAirborne && positions.length === 1;
  if (alone) await sweepFrom(positions[0], scenario, extent, coupling, context);
  else await mapFrom(mergedPositions(scenario, positions, extent), scenario, extent, coupling, context);

  const { models, warnings } = notesOn(scenario, positions, context.study);
  if (request.resolutionM !== undefined && !context.preview && extent.frame.cellKm > cellKm) {
    const usedM = round(1000 * extent.frame.cellKm, 0);
    warnings.push(
      `This zone is too large to map at ${request.resolutionM} m, so ${usedM} m was used, which only enlarges it.`,
    );
  }
  return {
    coupling,
    radiusKm: extent.radiusKm,
    rimCouplingDb: coupling.map((grid) =>
      extent.radiusKm < reachKm || reachKm >= LIMITS.radiusKm ? rimOf(grid) : -Infinity,
    ),
    reachKm,
    models,
    warnings: [...source.warnings, ...warnings],
    parameters: scenario.ownAirborne ? { servedBy: source.servedBy } : {},
  };
}

async function extentOf(
  { source, request }: ZoneSetup,
  positions: Position[],
  reachKm: number,
  finestKm: number,
  context: Context,
): Promise<Extent> {
  const radiusKm = Math.min(reachKm, request.radiusKm ?? Infinity);
  const hubs = groupsOf(positions, { sizeKm: HUB_SHARE * radiusKm }).map((group) => standIn(group, false));
  const paddedKm = radiusKm + hubs.reduce((most, hub) => Math.max(most, hub.slackKm), 0);
  const rough = frameAround(hubs, paddedKm, finestKm);
  const farthestKm = hubs.reduce((most, hub) => Math.max(most, course(rough.centre, hub).distanceKm), 0);
  if (farthestKm > FARTHEST_FROM_MIDDLE_KM) {
    const limit = `${2 * FARTHEST_FROM_MIDDLE_KM} km across`;
    throw new InputError(
      `"${source.entry.id}" is too large for one zone: the limit is ${limit}. Split it.`,
      source.path,
    );
  }
  const cellKm = finestKm * Math.max(1, Math.sqrt((rough.columns * rough.rows) / MOST_NODES));
  // Away from its centre, the plane stretches distances across the line of sight.
  const arc = (farthestKm + paddedKm) / EARTH_RADIUS_KM;
  const planeKm = hubs.length > 1 ? (paddedKm * arc) / Math.sin(arc) : paddedKm;
  const frame = frameAround(hubs, planeKm + 2 * cellKm, cellKm);
  const points: LatLon[] = hubs.map(({ lat, lon }) => ({ lat, lon }));
  const ground = await context.ground({ points, radiusKm: planeKm + 2 * cellKm });
  return { frame, ground, radiusKm, reachKm, hubs: hubs.map((hub) => project(frame, hub)), radius: planeKm / cellKm };
}

function mergedPositions({ own, ownAirborne }: Scenario, positions: Position[], extent: Extent): Position[] {
  const aimDeg = Math.min(own.pattern.beamwidthDeg / 2, 5) * Math.max(1, (100 * extent.frame.cellKm) / extent.radiusKm);
  for (let sizeKm = Math.max(2 * extent.frame.cellKm, GRAIN_SHARE * extent.radiusKm); ; sizeKm *= 1.25) {
    // Of sites on the ground the highest serves for all, so their heights need not be alike.
    const groups = groupsOf(positions, ownAirborne ? { sizeKm, aimDeg } : { sizeKm });
    if (ownAirborne || groups.length <= MOST_SITES) return groups.map((group) => standIn(group, true));
  }
}

async function mapFrom(
  positions: Position[],
  scenario: Scenario,
  { frame, ground, hubs, radius, radiusKm, reachKm }: Extent,
  coupling: Grid[],
  context: Context,
): Promise<void> {
  const relief = createRelief(frame);
  const bands = wedgesOf(frame.rows - 2, Math.ceil(frame.rows / 24)).map(({ first, end }) => ({
    first: first + 1,
    end: end + 1,
  }));
  const tops = await context.run(surveyRelief, {
    stage: 'Terrain',
    ground,
    shared: { relief, hubs, radius },
    items: bands,
  });

  const strips: Strip[] = [];
  const blocks = Math.ceil(frame.columns / BLOCK);
  for (let y = 0; y < frame.rows; y += BLOCK) {
    for (const { first, end } of wedgesOf(blocks, Math.ceil(blocks / BLOCKS_A_STRIP))) strips.push({ y, first, end });
  }
  const latitudeDeg = lowestLatitudeDeg(positions, radiusKm);
  // Every node must see a position, also where the plane has carried it beyond the reach.
  const farthestKm = Math.max(reachKm, radius * frame.cellKm);
  const shared = { scenario, positions, relief, coupling, latitudeDeg, highestM: Math.max(...tops), farthestKm };
  await context.run(mapStrip, { stage: 'Path loss', ground, shared, items: strips });
}

async function sweepFrom(
  site: Position,
  scenario: Scenario,
  { frame, ground, radiusKm }: Extent,
  coupling: Grid[],
  context: Context,
): Promise<void> {
  const fan = planFan(radiusKm, frame.cellKm);
  const shared = { scenario, site, fan, stepM: ground.stepM(site), coupling };
  await context.run(sweepStation, { stage: 'Path loss', ground, shared, items: wedgesOf(fan.radials, 32) });
}

/** The greatest value of the nodes beside one that has none. */
function rimOf(grid: Grid): number {
  const { codes, frame } = grid;
  let best = 0;
  for (let i = frame.columns; i < codes.length - frame.columns; i++) {
    if (codes[i] <= codes[best]) continue;
    if (!codes[i - 1] || !codes[i + 1] || !codes[i - frame.columns] || !codes[i + frame.columns]) best = i;
  }
  return best > 0 ? valueAt(grid, best) : -Infinity;
}
