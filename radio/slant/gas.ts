import { cached } from '../../common/cached.ts';
import { gasDbPerKm } from '../p676.ts';
import { airAt, REFERENCE_VAPOUR_GM3, TOP_OF_AIR_KM } from './atmosphere.ts';

/** Specific attenuation by height above sea level, for one frequency and humidity. */
export type GasProfile = (heightKm: number) => number;

const STEP_KM = 0.025;
/** Below the lowest land. Only a ray that the Earth blocks goes deeper, and it meets the air of this height. */
const BOTTOM_KM = -0.5;
const KEPT_PROFILES = 32;
const profiles = cached<GasProfile>(KEPT_PROFILES);

/** P.676 line by line. Like the ITU's software for P.528-5, it takes the total pressure for the dry pressure. */
export function gasAtDbPerKm(frequencyGHz: number, heightKm: number, seaLevelVapourGm3?: number): number {
  const { temperatureK, pressureHpa, vapourPressureHpa } = airAt(heightKm, seaLevelVapourGm3);
  return gasDbPerKm(frequencyGHz, pressureHpa, temperatureK, (216.7 * vapourPressureHpa) / temperatureK);
}

/** `gasAtDbPerKm`, interpolated between heights 25 m apart that are worked out when first needed. */
export function gasProfile(frequencyGHz: number, seaLevelVapourGm3 = REFERENCE_VAPOUR_GM3): GasProfile {
  return profiles(`${frequencyGHz} ${seaLevelVapourGm3}`, () => newProfile(frequencyGHz, seaLevelVapourGm3));
}

function newProfile(frequencyGHz: number, seaLevelVapourGm3: number): GasProfile {
  const nodes = new Float64Array(Math.ceil((TOP_OF_AIR_KM - BOTTOM_KM) / STEP_KM) + 2);
  const fill = (i: number): number => {
    nodes[i] = gasAtDbPerKm(frequencyGHz, BOTTOM_KM + i * STEP_KM, seaLevelVapourGm3);
    return nodes[i];
  };
  return (heightKm) => {
    if (heightKm >= TOP_OF_AIR_KM) return 0;
    const position = Math.max(heightKm - BOTTOM_KM, 0) / STEP_KM;
    const i = position | 0;
    const below = nodes[i] || fill(i);
    return below + (position - i) * ((nodes[i + 1] || fill(i + 1)) - below);
  };
}
