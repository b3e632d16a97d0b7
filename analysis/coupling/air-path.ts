import { course, type LatLon } from '../../common/geo.ts';
import { type AirConditions, airCaseOf, LEAST_PERCENT } from '../../radio/air/conditions.ts';
import { groundPath } from '../../radio/p452/path.ts';
import { departureDeg } from '../../radio/p528/elevation.ts';
import { modelHeightM, type Shielding, type Smooth, shielding, smoothLoss } from '../../radio/p528/shielded.ts';
import { blendLowDb, type Edge, edgeRank, lowAircraftWeight } from '../../radio/p528/shielding.ts';
import type { P528Input } from '../../radio/p528/types.ts';
import { refraction } from '../../radio/slant/refraction.ts';
import { LOWEST_MAST_M, type Pointing } from '../../radio/types.ts';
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
  facts: Fact[];
  /** The profile and the direct ray, from the end on the ground if there is one. */
  view(): PathView;
}

/** What a result must say if it uses a path to an aircraft at this time percentage. */
export function airWarnings(timePercent: number): string[] {
  if (timePercent >= LEAST_PERCENT) return [];
  return [
    `Rec. ITU-R P.528 does not go below ${LEAST_PERCENT} % of the time, so ${LEAST_PERCENT} % was used in place of ` +
      `${timePercent} % on paths to aircraft. The interference, and any zone, may be understated.`,
  ];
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
      figure('Length', distanceKm, 3, 'km'),
      figure(`Elevation at the ${from.airborne ? 'first aircraft' : 'station'}`, fromDeg, 3, '°'),
      figure(`Elevation at the ${from.airborne ? 'second ' : ''}aircraft`, toDeg, 3, '°'),
      ...smoothFacts(smooth),
      ...(ground?.facts ?? [{ label: 'Terrain', value: 'left out between aircraft' }]),
      decibels('Path loss', lossDb),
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
): { lossDb: number; shielded: Shielding | undefined; facts: Fact[] } {
  const last = profile.count - 1;
  const edge = edgeOf(profile, modelHeightM(stationM));
  const path = { stationM, aircraftM, distanceKm: profile.distanceKm[last], latitudeDeg: profile.lat[0], edge };
  const shielded = shielding(airCaseOf(conditions), path, smooth.result);
  const shieldedDb = shielded ? Math.min(shielded.smoothPathDb, shielded.edgePathDb) : smooth.result.lossDb;
  const facts = shielded ? shieldingFacts(shielded) : [{ label: 'Terrain', value: 'no edge in the way' }];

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
      'With the aircraft as a mast',
      result.lossDb,
      'dB',
      `P.452-18 for ${conditions.timePercent} % of the time`,
    ),
    figure('Its weight, where it is lower', 100 * weight, 0, '%', 'our method'),
  );
  return { lossDb: blendLowDb(shieldedDb, result.lossDb, weight), shielded, facts };
}

function smoothFacts({ input, result }: Smooth): Fact[] {
  return [
    { label: 'Frequency', value: input.frequencyGHz, unit: 'GHz' },
    { label: 'Share of the time', value: input.timePercent, unit: '%' },
    {
      label: 'Over a smooth Earth',
      value: result.mode.replaceAll('-', ' '),
      note: `${input.polarization} polarisation`,
    },
    decibels('Free space', result.freeSpaceDb, 'dB', 'P.528-5'),
    decibels('Gases', result.absorptionDb, 'dB', `P.676, ${input.waterVapourGm3} g/m³ at sea level`),
    decibels('Reflection, diffraction or scatter', result.excessDb, 'dB', 'P.528-5'),
    decibels('Variation in time', -result.variabilityDb, 'dB', 'P.528-5'),
    decibels('Loss before terrain', result.lossDb, 'dB', 'P.528-5'),
  ];
}

function shieldingFacts(shielded: Shielding): Fact[] {
  const { edge } = shielded;
  return [
    figure('Edge from the station', edge.distanceKm, 2, 'km'),
    figure('Edge above sea level', edge.heightM, 0, 'm'),
    decibels('Knife edge', shielded.edgeDb, 'dB', `P.526 §4.1, ν = ${shielded.nu.toFixed(2)}, less any ducting`),
    decibels('Troposcatter limit', shielded.scatterDb, 'dB', 'after P.452-18 §4.3'),
    decibels('Smooth path with the edge', shielded.smoothPathDb, 'dB', 'our method'),
    decibels('Path from the top of the edge', shielded.edgePathDb, 'dB', 'our method; the lower of the two counts'),
  ];
}
