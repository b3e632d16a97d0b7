// Diffraction over a smooth Earth (Rec. ITU-R P.452-18 §4.2.2).
import { wavelengthM } from './channel.ts';
import type { Path } from './path.ts';
import type { P452Input, Polarization } from './types.ts';

interface Ground {
  permittivity: number;
  conductivitySPerM: number;
}

type Wave = Pick<P452Input, 'frequencyGHz' | 'polarization'>;

export const LAND: Ground = { permittivity: 22, conductivitySPerM: 0.003 };
export const SEA: Ground = { permittivity: 80, conductivitySPerM: 5 };

/** L_dsph. */
export function sphereDb(path: Path, wave: Wave, radiusKm: number): number {
  const { lengthKm, txSmoothM, rxSmoothM } = path;
  const grazingKm = (500 * lengthKm ** 2) / (Math.sqrt(txSmoothM) + Math.sqrt(rxSmoothM)) ** 2;
  if (grazingKm >= radiusKm) return mixedDb(path, wave, radiusKm);
  const atKm = leastClearanceKm(path, radiusKm);
  const restKm = lengthKm - atKm;
  const clearanceM = (txSmoothM * restKm + rxSmoothM * atKm) / lengthKm - (500 * atKm * restKm) / radiusKm;
  const neededM = 17.456 * Math.sqrt((atKm * restKm * wavelengthM(wave.frequencyGHz)) / lengthKm);
  return clearanceM < neededM ? (1 - clearanceM / neededM) * Math.max(0, mixedDb(path, wave, grazingKm)) : 0;
}

/** d_se1: where the ray clears the smooth surface by the fewest Fresnel zones. */
function leastClearanceKm({ lengthKm, txSmoothM, rxSmoothM }: Path, radiusKm: number): number {
  const c = (txSmoothM - rxSmoothM) / (txSmoothM + rxSmoothM);
  const m = (250 * lengthKm * lengthKm) / (radiusKm * (txSmoothM + rxSmoothM));
  const root = Math.sqrt((3 * m) / (m + 1));
  // sin(asin(q) / 3) is the Recommendation's cos(π/3 + acos(q) / 3), without its loss of precision on short paths.
  const q = Math.max(-1, Math.min(1, (1.5 * c * root) / (m + 1)));
  return lengthKm * (0.5 + Math.sin(Math.asin(q) / 3) / root);
}

function mixedDb(path: Path, wave: Wave, radiusKm: number): number {
  const [landDb, seaDb] = [LAND, SEA].map((ground) => firstTermDb(path, wave, radiusKm, ground));
  return landDb + path.seaShare * (seaDb - landDb);
}

/** K, the surface admittance, times the cube root of the Earth's radius. */
export function admittanceScale(frequencyGHz: number, polarization: Polarization, ground: Ground): number {
  const lossSquared = ((18 * ground.conductivitySPerM) / frequencyGHz) ** 2;
  const horizontal = 0.036 / (Math.cbrt(frequencyGHz) * ((ground.permittivity - 1) ** 2 + lossSquared) ** 0.25);
  return polarization === 'horizontal' ? horizontal : horizontal * Math.sqrt(ground.permittivity ** 2 + lossSquared);
}

/** The first term of the residue series over one kind of ground (§4.2.2.1). */
function firstTermDb(path: Path, { frequencyGHz, polarization }: Wave, radiusKm: number, ground: Ground): number {
  const k = admittanceScale(frequencyGHz, polarization, ground) / Math.cbrt(radiusKm);
  const beta = (1 + 1.6 * k ** 2 + 0.67 * k ** 4) / (1 + 4.5 * k ** 2 + 1.53 * k ** 4);
  const x = 21.88 * beta * Math.cbrt(frequencyGHz / radiusKm ** 2) * path.lengthKm;
  const distanceDb = x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425;
  const heightGainDb = (heightM: number): number => {
    const b = 0.9575 * beta ** 2 * Math.cbrt(frequencyGHz ** 2 / radiusKm) * heightM;
    const gainDb = b > 2 ? 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8 : 20 * Math.log10(b + 0.1 * b ** 3);
    return Math.max(gainDb, 2 + 20 * Math.log10(k));
  };
  return -distanceDb - heightGainDb(path.txSmoothM) - heightGainDb(path.rxSmoothM);
}
