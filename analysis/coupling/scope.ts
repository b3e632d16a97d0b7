import { HIGHEST_GROUND_M } from '../../common/earth.ts';
import { course, type LatLon } from '../../common/geo.ts';
import { onePerSquare } from '../../common/geometry/places.ts';
import { maxOf } from '../../common/numbers.ts';
import { seaHorizonKm } from '../../radio/slant/horizon.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Climate } from '../../study/defaults.ts';
import { LIMITS } from '../../study/limits.ts';
import type { AnalysisOf } from '../../study/schema/study.ts';
import type { Context } from '../context.ts';
import { analysisPath, type Inventory, type Platform } from '../scene/platform.ts';
import { outlineOf } from '../scene/region.ts';
import type { Scene } from '../scene/scene.ts';
import type { CriterionRequest } from './budget.ts';
import type { Crowd } from './crowd/search.ts';

export const FEW_VICTIMS = 200;
/** Terrain is loaded for a station within this of a counterpart on the ground. Farther ones count by their bounds. */
const GROUND_RANGE_KM = 500;
const SQUARE_KM = 50;

export type ScopeRequest = CriterionRequest &
  Pick<AnalysisOf<'assessment'>, 'id' | 'victims' | 'interferers' | 'pairs'>;

/** Who is summed into whom. */
export interface Scope {
  victims: Platform[];
  interferers: Platform[];
  /** Leaves out the pairs in which neither end is aeronautical. */
  aeronauticalOnly: boolean;
  /** Receivers that are not in the study, each tried at all of some places. */
  visitors?: { places: LatLon[]; terminals: Terminal[]; altitudeM?: number };
}

/** What a sum is set up from, in any thread. Platforms are given by their numbers. */
export interface SumPlan extends CriterionRequest {
  inventory: Inventory;
  climate: Climate;
  interferers: number[];
  /** 1 for each platform whose ground is loaded. */
  placed: Uint8Array;
  aeronauticalOnly: boolean;
  /** There are few victims, so a figure is worked out in full even where it is far below its criterion. */
  thorough: boolean;
  /** Stations that are not in the inventory. */
  crowd?: Crowd;
}

export function scopeOf({ scene, study }: Context, request: ScopeRequest): Scope {
  const victims = scene.withRadio('rx', request.victims, analysisPath(study, request, 'victims'));
  const interferers = scene.withRadio('tx', request.interferers, analysisPath(study, request, 'interferers'));
  return { victims, interferers, aeronauticalOnly: request.pairs === 'aeronautical' };
}

/** An altitude that an aircraft does not exceed; 0 on the ground. */
export function ceilingM(scene: Scene, platform: Platform): number {
  if (!scene.terminalOf(platform).airborne) return 0;
  if (platform.kind !== 'track')
    return Number((platform.kind === 'area' ? platform.entry.ceilingM : platform.entry.altitudeM) ?? LIMITS.altitudeM);
  const topM = maxOf(platform.entry.points, (point) => point[2], 0);
  return Math.min(topM + (platform.entry.above === 'ground' ? HIGHEST_GROUND_M : 0), LIMITS.altitudeM);
}

/** The platforms within range of any of some places. Only a station can be left out. */
function inRange(platforms: Platform[], places: LatLon[], rangeKm: number): Platform[] {
  const marks = onePerSquare(places, SQUARE_KM);
  const bySquare = new Map<string, boolean>();
  return platforms.filter(({ kind, entry }) => {
    if (kind !== 'station') return true;
    const square = `${Math.floor(4 * entry.lat)} ${Math.floor(4 * entry.lon)}`;
    const near = bySquare.get(square) ?? marks.some((mark) => course(mark, entry).distanceKm < rangeKm + 2 * SQUARE_KM);
    bySquare.set(square, near);
    return near;
  });
}

/** The platforms that need their ground: those near a counterpart, and the aircraft that they serve. */
export function platformsToPlace(
  scene: Scene,
  { victims, interferers, aeronauticalOnly, visitors }: Scope,
): Platform[] {
  const topM = maxOf([...victims, ...interferers], (one) => ceilingM(scene, one), visitors?.altitudeM ?? 0);
  const rangeKm = Math.max(GROUND_RANGE_KM, topM > 0 ? seaHorizonKm(topM) + seaHorizonKm(HIGHEST_GROUND_M) : 0);
  const aeronautical = (some: Platform[]): Platform[] => some.filter((one) => scene.isAeronautical(one));
  const facing = (these: Platform[], those: Platform[], extra: LatLon[] = []): Platform[] => {
    const near = (some: Platform[], others: Platform[]): Platform[] =>
      inRange(some, [...others.flatMap(outlineOf), ...extra], rangeKm);
    return aeronauticalOnly
      ? [...near(aeronautical(these), those), ...near(these, aeronautical(those))]
      : near(these, those);
  };
  const meeting = [...facing(victims, interferers), ...facing(interferers, victims, visitors?.places)];
  return [...new Set([...meeting, ...meeting.flatMap((one) => scene.clientsOf(one))])];
}
