import { type Bounds, course } from '../../../common/geo.ts';
import { boundsOf, frameAround } from '../../../common/geometry/frame.ts';
import { onePerSquare } from '../../../common/geometry/places.ts';
import { maxOf } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { NO_COUPLING_DB } from '../../../radio/masks.ts';
import type { Criterion, Terminal } from '../../../radio/types.ts';
import { climateOf } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Context } from '../../context.ts';
import { termsOf } from '../../coupling/budget.ts';
import { directionsOf, flies, type Pairing, pairUp, type Side, sidesOf } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { platformNotes } from '../../scene/notes.ts';
import type { Platform } from '../../scene/platform.ts';
import type { Radio } from '../../scene/radio.ts';
import { outlineOf } from '../../scene/region.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { fieldOf } from '../field.ts';
import { coarsen, greatest, shifted } from '../grid.ts';
import { registerField, registerStations } from '../register/index.ts';
import { askedCellKm } from '../resolution.ts';
import type { Addends } from './tasks.ts';

/** Each platform is mapped so far that all the unmapped ones together stay this far below the criterion. */
export const UNMAPPED_BELOW_DB = 15;
/** For all the platforms' grids together, so that time and memory stay bounded in a large register. */
const NODE_BUDGET = 40e6;
const MOST_CELLS_A_RADIUS = 500;
/** A typical reach where an end is airborne. It only sets the cell size. */
const AIR_REACH_KM = 400;

/** Some transmitters, and a receiver that is tried everywhere. */
export interface SumRequest {
  interferers: Platform[];
  receiver: Side;
  /** Above sea level, for a receiver that flies at one altitude. */
  altitudeM?: number;
  criteria: Criterion[];
  /** How far from the transmitters the map goes. */
  radiusKm?: number;
  resolutionM?: number;
  /** As in a `FieldRequest`. */
  window?: Bounds;
}

/** Those of some platforms that share spectrum with a receiver. */
export function sharingSpectrum(
  scene: Scene,
  platforms: Platform[],
  receiver: Terminal,
  criteria: Criterion[],
): Platform[] {
  const overlaps = ({ terminal }: Radio): boolean =>
    terminal.tx !== undefined &&
    criteria.some((criterion) => termsOf(terminal, receiver, criterion).fdrDb < NO_COUPLING_DB);
  return platforms.filter((platform) => scene.radiosOf(platform).some(overlaps));
}

/** The I/N from a register of stations together, and from each other platform alone, mapped as its zone would be. */
export async function addendsOf(request: SumRequest, context: Context): Promise<Addends & { notes: Note[] }> {
  const { scene, study } = context;
  const { interferers, receiver, altitudeM, criteria, resolutionM } = request;
  const floors = criteria.map((each) => ({
    ...each,
    inrDb: each.inrDb - UNMAPPED_BELOW_DB - 10 * Math.log10(interferers.length),
  }));
  const options = {
    directions: directionsOf('transmit'),
    criteriaOf: () => floors,
    climate: climateOf(study),
    otherAltitudeM: altitudeM,
  };
  const pairingOf = (source: Platform): Pairing => pairUp(sidesOf(scene.radiosOf(source)), [receiver], options);
  const places = interferers.flatMap(outlineOf);
  const register = registerStations(scene, request);
  const known = new Map<Platform, Whereabouts>();
  const grids =
    register.length > 0 ? [await registerField(request, register, { places, pairingOf, known }, context)] : [];

  const summed = new Set(register);
  const singles = interferers.filter((platform) => !summed.has(platform));
  const nodesEach = NODE_BUDGET / singles.length / criteria.length;
  const cells = Math.min(MOST_CELLS_A_RADIUS, Math.sqrt(nodesEach) / 2);
  const corners = onePerSquare(places, 10);
  const window =
    request.window ??
    (request.radiusKm ? boundsOf(frameAround(onePerSquare(places, 1), request.radiusKm + 2, 0.5)) : undefined);
  const notes: Note[] = [];
  for (const source of singles) {
    const pairing = pairingOf(source);
    const [start, ...rest] = outlineOf(source);
    const ownKm = source.kind === 'area' ? maxOf(rest, (place) => course(start, place).distanceKm, 0) : 0;
    // A transmitter counts all over the map, not only within the radius of itself.
    const acrossKm = (): number =>
      interferers.length === 1 ? 0 : maxOf(corners, (place) => course(start, place).distanceKm + 15, 0);
    const radiusKm = request.radiusKm && Math.min(request.radiusKm + acrossKm(), LIMITS.radiusKm);
    const spanKm =
      ownKm + Math.min(radiusKm ?? Infinity, flies(pairing) ? AIR_REACH_KM : Math.ceil(new Reach(pairing).km()));
    const wantedKm = resolutionM === undefined ? spanKm / cells : askedCellKm(resolutionM, request.radiusKm ?? spanKm);
    const cellKm = Math.max(wantedKm, (2 * spanKm) / Math.sqrt(nodesEach), LIMITS.finestResolutionM / 1000);
    const field = await fieldOf(
      { source, pairing, radiusKm, resolutionM: 1000 * cellKm, levels: true, window },
      context,
    );
    const levels = field.coupling.map((grid, i) => shifted(grid, pairing.cases[i].offsetDb));
    const factor = Math.round(Math.sqrt(levels[0].codes.length / nodesEach));
    const byCriterion = criteria.map((_, c) => greatest(levels.filter((_, i) => pairing.cases[i].criterion === c)));
    grids.push(byCriterion.map((grid) => (factor > 1 ? coarsen(grid, factor, 'grow') : grid)));
    notes.push(...field.notes);
    known.set(source, field.where);
  }
  notes.push(...platformNotes(scene, interferers, (platform) => known.get(platform) as Whereabouts));
  return { grids, count: interferers.length, unmappedDb: floors.map(({ inrDb }) => inrDb), notes };
}
