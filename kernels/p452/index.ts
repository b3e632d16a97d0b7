// Rec. ITU-R P.452-18 to many receivers on one radial: the geometry one by one, the losses four at a time.
// `radio/p452/radial.ts` is its caller, and `radio/p452/plain.ts` the form that it is tested against.
import { Channel } from './channel';
import { findClimate } from './climate';
import * as paths from './columns';
import { findDiffraction } from './diffraction';
import { addScatter, findBlend } from './mechanisms';
import { beta, end, median, survey } from './survey';

export {
  CAPACITY,
  distanceKm,
  gainSumDbi,
  heightM,
  latDeg,
  lossDb,
  obstruction,
  rxElevationDeg,
  rxGroundM,
  rxPoint,
  txElevationDeg,
  zone,
} from './columns';
export { start } from './survey';

/** The caller writes the terms of a case here, in the order of the fields. */
export const channel = new Channel();

let receivers = 0;
let climateKnown = false;
/** Cases that differ only in time share their diffraction losses. */
let diffractedGHz: f32 = 0;

/** Moves through the first `count` receivers, as far as they are in order and on the radial. Returns how many are. */
export function move(count: i32, rxHeightM: f64, points: i32): i32 {
  for (let at = 0; at < count; at++) {
    const point = paths.rxPoint[at];
    if (point < max(3, end) || point >= points) return at;
    survey(at, point, paths.rxGroundM[at], rxHeightM);
  }
  receivers = count;
  climateKnown = false;
  diffractedGHz = 0;
  return count;
}

/** Fills in `lossDb` for those receivers, from `channel` and `gainSumDbi`. */
export function findLosses(): void {
  paths.repeatLast(receivers);
  if (!climateKnown) findClimate(receivers);
  climateKnown = true;
  if (diffractedGHz !== channel.frequencyGHz) {
    findDiffraction(receivers, channel, median.curve as f32, paths.medianEdge, paths.medianDb);
    findDiffraction(receivers, channel, beta.curve as f32, paths.betaEdge, paths.betaDb);
    diffractedGHz = channel.frequencyGHz;
  }
  findBlend(receivers, channel, (500 / median.curve) as f32);
  addScatter(receivers, channel);
}
