import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { fastElevationDeg } from '../../../radio/p528/elevation.ts';
import { modelHeightM } from '../../../radio/p528/shielded.ts';
import { lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import type { AirPair, MapPoint } from './pair.ts';

/** A position of the source as seen from a block of nodes, for one case. Each figure is the worst over the block. */
export interface Candidate {
  point: MapPoint;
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
  pair: AirPair,
  sources: MapPoint[],
  block: MapPoint,
  thresholdsDb: number[],
  farthestKm: number,
): Candidate[][] {
  const lists: Candidate[][] = thresholdsDb.map(() => []);
  const bestDb = thresholdsDb.map(() => -Infinity);
  for (const point of sources) {
    if (point.distanceKm(block) - point.slackKm - block.slackKm > farthestKm) continue;
    pair.meet(point, block);
    let slope = Number.NaN;
    for (let i = 0; i < lists.length; i++) {
      const { bound } = pair.cases[i];
      const gainsDb = pair.mostGainsDb(pair.cases[i]);
      const ceilingDb = gainsDb - bound.leastDb(pair);
      if (ceilingDb <= Math.min(thresholdsDb[i], bestDb[i] - KEPT_DB)) continue;
      bestDb[i] = Math.max(bestDb[i], ceilingDb);
      if (Number.isNaN(slope)) slope = steepestSlope(pair);
      const neededDb = gainsDb - thresholdsDb[i];
      const depth = ceilingDb > thresholdsDb[i] ? bound.fast.depthFor(neededDb) : 0;
      const { distanceKm, stationM } = pair;
      const low = lowAircraftWeight(pair.aboveGroundM) > 0;
      lists[i].push({ point, ceilingDb, neededDb, distanceKm, slope, stationM, depth, low });
    }
  }
  return lists.map((list) => list.sort((a, b) => b.ceilingDb - a.ceilingDb));
}

function steepestSlope({ stationM, aircraftM, distanceKm, stationBearing }: AirPair): number {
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

/** Whether an aircraft in the same direction, no farther and no lower in the sky, already lost more than `neededDb`. */
export function isOutdone(
  candidate: Candidate,
  neededDb: number,
  east: number,
  north: number,
  failures: Failure[],
): boolean {
  for (let i = failures.length - 1; i >= 0; i--) {
    const failure = failures[i];
    const tried = failure.candidate;
    if (
      failure.east * east + failure.north * north >= ALIKE.cosine &&
      failure.lossDb - ALIKE.lossDb >= neededDb &&
      candidate.slope <= tried.slope + ALIKE.slope &&
      candidate.distanceKm >= ALIKE.distanceShare * tried.distanceKm &&
      (!candidate.low || candidate.point.heightM >= tried.point.heightM - ALIKE.aboveGroundM)
    ) {
      return true;
    }
  }
  return false;
}
