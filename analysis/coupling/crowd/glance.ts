import { leastLossBehindDb } from '../../../radio/p452/bound.ts';
import { Bearing, Placement } from '../../../radio/placement.ts';
import type { Climate } from '../../../study/defaults.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Site } from '../../scene/position.ts';

/** From each end, the points lie this share of their distance apart. */
const GROWTH = 0.35;
/** A shorter profile is as soon worked out in full. */
const FEWEST_STEPS = 100;

/** Most of the paths in a crowd are hidden by terrain. A few dozen points of a profile show that, for a tenth of its cost. */
export class Glance {
  private readonly terrain: Terrain;
  private readonly climate: Climate;
  private readonly ends = [new Placement(), new Placement()];
  private readonly bearing = new Bearing();
  private readonly points: number[] = [];
  private radial: Radial | undefined;

  constructor(terrain: Terrain, climate: Climate) {
    this.terrain = terrain;
    this.climate = climate;
  }

  /** For each share of the time, a loss that the path from a transmitter is not under; or none, if it is short or open. */
  leastLossesDb(from: Site, to: Site, frequencyGHz: number, timePercents: number[]): number[] | undefined {
    const { terrain, points, bearing } = this;
    const [start, end] = [this.ends[0].moveTo(from.lat, from.lon), this.ends[1].moveTo(to.lat, to.lon)];
    const [lengthKm, stepM] = [start.distanceKm(end), terrain.stepM(from)];
    const steps = Math.round((1000 * lengthKm) / stepM);
    if (steps < FEWEST_STEPS) return undefined;
    points.length = 0;
    for (let k = 1; 2 * k < steps; k += 1 + ((GROWTH * k) | 0)) points.push(k);
    for (let i = points.length - 1; i >= 0; i--) points.push(steps - points[i]);
    start.face(end, bearing);
    this.radial = terrain.sparseRadial(from, bearing.azimuthDeg, points, stepM, this.radial);
    const path = { points: this.radial, lengthKm, txM: from.antennaM, rxM: to.antennaM };
    return leastLossBehindDb(path, frequencyGHz, timePercents, this.climate);
  }
}
