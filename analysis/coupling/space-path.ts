/** The path between a satellite and anything below it (Rec. ITU-R P.619). */
import type { Vector } from '../../common/ellipsoid.ts';
import { airClutterDb } from '../../radio/air/conditions.ts';
import { freeSpaceDb } from '../../radio/p528/constants.ts';
import { lengthOf, minus, pointingOf, scaled, type Vantage } from '../../radio/space/frames.ts';
import type { Pointing } from '../../radio/types.ts';
import { type SharingScene, straightRay } from '../scene/motion/sharing-scene.ts';
import type { Skyline } from '../scene/skyline.ts';

/** The lower end. */
export interface Underneath {
  vantage: Vantage;
  where: 'ground' | 'air' | 'orbit';
  skyline?: Skyline;
  clutterPercent?: number;
}

export interface SpacePath {
  rangeKm: number;
  /** How far the satellite is above the Earth's edge. */
  clearDeg: number;
  /** Undefined while the Earth or the terrain hides it. */
  open?: {
    /** Apparent at the lower end, and straight at the satellite. */
    upwards: Pointing;
    downwards: Pointing;
    /** From the satellite, as a unit vector. */
    way: Vector;
    freeSpaceDb: number;
    gasDb: number;
    spreadingDb: number;
    clutterLossDb: number;
  };
}

/** No ridge stands higher, and refraction lifts nothing from lower. */
const HIGHEST_RIDGE_DEG = 60;
const DEEPEST_DEG = -7;

export function spacePath(
  sharing: SharingScene,
  lower: Underneath,
  satellite: Vantage,
  frequencyGHz: number,
): SpacePath {
  const { vantage, where, skyline, clutterPercent } = lower;
  const line = minus(satellite.positionKm, vantage.positionKm);
  const rangeKm = Math.max(lengthOf(line), 0.001);
  const { azimuthDeg, elevationDeg } = pointingOf(vantage, line);
  const antennaM = 1000 * vantage.altitudeKm;
  if (where !== 'orbit' && elevationDeg < DEEPEST_DEG) return { rangeKm, clearDeg: elevationDeg - DEEPEST_DEG };
  const { clearDeg, apparentDeg, gasDb, spreadingDb } =
    where === 'orbit'
      ? straightRay(antennaM, elevationDeg)
      : sharing.spaceRay(frequencyGHz, antennaM, elevationDeg, where === 'air');
  if (clearDeg < 0) return { rangeKm, clearDeg };
  if (apparentDeg < HIGHEST_RIDGE_DEG && apparentDeg < (skyline?.ridge(azimuthDeg)?.elevationDeg ?? -90))
    return { rangeKm, clearDeg };
  const way = scaled(line, -1 / rangeKm);
  return {
    rangeKm,
    clearDeg,
    open: {
      upwards: { azimuthDeg, elevationDeg: apparentDeg },
      downwards: pointingOf(satellite, way),
      way,
      freeSpaceDb: freeSpaceDb(1000 * frequencyGHz, rangeKm),
      gasDb,
      spreadingDb,
      clutterLossDb:
        sharing.options.model === 'free-space' ? 0 : airClutterDb(clutterPercent, frequencyGHz, apparentDeg),
    },
  };
}
