import { createHash } from 'node:crypto';
import { EARTH_RADIUS_KM, HIGHEST_GROUND_M } from '../../../common/earth.ts';
import { InputError } from '../../../common/errors.ts';
import { course, type LatLon } from '../../../common/geo.ts';
import { extentOf, type Frame, frameAround, project, type Xy } from '../../../common/geometry/frame.ts';
import { placesOver } from '../../../common/geometry/places.ts';
import { isListOfSites } from '../../../common/geometry/shape.ts';
import { maxOf, minOf, round } from '../../../common/numbers.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import { km, metres, say } from '../../../messages/values.ts';
import { airCaseOf } from '../../../radio/air/conditions.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Context, Ground } from '../../context.ts';
import { lowestLatitudeDeg } from '../../coupling/bound.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import { type Pairing, withCriteria } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { affordMap } from '../../memory.ts';
import { named } from '../../scene/platform.ts';
import { alikeAimDeg, groupsOf, type Position, standIn } from '../../scene/position.ts';
import { withTargets } from '../../scene/region.ts';
import { planFan, wedgesOf } from '../fan.ts';
import { type Field, type FieldRequest, whereaboutsOf } from '../field.ts';
import { exceededAtRim, type Grid } from '../grid.ts';
import { summitsOn } from '../ground/summits.ts';
import { bytesOf, couplingGrids, isJoint, searchKey } from '../joint.ts';
import { sweepFlight } from './flight-fan.ts';
import { type LowFlight, lowFlightCellKm, lowFlightOf } from './low-flight.ts';
import { BLOCK, type MapPlan, mapStrip, type Strip } from './mapper.ts';
import { conditionsOf } from './pair.ts';
import { reachOverReliefKm } from './reach.ts';
import { createRelief, RELIEF_BYTES, surveyRelief } from './relief.ts';
import { sweepStation } from './station-fan.ts';

/** By default, cells across the reach over level ground. */
const CELLS_PER_REACH = { final: 260, preview: 50 };
const MOST_NODES = 12e6;
/** Positions are merged over this share of the radius, or over two cells if that is more. */
const GRAIN_SHARE = 1 / 150;
const MOST_SITES = 600;
/** Where every level is searched for, the positions of an aircraft are merged until there are no more than this. */
const MOST_FOR_LEVELS = 250;
/** Hubs lie this share of the radius apart, which leaves scallops of under 0.2 % in the rim. */
const HUB_SHARE = 1 / 20;
/** A search for levels gives no node less than its threshold, so that must lie under any that the map is read at. */
const FLOOR_CLEARANCE_DB = 1;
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

export async function airField(request: FieldRequest, context: Context): Promise<Field> {
  const { source, span, resolutionM, levels = false } = request;
  const pairing = span ? withCriteria(span.pairing, -FLOOR_CLEARANCE_DB) : request.pairing;
  const depthDb = span ? span.depthDb + FLOOR_CLEARANCE_DB : levels ? Infinity : 0;
  // Refuses a frequency beyond P.528 before any work is done.
  conditionsOf(pairing).forEach(airCaseOf);
  const where = await whereaboutsOf(source, context, request.corridor);
  const slackKm = where.kind === 'sites' && !isListOfSites(where.shape) ? where.search.spacingKm / 2 : 0;
  const positions = slackKm > 0 ? where.positions.map((site) => ({ ...site, slackKm })) : where.positions;
  const mappedReachKm = reachOverReliefKm(new Reach(pairing, positions), positions);
  const isZone = (!!span || isJoint(pairing)) && !context.preview;
  const { cellKm, low } = grainOf(request, { pairing, positions, reachKm: mappedReachKm, isZone }, context);
  const extent = await loadExtent(request, positions, mappedReachKm, cellKm, context);
  const { frame, ground, radiusKm } = extent;

  const map = async (): Promise<Grid[]> => {
    affordMap({ frame, bytesPerNode: RELIEF_BYTES + 2 * (pairing.cases.length + 1), radiusKm }, ground, context);
    const coupling = couplingGrids(frame, pairing.cases);
    if (!pairing.own.airborne && positions.length === 1)
      await sweepFrom(positions[0], pairing, extent, coupling, context);
    else {
      const merged = mergedPositions(request, positions, extent);
      const mapped = low ? nearPart(extent, merged, low) : extent;
      await mapFrom(merged, { pairing, depthDb, coupling }, { ...mapped, window: request.window }, context);
      if (low) {
        const summits = await summitsOn({ frame, reachKm: Infinity, oneACell: true }, ground, context);
        const shared = { pairing, coupling, summits, latitudeDeg: lowestLatitudeDeg(positions, radiusKm) };
        await context.run(sweepFlight, { stage: 'stage.path-loss', ground, shared, items: low.items });
      }
    }
    return coupling;
  };
  // An annex is drawn again for each of its exports.
  const key = (): unknown => [
    'air',
    searchKey(pairing),
    depthDb,
    frame,
    radiusKm,
    createHash('sha256').update(JSON.stringify(positions)).digest('hex'),
  ];
  const coupling = await (isZone ? context.remember(key(), ground, map, bytesOf) : map());

  const coarsened = resolutionM !== undefined && !context.preview && frame.cellKm > cellKm;
  const usedM = round(1000 * frame.cellKm, 0);
  const reachKm = span ? reachOverReliefKm(new Reach(request.pairing, positions), positions) : mappedReachKm;
  const limited = radiusKm < reachKm || reachKm >= LIMITS.radiusKm;
  const servedBy = withTargets(context.scene, [source])
    .slice(1)
    .map(({ id }) => id);
  const atRim = request.pairing.cases.map(
    (each, i) => limited && exceededAtRim(coupling[i], thresholdDb(each) + (levels ? FLOOR_CLEARANCE_DB : 0)),
  );
  return {
    ...{ coupling, where, ground, radiusKm, reachKm, atRim },
    cutOff: atRim.includes(true),
    notes: coarsened
      ? [
          concerning(
            note('info', 'zone.coarsened', { asked: metres(resolutionM ?? 0), used: metres(usedM) }),
            onAnalysis('resolutionM'),
          ),
        ]
      : [],
    parameters: pairing.own.airborne ? { servedBy } : {},
  };
}

/** The size of the cells, and the rings of a low flight, whose cells are finer. */
function grainOf(
  { span, resolutionM, detail = 1, finestKm = 0, radiusKm = Infinity }: FieldRequest,
  {
    pairing,
    positions,
    reachKm,
    isZone,
  }: { pairing: Pairing; positions: Position[]; reachKm: number; isZone: boolean },
  { preview }: Context,
): { cellKm: number; low?: LowFlight } {
  const likely = new Reach(span ? withCriteria(span.pairing, span.likelyDb) : pairing, positions);
  const levelKm = Math.ceil(likely.km(minOf(positions, ({ groundM }) => groundM, HIGHEST_GROUND_M)));
  const cells = preview ? CELLS_PER_REACH.preview : detail * CELLS_PER_REACH.final;
  const usualKm = 2 ** (Math.ceil(2 * Math.log2(Math.min(levelKm, radiusKm) / cells)) / 2);
  const askedKm = (defaultKm: number): number =>
    resolutionM === undefined ? Math.max(defaultKm, finestKm) : resolutionM / 1000;
  const rings = { radiusKm: Math.min(reachKm, radiusKm), levelKm, cellKm: askedKm(lowFlightCellKm(usualKm)) };
  const low = isZone ? lowFlightOf(pairing, positions, rings) : undefined;
  return { cellKm: low ? rings.cellKm : Math.max(askedKm(usualKm), preview ? usualKm : 0), low };
}

async function loadExtent(
  { source, ...request }: FieldRequest,
  positions: Position[],
  reachKm: number,
  finestKm: number,
  context: Context,
): Promise<Extent> {
  const radiusKm = Math.min(reachKm, request.radiusKm ?? Infinity);
  const hubs = groupsOf(positions, { sizeKm: HUB_SHARE * radiusKm }).map((group) => standIn(group, false));
  const paddedKm = radiusKm + maxOf(hubs, (hub) => hub.slackKm, 0);
  const rough = frameAround(hubs, paddedKm, finestKm);
  const farthestKm = maxOf(hubs, (hub) => course(rough.centre, hub).distanceKm, 0);
  if (farthestKm > FARTHEST_FROM_MIDDLE_KM) {
    throw new InputError(
      say('zone.source-too-large', { source: named(source), limit: km(2 * FARTHEST_FROM_MIDDLE_KM) }),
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

/** The part of an extent that the sweeps of a low flight leave to the mapper. */
function nearPart(extent: Extent, positions: Position[], low: LowFlight): Extent {
  const { frame } = extent;
  const nearKm = low.nearKm + maxOf(positions, ({ slackKm }) => slackKm) + frame.cellKm;
  const hubs = positions.map((position) => project(frame, position));
  return { ...extent, hubs, radius: Math.min(extent.radius, nearKm / frame.cellKm), reachKm: nearKm };
}

function mergedPositions(
  { pairing: { own }, levels }: FieldRequest,
  positions: Position[],
  extent: Extent,
): Position[] {
  const aimDeg = alikeAimDeg(own) * Math.max(1, (100 * extent.frame.cellKm) / extent.radiusKm);
  const sizeKm = Math.max(2 * extent.frame.cellKm, GRAIN_SHARE * extent.radiusKm);
  const most = !own.airborne ? MOST_SITES : levels ? MOST_FOR_LEVELS : Infinity;
  for (let scale = 1; ; scale *= 1.25) {
    // Of sites on the ground the highest serves for all, so their heights need not be alike.
    const groups = groupsOf(positions, { sizeKm: scale * sizeKm, aimDeg: own.airborne ? scale * aimDeg : undefined });
    if (groups.length <= most || scale > 100) return groups.map((group) => standIn(group, true));
  }
}

async function mapFrom(
  positions: Position[],
  plan: Pick<MapPlan, 'pairing' | 'depthDb' | 'coupling'>,
  { frame, ground, hubs, radius, radiusKm, reachKm, window }: Extent & Pick<FieldRequest, 'window'>,
  context: Context,
): Promise<void> {
  const relief = createRelief(frame);
  const bands = wedgesOf(frame.rows - 2, Math.ceil(frame.rows / 24)).map(({ first, end }) => ({
    first: first + 1,
    end: end + 1,
  }));
  const tops = await context.run(surveyRelief, {
    stage: 'stage.terrain',
    ground,
    shared: { relief, hubs, radius },
    items: bands,
  });

  const strips: Strip[] = [];
  const whole = { west: 0, south: 0, east: frame.columns, north: frame.rows };
  const { west, south, east, north } = window
    ? extentOf(placesOver(window).map((place) => project(frame, place)))
    : whole;
  const [left, right] = [
    Math.max(0, Math.floor((west - 2) / BLOCK)),
    Math.ceil(Math.min(east + 2, frame.columns) / BLOCK),
  ];
  for (let y = Math.max(0, BLOCK * Math.floor((south - 2) / BLOCK)); y < Math.min(north + 2, frame.rows); y += BLOCK) {
    for (let first = left; first < right; first += BLOCKS_A_STRIP)
      strips.push({ y, first, end: Math.min(first + BLOCKS_A_STRIP, right) });
  }
  const latitudeDeg = lowestLatitudeDeg(positions, radiusKm);
  // Every node must see a position, also where the plane has carried it beyond the reach.
  const farthestKm = Math.max(reachKm, radius * frame.cellKm);
  const shared = { ...plan, positions, relief, latitudeDeg, highestM: Math.max(...tops), farthestKm };
  await context.run(mapStrip, { stage: 'stage.path-loss', ground, shared, items: strips });
}

async function sweepFrom(
  site: Position,
  pairing: Pairing,
  { frame, ground, radiusKm }: Extent,
  coupling: Grid[],
  context: Context,
): Promise<void> {
  const fan = planFan(radiusKm, frame.cellKm);
  const shared = { pairing, site, fan, stepM: ground.stepM(site), coupling };
  await context.run(sweepStation, { stage: 'stage.path-loss', ground, shared, items: wedgesOf(fan.radials, 32) });
}
