import { createHash } from 'node:crypto';
import { KM_PER_DEG } from '../../../common/earth.ts';
import { type LatLon, nearestTo, roughDistanceKm } from '../../../common/geo.ts';
import { boundsOf, type Frame, frameAround } from '../../../common/geometry/frame.ts';
import { centreOf, onePerSquare } from '../../../common/geometry/places.ts';
import { edgePlaces, insideTest, widthKm } from '../../../common/geometry/shape.ts';
import { maxOf, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { climateOf } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/limits.ts';
import { crosses, regionOfShape } from '../../../terrain/extent.ts';
import type { Context, Ground } from '../../context.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import { flies, pathNotes, sidesOf, swapped, withCriteria } from '../../coupling/pairing.ts';
import { affordMap } from '../../memory.ts';
import { Locator } from '../../scene/locator.ts';
import { platformNotes } from '../../scene/notes.ts';
import type { Platform } from '../../scene/platform.ts';
import { mastAt } from '../../scene/position.ts';
import { interferes } from '../../scene/radio.ts';
import { outlineOf, withTargets } from '../../scene/region.ts';
import { excessGrid, fieldOf } from '../../sweep/field.ts';
import { dilated, type Grid, shifted } from '../../sweep/grid.ts';
import { askedCellKm, defaultCellKm } from '../../sweep/resolution.ts';
import { addendsOf } from '../../sweep/sum/field.ts';
import { totalsOf } from '../../sweep/sum/total.ts';
import { anchorsOf, foreignPool, foreignTo, spreadVictims } from './abroad.ts';
import { type Known, knownTo, type Protected } from './known.ts';
import type { FreeAreaSetup } from './setup.ts';
import { Sweeper } from './sweeper.ts';

/** Ground is called free only this far under the criterion, to allow for the places between those tried. */
export const GUARD_DB = 1;
/** Victims abroad are tried in passes, each twice as dense: their spacing as a share of their distance. */
const VICTIM_SPACINGS = [0.5, 0.25, 0.12, 0.06];
const CELLS_PER_RADIUS = { final: 550, preview: 40 };
const RIM_PLACES_A_RADIUS = 30;

export interface FreeSearch {
  /** The greatest excess over a criterion, guard included, at each node of the searched ground. */
  excess: Grid;
  victimsTried: number;
  known: Known;
  notes: Note[];
}

/** The ground to search, and what the search needs to know of it. */
interface Plot {
  frame: Frame;
  ground: Ground;
  rim: LatLon[];
}

/** Sweeps from the victims across the ground, since paths are reciprocal, and skips ground that is settled. */
export async function searchFreeGround(setup: FreeAreaSetup): Promise<FreeSearch> {
  const { request, context, shape, abroad } = setup;
  const { scene, study } = context;
  const spanKm = widthKm(shape) / 2;
  const rimKm = spanKm / RIM_PLACES_A_RADIUS;
  const rim = onePerSquare(edgePlaces(shape, rimKm), rimKm);
  const [inside, centre] = [insideTest(shape), centreOf(shape.bounds)];
  const distanceKm = (place: LatLon): number => {
    const leastKm = roughDistanceKm(place, centre) - spanKm;
    return leastKm > 2 * spanKm
      ? leastKm
      : inside(place)
        ? 0
        : Math.max(0, roughDistanceKm(nearestTo(rim, place), place) - rimKm);
  };
  // Foreign ground is asked about at every summit, and most of it lies well within the reach or well beyond.
  const squares = new Map<string, number>();
  const isWithin = (place: LatLon, km: number): boolean => {
    const corner = { lat: round(place.lat, 1), lon: round(place.lon, 1) };
    const key = `${corner.lat} ${corner.lon}`;
    const cornerKm = squares.get(key) ?? distanceKm(corner);
    squares.set(key, cornerKm);
    return (Math.abs(cornerKm - km) > 0.1 * KM_PER_DEG + 2 * rimKm ? cornerKm : distanceKm(place)) < km;
  };
  const known = await knownTo(setup, distanceKm);
  const isMast = ({ platform, pairing }: Protected): boolean => platform.kind === 'station' && !flies(pairing);
  const masts = known.victims.filter(
    (victim) => isMast(victim) && distanceKm(outlineOf(victim.platform)[0]) < 1.02 * victim.reachKm,
  );
  const platforms = masts.map(({ platform }) => platform);
  const farthestKm = maxOf(
    platforms,
    (platform) => distanceKm(outlineOf(platform)[0]) + 2 * rimKm,
    abroad?.reachKm ?? 1,
  );
  const { points, radiusKm } = regionOfShape(shape, 1.03 * farthestKm + 5);
  const ground = await context.ground({
    points: [...points, ...withTargets(scene, platforms).slice(platforms.length).flatMap(outlineOf)],
    radiusKm,
  });

  const stepM = ground.stepM(rim[0]);
  const cells = CELLS_PER_RADIUS[context.preview ? 'preview' : 'final'];
  // Cells under a step only serve to keep the setback from a shadow's edge small.
  const finestKm = stepM / 1000 / 4;
  const usualKm = spanKm / cells > stepM / 1000 ? defaultCellKm(stepM, spanKm, cells) : spanKm / cells / 2;
  const cellKm =
    request.resolutionM === undefined || context.preview ? usualKm : askedCellKm(request.resolutionM, spanKm);
  const plot = {
    frame: frameAround(rim, 2 * rimKm, Math.max(Math.min(cellKm, spanKm / 8), finestKm)),
    ground,
    rim,
  };
  // The sweeper's grids, their copies for tracing, and each worker's slots for summits.
  affordMap({ frame: plot.frame, bytesPerNode: 12 + 4 * context.machine.workers }, ground, context);
  const locator = new Locator(scene, ground, climateOf(study));
  const stations = masts.map(({ platform, pairing, reachKm }) => ({
    site: locator.whereabouts(platform).first[0],
    pairing: withCriteria(pairing, -GUARD_DB),
    reachKm,
  }));
  const mapped = await mapOthers(setup, { ...known, victims: known.victims.filter((victim) => !isMast(victim)) }, plot);

  const search = async (): Promise<{ excess: Grid; victimsTried: number }> => {
    const sweeper = new Sweeper(plot.frame, shape.polygons, ground, context);
    for (const grid of mapped.grids) sweeper.raise(grid);
    await sweeper.findSummits();
    await sweeper.sweep(stations, 'stage.known-stations');
    if (abroad) await sweepAbroad(abroad, sweeper, plot, (place) => isWithin(place, abroad.reachKm), context);
    // The edge of a shadow may cut through a cell between its radials, so free ground keeps a cell from it.
    sweeper.raise(dilated(sweeper.plan.excess));
    return { excess: sweeper.plan.excess, victimsTried: sweeper.victims };
  };
  const hash = createHash('sha256').update(JSON.stringify([plot.frame, shape, stations, abroad, study.borders]));
  for (const { codes, zero } of mapped.grids) hash.update(codes).update(`${zero}`);
  const found = await context.remember(
    ['free-area', hash.digest('hex')],
    ground,
    search,
    ({ excess }) => excess.codes.byteLength,
  );
  const notes = [
    ...known.notes,
    ...mapped.notes,
    ...platformNotes(scene, platforms, (one) => locator.whereabouts(one)),
  ];
  return { ...found, known, notes };
}

/** The excess at each victim that flies or has no one place, as its own zone has it, and that of the sum at the GDT. */
async function mapOthers(
  { request, context, gdt }: FreeAreaSetup,
  known: Known,
  { frame, rim }: Plot,
): Promise<{ grids: Grid[]; notes: Note[] }> {
  const { scene, study } = context;
  const grids: Grid[] = [];
  const notes: Note[] = [];
  const window = boundsOf(frame);
  const concerns = (place: LatLon): boolean => crosses(place, place, window);
  const radiusFrom = (platforms: Platform[]): number => {
    const hubs = onePerSquare(platforms.flatMap(outlineOf), 5);
    const farthestKm = hubs.reduce(
      (most, hub) => Math.max(most, ...rim.map((place) => roughDistanceKm(hub, place))),
      0,
    );
    return Math.min(1.05 * farthestKm + 10, LIMITS.radiusKm);
  };
  for (const { platform: source, pairing } of known.victims) {
    const guarded = withCriteria(pairing, -GUARD_DB);
    const { coupling, where } = await fieldOf(
      { source, pairing: guarded, radiusKm: radiusFrom([source]), window, concerns },
      context,
    );
    const addends = { grids: [[excessGrid(guarded.cases, coupling)]], count: 1, unmappedDb: [-Infinity] };
    grids.push(...(await totalsOf(addends, { frame }, context)));
    notes.push(...platformNotes(scene, [source], () => where), ...pathNotes(study, pairing));
  }
  for (const radio of gdt.filter(({ terminal }) => terminal.rx)) {
    const interferers = known.interferers.filter((one) => scene.radiosOf(one).some((each) => interferes(each, radio)));
    if (interferers.length === 0) continue;
    const [receiver] = sidesOf([radio]);
    const criteria = criteriaOf(receiver.terminal, { ...request, allowanceDb: GUARD_DB });
    const addends = await addendsOf(
      { interferers, receiver, criteria, radiusKm: radiusFrom(interferers), window },
      context,
    );
    grids.push(...(await totalsOf(addends, { frame }, context)).map((total, c) => shifted(total, -criteria[c].inrDb)));
    notes.push(...addends.notes);
  }
  return { grids, notes };
}

async function sweepAbroad(
  { home, reachKm, ...abroad }: NonNullable<FreeAreaSetup['abroad']>,
  sweeper: Sweeper,
  { frame, ground, rim }: Plot,
  isNear: (place: LatLon) => boolean,
  context: Context,
): Promise<void> {
  const foreign = foreignTo(context, home, rim, reachKm);
  for (const { polygons } of foreign) sweeper.bar(polygons);
  const bounds = boundsOf(frameAround(rim, reachKm, reachKm / 100));
  const pool = await foreignPool(foreign, { bounds, isNear, squareKm: Math.max(0.5, frame.cellKm) }, ground, context);
  const pairing = swapped(withCriteria(abroad.pairing, -GUARD_DB));
  const tried = new Set<LatLon>();
  for (const [pass, share] of VICTIM_SPACINGS.slice(0, context.preview ? 1 : undefined).entries()) {
    // More victims cannot free any ground, and two passes place the nearest miss well enough.
    if (!sweeper.anyFree && pass >= 2) break;
    const anchors = anchorsOf(frame, sweeper.plan.open);
    // At first the open ground touches the border, and an anchor there would call for thousands of victims.
    const leastKm = pass === 0 ? anchors.blockKm / 2 : 0;
    const fresh = spreadVictims(pool, anchors, { share, leastKm, reachKm }).filter((place) => !tried.has(place));
    for (const place of fresh) tried.add(place);
    const victims = fresh.map((place) => ({ site: mastAt(ground, place, pairing.own.heightM), pairing, reachKm }));
    await sweeper.sweep(victims, 'stage.foreign-ground');
  }
}
