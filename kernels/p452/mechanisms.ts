import {
  above,
  add,
  all,
  choose,
  div,
  linear,
  max,
  min,
  mix,
  mul,
  plus,
  read,
  some,
  sqrt,
  sub,
  times,
  write,
} from '../lanes';
import { Channel } from './channel';
import * as paths from './columns';
import { ductFixedDb, ductTimeDb, leastDuctTimeDb } from './ducting';
import { DB_PER_LN, exp, LN2, LN10, LOG10E, ln, softening, stepDown } from './math';

/** Ducting is left out only where it is proven to move the loss by less than this. */
const NEGLIGIBLE_DB: f32 = 0.002;

/** L_bam: every mechanism but troposcatter, blended (§4.5). Follows the diffraction losses. */
export function findBlend(count: i32, channel: Channel, radiusKm: f32): void {
  for (let at = 0; at < count; at += 4) {
    const lengthKm = read(paths.lengthKm, at);
    const seaShare = read(paths.seaShare, at);
    const lnBeta0 = read(paths.lnBeta0, at);

    // Free space and gases along the slant distance, with multipath and focusing (§4.1).
    const gasDbPerKm = plus(mul(seaShare, linear(channel.gasSlope, channel.gasCurve, seaShare)), channel.gasDbPerKm);
    const climbKm = times(read(paths.climbM, at), 0.001);
    const slantKm2 = add(mul(lengthKm, lengthKm), mul(climbKm, climbKm));
    const freeSpaceDb = add(linear(channel.freeSpaceDb, DB_PER_LN, ln(slantKm2)), mul(gasDbPerKm, sqrt(slantKm2)));
    const focusing = linear(2.6, -2.6, exp(times(add(read(paths.txHorizonKm, at), read(paths.rxHorizonKm, at)), -0.1)));
    const sightDb = add(freeSpaceDb, times(focusing, channel.lgFromMedian));

    // Diffraction at the time percentage (§4.2.4).
    const rare = above(lnBeta0, channel.lnPercent);
    const timeWeight = choose(rare, all(1), div(all(channel.quantile), normalQuantile(lnBeta0)));
    const medianDb = read(paths.medianDb, at);
    const diffractionDb = channel.lgFromMedian === 0 ? medianDb : mix(medianDb, read(paths.betaDb, at), timeWeight);

    const clearWeight = stepDown(times(read(paths.obstruction, at), 8));
    let lossDb = add(sightDb, diffractionDb);
    // At most, ducting takes away the diffraction loss.
    if (some(above(mul(sub(all(1), clearWeight), diffractionDb), NEGLIGIBLE_DB))) {
      const fixedDb = add(ductFixedDb(at, channel, radiusKm), mul(gasDbPerKm, lengthKm));
      if (some(f32x4.lt(add(fixedDb, leastDuctTimeDb(at, channel)), lossDb))) {
        lossDb = withDucting(lossDb, add(fixedDb, ductTimeDb(at, channel, radiusKm)), sightDb, lengthKm);
      }
    }

    // L_minb0p: line of sight, with diffraction over the land only.
    const overLandDb = mul(sub(all(1), seaShare), diffractionDb);
    const betaSightDb = add(freeSpaceDb, mul(focusing, linear(LN2 * LOG10E - 2, LOG10E, lnBeta0)));
    const commonDb = mix(add(freeSpaceDb, medianDb), add(betaSightDb, overLandDb), timeWeight);
    write(paths.lossDb, at, mix(lossDb, choose(rare, add(sightDb, overLandDb), commonDb), clearWeight));
  }
}

/** L_bda. */
function withDucting(diffractedDb: v128, ductingDb: v128, sightDb: v128, lengthKm: v128): v128 {
  if (!some(f32x4.lt(ductingDb, diffractedDb))) return diffractedDb;
  const enhancedDb = add(max(sightDb, ductingDb), times(softening(times(sub(ductingDb, sightDb), 0.4)), 2.5));
  return mix(min(diffractedDb, enhancedDb), diffractedDb, stepDown(linear(-1.5, 0.075, lengthKm)));
}

/** Turns L_bam into L_b, with troposcatter (§4.3). */
export function addScatter(count: i32, channel: Channel): void {
  for (let at = 0; at < count; at += 4) {
    const spreadingDb = linear(channel.scatterDb, 2 * DB_PER_LN, read(paths.lnLength, at));
    const gasDb = times(read(paths.lengthKm, at), channel.scatterGasDbPerKm);
    const couplingDb = times(exp(times(read(paths.gainSumDbi, at), 0.055)), 0.051);
    const scatterDb = add(add(spreadingDb, times(read(paths.angularDistanceMrad, at), 0.573)), add(gasDb, couplingDb));
    const blendedDb = read(paths.lossDb, at);
    const reliefDb = times(softening(times(sub(scatterDb, blendedDb), 0.2 * LN10)), DB_PER_LN / 2);
    write(paths.lossDb, at, sub(min(blendedDb, scatterDb), reliefDb));
  }
}

/** Attachment 3. */
function normalQuantile(lnPercent: v128): v128 {
  const t = sqrt(linear(4 * LN10, -2, lnPercent));
  const over = plus(mul(t, linear(0.802853, 0.010328, t)), 2.515516698);
  return sub(div(over, plus(mul(t, plus(mul(t, linear(0.189269, 0.001308, t)), 1.432788)), 1)), t);
}
