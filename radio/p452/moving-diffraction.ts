import { CLEAR_NU } from '../knife-edge.ts';
import type { Channel } from './channel.ts';
import { bullingtonDb, crossingEdge, deltaBullingtonDb } from './diffraction.ts';
import type { Hull } from './hull.ts';
import type { MovingPath } from './moving-path.ts';
import { Sphere } from './sphere.ts';
import type { Polarization } from './types.ts';

/** Diffraction on a moving path, at one frequency and on one Earth. Cases that differ only in time share it. */
export class MovingDiffraction {
  lossDb = NaN;
  /** Whether `lossDb` is all of L_d, or still lacks `addSphere`. */
  complete = false;
  private readonly moving: MovingPath;
  private readonly hull: Hull;
  private readonly sphere: Sphere;
  private readonly nuPerEdge: number = NaN;
  private move = -1;

  constructor(moving: MovingPath, hull: Hull, channel: Channel, polarization: Polarization) {
    this.moving = moving;
    this.hull = hull;
    this.sphere = new Sphere(channel.frequencyGHz, polarization, hull.radiusKm);
    this.nuPerEdge = 1 / Math.sqrt(channel.wavelengthM);
  }

  /** True only if the path diffracts neither on this Earth nor on any flatter one. The hull must be aimed. */
  isClear(): boolean {
    const { hull } = this;
    const { path } = this.moving;
    return (
      hull.txRise < 0 &&
      -crossingEdge(hull.txRise, hull.rxRise, path.lengthKm) * this.nuPerEdge <= CLEAR_NU &&
      this.sphere.isClear(path)
    );
  }

  /** Sets `lossDb` to the Bullington loss of the terrain, unless it is already known. That is a floor under L_d. */
  findTerrainLoss(): void {
    const { moving, hull } = this;
    if (this.move === moving.move) return;
    this.move = moving.move;
    const { lengthKm } = moving.path;
    if (hull !== moving.median) moving.aim(hull);
    let nu = crossingEdge(hull.txRise, hull.rxRise, lengthKm) * this.nuPerEdge;
    if (hull.txRise < 0) nu = -nu <= CLEAR_NU ? -nu : hull.nearestEdge() * this.nuPerEdge;
    this.lossDb = bullingtonDb(nu, lengthKm);
    this.complete = this.sphere.isClear(moving.path);
  }

  /** Raises `lossDb` to L_d. Follows `findTerrainLoss`. */
  addSphere(): void {
    const { moving } = this;
    this.complete = true;
    moving.findSmoothSurface();
    const sphereDb = this.sphere.lossDb(moving.path);
    if (sphereDb <= 0) return;
    const smoothDb = bullingtonDb(moving.smoothEdge(this.hull) * this.nuPerEdge, moving.path.lengthKm);
    this.lossDb = deltaBullingtonDb(this.lossDb, smoothDb, sphereDb);
  }
}
