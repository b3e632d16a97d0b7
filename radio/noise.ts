/** kT at 290 K. */
const THERMAL_DBM_PER_MHZ = -113.975;

export function noiseDbm(bandwidthMHz: number, noiseFigureDb: number): number {
  return THERMAL_DBM_PER_MHZ + 10 * Math.log10(bandwidthMHz) + noiseFigureDb;
}
