import { type Refraction, refraction } from '../../../radio/slant/refraction.ts';
import { Ceilings } from '../../../terrain/ceilings.ts';
import type { LazyRadial, Radial, Terrain } from '../../../terrain/types.ts';
import type { Site } from '../../scene/position.ts';
import { Scratch } from './kernel.ts';
import { type Relief, Sightline, SPAN } from './sightline.ts';

export interface View {
  site: Site;
  kFactor: number | undefined;
  radiusKm: number;
}

/** This many radials share the cost of a sector's ceilings. */
const RADIALS_A_SECTOR = 32;
const LEAST_SECTORS = 32;

/** Scans the radials of a view, and samples only those spans of each in which ground may reach the ray. */
export class Scanner implements Relief {
  readonly scratch = new Scratch();
  readonly rays: Refraction;
  readonly sight: Sightline;
  readonly stepKm: number;
  /** Of the last scan. It holds every point that lifted the ray. */
  readonly radial: Radial;
  readonly heightM: Float64Array;
  private readonly view: View;
  private readonly terrain: Terrain;
  private readonly ceilings: Ceilings;
  private ceilingM: Float64Array = new Float64Array(0);
  private lazy: LazyRadial;
  /** All the points before this one are filled in. */
  private filled = 0;

  constructor(view: View, terrain: Terrain, radials: number) {
    this.view = view;
    this.terrain = terrain;
    this.rays = refraction(view.site.antennaM, view.kFactor);
    this.stepKm = terrain.stepM(view.site) / 1000;
    this.lazy = terrain.lazyRadial(view.site, 0, view.radiusKm, 1000 * this.stepKm);
    this.radial = this.lazy.radial;
    this.heightM = this.radial.heightM = this.scratch.take(Float64Array, this.radial.count);
    this.sight = new Sightline(this.rays, this.stepKm, this.radial.count, this.scratch);
    this.ceilings = new Ceilings(terrain, view.site, {
      sectors: Math.max(LEAST_SECTORS, Math.round(radials / RADIALS_A_SECTOR)),
      rings: Math.ceil(this.radial.count / SPAN),
      ringKm: SPAN * this.stepKm,
    });
  }

  scan(azimuthDeg: number, needsAllGround: boolean): void {
    const { view, radial } = this;
    this.lazy = this.terrain.lazyRadial(view.site, azimuthDeg, view.radiusKm, 1000 * this.stepKm, radial);
    this.ceilingM = this.ceilings.along(azimuthDeg);
    this.filled = needsAllGround ? radial.count : Math.min(SPAN + 1, radial.count);
    this.lazy.fill(0, this.filled);
    this.sight.scan(this);
  }

  mayReach(from: number, to: number, rayM: number): boolean {
    if (this.ceilingM[(from / SPAN) | 0] < rayM) return false;
    if (to < this.filled) return true;
    this.lazy.fill(from + 1, to + 1);
    if (from < this.filled) this.filled = to + 1;
    return true;
  }
}
