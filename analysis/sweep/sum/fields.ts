import { course, type LatLon } from '../../../common/geo.ts';
import { climateOf } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/schema/fields.ts';
import type { Context } from '../../context.ts';
import { placesOf } from '../../coupling/plan.ts';
import type { Party } from '../../kinds/assessment/parties.ts';
import type { Exposure } from '../../kinds/exposure/setup.ts';
import { methodFor } from '../../kinds/zone/index.ts';
import { casesOf, type ZoneSetup } from '../../kinds/zone/setup.ts';
import { onePerSquare } from '../../scene/shape.ts';
import { coarsen, type Grid, shifted } from '../grid.ts';
import { reachKm } from '../ground/extent.ts';
import { registerField, registerStations } from '../register/index.ts';
import { askedCellKm } from '../resolution.ts';

/** Each transmitter is mapped so far that all the unmapped ones together stay this far below the criterion. */
export const UNMAPPED_BELOW_DB = 15;
/** For all the transmitters' grids together, so that time and memory stay bounded in a large register. */
const NODE_BUDGET = 40e6;
const MOST_CELLS_A_RADIUS = 500;
/** A typical reach where an end is airborne. It only sets the cell size. */
const AIR_REACH_KM = 400;

export interface Fields {
  /** For each transmitter, or for a whole register, its I/N under each criterion. */
  grids: Grid[][];
  transmitters: number;
  /** For each criterion, the I/N that a transmitter stays below outside its grid. */
  unmappedDb: number[];
  models: string[];
  warnings: string[];
}

/** The I/N from a register of stations together, and from each other transmitter alone, mapped as its zone would be. */
export async function fieldsOf(exposure: Exposure, places: LatLon[], context: Context): Promise<Fields> {
  const { request, receiver, altitudeM, criteria, interferers } = exposure;
  const allowanceDb = UNMAPPED_BELOW_DB + 10 * Math.log10(interferers.length);
  const register = registerStations(exposure);
  const summed = new Set<Party>(register);
  const singles = interferers.filter((party) => !summed.has(party));
  const nodesEach = NODE_BUDGET / singles.length / criteria.length;
  const cells = Math.min(MOST_CELLS_A_RADIUS, Math.sqrt(nodesEach) / 2);
  const corners = onePerSquare(places, 10);
  const fields: Fields = {
    grids: [],
    transmitters: interferers.length,
    unmappedDb: criteria.map(({ inrDb }) => inrDb - allowanceDb),
    models: [],
    warnings: [],
  };

  if (register.length > 0) {
    const { grids, models, warnings } = await registerField(exposure, register, { places, allowanceDb }, context);
    Object.assign(fields, { grids: [grids], models, warnings });
  }
  for (const party of singles) {
    const own = party.terminal;
    const cases = casesOf('transmit', own, receiver, { ...request, allowanceDb });
    const pairing = { own, other: receiver, cases, climate: climateOf(context.study) };
    // A transmitter counts all over the map, not only within the radius of itself.
    const [start] = placesOf(party);
    const alone = interferers.length === 1;
    const acrossKm = (): number =>
      alone ? 0 : corners.reduce((most, place) => Math.max(most, course(start, place).distanceKm + 15), 0);
    const radiusKm = request.radiusKm && Math.min(request.radiusKm + acrossKm(), LIMITS.radiusKm);
    const aloft = party.kind === 'track' || own.airborne || receiver.airborne || altitudeM !== undefined;
    const spanKm = Math.min(radiusKm ?? Infinity, aloft ? AIR_REACH_KM : reachKm(pairing));
    const wantedKm =
      request.resolutionM === undefined ? spanKm / cells : askedCellKm(request.resolutionM, request.radiusKm ?? spanKm);
    const cellKm = Math.max(wantedKm, (2 * spanKm) / Math.sqrt(nodesEach), LIMITS.finestResolutionM / 1000);

    const against = { type: receiver.typeId, altitudeM };
    const setup: ZoneSetup = {
      ...pairing,
      source: party,
      request: { id: request.id, kind: 'zone', source: party.id, against, radiusKm, resolutionM: 1000 * cellKm },
    };
    const field = await (await methodFor(setup)).field(setup, context);
    fields.grids.push(
      field.coupling.map((grid, c) => {
        const factor = Math.round(Math.sqrt(grid.codes.length / nodesEach));
        return shifted(factor > 1 ? coarsen(grid, factor, 'grow') : grid, cases[c].offsetDb);
      }),
    );
    fields.models = [...new Set([...fields.models, ...field.models])];
    fields.warnings = [...new Set([...fields.warnings, ...field.warnings])];
  }
  return fields;
}
