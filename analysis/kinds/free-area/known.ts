import type { LatLon } from '../../../common/geo.ts';
import type { Note } from '../../../messages/notes.ts';
import { NO_COUPLING_DB } from '../../../radio/masks.ts';
import { climateOf } from '../../../study/defaults.ts';
import { type Allowances, allowancesOf } from '../../coupling/assess.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import {
  type Direction,
  directionsOf,
  flies,
  type Pairing,
  pairUp,
  type Side,
  sidesOf,
  withCriteria,
} from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { scopeOf } from '../../coupling/scope.ts';
import { NEGLIGIBLE_DB } from '../../coupling/sum.ts';
import { openSum } from '../../coupling/summation.ts';
import type { Platform } from '../../scene/platform.ts';
import { interferes } from '../../scene/radio.ts';
import { footprintOf } from '../../scene/region.ts';
import type { FreeAreaSetup } from './setup.ts';

/** No path to an aircraft counts beyond this. */
const AIR_REACH_KM = 1000;

/** A platform of the study that the GDT could disturb. Its pairing is seen from its side, with the GDT as the other station. */
export interface Protected {
  platform: Platform;
  pairing: Pairing;
  /** From the platform's outline. */
  reachKm: number;
}

/** The study's own terminals, as they bear on a GDT. */
export interface Known {
  victims: Protected[];
  /** Those whose sum the GDT must stand. */
  interferers: Platform[];
  notes: Note[];
}

/** The platforms that matter to a GDT somewhere, given each one's distance from there. The others share a victim's criterion. */
export async function knownTo(setup: FreeAreaSetup, distanceKm: (place: LatLon) => number): Promise<Known> {
  const { request, context, gdt, area, protect } = setup;
  if (protect === 'abroad') return { victims: [], interferers: [], notes: [] };
  const { scene, study } = context;
  const climate = climateOf(study);
  const directions = directionsOf(request.direction);
  const scope = scopeOf(context, { id: request.id });
  const others = scope.interferers.filter((platform) => platform !== area);

  const pairingOf = (
    platform: Platform,
    direction: Direction,
    criteria = ({ terminal }: Side) => criteriaOf(terminal, request),
  ): Pairing => {
    const radios = scene.radiosOf(platform);
    const counts = (own: Side, other: Side): boolean => interferes(radios[own.index], gdt[other.index]);
    return pairUp(sidesOf(radios), sidesOf(gdt), { directions: [direction], criteriaOf: criteria, counts, climate });
  };
  const reachOf = (pairing: Pairing): number => (flies(pairing) ? AIR_REACH_KM : new Reach(pairing).km());
  const matters = (platform: Platform, direction: Direction): boolean => {
    const pairing = pairingOf(platform, direction);
    if (pairing.cases.every(({ fdrDb }) => fdrDb >= NO_COUPLING_DB)) return false;
    const reachKm = reachOf(withCriteria(pairing, -NEGLIGIBLE_DB));
    return footprintOf(platform).points.some(
      (place) => distanceKm(place) < 1.05 * reachKm + (platform.kind === 'station' ? 0 : 10),
    );
  };

  const near = directions.includes('transmit') ? scope.victims.filter((platform) => matters(platform, 'receive')) : [];
  let allowances: Allowances | undefined;
  if (near.length > 0 && others.length > 0 && !context.preview) {
    const sum = await openSum(
      { ...scope, victims: near, interferers: others },
      { ...request, pairs: undefined },
      context,
    );
    allowances = await allowancesOf(sum, near, area, context);
  }
  const victims = near.map((platform, i) => {
    const left = allowances?.criteria[i];
    const pairing = pairingOf(platform, 'receive', left && (({ index }) => left[index]));
    return { platform, pairing, reachKm: Math.ceil(reachOf(pairing)) };
  });
  const interferers = directions.includes('receive') ? others.filter((platform) => matters(platform, 'transmit')) : [];
  return { victims, interferers, notes: allowances?.notes ?? [] };
}
