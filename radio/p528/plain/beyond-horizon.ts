import { DEG_PER_RAD } from '../../../common/numbers.ts';
import { traceFromLevel } from '../../slant/layers.ts';
import { freeSpaceDb } from '../constants.ts';
import type { P528Terms } from '../types.ts';
import type { DiffractionLine } from './diffraction.ts';
import type { Path } from './path.ts';
import { type Scatter, troposcatter } from './troposcatter.ts';

const LAST_GAP_KM = 102;

/** Where troposcatter takes over from diffraction. */
export interface Crossover {
  dx: number;
  /** The line that the loss follows up to d_x: its value at d_L, and its slope. */
  XL: number;
  m: number;
  /** The line was bent down to meet troposcatter, which alone counts from d_x on. */
  bent: boolean;
  warning?: string;
}

/** With the length and the absorption of the ray from a horizon up to the common volume. */
export interface ScatterRay extends Scatter {
  Sv: number;
  Av: number;
}

/** Walks out from the horizon until troposcatter climbs no faster than diffraction (§3, step 6). */
export function findCrossover(path: Path, { m, XL }: DiffractionLine): Crossover {
  const { dL } = path;
  let validPoints = 0;
  // B(t′), 1 km before t.
  let BPrime = 0;
  for (let gap = 3; gap <= LAST_GAP_KM; gap++) {
    const t = dL + gap;
    const { B } = troposcatter(path, t);
    const valid = B >= 20;
    if (valid) validPoints++;
    if (valid && validPoints > 1 && B - BPrime <= m) {
      const tPrime = t - 1;
      const Z = XL + m * (tPrime - dL);
      if (BPrime >= Z) return { dx: t, XL, m, bent: false };
      return { dx: t, XL, m: (BPrime - XL) / (tPrime - dL), bent: true };
    }
    BPrime = B;
  }
  const warning = `Diffraction and troposcatter do not meet within ${LAST_GAP_KM} km of the horizon.`;
  return { dx: dL + LAST_GAP_KM, XL, m, bent: false, warning };
}

/** Troposcatter at the distance d, and the ray that rises to its common volume (§3). */
export function scatterRay(path: Path, d: number): ScatterRay {
  const { B, Theta, hv } = troposcatter(path, d);
  const { lengthKm: Sv, gasDb: Av } = traceFromLevel(0, hv, path.gas);
  return { B, Theta, hv, Sv, Av };
}

/** The terms of the loss by diffraction or by troposcatter (§3, from step 7). */
export function beyondHorizon(
  { low, high, dL, f }: Path,
  { dx, XL, m, bent, warning }: Crossover,
  Klos: number,
  d: number,
  { B, Theta, hv, Sv, Av }: ScatterRay,
): P528Terms {
  const Z = XL + m * (d - dL);
  const scatters = d >= dx && (bent || B <= Z);
  const X = scatters ? B : Z;
  const Agas = low.A + high.A + 2 * Av;
  const R = low.S + high.S + 2 * Sv;
  // From a scatter angle of 1.5° the fading is Rayleigh's.
  const K = Klos + (20 - Klos) * Math.min(1, (Theta * DEG_PER_RAD) / 1.5);
  return {
    mode: scatters ? 'troposcatter' : 'diffraction',
    freeSpaceDb: freeSpaceDb(f, R),
    absorptionDb: Agas,
    excessDb: X,
    elevationDeg: -low.epsilon * DEG_PER_RAD,
    rayLengthKm: R,
    riceKDb: K,
    longTermWeight: 1,
    crossoverKm: dx,
    scatterDb: B,
    scatterAngleMrad: 1000 * Theta,
    commonVolumeKm: hv,
    ...(warning && { warning }),
  };
}
