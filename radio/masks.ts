import { clamp } from '../common/numbers.ts';
import { noiseDbm } from './noise.ts';
import type { Criterion, Receiver, Transmitter } from './types.ts';

/** Full widths in MHz at 3, 20 and 60 dB. */
export type Widths = [number, number, number];

/**
 * An emission or a selectivity, symmetric about its centre. A rectangle passes nothing outside its width.
 * By our convention, a stage is flat to its 3 dB point, runs straight in dB to its 20 and 60 dB points, and then holds.
 * The attenuations of the stages add, up to `greatestDb`.
 */
export type Mask = { shape: 'rectangle'; widthMHz: number } | { shape: 'stages'; stages: Widths[]; greatestDb: number };

/** The rejection between channels that share nothing. It is finite, so that sums and contours stay finite. */
export const NO_COUPLING_DB = 300;

const NEPERS_PER_DB = Math.LN10 / 10;

export function rectangle(widthMHz: number): Mask {
  return { shape: 'rectangle', widthMHz };
}

export function emissionMask(widthsMHz: Widths): Mask {
  return { shape: 'stages', stages: [widthsMHz], greatestDb: 60 };
}

/** The width of the flat top: the 3 dB width of the narrowest stage. */
export function channelWidthMHz(mask: Mask): number {
  return mask.shape === 'rectangle' ? mask.widthMHz : Math.min(...mask.stages.map((stage) => stage[0]));
}

/** The widest 60 dB width. */
export function fullWidthMHz(mask: Mask): number {
  return mask.shape === 'rectangle' ? mask.widthMHz : Math.max(...mask.stages.map((stage) => stage[2]));
}

/** The same shape, stretched to another channel width. */
export function scaledMask(mask: Mask, widthMHz: number): Mask {
  if (mask.shape === 'rectangle') return rectangle(widthMHz);
  const fromMHz = channelWidthMHz(mask);
  const scale = (stageMHz: number): number => (stageMHz / fromMHz) * widthMHz;
  return { ...mask, stages: mask.stages.map(([at3, at20, at60]) => [scale(at3), scale(at20), scale(at60)]) };
}

function stagesDb(stages: Widths[], offsetMHz: number): number {
  const widthMHz = 2 * Math.abs(offsetMHz);
  let sumDb = 0;
  for (const [at3, at20, at60] of stages) {
    if (widthMHz <= at3) continue;
    if (widthMHz < at20) sumDb += 3 + (17 * (widthMHz - at3)) / (at20 - at3);
    else sumDb += widthMHz < at60 ? 20 + (40 * (widthMHz - at20)) / (at60 - at20) : 60;
  }
  return sumDb;
}

function attenuationDb(mask: Mask, offsetMHz: number): number {
  if (mask.shape === 'rectangle') return 2 * Math.abs(offsetMHz) <= mask.widthMHz ? 0 : Infinity;
  return Math.min(stagesDb(mask.stages, offsetMHz), mask.greatestDb);
}

/** The ends of a line over a piece, from two points inside it: a mask may step at the ends themselves. */
function endsDb(levelDb: (atMHz: number) => number, fromMHz: number, toMHz: number): [number, number] {
  const earlyDb = levelDb(0.75 * fromMHz + 0.25 * toMHz);
  const lateDb = levelDb(0.25 * fromMHz + 0.75 * toMHz);
  return [1.5 * earlyDb - 0.5 * lateDb, 1.5 * lateDb - 0.5 * earlyDb];
}

/** The offsets on both sides between which the attenuation is a straight line. */
function cornersMHz(mask: Mask): number[] {
  if (mask.shape === 'rectangle') return [-mask.widthMHz / 2, mask.widthMHz / 2];
  const corners = mask.stages.flatMap((stage) => stage.map((widthMHz) => widthMHz / 2)).sort((a, b) => a - b);
  const capped = corners.slice(1).flatMap((toMHz, i) => {
    const [fromDb, toDb] = endsDb((atMHz) => stagesDb(mask.stages, atMHz), corners[i], toMHz);
    const share = (mask.greatestDb - fromDb) / (toDb - fromDb);
    return share > 0 && share < 1 ? [corners[i] + share * (toMHz - corners[i])] : [];
  });
  return [...corners, ...capped].flatMap((cornerMHz) => [-cornerMHz, cornerMHz]);
}

/** The integral of a power ratio whose attenuation in dB is straight between the corners, from the first to the last. */
function integralMHz(corners: number[], levelDb: (atMHz: number) => number): number {
  corners.sort((a, b) => a - b);
  let sumMHz = 0;
  for (let i = 1; i < corners.length; i++) {
    const widthMHz = corners[i] - corners[i - 1];
    const [fromDb, toDb] = endsDb(levelDb, corners[i - 1], corners[i]);
    if (widthMHz === 0 || !Number.isFinite(fromDb)) continue;
    const fall = (toDb - fromDb) * NEPERS_PER_DB;
    sumMHz += widthMHz * 10 ** (-fromDb / 10) * (fall === 0 ? 1 : -Math.expm1(-fall) / fall);
  }
  return sumMHz;
}

/** The width of the rectangle with the same power and the same peak density. */
export function equivalentWidthMHz(emission: Mask): number {
  return integralMHz(cornersMHz(emission), (atMHz) => attenuationDb(emission, atMHz));
}

/** The share of an emission's power that lies above an offset from its centre. */
export function shareBeyond(emission: Mask, offsetMHz: number): number {
  const edgeMHz = fullWidthMHz(emission) / 2;
  const corners = [clamp(offsetMHz, -edgeMHz, edgeMHz), ...cornersMHz(emission).filter((atMHz) => atMHz > offsetMHz)];
  return integralMHz(corners, (atMHz) => attenuationDb(emission, atMHz)) / equivalentWidthMHz(emission);
}

/** Frequency-dependent rejection (Rec. ITU-R SM.337), with the receiver tuned `offsetMHz` from the emission. */
export function rejectionDb(emission: Mask, selectivity: Mask, offsetMHz: number): number {
  const corners = [...cornersMHz(emission), ...cornersMHz(selectivity).map((cornerMHz) => cornerMHz + offsetMHz)];
  const passedMHz = integralMHz(
    corners,
    (atMHz) => attenuationDb(emission, atMHz) + attenuationDb(selectivity, atMHz - offsetMHz),
  );
  return clamp(10 * Math.log10(equivalentWidthMHz(emission) / passedMHz), 0, NO_COUPLING_DB);
}

/**
 * How much of the transmitter's total power the receiver rejects. Under a criterion with a reference bandwidth,
 * the receiver is a rectangle of that width at the worst place in its band.
 */
export function fdrDb(tx: Transmitter, rx: Receiver, criterion?: Criterion): number {
  // Rounding to 1 Hz keeps channels that only touch from overlapping by an error in the last digit.
  const offsetMHz = Math.round(Math.abs(rx.frequencyGHz - tx.frequencyGHz) * 1e9) / 1e6;
  if (!criterion?.reference) return rejectionDb(tx.mask, rx.mask, offsetMHz);
  const { bandwidthMHz } = criterion.reference;
  const playMHz = Math.max(rx.bandwidthMHz - bandwidthMHz, 0) / 2;
  return rejectionDb(tx.mask, rectangle(bandwidthMHz), Math.max(offsetMHz - playMHz, 0));
}

/** The N of a criterion's I/N: always I/N = power + gains − losses − `fdrDb` − this. */
export function criterionNoiseDbm(rx: Receiver, criterion?: Criterion): number {
  return criterion?.reference ? noiseDbm(criterion.reference.bandwidthMHz, rx.noiseFigureDb) : rx.noiseDbm;
}

/** The greatest power in any `bandwidthMHz` of an emission, which is that at its centre. */
export function powerInBandwidthDbm(tx: Transmitter, bandwidthMHz: number): number {
  return tx.powerDbm - rejectionDb(tx.mask, rectangle(bandwidthMHz), 0);
}
