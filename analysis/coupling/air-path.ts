import { course, type LatLon } from '../../common/geo.ts';
import type { Note } from '../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import { percent, quantity, say } from '../../messages/values.ts';
import { type AirConditions, airCaseOf, LEAST_PERCENT } from '../../radio/air/conditions.ts';
import { groundPath } from '../../radio/p452/path.ts';
import { departureDeg } from '../../radio/p528/elevation.ts';
import { modelHeightM, type Shielding, type Smooth, shielding, smoothLoss } from '../../radio/p528/shielded.ts';
import { blendLowDb, type Edge, edgeRank, lowAircraftWeight } from '../../radio/p528/shielding.ts';
import type { P528Input } from '../../radio/p528/types.ts';
import { refraction } from '../../radio/slant/refraction.ts';
import { LOWEST_MAST_M, type Pointing } from '../../radio/types.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import type { PathView } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import { profileTo } from '../../terrain/profile.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import { decibels, figure } from './facts.ts';
import { pathView } from './ground-path.ts';

export interface AirEnd extends LatLon {
  /** Above sea level. */
  antennaM: number;
  airborne: boolean;
}

export interface AirPath {
  /** With the terrain, without clutter. */
  lossDb: number;
  distanceKm: number;
  /** The direction in which the path leaves each end. At a shielded station, that is towards its horizon. */
  fromDirection: Pointing;
  toDirection: Pointing;
  /** What `rlos loss p528` takes. It gives the loss before the terrain. */
  input: P528Input;
  facts: Fact<Value>[];
  /** The profile and the direct ray, from the end on the ground if there is one. */
  view(): PathView;
}

/** What a result must say if it uses a path to an aircraft at this time percentage. */
export function airNotes(timePercent: number): Note[] {
  if (timePercent >= LEAST_PERCENT) return [];
  const values = { least: percent(LEAST_PERCENT), asked: percent(timePercent) };
  return [concerning(note('caution', 'air.time-raised', values), onAnalysis('timePercent'))];
}

/**
 * The interference loss between a station and an aircraft, or between two aircraft, with the plain forms of the models.
 * Terrain shields an end on the ground. Between aircraft it is left out, which can only overstate the interference.
 */
export function airPath(terrain: Terrain, from: AirEnd, to: AirEnd, conditions: AirConditions): AirPath {
  if (from.airborne && !to.airborne) {
    const back = airPath(terrain, to, from, conditions);
    return { ...back, fromDirection: back.toDirection, toDirection: back.fromDirection };
  }
  const airCase = airCaseOf(conditions);
  const { azimuthDeg, backAzimuthDeg, distanceKm: apartKm } = course(from, to);
  const distanceKm = Math.max(apartKm, 0.001);
  const smooth = smoothLoss(airCase, from.antennaM, to.antennaM, distanceKm);
  const directDeg = departureDeg(from.antennaM, to.antennaM, distanceKm);
  const profile = from.airborne ? undefined : profileTo(terrain, from, to);
  const ground = profile && overGround(profile, from.antennaM, to.antennaM, conditions, smooth);
  const fromDeg = Math.max(directDeg, ground?.shielded?.edgeElevationDeg ?? -90);
  const toDeg = departureDeg(to.antennaM, from.antennaM, distanceKm);
  const lossDb = ground?.lossDb ?? smooth.result.lossDb;
  return {
    lossDb,
    distanceKm,
    fromDirection: { azimuthDeg, elevationDeg: fromDeg },
    toDirection: { azimuthDeg: backAzimuthDeg, elevationDeg: toDeg },
    input: smooth.input,
    facts: [
      figure(say('fact.length'), distanceKm, 3, 'km'),
      figure(say(from.airborne ? 'fact.elevation-at-first-aircraft' : 'fact.elevation-at-station'), fromDeg, 3, '°'),
      figure(say(from.airborne ? 'fact.elevation-at-second-aircraft' : 'fact.elevation-at-aircraft'), toDeg, 3, '°'),
      ...smoothFacts(smooth),
      ...(ground?.facts ?? [{ label: say('fact.terrain'), value: say('remark.between-aircraft') }]),
      decibels(say('fact.path-loss'), lossDb),
    ],
    view() {
      const rays = refraction(from.antennaM);
      const launchDeg = rays.elevationDeg(distanceKm, to.antennaM);
      return pathView(profile ?? profileTo(terrain, from, to), (km) => rays.rayHeightM(launchDeg, km));
    },
  };
}

/** The highest point between the ends of a profile, as seen from its start. */
function edgeOf({ count, distanceKm, heightM }: Radial, stationM: number): Edge {
  const rank = (k: number): number => edgeRank(distanceKm[k], heightM[k] - stationM);
  let best = 1;
  for (let k = 2; k < count - 1; k++) if (rank(k) > rank(best)) best = k;
  return { distanceKm: distanceKm[best], heightM: heightM[best] };
}

function overGround(
  profile: Radial,
  stationM: number,
  aircraftM: number,
  conditions: AirConditions,
  smooth: Smooth,
): { lossDb: number; shielded: Shielding | undefined; facts: Fact<Value>[] } {
  const last = profile.count - 1;
  const edge = edgeOf(profile, modelHeightM(stationM));
  const path = { stationM, aircraftM, distanceKm: profile.distanceKm[last], latitudeDeg: profile.lat[0], edge };
  const shielded = shielding(airCaseOf(conditions), path, smooth.result);
  const shieldedDb = shielded ? Math.min(shielded.smoothPathDb, shielded.edgePathDb) : smooth.result.lossDb;
  const facts: Fact<Value>[] = shielded
    ? shieldingFacts(shielded)
    : [{ label: say('fact.terrain'), value: say('remark.no-edge') }];

  const aboveGroundM = Math.max(aircraftM - profile.heightM[last], LOWEST_MAST_M);
  const weight = lowAircraftWeight(aboveGroundM);
  if (weight === 0) return { lossDb: shieldedDb, shielded, facts };
  const { result } = groundPath(profile, {
    ...conditions,
    polarization: conditions.polarization === 'horizontal' ? 'horizontal' : 'vertical',
    txHeightM: Math.max(stationM - profile.heightM[0], LOWEST_MAST_M),
    rxHeightM: aboveGroundM,
    txGainDbi: () => 0,
    rxGainDbi: () => 0,
  });
  facts.push(
    decibels(
      say('fact.aircraft-as-mast'),
      result.lossDb,
      'dB',
      say('remark.model-for-time', { model: 'P.452-18', time: percent(conditions.timePercent) }),
    ),
    figure(say('fact.mast-weight'), 100 * weight, 0, '%', say('remark.our-method')),
  );
  return { lossDb: blendLowDb(shieldedDb, result.lossDb, weight), shielded, facts };
}

function smoothFacts({ input, result }: Smooth): Fact<Value>[] {
  return [
    { label: say('fact.frequency'), value: input.frequencyGHz, unit: 'GHz' },
    { label: say('fact.time-share'), value: input.timePercent, unit: '%' },
    {
      label: say('fact.smooth-earth'),
      value: say('remark.p528-mode', { mode: result.mode === 'line-of-sight' ? 'los' : result.mode }),
      note: say('remark.polarization', { polarization: input.polarization }),
    },
    decibels(say('fact.free-space'), result.freeSpaceDb, 'dB', 'P.528-5'),
    decibels(
      say('fact.gases'),
      result.absorptionDb,
      'dB',
      say('remark.vapour', { density: quantity(input.waterVapourGm3 ?? DEFAULTS.climate.waterVapourGm3, 'g/m³') }),
    ),
    decibels(say('fact.excess-loss'), result.excessDb, 'dB', 'P.528-5'),
    decibels(say('fact.variability'), -result.variabilityDb, 'dB', 'P.528-5'),
    decibels(say('fact.loss-before-terrain'), result.lossDb, 'dB', 'P.528-5'),
  ];
}

function shieldingFacts(shielded: Shielding): Fact<Value>[] {
  const { edge } = shielded;
  return [
    figure(say('fact.edge-distance'), edge.distanceKm, 2, 'km'),
    figure(say('fact.edge-altitude'), edge.heightM, 0, 'm'),
    decibels(
      say('fact.knife-edge'),
      shielded.edgeDb,
      'dB',
      say('remark.knife-edge', { nu: quantity(shielded.nu, '', 2) }),
    ),
    decibels(say('fact.troposcatter-limit'), shielded.scatterDb, 'dB', say('remark.after-p452')),
    decibels(say('fact.smooth-path-with-edge'), shielded.smoothPathDb, 'dB', say('remark.our-method')),
    decibels(say('fact.path-from-edge'), shielded.edgePathDb, 'dB', say('remark.lower-counts')),
  ];
}
