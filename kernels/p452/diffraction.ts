// The delta-Bullington method (§4.2).
import { column } from '../column';
import {
  above,
  add,
  all,
  atLeast,
  div,
  linear,
  max,
  min,
  mul,
  plus,
  read,
  some,
  sqrt,
  sub,
  times,
  where,
  write,
} from '../lanes';
import { Channel } from './channel';
import * as paths from './columns';
import { DB_PER_LN, exp, ln } from './math';
import { smoothEdge } from './smooth-edge';
import { leastClearanceKm, sphereDb } from './sphere';
import { longestStepKm } from './survey';

/** A share of ν that moves the Bullington loss by at most 0.002 dB. */
const NEGLIGIBLE_SHARE: f32 = 1e-4;

/** L_d on an Earth of one curve, from the edges of its terrain. */
export function findDiffraction(
  count: i32,
  channel: Channel,
  curve: f32,
  edges: StaticArray<f32>,
  lossDb: StaticArray<f32>,
): void {
  const nuPerEdge: f32 = 1 / Mathf.sqrt(channel.wavelengthM);
  for (let at = 0; at < count; at += 4) {
    write(lossDb, at, bullingtonDb(times(read(edges, at), nuPerEdge), read(paths.lengthKm, at)));
  }
  for (let at = 0; at < count; at += 4) {
    const lengthKm = read(paths.lengthKm, at);
    const txM = read(paths.txSmoothM, at);
    const rxM = read(paths.rxSmoothM, at);
    const roundDb = sphereDb(channel, curve, lengthKm, txM, rxM, read(paths.seaShare, at));
    const counts = above(roundDb, 0);
    if (!some(counts)) continue;
    const smoothDb = bullingtonDb(times(smoothEdges(at, counts, curve, lengthKm, txM, rxM), nuPerEdge), lengthKm);
    write(lossDb, at, add(read(lossDb, at), where(counts, max(all(0), sub(roundDb, smoothDb)))));
  }
}

/** L_bull (§4.2.1). */
function bullingtonDb(nu: v128, lengthKm: v128): v128 {
  const shades = above(nu, -0.78);
  if (!some(shades)) return all(0);
  const shifted = plus(atLeast(nu, -1), -0.1);
  const edgeDb = linear(6.9, 2 * DB_PER_LN, ln(add(sqrt(plus(mul(shifted, shifted), 1)), shifted)));
  return where(shades, add(edgeDb, mul(sub(all(1), exp(times(edgeDb, -1.0 / 6))), linear(10, 0.02, lengthKm))));
}

const edge = column<f32>(4);
const nearestKm = column<f32>(4);

/** ν √λ of the smooth profile in the wanted lanes. It is that of the unbroken surface if the points lie close enough. */
function smoothEdges(at: i32, wanted: v128, curve: f32, lengthKm: v128, txM: v128, rxM: v128): v128 {
  const txDip = times(sqrt(times(txM, curve)), 2);
  const rxDip = times(sqrt(times(rxM, curve)), 2);
  const climb = div(sub(rxM, txM), lengthKm);
  const txRise = sub(sub(times(lengthKm, curve), climb), txDip);
  const rxRise = sub(add(times(lengthKm, curve), climb), rxDip);
  const unbroken = sqrt(f32x4.abs(mul(times(lengthKm, 0.002), mul(txRise, rxRise))));
  // A horizon lies at dip / (2 curve). If that is over a step from both ends, a point lies within half a step of it,
  // and is seen lower by less than (curve · step)² / dip.
  const turn = curve * (longestStepKm as f32);
  const steep = above(min(mul(txRise, txDip), mul(rxRise, rxDip)), (turn * turn) / NEGLIGIBLE_SHARE);
  const lanes = i32x4.bitmask(v128.andnot(wanted, v128.and(steep, above(min(txDip, rxDip), 2 * turn))));
  if (lanes === 0) return unbroken;
  write(edge, 0, unbroken);
  write(nearestKm, 0, leastClearanceKm(curve, lengthKm, txM, rxM));
  for (let lane = 0, i = at; lane < 4; lane++, i++) {
    if (((lanes >> lane) & 1) === 0) continue;
    edge[lane] = smoothEdge(curve, paths.rxPoint[i], paths.txSmoothM[i], paths.rxSmoothM[i], nearestKm[lane]) as f32;
  }
  return read(edge, 0);
}
