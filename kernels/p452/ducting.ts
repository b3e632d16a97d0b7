// Ducting and layer reflection (§4.4).
import { add, all, atLeast, atMost, below, div, linear, mul, plus, read, sqrt, sub, times, where } from '../lanes';
import { Channel } from './channel';
import * as paths from './columns';
import { DB_PER_LN, exp, LOG10E, ln } from './math';

/** The part of L_ba that does not vary with time, less the gases. */
export function ductFixedDb(at: i32, channel: Channel, radiusKm: f32): v128 {
  const txHorizonKm = read(paths.txHorizonKm, at);
  const rxHorizonKm = read(paths.rxHorizonKm, at);
  const txShieldMrad = atLeast(sub(read(paths.txElevationMrad, at), times(txHorizonKm, 0.1)), 0);
  const rxShieldMrad = atLeast(sub(read(paths.rxElevationMrad, at), times(rxHorizonKm, 0.1)), 0);
  const shieldMrad = add(txShieldMrad, rxShieldMrad);
  const txShielding = linear(1, 0.361, mul(txShieldMrad, sqrt(times(txHorizonKm, channel.frequencyGHz))));
  const rxShielding = linear(1, 0.361, mul(rxShieldMrad, sqrt(times(rxHorizonKm, channel.frequencyGHz))));
  const spreading = mul(add(txHorizonKm, rxHorizonKm), mul(txShielding, rxShielding));
  const angleDb = times(sub(read(paths.angularDistanceMrad, at), shieldMrad), 5e-5 * radiusKm);
  const bendingDb = times(add(times(shieldMrad, 0.264), angleDb), channel.cbrtFrequency);
  return add(add(linear(channel.ductDb, 2 * DB_PER_LN, ln(spreading)), bendingDb), read(paths.seaCouplingDb, at));
}

/** ln β: the incidence of ducts, corrected for the path's geometry (μ₂) and roughness (μ₃). */
function lnIncidence(at: i32, radiusKm: f32): v128 {
  const lengthKm = read(paths.lengthKm, at);
  const txM = read(paths.txDuctM, at);
  const rxM = read(paths.rxDuctM, at);
  const heightsM = add(add(txM, rxM), times(sqrt(mul(txM, rxM)), 2));
  const reach = div(times(mul(lengthKm, lengthKm), 500 / radiusKm), heightsM);
  const steepening = mul(exp(times(read(paths.lnLength, at), 3.1)), read(paths.inlandness, at));
  const lnMu2 = mul(atLeast(linear(-0.6, -3.5e-9, steepening), -3.4), ln(atLeast(reach, 1)));
  const betweenKm = atMost(sub(sub(lengthKm, read(paths.txHorizonKm, at)), read(paths.rxHorizonKm, at)), 40);
  const lnMu3 = mul(times(atLeast(plus(read(paths.roughnessM, at), -10), 0), -4.6e-5), linear(43, 6, betweenKm));
  return add(read(paths.lnBeta0, at), add(lnMu2, lnMu3));
}

/** A(p), the part of L_ba that varies with time. */
export function ductTimeDb(at: i32, channel: Channel, radiusKm: f32): v128 {
  const lnBeta = lnIncidence(at, radiusKm);
  const lgBeta = times(lnBeta, LOG10E);
  const decay = mul(plus(mul(lgBeta, linear(-4.8, 0.198, lgBeta)), 9.51), exp(times(read(paths.lnLength, at), 1.13)));
  const gamma = times(exp(sub(times(ln(sub(all(2.0058), lgBeta)), -1.012), times(decay, 1e-6))), 1.076);
  const lnRarity = sub(all(channel.lnPercent), lnBeta);
  return add(mul(timeSlopeDb(at), lnRarity), linear(-12, 12, exp(mul(gamma, lnRarity))));
}

/** A floor under A(p). It holds because β is at most β₀ and Γ is positive. */
export function leastDuctTimeDb(at: i32, channel: Channel): v128 {
  const lnRarity = sub(all(channel.lnPercent), read(paths.lnBeta0, at));
  return add(mul(timeSlopeDb(at), lnRarity), where(below(lnRarity, 0), all(-12)));
}

function timeSlopeDb(at: i32): v128 {
  return linear(1.2 * LOG10E, 0.0037 * LOG10E, read(paths.lengthKm, at));
}
