import { column } from '../column';

/** The most points on a radial, and the most receivers in one move. */
export const CAPACITY = 1 << 18;

const laneInputs = column<usize>(32);
let laneInputCount = 0;

/** A column that is filled one receiver at a time, and read four at a time. */
function inLanes<T>(): StaticArray<T> {
  const values = column<T>(CAPACITY);
  laneInputs[laneInputCount++] = changetype<usize>(values);
  return values;
}

// The radial, which the caller fills in.
export const distanceKm = column<f64>(CAPACITY);
export const heightM = column<f64>(CAPACITY);
export const latDeg = column<f64>(CAPACITY);
export const zone = column<u8>(CAPACITY);

// The receivers, which the caller fills in.
export const rxPoint = inLanes<i32>();
export const rxGroundM = column<f64>(CAPACITY);
export const gainSumDbi = inLanes<f32>();

// What the caller reads of each receiver.
export const txElevationDeg = column<f64>(CAPACITY);
export const rxElevationDeg = column<f64>(CAPACITY);
export const lossDb = column<f32>(CAPACITY);

// The path to each receiver. The symbols are those of `radio/p452/plain/`.
/** U. The path is trans-horizon if it is positive. */
export const obstruction = inLanes<f32>();
export const lengthKm = inLanes<f32>();
/** The receiver's height over the transmitter's. */
export const climbM = inLanes<f32>();
/** θ_t, θ_r and θ. */
export const txElevationMrad = inLanes<f32>();
export const rxElevationMrad = inLanes<f32>();
export const angularDistanceMrad = inLanes<f32>();
/** d_lt and d_lr. */
export const txHorizonKm = inLanes<f32>();
export const rxHorizonKm = inLanes<f32>();
/** h_te and h_re. */
export const txDuctM = inLanes<f32>();
export const rxDuctM = inLanes<f32>();
/** y_t and y_r. */
export const txSmoothM = inLanes<f32>();
export const rxSmoothM = inLanes<f32>();
/** h_m. */
export const roughnessM = inLanes<f32>();
/** ω. */
export const seaShare = inLanes<f32>();
/** A_ct + A_cr. */
export const seaCouplingDb = inLanes<f32>();
/** d_tm and d_lm. */
export const landKm = inLanes<f32>();
export const inlandKm = inLanes<f32>();
/** Of the middle of the path, without its sign. */
export const latitudeDeg = inLanes<f32>();
export const lnLength = column<f32>(CAPACITY);
/** τ. */
export const inlandness = column<f32>(CAPACITY);
export const lnBeta0 = column<f32>(CAPACITY);
/** ν √λ of the terrain's Bullington edge, on the median Earth and on that of β₀ % of the time. */
export const medianEdge = inLanes<f32>();
export const betaEdge = inLanes<f32>();
/** L_d50 and L_dβ, at one frequency. */
export const medianDb = column<f32>(CAPACITY);
export const betaDb = column<f32>(CAPACITY);

/**
 * Copies the last path into the spare lanes of its group of four. Some steps are skipped when no lane needs them, so
 * whatever an earlier radial left there could otherwise change the last bits of a result.
 */
export function repeatLast(count: i32): void {
  if ((count & 3) === 0) return;
  for (let i = 0; i < laneInputCount; i++) {
    const last = laneInputs[i] + ((count as usize) << 2) - 4;
    v128.store(last, v128.load32_splat(last));
  }
}
