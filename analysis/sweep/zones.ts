import type { Note } from '../../messages/notes.ts';
import type { Context, Ground } from '../context.ts';
import { flies, type Pairing } from '../coupling/pairing.ts';
import { Reach } from '../coupling/reach.ts';
import type { Whereabouts } from '../scene/whereabouts.ts';
import { type FieldRequest, fieldOf } from './field.ts';
import type { Grid } from './grid.ts';
import type { Horizons } from './ground/envelope.ts';
import { likelyCellKm } from './ground/field.ts';
import { casesByZone, jointPairing, zoneGrids } from './joint.ts';

/** Zones share a map if it would be less than this many times as coarse as their own. */
const MOST_COARSENING = 2;

export type ZonesRequest = Pick<FieldRequest, 'source' | 'radiusKm' | 'resolutionM' | 'corridor' | 'finestKm'>;

/** Where the criteria of one pairing are exceeded. */
export interface ZoneMap {
  /** Above 0 in the zone. Its levels mean no more than that. */
  grid: Grid;
  where: Whereabouts;
  ground: Ground;
  radiusKm: number;
  reachKm: number;
  cutOff: boolean;
  notes: Note[];
}

/** The zones of one source, in the order of their pairings. Those on the ground share their radials and their sites. */
export async function zoneMapsOf(request: ZonesRequest, pairings: Pairing[], context: Context): Promise<ZoneMap[]> {
  const maps = new Map<Pairing, ZoneMap>();
  const horizons: Horizons = new Map();
  for (const group of sharing(request, pairings)) {
    const pairing = jointPairing(group);
    const { coupling, atRim, where, ground, radiusKm, reachKm, notes } = await fieldOf(
      { ...request, pairing, horizons },
      context,
    );
    const grids = zoneGrids(pairing.cases, coupling);
    for (const [zone, cases] of casesByZone(pairing.cases).entries()) {
      maps.set(group[zone], {
        ...{ grid: grids[zone], where, ground, radiusKm, notes },
        reachKm: flies(pairing) ? reachKm : Math.ceil(new Reach(group[zone]).km()),
        cutOff: cases.some((i) => atRim[i]),
      });
    }
  }
  return pairings.flatMap((pairing) => maps.get(pairing) ?? []);
}

/** The pairings that are swept together. Through the air each is mapped alone, as its search is its own. */
function sharing(request: ZonesRequest, pairings: Pairing[]): Pairing[][] {
  const grounded = pairings
    .filter((pairing) => !flies(pairing))
    .map((pairing) => ({ pairing, cellKm: request.resolutionM ? 1 : likelyCellKm(request.source, pairing, request) }))
    .sort((a, b) => b.cellKm - a.cellKm);
  const groups: Pairing[][] = [];
  let coarsestKm = Infinity;
  for (const { pairing, cellKm } of grounded) {
    if (cellKm * MOST_COARSENING <= coarsestKm) {
      coarsestKm = cellKm;
      groups.push([]);
    }
    groups[groups.length - 1].push(pairing);
  }
  return [...groups, ...pairings.filter(flies).map((pairing) => [pairing])];
}
