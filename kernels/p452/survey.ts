// The geometry of the paths from one transmitter to receivers ever farther along a radial (Attachment 2 of P.452-18).
import * as paths from './columns';
import { distanceKm, heightM, latDeg, zone } from './columns';
import { Hull } from './hull';
import { findNearest, nearestPoint } from './nearest';
import { ridgeM, startRidge } from './ridge';
import { crossInto, currentZone, noteZones, startZones } from './zones';

/** The ground on the median Earth, on that of β₀ % of the time, and on a flat one. */
export const median = new Hull();
export const beta = new Hull();
const flat = new Hull();
/** The most curved of them, which alone sees every point. */
let leader = median;

/** A ray this far above the horizon, in m/km, has 1 − F_j below 2·10⁻⁷, so ducting cannot count. */
const WELL_CLEAR: f64 = -1;
const DEG_PER_MRAD: f64 = 0.18 / Math.PI;

let txM: f64 = 0;
let longestWavelengthM: f64 = 0;
/** An edge of this ν √λ or less causes no loss in any channel. */
let clearEdge: f64 = 0;
export let longestStepKm: f64 = 0;
/** The last receiver's point. Everything before it has been taken in. */
export let end = 0;
let middle = 0;
/** v₁ and v₂ of the least-squares surface, up to the point before `end`. */
let area: f64 = 0;
let moment: f64 = 0;

export function start(txHeightM: f64, medianRadiusKm: f64, betaRadiusKm: f64, wavelengthM: f64): void {
  txM = heightM[0] + txHeightM;
  longestWavelengthM = wavelengthM;
  clearEdge = -0.7801 * sqrt(wavelengthM);
  median.start(500 / medianRadiusKm, txM);
  beta.start(500 / betaRadiusKm, txM);
  flat.start(0, txM);
  leader = median.curve >= beta.curve ? median : beta;
  startRidge();
  startZones(zone[0]);
  if (zone[1] !== zone[0]) crossInto(zone[1], distanceKm[1] / 2);
  end = 1;
  middle = 0;
  area = moment = 0;
  longestStepKm = distanceKm[1];
}

/** Fills in the path to one receiver. */
export function survey(at: i32, point: i32, groundM: f64, rxHeightM: f64): void {
  passOver(point);
  const lengthKm = distanceKm[point];
  const rxM = groundM + rxHeightM;
  paths.lengthKm[at] = lengthKm as f32;
  paths.climbM[at] = (rxM - txM) as f32;
  paths.latitudeDeg[at] = abs(latitudeAt(lengthKm / 2)) as f32;
  aim(median, lengthKm, rxM);
  noteAngles(at, lengthKm);

  const perKm = 1 / lengthKm;
  const wholeArea = area + areaMoment(point, groundM);
  const wholeMoment = (moment + firstMoment(point, groundM)) * perKm;
  const txFitM = (2 * wholeArea - wholeMoment) * perKm;
  const rxFitM = (wholeMoment - wholeArea) * perKm;
  const txDuctM = txM - lesser(txFitM, heightM[0]);
  const rxDuctM = rxM - lesser(rxFitM, groundM);
  paths.txDuctM[at] = paths.txSmoothM[at] = txDuctM as f32;
  paths.rxDuctM[at] = paths.rxSmoothM[at] = rxDuctM as f32;

  let diffracts = !clearsSphere(lengthKm, txDuctM, rxDuctM);
  if (diffracts) {
    let dropPerRise: f64 = 0;
    // A ray that clears the ground on a curved Earth clears it on a flat one.
    if (median.txRise > 0) {
      aim(flat, lengthKm, rxM);
      if (flat.txRise > 0 && flat.rxRise > 0) dropPerRise = flat.obstacleM() / (flat.txRise + flat.rxRise);
    }
    paths.txSmoothM[at] = greater(txDuctM, txM - txFitM + dropPerRise * flat.txRise) as f32;
    paths.rxSmoothM[at] = greater(rxDuctM, rxM - rxFitM + dropPerRise * flat.rxRise) as f32;
  }

  const medianEdge = edgeOf(median);
  const sightPoint = nearestPoint;
  paths.medianEdge[at] = paths.betaEdge[at] = medianEdge as f32;
  // What is clear on one Earth is clear on a flatter one.
  if (medianEdge > clearEdge || leader === beta) {
    diffracts = true;
    aim(beta, lengthKm, rxM);
    paths.betaEdge[at] = edgeOf(beta) as f32;
  }

  const ductSlope = (rxM - rxDuctM - (txM - txDuctM)) * perKm;
  // Where ducting cannot count, only the sum of the horizon distances does, and in sight that is the path's length.
  let txHorizonKm = median.atKm[median.txVertex];
  let rxHorizonKm = lengthKm - txHorizonKm;
  let highestM: f64 = 0;
  if (median.txRise > 0) {
    rxHorizonKm = lengthKm - median.atKm[median.rxVertex];
    highestM = ridgeM(median, ductSlope);
  } else if (diffracts && median.txRise > WELL_CLEAR) {
    if (medianEdge <= clearEdge) findNearest(median, -Infinity);
    const horizon = medianEdge > clearEdge ? sightPoint : nearestPoint;
    txHorizonKm = distanceKm[horizon];
    rxHorizonKm = lengthKm - txHorizonKm;
    highestM = heightM[horizon] - ductSlope * txHorizonKm;
  }
  paths.txHorizonKm[at] = txHorizonKm as f32;
  paths.rxHorizonKm[at] = rxHorizonKm as f32;
  paths.roughnessM[at] = (highestM - (txM - txDuctM)) as f32;
  noteZones(at, lengthKm, txHorizonKm, rxHorizonKm, txM, rxM);
}

function passOver(point: i32): void {
  let wholeArea = area;
  let wholeMoment = moment;
  for (let i = end; i < point; i++) {
    wholeArea += areaMoment(i, heightM[i]);
    wholeMoment += firstMoment(i, heightM[i]);
    if (distanceKm[i + 1] - distanceKm[i] > longestStepKm) longestStepKm = distanceKm[i + 1] - distanceKm[i];
    if (zone[i + 1] !== currentZone) crossInto(zone[i + 1], (distanceKm[i] + distanceKm[i + 1]) / 2);
  }
  area = wholeArea;
  moment = wholeMoment;
  leader.addAll(end, point);
  end = point;
}

/** The part of v₁ of the step that ends at a point. */
function areaMoment(point: i32, groundM: f64): f64 {
  return (distanceKm[point] - distanceKm[point - 1]) * (groundM + heightM[point - 1]);
}

/** Its part of v₂. */
function firstMoment(point: i32, groundM: f64): f64 {
  const fromKm = distanceKm[point - 1];
  const toKm = distanceKm[point];
  return (toKm - fromKm) * (groundM * (2 * toKm + fromKm) + heightM[point - 1] * (toKm + 2 * fromKm));
}

function latitudeAt(rangeKm: f64): f64 {
  let i = middle;
  while (distanceKm[i + 1] < rangeKm) i++;
  middle = i;
  return latDeg[i] + ((latDeg[i + 1] - latDeg[i]) * (rangeKm - distanceKm[i])) / (distanceKm[i + 1] - distanceKm[i]);
}

function aim(hull: Hull, lengthKm: f64, rxM: f64): void {
  if (hull !== leader) hull.follow(leader);
  hull.aim(lengthKm, rxM);
}

function noteAngles(at: i32, lengthKm: f64): void {
  const hidden = median.txRise > 0;
  const bendMrad = 2 * median.curve * lengthKm;
  const txMrad = slopeToMrad(hidden ? median.txSlope : median.raySlope);
  const rxMrad = slopeToMrad((hidden ? median.rxRise : 0) - median.raySlope - bendMrad);
  paths.obstruction[at] = median.txRise as f32;
  paths.txElevationMrad[at] = txMrad as f32;
  paths.rxElevationMrad[at] = rxMrad as f32;
  paths.angularDistanceMrad[at] = (bendMrad + txMrad + rxMrad) as f32;
  paths.txElevationDeg[at] = txMrad * DEG_PER_MRAD;
  paths.rxElevationDeg[at] = rxMrad * DEG_PER_MRAD;
}

/** From m/km. */
function slopeToMrad(slope: f64): f64 {
  const square = slope * slope * 1e-6;
  if (square > 0.004) return 1000 * Math.atan(slope / 1000);
  return slope * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
}

/** ν √λ of an aimed hull's Bullington edge, or `clearEdge` if that is more. */
function edgeOf(hull: Hull): f64 {
  // Where the horizon rays cross. If both lie below the direct ray, no point has a ν √λ above the negative of this.
  const crossing = sqrt(abs(0.002 * hull.lengthKm * hull.txRise * hull.rxRise));
  if (hull.txRise > 0) return crossing;
  return -crossing <= clearEdge ? clearEdge : findNearest(hull, clearEdge);
}

/**
 * True only if the smooth Earth causes no loss. The heights above the surface for ducting are never the greater.
 * The clearance needed at any point is at most the share h_req(mid-path) / √(h_t h_r) of the ray's height, so it is
 * enough that antennas lowered by that share still see each other.
 */
function clearsSphere(lengthKm: f64, txDuctM: f64, rxDuctM: f64): bool {
  const twiceMeanM = 2 * sqrt(txDuctM * rxDuctM);
  const spareM = twiceMeanM - 17.456 * sqrt(longestWavelengthM * lengthKm);
  return spareM * (txDuctM + rxDuctM + twiceMeanM) > leader.curve * lengthKm * lengthKm * twiceMeanM;
}

// The built-in `min` and `max` of floats spend most of their time on NaN and −0.
function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

function greater(a: f64, b: f64): f64 {
  return -lesser(-a, -b);
}
