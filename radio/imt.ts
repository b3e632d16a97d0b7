/** One cell of an IMT network at 26 GHz, after Rec. ITU-R M.2101. The figures are those of Task Group 5/1. */
import { randomNormal } from 'd3-random';
import { ratioOf } from '../common/decibels.ts';
import { clamp, DEG_PER_RAD } from '../common/numbers.ts';
import type { Random } from '../common/random.ts';
import { arrayGainDbi, elementGainDbi, inPanelFrame, type Panel, USER_PANEL } from './antennas/m2101.ts';
import { normalDeviate } from './p2108.ts';
import type { Pointing } from './types.ts';

/** Each has this share of the channel, and of the base station's power. */
export const USERS = 3;
const USER_HEIGHT_M = 1.5;
export const OHMIC_LOSS_DB = 3;
export const BODY_LOSS_DB = 4;
export const MOST_USER_POWER_DBM = 22;
const BLOCKS = 333;
/** No user is more than 60° to one side, which is where `beyondPercent` of a normal spread would be. */
const USER_SPREAD = { azimuthDeg: 30, beyondPercent: 2.275, distanceM: 32, nearestM: 10 };

/** As seen from the base station, clockwise from the way that its panel faces. */
export interface UserPlace {
  offsetDeg: number;
  distanceM: number;
}

/** Normal in azimuth, but within the widest angle, and Rayleigh in distance. It takes just two numbers from the stream. */
export function drawUserPlace(random: Random): UserPlace {
  const { azimuthDeg, beyondPercent, distanceM, nearestM } = USER_SPREAD;
  return {
    offsetDeg: azimuthDeg * normalDeviate(beyondPercent + (100 - 2 * beyondPercent) * random()),
    distanceM: Math.sqrt(nearestM ** 2 - 2 * distanceM ** 2 * Math.log(1 - random())),
  };
}

/** The urban micro street canyon of 3GPP TR 38.901 §7.4, short of its break point. */
export function urbanMicro(
  frequencyGHz: number,
  baseHeightM: number,
  distanceM: number,
): { sightChance: number; sightDb: number; obstructedDb: number } {
  const lgSlant = Math.log10(Math.hypot(distanceM, baseHeightM - USER_HEIGHT_M));
  const sightDb = 32.4 + 21 * lgSlant + 20 * Math.log10(frequencyGHz);
  return {
    sightChance: distanceM <= 18 ? 1 : 18 / distanceM + Math.exp(-distanceM / 36) * (1 - 18 / distanceM),
    sightDb,
    obstructedDb: Math.max(sightDb, 22.4 + 35.3 * lgSlant + 21.3 * Math.log10(frequencyGHz)),
  };
}

/** Power control makes up the whole of the coupling loss, within the terminal's range. */
export function userPowerDbm(pathLossDb: number, bothGainsDbi: number): number {
  const couplingLossDb = pathLossDb - bothGainsDbi + 2 * OHMIC_LOSS_DB + BODY_LOSS_DB;
  return clamp(-95 + 10 * Math.log10(BLOCKS) + couplingLossDb, MOST_USER_POWER_DBM - 63, MOST_USER_POWER_DBM);
}

/** A panel with its beam steered. `beam` is in the panel's frame. */
export interface Steered {
  panel: Panel;
  facing: Pointing;
  beam: Pointing;
}

export interface BaseStation {
  panel: Panel;
  facing: Pointing;
  heightM: number;
  frequencyGHz: number;
}

function towardsUser({ facing, heightM }: BaseStation, { offsetDeg, distanceM }: UserPlace): Pointing {
  return {
    azimuthDeg: facing.azimuthDeg + offsetDeg,
    elevationDeg: Math.atan2(USER_HEIGHT_M - heightM, distanceM) * DEG_PER_RAD,
  };
}

export function downlinkBeam(base: BaseStation, user: UserPlace): Steered {
  return { panel: base.panel, facing: base.facing, beam: inPanelFrame(base.facing, towardsUser(base, user)) };
}

/** A user holds the panel anyhow, steers it at the base station, and sends with the power that its path needs. */
export function drawUplink(base: BaseStation, user: UserPlace, random: Random): Steered & { powerDbm: number } {
  const { azimuthDeg, elevationDeg } = towardsUser(base, user);
  const facing = { azimuthDeg: azimuthDeg + 120 + 120 * random(), elevationDeg: 180 * random() - 90 };
  const beam = inPanelFrame(facing, { azimuthDeg: azimuthDeg + 180, elevationDeg: -elevationDeg });
  const served = downlinkBeam(base, user).beam;
  const gainsDbi = arrayGainDbi(USER_PANEL, beam, beam) + arrayGainDbi(base.panel, served, served);
  const { sightChance, sightDb, obstructedDb } = urbanMicro(base.frequencyGHz, base.heightM, user.distanceM);
  const [medianDb, shadowingDb] = random() < sightChance ? [sightDb, 4] : [obstructedDb, 7.82];
  const lossDb = randomNormal.source(random)(medianDb, shadowingDb)();
  return { panel: USER_PANEL, facing, beam, powerDbm: userPowerDbm(lossDb, gainsDbi) };
}

/** The mean of an element's gain over the sphere. A limit on the total radiated power is divided by it. */
export function elementEfficiency(panel: Panel): number {
  const steps = 90;
  let sum = 0;
  for (let i = 0; i < steps * steps; i++) {
    const azimuthDeg = (180 * ((i % steps) + 0.5)) / steps;
    const elevationDeg = Math.asin((Math.floor(i / steps) + 0.5) / steps) * DEG_PER_RAD;
    sum += ratioOf(elementGainDbi(panel, { azimuthDeg, elevationDeg }));
  }
  return sum / (steps * steps);
}

export interface UnwantedBand {
  lowGHz: number;
  highGHz: number;
  /** Total radiated power. */
  densityDbmMHz: number;
}

const PASSIVE_BAND_GHZ = [23.6, 24];
/** Resolution 750, in 200 MHz, for equipment from before September 2027 (to be confirmed). */
const PASSIVE_LIMIT_DBW = { base: -33, user: -29 };
/** No receiver of these bands lies farther from a channel. */
const SPURIOUS_REACH_GHZ = 6;

/** What a base station or a user radiates outside its channel. */
export function unwantedBands(who: 'base' | 'user', lowGHz: number, highGHz: number): UnwantedBand[] {
  const steps = [
    [0, 0.02, -5],
    [0.02, 0.4, who === 'base' ? -19.4 : -13],
    [0.4, SPURIOUS_REACH_GHZ, -13],
  ];
  const [from, to] = PASSIVE_BAND_GHZ;
  const passiveDbmMHz = PASSIVE_LIMIT_DBW[who] + 30 - 10 * Math.log10(200);
  return steps
    .flatMap(([near, far, densityDbmMHz]) => [
      { lowGHz: lowGHz - far, highGHz: lowGHz - near, densityDbmMHz },
      { lowGHz: highGHz + near, highGHz: highGHz + far, densityDbmMHz },
    ])
    .flatMap((band) => [
      { ...band, highGHz: Math.min(band.highGHz, from) },
      { lowGHz: Math.max(band.lowGHz, from), highGHz: Math.min(band.highGHz, to), densityDbmMHz: passiveDbmMHz },
      { ...band, lowGHz: Math.max(band.lowGHz, to) },
    ])
    .filter((band) => band.highGHz > band.lowGHz + 1e-9);
}
