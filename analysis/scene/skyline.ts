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
  /** For each sector, the distance and the height of each ridge that stands over all the nearer ones. */
  private readonly known = new Map<number, number[]>();

  constructor(terrain: Terrain, site: Site, sectors: number) {
    this.terrain = terrain;
    this.site = site;
    this.sectors = sectors;
  }

  /** The one that stands highest, short of a distance. The sea is none. */
  ridge(azimuthDeg: number, withinKm = Infinity): Ridge | undefined {
    const sector = Math.round((wrap360(azimuthDeg) * this.sectors) / 360) % this.sectors;
    const ridges = this.known.get(sector) ?? this.survey(sector);
    let at = ridges.length - 2;
    while (at >= 0 && ridges[at] >= withinKm) at -= 2;
    if (at < 0) return undefined;
    const distanceKm = ridges[at];
    const heightM = ridges[at + 1];
    return {
      distanceKm,
      heightM,
      elevationDeg: fastElevationDeg(modelHeightM(this.site.antennaM), heightM, distanceKm),
    };
  }

  private survey(sector: number): number[] {
    const { terrain, site } = this;
    radial = terrain.radial(site, (360 * sector) / this.sectors, SKYLINE_KM, terrain.stepM(site), radial);
    const { count, distanceKm, heightM } = radial;
    const antennaM = modelHeightM(site.antennaM);
    const ridges: number[] = [];
    let [best, last] = [-Infinity, 0];
    for (let k = 1; k < count; k++) {
      const rank = edgeRank(distanceKm[k], heightM[k] - antennaM);
      if (rank <= best || heightM[k] <= LOWEST_M) continue;
      // Of a rising slope only the top is kept.
      if (last === k - 1 && last > 0) ridges.length -= 2;
      ridges.push(distanceKm[k], heightM[k]);
      best = rank;
      last = k;
    }
    this.known.set(sector, ridges);
    return ridges;
  }
}
