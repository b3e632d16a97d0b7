import type { Bounds, LatLon } from '../../common/geo.ts';
import { concerning, type Note, note, onAnalysis } from '../../messages/notes.ts';
import { km } from '../../messages/values.ts';
import { climateOf } from '../../study/defaults.ts';
import type { Context, Ground } from '../context.ts';
import { thresholdDb } from '../coupling/budget.ts';
import { type Case, flies, type Pairing } from '../coupling/pairing.ts';
import { type Corridor, widened } from '../scene/corridor.ts';
import { Locator } from '../scene/locator.ts';
import type { Platform } from '../scene/platform.ts';
import { regionUnder, withTargets } from '../scene/region.ts';
import type { Whereabouts } from '../scene/whereabouts.ts';
import { gapTests } from './gaps.ts';
import { dilated, type Grid, greatest, shifted } from './grid.ts';
import type { Horizons } from './ground/envelope.ts';
import { groundField } from './ground/field.ts';
import type { Span } from './span.ts';

/** A source, and another station that is tried everywhere round it. */
export interface FieldRequest {
  source: Platform;
  pairing: Pairing;
  /** By default, as far as a criterion can be exceeded. */
  radiusKm?: number;
  resolutionM?: number;
  /** Without a resolution, the map has this share of its usual cells along each side. */
  detail?: number;
  /** Every level is to be an upper bound, for a sum. Otherwise only which side of its criterion it lies on is sure. */
  levels?: boolean;
  /** The map of an area or a flight is made for this, and kept. */
  span?: Span;
  /** Of a flight: the air round its route in which it may be. */
  corridor?: Corridor;
  /** Without a resolution, a map through the air is no finer than this. */
  finestKm?: number;
  /** Of an area: shared by the fields of one source, so that each is found once. */
  horizons?: Horizons;
  /** A box outside which the map may be left empty. */
  window?: Bounds;
  /** The places that the answer is about, if not all. */
  concerns?(place: LatLon): boolean;
}

/** The coupling round a source: for each case, the greatest over all the source's positions and pointings. */
export interface Field {
  /** One grid of `DECIBELS` for each case, all on one frame. */
  coupling: Grid[];
  where: Whereabouts;
  ground: Ground;
  /** How far from the source the field was worked out. */
  radiusKm: number;
  /** A criterion is still exceeded at that distance. */
  cutOff: boolean;
  /** The same for each case. */
  atRim: boolean[];
  /** How far a clear path could exceed a criterion. */
  reachKm: number;
  notes: Note[];
  parameters: Record<string, unknown>;
  /** Of a fixed site on the ground, at each degree of azimuth. */
  horizonDeg?: Float64Array;
}

/** Sweeps over the ground or, where an end is airborne, through the air. */
export async function fieldOf(request: FieldRequest, context: Context): Promise<Field> {
  const field = flies(request.pairing)
    ? await (await import('./air/field.ts')).airField(request, context)
    : await groundField(request, context);
  // A preview is to hold the final map, so it has a cell to spare all round.
  if (context.preview) return { ...field, coupling: field.coupling.map(dilated) };
  field.ground.dependsOn(...gapTests(request, field));
  return field;
}

/** What a result must say of a radius that ends a zone before the physics does. */
export function extentNotes({ radiusKm, reachKm, cutOff }: Pick<Field, 'radiusKm' | 'reachKm' | 'cutOff'>): Note[] {
  if (!cutOff && radiusKm >= reachKm) return [];
  const radius = km(radiusKm);
  const short = cutOff
    ? note('unfit', 'zone.cut-off', { radius })
    : note('caution', 'zone.ground-unexamined', { radius, reach: km(Math.ceil(reachKm)) });
  return [concerning(short, onAnalysis('radiusKm'))];
}

/** By how much the worst of some cases exceeds its criterion. */
export function excessGrid(cases: Case[], coupling: Grid[]): Grid {
  return greatest(cases.map((each, i) => shifted(coupling[i], -thresholdDb(each))));
}

/** Loads the ground under a source, and finds where it may be. */
export async function whereaboutsOf(source: Platform, context: Context, corridor?: Corridor): Promise<Whereabouts> {
  const { scene, study, preview } = context;
  const underfoot = await context.ground(regionUnder(withTargets(scene, [source])));
  const locator = new Locator(scene, underfoot, { deltaN: climateOf(study).deltaN, coarseness: preview ? 3 : 1 });
  return corridor && source.kind === 'track' ? widened(locator, source, corridor) : locator.whereabouts(source);
}
