import { leastLossDb } from '../../../radio/p452/bound.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { LIMITS } from '../../../study/schema/fields.ts';
import { AirBound } from '../../coupling/air-bound.ts';
import { pathPolarization } from '../../coupling/air-path.ts';
import { CLUTTER_GAIN_DB } from '../../coupling/bounds.ts';
import { tabulatedGHz } from '../../coupling/paths.ts';
import { type Pairing, thresholdDb } from '../../kinds/zone/setup.ts';

const RUNG = 1.1;
const SHORTEST_KM = 0.01;
/** Within this range the highest aircraft is not the worst, as a lower one is nearer. */
const STEEP_KM = 100;
/** More than reflections and focusing add to free space. */
const FOCUSING_DB = 10;

/** The heights that bound a path to an aircraft. */
export interface AirHeights {
  stationM: number;
  aircraftM: number;
  aboveGroundM: number;
}

/** For a gain of the transmitter, the range beyond which no terrain lets it exceed any case's criterion. */
export function reachByGain(pairing: Pairing, air?: AirHeights): (gainDbi: number) => number {
  const { own, other, cases, climate } = pairing;
  const peaksDbi = own.pattern.gainDbi + other.pattern.gainDbi;
  const polarization = pathPolarization(own, other);
  const leastDb = cases.map(({ frequencyGHz, timePercent }): ((distanceKm: number, gainsDbi: number) => number) => {
    if (!air) return (km, gainsDbi) => leastLossDb({ frequencyGHz, timePercent }, climate, km, gainsDbi);
    const bound = new AirBound({ frequencyGHz: tabulatedGHz(frequencyGHz), timePercent, climate, polarization }, 0);
    const clutterDb = own.clutterPercent === undefined ? 0 : CLUTTER_GAIN_DB;
    return (distanceKm) => {
      const levelDb = distanceKm < STEEP_KM ? freeSpaceDb(1000 * frequencyGHz, distanceKm) - FOCUSING_DB : Infinity;
      return Math.min(bound.leastDb({ ...air, distanceKm }), levelDb) - clutterDb;
    };
  });
  const known = new Map<number, number>();
  return (gainDbi) => {
    const gainsDbi = Math.min(Math.ceil(gainDbi + other.pattern.gainDbi), peaksDbi);
    const exceedsAt = (km: number): boolean =>
      cases.some((zoneCase, i) => gainsDbi - leastDb[i](km, gainsDbi) > thresholdDb(zoneCase));
    let km = known.get(gainsDbi);
    if (km !== undefined) return km;
    km = LIMITS.radiusKm;
    while (km > SHORTEST_KM && !exceedsAt(km / RUNG)) km /= RUNG;
    known.set(gainsDbi, km);
    return km;
  };
}
