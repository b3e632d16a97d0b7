import { HIGHEST_GROUND_M } from '../../common/earth.ts';
import type { Span } from '../../radio/air/bound.ts';
import { airConditions, tabulated } from '../../radio/air/conditions.ts';
import { CLUTTER_GAIN_DB } from '../../radio/air/geometry.ts';
import { leastLossDb } from '../../radio/p452/bound.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Site } from '../scene/position.ts';
import { airBoundFor, lowestLatitudeDeg } from './bound.ts';
import { thresholdDb } from './budget.ts';
import { flies, otherAntennaM, type Pairing } from './pairing.ts';

const SHORTEST_KM = 0.01;
const RANGE_RATIOS = [1.3, 1.06, 1.015];
/** Positions within this of each other in height above the ground are judged by the highest of them. */
const BAND_M = 500;

/** How far from a source a criterion can be exceeded, on any terrain. */
export class Reach {
  private readonly pairing: Pairing;
  private readonly latitudeDeg: number;
  private readonly highest: Site[];

  /** The source's positions matter only where an end is airborne. */
  constructor(pairing: Pairing, positions: Site[] = []) {
    this.pairing = pairing;
    this.latitudeDeg = 5 * Math.floor(lowestLatitudeDeg(positions) / 5);
    const bands = new Map<number, Site>();
    for (const position of flies(pairing) ? positions : []) {
      const band = Math.floor(Math.min(position.heightM, 3000) / BAND_M);
      const heightM = Math.max(band * BAND_M, Math.min(position.heightM, BAND_M / 10));
      if (position.antennaM > (bands.get(band)?.antennaM ?? -Infinity)) bands.set(band, { ...position, heightM });
    }
    this.highest = [...bands.values()];
  }

  /** With the other station on ground of a given height, and the source's gain at its peak unless one is given. */
  km(groundM = HIGHEST_GROUND_M, ownGainDbi?: number): number {
    const { cases, climate } = this.pairing;
    const tests = cases.map((each): ((distanceKm: number) => boolean) => {
      const gainsDbi = (ownGainDbi ?? each.own.pattern.gainDbi) + each.other.pattern.gainDbi;
      const neededDb = gainsDbi - thresholdDb(each);
      if (!flies(this.pairing)) return (km) => leastLossDb(each, climate, km, gainsDbi) < neededDb;
      const bound = airBoundFor(tabulated(airConditions(each.own, each.other, each, climate)), this.latitudeDeg);
      const clutterDb = (each.own.clutterPercent ?? each.other.clutterPercent) === undefined ? 0 : CLUTTER_GAIN_DB;
      return (km) => this.highest.some((site) => bound.leastDb(this.spanOf(site, groundM, km)) < neededDb + clutterDb);
    });
    let reachKm: number = LIMITS.radiusKm;
    // The loss need not rise steadily with distance, so this walks inwards from the farthest.
    for (const ratio of RANGE_RATIOS) {
      while (reachKm > SHORTEST_KM && !tests.some((exceedsAt) => exceedsAt(reachKm / ratio))) reachKm /= ratio;
    }
    return reachKm;
  }

  /** The same over ground of any height. Near the source, ground level with it is worse than the highest. */
  anywhereKm(ownGainDbi?: number): number {
    const groundsM = this.highest.flatMap(({ antennaM, groundM }) => [antennaM, groundM]);
    return Math.max(
      ...[HIGHEST_GROUND_M, ...groundsM].map((groundM) => this.km(Math.min(groundM, HIGHEST_GROUND_M), ownGainDbi)),
    );
  }

  private spanOf({ antennaM, heightM }: Site, groundM: number, distanceKm: number): Span {
    const { own, other } = this.pairing;
    const otherM = otherAntennaM(this.pairing, groundM);
    if (!own.airborne) return { stationM: antennaM, aircraftM: otherM, aboveGroundM: otherM - groundM, distanceKm };
    return { stationM: otherM, aircraftM: antennaM, aboveGroundM: other.airborne ? Infinity : heightM, distanceKm };
  }
}
