import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { lowAircraftSweep } from '../../../radio/air/sweep.ts';
import type { P452Sweep } from '../../../radio/p452/radial.ts';
import { fastElevationDeg } from '../../../radio/p528/elevation.ts';
import { modelHeightM } from '../../../radio/p528/shielded.ts';
import { blendLowDb, type Edge, lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { type AirPair, conditionsOf } from './pair.ts';
import type { Skyline } from './skyline.ts';

/** Paths from one place within this angle, to aircraft at like altitudes, cross much the same ground. */
const ALIKE_COSINE = Math.cos(5 * RAD_PER_DEG);
const ALIKE_ALTITUDE_M = 150;
/** Of what P.452 was found to exceed its floor by on one path, this much is counted on for a path like it. */
const CREDIT = { share: 0.7, lessDb: 1, mostDb: 25 };

/** What P.452 exceeded its floor by, on one path. */
interface KnownPath {
  caseIndex: number;
  east: number;
  north: number;
  aircraftM: number;
  creditDb: number;
}

/** Works out the coupling of a pair over the relief. It errs upwards. */
export class Trial {
  /** The step of the edge that the last path met, or 0. */
  edgeStep = 0;
  private readonly pair: AirPair;
  private readonly skyline: Skyline;
  private readonly sweep: P452Sweep;
  private readonly steep: Edge = { distanceKm: 0, heightM: 0 };
  private readonly knownPaths: KnownPath[] = [];

  constructor(pairing: Pairing, pair: AirPair, skyline: Skyline) {
    this.pair = pair;
    this.skyline = skyline;
    this.sweep = lowAircraftSweep(conditionsOf(pairing));
  }

  /** Call on moving to another node. */
  forget(): void {
    if (this.knownPaths.length > 0) this.knownPaths.length = 0;
  }

  /** Follows `ceilingDb` for the same case. A result at or below `uselessDb` may be lower than the truth. */
  couplingDb(caseIndex: number, uselessDb: number): number {
    const { pair, skyline } = this;
    const { fast } = pair.cases[caseIndex].bound;
    const directDeg = pair.stationBearing.elevationDeg;
    if (!pair.shielded) return pair.gainsDb(pair.cases[caseIndex], directDeg) - fast.smoothDb;

    const stationM = modelHeightM(pair.stationM);
    const weight = lowAircraftWeight(pair.aboveGroundM);
    // Seen from above, the aircraft stands highest when it is farthest.
    const nearDeg = fastElevationDeg(stationM, modelHeightM(pair.aircraftM), pair.distanceKm);
    const aircraftDeg = pair.aircraftM < stationM ? nearDeg + 2 * pair.stationBearing.tiltDeg : nearDeg;
    skyline.look(pair.station, pair.aircraft);
    this.edgeStep = skyline.findEdges(Math.min(aircraftDeg, 89), weight > 0);

    let lossDb = fast.smoothDb;
    let horizonDeg = directDeg;
    if (this.edgeStep > 0) {
      const { edge, farEdge } = skyline;
      const edgeDeg = fastElevationDeg(stationM, edge.heightM, edge.distanceKm);
      horizonDeg = Math.max(directDeg, edgeDeg);
      lossDb = fast.shieldedDb(aircraftDeg, edge, edgeDeg);
      // A higher edge loses more, but it also lifts the path, which may gain more than that.
      if (lossDb > fast.openDb + fast.shield.edgeDb + 4) {
        lossDb = Math.min(lossDb, fast.shieldedDb(aircraftDeg, farEdge, edgeDeg));
      }
      // From lower ground a nearer edge may just hide this one, and a knife edge loses less the nearer it is.
      if (lossDb > fast.smoothDb) {
        const lowestM = pair.stationM - pair.station.slackM;
        const hides = skyline.steepEdge(edgeDeg, lowestM, this.steep) > edgeDeg - 1e-6;
        const nearKm = hides ? Math.min(this.steep.distanceKm, edge.distanceKm) : edge.distanceKm;
        lossDb = Math.min(lossDb, fast.fromLowerDb(lowestM, aircraftDeg, nearKm, edgeDeg));
      }
    }
    const gainsDb = pair.gainsDb(pair.cases[caseIndex], horizonDeg);
    if (weight > 0) lossDb = this.withLowDb(caseIndex, lossDb, weight, gainsDb - uselessDb);
    return Math.max(gainsDb - lossDb, this.behindSteepEdgeDb(caseIndex, aircraftDeg, horizonDeg, lossDb));
  }

  /** The coupling from lower ground near the node, where a steeper horizon may suit the station better. */
  private behindSteepEdgeDb(caseIndex: number, aircraftDeg: number, horizonDeg: number, leastLossDb: number): number {
    const { pair, steep } = this;
    const gains = pair.cases[caseIndex];
    // The horizon that suits the station best lifts the path into its beam, or out of its clutter.
    const lowestDeg = gains.station.lowestDeg(pair.stationBearing);
    const cluttered = pair.clutterPercent(gains) !== undefined;
    const wantedDeg = cluttered ? Math.max(lowestDeg, pair.stationBearing.elevationDeg + 5) : lowestDeg;
    if (wantedDeg <= horizonDeg) return -Infinity;
    const edgeDeg = this.skyline.steepEdge(wantedDeg, pair.stationM - pair.station.slackM, steep);
    if (edgeDeg <= horizonDeg || steep.distanceKm >= pair.distanceKm) return -Infinity;
    const lossDb = pair.cases[caseIndex].bound.fast.shieldedDb(aircraftDeg, steep, edgeDeg);
    return pair.gainsDb(gains, edgeDeg) - Math.max(lossDb, leastLossDb);
  }

  /** Step 7. P.452 is run only where its floor leaves room for a loss below `usefulDb`. */
  private withLowDb(caseIndex: number, shieldedDb: number, weight: number, usefulDb: number): number {
    const { pair, skyline, sweep } = this;
    const { bound } = pair.cases[caseIndex];
    const floorDb = bound.leastLowDb(pair, this.edgeStep > 0 ? skyline.edge : undefined);
    const likelyDb = floorDb + this.creditDb(caseIndex, pair.aircraftM);
    if (likelyDb >= shieldedDb || blendLowDb(shieldedDb, likelyDb, weight) >= usefulDb) return shieldedDb;

    const profile = skyline.coarseProfile(pair.station, pair.aircraft, pair.distanceKm);
    if (!profile) return blendLowDb(shieldedDb, floorDb, weight);
    sweep.start(profile, pair.station.heightM);
    sweep.moveTo(profile.count - 1, pair.aircraftM - profile.heightM[profile.count - 1]);
    const lowDb = sweep.lossDb(caseIndex, 0);
    const creditDb = Math.min(CREDIT.share * (lowDb - floorDb) - CREDIT.lessDb, CREDIT.mostDb);
    this.knownPaths.push({ caseIndex, east: skyline.stepX, north: skyline.stepY, aircraftM: pair.aircraftM, creditDb });
    return blendLowDb(shieldedDb, lowDb, weight);
  }

  /** What may be added to the floor under P.452 on the path that the skyline is looking along. */
  creditDb(caseIndex: number, aircraftM: number): number {
    const { stepX, stepY } = this.skyline;
    let leastDb = Infinity;
    for (const known of this.knownPaths) {
      const cosine = known.east * stepX + known.north * stepY;
      if (known.caseIndex !== caseIndex || cosine < ALIKE_COSINE || aircraftM > known.aircraftM + ALIKE_ALTITUDE_M)
        continue;
      leastDb = Math.min(leastDb, known.creditDb);
    }
    return leastDb === Infinity ? 0 : Math.max(0, leastDb);
  }
}
