import { wrap360 } from '../../common/numbers.ts';
import { fastElevationDeg } from '../../radio/p528/elevation.ts';
import { modelHeightM } from '../../radio/p528/shielded.ts';
import { type Edge, edgeRank, LOWEST_M } from '../../radio/p528/shielding.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import type { Site } from './position.ts';

/** How far ground is sought that hides a satellite or an aircraft. Leaving out farther ground is the safe side. */
export const SKYLINE_KM = 60;

export interface Ridge extends Edge {
  /** Apparent, at the site. */
  elevationDeg: number;
}

let radial: Radial | undefined;

/** The ridges round a site on the ground. Each direction is surveyed when it is first asked for. */
export class Skyline {
  private readonly terrain: Terrain;
  private readonly site: Site;
  private readonly sectors: number;
  /** For each sector: the distance, the height and the elevation of its highest ridge. 0 until it is surveyed. */
  private highest: Float32Array | undefined;

  constructor(terrain: Terrain, site: Site, sectors: number) {
    this.terrain = terrain;
    this.site = site;
    this.sectors = sectors;
  }

  /** The one that stands highest short of a distance, if it reaches an elevation. The sea is none. */
  ridge(azimuthDeg: number, withinKm = Infinity, aboveDeg = -90): Ridge | undefined {
    const sector = Math.round((wrap360(azimuthDeg) * this.sectors) / 360) % this.sectors;
    const at = 3 * sector;
    this.highest ??= new Float32Array(3 * this.sectors);
    const { highest } = this;
    if (highest[at] === 0) {
      const { distanceKm = -1, heightM = 0, elevationDeg = -Infinity } = this.survey(sector, SKYLINE_KM) ?? {};
      highest.set([distanceKm, heightM, elevationDeg], at);
    }
    if (highest[at + 2] < aboveDeg) return undefined;
    if (highest[at] >= withinKm) return this.survey(sector, withinKm);
    return { distanceKm: highest[at], heightM: highest[at + 1], elevationDeg: highest[at + 2] };
  }

  private survey(sector: number, withinKm: number): Ridge | undefined {
    const { terrain, site } = this;
    radial = terrain.radial(site, (360 * sector) / this.sectors, withinKm, terrain.stepM(site), radial);
    const { count, distanceKm, heightM } = radial;
    const antennaM = modelHeightM(site.antennaM);
    let best = 0;
    let bestRank = -Infinity;
    for (let k = 1; k < count - 1; k++) {
      const rank = edgeRank(distanceKm[k], heightM[k] - antennaM);
      if (rank <= bestRank || heightM[k] <= LOWEST_M) continue;
      best = k;
      bestRank = rank;
    }
    if (best === 0) return undefined;
    const edge = { distanceKm: distanceKm[best], heightM: heightM[best] };
    return { ...edge, elevationDeg: fastElevationDeg(antennaM, edge.heightM, edge.distanceKm) };
  }
}
