import { frameAround, project } from '../../../common/geometry/frame.ts';
import { onePerSquare } from '../../../common/geometry/places.ts';
import { edgePlaces } from '../../../common/geometry/shape.ts';
import { greatestBy, round } from '../../../common/numbers.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import { regionOfShape } from '../../../terrain/extent.ts';
import type { TerrainRegion } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { BEAM_HORIZON_KM, terrainHorizonDeg } from '../../scene/beam.ts';
import { Locator } from '../../scene/locator.ts';
import type { Platform } from '../../scene/platform.ts';
import { type Position, siteFields } from '../../scene/position.ts';
import { outlineOf, shapeOfArea, withTargets } from '../../scene/region.ts';
import type { SiteSearch } from '../../scene/sites.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import type { Field, FieldRequest } from '../field.ts';
import { bytesOf, isJoint, mapKey, searchKey } from '../joint.ts';
import { askedCellKm, defaultCellKm } from '../resolution.ts';
import { allSectors, type Canvas, type CanvasSize, openCanvas, paintSectors } from './canvas.ts';
import type { SweptSite } from './coupling-sweep.ts';
import { SUMMIT_ALLOWANCE_DB } from './discs.ts';
import { type Envelope, paintEnvelope, paintSurroundings } from './envelope.ts';
import { rungAbove, scoutedKm } from './extent.ts';

/** Up to this many sites are each swept in full, as finely as a fixed one. */
const FEW_SITES = 4;
const CELLS_PER_RADIUS = { few: 1300, many: 500, preview: 50 };
const SCOUTS = 6;
const TOWERS = 8;
const USUAL_STEP_M = 90;

/** How the field of one kind of source is painted. */
interface Painter {
  /** The sites from which the reach is scouted. */
  scouts: SweptSite[];
  /** Half the source's own width. */
  spanKm: number;
  few: boolean;
  paint(size: CanvasSize): Promise<Canvas>;
  finish(): Pick<Field, 'parameters' | 'notes' | 'horizonDeg'>;
}

/** About how coarse the map of a pairing will be, to tell which can share one. */
export function likelyCellKm(
  source: Platform,
  pairing: Pairing,
  { radiusKm = Infinity }: { radiusKm?: number },
): number {
  const cells = CELLS_PER_RADIUS[source.kind === 'area' ? 'many' : 'few'];
  return defaultCellKm(USUAL_STEP_M, Math.min(radiusKm, rungAbove(new Reach(pairing).km())), cells);
}

/** Chooses the radius and the cells of a field on the ground, paints it, and widens it if it reaches its rim. */
export async function groundField(request: FieldRequest, context: Context): Promise<Field> {
  const { source, span, resolutionM, detail = 1 } = request;
  const { pairing } = span ?? request;
  const reachKm = Math.ceil(new Reach(request.pairing).km());
  const limitKm = Math.min(
    request.radiusKm ?? Infinity,
    rungAbove(span ? Math.ceil(new Reach(pairing).km()) : reachKm),
  );
  const targets = withTargets(context.scene, [source]).slice(1).flatMap(outlineOf);
  const within = (km: number): TerrainRegion => {
    const { points, radiusKm } =
      source.kind === 'area' ? regionOfShape(shapeOfArea(source), km) : { points: outlineOf(source), radiusKm: km };
    return { points: [...points, ...targets], radiusKm };
  };
  const ground = await context.ground(within(limitKm), limitKm < BEAM_HORIZON_KM ? within(BEAM_HORIZON_KM) : undefined);
  const where = new Locator(context.scene, ground, pairing.climate).whereabouts(source);
  const painter =
    where.kind === 'sites'
      ? areaPainter(where, request, ground, context)
      : sitePainter(where.first[0], pairing, ground, context);

  const { scouts, spanKm } = painter;
  const cells = detail * CELLS_PER_RADIUS[painter.few ? 'few' : 'many'];
  const basis = { pairing, radiusKm: limitKm, horizons: true };
  const stepM = ground.stepM(scouts[0]);
  const cellKmAt = (radiusKm: number): number => {
    const extentKm = radiusKm + spanKm;
    const finalKm =
      resolutionM === undefined ? defaultCellKm(stepM, extentKm, cells) : askedCellKm(resolutionM, extentKm);
    return Math.min(radiusKm / 8, context.preview ? Math.max(finalKm, extentKm / CELLS_PER_RADIUS.preview) : finalKm);
  };
  // Scouting pays only where it can make the map finer.
  const small = !context.preview && (1000 * (limitKm + spanKm)) / stepM <= cells;
  for (let radiusKm = small ? limitKm : await scoutedKm(basis, scouts, ground, context); ; ) {
    const { plan, rimCouplingDb } = await painter.paint({ ...basis, radiusKm, cellKm: cellKmAt(radiusKm) });
    const overAtRim = ({ cases }: Pairing): boolean[] => cases.map((each, i) => rimCouplingDb[i] > thresholdDb(each));
    if (overAtRim(pairing).includes(true) && radiusKm < limitKm) {
      radiusKm = Math.min(limitKm, rungAbove(1.3 * radiusKm));
      continue;
    }
    const atRim = overAtRim(request.pairing);
    const cutOff = atRim.includes(true);
    const own = painter.finish();
    const parameters = {
      mappedKm: radiusKm,
      stepM: round(stepM, 2),
      summitAllowanceDb: SUMMIT_ALLOWANCE_DB,
      ...own.parameters,
    };
    return { ...own, coupling: plan.coupling, where, ground, radiusKm: limitKm, cutOff, atRim, reachKm, parameters };
  }
}

/** The paths of a fixed site are kept, so a change of power or of a criterion only redraws them. */
function sitePainter(site: Position, pairing: Pairing, ground: Ground, context: Context): Painter {
  const horizonDeg = terrainHorizonDeg(ground, site, pairing.climate.deltaN);
  const scouts = [{ ...site, horizonDeg }];
  const paintAfresh = async (size: CanvasSize): Promise<Canvas> => {
    const canvas = await openCanvas(size, [site], ground, context);
    canvas.plan.oneSite = true;
    await paintSectors(canvas, allSectors(canvas, scouts), 'stage.path-loss', ground, context);
    return canvas;
  };
  const paint: Painter['paint'] = (size) =>
    context.remember(
      ['site', { ...size, pairing: mapKey(pairing) }, site],
      ground,
      () => paintAfresh(size),
      ({ plan }) => plan.summits.byteLength + bytesOf(plan.coupling),
    );
  return {
    scouts,
    spanKm: 0,
    few: true,
    paint,
    finish: () => ({ horizonDeg, notes: [], parameters: { site: siteFields(site) } }),
  };
}

/** For a preview: a few sites round an area, each with its antenna as high as that of the highest. */
function towersOf({ first, spanKm }: SiteSearch): Position[] {
  const [{ antennaM }] = first;
  const frame = frameAround(first, 0, spanKm);
  const places = first.map((site) => ({ site, at: project(frame, site) }));
  const outermost = Array.from({ length: TOWERS }, (_, i) => {
    const [east, north] = [Math.sin((2 * Math.PI * i) / TOWERS), Math.cos((2 * Math.PI * i) / TOWERS)];
    // Along a straight edge, the middle.
    return greatestBy(places, ({ at: [x, y] }) => {
      const aside = (x - frame.origin[0]) * north - (y - frame.origin[1]) * east;
      return x * east + y * north - Math.abs(aside) / 10;
    }).site;
  });
  return [...new Set([first[0], ...outermost])].map((site) => ({
    ...site,
    antennaM,
    heightM: antennaM - site.groundM,
  }));
}

function areaPainter(
  { shape, search, limits }: Extract<Whereabouts, { kind: 'sites' }>,
  { horizons = new Map(), span }: FieldRequest,
  ground: Ground,
  context: Context,
): Painter {
  const { first, spanKm, neighbourhoodKm } = search;
  const few = first.length <= FEW_SITES;
  const scouts = few ? first : onePerSquare(first, spanKm / 2).slice(0, SCOUTS);
  const rim = onePerSquare(edgePlaces(shape, neighbourhoodKm / 4), neighbourhoodKm / 4);
  let envelope: Envelope = { sitesTried: scouts.length, sitesUsed: scouts, settled: true };
  const paintAfresh = async (size: CanvasSize): Promise<{ canvas: Canvas; envelope: Envelope }> => {
    const canvas = await openCanvas(
      { ...size, rim: onePerSquare(rim, spanKm / 4 + 0.1), envelope: !few },
      [...first, ...rim],
      ground,
      context,
    );
    if (!few && !context.preview)
      return {
        canvas,
        envelope: await paintEnvelope(canvas, { search, horizons, depthDb: span?.depthDb }, ground, context),
      };
    if (!few) paintSurroundings(canvas.plan, { ...search, pool: search.spaced, spacingKm: neighbourhoodKm / 2 });
    await paintSectors(canvas, allSectors(canvas, few ? scouts : towersOf(search)), 'stage.path-loss', ground, context);
    return { canvas, envelope };
  };
  const paint: Painter['paint'] = async (size) => {
    // An annex is drawn again for each of its exports.
    const painted = await (span || isJoint(size.pairing)
      ? context.remember(
          ['area', { ...size, pairing: searchKey(size.pairing) }, span?.depthDb, shape.edges, limits, first],
          ground,
          () => paintAfresh(size),
          ({ canvas: { plan } }) => plan.summits.byteLength + bytesOf(plan.coupling),
        )
      : paintAfresh(size));
    envelope = painted.envelope;
    return painted.canvas;
  };
  const unsettled = concerning(note('caution', 'zone.envelope-unsettled'), onAnalysis('source'));
  const finish: Painter['finish'] = () => ({
    notes: envelope.settled ? [] : [unsettled],
    parameters: {
      maxGroundM: limits.maxGroundM ?? null,
      maxSlopeDeg: limits.maxSlopeDeg ?? null,
      sitesTried: envelope.sitesTried,
      sitesSwept: envelope.sitesUsed.length,
    },
  });
  return { scouts, spanKm, few, paint, finish };
}
