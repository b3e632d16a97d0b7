import type { Channel } from './channel.ts';
import { stepDown } from './math.ts';
import type { Path } from './path.ts';

// Ducting and layer reflection (Rec. ITU-R P.452-18 §4.4): L_ba = ductFixedDb + ductTimeDb.

/** The part of L_ba that does not vary with time: coupling into the duct, the angular distance and the gases. */
export function ductFixedDb(path: Path, channel: Channel): number {
  const { lengthKm, radiusKm, txHorizonKm, rxHorizonKm } = path;
  const txShieldMrad = Math.max(0, path.txElevationMrad - 0.1 * txHorizonKm);
  const rxShieldMrad = Math.max(0, path.rxElevationMrad - 0.1 * rxHorizonKm);
  const shieldMrad = txShieldMrad + rxShieldMrad;
  // One logarithm serves the horizon distances and the site shielding of both ends.
  const spreading =
    (txHorizonKm + rxHorizonKm) *
    (1 + 0.361 * txShieldMrad * Math.sqrt(channel.frequencyGHz * txHorizonKm)) *
    (1 + 0.361 * rxShieldMrad * Math.sqrt(channel.frequencyGHz * rxHorizonKm));
  const angleDb = 5e-5 * radiusKm * (path.angularDistanceMrad - shieldMrad);
  const lossDb =
    channel.ductDb +
    20 * Math.log10(spreading) +
    channel.cbrtFrequency * (0.264 * shieldMrad + angleDb) +
    channel.gasDbPerKm * lengthKm;
  if (path.seaShare < 0.75) return lossDb;
  return (
    lossDb + seaCouplingDb(path.txCoastKm, txHorizonKm, path.txM) + seaCouplingDb(path.rxCoastKm, rxHorizonKm, path.rxM)
  );
}

/** A_c: a low antenna near the coast couples better into a duct over the sea. From −6 to 0 dB. */
function seaCouplingDb(coastKm: number, horizonKm: number, antennaM: number): number {
  if (coastKm > horizonKm || coastKm > 5) return 0;
  return -6 * Math.exp(-0.25 * coastKm * coastKm) * stepDown(0.07 * (antennaM - 50));
}

/** ln(β₀ μ₂): the incidence of ducts, corrected for the path's geometry. */
function lnSmoothIncidence(path: Path): number {
  const heights = path.txDuctM + path.rxDuctM + 2 * Math.sqrt(path.txDuctM * path.rxDuctM);
  const reach = (500 * path.lengthKm * path.lengthKm) / (path.radiusKm * heights);
  const alpha = Math.max(-3.4, -0.6 - 3.5e-9 * path.lengthKm ** 3.1 * path.inlandness);
  return path.lnBeta0 + alpha * Math.log(Math.max(1, reach));
}

/** ln μ₃, the further correction for rough terrain. Never positive. */
function lnRoughnessFactor(path: Path): number {
  if (path.roughnessM <= 10) return 0;
  const betweenKm = Math.min(path.lengthKm - path.txHorizonKm - path.rxHorizonKm, 40);
  return -4.6e-5 * (path.roughnessM - 10) * (43 + 6 * betweenKm);
}

/** A(p), the part of L_ba that varies with time. */
export function ductTimeDb(path: Path, channel: Channel): number {
  const lnBeta = lnSmoothIncidence(path) + lnRoughnessFactor(path);
  const lgBeta = lnBeta * Math.LOG10E;
  const decay = (9.51 - 4.8 * lgBeta + 0.198 * lgBeta * lgBeta) * 1e-6 * path.lengthKm ** 1.13;
  const gamma = 1.076 * (2.0058 - lgBeta) ** -1.012 * Math.exp(-decay);
  const lnRarity = channel.lnPercent - lnBeta;
  return ductTimeSlopeDb(path.lengthKm) * lnRarity + 12 * (Math.exp(gamma * lnRarity) - 1);
}

/** A floor under A(p) for every β up to the given one. It holds because Γ is positive. */
export function leastDuctTimeDb(lengthKm: number, channel: Channel, lnBeta: number): number {
  const lnRarity = channel.lnPercent - lnBeta;
  return ductTimeSlopeDb(lengthKm) * lnRarity - (lnRarity < 0 ? 12 : 0);
}

function ductTimeSlopeDb(lengthKm: number): number {
  return (1.2 + 0.0037 * lengthKm) * Math.LOG10E;
}
