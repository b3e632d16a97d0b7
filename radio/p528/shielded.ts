import { clamp } from '../../common/numbers.ts';
import { joiningRay } from '../slant/absorption.ts';
import type { Polarization } from '../types.ts';
import { P528_RANGE } from './constants.ts';
import { P528Curve } from './curve.ts';
import { apparentElevationDeg } from './elevation.ts';
import { pathOf } from './plain/path.ts';
import { type Edge, LOWEST_M, Shield, spreadingDb } from './shielding.ts';
import type { P528Input, P528Result } from './types.ts';

/** What the loss depends on besides the path. */
export interface AirCase {
  frequencyGHz: number;
  /** 1 or more. */
  timePercent: number;
  polarization: Polarization;
  waterVapourGm3: number;
}

export interface Smooth {
  input: P528Input;
  result: P528Result;
}

export interface Shielding {
  edge: Edge;
  /** Apparent, at the station. */
  edgeElevationDeg: number;
  nu: number;
  edgeDb: number;
  scatterDb: number;
  /** The loss of the smooth-Earth path with the edge in it, and of the path that starts anew from the edge's top. */
  smoothPathDb: number;
  edgePathDb: number;
}

export function modelHeightM(heightM: number): number {
  return clamp(heightM, LOWEST_M, P528_RANGE.heightM[1]);
}

/** Step 1: P.528 between two heights above sea level, in either order. */
export function smoothLoss(airCase: AirCase, oneM: number, otherM: number, distanceKm: number): Smooth {
  const { frequencyGHz, timePercent, waterVapourGm3 } = airCase;
  const lowHeightM = modelHeightM(Math.min(oneM, otherM));
  const highHeightM = modelHeightM(Math.max(oneM, otherM));
  const common = { frequencyGHz, timePercent, distanceKm, lowHeightM, highHeightM };
  const curve = new P528Curve(pathOf({ ...common, waterVapourGm3 }), airCase.polarization);
  const { polarization, result } = curve.at(distanceKm, timePercent);
  return { input: { ...common, polarization, waterVapourGm3 }, result };
}

export interface EdgePath {
  stationM: number;
  aircraftM: number;
  distanceKm: number;
  latitudeDeg: number;
  edge: Edge;
}

/** Steps 2 to 6, each worked out directly. The loss is the lower of the two paths'. Undefined if the path is clear. */
export function shielding(airCase: AirCase, path: EdgePath, smooth: P528Result): Shielding | undefined {
  const { distanceKm, edge } = path;
  if (edge.heightM <= LOWEST_M) return undefined;
  const stationM = modelHeightM(path.stationM);
  const aircraftM = modelHeightM(path.aircraftM);
  const edgeElevationDeg = apparentElevationDeg(stationM, edge.heightM, edge.distanceKm);
  const aircraftDeg = apparentElevationDeg(stationM, aircraftM, distanceKm);
  const shield = new Shield(airCase.frequencyGHz, airCase.timePercent, path.latitudeDeg);
  if (!shield.meet(distanceKm, aircraftDeg, edge.distanceKm, edgeElevationDeg)) return undefined;

  const fromEdge = smoothLoss(airCase, edge.heightM, aircraftM, distanceKm - edge.distanceKm).result;
  const toEdgeDb =
    spreadingDb(stationM, aircraftM, distanceKm, edge) +
    joiningRay(airCase, stationM, edge.heightM, edge.distanceKm).gasDb;
  const { nu, edgeDb, scatterDb } = shield;
  return {
    ...{ edge, edgeElevationDeg, nu, edgeDb, scatterDb },
    smoothPathDb: smooth.lossDb + shield.onSmoothPathDb(smooth.excessDb),
    edgePathDb: fromEdge.lossDb + toEdgeDb + shield.onEdgePathDb(fromEdge.excessDb),
  };
}
