import { CLEAR_NU } from '../knife-edge.ts';
import type { Channel } from './channel.ts';
import { bullingtonDb, crossingEdge, deltaBullingtonDb } from './diffraction.ts';
import type { Hull } from './hull.ts';
import type { MovingPath } from './moving-path.ts';
import { Sphere } from './sphere.ts';
import type { Polarization } from './types.ts';

/** Diffraction on a moving path, at one frequency and on one Earth. Cases that differ only in time share it. */
export class MovingDiffraction {
  /** L_d, as of the last `update`. */
  lossDb = NaN;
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

  update(): void {
    const { moving, hull } = this;
    if (this.move === moving.move) return;
    this.move = moving.move;
    const { path } = moving;
    if (hull !== moving.median) moving.aim(hull);
    let nu = crossingEdge(hull.txRise, hull.rxRise, path.lengthKm) * this.nuPerEdge;
    if (hull.txRise < 0) nu = -nu <= CLEAR_NU ? -nu : hull.nearestEdge() * this.nuPerEdge;
    this.lossDb = bullingtonDb(nu, path.lengthKm);
    // The surface for diffraction lies no higher than that for ducting, which is already known.
    if (!this.sphere.isClear(path.lengthKm, path.txDuctM, path.rxDuctM)) this.addSphere();
  }

  private addSphere(): void {
    const { moving } = this;
    moving.findSmoothSurface();
    const sphereDb = this.sphere.lossDb(moving.path);
    if (sphereDb <= 0) return;
    const smoothDb = bullingtonDb(moving.smoothEdge(this.hull) * this.nuPerEdge, moving.path.lengthKm);
    this.lossDb = deltaBullingtonDb(this.lossDb, smoothDb, sphereDb);
  }
}
