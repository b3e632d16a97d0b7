import { gasProfile } from '../slant/gas.ts';
import { BeyondHorizon } from './beyond-horizon.ts';
import { type DiffractionLine, diffractionLine } from './diffraction.ts';
import { Geometry } from './geometry.ts';
import { LineOfSight } from './line-of-sight.ts';
import { pathEnd } from './path-end.ts';
import type { LinearPolarization, P528Input, P528Result, P528Terms } from './types.ts';
import { LongTerm, variability } from './variability.ts';

/** A path this close to the horizon counts as beyond it. */
export const HORIZON_MARGIN_KM = 0.001;

export function geometryOf(
  input: Pick<P528Input, 'frequencyGHz' | 'lowHeightM' | 'highHeightM' | 'waterVapourGm3'>,
): Geometry {
  const gas = gasProfile(input.frequencyGHz, input.waterVapourGm3);
  return new Geometry(input.frequencyGHz, pathEnd(input.lowHeightM, gas), pathEnd(input.highHeightM, gas), gas);
}

/** Rec. ITU-R P.528-5 Annex 2 between two heights, for any distance and time percentage. It checks no input. */
export class P528Path {
  private readonly geometry: Geometry;
  private readonly line: DiffractionLine;
  private readonly sight: LineOfSight;
  private beyond: BeyondHorizon | undefined;

  constructor(geometry: Geometry, polarization: LinearPolarization) {
    const { frequencyMHz, low, high } = geometry;
    this.geometry = geometry;
    this.line = diffractionLine(frequencyMHz, polarization, low.horizon.rangeKm, high.horizon.rangeKm);
    this.sight = new LineOfSight(geometry, polarization, this.line);
  }

  at(distanceKm: number, timePercent: number): P528Result {
    const { low, high } = this.geometry;
    const longTerm = this.longTerm(distanceKm);
    const terms = this.terms(distanceKm, longTerm);
    const varying = variability(longTerm, terms, timePercent);
    return {
      lossDb: terms.freeSpaceDb + terms.absorptionDb + terms.excessDb - varying.variabilityDb,
      ...terms,
      ...varying,
      lowHorizonKm: low.horizon.rangeKm,
      highHorizonKm: high.horizon.rangeKm,
      lowEffectiveHeightKm: low.effectiveHeightKm,
      highEffectiveHeightKm: high.effectiveHeightKm,
      horizonLossDb: this.line.horizonLossDb,
      rampStartKm: this.sight.rampStartKm,
    };
  }

  private longTerm(distanceKm: number): LongTerm {
    return new LongTerm(this.geometry.frequencyMHz, distanceKm, this.geometry.horizonKm);
  }

  private terms(distanceKm: number, longTerm: LongTerm): P528Terms {
    const { horizonKm } = this.geometry;
    if (horizonKm - distanceKm > HORIZON_MARGIN_KM) return this.sight.terms(distanceKm, longTerm);
    if (!this.beyond) {
      const { riceKDb } = this.sight.terms(horizonKm - 1, this.longTerm(horizonKm - 1));
      this.beyond = new BeyondHorizon(this.geometry, this.line, riceKDb);
    }
    return this.beyond.terms(distanceKm);
  }
}
