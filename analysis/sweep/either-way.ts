import { wrap360 } from '../../common/numbers.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Radial } from '../../terrain/types.ts';
import type { Pairing } from '../coupling/pairing.ts';
import { startsAtTransmitter } from '../coupling/profile-order.ts';
import type { Aim } from '../scene/position.ts';

/**
 * A path's own profile may start at its far end. Its points then fall elsewhere on each crest, and may miss as much of
 * it as a quarter of the second difference of the heights. A sweep takes that off, so that it is never the kinder.
 */
export class EitherWay {
  private readonly needed: boolean;
  private heightM = new Float64Array(0);

  constructor({ cases }: Pairing) {
    this.needed = cases.some(({ direction, own, other }) =>
      direction === 'transmit' ? !startsAtTransmitter(own, other) : startsAtTransmitter(other, own),
    );
  }

  /** The radial to sweep. It holds until the next call. */
  of(radial: Radial): Radial {
    if (!this.needed) return radial;
    const { count, heightM } = radial;
    if (this.heightM.length < count) this.heightM = new Float64Array(2 * count);
    const lowered = this.heightM;
    lowered[0] = heightM[0];
    lowered[count - 1] = heightM[count - 1];
    for (let k = 1; k < count - 1; k++) {
      // The lesser of the two with no branch, which the processor would guess wrongly half the time.
      const crestM = 2 * heightM[k] - heightM[k - 1] - heightM[k + 1];
      lowered[k] = heightM[k] - (crestM + Math.abs(crestM)) / 8;
    }
    return { ...radial, heightM: lowered };
  }
}

/** The azimuths at which a beam's gain peaks or ends: its axes, or the edges of its sector. */
export function axesDeg({ steering: { pointing, sector } }: Terminal, aims: Aim[]): number[] {
  const axes = pointing ? [pointing] : aims;
  const azimuthsDeg =
    axes.length > 0 ? axes.map((axis) => axis.azimuthDeg) : sector ? [sector.fromDeg, sector.toDeg] : [];
  return [...new Set(azimuthsDeg.map(wrap360))].sort((a, b) => a - b);
}
