import { type Refraction, refraction } from '../../radio/slant/refraction.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import type { Site } from '../sources.ts';
import { rangeBelowKm, Sightline } from './sightline.ts';

export interface View {
  site: Site;
  kFactor: number | undefined;
  radiusKm: number;
  /** No ground within the radius is higher. */
  highestM: number;
}

/** A long radial is first scanned this far, to learn where its ray leaves all ground below. */
const GLANCE_KM = 20;
/** Up to this radius, the glance costs more than it saves. */
export const SHORT_RADIUS_KM = 6 * GLANCE_KM;

/** Fetches and scans the radials of a view, each only as far as ground can matter. */
export class Scanner {
  readonly rays: Refraction;
  readonly sight: Sightline;
  readonly stepKm: number;
  readonly count: number;
  private readonly view: View;
  private readonly terrain: Terrain;
  private radial: Radial | undefined;

  constructor(view: View, terrain: Terrain) {
    this.view = view;
    this.terrain = terrain;
    this.rays = refraction(view.site.antennaM, view.kFactor);
    this.stepKm = terrain.stepM(view.site) / 1000;
    this.count = Math.ceil(view.radiusKm / this.stepKm) + 1;
    this.sight = new Sightline(this.rays, this.stepKm, this.count);
  }

  scan(azimuthDeg: number, needsAllGround: boolean): Radial {
    const { radiusKm, highestM } = this.view;
    let lengthKm = radiusKm;
    if (!needsAllGround && radiusKm > SHORT_RADIUS_KM) {
      const { heightM, count } = this.fetch(azimuthDeg, GLANCE_KM);
      this.sight.scan(heightM, count, count);
      lengthKm = Math.max(GLANCE_KM, rangeBelowKm(this.rays, this.sight.elevationDeg, highestM, radiusKm));
    }
    const radial = this.fetch(azimuthDeg, lengthKm);
    this.sight.scan(radial.heightM, radial.count, this.count);
    return radial;
  }

  private fetch(azimuthDeg: number, lengthKm: number): Radial {
    this.radial = this.terrain.radial(this.view.site, azimuthDeg, lengthKm, 1000 * this.stepKm, this.radial);
    return this.radial;
  }
}
