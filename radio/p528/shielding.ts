// Terrain shielding for P.528. No Recommendation defines this combination: it is ours, and errs towards too little
// loss. docs/methods/air-paths.md numbers its steps.

import { RAD_PER_DEG } from '../../common/numbers.ts';
import { CLEAR_NU, knifeEdgeLossDb } from '../knife-edge.ts';
import { straightKm } from '../slant/chord.ts';
import { EFFECTIVE_RADIUS_KM, P528_RANGE, wavelengthKm } from './constants.ts';

/** P.528 takes no lower antenna, and an edge no higher than this is the sea. */
export const LOWEST_M = P528_RANGE.heightM[0];
/** Up to the first height above the ground P.452 counts in full, and from the second not at all. */
const LOW_AIRCRAFT_M = [1000, 3000];

/** The point of the terrain that stands highest as seen from the station. */
export interface Edge {
  distanceKm: number;
  /** Above sea level. */
  heightM: number;
}

/** Step 2: a measure that rises with the elevation of a point (the horizon of P.452), in m/km. */
export function edgeRank(distanceKm: number, riseM: number): number {
  const slope = riseM / distanceKm;
  return (Math.abs(slope) < 10 ? slope : 1000 * Math.atan(slope / 1000)) - (500 * distanceKm) / EFFECTIVE_RADIUS_KM;
}

/** Step 7: how much of any lower loss by P.452 counts, for an aircraft at a height above the ground. */
export function lowAircraftWeight(aboveGroundM: number): number {
  const [fullM, noneM] = LOW_AIRCRAFT_M;
  return Math.max(0, Math.min(1, (noneM - aboveGroundM) / (noneM - fullM)));
}

/** Step 7. */
export function blendLowDb(shieldedDb: number, p452Db: number, weight: number): number {
  return shieldedDb - weight * Math.max(0, shieldedDb - p452Db);
}

/** Step 6: what the leg from the station to the edge adds to the spreading loss from the edge on. */
export function spreadingDb(stationM: number, aircraftM: number, distanceKm: number, edge: Edge): number {
  const fromEdgeKm = straightKm(edge.heightM, aircraftM, distanceKm - edge.distanceKm);
  return 20 * Math.log10(straightKm(stationM, aircraftM, distanceKm) / fromEdgeKm);
}

/** Steps 3 to 6 for one frequency, time percentage (1 or more) and latitude. `meet` sets the figures of a path. */
export class Shield {
  /** The diffraction parameter. */
  nu = Number.NEGATIVE_INFINITY;
  /** The knife-edge loss, less any relief by ducting. */
  edgeDb = 0;
  /** The loss by troposcatter, in excess of free space, which limits the shielding. */
  scatterDb = 0;
  /** The most that ducting takes off the knife-edge loss: 0 or less. */
  readonly ductingDb: number;
  readonly wavelengthKm: number;
  private readonly frequencyGHz: number;
  /** `scatterDb` where the path does not bend at the edge. */
  readonly levelScatterDb: number;
  private readonly cbrtFrequency: number;

  constructor(frequencyGHz: number, timePercent: number, latitudeDeg: number) {
    this.frequencyGHz = frequencyGHz;
    this.cbrtFrequency = Math.cbrt(frequencyGHz);
    this.wavelengthKm = wavelengthKm(1000 * frequencyGHz);
    this.ductingDb = ductingDb(frequencyGHz, timePercent, latitudeDeg);
    // The troposcatter loss of P.452 with N₀ = 341, less free space, gases and antenna coupling.
    this.levelScatterDb =
      46.4 +
      5 * Math.log10(frequencyGHz) -
      2.5 * Math.log10(frequencyGHz / 2) ** 2 -
      10.1 * Math.log10(50 / Math.min(timePercent, 50)) ** 0.7;
  }

  /** Whether the edge obstructs the path. Both elevations are apparent, at the station. */
  meet(distanceKm: number, aircraftDeg: number, edgeKm: number, edgeDeg: number): boolean {
    const shadowRad = (edgeDeg - aircraftDeg) * RAD_PER_DEG;
    const leverage = distanceKm / (distanceKm - edgeKm);
    this.nu = shadowRad * Math.sqrt((2 * edgeKm * leverage) / this.wavelengthKm);
    if (this.nu <= CLEAR_NU) return false;
    const reliefDb = this.ductingDb < 0 ? Math.min(0, this.ductingDb + this.siteShieldingDb(edgeKm, edgeDeg)) : 0;
    this.edgeDb = Math.max(0, knifeEdgeLossDb(this.nu) + reliefDb);
    this.scatterDb = this.levelScatterDb + 573 * Math.max(0, shadowRad * leverage);
    return true;
  }

  /** What the edge adds to a smooth-Earth path with this excess loss. The two losses are not added to each other. */
  onSmoothPathDb(excessDb: number): number {
    return Math.max(0, Math.min(this.edgeDb, this.scatterDb) - excessDb);
  }

  /** What the edge adds to the path from its own top, which has this excess loss. */
  onEdgePathDb(excessDb: number): number {
    return Math.min(this.edgeDb, Math.max(0, this.scatterDb - excessDb));
  }

  /** A high horizon keeps the station out of a duct (P.619-5 §2.6, after P.452). */
  siteShieldingDb(edgeKm: number, edgeDeg: number): number {
    const aboveMrad = 1000 * edgeDeg * RAD_PER_DEG - 0.1 * edgeKm;
    if (aboveMrad <= 0) return 0;
    const fresnelDb = 20 * Math.log10(1 + 0.361 * aboveMrad * Math.sqrt(this.frequencyGHz * edgeKm));
    return fresnelDb + 0.264 * aboveMrad * this.cbrtFrequency;
  }
}

/** The share of the time with ducts where they are most common, over the sea: β₀ of P.452 with no land. */
export function ductIncidencePercent(latitudeDeg: number): number {
  return Math.abs(latitudeDeg) <= 70 ? 10 ** (1.67 - 0.015 * Math.abs(latitudeDeg)) : 4.17;
}

/** Step 4: the enhancement by ducting over a low horizon (P.619-5 §2.6). */
function ductingDb(frequencyGHz: number, timePercent: number, latitudeDeg: number): number {
  const incidencePercent = ductIncidencePercent(latitudeDeg);
  const ratio = timePercent / incidencePercent;
  if (ratio >= 1) return 0;
  const exponent = 1.076 / (2.0058 - Math.log10(incidencePercent)) ** 1.012;
  return (1.2 + (0.0037 * 600) / (1 + frequencyGHz)) * Math.log10(ratio) + 12 * (ratio ** exponent - 1);
}
