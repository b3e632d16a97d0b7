import { Layers, type Trace } from '../slant/layers.ts';
import type { Polarization } from '../types.ts';
import { beyondHorizon, type Crossover, findCrossover, scatterRay } from './plain/beyond-horizon.ts';
import { type DiffractionLine, diffractionLine } from './plain/diffraction.ts';
import { directRay, findRamp, lineOfSight, type Ramp } from './plain/line-of-sight.ts';
import { type LongTermCurves, longTermCurves } from './plain/long-term.ts';
import { isLineOfSight, type Path } from './plain/path.ts';
import { raysAtDistance } from './plain/ray-optics.ts';
import { totalLoss } from './plain/total-loss.ts';
import type { LinearPolarization, P528Result, P528Terms } from './types.ts';

/** The steps that depend on the polarisation, but not on the distance. */
interface Polarized {
  polarization: LinearPolarization;
  line: DiffractionLine;
  ramp: Ramp;
}

/**
 * P.528 between two heights, at any distance. It takes the plain form's steps and gives its very results, but keeps
 * those that do not depend on the distance, and traces each ray once for both polarisations. It checks no input.
 */
export class P528Curve {
  readonly path: Path;
  private readonly forms: Polarized[];
  private layers: Layers | undefined;
  private beyond: { crossover: Crossover; Klos: number }[] | undefined;

  /** P.528 knows no circular polarisation. For interference, the lower of the two linear losses is the safe one. */
  constructor(path: Path, polarization: Polarization) {
    const linear: LinearPolarization[] = polarization === 'circular' ? ['horizontal', 'vertical'] : [polarization];
    this.path = path;
    this.forms = linear.map((each) => {
      const line = diffractionLine(path, each);
      return { polarization: each, line, ramp: findRamp(path, each, line) };
    });
  }

  /** The loss, and the linear polarisation that has it. */
  at(distanceKm: number, timePercent: number): { polarization: LinearPolarization; result: P528Result } {
    const { path } = this;
    const curves = longTermCurves(path, distanceKm);
    const terms = isLineOfSight(path, distanceKm) ? this.sightTerms(distanceKm, curves) : this.beyondTerms(distanceKm);
    return this.forms
      .map(({ polarization, ramp }, i) => ({
        polarization,
        result: totalLoss(path, ramp, terms[i], curves, timePercent),
      }))
      .reduce((least, next) => (next.result.lossDb < least.result.lossDb ? next : least));
  }

  private sightTerms(distanceKm: number, curves: LongTermCurves): P528Terms[] {
    const rays = raysAtDistance(this.path, distanceKm);
    const trace = this.directRay(rays.epsilon);
    return this.forms.map(({ polarization, ramp }) => lineOfSight(this.path, polarization, ramp, curves, rays, trace));
  }

  private beyondTerms(distanceKm: number): P528Terms[] {
    const { path } = this;
    this.beyond ??= this.sightTerms(path.dL - 1, longTermCurves(path, path.dL - 1)).map(({ riceKDb }, i) => ({
      crossover: findCrossover(path, this.forms[i].line),
      Klos: riceKDb,
    }));
    const scatter = scatterRay(path, distanceKm);
    return this.beyond.map(({ crossover, Klos }) => beyondHorizon(path, crossover, Klos, distanceKm, scatter));
  }

  /** Every rising ray crosses the same layers. */
  private directRay(elevationRad: number): Trace {
    if (elevationRad < 0) return directRay(this.path, elevationRad);
    const { low, high, gas } = this.path;
    this.layers ??= new Layers(low.h, high.h, gas);
    return this.layers.trace(elevationRad);
  }
}
