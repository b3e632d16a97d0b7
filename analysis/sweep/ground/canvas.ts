import { course, type LatLon } from '../../../common/geo.ts';
import { frameAround } from '../../../common/geometry/frame.ts';
import { round } from '../../../common/numbers.ts';
import { climateWarnings } from '../../../study/defaults.ts';
import type { Context, Ground } from '../../context.ts';
import { GROUND_MODELS } from '../../coupling/ground-path.ts';
import { thresholdDb, type ZoneField, type ZoneSetup } from '../../kinds/zone/setup.ts';
import type { Site } from '../../scene/platform.ts';
import { planFan, type Wedge, wedgesOf } from '../fan.ts';
import { createGrid, DECIBELS } from '../grid.ts';
import { askedCellKm, defaultCellKm } from '../resolution.ts';
import { SUMMIT_ALLOWANCE_DB } from './discs.ts';
import { horizonKmOf, reachKm, rungAbove, scoutedKm, widestKm } from './extent.ts';
import { type FanItem, type FanPlan, fan } from './fan-task.ts';
import type { SweepBasis } from './site-sweep.ts';
import { summitsOn } from './summits.ts';

const PREVIEW_CELLS = 60;
/** In cells. Radials split at this gap, so they are 0.9 of a cell apart on average, and their discs still cover all. */
const WIDEST_GAP = 1.2;
const SECTORS = { final: 32, preview: 6 };

/** The grids of a ground zone, and the sweeps that paint them. */
export interface Canvas {
  plan: FanPlan;
  sectors: Wedge[];
  rimCouplingDb: number[];
}

export interface CanvasSize extends SweepBasis {
  cellKm: number;
}

export async function openCanvas(
  size: CanvasSize,
  places: LatLon[],
  ground: Ground,
  context: Context,
): Promise<Canvas> {
  const { cellKm, ...basis } = size;
  const { pairing, radiusKm } = basis;
  const { preview } = context;
  const frame = frameAround(places, radiusKm, cellKm);
  const farthestKm = places.reduce((km, place) => Math.max(km, radiusKm + course(frame.centre, place).distanceKm), 0);
  const plan: FanPlan = {
    ...basis,
    preview,
    oneSite: false,
    spreadKm: 0,
    fan: planFan(radiusKm, WIDEST_GAP * cellKm),
    coupling: pairing.cases.map(() => createGrid(frame, DECIBELS)),
    summits: preview ? new Float32Array(0) : await summitsOn(frame, farthestKm, ground, context),
  };
  const sectors = wedgesOf(plan.fan.radials, preview ? SECTORS.preview : SECTORS.final);
  return { plan, sectors, rimCouplingDb: pairing.cases.map(() => -Infinity) };
}

export async function paintSectors(
  canvas: Canvas,
  items: FanItem[],
  stage: string,
  ground: Ground,
  context: Context,
): Promise<void> {
  for (const rimDb of await context.run(fan, { stage, ground, shared: canvas.plan, items })) {
    canvas.rimCouplingDb = canvas.rimCouplingDb.map((db, i) => Math.max(db, rimDb[i]));
  }
}

export function allSectors(canvas: Canvas, sites: Site[]): FanItem[] {
  return sites.flatMap((site) => canvas.sectors.map((wedge) => ({ site, wedge })));
}

export interface GroundSource {
  ground: Ground;
  /** The sites from which the reach is scouted. */
  scouts: Site[];
  /** Half the source's own width. */
  spanKm: number;
  /** Without a resolution in the request, the map has at most this many cells from centre to edge. */
  cellsPerRadius: number;
  paint(size: CanvasSize): Promise<Canvas>;
}

/** Chooses the radius and the cells of a ground zone, paints it, and widens it if it turns out to reach its rim. */
export async function groundField(setup: ZoneSetup, source: GroundSource, context: Context): Promise<ZoneField> {
  const { request, own, other, cases, climate } = setup;
  const { ground, scouts, spanKm, cellsPerRadius } = source;
  const pairing = { own, other, cases, climate };
  const limitKm = widestKm(pairing, request);
  const basis = { pairing, radiusKm: limitKm, horizonKm: horizonKmOf(request) };
  const stepM = ground.stepM(scouts[0]);
  const cellKmAt = (radiusKm: number): number => {
    const finalKm =
      request.resolutionM === undefined
        ? defaultCellKm(stepM, radiusKm + spanKm, cellsPerRadius)
        : askedCellKm(request.resolutionM, radiusKm + spanKm);
    return Math.min(radiusKm / 8, context.preview ? Math.max(finalKm, (radiusKm + spanKm) / PREVIEW_CELLS) : finalKm);
  };

  // Scouting pays only where it can make the map finer.
  const small = !context.preview && (1000 * (limitKm + spanKm)) / stepM <= cellsPerRadius;
  let radiusKm = small ? limitKm : await scoutedKm(basis, scouts, ground, context);
  for (;;) {
    const cellKm = cellKmAt(radiusKm);
    const { plan, rimCouplingDb } = await source.paint({ ...basis, radiusKm, cellKm });
    const atRim = cases.some((zoneCase, i) => rimCouplingDb[i] > thresholdDb(zoneCase));
    if (atRim && radiusKm < limitKm) {
      radiusKm = Math.min(limitKm, rungAbove(1.3 * radiusKm));
      continue;
    }
    const clutter = own.clutterPercent !== undefined || other.clutterPercent !== undefined;
    return {
      coupling: plan.coupling,
      radiusKm: limitKm,
      rimCouplingDb,
      reachKm: reachKm(pairing),
      models: [...GROUND_MODELS, ...(clutter ? ['Rec. ITU-R P.2108-1'] : [])],
      warnings: climateWarnings(context.study),
      parameters: { mappedKm: radiusKm, stepM: round(stepM, 2), summitAllowanceDb: SUMMIT_ALLOWANCE_DB },
    };
  }
}
