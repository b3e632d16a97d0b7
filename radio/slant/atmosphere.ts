// The mean annual global reference atmosphere of Rec. ITU-R P.835-6 §1. Heights are km above sea level.
import { EARTH_RADIUS_KM } from '../../common/earth.ts';

export const REFERENCE_VAPOUR_GM3 = 7.5;
/** Where the last layer ends. Above it the air neither bends nor absorbs measurably. */
export const TOP_OF_AIR_KM = 86;

const GEOPOTENTIAL_RADIUS_KM = 6356.766;
const HYDROSTATIC_K_PER_KM = 34.1632;
const LEAST_MIXING_RATIO = 2e-6;

const LAYERS = [
  { baseKm: 0, temperatureK: 288.15, lapseKPerKm: -6.5, pressureHpa: 1013.25 },
  { baseKm: 11, temperatureK: 216.65, lapseKPerKm: 0, pressureHpa: 226.3226 },
  { baseKm: 20, temperatureK: 216.65, lapseKPerKm: 1, pressureHpa: 54.7498 },
  { baseKm: 32, temperatureK: 228.65, lapseKPerKm: 2.8, pressureHpa: 8.680422 },
  { baseKm: 47, temperatureK: 270.65, lapseKPerKm: 0, pressureHpa: 1.109106 },
  { baseKm: 51, temperatureK: 270.65, lapseKPerKm: -2.8, pressureHpa: 0.6694167 },
  { baseKm: 71, temperatureK: 214.65, lapseKPerKm: -2, pressureHpa: 0.03956649 },
];

export interface Air {
  temperatureK: number;
  pressureHpa: number;
  vapourPressureHpa: number;
}

/** The air at a height up to `TOP_OF_AIR_KM`. The lowest layer carries on below sea level. */
export function airAt(heightKm: number, seaLevelVapourGm3 = REFERENCE_VAPOUR_GM3): Air {
  const geopotentialKm = (GEOPOTENTIAL_RADIUS_KM * heightKm) / (GEOPOTENTIAL_RADIUS_KM + heightKm);
  let index = 0;
  while (index + 1 < LAYERS.length && geopotentialKm > LAYERS[index + 1].baseKm) index++;
  const layer = LAYERS[index];
  const riseKm = geopotentialKm - layer.baseKm;
  const temperatureK = layer.temperatureK + layer.lapseKPerKm * riseKm;
  const scaleHeights =
    layer.lapseKPerKm === 0
      ? (HYDROSTATIC_K_PER_KM * riseKm) / layer.temperatureK
      : (HYDROSTATIC_K_PER_KM / layer.lapseKPerKm) * Math.log(temperatureK / layer.temperatureK);
  const pressureHpa = layer.pressureHpa * Math.exp(-scaleHeights);
  const vapourGm3 = seaLevelVapourGm3 * Math.exp(-heightKm / 2);
  const vapourPressureHpa = Math.max((vapourGm3 * temperatureK) / 216.7, LEAST_MIXING_RATIO * pressureHpa);
  return { temperatureK, pressureHpa, vapourPressureHpa };
}

/** Like the ITU's software for P.528-5, this takes the total pressure for the dry pressure. */
export function refractiveIndex(heightKm: number): number {
  if (heightKm > TOP_OF_AIR_KM) return 1;
  const { temperatureK, pressureHpa, vapourPressureHpa } = airAt(heightKm);
  const refractivity =
    (77.6 * pressureHpa + 72 * vapourPressureHpa + (3.75e5 * vapourPressureHpa) / temperatureK) / temperatureK;
  return 1 + 1e-6 * refractivity;
}

/** n·r, which times the cosine of the elevation is constant along a ray (Snell's law for spheres). */
export function opticalRadiusKm(heightKm: number): number {
  return refractiveIndex(heightKm) * (EARTH_RADIUS_KM + heightKm);
}

/** How far below level the ray that grazes the sea leaves an antenna; 0 at and below sea level. */
export function dipRad(heightKm: number): number {
  return heightKm > 0 ? Math.acos(opticalRadiusKm(0) / opticalRadiusKm(heightKm)) : 0;
}
