import { Channel } from './channel.ts';
import { crossingEdge } from './diffraction.ts';
import { leastDuctTimeDb } from './ducting.ts';
import { checkCase } from './input.ts';
import { bullingtonDb } from './plain/bullington.ts';
import {
  anomalousPercent,
  BETA_RADIUS_KM,
  inlandness,
  interpolationFactor,
  inverseNormal,
  medianRadiusKm,
  pathGasDbPerKm,
} from './plain/climate.ts';
import { timeVariabilityDb } from './plain/ducting.ts';
import { focusingDbPerDecade } from './plain/line-of-sight.ts';
import { clearanceFactor, combinedDb } from './plain/overall-prediction.ts';
import { apertureCouplingDb } from './plain/troposcatter.ts';
import type { SweptRadial } from './radial.ts';
import type { P452Case, P452Climate } from './types.ts';

// Each term below is a floor under one term of P.452, and the blending of §4.5 never falls when a term rises.

/** What is known of the heights on a path, above sea level. Its steps must be those of terrain: 15 to 375 m. */
export interface HeightLimits {
  /** Neither antenna is higher than this. */
  txM: number;
  rxM: number;
  /** No ground is lower. By default, below the shore of the Dead Sea. */
  lowestM?: number;
}

const LOWEST_GROUND_M = -450;
const SHORTEST_STEP_KM = 0.015;
const LONGEST_STEP_KM = 0.375;
/** β₀ in per cent lies between these: far inland beyond 70° of latitude, and at sea on the equator. */
const LEAST_BETA0 = 0.327;
const GREATEST_BETA0 = 46.8;
/** Above this sum of gains the coupling loss of troposcatter grows faster than the gain. */
const TURNING_GAIN_DBI = 106;
const ROUNDING_DB = 1e-6;
/** In m/km: a horizon this far over the ray leaves nothing of F_j, and up to this a slope is nearly its angle. */
const WELL_HIDDEN = 1;
const STEEPEST = 100;
const FULL_FOCUSING_DB = 2.6;
/** For a sampled path whose length and points are a few centimetres off. */
const SAMPLING_DB = 0.2;

interface Prepared {
  climate: P452Climate;
  timePercent: number;
  channel: Channel;
  focusingDecades: number;
  /** Of a path three quarters over sea, the least that couples better into ducts. */
  seaGasDbPerKm: number;
}

/** The line-by-line sums of the gases cost a hundred times the rest, so they are kept, by frequency. */
const prepared = new Map<number, Prepared[]>();
const MOST_KEPT = 4096;

/**
 * A loss that P.452 never undercuts at this distance or beyond, whatever the terrain, clutter, zones and latitude.
 *
 * It holds for every sum of gains from `gainSumDbi` up. Also, `gainSumDbi` less the result is never exceeded by a
 * smaller sum less its loss, so the greatest gains give a bound on the coupling.
 */
export function leastLossDb(
  which: P452Case,
  climate: P452Climate,
  distanceKm: number,
  gainSumDbi: number = Number.NEGATIVE_INFINITY,
  heights?: HeightLimits,
): number {
  const terms = prepare(which, climate);
  const { channel } = terms;
  const spreadingDb = 20 * Math.log10(distanceKm);
  const freeSpaceDb = channel.freeSpaceDb + spreadingDb + channel.gasDbPerKm * distanceKm;
  // The two horizon distances add up to no more than the path.
  const focusing = focusingDbPerDecade(distanceKm);
  const sightDb = freeSpaceDb + focusing * channel.lgFromMedian;
  let blendedDb = freeSpaceDb + focusing * terms.focusingDecades;
  let angleMrad = 0;

  const median = heights && leastObstruction(distanceKm, medianRadiusKm(climate.deltaN), heights);
  if (heights && median) {
    angleMrad = median.angleMrad;
    const beta = leastObstruction(distanceKm, BETA_RADIUS_KM, heights);
    const edge = beta ? Math.min(median.edge, beta.edge) : Number.NEGATIVE_INFINITY;
    const diffractedDb = sightDb + bullingtonDb(edge / Math.sqrt(channel.wavelengthM), distanceKm);
    const ductedDb = Math.min(diffractedDb, Math.max(sightDb, leastDuctingDb(terms, distanceKm, angleMrad)));
    blendedDb = ductedDb + clearanceFactor(median.txRise) * (blendedDb - ductedDb);
  }

  const scatterDb =
    channel.scatterDb +
    spreadingDb +
    0.573 * angleMrad +
    channel.scatterGasDbPerKm * distanceKm +
    apertureCouplingDb(Math.min(gainSumDbi, TURNING_GAIN_DBI));
  return combinedDb(scatterDb, blendedDb) - ROUNDING_DB;
}

/** Some inner points of a profile. Those up to three steps from each end are among them. */
export interface SampledPath {
  points: SweptRadial;
  lengthKm: number;
  /** The antennas, above sea level. */
  txM: number;
  rxM: number;
}

/** How far the horizons among some points rise above the direct ray, in m/km, and how near the true ones can be. */
function horizonsAmong(
  { points, lengthKm, txM, rxM }: SampledPath,
  radiusKm: number,
): Record<'txRise' | 'rxRise' | 'apartKm', number> {
  const { count, distanceKm, heightM } = points;
  const [curve, climb] = [500 / radiusKm, (rxM - txM) / lengthKm];
  let [txRise, rxRise, txPoint, rxPoint] = [-Infinity, -Infinity, 0, 0];
  for (let i = 0; i < count; i++) {
    const x = distanceKm[i];
    const overM = heightM[i] - txM - climb * x + curve * x * (lengthKm - x);
    if (overM > txRise * x) txPoint = i;
    if (overM > rxRise * (lengthKm - x)) rxPoint = i;
    txRise = overM > txRise * x ? overM / x : txRise;
    rxRise = overM > rxRise * (lengthKm - x) ? overM / (lengthKm - x) : rxRise;
  }
  const apartKm = distanceKm[Math.min(txPoint, 2)] + lengthKm - distanceKm[Math.max(rxPoint, count - 3)];
  return { txRise, rxRise, apartKm };
}

/**
 * For each share of the time, a loss that P.452 does not undercut on a path of which only some points are known; or
 * none, if they do not hide it. Where they all lie inland, half of the path is taken to.
 */
export function leastLossBehindDb(
  path: SampledPath,
  frequencyGHz: number,
  timePercents: number[],
  climate: P452Climate,
): number[] | undefined {
  const { points, lengthKm, txM, rxM } = path;
  const radiusKm = medianRadiusKm(climate.deltaN);
  const { txRise, rxRise, apartKm } = horizonsAmong(path, radiusKm);
  if (txRise < WELL_HIDDEN || Math.abs(rxM - txM) > STEEPEST * lengthKm) return undefined;
  const beta = horizonsAmong(path, BETA_RADIUS_KM);
  let inlandKm = lengthKm / 2;
  for (let i = 0; i < points.count; i++) if (points.zone[i] !== 2) inlandKm = 0;
  const latitudeDeg = Math.max(0, Math.min(Math.abs(points.lat[0]), Math.abs(points.lat[points.count - 1])) - 1);
  const beta0 =
    inlandKm > 0 ? anomalousPercent(Math.min(latitudeDeg, 69), inlandKm, inlandness(inlandKm)) : GREATEST_BETA0;
  // Angles are the arc tangents of these slopes.
  const angleMrad = 0.95 * Math.min(txRise + rxRise, STEEPEST);
  const [bendMrad, climb] = [(500 * lengthKm) / radiusKm, (rxM - txM) / lengthKm];
  const unshieldedMrad = Math.min(txRise + climb, bendMrad) + Math.min(rxRise - climb, bendMrad);
  const spreadingDb = 20 * Math.log10(lengthKm);
  let [medianDb, betaDb] = [Number.NaN, 0];

  return timePercents.map((timePercent) => {
    const { channel, seaGasDbPerKm } = prepare({ frequencyGHz, timePercent }, climate);
    if (Number.isNaN(medianDb)) {
      const root = Math.sqrt(channel.wavelengthM);
      medianDb = bullingtonDb(crossingEdge(txRise, rxRise, lengthKm) / root, lengthKm);
      if (beta.txRise > 0) betaDb = bullingtonDb(crossingEdge(beta.txRise, beta.rxRise, lengthKm) / root, lengthKm);
    }
    const gasDb = channel.gasDbPerKm * lengthKm;
    const sightDb = channel.freeSpaceDb + spreadingDb + gasDb + FULL_FOCUSING_DB * channel.lgFromMedian;
    const rare = timePercent < beta0;
    const diffractedDb =
      sightDb + medianDb + (rare ? 1 : channel.quantile / inverseNormal(beta0 / 100)) * Math.min(0, betaDb - medianDb);
    const ductedDb =
      channel.ductDb +
      20 * Math.log10(apartKm) +
      channel.cbrtFrequency * (0.264 * angleMrad + (5e-5 * radiusKm - 0.264) * Math.min(unshieldedMrad, angleMrad)) +
      (rare ? leastDuctTimeDb(lengthKm, channel, Math.log(beta0)) : timeVariabilityDb(timePercent, beta0, lengthKm)) +
      (inlandKm > 0 ? gasDb : Math.min(gasDb, seaGasDbPerKm * lengthKm - 12));
    const scatterDb = channel.scatterDb + spreadingDb + 0.573 * angleMrad + channel.scatterGasDbPerKm * lengthKm;
    return combinedDb(scatterDb, Math.min(diffractedDb, Math.max(sightDb, ductedDb))) - SAMPLING_DB;
  });
}

/** Above β₀ % the sub-path loss takes F_i of the focusing at β₀, which is more than that at p, and most for the least β₀. */
function mostDecadesOfFocusing(timePercent: number): number {
  return interpolationFactor(timePercent, LEAST_BETA0) * Math.log10(Math.min(timePercent, LEAST_BETA0) / 50);
}

/** The least that the Earth's own bulge obstructs a path, if it must: θ, the rise of the horizon, and ν √λ. */
function leastObstruction(
  lengthKm: number,
  radiusKm: number,
  { txM, rxM, lowestM = LOWEST_GROUND_M }: HeightLimits,
): { angleMrad: number; txRise: number; edge: number } | undefined {
  const curve = 500 / radiusKm;
  /** Some point lies within a step beyond the smooth horizon, so the real horizon dips no further than this. */
  const greatestDip = (antennaM: number): number => {
    const aboveM = Math.max(0, antennaM - lowestM);
    const rangeKm = Math.sqrt(aboveM / curve) + LONGEST_STEP_KM;
    return rangeKm < lengthKm ? aboveM / rangeKm + curve * rangeKm : Number.POSITIVE_INFINITY;
  };
  const climb = (rxM - txM) / lengthKm;
  const txRise = curve * lengthKm - climb - greatestDip(txM);
  const rxRise = curve * lengthKm + climb - greatestDip(rxM);
  if (txRise <= 0 || rxRise <= 0) return undefined;
  return { angleMrad: txRise + rxRise, txRise, edge: crossingEdge(txRise, rxRise, lengthKm) };
}

/** With both horizons one step away and no shielding: two antennas just behind the edges of cliffs. */
function leastDuctingDb({ channel, climate, seaGasDbPerKm }: Prepared, lengthKm: number, angleMrad: number): number {
  return (
    channel.ductDb +
    20 * Math.log10(2 * SHORTEST_STEP_KM) +
    5e-5 * medianRadiusKm(climate.deltaN) * channel.cbrtFrequency * angleMrad +
    leastDuctTimeDb(lengthKm, channel, Math.log(GREATEST_BETA0)) +
    Math.min(channel.gasDbPerKm * lengthKm, seaGasDbPerKm * lengthKm - 12)
  );
}

function prepare(which: P452Case, climate: P452Climate): Prepared {
  const { frequencyGHz, timePercent } = which;
  const kept = prepared.get(frequencyGHz) ?? [];
  const known = kept.find((terms) => terms.timePercent === timePercent && sameClimate(terms.climate, climate));
  if (known) return known;
  checkCase(which, climate);
  const channel = new Channel(which, climate, 0);
  channel.gasDbPerKm = leastGasDbPerKm(frequencyGHz, climate, 0);
  const terms = {
    climate: { ...climate },
    timePercent,
    channel,
    focusingDecades: mostDecadesOfFocusing(timePercent),
    seaGasDbPerKm: leastGasDbPerKm(frequencyGHz, climate, 0.75),
  };
  if (prepared.size >= MOST_KEPT) prepared.clear();
  prepared.set(frequencyGHz, [terms, ...kept.slice(0, 7)]);
  return terms;
}

/** Over every share of sea from the given one up. Below about 0.5 GHz damper air absorbs less, not more. */
function leastGasDbPerKm(frequencyGHz: number, climate: P452Climate, seaShare: number): number {
  const [dry, middle, damp] = [seaShare, (seaShare + 1) / 2, 1].map((share) =>
    pathGasDbPerKm(frequencyGHz, climate.pressureHpa, climate.temperatureC, share),
  );
  const sag = Math.abs((dry + damp) / 2 - middle);
  return Math.abs(damp - dry) > 8 * sag ? Math.min(dry, damp) : Math.min(dry, damp) - 2 * sag;
}

function sameClimate(a: P452Climate, b: P452Climate): boolean {
  return a.deltaN === b.deltaN && a.n0 === b.n0 && a.pressureHpa === b.pressureHpa && a.temperatureC === b.temperatureC;
}
