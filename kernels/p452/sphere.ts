// Diffraction over a smooth Earth (§4.2.2).
import {
  above,
  add,
  all,
  atLeast,
  atMost,
  below,
  choose,
  div,
  linear,
  max,
  min,
  mix,
  mul,
  plus,
  some,
  sqrt,
  sub,
  times,
  where,
} from '../lanes';
import { Channel } from './channel';
import { DB_PER_LN, exp, ln } from './math';

/** L_dsph, for antennas at these heights above the smooth surface. `curve` is 500 / a. */
export function sphereDb(channel: Channel, curve: f32, lengthKm: v128, txM: v128, rxM: v128, seaShare: v128): v128 {
  // The curve at which the ray would just graze.
  const grazing = div(add(add(txM, rxM), times(sqrt(mul(txM, rxM)), 2)), mul(lengthKm, lengthKm));
  const inSight = above(grazing, curve);
  let share = all(1);
  if (some(inSight)) {
    const atKm = leastClearanceKm(curve, lengthKm, txM, rxM);
    const restKm = sub(lengthKm, atKm);
    const spread = mul(atKm, restKm);
    const clearanceM = sub(div(add(mul(txM, restKm), mul(rxM, atKm)), lengthKm), times(spread, curve));
    const neededM = times(sqrt(div(times(spread, channel.wavelengthM), lengthKm)), 17.456);
    share = choose(inSight, max(all(0), sub(share, div(clearanceM, neededM))), share);
    if (!some(above(share, 0))) return all(0);
  }
  const inverseCbrtRadius = exp(times(ln(times(atLeast(grazing, curve), 1.0 / 500)), 1.0 / 3));
  let lossDb = firstTermDb(channel, channel.landAdmittance, inverseCbrtRadius, lengthKm, txM, rxM);
  if (some(above(seaShare, 0))) {
    lossDb = mix(lossDb, firstTermDb(channel, channel.seaAdmittance, inverseCbrtRadius, lengthKm, txM, rxM), seaShare);
  }
  return where(above(lossDb, 0), mul(share, lossDb));
}

/** d_se1: where the ray clears the smooth surface by the fewest Fresnel zones. */
export function leastClearanceKm(curve: f32, lengthKm: v128, txM: v128, rxM: v128): v128 {
  const perM = div(all(1), add(txM, rxM));
  const m = mul(times(mul(lengthKm, lengthKm), curve / 2), perM);
  const lean = div(times(mul(sub(txM, rxM), perM), 1.5), plus(m, 1));
  const sine = sineOfThird(atMost(f32x4.abs(mul(lean, sqrt(div(times(m, 3), plus(m, 1))))), 1));
  // sin 3x = sin x (3 − 4 sin² x) cancels the root, which is tiny on short paths.
  return mul(lengthKm, plus(div(lean, linear(3, -4, mul(sine, sine))), 0.5));
}

/** sin(asin(q) / 3) for q from 0 to 1. With u = 1 − 2 sin, u² (3 − u) = 2 (1 − q): two steps of Newton's method. */
function sineOfThird(q: v128): v128 {
  const rest = atLeast(sub(all(1), q), 1e-12);
  let u = add(times(sqrt(rest), 0.8165), times(rest, 0.1835));
  for (let step = 0; step < 2; step++) {
    u = sub(u, div(sub(mul(mul(u, u), sub(all(3), u)), add(rest, rest)), mul(u, linear(6, -3, u))));
  }
  return linear(0.5, -0.5, u);
}

/** The first term of the residue series over one kind of ground (§4.2.2.1). */
function firstTermDb(
  channel: Channel,
  admittance: f32,
  inverseCbrtRadius: v128,
  lengthKm: v128,
  txM: v128,
  rxM: v128,
): v128 {
  const k = times(inverseCbrtRadius, admittance);
  const k2 = mul(k, k);
  const beta = div(plus(mul(k2, linear(1.6, 0.67, k2)), 1), plus(mul(k2, linear(4.5, 1.53, k2)), 1));
  const scale = mul(times(beta, channel.cbrtFrequency), inverseCbrtRadius);
  const x = mul(mul(times(scale, 21.88), inverseCbrtRadius), lengthKm);
  const perM = mul(times(scale, 0.9575 * channel.cbrtFrequency), beta);
  const txY = mul(perM, txM);
  const rxY = mul(perM, rxM);
  if (!some(v128.or(v128.or(below(x, 1.6), above(k, 1)), below(min(txY, rxY), 2.001)))) {
    // The usual case at microwaves, where three logarithms make one.
    const txRest = plus(txY, -1.1);
    const rxRest = plus(rxY, -1.1);
    const linearDb = linear(5, 17.6, sub(x, add(sqrt(txRest), sqrt(rxRest))));
    return add(linearDb, times(ln(div(mul(txRest, rxRest), mul(x, x))), DB_PER_LN / 2));
  }
  const lnX = ln(x);
  const nearDb = add(times(lnX, 2 * DB_PER_LN), times(exp(times(lnX, 1.425)), 5.6488));
  const distanceDb = choose(below(x, 1.6), nearDb, sub(linear(-11, 17.6, x), times(lnX, DB_PER_LN)));
  const floorDb = linear(2, 2 * DB_PER_LN, ln(k));
  return sub(distanceDb, add(max(floorDb, heightGainDb(txY)), max(floorDb, heightGainDb(rxY))));
}

function heightGainDb(y: v128): v128 {
  const rest = atLeast(plus(y, -1.1), 0.5);
  const highDb = sub(linear(-8, 17.6, sqrt(rest)), times(ln(rest), DB_PER_LN / 2));
  return choose(above(y, 2), highDb, times(ln(mul(y, linear(1, 0.1, mul(y, y)))), 2 * DB_PER_LN));
}
