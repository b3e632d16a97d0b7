import { DEG_PER_RAD } from '../../common/numbers.ts';
import { type Beam, worstBeam } from '../../radio/beam.ts';
import { medianRadiusKm } from '../../radio/p452/path.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import type { Site } from './platform.ts';

/** How far the horizon that limits a beam is sought. Leaving out farther ground only lowers it: the safe side. */
export const BEAM_HORIZON_KM = 30;
const AZIMUTHS = 360;

/** The elevation of the terrain horizon at each degree of azimuth, on the Earth of P.452. */
export function terrainHorizonDeg(terrain: Terrain, site: Site, deltaN: number, withinKm: number): Float64Array {
  const stepM = terrain.stepM(site);
  const dropPerKm = 0.5 / medianRadiusKm(deltaN);
  let radial: Radial | undefined;
  return Float64Array.from({ length: AZIMUTHS }, (_, i) => {
    radial = terrain.radial(site, (360 * i) / AZIMUTHS, withinKm, stepM, radial);
    return Math.atan(steepestSlope(radial, site.antennaM, dropPerKm)) * DEG_PER_RAD;
  });
}

function steepestSlope({ count, distanceKm, heightM }: Radial, antennaM: number, dropPerKm: number): number {
  let steepest = -Infinity;
  for (let k = 1; k < count; k++) {
    steepest = Math.max(steepest, (heightM[k] - antennaM) / (1000 * distanceKm[k]) - distanceKm[k] * dropPerKm);
  }
  return steepest;
}

/** A terminal's worst pointing at a site. The terrain within `withinKm` of it must be loaded. */
export function beamAt(
  terrain: Terrain,
  site: Site,
  terminal: Terminal,
  deltaN: number,
  withinKm = BEAM_HORIZON_KM,
): Beam {
  const { aboveHorizon, pointing } = terminal.steering;
  return worstBeam(
    terminal,
    aboveHorizon && !pointing ? terrainHorizonDeg(terrain, site, deltaN, withinKm) : undefined,
  );
}
