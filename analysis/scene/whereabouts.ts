import { type LatLon, nearestTo, roughDistanceKm } from '../../common/geo.ts';
import { onePerSquare } from '../../common/geometry/places.ts';
import { insideTest, type Shape } from '../../common/geometry/shape.ts';
import { thinned } from '../../common/lists.ts';
import type { Note } from '../../messages/notes.ts';
import type { Terrain } from '../../terrain/types.ts';
import { aimed, mastAt, type Position, type Target } from './position.ts';
import { type GroundLimits, groundAllows, type SiteSearch, sitesNear } from './sites.ts';
import { column, type Volume, volumeTowards } from './volume.ts';

/** Everywhere that a platform may be. Plain data, for the workers. */
export type Whereabouts = {
  positions: Position[];
  /** Those that a search for the worst tries first. They are spread over all of it. */
  first: Position[];
  notes: Note[];
} & (
  | { kind: 'fixed' }
  /** `first` has every `stride`th position, the last, and the ends of each silence. */
  | { kind: 'flight'; stride: number }
  | { kind: 'sites'; shape: Shape; search: SiteSearch; limits: GroundLimits; targets: Target[]; deltaN: number }
  | ({ kind: 'volume' } & Volume)
);

const NEIGHBOURS = 12;

export function fixedAt(position: Position): Whereabouts {
  return { kind: 'fixed', positions: [position], first: [position], notes: [] };
}

/** The positions that are worth a look once one has proved to be among the worst. */
export function positionsAround(where: Whereabouts, position: Position): Position[] {
  if (where.kind === 'sites') {
    const near = where.positions.filter((site) => roughDistanceKm(site, position) < 2 * where.search.spacingKm);
    return [
      ...sitesNear(where.search, position, NEIGHBOURS),
      ...onePerSquare(near, where.search.spacingKm / 2).slice(0, NEIGHBOURS),
    ];
  }
  const at = where.kind === 'flight' ? where.positions.indexOf(position) : -1;
  if (where.kind !== 'flight' || at < 0) return [];
  return thinned(where.positions.slice(Math.max(0, at - where.stride), at + where.stride), 2 * NEIGHBOURS);
}

/** Positions in an area that matter to one antenna in particular, such as those nearest to it. */
export function positionsTowards(where: Whereabouts, terrain: Terrain, other: Position, quick: boolean): Position[] {
  if (where.kind === 'volume') return volumeTowards(where, terrain, other);
  if (where.kind !== 'sites') return [];
  const onTheSpot = !other.remote && insideTest(where.shape)(other) ? positionsOver(where, terrain, other) : [];
  return [nearestTo(quick ? where.first : where.positions, other), ...onTheSpot];
}

/** The positions that an area's terminal can take at one place: on the ground, or in the air over it. */
export function positionsOver(where: Whereabouts, terrain: Terrain, place: LatLon): Position[] {
  if (where.kind === 'volume') return column(where, terrain, place, 0);
  if (where.kind !== 'sites' || !groundAllows(where.limits, terrain, place)) return [];
  return [aimed(mastAt(terrain, place, where.positions[0].heightM), where.targets, where.deltaN)];
}
