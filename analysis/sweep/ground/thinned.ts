import type { LatLon } from '../../../common/geo.ts';
import { clamp } from '../../../common/numbers.ts';
import { type ReceiverList, Receivers } from '../../../radio/p452/receivers.ts';
import { radialOf } from '../../../terrain/sampling/radial.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';

/** The bounds on P.452 hold for no longer a step. */
const LONGEST_STEP_M = 375;
/** Within this many of the terrain's own steps from the site, no point is left out: a bump there sets the horizon. */
export const NEAR_STEPS = 32;

/** The longest whole number of the terrain's steps that is no more than `mostKm`. */
export function thinnedStepM(stepM: number, mostKm: number): number {
  return stepM * Math.max(1, Math.floor(Math.min(1000 * mostKm, LONGEST_STEP_M) / stepM));
}

/**
 * The profile of a radial that takes only every second, third, … point of the terrain's own. Leaving points out can only
 * lower a horizon. Those near the site are put back.
 */
export class ThinnedProfile {
  private readonly terrain: Terrain;
  private readonly moved = new Receivers();
  private near: Radial | undefined;
  private whole: Radial | undefined;
  private stride = 1;
  /** The points of the radial that the near ground replaces. */
  private replaced = 0;

  constructor(terrain: Terrain) {
    this.terrain = terrain;
  }

  /** It holds until the next call. `stepM` is the terrain's own. Any other radial is given back as it is. */
  of(site: LatLon, azimuthDeg: number, radial: Radial, stepM: number): Radial {
    const steps = (1000 * radial.distanceKm[1]) / stepM;
    this.stride = steps > 1.5 && Math.abs(steps - Math.round(steps)) < 1e-6 ? Math.round(steps) : 1;
    this.replaced = this.stride > 1 ? clamp(Math.ceil(NEAR_STEPS / this.stride), 1, radial.count - 1) : 0;
    if (this.stride === 1) return radial;
    const first = this.pointOf(this.replaced);
    this.near = this.terrain.radial(site, azimuthDeg, radial.distanceKm[this.replaced], stepM, this.near);
    this.whole = radialOf(this.pointOf(radial.count), this.whole);
    for (const column of ['distanceKm', 'heightM', 'zone', 'lat'] as const) {
      this.whole[column].set(this.near[column].subarray(0, first));
      this.whole[column].set(radial[column].subarray(this.replaced, radial.count), first);
    }
    return this.whole;
  }

  /** Where a point of the radial lies in the profile. */
  pointOf(k: number): number {
    return k + Math.min(k, this.replaced) * (this.stride - 1);
  }

  /** The same receivers, on the profile. */
  placed(receivers: ReceiverList): ReceiverList {
    if (this.stride === 1) return receivers;
    const { count, point, groundM } = receivers;
    this.moved.clear(count);
    for (let n = 0; n < count; n++) this.moved.add(this.pointOf(point[n]), groundM[n]);
    return this.moved;
  }
}
