import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { fastElevationDeg } from '../../../radio/p528/elevation.ts';
import { modelHeightM } from '../../../radio/p528/shielded.ts';
import { lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import type { Pair, Spot } from './pair.ts';

/** A position of the source as seen from a block of nodes, for one case. Each figure is the worst over the block. */
export interface Candidate {
  spot: Spot;
  /** A coupling that no node of the block exceeds. */
  ceilingDb: number;
  /** The path loss below which the criterion is exceeded. */
  neededDb: number;
  distanceKm: number;
  /** The aircraft's elevation in m/km, from a station at `stationM`. */
  slope: number;
  stationM: number;
  /** How far an obstacle must stand over the ray to keep the criterion, in m/km × √km; Infinity if none is sure to. */
  depth: number;
  low: boolean;
}

/** Positions that cannot come within this of the best, or of the criterion, are dropped. */
const KEPT_DB = 15;

/** The positions that matter to a block, for each case: the highest ceiling first. */
export function candidatesFor(
  pair: Pair,
  sources: Spot[],
  block: Spot,
  thresholdsDb: number[],
  farthestKm: number,
): Candidate[][] {
  const lists: Candidate[][] = thresholdsDb.map(() => []);
  const bestDb = thresholdsDb.map(() => -Infinity);
  for (const spot of sources) {
    if (spot.distanceKm(block) - spot.slackKm - block.slackKm > farthestKm) continue;
    pair.join(spot, block);
    let slope = Number.NaN;
    for (let i = 0; i < lists.length; i++) {
      const { bound } = pair.cases[i];
      const gainsDb = pair.mostGainsDb(i);
      const ceilingDb = gainsDb - bound.leastDb(pair);
      if (ceilingDb <= Math.min(thresholdsDb[i], bestDb[i] - KEPT_DB)) continue;
      bestDb[i] = Math.max(bestDb[i], ceilingDb);
      if (Number.isNaN(slope)) slope = steepestSlope(pair);
      const neededDb = gainsDb - thresholdsDb[i];
      const depth = ceilingDb > thresholdsDb[i] ? bound.fast.depthFor(neededDb) : 0;
      const { distanceKm, stationM } = pair;
      const low = lowAircraftWeight(pair.aboveGroundM) > 0;
      lists[i].push({ spot, ceilingDb, neededDb, distanceKm, slope, stationM, depth, low });
    }
  }
  return lists.map((list) => list.sort((a, b) => b.ceilingDb - a.ceilingDb));
}

function steepestSlope({ stationM, aircraftM, distanceKm, stationBearing }: Pair): number {
  const nearDeg = fastElevationDeg(modelHeightM(stationM), modelHeightM(aircraftM), distanceKm);
  const elevationDeg = aircraftM < stationM ? nearDeg + 2 * stationBearing.tiltDeg : nearDeg;
  return 1000 * Math.tan(Math.min(elevationDeg, 89) * RAD_PER_DEG);
}

/** A candidate that was followed from a node, in a direction on the plane, and lost at least `lossDb`. */
export interface Failure {
  candidate: Candidate;
  east: number;
  north: number;
  lossDb: number;
}

/** Paths from one node within these limits cross the same cells near it, and lose the same to within `lossDb`. */
const ALIKE = { cosine: Math.cos(2.5 * RAD_PER_DEG), slope: 0.2, distanceShare: 0.97, aboveGroundM: 50, lossDb: 1 };

/** Whether an aircraft in the same direction, no farther and no lower in the sky, already lost too much. */
export function isOutdone(candidate: Candidate, east: number, north: number, failures: Failure[]): boolean {
  for (let i = failures.length - 1; i >= 0; i--) {
    const failure = failures[i];
    const tried = failure.candidate;
    if (
      failure.east * east + failure.north * north >= ALIKE.cosine &&
      failure.lossDb - ALIKE.lossDb >= candidate.neededDb &&
      candidate.slope <= tried.slope + ALIKE.slope &&
      candidate.distanceKm >= ALIKE.distanceShare * tried.distanceKm &&
      (!candidate.low || candidate.spot.aboveGroundM >= tried.spot.aboveGroundM - ALIKE.aboveGroundM)
    ) {
      return true;
    }
  }
  return false;
}
