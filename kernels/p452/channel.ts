/** The terms that depend only on frequency, time and climate. `radio/p452/channel.ts` works them out. */
export class Channel {
  frequencyGHz: f32 = 0;
  cbrtFrequency: f32 = 0;
  wavelengthM: f32 = 0;
  lnPercent: f32 = 0;
  lgFromMedian: f32 = 0;
  quantile: f32 = 0;
  freeSpaceDb: f32 = 0;
  scatterDb: f32 = 0;
  ductDb: f32 = 0;
  scatterGasDbPerKm: f32 = 0;
  /** The other mechanisms' gases, as a parabola in the share of sea. */
  gasDbPerKm: f32 = 0;
  gasSlope: f32 = 0;
  gasCurve: f32 = 0;
  /** K a^⅓, the surface admittance without the Earth's radius. */
  landAdmittance: f32 = 0;
  seaAdmittance: f32 = 0;
}
