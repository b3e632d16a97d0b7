import { opticalRadiusKm } from '../slant/atmosphere.ts';
import type { GasProfile } from '../slant/gas.ts';
import { Layers, type Trace, traceFromLevel, traceThroughTangent } from '../slant/layers.ts';
import type { PathEnd } from './path-end.ts';
import { type Scatter, troposcatter } from './troposcatter.ts';
import { raysAtDistance, raysAtPathDifference, type TwoRays } from './two-ray.ts';

/** The tangent height of a sinking ray, by the ITU software's coarse search. The exact root moves results by 1.7 dB. */
function coarseTangentKm(heightKm: number, elevationRad: number): number {
  const invariantKm = opticalRadiusKm(heightKm) * Math.cos(elevationRad);
  let tangentKm = heightKm / 2;
  // The least step ends the search for a ray that has no tangent above the sea.
  for (let stepKm = heightKm / 4; stepKm > 1e-12; stepKm /= 2) {
    const missKm = opticalRadiusKm(tangentKm) - invariantKm;
    if (Math.abs(missKm) <= 0.001) break;
    tangentKm += missKm > 0 ? -stepKm : stepKm;
  }
  return tangentKm;
}

/** The rays between two heights. They are nearly all of the model's work, and both polarisations share them. */
export class Geometry {
  readonly frequencyMHz: number;
  readonly low: PathEnd;
  readonly high: PathEnd;
  /** The longest line of sight. */
  readonly horizonKm: number;
  /** The rays whose paths differ by a half and by a sixth of a wavelength. */
  readonly halfWave: TwoRays;
  readonly sixthWave: TwoRays;
  private readonly gas: GasProfile;
  private layers: Layers | undefined;
  private lastSight: { distanceKm: number; rays: TwoRays; trace: Trace } | undefined;
  private lastScatter: { distanceKm: number; scatter: Scatter; trace: Trace } | undefined;

  constructor(frequencyGHz: number, low: PathEnd, high: PathEnd, gas: GasProfile) {
    this.frequencyMHz = 1000 * frequencyGHz;
    this.low = low;
    this.high = high;
    this.gas = gas;
    this.horizonKm = low.horizon.rangeKm + high.horizon.rangeKm;
    this.halfWave = raysAtPathDifference(low, high, this.frequencyMHz, 1 / 2);
    this.sixthWave = raysAtPathDifference(low, high, this.frequencyMHz, 1 / 6);
  }

  /** Within the horizon: the two rays, and the trace of a ray that leaves as the direct one does. */
  sight(distanceKm: number): { rays: TwoRays; trace: Trace } {
    if (this.lastSight?.distanceKm !== distanceKm) {
      const rays = raysAtDistance(this.low, this.high, distanceKm);
      this.lastSight = { distanceKm, rays, trace: this.trace(rays.elevationRad) };
    }
    return this.lastSight;
  }

  /** Beyond the horizon: the scatter, and the trace from a horizon up to the common volume. */
  scatter(distanceKm: number): { scatter: Scatter; trace: Trace } {
    if (this.lastScatter?.distanceKm !== distanceKm) {
      const scatter = troposcatter(this.low, this.high, this.frequencyMHz, distanceKm - this.horizonKm);
      this.lastScatter = { distanceKm, scatter, trace: traceFromLevel(0, scatter.volumeKm, this.gas) };
    }
    return this.lastScatter;
  }

  private trace(elevationRad: number): Trace {
    const lowKm = this.low.heightKm;
    const highKm = this.high.heightKm;
    if (elevationRad < 0) return traceThroughTangent(lowKm, coarseTangentKm(lowKm, elevationRad), highKm, this.gas);
    this.layers ??= new Layers(lowKm, highKm, this.gas);
    return this.layers.trace(elevationRad);
  }
}
