import { course, type LatLon } from '../../../common/geo.ts';
import { frameAround } from '../../../common/geometry/frame.ts';
import { maxOf } from '../../../common/numbers.ts';
import type { PlainCode } from '../../../messages/codes.ts';
import type { Context, Ground } from '../../context.ts';
import { affordMap } from '../../memory.ts';
import type { Position } from '../../scene/position.ts';
import { planFan, type Wedge, wedgesOf } from '../fan.ts';
import { casesByZone, couplingGrids, isJoint } from '../joint.ts';
import type { SweepBasis } from './coupling-sweep.ts';
import { type FanItem, type FanPlan, fan } from './fan-task.ts';
import { jointFan } from './joint-fan.ts';
import { summitBytes, summitsOn } from './summits.ts';

/** In cells. Radials split at this gap, so they are 0.9 of a cell apart on average, and their discs still cover all. */
const WIDEST_GAP = 1.2;
/** For the sites of an area that its envelope does not sweep. */
const SITE_ALLOWANCE_DB = 1;
/** For the gaps between hills that lie between the radials of a preview. */
const PREVIEW_ALLOWANCE_DB = 4;
/** A station just behind a bump couples better into a duct than one on the top, where a preview has it. */
const PREVIEW_DUCT_ALLOWANCE_DB = 8;
const SECTORS = { final: 32, preview: 6 };

/** The grids of a ground zone, and the sweeps that paint them. */
export interface Canvas {
  plan: FanPlan;
  sectors: Wedge[];
  rimCouplingDb: number[];
}

export interface CanvasSize extends SweepBasis {
  cellKm: number;
  /** It is for the envelope of many sites. */
  envelope?: boolean;
}

export async function openCanvas(
  size: CanvasSize,
  places: LatLon[],
  ground: Ground,
  context: Context,
): Promise<Canvas> {
  const { cellKm, envelope = false, ...basis } = size;
  const { pairing, radiusKm } = basis;
  const { preview } = context;
  const frame = frameAround(places, radiusKm, cellKm);
  const farthestKm = maxOf(places, (place) => radiusKm + course(frame.centre, place).distanceKm, 0);
  const grids = isJoint(pairing) ? casesByZone(pairing.cases).length : pairing.cases.length;
  const otherBytes = preview ? 0 : summitBytes(frame, ground.stepM(places[0]), context);
  affordMap({ frame, bytesPerNode: 2 * (grids > 1 ? grids + 1 : 1), otherBytes, radiusKm }, ground, context);
  const plan: FanPlan = {
    ...basis,
    preview,
    oneSite: false,
    envelope,
    allowanceDb: (envelope ? SITE_ALLOWANCE_DB : 0) + (preview ? PREVIEW_ALLOWANCE_DB : 0),
    ductAllowanceDb: preview ? PREVIEW_DUCT_ALLOWANCE_DB : 0,
    asideKm: (WIDEST_GAP * cellKm) / 2,
    fan: planFan(radiusKm, WIDEST_GAP * cellKm),
    coupling: couplingGrids(frame, pairing.cases),
    summits: preview
      ? new Float32Array(0)
      : await summitsOn({ frame, reachKm: farthestKm, oneACell: envelope }, ground, context),
  };
  const sectors = wedgesOf(plan.fan.radials, preview ? SECTORS.preview : SECTORS.final);
  return { plan, sectors, rimCouplingDb: pairing.cases.map(() => -Infinity) };
}

export async function paintSectors(
  canvas: Canvas,
  items: FanItem[],
  stage: PlainCode,
  ground: Ground,
  context: Context,
): Promise<void> {
  const task = isJoint(canvas.plan.pairing) ? jointFan : fan;
  for (const rimDb of await context.run(task, { stage, ground, shared: canvas.plan, items })) {
    canvas.rimCouplingDb = canvas.rimCouplingDb.map((db, i) => Math.max(db, rimDb[i]));
  }
}

export function allSectors(canvas: Canvas, sites: Position[]): FanItem[] {
  return sites.flatMap((site) => canvas.sectors.map((wedge) => ({ site, wedge })));
}
