import { clamp, round } from '../../../common/numbers.ts';
import { altitude, type Phrase, percent, say } from '../../../messages/values.ts';
import { withEdits } from '../../../study/edits/apply.ts';
import type { LimitChoice } from '../../../study/results/limits.ts';
import type { Station, Study } from '../../../study/schema/study.ts';
import { partnerType } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import type { Position } from '../../scene/position.ts';
import type { Change } from './check.ts';
import type { LimitsRequest } from './request.ts';

const ALTITUDE_M = 3000;
/** On a high site, the aircraft flies at least this far above the antenna. */
const CLEARANCE_M = 1000;
const COARSE_M = 1000;
const CELLS_A_RADIUS = 250;

export type Cost = Pick<LimitChoice<Phrase>, 'cost' | 'coverageLostShare'>;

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
  { study, station, site, airborne }: { study: Study; station: Station; site: Position; airborne: boolean },
  changes: Change[],
  context: Context,
): Promise<Costs> {
  const altitudeM = request.altitudeM ?? Math.max(ALTITUDE_M, 100 * Math.ceil((site.antennaM + CLEARANCE_M) / 100));
  if (changes.length === 0 || airborne || !partnerType(station.type, study)) {
    return { altitudeM, areaKm2: undefined, lostShares: changes.map(() => 0) };
  }
  const { id, radiusKm } = request;
  const resolutionM = radiusKm === undefined ? COARSE_M : Math.max((1000 * radiusKm) / CELLS_A_RADIUS, 100);
  async function linkAreaKm2(change: Change): Promise<number> {
    // A preview has no link layer.
    const changed = { study: withEdits(study, [{ id: station.id, change }]), preview: false };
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

export function asPercent(share: number): ReturnType<typeof percent> {
  return percent(round(100 * share, 1));
}

/** The cost of one of the changes. */
export function coverageCost(
  { altitudeM, areaKm2, lostShares }: Costs,
  index: number,
  code: 'kinds.cost' | 'limits.cost-from-highest' = 'kinds.cost',
): Cost {
  const at = { altitude: altitude(altitudeM) };
  const cost = areaKm2 ? say(code, { share: asPercent(lostShares[index]), ...at }) : say('limits.uncosted', at);
  return { cost, coverageLostShare: lostShares[index] };
}
