import { leastLossDb } from '../../radio/p452/bound.ts';
import { freeSpaceDb } from '../../radio/p528/constants.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import { straightKm } from '../../radio/slant/chord.ts';
import type { Climate } from '../../study/defaults.ts';
import { AirBound } from './air-bound.ts';
import type { End } from './end.ts';
import { cached, frequencyOf, tabulatedConditions } from './paths.ts';

export const HIGHEST_GROUND_M = 9000;
const SHORTEST_KM = 0.001;
/** More than the fast elevations differ from the plain ones, and a chord's from the geodesic's. */
const ELEVATION_DOUBT_DEG = 0.1;
/** The slant clutter loss of P.2108 falls below zero at a small percentage of locations, but by less than this. */
export const CLUTTER_GAIN_DB = 4;

/** Both gains less the loss of free space, were the path clear. It tells when a beam is crossed. */
export function clearPathDb(from: End, to: End): number {
  const distanceKm = Math.max(from.leastKmTo(to), SHORTEST_KM);
  const fromDeg = fastDepartureDeg(from.antennaM, to.antennaM, distanceKm);
  const toDeg = fastDepartureDeg(to.antennaM, from.antennaM, distanceKm);
  const gainsDbi = from.mostGainDbi(to, fromDeg, fromDeg) + to.mostGainDbi(from, toDeg, toDeg);
  return gainsDbi - freeSpaceDb(1000 * frequencyOf(from), straightKm(from.antennaM, to.antennaM, distanceKm));
}

function highestM(end: End): number {
  return end.remote && !end.airborne ? HIGHEST_GROUND_M : end.antennaM;
}

/** Terrain can raise a path at a station to any elevation, but never lowers it. */
function mostAirGainDbi(end: End, other: End, distanceKm: number): number {
  if (end.remote || other.remote) return end.mostGainDbi(other, -90, 90);
  const directDeg = fastDepartureDeg(end.antennaM, other.antennaM, distanceKm);
  const highDeg = end.airborne ? Math.min(directDeg + ELEVATION_DOUBT_DEG, 90) : 90;
  const clutterDb = !end.airborne && end.terminal.clutterPercent !== undefined ? CLUTTER_GAIN_DB : 0;
  return end.mostGainDbi(other, Math.max(directDeg - ELEVATION_DOUBT_DEG, -90), highDeg) + clutterDb;
}

/** Couplings that no terrain between two ends can exceed. They cost a hundredth of a path. */
export class Bounds {
  private readonly climate: Climate;
  private readonly airBounds = cached<AirBound>(60);

  constructor(climate: Climate) {
    this.climate = climate;
  }

  /** For each share of the time. */
  mostCouplingDb(from: End, to: End, timePercents: number[]): number[] {
    const distanceKm = Math.max(from.leastKmTo(to), SHORTEST_KM);
    if (from.airborne || to.airborne) return this.inTheAir(from, to, timePercents, distanceKm);
    const gainsDbi = from.mostGainDbi(to, -90, 90) + to.mostGainDbi(from, -90, 90);
    const frequencyGHz = frequencyOf(from);
    const heights = { txM: highestM(from), rxM: highestM(to) };
    return timePercents.map(
      (timePercent) =>
        gainsDbi - leastLossDb({ frequencyGHz, timePercent }, this.climate, distanceKm, gainsDbi, heights),
    );
  }

  private inTheAir(from: End, to: End, timePercents: number[], distanceKm: number): number[] {
    const gainsDbi = mostAirGainDbi(from, to, distanceKm) + mostAirGainDbi(to, from, distanceKm);
    const [station, aircraft] = from.airborne ? [to, from] : [from, to];
    const span = {
      stationM: highestM(station),
      aircraftM: aircraft.antennaM,
      aboveGroundM: aircraft.heightM,
      distanceKm,
    };
    // Ducts are commoner towards the equator, and no path strays 5° nearer to it than its ends.
    const latitudeDeg = 10 * Math.max(0, Math.floor((Math.min(Math.abs(from.lat), Math.abs(to.lat)) - 5) / 10));
    return timePercents.map((timePercent) => {
      const conditions = tabulatedConditions(from, to, timePercent, this.climate);
      const key = `${conditions.frequencyGHz} ${conditions.polarization} ${timePercent} ${latitudeDeg}`;
      return gainsDbi - this.airBounds(key, () => new AirBound(conditions, latitudeDeg)).leastDb(span);
    });
  }
}
