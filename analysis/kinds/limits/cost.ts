import { clamp, round } from '../../../common/numbers.ts';
import type { Station } from '../../../study/schema/study.ts';
import { partnerType } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { type Demands, type LimitsRequest, withChange } from './demands.ts';

const ALTITUDE_M = 3000;
/** On a high site, the aircraft flies at least this far above the antenna. */
const CLEARANCE_M = 1000;
const COARSE_M = 1000;
const CELLS_A_RADIUS = 250;

export interface Costs {
  altitudeM: number;
  /** Where the link now closes. Undefined for a station that serves no aircraft, or when no choice was to be costed. */
  areaKm2: number | undefined;
  /** For each change. */
  lostShares: number[];
}

/** The share that each change takes from the area in which the station's link closes. */
export async function costsOf(
  request: LimitsRequest,
  { source, where, terminal }: Demands,
  changes: Partial<Station>[],
  context: Context,
): Promise<Costs> {
  const { study } = context;
  const altitudeM =
    request.altitudeM ?? Math.max(ALTITUDE_M, 100 * Math.ceil((where.first[0].antennaM + CLEARANCE_M) / 100));
  if (changes.length === 0 || terminal.airborne || !partnerType(source.entry.type, study)) {
    return { altitudeM, areaKm2: undefined, lostShares: changes.map(() => 0) };
  }
  const { id, radiusKm } = request;
  const resolutionM = radiusKm === undefined ? COARSE_M : Math.max((1000 * radiusKm) / CELLS_A_RADIUS, 100);
  async function linkAreaKm2(change: Partial<Station>): Promise<number> {
    // A preview has no link layer.
    const changed = { study: withChange(study, source, change), preview: false };
    const { features } = await context.analyse(
      { id, kind: 'coverage', source: request.source, altitudesM: [altitudeM], radiusKm, resolutionM },
      changed,
    );
    return Number(features.find(({ properties }) => properties.layer === 'link')?.properties.areaKm2 ?? 0);
  }
  const areaKm2 = await linkAreaKm2({});
  const lostShares: number[] = [];
  for (const change of changes)
    lostShares.push(areaKm2 > 0 ? round(clamp(1 - (await linkAreaKm2(change)) / areaKm2, 0, 1), 4) : 0);
  return { altitudeM, areaKm2, lostShares };
}
