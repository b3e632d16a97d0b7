import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { clamp, RAD_PER_DEG } from '../../common/numbers.ts';

/** RR Table 21-4 (to be confirmed), in 1 MHz. Below the horizontal it keeps its lowest value (our convention). */
export function fluxLimitDbwM2(arrivalDeg: number): number {
  return -115 + 0.5 * clamp(arrivalDeg - 5, 0, 20);
}

/** The e.i.r.p. in 1 MHz that brings a flux to a range, in free space. */
export function eirpForFluxDbm(fluxDbwM2: number, rangeKm: number): number {
  return fluxDbwM2 + 30 + 10 * Math.log10(4 * Math.PI * (1000 * rangeKm) ** 2);
}

/** The greatest e.i.r.p. in 1 MHz that the limit allows a satellite towards any of the Earth. */
export function greatestEirpDbm(altitudeKm: number): number {
  const towards = (arrivalDeg: number): number => {
    const riseKm = EARTH_RADIUS_KM * Math.sin(arrivalDeg * RAD_PER_DEG);
    const rangeKm = Math.sqrt(riseKm ** 2 + altitudeKm * (2 * EARTH_RADIUS_KM + altitudeKm)) - riseKm;
    return eirpForFluxDbm(fluxLimitDbwM2(arrivalDeg), rangeKm);
  };
  return Math.max(towards(0), towards(25));
}
