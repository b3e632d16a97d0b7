import { EARTH_RADIUS_KM as a0 } from '../../../common/earth.ts';
import { EFFECTIVE_RADIUS_KM as ae } from '../constants.ts';
import type { Path, Terminal } from './path.ts';

/** The direct and the ground-reflected ray. */
export interface TwoRays {
  /** The grazing angle at the point of reflection, and the Earth's radius that goes with it. */
  psi: number;
  a: number;
  /** From that point to each terminal, along the plane that touches the Earth there. */
  D1: number;
  D2: number;
  /** The ground distance between the terminals. */
  s: number;
  /** The lengths of the direct and the reflected ray, and their difference. */
  rd: number;
  rr: number;
  Delta: number;
  /** The direct ray's elevation at the low terminal. */
  epsilon: number;
}

/** One terminal, seen from the point of reflection (§7). */
function leg({ h, g }: Terminal, psi: number, a: number): { z: number; theta: number; D: number; HPrime: number } {
  const H = h - ((h - g) * (a - a0)) / (ae - a0);
  const z = a + H;
  const theta = Math.acos((a * Math.cos(psi)) / z) - psi;
  const D = z * Math.sin(theta);
  const HPrime = psi > 1.56 ? H : D * Math.tan(psi);
  return { z, theta, D, HPrime };
}

/** The rays at a grazing angle. The radius and heights are the effective ones at 0, and the true ones at π/2 (§7). */
function twoRays({ low, high }: Path, psi: number): TwoRays {
  const a = a0 / (1 + (a0 / ae - 1) * Math.cos(psi));
  const { z: z1, theta: theta1, D: D1, HPrime: H1Prime } = leg(low, psi, a);
  const { z: z2, theta: theta2, D: D2, HPrime: H2Prime } = leg(high, psi, a);
  const s = Math.max(0, a * (theta1 + theta2));
  const alpha = D1 + D2 === 0 ? Math.PI / 2 : Math.atan((H2Prime - H1Prime) / (D1 + D2));
  const rd = Math.max(Math.abs(z2 - z1), (D1 + D2) / Math.cos(alpha));
  const rr = (D1 + D2) / Math.cos(psi);
  const Delta = (4 * H1Prime * H2Prime) / (rd + rr);
  const epsilon = alpha - theta1;
  return { psi, a, D1, D2, s, rd, rr, Delta, epsilon };
}

/**
 * Finds a grazing angle for §6 by halving. `miss` is positive while ψ is too small.
 * The stopping rule is the reference software's, and is part of the published results.
 */
function halve(path: Path, tolerance: number, miss: (rays: TwoRays) => number): TwoRays {
  let psi = Math.PI / 4;
  for (let step = Math.PI / 8; ; step /= 2) {
    const rays = twoRays(path, psi);
    if (Math.abs(miss(rays)) <= tolerance || step <= 1e-12) return rays;
    psi += miss(rays) > 0 ? step : -step;
  }
}

/** The rays at Ψ_s(t), whose ground distance is t (§6). */
export function raysAtDistance(path: Path, t: number): TwoRays {
  if (t === 0) return twoRays(path, Math.PI / 2);
  return halve(path, 0.001, ({ s }) => s - t);
}

/** The rays at Ψ_Δ(t), whose lengths differ by t (§6). */
export function raysAtPathDifference(path: Path, t: number): TwoRays {
  return halve(path, 1e-6 * path.lambda, ({ Delta }) => t - Delta);
}
