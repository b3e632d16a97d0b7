export type LinearPolarization = 'horizontal' | 'vertical';

export interface P528Input {
  frequencyGHz: number;
  /** The share of the time for which the loss is not exceeded. */
  timePercent: number;
  /** Along the sea-level sphere. */
  distanceKm: number;
  /** Above the smooth Earth, which is at sea level. */
  lowHeightM: number;
  highHeightM: number;
  polarization: LinearPolarization;
  /** At sea level. Our extension: it changes the absorption but not the bending. P.528 itself has 7.5. */
  waterVapourGm3?: number;
}

/** What does not depend on the time percentage. */
export interface P528Terms {
  mode: 'line-of-sight' | 'diffraction' | 'troposcatter';
  freeSpaceDb: number;
  absorptionDb: number;
  /** Ground reflection, diffraction or troposcatter. Positive weakens the signal. */
  excessDb: number;
  /** At the low terminal, in the model's distorted geometry: not a pointing angle. */
  elevationDeg: number;
  rayLengthKm: number;
  /** The Nakagami-Rice K: the power of the fading part over that of the steady part. */
  riceKDb: number;
  /** The share of the long-term variability that applies, 0 to 1. */
  longTermWeight: number;
  /** In line of sight only. */
  grazingAngleMrad?: number;
  /** Beyond the horizon only. */
  crossoverKm?: number;
  scatterDb?: number;
  scatterAngleMrad?: number;
  commonVolumeKm?: number;
  warning?: string;
}

/** Positive strengthens the signal. */
interface Variability {
  variabilityDb: number;
  longTermDb: number;
  longTermMedianDb: number;
}

export interface P528Result extends P528Terms, Variability {
  /** The basic transmission loss: `freeSpaceDb + absorptionDb + excessDb − variabilityDb`. */
  lossDb: number;
  lowHorizonKm: number;
  highHorizonKm: number;
  lowEffectiveHeightKm: number;
  highEffectiveHeightKm: number;
  /** The diffraction loss where the two horizons meet. */
  horizonLossDb: number;
  /** Where the loss starts to climb towards `horizonLossDb`. */
  rampStartKm: number;
}
