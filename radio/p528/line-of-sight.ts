import { clamp, DEG_PER_RAD } from '../../common/numbers.ts';
import { freeSpaceDb, wavelengthKm } from './constants.ts';
import type { DiffractionLine } from './diffraction.ts';
import type { Geometry } from './geometry.ts';
import { raysAtDistance, reflection, type TwoRays } from './two-ray.ts';
import type { LinearPolarization, P528Terms } from './types.ts';
import { atmosphericKDb, type LongTerm } from './variability.ts';

/** The rays at the distance where the loss leaves the two-ray curve and ramps up to the diffraction line. */
function rampStart({ low, high, horizonKm, sixthWave }: Geometry, line: DiffractionLine): TwoRays {
  const zeroKm = horizonKm - line.horizonLossDb / line.slopeDbPerKm;
  const sixthKm = sixthWave.distanceKm;
  const lowHorizonKm = low.horizon.rangeKm;
  let nominalKm: number;
  if (lowHorizonKm < zeroKm && zeroKm < horizonKm) {
    nominalKm = zeroKm < sixthKm && sixthKm < horizonKm ? sixthKm : zeroKm;
  } else {
    nominalKm = lowHorizonKm <= sixthKm && sixthKm <= horizonKm ? sixthKm : lowHorizonKm;
  }
  for (let targetKm = nominalKm; ; targetKm += 0.001) {
    const rays = raysAtDistance(low, high, targetKm);
    if (rays.distanceKm >= nominalKm || targetKm + 0.001 >= horizonKm) return rays;
  }
}

/** Steep rays leave the weather behind, so they take less of the long-term variability. */
function longTermWeight(elevationRad: number): number {
  if (elevationRad <= 0) return 1;
  if (elevationRad >= 1) return 0;
  return Math.max(0, 0.5 - Math.atan(20 * Math.log10(32 * elevationRad)) / Math.PI);
}

/** The line-of-sight region of P.528-5. */
export class LineOfSight {
  readonly rampStartKm: number;
  private readonly rampStartDb: number;
  private readonly geometry: Geometry;
  private readonly polarization: LinearPolarization;
  private readonly horizonLossDb: number;

  constructor(geometry: Geometry, polarization: LinearPolarization, line: DiffractionLine) {
    this.geometry = geometry;
    this.polarization = polarization;
    this.horizonLossDb = line.horizonLossDb;
    const start = rampStart(geometry, line);
    this.rampStartKm = start.distanceKm;
    this.rampStartDb = this.twoRayLossDb(start);
  }

  terms(distanceKm: number, longTerm: LongTerm): P528Terms {
    const { rays, trace } = this.geometry.sight(distanceKm);
    const excessDb = this.excessDb(rays);
    const weight = longTermWeight(rays.elevationRad);
    return {
      mode: 'line-of-sight',
      freeSpaceDb: freeSpaceDb(this.geometry.frequencyMHz, rays.directKm),
      absorptionDb: trace.gasDb,
      excessDb,
      elevationDeg: rays.elevationRad * DEG_PER_RAD,
      rayLengthKm: trace.lengthKm,
      riceKDb: this.riceKDb(rays, trace.lengthKm, longTerm.correctionDb(weight, excessDb)),
      longTermWeight: weight,
      grazingAngleMrad: 1000 * rays.grazingRad,
    };
  }

  private excessDb(rays: TwoRays): number {
    if (rays.distanceKm <= this.rampStartKm) return this.twoRayLossDb(rays);
    const share = (rays.distanceKm - this.rampStartKm) / (this.geometry.horizonKm - this.rampStartKm);
    return this.rampStartDb + share * (this.horizonLossDb - this.rampStartDb);
  }

  /** The model has no lobes and no gain over free space: only the last fall towards the horizon. */
  private twoRayLossDb(rays: TwoRays): number {
    const { frequencyMHz, halfWave } = this.geometry;
    if (rays.grazingRad > halfWave.grazingRad) return 0;
    const { magnitude, phaseRad } = reflection(rays, frequencyMHz, this.polarization);
    const lagRad = (2 * Math.PI * rays.pathDifferenceKm) / wavelengthKm(frequencyMHz) + phaseRad;
    return Math.max(0, -10 * Math.log10(1 + magnitude * (magnitude + 2 * Math.cos(lagRad))));
  }

  private riceKDb(rays: TwoRays, rayLengthKm: number, correctionDb: number): number {
    const { frequencyMHz } = this.geometry;
    const correctionFactor = 0.55 + 0.45 * Math.cos((Math.PI * clamp(correctionDb, 0, 9)) / 9);
    const wavelengths = clamp(rays.pathDifferenceKm / wavelengthKm(frequencyMHz), 1 / 6, 1 / 2);
    const lagFactor = 0.55 - 0.45 * Math.cos(3 * Math.PI * (wavelengths - 1 / 6));
    const specular = reflection(rays, frequencyMHz, this.polarization).magnitude * lagFactor * correctionFactor;
    const atmospheric = 10 ** (atmosphericKDb(frequencyMHz, rayLengthKm) / 10);
    return Math.max(-40, 10 * Math.log10(specular * specular + 1e-4 + atmospheric));
  }
}
