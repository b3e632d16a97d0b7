import { createHash } from 'node:crypto';
import type { LatLon } from '../../../common/geo.ts';
import { boundsOf, frameAround } from '../../../common/geometry/frame.ts';
import type { Context, Ground } from '../../context.ts';
import { mastAt, siteOf } from '../../scene/platform.ts';
import { edgePlaces, insideTest, onePerSquare, regionOfShape } from '../../scene/shape.ts';
import { roughDistanceKm } from '../../scene/sites.ts';
import type { Grid } from '../../sweep/grid.ts';
import { askedCellKm, defaultCellKm } from '../../sweep/resolution.ts';
import type { Pairing } from '../zone/setup.ts';
import { foreignTo } from './forward.ts';
import { type FreeAreaRequest, type FreeAreaSetup, swapped } from './setup.ts';
import { Sweeper } from './sweeper.ts';
import { anchorsOf, foreignPool, spreadVictims } from './victims.ts';

/** Ground is called free only this far under the criterion, to allow for the places between those tried. */
export const GUARD_DB = { abroad: 2, stations: 1 };
/** Victims abroad are tried in passes, each twice as dense: their spacing as a share of their distance. */
const VICTIM_SPACINGS = [0.5, 0.25, 0.12, 0.06];
const CELLS_PER_RADIUS = { final: 550, preview: 40 };
const RIM_PLACES_A_RADIUS = 30;

export interface FreeSearch {
  /** The greatest excess over a criterion, guard included, at each node of the searched ground. */
  excess: Grid;
  victimsTried: number;
}

/** Sweeps from the victims across the ground, since paths are reciprocal, and skips ground that is settled. */
export async function searchFreeGround(
  request: FreeAreaRequest,
  setup: FreeAreaSetup,
  context: Context,
): Promise<FreeSearch> {
  const { shape, abroad, stations } = setup;
  const reachKm = stations.reduce((most, known) => Math.max(most, known.reachKm), abroad?.reachKm ?? 1);
  const ground = await context.ground(regionOfShape(shape, 1.03 * reachKm + 5));
  const inputs = JSON.stringify([request.resolutionM, setup, context.study.borders]);
  return context.remember(
    ['free-area', createHash('sha256').update(inputs).digest('hex')],
    ground,
    () => search(request, setup, ground, context),
    (found) => found.excess.codes.byteLength,
  );
}

async function search(
  request: FreeAreaRequest,
  setup: FreeAreaSetup,
  ground: Ground,
  context: Context,
): Promise<FreeSearch> {
  const { shape, abroad, stations } = setup;
  const { south, north, west, east } = shape.bounds;
  const spanKm = roughDistanceKm({ lat: south, lon: west }, { lat: north, lon: east }) / 2;
  const rimKm = spanKm / RIM_PLACES_A_RADIUS;
  const rim = onePerSquare(edgePlaces(shape, rimKm), rimKm);
  const cellKm =
    request.resolutionM === undefined || context.preview
      ? defaultCellKm(ground.stepM(rim[0]), spanKm, CELLS_PER_RADIUS[context.preview ? 'preview' : 'final'])
      : askedCellKm(request.resolutionM, spanKm);
  // A path has one point a step, so finer cells would only be copies of their neighbours.
  const frame = frameAround(rim, 2 * rimKm, Math.max(Math.min(cellKm, spanKm / 8), ground.stepM(rim[0]) / 1000));
  const sweeper = new Sweeper(frame, shape.polygons, ground, context);
  await sweeper.findSummits();
  const inside = insideTest(shape);
  const isWithin = (place: LatLon, reachKm: number): boolean =>
    roughDistanceKm(frame.centre, place) < 1.1 * (spanKm + reachKm) &&
    (rim.some((edge) => roughDistanceKm(edge, place) < reachKm) || inside(place));

  const known = stations
    .filter(({ station, reachKm }) => isWithin(station, reachKm))
    .map(({ station, path, pairing, reachKm }) => ({
      site: siteOf(ground, station, pairing.other, path),
      pairing: fromVictim(pairing, GUARD_DB.stations),
      reachKm,
    }));
  await sweeper.sweep(known, 'Known stations');

  if (abroad) {
    const { home, reachKm } = abroad;
    const foreign = foreignTo(context, home, rim, reachKm);
    for (const { polygons } of foreign) sweeper.bar(polygons);
    const bounds = boundsOf(frameAround(rim, reachKm, reachKm / 100));
    const isNear = (place: LatLon): boolean => isWithin(place, reachKm);
    const pool = await foreignPool(foreign, { bounds, isNear, squareKm: Math.max(0.5, cellKm) }, ground, context);
    const pairing = fromVictim(abroad.pairing, GUARD_DB.abroad);
    const tried = new Set<LatLon>();
    for (const [pass, share] of VICTIM_SPACINGS.slice(0, context.preview ? 1 : undefined).entries()) {
      // More victims cannot free any ground, and two passes place the nearest miss well enough.
      if (!sweeper.anyFree && pass >= 2) break;
      const spread = spreadVictims(pool, anchorsOf(frame, sweeper.plan.open), share, reachKm);
      const fresh = spread.filter((place) => !tried.has(place));
      for (const place of fresh) tried.add(place);
      const victims = fresh.map((place) => ({ site: mastAt(ground, place, pairing.own.heightM), pairing, reachKm }));
      await sweeper.sweep(victims, `Foreign ground, pass ${pass + 1}`);
    }
  }
  return { excess: sweeper.plan.excess, victimsTried: sweeper.victims };
}

function fromVictim(pairing: Pairing, guardDb: number): Pairing {
  const cases = pairing.cases.map((one) => ({ ...one, criterionDb: one.criterionDb - guardDb }));
  return swapped({ ...pairing, cases });
}
