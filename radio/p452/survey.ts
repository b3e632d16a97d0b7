import { crossingEdge, pointEdge } from './diffraction.ts';
import { areaMoment, firstMoment, Path } from './path.ts';
import type { P452Input, P452Profile } from './types.ts';

// The plain form's path geometry (Rec. ITU-R P.452-18, Attachment 2): every quantity is a pass over the whole profile.

/** How a surface stands against the direct ray. Only the points between the two ends count. */
export interface Sighting {
  /** How far the horizon rises above the ray at each end, in m/km, and the point that sets it. */
  txRise: number;
  txIndex: number;
  rxRise: number;
  rxIndex: number;
  /** The point of greatest ν. */
  nearestIndex: number;
  /** The greatest height above the ray. */
  obstacleM: number;
  /** ν √λ of the Bullington edge. */
  edge: number;
}

export function sight(distanceKm: number[], surfaceM: number[], txM: number, rxM: number, radiusKm: number): Sighting {
  const last = distanceKm.length - 1;
  const lengthKm = distanceKm[last];
  const lowest = Number.NEGATIVE_INFINITY;
  const seen = {
    txRise: lowest,
    txIndex: 1,
    rxRise: lowest,
    rxIndex: 1,
    nearestIndex: 1,
    obstacleM: lowest,
    edge: lowest,
  };
  for (let i = 1; i < last; i++) {
    const atKm = distanceKm[i];
    const restKm = lengthKm - atKm;
    const aboveRayM = surfaceM[i] + (500 * atKm * restKm) / radiusKm - (txM * restKm + rxM * atKm) / lengthKm;
    const edge = pointEdge(aboveRayM, atKm, lengthKm);
    seen.obstacleM = Math.max(seen.obstacleM, aboveRayM);
    if (aboveRayM / atKm > seen.txRise) {
      seen.txRise = aboveRayM / atKm;
      seen.txIndex = i;
    }
    if (aboveRayM / restKm >= seen.rxRise) {
      seen.rxRise = aboveRayM / restKm;
      seen.rxIndex = i;
    }
    if (edge >= seen.edge) {
      seen.edge = edge;
      seen.nearestIndex = i;
    }
  }
  if (seen.txRise >= 0) seen.edge = crossingEdge(seen.txRise, seen.rxRise, lengthKm);
  return seen;
}

/** A path with its length, horizons and smooth surfaces. They all rest on the bare terrain, without clutter. */
export function survey({ profile, txHeightM, rxHeightM, deltaN }: P452Input): Path {
  const { distanceKm, heightM } = profile;
  const last = distanceKm.length - 1;
  const path = new Path(deltaN);
  path.setLength(distanceKm[last]);
  path.txM = heightM[0] + txHeightM;
  path.rxM = heightM[last] + rxHeightM;

  const seen = sight(distanceKm, heightM, path.txM, path.rxM, path.radiusKm);
  const hidden = seen.txRise > 0;
  const txIndex = hidden ? seen.txIndex : seen.nearestIndex;
  const rxIndex = hidden ? seen.rxIndex : seen.nearestIndex;
  const climb = (path.rxM - path.txM) / path.lengthKm;
  const dip = (500 * path.lengthKm) / path.radiusKm;
  path.obstruction = seen.txRise;
  path.setElevations(climb - dip + Math.max(0, seen.txRise), -climb - dip + Math.max(0, seen.rxRise));
  path.txHorizonKm = distanceKm[txIndex];
  path.rxHorizonKm = path.lengthKm - distanceKm[rxIndex];

  fitSurfaces(path, profile);
  path.roughnessM = Number.NEGATIVE_INFINITY;
  for (let i = Math.min(txIndex, rxIndex); i <= Math.max(txIndex, rxIndex); i++) {
    const surfaceM = path.txM - path.txDuctM + path.ductSlope * distanceKm[i];
    path.roughnessM = Math.max(path.roughnessM, heightM[i] - surfaceM);
  }
  return path;
}

function fitSurfaces(path: Path, { distanceKm, heightM }: P452Profile): void {
  let area = 0;
  let moment = 0;
  for (let i = 1; i < distanceKm.length; i++) {
    area += areaMoment(distanceKm[i - 1], heightM[i - 1], distanceKm[i], heightM[i]);
    moment += firstMoment(distanceKm[i - 1], heightM[i - 1], distanceKm[i], heightM[i]);
  }
  path.fitTerrain(area, moment, heightM[0], heightM[heightM.length - 1]);
  const { obstacleM, txRise, rxRise } = sight(distanceKm, heightM, path.txM, path.rxM, Number.POSITIVE_INFINITY);
  const dropPerRise = obstacleM > 0 ? obstacleM / (txRise + rxRise) : 0;
  path.lowerSurface(dropPerRise * txRise, dropPerRise * rxRise);
}

/** The terrain with its clutter, which is left off within 50 m of either end. */
export function clutteredSurfaceM({ distanceKm, heightM, clutterM }: P452Profile): number[] {
  if (clutterM === undefined) return heightM;
  const lengthKm = distanceKm[distanceKm.length - 1];
  return heightM.map((bareM, i) =>
    distanceKm[i] < 0.05 || distanceKm[i] > lengthKm - 0.05 ? bareM : bareM + clutterM[i],
  );
}
